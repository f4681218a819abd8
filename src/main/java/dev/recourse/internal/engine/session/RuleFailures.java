package dev.recourse.internal.engine.session;

import dev.recourse.fault.RecourseException;
import dev.recourse.fault.RulebookException;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.ledger.FiredRule;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.ledger.StepSubject;
import dev.recourse.internal.engine.trace.FiringDescriber;
import dev.recourse.internal.rules.drools.JobRuleBase;
import dev.recourse.internal.rules.manifest.FactType;
import dev.recourse.internal.rules.manifest.RuleInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Turns what a rule throws into a fault at that rule's line. */
final class RuleFailures {
  private RuleFailures() {}

  static RecourseException explain(
      Throwable failure, RunState run, JobRuleBase rules, String step, StepSubject subject) {
    Throwable cause = failure;
    StringBuilder messages = new StringBuilder(String.valueOf(failure.getMessage()));
    while (cause.getCause() != null && !(cause instanceof RecourseException)) {
      cause = cause.getCause();
      messages.append(cause.getMessage());
    }
    if (cause instanceof ListenerGuard.Failure listeners) {
      throw listeners;
    }
    if (cause instanceof OutOfMemoryError full) {
      throw full;
    }
    if (cause instanceof CancellationException cancelled) {
      FiredRule last = run.log().blamed();
      throw last == null
          ? cancelled
          : new CancellationException(
              String.format(
                  "the run was cancelled in the rule %s (%s)",
                  Messages.quote(last.rule.name()), last.rule.fault("").place()));
    }
    if (cause instanceof RecourseException refusal) {
      return refusal;
    }
    if (cause instanceof ArithmeticException
        && String.valueOf(cause.getMessage()).contains("overflow")) {
      return new ScenarioException(
          run.book().place(),
          "at the step "
              + Messages.quote(run.position().step())
              + ", amounts add up to more than can be counted exactly. Check their size.");
    }
    FiredRule firing = run.log().blamed();
    RuleInfo rule = firing == null ? rules.blame(messages.toString(), step) : firing.rule;
    StepSubject about = firing == null ? subject : firing.subject;
    List<String> figures = new ArrayList<>();
    if (about.type() != FactType.DAY) {
      figures.add(about.describe(run.book().axis()));
    }
    if (about.left() >= 0) {
      figures.add(run.book().scale().show(about.left()) + " outstanding");
    }
    if (firing != null) {
      new FiringDescriber(run)
          .figures(firing)
          .forEach(figure -> figures.add(figure.name() + " = " + figure.value()));
    }
    return rule.failure(
        "the rule "
            + Messages.quote(rule.name())
            + " failed at the step "
            + Messages.quote(run.position().step())
            + (run.book().dated() ? " on " + run.today() : "")
            + (figures.isEmpty() ? "" : " (" + String.join("; ", figures) + ")")
            + ": "
            + reason(cause));
  }

  private static String reason(Throwable cause) {
    if (cause instanceof StackOverflowError) {
      return "a function calls itself without end.";
    }
    if (cause instanceof IndexOutOfBoundsException) {
      return "it asks a list for an item that is not there. Test isEmpty() first.";
    }
    if (cause instanceof ClassCastException
        || cause instanceof NullPointerException
        || cause.getMessage() == null) {
      return "it uses a value that is missing, or of another type than it expects.";
    }
    return String.valueOf(cause.getMessage());
  }

  static RulebookException definedTwice(List<FiredRule> fired, String subject) {
    List<RuleInfo> both =
        fired.stream()
            .map(firing -> firing.rule)
            .sorted(Comparator.comparing(RuleInfo::name))
            .toList();
    return both.get(0)
        .failure(
            String.format(
                "the rules %s and %s (%s) both define %s for %s. Give each conditions that exclude"
                    + " the other.",
                Messages.quote(both.get(0).name()),
                Messages.quote(both.get(1).name()),
                both.get(1).fault("").place(),
                Messages.quote(both.get(0).text().defines()),
                subject.isEmpty() ? "the day" : subject));
  }

  static RulebookException wrongFact(
      JobRuleBase rules, String step, StepSubject subject, @Nullable FiredRule sender) {
    String fact =
        subject.type().name().charAt(0)
            + subject.type().name().substring(1).toLowerCase(Locale.ROOT);
    return rules
        .blame("", step)
        .failure(
            String.format(
                "%s sends a %s to the step %s, but no rule of that step matches a %s. Write this"
                    + " rule's fact as %s( ... ).",
                sender == null ? "the job" : "the rule " + Messages.quote(sender.rule.name()),
                fact,
                Messages.quote(step),
                fact,
                fact));
  }
}
