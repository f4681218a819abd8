package dev.recourse.result;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How two rulebooks differ: in their text, or in what they make of some scenarios.
 *
 * @param changes what differs in the text; none where scenarios were compared
 */
public record Difference(
    Source first, Source second, List<Change> changes, List<Outcome> outcomes) {

  /** Copies the lists. */
  public Difference {
    changes = List.copyOf(changes);
    outcomes = List.copyOf(outcomes);
  }

  /** Whether no rule, declaration or amount differs. */
  public boolean isEmpty() {
    return changes.isEmpty() && outcomes.stream().allMatch(outcome -> outcome.amounts().isEmpty());
  }

  /**
   * One thing that was added, removed or changed.
   *
   * @param kind {@code order}, {@code parameter}, {@code rule}, {@code function} or {@code
   *     declaration}
   * @param before its lines in the first rulebook; none if it was added
   * @param after its lines in the second; none if it was removed
   */
  public record Change(String kind, String name, List<String> before, List<String> after) {

    /** Copies the lists. */
    public Change {
      before = List.copyOf(before);
      after = List.copyOf(after);
    }
  }

  /**
   * One scenario under both rulebooks.
   *
   * @param partingInFirst the first firing that moves or reports money otherwise, or null
   * @param partingInSecond its counterpart, or null if that run had no more
   */
  public record Outcome(
      String scenario,
      Currency currency,
      List<Shift> amounts,
      @Nullable Firing partingInFirst,
      @Nullable Firing partingInSecond) {

    /** Copies the list. */
    public Outcome {
      amounts = List.copyOf(amounts);
    }
  }

  /**
   * One amount that differs.
   *
   * @param what {@code net}, {@code uncovered}, {@code retained}, or a report's row
   * @param party empty if the amount is no party's
   */
  public record Shift(String what, String party, BigDecimal before, BigDecimal after) {}
}
