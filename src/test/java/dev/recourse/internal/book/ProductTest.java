package dev.recourse.internal.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.recourse.internal.exact.Fraction;
import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.ledger.Product;
import dev.recourse.internal.ledger.Vector;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProductTest {
  private static final Axis ONE = new Axis(Scale.of(Currency.getInstance("USD")), List.of("A"));

  @Test
  void theShortWayAgreesWithFractionsAtEverySize() {
    Random random = new Random(1);
    int shortWays = 0;
    for (int round = 0; round < 20_000; round++) {
      long[] figures = new long[5];
      for (int at = 0; at < figures.length; at++) {
        figures[at] = (random.nextLong() >>> (1 + random.nextInt(63))) - random.nextInt(2);
      }
      Fraction factor =
          random.nextBoolean() || figures[4] == 0
              ? Fraction.ONE
              : Fraction.of(figures[3]).over(Fraction.of(figures[4]));
      Fraction expected = Fraction.of(figures[0]).times(factor);
      Product product = Product.of(column(figures[0])).times(factor);
      for (int more = random.nextInt(4); more > 0; more--) {
        long figure = figures[1 + random.nextInt(2)];
        if (random.nextBoolean()) {
          product = product.times(Product.of(column(figure)));
          expected = expected.times(Fraction.of(figure));
        } else {
          product = product.over(column(figure));
          expected = figure == 0 ? Fraction.ZERO : expected.over(Fraction.of(figure));
        }
      }
      assertEquals(expected, product.exact().get(0));
      assertEquals(expected.signum() == 0, product.isZero());
      Vector rounded = product.roundedDown();
      if (rounded != null) {
        assertEquals(expected.rounded(RoundingMode.FLOOR), rounded.get(0));
        shortWays++;
      }
    }
    assertTrue(shortWays > 5_000, "only " + shortWays);
  }

  private static Vector column(long figure) {
    return Vector.of(ONE, new long[] {figure});
  }
}
