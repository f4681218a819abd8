package dev.recourse.facts;

import dev.recourse.internal.ledger.RunState;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** Each party's figure over time. A figure stands from its date until that party's next. */
public final class History {
  private final RunState run;
  private final Function<LocalDate, Amounts> figures;

  History(RunState run, Function<LocalDate, Amounts> figures) {
    this.run = run;
    this.figures = figures;
  }

  /** The figures that stood on this date. */
  public Amounts asAt(LocalDate date) {
    return figures.apply(date);
  }

  /** The exact average over each day of the span before this date, which is itself left out. */
  public Amounts averageBefore(LocalDate date, Span span) {
    List<LocalDate> days = span.before(date).datesUntil(date).filter(span::counts).toList();
    return days.stream()
        .map(figures)
        .reduce(new Book(run).members().each(0), Amounts::plus)
        .over(days.size());
  }
}
