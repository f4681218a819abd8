package dev.recourse.internal.tools.stress;

import static dev.recourse.internal.rules.loading.DeclaredProperties.FURTHER;
import static java.util.Objects.requireNonNull;

import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.rules.loading.DeclaredProperties;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.result.StressSummary.Contradiction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Skips those runs of one set of defaulters that cannot be any party's worst.
 *
 * <p>It relies on {@code larger-losses-go-further}. If A and B lose (30, 10), (20, 20) and (10, 25)
 * in three scenarios, a run at (30, 25) costs every survivor at least as much as any of them. If
 * that is more than some party's worst so far, the scenarios are split in two, and each half is
 * bounded again. If not, they matter only for the levels that they reach, which a few runs show.
 */
final class DominatedRunSkipper {
  /** Up to this many runs are quicker to make than to bound. */
  private static final int FEW = 1;

  /**
   * One run that has yet to be made or skipped.
   *
   * @param known null if nothing is known of what it cites
   */
  record Case(int scenario, List<LossOrRecovery> losses, @Nullable Cited known) {
    long total() {
      long total = 0;
      for (LossOrRecovery loss : losses) {
        total = LongMath.addCapped(total, loss.amount());
      }
      return total;
    }

    /** Whether both are sure to have the same {@link Shape}. It is quicker than making one. */
    boolean hasShapeOf(Case other) {
      boolean same =
          (known == null) == (other.known == null) && losses.size() == other.losses.size();
      for (int at = 0; same && at < losses.size(); at++) {
        same = losses.get(at).isOnAccountAndDayOf(other.losses.get(at));
      }
      return same;
    }

    /** Whether none of its losses is larger than the other's on the same account. */
    boolean isWithin(Case other) {
      for (int at = 0; at < losses.size(); at++) {
        if (losses.get(at).amount() > other.losses.get(at).amount()) {
          return false;
        }
      }
      return true;
    }
  }

  /** What cases must have in common to be bounded together. */
  private record Shape(List<LossOrRecovery> accounts, boolean isKnown) {
    /** Across services or segments, a larger loss can keep another loss from a level. */
    boolean canBeBounded() {
      String service = accounts.get(0).service();
      return isKnown
          && accounts.stream()
              .allMatch(loss -> loss.service().equals(service) && loss.segment().isEmpty());
    }
  }

  private final StressRunner runner;
  private final int[] set;
  private final BitSet members;
  private final StressTally tally;
  private final boolean sampled;
  private final @Nullable ShortfallPredictor shortfalls;
  private @Nullable Contradiction contradiction;

  /** The tally's worst cases must come from real runs, never from a run made as a bound. */
  DominatedRunSkipper(StressRunner runner, int[] set, StressTally tally, RunSkipping skipping) {
    this.runner = runner;
    this.set = set;
    this.members = runner.stress().members(set);
    this.tally = tally;
    this.sampled = skipping.samples(set);
    this.shortfalls = skipping.shortfalls;
  }

  /** Adds every case to the tally. Returns a sampled run that broke its bounds, if one did. */
  @Nullable Contradiction settle(List<Case> cases) {
    Map<Shape, List<Case>> alike = new LinkedHashMap<>();
    List<Case> last = List.of();
    for (Case each : cases) {
      if (last.isEmpty() || !each.hasShapeOf(last.get(0))) {
        List<LossOrRecovery> accounts = new ArrayList<>(each.losses());
        accounts.replaceAll(loss -> runner.stress().dates.forComparing(loss).withAmount(0));
        Shape shape = new Shape(accounts, each.known() != null);
        last = alike.computeIfAbsent(shape, key -> new ArrayList<>());
      }
      last.add(each);
    }
    for (Map.Entry<Shape, List<Case>> group : alike.entrySet()) {
      if (group.getKey().canBeBounded()) {
        List<Case> predicted = take(group.getValue(), each -> requireNonNull(each.known()).isAll());
        bound(group.getValue());
        byKnown(predicted).forEach(this::skipPredicted);
      } else {
        group.getValue().forEach(this::make);
      }
    }
    return contradiction;
  }

  /** Such cases cost no survivor anything, and the largest costs the other parties most. */
  private void skipPredicted(Cited known, List<Case> cases) {
    Case largest = Collections.max(cases, Comparator.comparingLong(Case::total));
    skip(cases, known.citations(), requireNonNull(shortfalls).nets(largest.losses()));
  }

  private static Map<Cited, List<Case>> byKnown(List<Case> cases) {
    Map<Cited, List<Case>> alike = new LinkedHashMap<>();
    for (Case each : cases) {
      alike.computeIfAbsent(requireNonNull(each.known()), none -> new ArrayList<>()).add(each);
    }
    return alike;
  }

  private void bound(List<Case> cases) {
    if (cases.size() <= FEW) {
      cases.forEach(this::make);
      return;
    }
    List<LossOrRecovery> most = extremes(cases, Math::max);
    List<LossOrRecovery> least = extremes(cases, Math::min);
    StressRunOutcome top = probe(most);
    if (top == null && probe(least) == null) {
      // Neither end can serve as a bound, so halving is unlikely to find one.
      cases.forEach(this::make);
      return;
    }
    if (top != null) {
      long[] ceilings = top.ceilings();
      if (tally.lastScenarioThatCouldBeWorst(ceilings, members) < Integer.MAX_VALUE) {
        findCitations(cases, top.citations, ceilings);
        return;
      }
    }
    Comparator<Integer> byRange =
        Comparator.comparingLong(at -> most.get(at).amount() - least.get(at).amount());
    int widest = IntStream.range(0, most.size()).boxed().max(byRange).orElseThrow();
    // Split on the loss that varies most. The larger half goes first, since the worst cases that it
    // finds may rule out the smaller.
    cases.sort(Comparator.comparingLong(each -> -each.losses().get(widest).amount()));
    bound(cases.subList(0, cases.size() / 2));
    bound(cases.subList(cases.size() / 2, cases.size()));
  }

