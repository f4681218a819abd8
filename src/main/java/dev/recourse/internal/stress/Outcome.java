package dev.recourse.internal.stress;

import dev.recourse.internal.book.Pots;
import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.Posting;
import dev.recourse.internal.ledger.RunState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a stress job reads of one run. */
final class Outcome {
  final long[] nets;
  final long uncovered;
  final BitSet defaulters;
  final Set<String> warnings;
  final BitSet levels = new BitSet();
  final BitSet citations = new BitSet();

  private final RunState run;

  Outcome(RunState run, Citations numbers) {
    this.run = run;
    nets = run.totals().checkedNets();
    uncovered = run.totals().uncovered();
    defaulters = run.defaulters();
    warnings = run.warnings();
    Pots pots = run.book().pots();
    Posting.Batch batch = null;
    String service = null;
    for (Posting posting : run.ledger().postings()) {
      if (posting.batch().draw()) {
        String from =
            posting.pot() < 0 ? posting.loss().service() : pots.get(posting.pot()).service();
        if (batch == null || posting.batch().firing() != batch.firing() || !from.equals(service)) {
          batch = posting.batch();
          service = from;
          Citations.Citation citation = numbers.of(batch.firing(), from);
          levels.set(citation.level());
          citations.set(citation.number());
        }
      }
    }
  }

  /**
   * Whether it can bound others. It cannot if it makes a call, whose caps are for each default, or
   * has a level that only one defaulter pays for another: a larger loss can leave either with no
   * room.
   */
  boolean isOrderly() {
    Set<Fired> forOneAnother = new HashSet<>();
    Set<Fired> bySurvivors = new HashSet<>();
    for (Posting posting : run.ledger().postings()) {
      if (posting.pot() < 0) {
        return false;
      }
      if (posting.holder() != posting.loss().member()) {
        (defaulters.get(posting.holder()) ? forOneAnother : bySurvivors)
            .add(posting.batch().firing());
      }
    }
    return uncovered == 0 && bySurvivors.containsAll(forOneAnother);
  }

  /** The fewest other members that any one rule drew on, of the rules that drew on some. */
  int fewestPayers() {
    Map<Fired, BitSet> payers = new HashMap<>();
    for (Posting posting : run.ledger().postings()) {
      if (!defaulters.get(posting.holder())
          && run.book().parties().members().get(posting.holder())) {
        payers
            .computeIfAbsent(posting.batch().firing(), firing -> new BitSet())
            .set(posting.holder());
      }
    }
    return payers.values().stream().mapToInt(BitSet::cardinality).min().orElse(Integer.MAX_VALUE);
  }

  /**
   * The most that each party can bear where losses are smaller than in this orderly run. Rounding
   * can cost a unit more at each step, but only whoever has something left of a kind that was
   * drawn.
   */
  long[] ceilings() {
    Pots pots = run.book().pots();
    BitSet sharing = new BitSet();
    BitSet alike = new BitSet();
    for (Posting posting : run.ledger().postings()) {
      if (pots.get(posting.pot()).owner() != posting.loss().member() && !alike.get(posting.pot())) {
        BitSet kind = (BitSet) pots.ofKind(posting.kind()).clone();
        kind.and(pots.inService(posting.loss().service()));
        alike.or(kind);
        alike.set(posting.pot());
      }
    }
    alike.stream()
        .filter(pot -> run.ledger().available(pot, true) > 0)
        .forEach(pot -> sharing.set(pots.get(pot).owner()));
    long[] ceilings = nets.clone();
    long slack = 2L * run.ledger().postings().size();
    sharing.stream().forEach(party -> ceilings[party] = Longs.addCapped(nets[party], slack));
    return ceilings;
  }

  /** One movement of money; its resource is -1 unless it is a draw on one. */
  record Move(int pot, long amount) {}

  /** In the order in which they were made. */
  List<Move> moves() {
    List<Move> moves = new ArrayList<>();
    for (Posting posting : run.ledger().postings()) {
      moves.add(new Move(posting.batch().draw() ? posting.pot() : -1, posting.amount()));
    }
    return moves;
  }
}
