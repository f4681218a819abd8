package dev.recourse.internal.ledger;

import java.util.List;

/**
 * Steps that a rule listed for some subjects.
 *
 * @param together whether each step takes all the subjects at once, or each subject all the steps
 * @param evenIfMet whether subjects with nothing left go through the steps too
 * @param noteName with {@code values}, the note that takes each value in turn; else empty
 */
public record Plan(
    List<? extends Subject> subjects,
    List<String> steps,
    boolean together,
    boolean evenIfMet,
    String noteName,
    List<?> values) {

  /** Whether the subjects of both go through their steps as one. */
  public boolean joins(Plan other) {
    return together
        && other.together
        && evenIfMet == other.evenIfMet
        && steps.equals(other.steps)
        && noteName.equals(other.noteName)
        && values.equals(other.values);
  }
}
