@import dev.recourse.internal.output.html.TraceView
@param TraceView trace
<section id="trace">
  <h2>Trace</h2>
  <p class="caution filtered" role="status" hidden></p>
  <p class="quiet">Every rule that fired, in order. Those that moved or reported no money are folded. A party's view keeps all that its amounts rest on. Shares round down, and spare units go to the largest remainders. A rule's basis is text where its clause says so, reading where the clause is ambiguous, and assumed where it is missing.</p>
  <form id="filters" hidden>
    @template.filter(name = "Party", values = trace.parties())
    @template.filter(name = "Clause", values = trace.clauses())
    @if(!trace.days().isEmpty())
      @template.filter(name = "Day", values = trace.days())
    @endif
    <button type="reset">Show all</button>
    <output aria-live="polite"></output>
  </form>
  @for(var card : trace.cards)
    !{var firing = card.firing();}
    <details class="firing" id="f${firing.number()}" open="${card.acted()}" data-clause="${firing.clause()}" data-day="${card.date()}" data-rests="${card.restsOn()}">
      <summary><span class="quiet">#${firing.number()}</span> <b>${firing.rule().name()}</b> ${firing.clause()} <span class="basis ${firing.basis()}">${firing.basis()}</span>@if(card.acted() && !card.basis().equals(firing.basis())) <span class="basis ${card.basis()}">with its chain: ${card.basis()}</span>@endif <span class="quiet">${card.date()}@if(!firing.version().isEmpty()), under the rules in force ${firing.version()}@endif</span></summary>
      <p class="words">${firing.rule().words()}</p>
      @for(var line : card.working())
        @if(line.length() <= TraceView.LONGEST_LINE)
          <p>${line}</p>
        @else
          <details class="column"><summary>${TraceView.opening(line)}</summary><p>${line}</p></details>
        @endif
      @endfor
      @if(!card.lines().isEmpty())
        <table aria-label="Entries of firing ${firing.number()}">
          @for(var line : card.lines())
            <tr id="${line.id().isEmpty() ? null : line.id()}" data-party="${line.party()}"><th scope="row">${line.party()}</th><td>${line.what()}</td><td class="number">${line.amount()}</td><td>${line.arithmetic()}@if(!line.rows().isEmpty()) <a class="chain" href="${line.rows()}" data-holder="${line.holder().isEmpty() ? null : line.holder()}">Its rows</a>@endif</td></tr>
          @endfor
        </table>
      @endif
      @template.links(all = card.links())
      <p class="quiet">Rule: <a class="rule" href="#r${card.rule()}">${firing.rule().file()}:${firing.rule().line()}</a></p>
    </details>
  @endfor
  @for(var group : trace.groups)
    <details class="group" id="f${group.number()}" data-rests="${group.restsOn()}">
      <summary><b>${group.label()}</b> <span class="quiet">a long list of links, given once for all the firings that rest on it</span></summary>
      @template.links(all = group.links())
    </details>
  @endfor
</section>
