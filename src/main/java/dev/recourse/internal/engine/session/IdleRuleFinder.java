package dev.recourse.internal.engine.session;

import dev.recourse.facts.NameKind;
import dev.recourse.facts.WordKind;
import dev.recourse.internal.common.text.Faults;
import dev.recourse.internal.rules.check.OrderComposer;
import dev.recourse.internal.rules.check.ReportOnlyRules;
import dev.recourse.internal.rules.loading.CompiledRulebook;
import dev.recourse.internal.rules.manifest.StepList;
import dev.recourse.internal.rules.syntax.CodeNode;
import dev.recourse.internal.rules.syntax.CodeNode.Call;
import dev.recourse.internal.rules.syntax.ParsedRule;
import dev.recourse.internal.rules.syntax.ParsedRulebook;
import dev.recourse.internal.rules.syntax.Token;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.TypedTable;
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
 * Finds what untraced runs of one job can leave out, given which of a book's tables are empty.
 *
 * <p>A rule whose first test is {@code !book.table( "t" ).isEmpty()} cannot fire on a book with no
 * such rows, nor can the rules that only it leads to. If those are the only readers of a report,
 * the rules that write the report can be left out too.
 */
final class IdleRuleFinder {
  private record Found(WeakReference<BoundScenario> book, IdleRules idle) {}

  private final CompiledRulebook compiled;
  private final ParsedRulebook trees;
  private final String firstStep;
  private final Map<String, List<ParsedRule>> byTableNeeded = new HashMap<>();
  private final Map<List<String>, IdleRules> byEmptyTables = new ConcurrentHashMap<>();

  /** A job asks about the same book for each of its runs. */
  private volatile @Nullable Found last;

  IdleRuleFinder(CompiledRulebook compiled, String firstStep) {
    this.compiled = compiled;
    this.trees = compiled.trees();
    this.firstStep = firstStep;
    for (ParsedRule rule : trees.rules()) {
      for (Token table : tableNeeded(rule)) {
        byTableNeeded.computeIfAbsent(table.value(), unused -> new ArrayList<>()).add(rule);
      }
    }
  }

  /** At most one. Only the first test counts, since a test before it might end in a fault. */
  private static List<Token> tableNeeded(ParsedRule rule) {
    List<CodeNode> tests = rule.otherTests();
    return !tests.isEmpty()
            && tests.get(0).isOperation("!")
            && tests.get(0).parts().get(0) instanceof Call isEmpty
            && isEmpty.is("isEmpty")
            && isEmpty.receiver() instanceof Call table
            && table.is("table")
            && table.receiver() instanceof CodeNode.Variable
        ? table.names(NameKind.TABLE)
        : List.of();
  }

  IdleRules on(BoundScenario book) {
    Found known = last;
    if (known == null || !known.book().refersTo(book)) {
      known = new Found(new WeakReference<>(book), forEmptyTablesOf(book));
      last = known;
    }
    return known.idle();
  }

  private IdleRules forEmptyTablesOf(BoundScenario book) {
    List<String> empty = new ArrayList<>();
    for (String name : byTableNeeded.keySet()) {
      TypedTable table = book.tables().get(name);
      if (table != null && table.rows() == 0) {
        empty.add(name);
      }
    }
    return byEmptyTables.computeIfAbsent(empty, this::find);
  }

  private IdleRules find(List<String> emptyTables) {
    Map<String, ParsedRule> barred = new HashMap<>();
    emptyTables.stream()
        .flatMap(table -> byTableNeeded.getOrDefault(table, List.of()).stream())
        .forEach(rule -> barred.put(rule.name(), rule));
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
