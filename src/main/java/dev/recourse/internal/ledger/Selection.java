package dev.recourse.internal.ledger;

import java.util.BitSet;
import java.util.Map;

/**
 * Some of a book's resources, and whether what is impaired is left out of them.
 *
 * @param most for a resource of which only a part is selected, that part
 */
public record Selection(BitSet pots, boolean lessImpaired, Map<Integer, Long> most) {
  public Selection(BitSet pots, boolean lessImpaired) {
    this(pots, lessImpaired, Map.of());
  }

  boolean isSpent(Ledger ledger) {
    int pot = pots.nextSetBit(0);
    while (pot >= 0 && available(ledger, pot) == 0) {
      pot = pots.nextSetBit(pot + 1);
    }
    return pot < 0;
  }

  /** What one of its resources has for it now. */
  long available(Ledger ledger, int pot) {
    long left = ledger.available(pot, lessImpaired);
    return most.isEmpty() ? left : Math.min(left, most.getOrDefault(pot, left));
  }
}