  /** Settles cases that cite nothing beyond {@code upper}, and keep within the ceilings. */
  private void findCitations(List<Case> cases, BitSet upper, long[] ceilings) {
    byKnown(cases)
        .forEach(
            (known, some) -> {
              BitSet lower = known.citations();
              if (!containsAll(upper, lower)) {
                some.forEach(this::make);
              } else if (lower.equals(upper)) {
                skip(some, lower, ceilings);
              } else {
                some.sort(Comparator.comparingLong(Case::total));
                bisect(some, lower, upper, ceilings);
              }
            });
  }

  private static List<LossOrRecovery> extremes(List<Case> cases, LongBinaryOperator choice) {
    List<LossOrRecovery> extremes = new ArrayList<>(cases.get(0).losses());
    for (int at = 0; at < extremes.size(); at++) {
      long amount = extremes.get(at).amount();
      for (Case each : cases) {
        amount = choice.applyAsLong(amount, each.losses().get(at).amount());
      }
      extremes.set(at, extremes.get(at).withAmount(amount));
    }
    return extremes;
  }

  /**
   * Finds by bisection what each case cites, given that all cite {@code lower} and nothing beyond
   * {@code upper}. The cases are sorted by size, and the middle one is run: those with no larger
   * loss cite at most what it does, and those with no smaller loss at least that. Cases whose two
   * bounds meet are skipped.
   */
  private void bisect(List<Case> cases, BitSet lower, BitSet upper, long[] ceilings) {
    List<Case> open = new ArrayList<>(cases);
    while (!open.isEmpty() && !lower.equals(upper)) {
      Case middle = open.remove(open.size() / 2);
      StressRunOutcome run = make(middle);
      BitSet cited = run.citations;
      if (!canBound(run) || !containsAll(upper, cited) || !containsAll(cited, lower)) {
        open.forEach(this::make);
        return;
      }
      if (!cited.equals(upper)) {
        bisect(take(open, each -> each.isWithin(middle)), lower, cited, ceilings);
      }
      if (!cited.equals(lower)) {
        bisect(take(open, middle::isWithin), cited, upper, ceilings);
      }
    }
    if (!open.isEmpty()) {
      skip(open, upper, ceilings);
    }
  }

  private static List<Case> take(List<Case> cases, Predicate<Case> wanted) {
    List<Case> taken = new ArrayList<>();
    cases.removeIf(each -> wanted.test(each) && taken.add(each));
    return taken;
  }

  private static boolean containsAll(BitSet whole, BitSet part) {
    BitSet beyond = (BitSet) part.clone();
    beyond.andNot(whole);
    return beyond.isEmpty();
  }

  /** Makes a run that belongs to no scenario. Null unless it can serve as a bound. */
  private @Nullable StressRunOutcome probe(List<LossOrRecovery> losses) {
    tally.probes++;
    StressRunOutcome run = runner.attempt(losses);
    return run != null && canBound(run) ? run : null;
  }

  private boolean canBound(StressRunOutcome run) {
    return run.defaulters.equals(members) && run.boundsSmallerLosses();
  }

  private StressRunOutcome make(Case each) {
    StressRunOutcome run = runner.make(each.scenario(), set, each.losses());
    tally.add(each.scenario(), set, run);
    return run;
  }

  /** Counts cases without running them, except those early enough to win a tie for a worst. */
  private void skip(List<Case> cases, BitSet citations, long[] ceilings) {
    cases.sort(Comparator.comparingInt(Case::scenario));
    int made = 0;
    while (cases.get(made).scenario() <= tally.lastScenarioThatCouldBeWorst(ceilings, members)) {
      make(cases.get(made));
      if (++made == cases.size()) {
        return;
      }
    }
    List<Case> skipped = cases.subList(made, cases.size());
    tally.addSkipped(skipped.size(), citations);
    IntStream levels = citations.stream().map(number -> runner.citations().get(number).level());
    levels.distinct().forEach(level -> tally.reach(level, skipped.size()));
    if (sampled && contradiction == null) {
      test(skipped.get(Math.floorMod(Arrays.hashCode(set), skipped.size())), citations, ceilings);
    }
  }

  private void test(Case each, BitSet citations, long[] ceilings) {
    StressRunOutcome found = runner.make(each.scenario(), set, each.losses());
    tally.addSampled(found);
    String difference =
        IntStream.range(0, ceilings.length)
            .filter(party -> found.nets[party] > ceilings[party] && !members.get(party))
            .mapToObj(party -> runner.pays(party, found) + ", which is more than on larger losses")
            .findFirst()
            .orElseGet(() -> runner.difference(found, citations));
    if (!difference.isEmpty()) {
      String property = requireNonNull(each.known()).isAll() ? DeclaredProperties.AS_ONE : FURTHER;
      contradiction = runner.contradiction(property, each.scenario(), set, difference);
    }
  }
}
