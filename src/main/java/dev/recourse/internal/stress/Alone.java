package dev.recourse.internal.stress;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A group's default by itself, in which no other member pays and nothing goes uncovered.
 *
 * @param pots the resources that it draws on
 * @param nets what each party bears; null if the group's own assets meet its losses
 */
@SuppressWarnings("ArrayRecordComponent") // Only covered ones, which have no array, are compared.
record Alone(BitSet levels, BitSet citations, BitSet pots, long @Nullable [] nets) {

  /** Null if the run is of any other sort, or failed. */
  static @Nullable Alone of(@Nullable Outcome run, BitSet members, StressBook stress) {
    if (run == null || run.uncovered != 0 || !run.defaulters.equals(members)) {
      return null;
    }
    BitSet pots = new BitSet();
    boolean covered = true;
    for (Outcome.Move move : run.moves()) {
      if (!stress.isOwn(move.pot(), members)) {
        if (!stress.isOutside(move.pot())) {
          return null;
        }
        covered = false;
      }
      pots.set(move.pot());
    }
    return new Alone(run.levels, run.citations, pots, covered ? null : run.nets);
  }

  boolean isCovered() {
    return nets == null;
  }

  /** This beside a covered one. */
  Alone plus(Alone covered) {
    return new Alone(
        union(levels, covered.levels),
        union(citations, covered.citations),
        union(pots, covered.pots),
        nets);
  }

  private static BitSet union(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.or(other);
    return both;
  }
}
