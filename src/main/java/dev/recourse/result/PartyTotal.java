package dev.recourse.result;

import dev.recourse.money.Money;

/**
 * What one party bore in all.
 *
 * @param left what remains of its resources
 */
public record PartyTotal(
    String party, String name, boolean defaulter, Money borne, Money repaid, Money left) {

  /** What it bore, less what it had back. */
  public Money net() {
    return borne.minus(repaid);
  }
}
