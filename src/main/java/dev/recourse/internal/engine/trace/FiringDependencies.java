package dev.recourse.internal.engine.trace;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.ledger.FiredRule;
import dev.recourse.internal.rules.manifest.InternalStepNames;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.rules.manifest.ParameterSpec;
import dev.recourse.internal.scenario.bind.ParameterValues;
import dev.recourse.result.Firing;
import dev.recourse.result.Reading;
import dev.recourse.result.Result;
import dev.recourse.result.RuleText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the firings that each firing depends on, and the doubts and weakest basis among them. */
public final class FiringDependencies {
  private final Result result;
  private final RunLineage lineage;
  private final List<List<Integer>> dependants;

  /** For each firing, the nearest one with the weakest basis among it and all that it rests on. */
  private final int[] weakest;

  /** The same, among the rules and parameters that name no doubt. */
  private final int[] weakestUnexplained;

  /** For each of the result's doubts, the firings that rest on it. */
  private final Map<String, BitSet> doubted = new LinkedHashMap<>();

  public FiringDependencies(Result result) {
    this.result = result;
    this.lineage = RunLineage.of(result);
    int size = result.trace().size() + lineage.groups().size() + 1;
    this.dependants = Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    Map<String, List<Integer>> naming = new HashMap<>();
    for (int number = 1; number < size; number++) {
      for (int source : restsOn(number)) {
        dependants.get(source).add(number);
      }
    }
    for (Firing fired : result.trace()) {
      int firing = fired.number();
      for (String doubt : doubtsOf(fired.rule(), fired.basis(), lineage.node(firing).reads())) {
        naming.computeIfAbsent(doubt, none -> new ArrayList<>()).add(firing);
      }
    }
    for (Reading doubt : result.doubts()) {
      doubted.put(
          doubt.name(), closure(naming.getOrDefault(doubt.name(), List.of()), dependants::get));
    }
    this.weakest = spread(this::ownRank);
    this.weakestUnexplained = spread(this::unexplainedRank);
  }

  /**
   * Spreads each rank to its dependants, weakest first, so that the weakest is the one that stays.
   */
  private int[] spread(IntUnaryOperator rankOf) {
    int[] ranks =
        IntStream.range(0, dependants.size())
            .map(at -> at == 0 || lineage.isGroup(at) ? -1 : rankOf.applyAsInt(at))
            .toArray();
    int[] cause = new int[ranks.length];
    for (int rank = Manifest.BASES.size() - 1; rank >= 0; rank--) {
      Deque<Integer> reached = new ArrayDeque<>();
      for (int firing = 1; firing < cause.length; firing++) {
        if (cause[firing] == 0 && ranks[firing] == rank) {
          cause[firing] = firing;
          reached.add(firing);
        }
      }
      for (Integer source = reached.poll(); source != null; source = reached.poll()) {
        for (int firing : dependants.get(source)) {
          if (cause[firing] == 0) {
            cause[firing] = cause[source];
            reached.add(firing);
          }
        }
      }
    }
    return cause;
  }

  /**
   * The firings and groups that it rests on directly: those of its terms and notes, the one that
   * listed its step, and those that last moved the same money.
   */
  public List<Integer> restsOn(int number) {
    RunLineage.Node node = lineage.node(number);
    if (lineage.isGroup(number)) {
      return node.before();
    }
    Firing firing = result.firing(number);
    return Stream.of(firing.uses(), List.of(firing.parent()), node.before(), node.counts())
        .flatMap(List::stream)
        .filter(source -> source != 0 && source != number)
        .distinct()
        .toList();
  }

  /** These firings, and all the firings and groups that they rest on. */
  public BitSet behind(Collection<Integer> firings) {
    return closure(firings, this::restsOn);
  }

  /** What a firing rests on, less what is known already. It adds them to what is known. */
  public List<Integer> newlyBehind(int firing, BitSet known) {
    return reach(List.of(firing), this::restsOn, known);
  }

  /**
   * The same, of the firings that had moved money for the same losses or from the same recovery.
   */
  public List<Integer> newlyBefore(int firing, BitSet known) {
    return reach(lineage.node(firing).before(), each -> lineage.node(each).before(), known).stream()
        .filter(each -> !lineage.isGroup(each))
        .toList();
  }

  /** The firing, and the terms, notes and periods that it used, however indirectly. */
  static BitSet termsOf(Result result, int firing) {
    return closure(List.of(firing), each -> result.firing(each).uses());
  }

