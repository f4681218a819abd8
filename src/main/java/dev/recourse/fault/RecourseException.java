package dev.recourse.fault;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The parent of every refusal. It lists all the faults found, not just the first. */
public abstract class RecourseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An array, because a list need not be serializable. */
  private final Fault[] faults;

  RecourseException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(joining("\n")));
    this.faults = faults.toArray(Fault[]::new);
  }

  /**
   * The faults, as the command line prints them.
   *
   * @return at least one fault
   */
  public List<Fault> faults() {
    return List.of(faults);
  }
}
