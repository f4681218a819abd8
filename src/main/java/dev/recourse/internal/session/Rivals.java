package dev.recourse.internal.session;

import dev.recourse.fault.RulebookException;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.Request;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;
import dev.recourse.internal.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Refuses two rules that act on the same thing in one step: nothing says which comes first. */
final class Rivals {
  private Rivals() {}

  static void refuse(RunState run, List<Fired> step) {
    if (isOneRule(step)) {
      return;
    }
    Map<Subject, Fired> movers = new HashMap<>();
    Map<Subject, Fired> listers = new HashMap<>();
    for (Fired firing : step) {
      for (Request request : firing.requests()) {
        for (Subject subject :
            request.receipt == null ? request.losses : List.of(request.receipt)) {
          claim(run, movers, subject, firing, "move money for ");
        }
      }
      if (!firing.plans().isEmpty()) {
        claim(run, listers, firing.subject, firing, "list steps for ");
      }
    }
  }

  private static boolean isOneRule(List<Fired> step) {
    for (int at = 1; at < step.size(); at++) {
      if (!step.get(at).rule.name().equals(step.get(0).rule.name())) {
        return false;
      }
    }
    return true;
  }

  private static void claim(
      RunState run, Map<Subject, Fired> claims, Subject subject, Fired firing, String action) {
    Fired other = claims.putIfAbsent(subject, firing);
    if (other != null && !other.rule.name().equals(firing.rule.name())) {
      String what = subject.describe(run.book().axis());
      throw new RulebookException(
          List.of(
              firing.rule.fault(
                  "the rules "
                      + Words.quote(firing.rule.name())
                      + " and "
                      + Words.quote(other.rule.name())
                      + " ("
                      + other.rule.fault("").place()
                      + ") both "
                      + action
                      + (what.isEmpty() ? "the day" : what)
                      + " at the step "
                      + Words.quote(firing.step)
                      + ". Give each its own step, or conditions that exclude the other.")));
    }
  }
}
