package dev.recourse.internal.stress;

import dev.recourse.internal.book.Pots;
import dev.recourse.internal.ledger.Posting;
import dev.recourse.internal.ledger.RunState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
