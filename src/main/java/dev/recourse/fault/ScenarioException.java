package dev.recourse.fault;

import java.util.List;

/** Input was refused: a scenario, one of its tables or an audit record. */
public final class ScenarioException extends RecourseException {
  private static final long serialVersionUID = 1L;

  /**
   * Refuses for several reasons.
   *
   * @param faults all that is wrong
   */
  public ScenarioException(List<Fault> faults) {
    super(faults);
  }

  /**
   * Refuses for one reason.
   *
   * @param place where the fault stands
   * @param message its cause and fix
   */
  public ScenarioException(Place place, String message) {
    this(List.of(Fault.of(place, message)));
  }
}
