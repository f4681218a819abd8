@import dev.recourse.internal.html.WebPage
@param String name
@param java.util.List<String> values
<label>${name}
  <select name="${name.toLowerCase(java.util.Locale.ROOT)}">
    <option value="">All</option>
    @for(var value : values)
      <option value="${WebPage.text(value)}">${WebPage.text(value)}</option>
    @endfor
  </select>
</label>
