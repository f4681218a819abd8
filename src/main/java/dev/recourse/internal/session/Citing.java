package dev.recourse.internal.session;

import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.OpenLoss;
import dev.recourse.internal.ledger.Receipt;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;
import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.internal.rulebook.JobRules;
import java.util.List;

/** Picks the clause and basis for the case in hand, where a rule gives several. */
final class Citing {
  private Citing() {}

  static void choose(RunState run, JobRules rules, Fired firing) {
    if (!firing.rule.clauses().isEmpty() || !firing.rule.bases().isEmpty()) {
      run.aside(
          () -> {
            firing.cited = first(firing.rule.clauses(), run, rules, firing);
            firing.grounds = first(firing.rule.bases(), run, rules, firing);
          });
    }
  }

  private static String first(
      List<RuleInfo.Case> cases, RunState run, JobRules rules, Fired firing) {
    for (int at = 0; at < cases.size(); at++) {
      List<String> labels = cases.get(at).labels();
      int held = 0;
      while (held < labels.size() && holds(labels.get(held), run, rules, firing)) {
        held++;
      }
      if (held == labels.size()) {
        return cases.get(at).text();
      }
    }
    return "";
  }

  private static boolean holds(String label, RunState run, JobRules rules, Fired firing) {
    Subject subject = firing.subject;
    if (rules.defines(label)) {
      return Boolean.TRUE.equals(run.terms().valueOf(label, subject));
    }
    return label.equals(subject.service())
        || (subject instanceof OpenLoss loss && label.equals(loss.kind()))
        || (subject instanceof Receipt money && label.equals(money.event().kind()))
        || firing.position.isUnder(label);
  }
}
