package dev.recourse.result;

import dev.recourse.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * One level of recourse: a rule that draws money, in one service.
 *
 * @param service empty where the level met several at once
 * @param available the most that the level could have given; null if nothing caps it
 * @param firing the first firing at this level
 */
public record Level(
    String rule,
    String clause,
    String basis,
    String service,
    @Nullable Money available,
    Money drawn,
    int firing) {

  /** Whether the level had something and gave all of it. */
  public boolean isExhausted() {
    return !drawn.isZero() && drawn.equals(available);
  }
}
