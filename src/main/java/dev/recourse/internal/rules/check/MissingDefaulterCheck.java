package dev.recourse.internal.rules.check;

import dev.recourse.facts.NameKind;
import dev.recourse.facts.WordKind;
import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.rules.manifest.KindSpec;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.rules.syntax.CodeNode;
import dev.recourse.internal.rules.syntax.CodeNode.Call;
import dev.recourse.internal.rules.syntax.CodeNode.Variable;
import dev.recourse.internal.rules.syntax.MethodCallsInCode;
import dev.recourse.internal.rules.syntax.ParsedRule;
import dev.recourse.internal.rules.syntax.ParsedRulebook;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows each kind of loss that may have no defaulter through the steps, to the first rule that
 * needs one. It follows only what is sure from the rules' text, so a run may still find another.
 */
record MissingDefaulterCheck(
    Manifest manifest, ParsedRulebook trees, OrderComposer orders, LintFindings findings) {
  /** The words that give all of the day's losses, or leave none of them out. */
  private static final Set<String> KEEP_EVERY_LOSS =
      Set.of(
          "losses",
          "afresh",
          "afreshWith",
          "keeping",
          "keepingAsNeeded",
          "stepByStepIn",
          "unmet",
          "evenIfMet");

  void check(Function<String, Place> kindPlace) {
    for (KindSpec kind : manifest.losses().values()) {
      if (!kind.member().equals(KindSpec.REQUIRED) && !mayBeTurnedAway(kind)) {
        String problem =
            follow(manifest.jobs().getOrDefault("run", ""), "Day", kind, new HashSet<>());
        if (!problem.isEmpty()) {
          findings.addLeniently(
              Fault.of(
                  kindPlace.apply(kind.name()),
                  "a loss of the kind %s can have no defaulter, but %s"
                      .formatted(Messages.quote(kind.name()), problem)));
        }
      }
    }
  }

  /** Whether a rule may change its kind, or refuse a row of it that names no member. */
  private boolean mayBeTurnedAway(KindSpec kind) {
    return trees.rules().stream()
        .filter(rule -> ConditionAnalysis.mayMatchKind(rule, kind.name()))
        .anyMatch(
            rule ->
                !rule.calls().of("treatAs").isEmpty()
                    || (kind.member().equals(KindSpec.OPTIONAL)
                        && rule.source().annotation("checks").equals("losses")));
  }

  /** What goes wrong for the loss at this step, or at one that it leads to; empty if nothing. */
  private String follow(String step, String fact, KindSpec kind, Set<String> seen) {
    for (ParsedRule rule : orders.serving(step)) {
      if (!rule.fact().equals(fact) || !surelyFires(rule, kind) || !seen.add(rule.name())) {
        continue;
      }
      String problem = fact.equals("Loss") ? needOfDefaulter(rule, kind) : "";
      for (Call list : rule.actionCalls().of(WordKind.LISTS_STEPS).all()) {
        String sent = list.on().equals("Day") ? "Day" : "Loss";
        if (problem.isEmpty() && (sent.equals("Day") || holds(list.receiver(), kind))) {
          problem = follow(orders.listedBy(rule, list), sent, kind, seen);
        }
      }
      if (!problem.isEmpty()) {
        return problem;
      }
    }
    return "";
  }

  private String follow(List<String> steps, String fact, KindSpec kind, Set<String> seen) {
    for (String step : steps) {
      String problem = follow(step, fact, kind, seen);
      if (!problem.isEmpty() || (fact.equals("Loss") && mayMeetInFull(step, kind))) {
        return problem;
      }
    }
    return "";
  }

  /** A call with no cap leaves nothing of the loss for later steps. */
  private boolean mayMeetInFull(String step, KindSpec kind) {
    return orders.serving(step).stream()
        .filter(rule -> ConditionAnalysis.mayMatchKind(rule, kind.name()))
        .map(ParsedRule::actionCalls)
        .anyMatch(
            calls ->
                !calls.of("call").isEmpty()
                    && calls.of(WordKind.SHAPES_CLAIM).all().stream()
                        .noneMatch(call -> call.declares(word -> word.cap())));
  }

  /** Whether it tests nothing but the kind and the service, and acts without an "if". */
  private boolean surelyFires(ParsedRule rule, KindSpec kind) {
    Set<String> services =
        kind.service().equals(KindSpec.NONE)
            ? Set.of("")
            : kind.services().isEmpty()
                ? manifest.services().keySet()
                : Set.copyOf(kind.services());
    return rule.otherTests().stream()
            .allMatch(test -> ConditionAnalysis.property(test).matches("kind|service"))
        && ConditionAnalysis.mayMatchKind(rule, kind.name())
        && services.stream().anyMatch(service -> ConditionAnalysis.mayMatchIn(rule, service))
        && CodeNode.allIn(rule.actions()).stream()
            .noneMatch(node -> node.isOperation("if") || node.isOperation("?"));
  }

  /** Whether the code is the rule's own loss, or a set that surely holds every loss of the kind. */
  private static boolean holds(@Nullable CodeNode code, KindSpec kind) {
    if (code instanceof Variable variable) {
      return variable.value() == null
          ? variable.type().matches("Loss|Day|Book")
          : holds(variable.value(), kind);
    }
    return code instanceof Call call
        && (KEEP_EVERY_LOSS.contains(call.name())
            || (call.is("ofKind")
                && call.names(NameKind.LOSS_KIND).stream()
                    .anyMatch(name -> name.value().equals(kind.name()))))
        && holds(call.receiver(), kind);
  }

  private String needOfDefaulter(ParsedRule rule, KindSpec kind) {
    String reaches = "it reaches the rule " + rule.source().cite();
    MethodCallsInCode ofLoss =
        rule.actionCalls().keep(call -> call.on().equals("Loss") && holds(call.receiver(), kind));
    if (!ofLoss.of("theDefault").isEmpty()
        || ofLoss.of("term").values(NameKind.TERM).stream().anyMatch(this::isOnlyOfDefaults)) {
      return reaches
          + ", which asks about its default. Send this kind through steps of its own, or add the"
          + " test kind != %s to that rule.".formatted(Messages.quote(kind.name()));
    }
    return rule.actionCalls().of("forDefaultsIn").isEmpty()
        ? ""
        : reaches
            + ", whose forDefaultsIn counts only what is paid for defaults. Use during, which"
            + " counts all that is paid in the period.";
  }

  private boolean isOnlyOfDefaults(String term) {
    return !trees.typeOf(term).equals("boolean")
        && trees.definitionsOf(term).stream()
            .allMatch(definition -> definition.fact().matches("Default|Member"));
  }
}
