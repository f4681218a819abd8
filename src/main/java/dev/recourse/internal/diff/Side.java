package dev.recourse.internal.diff;

import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Unknowns;
import dev.recourse.internal.input.Draft;
import dev.recourse.internal.manifest.ManifestReader;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.rulebook.Drafts;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.session.Observer;
import dev.recourse.result.Result;
import dev.recourse.result.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One of two rulebooks, which leaves unused whatever only the other knows. */
final class Side {
  /**
   * One scenario's result.
   *
   * @param reports its reports, less those that the other rulebook's format cannot make
   * @param unused what the scenario holds that played no part in it
   */
  record Run(Result result, List<Statement> reports, List<String> unused) {}

  final Compiled rulebook;
  private final Engine engine;
  private final Unknowns unknowns;
  private final Set<String> ownReports = new HashSet<>(ManifestReader.OWN_REPORTS.keySet());

  Side(Engine engine, Engine other) {
    this.engine = engine;
    this.rulebook = engine.compiled();
    this.unknowns = new Unknowns(rulebook.manifest(), other.compiled().manifest());
    ownReports.removeAll(other.compiled().manifest().reports().keySet());
  }

  Run run(Draft draft, Observer observer) {
    BookData book = unknowns.bind(Drafts.under(rulebook, draft), engine.limits());
    Result result = engine.result(engine.jobFor(book), book, observer);
    return new Run(
        result,
        result.reports().stream().filter(report -> !ownReports.contains(report.name())).toList(),
        unknowns.unusedIn(book));
  }
}
