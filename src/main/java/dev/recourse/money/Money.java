package dev.recourse.money;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Currency;

/**
 * An exact amount of one currency. Immutable and thread-safe; it never rounds and never wraps.
 *
 * @param minorUnits the amount in cents, pence or whatever the currency's smallest unit is
 * @param currency the currency
 */
public record Money(long minorUnits, Currency currency) implements Comparable<Money>, Serializable {

  /**
   * An amount given in major units.
   *
   * @param amount the amount
   * @param currency the currency
   * @return the money
   * @throws ArithmeticException if the amount has more decimals than the currency, or is too large
   */
  public static Money of(BigDecimal amount, Currency currency) {
    return new Money(
        amount.movePointRight(currency.getDefaultFractionDigits()).longValueExact(), currency);
  }

  /**
   * The amount in major units.
   *
   * @return the amount, with exactly the currency's decimals
   */
  public BigDecimal amount() {
    return BigDecimal.valueOf(minorUnits, currency.getDefaultFractionDigits());
  }

  /**
   * Adds.
   *
   * @param other an amount of the same currency
   * @return the sum
   */
  public Money plus(Money other) {
    return new Money(Math.addExact(minorUnits, unitsOf(other)), currency);
  }

  /**
   * Subtracts.
   *
   * @param other an amount of the same currency
   * @return the difference
   */
  public Money minus(Money other) {
    return new Money(Math.subtractExact(minorUnits, unitsOf(other)), currency);
  }

  /**
   * Tests for zero.
   *
   * @return whether the amount is zero
   */
  public boolean isZero() {
    return minorUnits == 0;
  }

  @Override
  public int compareTo(Money other) {
    return Long.compare(minorUnits, unitsOf(other));
  }

  /** The amount as a plain decimal, such as {@code 1234.50}, whatever the locale. */
  @Override
  public String toString() {
    return amount().toPlainString();
  }

  private long unitsOf(Money other) {
    if (!currency.equals(other.currency)) {
      throw new IllegalArgumentException("cannot mix " + currency + " and " + other.currency);
    }
    return other.minorUnits;
  }
}
