package dev.recourse.fault;

import java.io.Serializable;

/**
 * One thing that is wrong with a scenario or a rulebook. Immutable.
 *
 * @param place where it stands
 * @param message the cause and the fix, in plain words
 * @param excerpt the line itself, or empty
 */
public record Fault(Place place, String message, String excerpt) implements Serializable {

  /**
   * A fault that quotes no line.
   *
   * @param place where it stands
   * @param message the cause and the fix
   * @return the fault
   */
  public static Fault of(Place place, String message) {
    return new Fault(place, message, "");
  }

  @Override
  public String toString() {
    return place + ": " + message;
  }
}
