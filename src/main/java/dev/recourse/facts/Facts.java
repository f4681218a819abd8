package dev.recourse.facts;

import dev.recourse.internal.ledger.OpenLoss;
import dev.recourse.internal.ledger.Receipt;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;

/** Internal: how the session runner makes facts. It is no part of the rule vocabulary. */
public final class Facts {
  private Facts() {}

  public static Fact of(RunState run, Subject subject, String step) {
    return switch (subject.type()) {
      case DAY -> new Day(run, subject, step);
      case LOSS -> new Loss(run, (OpenLoss) subject, step);
      case RECOVERY -> new Recovery(run, (Receipt) subject, step);
      case SERVICE -> new Service(run, subject, step);
      case MEMBER -> new Member(run, subject, step);
      case ROW -> new Row(run, subject, step);
    };
  }

  public static Book book(RunState run) {
    return new Book(run);
  }

  public static Parameter parameter(RunState run) {
    return new Parameter(run);
  }
}
