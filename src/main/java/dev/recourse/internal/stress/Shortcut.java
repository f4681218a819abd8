package dev.recourse.internal.stress;

import dev.recourse.internal.book.Event;
import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.rulebook.Properties;
import dev.recourse.internal.text.Words;
import dev.recourse.result.StressSummary.Contradiction;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Finds what a rulebook's properties tell of each scenario's runs, and tests it on a sample. */
final class Shortcut {
  /** A job samples about so many runs of each sort. */
  private static final int SAMPLE = 400;

  /** With fewer scenarios, it takes more runs to find rungs and bounds than they save. */
  private static final int MANY_SCENARIOS = 10;

  private final Runs runs;
  private final StressBook stress;
  private final int cover;
  private final boolean apart;
  private final @Nullable Ladders ladders;
  private final int mostOthers;
  private final int sample;
  private final int scenariosToASample;
  private final long setsToASample;
  final boolean bounded;

  /** The count is of the whole table's scenarios, so that no split changes what is run. */
  Shortcut(Runs runs, int cover, List<String> properties, int scenarios) {
    this.runs = runs;
    this.stress = runs.stress;
    this.cover = cover;
    this.apart = cover > 1 && properties.contains(Properties.APART);
    boolean inOrder = properties.contains(Properties.IN_ORDER) && (apart || cover == 1);
    this.ladders = inOrder && scenarios >= MANY_SCENARIOS ? new Ladders(runs) : null;
    this.bounded = apart && properties.contains(Properties.FURTHER) && scenarios >= MANY_SCENARIOS;
    this.mostOthers =
        (cover - 1) * stress.groups.stream().mapToInt(group -> group.length).max().orElse(0);
    this.sample = (SAMPLE + scenarios - 1) / scenarios;
    this.scenariosToASample = Math.max(1, scenarios / SAMPLE);
    this.setsToASample =
        Sets.count(stress.groups.size(), cover)
            .divide(BigInteger.valueOf(SAMPLE))
            .max(BigInteger.ONE)
            .min(BigInteger.valueOf(Long.MAX_VALUE))
            .longValue();
  }

  /** The declared properties from which it can skip runs. */
  List<String> reliedOn() {
    return Properties.ALL.stream()
        .filter(
            name ->
                switch (name) {
                  case Properties.APART -> apart;
                  case Properties.IN_ORDER -> ladders != null;
                  default -> bounded;
                })
        .toList();
  }

  /** Tells the listener of each group that had to be run by itself. */
  Known known(List<List<Event>> byGroup, Runnable ranAlone) {
    @Nullable Alone[] alone = new Alone[byGroup.size()];
    @Nullable BitSet[] citations = new BitSet[alone.length];
    for (int group = 0; group < alone.length; group++) {
      alone[group] = ladders == null ? null : ladders.covering(byGroup.get(group));
      Alone covered = alone[group];
      if (covered != null) {
        citations[group] = covered.citations();
      } else if (apart) {
        Outcome run = runs.attempt(byGroup.get(group));
        alone[group] = alone(group, run);
        // A level says nothing of other runs if all who paid at it could default too.
        citations[group] = run == null || run.fewestPayers() <= mostOthers ? null : run.citations;
        ranAlone.run();
      }
    }
    // One loss that names a segment may change how every other reaches the shared resources.
    if (byGroup.stream().anyMatch(Shortcut::namesASegment)) {
      for (int group = 0; group < alone.length; group++) {
        Alone run = alone[group];
        if (run != null && !run.isCovered() && !namesASegment(byGroup.get(group))) {
          alone[group] = null;
        }
      }
    }
    return new Known(alone, citations, cover);
  }

  private static boolean namesASegment(List<Event> losses) {
    for (Event loss : losses) {
      if (!loss.segment().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Alone alone(int group, @Nullable Outcome run) {
    return Alone.of(run, stress.members(new int[] {group}), stress);
  }

  /** Makes a sample of the known runs, and returns the first that turns out otherwise. */
  @Nullable Contradiction test(
      int scenario, List<List<Event>> byGroup, Known known, StressTally tally) {
    String name = stress.scenarios.get(scenario);
    boolean chosen = new SplittableRandom(name.hashCode()).nextInt(scenariosToASample) == 0;
    for (int[] set : known.sample(chosen ? sample : 0, name.hashCode())) {
      Outcome found = runs.make(scenario, set, Runs.losses(set, byGroup));
      tally.addSampled(found);
      String difference = difference(known.of(set), found, stress.members(set));
      if (!difference.isEmpty()) {
        return new Contradiction(blame(set, byGroup, known), name, stress.ids(set), difference);
      }
    }
    return null;
  }

  /** Whether a run is made in each group of this set's runs that bounds let it skip. */
  boolean samples(int[] set) {
    return new SplittableRandom(Arrays.hashCode(set)).nextLong(setsToASample) == 0;
  }

  private String blame(int[] set, List<List<Event>> byGroup, Known known) {
    for (int group : set) {
      Alone expected = known.of(new int[] {group});
      Alone found = alone(group, runs.attempt(byGroup.get(group)));
      if (found == null
          || found.isCovered() != expected.isCovered()
          || !found.citations().equals(expected.citations())) {
        return Properties.IN_ORDER;
      }
    }
    return Properties.APART;
  }

  private String difference(Alone expected, Outcome found, BitSet members) {
    Scale scale = stress.book.scale();
    long[] nets = expected.nets();
    for (int party = 0; party < found.nets.length; party++) {
      String id = stress.book.axis().id(party);
      long net = nets == null ? 0 : nets[party];
      if (found.defaulters.get(party) && !members.get(party)) {
        return id + " defaults too";
      }
      if (found.nets[party] != net && !members.get(party)) {
        return id
            + " pays "
            + Words.grouped(scale.money(found.nets[party]))
            + ", not "
            + Words.grouped(scale.money(net));
      }
    }
    return runs.difference(found, expected.citations());
  }
}