  /** These firings, and all that can be reached from them. */
  static BitSet closure(Collection<Integer> firings, IntFunction<List<Integer>> next) {
    BitSet all = new BitSet();
    reach(firings, next, all);
    return all;
  }

  private static List<Integer> reach(
      Collection<Integer> firings, IntFunction<List<Integer>> next, BitSet known) {
    List<Integer> reached = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>(firings);
    for (Integer firing = open.poll(); firing != null; firing = open.poll()) {
      if (!known.get(firing)) {
        known.set(firing);
        reached.add(firing);
        open.addAll(next.apply(firing));
      }
    }
    return reached;
  }

  /**
   * The doubts that one firing names itself. In a case where its basis is text, its rule has none.
   */
  static List<String> doubtsOf(RuleText rule, String basis, List<FiredRule.Read> reads) {
    return Stream.concat(
            basis.equals("text") ? Stream.empty() : rule.doubts().stream(),
            parameters(reads).flatMap(spec -> spec.doubts().stream()))
        .toList();
  }

  private static Stream<ParameterSpec> parameters(List<FiredRule.Read> reads) {
    return reads.stream()
        .map(FiredRule.Read::value)
        .filter(ParameterValues.Value.class::isInstance)
        .map(value -> ((ParameterValues.Value) value).spec());
  }

  private static int rank(String basis) {
    return Math.max(0, Manifest.BASES.indexOf(basis));
  }

  private int ownRank(int firing) {
    return parameters(lineage.node(firing).reads())
        .mapToInt(spec -> rank(spec.basis()))
        .reduce(rank(result.firing(firing).basis()), Math::max);
  }

  private int unexplainedRank(int firing) {
    return unexplainedParameters(firing)
        .mapToInt(spec -> rank(spec.basis()))
        .reduce(
            isExplained(result.firing(firing)) ? 0 : rank(result.firing(firing).basis()),
            Math::max);
  }

  /** In a rulebook that states its doubts, a rule that only lists steps need not have one. */
  private boolean isExplained(Firing firing) {
    boolean amendsOrder = firing.step().startsWith(InternalStepNames.amending(""));
    boolean onlyRoutes = amendsOrder || (!firing.steps().isEmpty() && firing.sharings().isEmpty());
    return (onlyRoutes && firing.basis().equals("reading") && !doubted.isEmpty())
        || firing.rule().doubts().stream().anyMatch(doubted::containsKey);
  }

  private Stream<ParameterSpec> unexplainedParameters(int firing) {
    return parameters(lineage.node(firing).reads())
        .filter(spec -> spec.doubts().stream().noneMatch(doubted::containsKey));
  }

  /** The weakest basis of any rule or parameter in the firing's chain. */
  public String basis(int firing) {
    return Manifest.BASES.get(ownRank(weakest[firing]));
  }

  /** Its own basis, or a weaker one in its chain that no named doubt accounts for. */
  public String basisBeyondDoubts(int firing) {
    int own = rank(result.firing(firing).basis());
    return Manifest.BASES.get(Math.max(own, unexplainedRank(weakestUnexplained[firing])));
  }

  /** The names of the doubts of the firing and of all that it rests on. */
  public List<String> doubts(int firing) {
    return doubted.entrySet().stream()
        .filter(doubt -> doubt.getValue().get(firing))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The firing's doubts, as a sentence; empty if it has none. */
  public String doubtsInWords(int firing) {
    List<String> doubts = doubts(firing);
    return doubts.isEmpty() ? "" : "Doubts that could move it: " + String.join(", ", doubts) + ".";
  }

  /** What else makes its basis weaker than its own rule's, as a sentence; empty if nothing does. */
  public String weakness(int firing) {
    String basis = basisBeyondDoubts(firing);
    String own = result.firing(firing).basis();
    if (basis.equals(own)) {
      return "";
    }
    Firing cause = result.firing(weakestUnexplained[firing]);
    String link =
        cause.basis().equals(basis) && !isExplained(cause)
            ? Messages.quote(cause.rule().name()) + ", " + cause.clause()
            : unexplainedParameters(cause.number())
                .filter(spec -> spec.basis().equals(basis))
                .map(spec -> "the parameter " + spec.column().name())
                .findFirst()
                .orElseThrow();
    return "The rule's own basis is %s, but it rests on %s, whose basis is %s."
        .formatted(own, link, basis);
  }
}
