package dev.recourse.fault;

import java.util.List;

/** A rulebook is faulty: it does not load, or one of its rules failed during a run. */
public final class RulebookException extends RecourseException {
  private static final long serialVersionUID = 1L;

  /**
   * Refuses a rulebook.
   *
   * @param faults all that is wrong
   */
  public RulebookException(List<Fault> faults) {
    super(faults);
  }
}
