package dev.recourse.internal.stress;

import dev.recourse.internal.book.Event;
import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.rulebook.Properties;
import dev.recourse.internal.text.Words;
import dev.recourse.result.StressSummary.Contradiction;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a rulebook's properties tell of each scenario's runs, and tests it on a sample. */
final class Shortcut {
  /** A job samples about so many runs of each sort, and at least one in every scenario. */
  private static final int SAMPLE = 1_000;

  /** With fewer scenarios, it takes more runs to find an account's rungs than they save. */
  private static final int SCENARIOS_FOR_LADDERS = 10;

  private final Runs runs;
  private final StressBook stress;
  private final int cover;
  private final boolean apart;
  private final @Nullable Ladders ladders;
  private final int sample;

  /** The count is of the whole table's scenarios, so that no split changes what is run. */
  Shortcut(Runs runs, int cover, List<String> properties, int scenarios) {
    this.runs = runs;
    this.stress = runs.stress;
    this.cover = cover;
    this.apart = cover > 1 && properties.contains(Properties.APART);
    boolean inOrder = properties.contains(Properties.IN_ORDER) && (apart || cover == 1);
    this.ladders = inOrder && scenarios >= SCENARIOS_FOR_LADDERS ? new Ladders(runs) : null;
    this.sample = (SAMPLE + scenarios - 1) / scenarios;
  }

  /** The declared properties from which it can skip runs. */
  List<String> reliedOn() {
    return Properties.ALL.stream()
        .filter(name -> name.equals(Properties.APART) ? apart : ladders != null)
        .toList();
  }

  /** Tells the listener of each group that had to be run by itself. */
  Known known(List<List<Event>> byGroup, Runnable ranAlone) {
    @Nullable Alone[] alone = new Alone[byGroup.size()];
    for (int group = 0; group < alone.length; group++) {
      alone[group] = ladders == null ? null : ladders.covering(byGroup.get(group));
      if (alone[group] == null && apart) {
        alone[group] = alone(group, byGroup);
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
    return new Known(alone, cover);
  }

  private static boolean namesASegment(List<Event> losses) {
    for (Event loss : losses) {
      if (!loss.segment().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Alone alone(int group, List<List<Event>> byGroup) {
    return Alone.of(runs.attempt(byGroup.get(group)), stress.members(new int[] {group}), stress);
  }

  /** Makes a sample of the known runs, and returns the first that turns out otherwise. */
  @Nullable Contradiction test(
      int scenario, List<List<Event>> byGroup, Known known, StressTally tally) {
    String name = stress.scenarios.get(scenario);
    for (int[] set : known.sample(sample, name.hashCode())) {
      Outcome found = runs.make(scenario, set, byGroup);
      tally.addSampled(found);
      String difference = difference(known.of(set), found, stress.members(set));
      if (!difference.isEmpty()) {
        return new Contradiction(blame(set, byGroup, known), name, stress.ids(set), difference);
      }
    }
    return null;
  }

  private String blame(int[] set, List<List<Event>> byGroup, Known known) {
    for (int group : set) {
      Alone expected = known.of(new int[] {group});
      Alone found = alone(group, byGroup);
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
    if (found.uncovered != 0) {
      return Words.grouped(scale.money(found.uncovered)) + " goes uncovered";
    }
    BitSet differing = (BitSet) found.citations.clone();
    differing.xor(expected.citations());
    return differing.stream()
        .mapToObj(
            number ->
                "the rule "
                    + Words.quote(runs.citations.get(number).key().rule())
                    + (found.citations.get(number) ? " draws under " : " draws nothing under ")
                    + runs.citations.get(number).clause())
        .sorted()
        .findFirst()
        .orElse("");
  }
}
