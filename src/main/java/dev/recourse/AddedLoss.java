package dev.recourse;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** One row of losses, to be run on a {@link PreparedBook}. Immutable and thread-safe. */
public final class AddedLoss {
  final Map<String, Object> cells;
  final BigDecimal amount;

  private AddedLoss(Map<String, Object> cells, BigDecimal amount) {
    this.cells = cells;
    this.amount = requireNonNull(amount, "amount");
  }

  /** A loss on a member's house account. The member or service may be empty where it has none. */
  public static AddedLoss of(String member, String service, BigDecimal amount) {
    return new AddedLoss(Map.of("member", member, "service", service), amount);
  }

  /**
   * A copy with another cell filled in, such as its account, kind or date.
   *
   * @param value of a type that {@link Scenario.Builder#row} takes
   * @throws IllegalArgumentException for the amount, which {@link #of} takes
   */
  public AddedLoss with(String column, Object value) {
    if (column.equals("amount")) {
      throw new IllegalArgumentException("give the amount to AddedLoss.of");
    }
    Map<String, Object> more = new HashMap<>(cells);
    more.put(column, value);
    return new AddedLoss(Map.copyOf(more), amount);
  }
}
