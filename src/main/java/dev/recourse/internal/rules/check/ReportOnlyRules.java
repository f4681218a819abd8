package dev.recourse.internal.rules.check;

import dev.recourse.facts.NameKind;
import dev.recourse.facts.WordKind;
import dev.recourse.internal.rules.manifest.FactType;
import dev.recourse.internal.rules.syntax.CodeNode;
import dev.recourse.internal.rules.syntax.CodeNode.Call;
import dev.recourse.internal.rules.syntax.MethodCallsInCode;
import dev.recourse.internal.rules.syntax.ParsedRule;
import dev.recourse.internal.rules.syntax.ParsedRulebook;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the rules that only lead to reports, which a run without a result can leave out. Such a
 * rule may also keep a period, fix a term or set the note of a {@code forEach}, if no rule that
 * matters reads it.
 */
public final class ReportOnlyRules {
  private static final Set<WordKind> MOVE_NOTHING =
      EnumSet.of(
          WordKind.REPORTS, WordKind.FIXES_TERM, WordKind.KEEPS_PERIOD, WordKind.LISTS_STEPS);

  /** Stands for a name that is worked out in the run, and so may be any. */
  private static final String ANY = "";

  private ReportOnlyRules() {}

  /** Their names. */
  public static Set<String> of(ParsedRulebook trees, OrderComposer orders) {
    Map<String, Set<String>> candidates = new HashMap<>();
    Set<String> read = new HashSet<>();
    for (ParsedRule rule : trees.rules()) {
      if (!rule.source().servesNoStep() && movesNothing(rule, trees)) {
        candidates.put(rule.name(), written(rule, trees));
      } else if (!rule.source().has("defines")) {
        read.addAll(read(rule, trees));
      }
    }
    for (boolean again = true; again; ) {
      again = false;
      for (ParsedRule rule : trees.rules()) {
        Set<String> written = candidates.get(rule.name());
        if (written != null
            && (overlap(written, read)
                || orders.listedBy(rule).stream()
                    .flatMap(step -> orders.serving(step).stream())
                    .anyMatch(next -> !candidates.containsKey(next.name())))) {
          candidates.remove(rule.name());
          read.addAll(read(rule, trees));
          again = true;
        }
      }
    }
    return Set.copyOf(candidates.keySet());
  }

  private static boolean overlap(Set<String> written, Set<String> read) {
    return !written.isEmpty()
        && !read.isEmpty()
        && (written.contains(ANY) || read.contains(ANY) || !Collections.disjoint(written, read));
  }

  private static boolean movesNothing(ParsedRule rule, ParsedRulebook trees) {
    return trees.withFunctions(rule.actionCalls()).keep(Call::mayAct).all().stream()
        .allMatch(
            call -> call.acts() && call.declares(word -> MOVE_NOTHING.contains(word.value())));
  }

  /** The reports, terms, periods and notes that the rule may change. */
  private static Set<String> written(ParsedRule rule, ParsedRulebook trees) {
    MethodCallsInCode acts = trees.withFunctions(rule.actionCalls()).keep(Call::acts);
    Set<String> names = named(acts, NameKind.REPORT, NameKind.TERM);
    for (Call call : acts.all()) {
      for (CodeNode note : call.naming(NameKind.NEW_NOTE)) {
        names.addAll(note.quoted() == null ? Set.of(ANY) : notes(call.on(), nameOf(note)));
        // This is what a rule reads if it works out the note's name in the run.
        names.addAll(notes(call.on(), ANY));
      }
    }
    if (!acts.of(WordKind.KEEPS_PERIOD).isEmpty()) {
      names.addAll(
          rule.fact().equals("Period")
              ? Set.of(ANY)
              : named(trees.withTerms(rule.calls()), NameKind.NEW_PERIOD, NameKind.PERIOD));
    }
    return names;
  }

  /** The reports, terms, periods and notes that the rule reads, itself or through its terms. */
  private static Set<String> read(ParsedRule rule, ParsedRulebook trees) {
    Set<String> names = new HashSet<>(trees.termsUsedBy(rule));
    trees.termsUsedBy(rule).forEach(term -> names.addAll(trees.termsBehind(term)));
    Stream<ParsedRule> definitions =
        names.stream().flatMap(term -> trees.definitionsOf(term).stream());
    MethodCallsInCode calls =
        trees.withFunctions(
            MethodCallsInCode.join(
                Stream.concat(Stream.of(rule), definitions).map(ParsedRule::calls)));
    MethodCallsInCode reading = calls.keep(call -> !call.is(WordKind.REPORTS));
    names.addAll(named(reading, NameKind.REPORT, NameKind.PERIOD, NameKind.TERM));
    for (Call call : calls.all()) {
      // These two words take a column's name, but read a fact's note of that name first.
      boolean readsNote = call.is("named") || call.is("like");
      for (CodeNode note : call.naming(readsNote ? NameKind.COLUMN : NameKind.NOTE)) {
        String holder = call.is("like") ? call.arguments().get(0).type() : call.on();
        names.addAll(notes(holder, nameOf(note)));
      }
    }
    return names;
  }

  /** A note belongs to one fact. Where the fact's type cannot be told, it may be of any. */
  private static List<String> notes(String type, String name) {
    List<String> all = Stream.of(FactType.values()).map(FactType::name).toList();
    String own = type.toUpperCase(Locale.ROOT);
    return (all.contains(own) ? List.of(own) : all)
        .stream().map(each -> "note of " + each + ": " + name).toList();
  }

  private static String nameOf(CodeNode name) {
    return name.quoted() == null ? ANY : name.token().value();
  }

  private static Set<String> named(MethodCallsInCode calls, NameKind... kinds) {
    return calls.naming(kinds).stream()
        .map(ReportOnlyRules::nameOf)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
