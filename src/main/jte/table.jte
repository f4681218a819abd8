@import dev.recourse.internal.html.WebTable
@param WebTable table
<div class="scroll">
<table class="sortable" aria-label="${table.caption()}">
  <thead><tr>
    @for(var column : table.columns())
      <th scope="col" class="${column.style()}">${column.text()}</th>
    @endfor
  </tr></thead>
  <tbody>
    @for(var row : table.rows())
      <tr>
        @for(var cell : row)
          @if(cell.link().isEmpty())
            <td class="${cell.style()}" data-number="${cell.number()}">${cell.text()}</td>
          @else
            <td class="${cell.style()}" data-number="${cell.number()}"><a href="${cell.link()}" data-party="${cell.party()}">${cell.text()}</a></td>
          @endif
        @endfor
      </tr>
    @endfor
  </tbody>
</table>
</div>
