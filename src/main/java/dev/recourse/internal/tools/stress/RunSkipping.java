package dev.recourse.internal.tools.stress;

import dev.recourse.internal.rules.loading.DeclaredProperties;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.result.StressSummary.Contradiction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which declared properties a job uses to skip runs, and checks them on a sample. */
final class RunSkipping {
  /** A job checks about this many skipped runs of each sort. */
  private static final int SAMPLE = 200;

  /** With fewer scenarios, finding bands and bounds takes more runs than it saves. */
  private static final int MANY_SCENARIOS = 10;

  private final StressRunner runner;
  private final StressLossIndex stress;
  private final int cover;
  private final boolean apart;
  private final @Nullable OwnAssetCoverPredictor bands;
  final @Nullable ShortfallPredictor shortfalls;
  private final int mostOtherDefaulters;
  private final int sample;
  private final int scenariosPerSample;
  private final long setsPerSample;
  final boolean bounded;

  /** {@code scenarios} counts the whole table, so that a job split into parts skips the same. */
  RunSkipping(StressRunner runner, int cover, List<String> properties, int scenarios) {
    this.runner = runner;
    this.stress = runner.stress();
    this.cover = cover;
    this.apart = cover > 1 && properties.contains(DeclaredProperties.APART);
    boolean inOrder = properties.contains(DeclaredProperties.IN_ORDER) && (apart || cover == 1);
    this.bands = inOrder && scenarios >= MANY_SCENARIOS ? new OwnAssetCoverPredictor(runner) : null;
    this.bounded =
        apart && properties.contains(DeclaredProperties.FURTHER) && scenarios >= MANY_SCENARIOS;
    this.mostOtherDefaulters =
        (cover - 1) * stress.groups.stream().mapToInt(group -> group.length).max().orElse(0);
    // Two rulebooks can agree at both ends of a band and still differ inside it, so a job that
    // compares them predicts no shortfalls.
    boolean asOne = properties.contains(DeclaredProperties.AS_ONE) && runner.earlier() == null;
    this.shortfalls =
        asOne && bounded && inOrder ? new ShortfallPredictor(runner, mostOtherDefaulters) : null;
    this.sample = (SAMPLE + scenarios - 1) / scenarios;
    this.scenariosPerSample = Math.max(1, scenarios / SAMPLE);
    BigInteger sets = DefaulterSets.count(stress.groups.size(), cover);
    this.setsPerSample = Math.max(1, DefaulterSets.capped(sets.divide(BigInteger.valueOf(SAMPLE))));
  }

  /** The declared properties that this job uses. */
  List<String> reliedOn() {
    return Stream.of(
            apart ? DeclaredProperties.APART : "",
            bands != null ? DeclaredProperties.IN_ORDER : "",
            bounded ? DeclaredProperties.FURTHER : "",
            shortfalls != null ? DeclaredProperties.AS_ONE : "")
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Finds each group's solo default, and calls {@code ranAlone} for each that took a run. */
  InferredRuns inferred(List<List<LossOrRecovery>> byGroup, Runnable ranAlone) {
    @Nullable SoloDefaultOutcome[] alone = new SoloDefaultOutcome[byGroup.size()];
    @Nullable BitSet[] citations = new BitSet[alone.length];
    for (int group = 0; group < alone.length; group++) {
      List<LossOrRecovery> losses = byGroup.get(group);
      SoloDefaultOutcome covered = bands == null ? null : bands.covering(losses);
      if (covered != null) {
        alone[group] = covered;
        citations[group] = covered.citations();
        continue;
      }
      ShortfallPredictor predictor = losses.size() == 1 ? shortfalls : null;
      Cited cited = predictor == null ? null : predictor.together(losses);
      if (predictor != null && cited != null) {
        alone[group] = predictor.alone(losses.get(0));
        citations[group] = cited.citations();
      } else if (apart) {
        StressRunOutcome run = runner.attempt(losses);
        alone[group] = alone(group, run);
        // If all who paid at a level could be the other defaulters, a joint default may miss it.
        citations[group] =
            run == null || run.fewestPayers() <= mostOtherDefaulters ? null : run.citations;
        ranAlone.run();
      }
    }
    // One loss that names a segment may change how every other reaches the shared resources.
    if (byGroup.stream().anyMatch(RunSkipping::namesASegment)) {
      for (int group = 0; group < alone.length; group++) {
        SoloDefaultOutcome run = alone[group];
        if (run != null && !run.isCovered() && !namesASegment(byGroup.get(group))) {
          alone[group] = null;
        }
      }
    }
    return new InferredRuns(alone, citations, cover);
  }

  private static boolean namesASegment(List<LossOrRecovery> losses) {
    for (LossOrRecovery loss : losses) {
      if (!loss.segment().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable SoloDefaultOutcome alone(int group, @Nullable StressRunOutcome run) {
    return SoloDefaultOutcome.of(run, stress.members(new int[] {group}), runner);
  }

  /** Makes a sample of the inferred runs, and returns the first that turns out otherwise. */
  @Nullable Contradiction test(
      int scenario, List<List<LossOrRecovery>> byGroup, InferredRuns inferred, StressTally tally) {
    String name = stress.scenarios.get(scenario);
    boolean chosen = new SplittableRandom(name.hashCode()).nextInt(scenariosPerSample) == 0;
    for (int[] set : inferred.sample(chosen ? sample : 0, name.hashCode())) {
      StressRunOutcome found = runner.make(scenario, set, StressRunner.losses(set, byGroup));
      tally.addSampled(found);
      String difference = difference(inferred.of(set), found, stress.members(set));
      if (!difference.isEmpty()) {
        return runner.contradiction(
            brokenProperty(set, byGroup, inferred), scenario, set, difference);
      }
    }
    return null;
  }

  /**
   * Whether {@link DominatedRunSkipper} is to check some of the runs that it skips for this set.
   */
  boolean samples(int[] set) {
    return new SplittableRandom(Arrays.hashCode(set)).nextLong(setsPerSample) == 0;
  }

  /** If a solo default differs from its band, the order is to blame; otherwise the sum is. */
  private String brokenProperty(
      int[] set, List<List<LossOrRecovery>> byGroup, InferredRuns inferred) {
    for (int group : set) {
      SoloDefaultOutcome expected = inferred.of(new int[] {group});
      SoloDefaultOutcome found = alone(group, runner.attempt(byGroup.get(group)));
      if (found == null
          || found.isCovered() != expected.isCovered()
          || !found.citations().equals(expected.citations())) {
        return expected.isCovered() ? DeclaredProperties.IN_ORDER : DeclaredProperties.AS_ONE;
      }
    }
    return DeclaredProperties.APART;
  }

  private String difference(SoloDefaultOutcome expected, StressRunOutcome found, BitSet members) {
    long[] nets = expected.nets();
    for (int party = 0; party < found.nets.length; party++) {
      long net = nets == null ? 0 : nets[party];
      if (found.defaulters.get(party) && !members.get(party)) {
        return stress.book.axis().id(party) + " defaults too";
      }
      if (found.nets[party] != net && !members.get(party)) {
        return runner.pays(party, found) + ", not " + runner.shown(net);
      }
    }
    return runner.difference(found, expected.citations());
  }
}
