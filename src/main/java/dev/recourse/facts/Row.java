package dev.recourse.facts;

import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;

/** One row of a table. */
public final class Row extends Fact {
  Row(RunState run, Subject subject, String step) {
    super(run, subject, step);
  }
}
