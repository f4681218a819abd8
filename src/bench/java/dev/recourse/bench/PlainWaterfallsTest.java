package dev.recourse.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The yardstick must do the same sums as the rules, or its time means nothing. */
class PlainWaterfallsTest {
  @ParameterizedTest
  @ValueSource(ints = {-100, -70, -20, 10, 45, 90})
  void plainJavaGivesWhatTheRulesGive(int percent) {
    Market market = new Market(40, percent);
    long loss = market.lossBeyondTheFund(percent);
    assertArrayEquals(
        PlainWaterfalls.iceClearEurope(market, loss),
        Prepared.of(Market.ICE, market.ice(loss)).nets());
    assertArrayEquals(
        PlainWaterfalls.lchRates(market, loss / 2, loss / 2),
        Prepared.of(Market.LCH, market.lch(loss / 2, loss / 2)).nets());
  }
}
