package dev.recourse.facts;

import static java.util.stream.Collectors.joining;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.ledger.OpenLoss;
import dev.recourse.internal.engine.ledger.OpenedPeriod;
import dev.recourse.internal.engine.ledger.RecoveredMoney;
import dev.recourse.internal.engine.ledger.RunCancellation;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.ledger.StepSubject;
import java.util.List;

/** Internal: how the session runner makes facts. It is no part of the rule vocabulary. */
public final class Facts {
  private static final int NAMED_OF_MANY = 3;

  private Facts() {}

  public static Fact of(RunState run, StepSubject subject, String step) {
    return switch (subject.type()) {
      case DAY -> new Day(run, subject, step);
      case LOSS -> new Loss(run, (OpenLoss) subject, step);
      case RECOVERY -> new Recovery(run, (RecoveredMoney) subject, step);
      case SERVICE -> new Service(run, subject, step);
      case MEMBER -> new Member(run, subject, step);
      case ROW -> new Row(run, subject, step);
      case DEFAULT -> new Default(run, subject, step);
      case PORTFOLIO -> new Portfolio(run, subject, step);
      case PERIOD -> new Period(run, (OpenedPeriod) subject, step);
      case ORDER -> new Order(run, subject, step);
    };
  }

  public static void stopIfCancelled() {
    RunCancellation.check();
  }

  public static Book book(RunState run) {
    return new Book(run);
  }

  public static Parameter parameter(RunState run) {
    return new Parameter(run);
  }

  public static List<? extends StepSubject> rows(RunState run, String table) {
    return new Table(run, run.book().table(table).allRows()).subjects();
  }

  /** A term's value as the trace shows it. */
  public static Object shown(RunState run, Object value) {
    return run.log().withoutLooks(() -> inWords(run, value));
  }

  private static Object inWords(RunState run, Object value) {
    if (value instanceof Resources resources) {
      return resources.described();
    } else if (value instanceof Losses losses) {
      return losses.isEmpty() ? "no loss" : listed(run, losses.list);
    } else if (value instanceof Draws draws) {
      return draws.unrepaid().vector();
    } else if (value instanceof Debts debts) {
      return debts.unpaid().vector();
    } else if (value instanceof Table table) {
      return table.described();
    } else if (value instanceof Fact fact) {
      return fact.subject.describe(run.book().axis());
    } else if (value instanceof Recoveries recoveries) {
      return listed(run, recoveries.subjects());
    }
    return value instanceof Span || value instanceof Integer
        ? value.toString()
        : Noted.unwrap(run, value);
  }

  /** Every firing that asks for a term shows its value, so a long list is cut short. */
  private static String listed(RunState run, List<? extends StepSubject> subjects) {
    boolean isWhole = subjects.size() <= Messages.MOST_REPEATED || run.isReplayOf("1.1.0");
    int named = isWhole ? subjects.size() : NAMED_OF_MANY;
    return subjects.stream()
            .limit(named)
            .map(each -> each.describe(run.book().axis()))
            .collect(joining("; "))
        + (isWhole
            ? ""
            : "; and " + Messages.grouped(subjects.size() - named) + " more, not listed");
  }
}
