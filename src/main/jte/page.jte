@import dev.recourse.internal.html.WebPage
@param WebPage page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${WebPage.text(page.scenario().id())}</title>
<style>$unsafe{page.style()}</style>
</head>
<body>
@template.patterns()
<header>
  <h1>${WebPage.text(page.scenario().id())}</h1>
  <p class="quiet">${WebPage.text(page.rulebook().title())} (${WebPage.text(page.rulebook().id())}). Amounts in ${page.currency().toString()}.</p>
  <nav aria-label="Contents">
    @for(var section : page.sections())
      <a href="#${section.id()}">${WebPage.text(section.heading())}</a>
    @endfor
    @if(page.trace() != null)
      <a href="#trace">Trace</a>
    @endif
  </nav>
</header>
<main>
<p class="answer">${WebPage.text(page.answer())}</p>
@if(!page.alarm().isEmpty())
  <p class="banner" role="alert">&#9888; ${page.alarm()}</p>
@endif
<div class="tiles">
  @for(var tile : page.tiles())
    <a href="${tile.link()}"><span>${tile.label()}</span><b>${tile.value()}</b></a>
  @endfor
</div>
@if(!page.assumptions().isEmpty() || !page.warnings().isEmpty())
  <p class="caution">This result rests on <a href="#notes">${page.assumptions().size()} assumed ${page.assumptions().size() == 1 ? "rule or parameter" : "rules or parameters"} and carries ${page.warnings().size()} ${page.warnings().size() == 1 ? "warning" : "warnings"}</a>.</p>
@endif
@if(page.sections().isEmpty())
  @template.notes(page = page)
@endif
@for(var section : page.sections())
  <section id="${section.id()}">
    <h2>${WebPage.text(section.heading())}</h2>
    @if(!section.intro().isEmpty())
      <p class="quiet">${section.intro()}</p>
    @endif
    @if(section.bars() != null)
      @template.bars(chart = section.bars())
    @endif
    @if(section.lines() != null)
      @template.lines(chart = section.lines())
    @endif
    @if(section.table() != null)
      @template.table(table = section.table())
    @endif
  </section>
  @if(section.id().equals(page.sections().get(0).id()))
    @template.notes(page = page)
  @endif
@endfor
@if(page.trace() != null)
  @template.trace(trace = page.trace())
@endif
</main>
<footer>
  <p>Scenario SHA-256 <code>${page.scenario().sha256()}</code><br>Rulebook SHA-256 <code>${page.rulebook().sha256()}</code></p>
  <p>Made by Recourse ${page.version()}, an independent reading of public texts. It is not legal advice.</p>
</footer>
<script>$unsafe{page.script()}</script>
</body>
</html>
