@import dev.recourse.internal.output.html.TraceView
@import java.util.List
@param List<TraceView.Links> all
@for(var some : all)
  <p class="quiet links">${some.label()}: @for(var link : some.links())<a href="${link.target()}" data-rows="${link.rows()}" data-singled="${link.singled().isEmpty() ? null : link.singled()}">${link.text()}</a> @endfor</p>
@endfor
