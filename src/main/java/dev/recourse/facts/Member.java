package dev.recourse.facts;

import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.ledger.StepSubject;
import java.time.LocalDate;
import java.util.List;

/** One member, with its row of the members table. Its notes last from day to day. */
public final class Member extends Fact {
  Member(RunState run, StepSubject subject, String step) {
    super(run, subject, step);
  }

  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads("{it} [is|is not] in default")
  public boolean defaulted() {
    return run.declared(subject.member()) != null;
  }

  /** The date of its default. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the date of the default of {it}")
  public LocalDate declared() {
    LocalDate declared = run.declared(subject.member());
    if (declared == null) {
      throw new IllegalArgumentException(
          member() + " has not defaulted. Test \"defaulted\" first.");
    }
    return declared;
  }

  /** The ids of its accounts in any table, the house account among them. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the accounts of {it}")
  public List<String> accounts() {
    return run.book().parties().accounts().accountsOf(subject.member());
  }
}
