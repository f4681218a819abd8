@import dev.recourse.internal.html.BarChart
@param BarChart chart
<svg class="chart" viewBox="0 0 ${BarChart.WIDTH} ${chart.height()}" role="group" aria-label="${chart.description()}">
  @for(var line : chart.lines())
    <g class="row ${line.style()}" transform="translate(0 ${line.y()})">
      <line x1="0" x2="${BarChart.WIDTH}" y1="${BarChart.ROW}" y2="${BarChart.ROW}"></line>
      <text class="label" x="0" y="${line.note().isEmpty() ? 21 : 14}">${line.label()}</text>
      <text class="small" x="0" y="27">${line.note()}</text>
      @for(var bar : line.bars())
        <a href="${bar.link().isEmpty() ? null : bar.link()}" data-party="${bar.party()}" tabindex="-1"><rect class="${bar.style()}" x="${bar.x()}" y="7" width="${bar.width()}" height="18"><title>${bar.title()}</title></rect></a>
      @endfor
      <a href="${line.link().isEmpty() ? null : line.link()}" data-party="${line.bars().isEmpty() ? "" : line.bars().get(0).party()}"><text class="value" x="${BarChart.WIDTH}" y="${line.valueNote().isEmpty() ? 21 : 14}">${line.value()}</text></a>
      <text class="small value" x="${BarChart.WIDTH}" y="27">${line.valueNote()}</text>
    </g>
  @endfor
</svg>
<ul class="legend">
  @for(var key : chart.legend())
    <li><svg width="22" height="14" aria-hidden="true"><rect class="${key.style()}" width="22" height="14"></rect></svg> ${key.label()}</li>
  @endfor
</ul>
