package dev.recourse.internal.session;

import dev.recourse.facts.Fact;
import dev.recourse.internal.ledger.Fired;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;

/** Watches a run as it goes. Every method does nothing unless it is overridden. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** Asked before each step. */
  default boolean isCancelled() {
    return false;
  }

  /** A fact is about to be offered to its step's rules. */
  default void presented(RunState run, Subject subject, Fact fact) {}

  /** A subject had nothing left when its turn came at a step. */
  default void skipped(RunState run, Subject subject, String step) {}

  /** The run is over, whether it finished or failed. */
  default void ended(RunState run) {}

  /** A firing's step has been settled. */
  default void fired(RunState run, Fired firing) {}
}
