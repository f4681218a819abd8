@import dev.recourse.internal.html.TraceView
@import dev.recourse.internal.html.WebPage
@param TraceView trace
<section id="trace">
  <h2>Trace</h2>
  <p class="quiet">Every rule that fired, in order. Those that moved or reported no money are folded.</p>
  <form id="filters" hidden>
    @template.filter(name = "Party", values = trace.parties())
    @template.filter(name = "Clause", values = trace.clauses())
    @if(!trace.days().isEmpty())
      @template.filter(name = "Day", values = trace.days())
    @endif
    <button type="reset">Show all</button>
    <output aria-live="polite"></output>
  </form>
  @for(var card : trace.cards())
    !{var firing = card.firing();}
    <details class="firing" id="f${firing.number()}" open="${card.acted()}" data-clause="${WebPage.text(firing.clause())}" data-day="${card.date()}">
      <summary><span class="quiet">#${firing.number()}</span> <b>${WebPage.text(firing.rule().name())}</b> ${WebPage.text(firing.clause())} <span class="basis ${firing.basis()}">${firing.basis()}</span> <span class="quiet">${card.date()}</span></summary>
      @if(!card.subject().isEmpty())
        <p>${card.subject()}</p>
      @endif
      @for(var line : card.working())
        @if(line.length() <= TraceView.LONGEST_LINE)
          <p>${line}</p>
        @else
          <details><summary>${TraceView.opening(line)}</summary><p>${line}</p></details>
        @endif
      @endfor
      @if(!card.lines().isEmpty())
        <table aria-label="Entries of firing ${firing.number()}">
          @for(var line : card.lines())
            <tr id="${line.id().isEmpty() ? null : line.id()}" data-party="${line.party()}"><th scope="row">${line.party()}</th><td>${line.what()}</td><td class="number">${line.amount()}</td><td>${line.arithmetic()}</td></tr>
          @endfor
        </table>
      @endif
      <p class="quiet">${WebPage.text(firing.rule().file())}:${firing.rule().line()}. ${WebPage.text(firing.rule().gist())}</p>
      <pre>${firing.rule().drl()}</pre>
    </details>
  @endfor
</section>
