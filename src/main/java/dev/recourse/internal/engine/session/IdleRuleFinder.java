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
 * Finds what untraced runs of one job can leave out, given what a book lacks.
 *
 * <p>A rule whose first test is {@code !book.table( "t" ).isEmpty()} cannot fire on a book with no
 * such rows, nor can the rules that only it leads to. The same goes for {@code
 * !book.resources().on( date ).isEmpty()} on a book with no dated resources. If those are the only
 * readers of a report, the rules that write the report can be left out too.
 */
final class IdleRuleFinder {
  private static final Set<String> NARROWING = Set.of("on", "before", "until", "since", "where");

  private record Lacking(List<String> tables, boolean datedResources) {}

  private record Found(WeakReference<BoundScenario> book, IdleRules idle) {}

  private final CompiledRulebook compiled;
  private final ParsedRulebook trees;
  private final String firstStep;
  private final Map<String, List<ParsedRule>> byTableNeeded = new HashMap<>();
  private final List<ParsedRule> needingDatedResources = new ArrayList<>();
  private final Map<Lacking, IdleRules> byWhatIsLacking = new ConcurrentHashMap<>();

  /** A job asks about the same book for each of its runs. */
  private volatile @Nullable Found last;

  IdleRuleFinder(CompiledRulebook compiled, String firstStep) {
    this.compiled = compiled;
    this.trees = compiled.trees();
    this.firstStep = firstStep;
    for (ParsedRule rule : trees.rules()) {
      List<Call> needed = needed(rule);
      if (!needed.isEmpty() && needed.get(0).is("table")) {
        for (Token table : needed.get(0).names(NameKind.TABLE)) {
          byTableNeeded.computeIfAbsent(table.value(), unused -> new ArrayList<>()).add(rule);
        }
      } else if (needed.size() > 1 && needed.get(0).is("resources") && needed.get(1).is("on")) {
        needingDatedResources.add(rule);
      }
    }
  }

  /**
   * The words that lead to what the rule's first test wants some of, from {@code book} on. Empty
   * unless each later word only narrows what the one before gave. Only the first test counts, since
   * a test before it might end in a fault.
   */
  private static List<Call> needed(ParsedRule rule) {
    List<CodeNode> tests = rule.otherTests();
    if (!tests.isEmpty()
        && tests.get(0).isOperation("!")
        && tests.get(0).parts().get(0) instanceof Call isEmpty
        && isEmpty.is("isEmpty")
        && isEmpty.receiver() instanceof Call last) {
      List<Call> chain = last.chain();
      boolean narrows = chain.stream().skip(1).allMatch(call -> NARROWING.contains(call.name()));
      return narrows && chain.get(0).on().equals("Book") ? chain : List.of();
    }
    return List.of();
  }

  IdleRules on(BoundScenario book) {
    Found known = last;
    if (known == null || !known.book().refersTo(book)) {
      known =
          new Found(
              new WeakReference<>(book),
              byWhatIsLacking.computeIfAbsent(lackingIn(book), this::find));
      last = known;
    }
    return known.idle();
  }

  private Lacking lackingIn(BoundScenario book) {
    List<String> empty = new ArrayList<>();
    for (String name : byTableNeeded.keySet()) {
      TypedTable table = book.tables().get(name);
      if (table != null && table.rows() == 0) {
        empty.add(name);
      }
    }
    return new Lacking(empty, book.resources().dates().isEmpty());
  }

  private IdleRules find(Lacking lacking) {
    Map<String, ParsedRule> barred = new HashMap<>();
    if (lacking.datedResources()) {
      needingDatedResources.forEach(rule -> barred.put(rule.name(), rule));
    }
    lacking.tables().stream()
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
