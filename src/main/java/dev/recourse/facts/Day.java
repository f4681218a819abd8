package dev.recourse.facts;

import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;
import java.util.List;

/** One day of the run. Each job starts with it. */
public final class Day extends Fact {
  Day(RunState run, Subject subject, String step) {
    super(run, subject, step);
  }

  /** The losses that fall on this day. */
  public Losses losses() {
    return new Book(run).losses().on(date());
  }

  /** This day's recoveries of these kinds; of every kind if none is named. */
  public Group recoveries(String... kinds) {
    List<String> wanted = List.of(kinds);
    wanted.forEach(
        kind ->
            Known.require("kind of recovery", kind, run.book().manifest().recoveries().keySet()));
    return Group.of(
        run,
        run.recoveries().isEmpty()
            ? List.of()
            : run.recoveries().stream()
                .filter(
                    each ->
                        each.event().date().equals(date())
                            && (wanted.isEmpty() || wanted.contains(each.event().kind())))
                .toList());
  }

  /** Whether no later day is due to run. */
  public boolean last() {
    return !run.hasMoreDays();
  }
}
