package dev.recourse.internal.tools.stress;

import dev.recourse.internal.scenario.bind.LossOrRecovery;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Regroups the runs that could not be inferred by set of defaulters, for {@link
 * DominatedRunSkipper}.
 */
final class UninferredRuns {
  private final StressLossIndex stress;
  private final @Nullable ShortfallPredictor shortfalls;
  private final @Nullable BitSet[][] citations;

  /** For each group, the scenarios in which its own assets do not cover it (weight 1 or 2). */
  private final List<BitSet> uncovered;

  /** For each group, the scenarios in which other members may pay for it (weight 2). */
  private final List<BitSet> unknown;

  UninferredRuns(StressLossIndex stress, @Nullable ShortfallPredictor shortfalls) {
    this.shortfalls = shortfalls;
    this.stress = stress;
    citations = new BitSet[stress.scenarios.size()][];
    uncovered = Stream.generate(BitSet::new).limit(stress.groups.size()).toList();
    unknown = Stream.generate(BitSet::new).limit(stress.groups.size()).toList();
  }

  synchronized void add(int scenario, InferredRuns inferred) {
    citations[scenario] = inferred.citations;
    for (int group = 0; group < inferred.weights.length; group++) {
      uncovered.get(group).set(scenario, inferred.weights[group] > 0);
      unknown.get(group).set(scenario, inferred.weights[group] == InferredRuns.UNKNOWN);
    }
  }

  /** The scenarios in which this set's weights add up to 2 or more. Add every scenario first. */
  List<DominatedRunSkipper.Case> of(int[] set) {
    BitSet open = new BitSet();
    BitSet one = new BitSet();
    for (int group : set) {
      BitSet two = (BitSet) one.clone();
      two.and(uncovered.get(group));
      open.or(two);
      open.or(unknown.get(group));
      one.or(uncovered.get(group));
    }
    return open.stream().mapToObj(scenario -> caseOf(scenario, set)).toList();
  }

  private DominatedRunSkipper.Case caseOf(int scenario, int[] set) {
    List<LossOrRecovery> losses = stress.losses(scenario, set);
    boolean allFallShort = losses.size() == set.length;
    for (int group : set) {
      allFallShort &= uncovered.get(group).get(scenario);
    }
    Cited together = shortfalls != null && allFallShort ? shortfalls.together(losses) : null;
    return new DominatedRunSkipper.Case(
        scenario, losses, together == null ? citedAlone(scenario, set) : together);
  }

  private @Nullable Cited citedAlone(int scenario, int[] set) {
    BitSet all = new BitSet();
    for (int group : set) {
      BitSet own = citations[scenario][group];
      if (own == null) {
        return null;
      }
      all.or(own);
    }
    return new Cited(all, false);
  }
}
