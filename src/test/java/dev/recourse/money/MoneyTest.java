package dev.recourse.money;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Currency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
  private static final Currency USD = Currency.getInstance("USD");

  @ParameterizedTest
  @CsvSource({"USD, 1234.5, 1234.50", "JPY, 1200, 1200", "KWD, 0.001, 0.001"})
  void showsTheCurrencysDecimals(String currency, BigDecimal amount, String shown) {
    assertEquals(shown, Money.of(amount, Currency.getInstance(currency)).toString());
  }

  @Test
  void neverRounds() {
    assertThrows(ArithmeticException.class, () -> Money.of(new BigDecimal("0.001"), USD));
  }

  @Test
  void neverWraps() {
    assertThrows(
        ArithmeticException.class, () -> new Money(Long.MAX_VALUE, USD).plus(new Money(1, USD)));
    assertThrows(
        ArithmeticException.class, () -> new Money(Long.MIN_VALUE, USD).minus(new Money(1, USD)));
  }

  @Test
  void neverMixesCurrencies() {
    assertThrows(
        IllegalArgumentException.class,
        () -> new Money(1, USD).plus(new Money(1, Currency.getInstance("EUR"))));
  }

  @Test
  void addsSubtractsAndCompares() {
    assertEquals(
        new Money(4, USD), new Money(3, USD).plus(new Money(2, USD)).minus(new Money(1, USD)));
    assertTrue(new Money(3, USD).compareTo(new Money(2, USD)) > 0);
    assertTrue(new Money(0, USD).isZero());
    assertFalse(new Money(1, USD).isZero());
  }
}
