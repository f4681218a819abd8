package dev.recourse.facts;

import dev.recourse.internal.ledger.Plan;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.ledger.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Things that can be sent through steps: a fact, some losses, members, services or rows. */
public abstract class Group {
  final RunState run;

  Group(RunState run) {
    this.run = run;
  }

  abstract List<? extends Subject> subjects();

  boolean evenIfMetWanted() {
    return false;
  }

  static Group of(RunState run, List<? extends Subject> subjects) {
    return new Listed(run, subjects);
  }

  /** Each step takes all of them together, and is settled before the next. */
  public void inOrder(String... steps) {
    plan(steps, true, "", List.of());
  }

  /** Each of them goes through all the steps before the next one starts. */
  public void inTurn(String... steps) {
    plan(steps, false, "", List.of());
  }

  /** As {@link #inOrder}, once for each value, which each of them carries as a note. */
  public void forEach(String note, List<?> values, String... steps) {
    List<Object> unwrapped = new ArrayList<>(values.size());
    values.forEach(value -> unwrapped.add(Noted.unwrap(value)));
    plan(steps, true, note, unwrapped);
  }

  private void plan(String[] steps, boolean together, String note, List<?> values) {
    run.firing()
        .add(new Plan(subjects(), Arrays.asList(steps), together, evenIfMetWanted(), note, values));
  }

  private static final class Listed extends Group {
    private final List<? extends Subject> subjects;

    Listed(RunState run, List<? extends Subject> subjects) {
      super(run);
      this.subjects = subjects;
    }

    @Override
    List<? extends Subject> subjects() {
      return subjects;
    }
  }
}
