package dev.recourse.internal.ledger;

import dev.recourse.internal.book.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Notes what rules look at, so that an amount can be followed to its rows. Only a trace uses it.
 */
final class Watch {
  private final RunState run;
  private int muted;

  /** What the conditions of the fact in hand have looked at. */
  List<Fired.Look> tested = new ArrayList<>();

  Watch(RunState run) {
    this.run = run;
  }

  void look(String what, Object from, @Nullable Object value) {
    if (muted == 0) {
      Fired firing = run.firingIfAny();
      Fired.Look look = new Fired.Look(what, from, value);
      if (firing == null) {
        tested.add(look);
      } else {
        firing.add(look);
      }
    }
  }

  /** Does a word's inner working, which is no look of the rule's. */
  <T> T unseen(Supplier<T> work) {
    muted++;
    try {
      return work.get();
    } finally {
      muted--;
    }
  }

  /**
   * All of a fact's conditions are tested before any rule fires, so a rule's text shows which were
   * its own.
   */
  void begin(Fired firing) {
    for (Fired.Look look : tested) {
      if (look.from() instanceof Rows rows
          && (firing.rule.quotes(look.what()) || firing.rule.quotes(rows.data().name()))) {
        firing.add(look);
      }
    }
  }
}
