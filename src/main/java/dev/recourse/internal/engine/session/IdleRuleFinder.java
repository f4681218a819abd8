package dev.recourse.internal.engine.session;

import dev.recourse.facts.NameKind;
import dev.recourse.facts.WordKind;
import dev.recourse.internal.common.text.Faults;
import dev.recourse.internal.rules.check.OrderComposer;
import dev.recourse.internal.rules.check.ReportOnlyRules;
import dev.recourse.internal.rules.loading.CompiledRulebook;
import dev.recourse.internal.rules.manifest.StepList;
import dev.recourse.internal.rules.syntax.ParsedRule;
import dev.recourse.internal.rules.syntax.ParsedRulebook;
import dev.recourse.internal.scenario.bind.BoundScenario;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds what untraced runs of one job can leave out, given what a book lacks.
 *
 * <p>A rule whose first test asks for what the book does not have cannot fire, nor can the rules
 * that only it leads to. If those are the only readers of a report, the rules that write the report
 * can be left out too.
 */
final class IdleRuleFinder {
  private record Found(WeakReference<BoundScenario> book, IdleRules idle) {}

  private final CompiledRulebook compiled;
  private final ParsedRulebook trees;
  private final String firstStep;
  private final List<NeededInput> needs;
  private final Map<List<String>, IdleRules> byBarredRules = new ConcurrentHashMap<>();

  /** A job asks about the same book for each of its runs. */
  private volatile @Nullable Found last;

  IdleRuleFinder(CompiledRulebook compiled, String firstStep) {
    this.compiled = compiled;
    this.trees = compiled.trees();
    this.firstStep = firstStep;
    this.needs = trees.rules().stream().flatMap(rule -> NeededInput.of(rule).stream()).toList();
  }

  IdleRules on(BoundScenario book) {
    Found known = last;
    if (known == null || !known.book().refersTo(book)) {
      List<String> barred = new ArrayList<>();
      for (NeededInput need : needs) {
        if (need.isLacking().test(book)) {
          barred.add(need.rule());
        }
      }
      known =
          new Found(new WeakReference<>(book), byBarredRules.computeIfAbsent(barred, this::find));
      last = known;
    }
    return known.idle();
  }

  private IdleRules find(List<String> barredRules) {
    Map<String, ParsedRule> barred = new HashMap<>();
    barredRules.forEach(name -> barred.put(name, trees.rule(name)));
    Set<String> reporting = barred.isEmpty() ? Set.of() : onlyReportingWithout(barred);
    Set<String> idle = new HashSet<>();
    Set<String> busy = new HashSet<>();
    for (ParsedRule rule : trees.rules()) {
      boolean isIdle = barred.containsKey(rule.name()) || reporting.contains(rule.name());
      rule.source().steps().forEach(step -> (isIdle ? idle : busy).add(step.value().intern()));
    }
    idle.removeAll(busy);
    return new IdleRules(true, idle, reporting);
  }

  /** Empty unless one of these rules leads to a reader of a report, for else little is gained. */
  private Set<String> onlyReportingWithout(Map<String, ParsedRule> barred) {
    OrderComposer orders = ordersOf(trees);
    Set<String> live = reached(orders, barred);
    Set<String> cutOff = reached(orders, Map.of());
    cutOff.removeAll(live);
    if (cutOff.stream().map(trees::rule).noneMatch(this::readsAReport)) {
      return Set.of();
    }
    ParsedRulebook rest =
        new ParsedRulebook(
            trees.rules().stream()
                .filter(rule -> rule.source().servesNoStep() || live.contains(rule.name()))
                .map(ParsedRule::source)
                .toList(),
            trees.functions());
    return new HashSet<>(ReportOnlyRules.of(rest, ordersOf(rest)));
  }

  private OrderComposer ordersOf(ParsedRulebook rules) {
    return new OrderComposer(rules, compiled.manifest(), new Faults());
  }

  /** The rules that the job and its checks can reach without passing through one of these. */
  private Set<String> reached(OrderComposer orders, Map<String, ParsedRule> barred) {
    Map<String, ParsedRule> reached = new HashMap<>(barred);
    orders.follow(firstStep, reached);
    orders.follow(StepList.ANY_OTHER_LEVEL, reached);
    trees.rules().stream()
        .filter(rule -> rule.source().has("checks"))
        .forEach(check -> orders.follow(check, reached));
    reached.keySet().removeAll(barred.keySet());
    return reached.keySet();
  }

  private boolean readsAReport(ParsedRule rule) {
    return !trees
        .withFunctions(rule.calls())
        .keep(call -> !call.is(WordKind.REPORTS))
        .naming(NameKind.REPORT)
        .isEmpty();
  }
}
