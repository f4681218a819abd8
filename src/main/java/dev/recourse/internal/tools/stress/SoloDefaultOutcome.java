package dev.recourse.internal.tools.stress;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.engine.ledger.Posting;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one group's default alone, where no other member pays and nothing is uncovered.
 *
 * @param resources the resources that it draws on
 * @param nets what each party bears; null if the group's own assets cover its losses
 */
@SuppressWarnings("ArrayRecordComponent") // They are compared by isSameAs.
record SoloDefaultOutcome(
    BitSet levels, BitSet citations, BitSet resources, long @Nullable [] nets) {

  /**
   * Null if the run failed, left a loss uncovered, involved any other member, or came out otherwise
   * under the first of two rulebooks.
   */
  static @Nullable SoloDefaultOutcome of(
      @Nullable StressRunOutcome run, BitSet members, StressRunner runner) {
    SoloDefaultOutcome own = of(run, members, runner.stress());
    StressRunner earlier = runner.earlier();
    if (run == null || own == null || earlier == null) {
      return own;
    }
    SoloDefaultOutcome before = of(run.earlier, members, earlier.stress());
    if (before == null || run.differs() || before.isCovered() != own.isCovered()) {
      return null;
    }
    // Each rulebook numbers the resources in its own way, so the first's come after the second's.
    int offset = runner.stress().book.resources().size();
    before.resources.stream().forEach(resource -> own.resources.set(offset + resource));
    return own;
  }

  private static @Nullable SoloDefaultOutcome of(
      @Nullable StressRunOutcome run, BitSet members, StressLossIndex stress) {
    if (run == null || run.uncovered != 0 || !run.defaulters.equals(members)) {
      return null;
    }
    BitSet resources = new BitSet();
    boolean covered = true;
    for (Posting posting : run.postings) {
      boolean own = stress.drawsOnOwn(posting, members);
      if (!own && !stress.drawsOnUnshared(posting)) {
        return null;
      }
      covered &= own;
      resources.set(posting.resource());
    }
    return new SoloDefaultOutcome(run.levels, run.citations, resources, covered ? null : run.nets);
  }

  boolean isCovered() {
    return nets == null;
  }

  boolean isSameAs(SoloDefaultOutcome other) {
    return citations.equals(other.citations)
        && resources.equals(other.resources)
        && Arrays.equals(nets, other.nets);
  }

  /** The outcome of a larger loss, whose extra amount this one party bears. */
  SoloDefaultOutcome withMore(int bearer, long amount) {
    long[] more = requireNonNull(nets).clone();
    more[bearer] += amount;
    return new SoloDefaultOutcome(levels, citations, resources, more);
  }

  /** The outcome if a covered default happens in the same run as this one. */
  SoloDefaultOutcome plus(SoloDefaultOutcome covered) {
    return new SoloDefaultOutcome(
        union(levels, covered.levels),
        union(citations, covered.citations),
        union(resources, covered.resources),
        nets);
  }

  private static BitSet union(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.or(other);
    return both;
  }
}
