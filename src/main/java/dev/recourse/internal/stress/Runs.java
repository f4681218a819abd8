package dev.recourse.internal.stress;

import dev.recourse.fault.Fault;
import dev.recourse.fault.RecourseException;
import dev.recourse.fault.RulebookException;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.session.Assumptions;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.session.Observer;
import dev.recourse.internal.text.Words;
import dev.recourse.result.Assumption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a job's runs. Thread-safe. */
final class Runs {
  final StressBook stress;
  final Citations citations;

  private final Engine engine;
  private final BooleanSupplier cancelled;

  Runs(Engine engine, StressBook stress, BooleanSupplier cancelled) {
    this.engine = engine;
    this.stress = stress;
    this.cancelled = cancelled;
    this.citations = new Citations(stress.book.manifest());
  }

  /** One of the job's own runs, which must not fail. */
  Outcome make(int scenario, int[] set, List<Event> losses) {
    return required(scenario, set, () -> run(losses));
  }

  /** Puts the book to the rulebook's checks, which no other run repeats. Returns their warnings. */
  Set<String> check(int scenario, int[] set) {
    List<Event> losses = stress.losses(scenario, set);
    return required(
        scenario,
        set,
        () -> {
          Set<String> warnings =
              new HashSet<>(
                  engine.run("run", stress.book, losses, false, Observer.NONE).warnings());
          warnings.removeAll(run(losses).warnings);
          return warnings;
        });
  }

  private <T> T required(int scenario, int[] set, Supplier<T> work) {
    try {
      return work.get();
    } catch (ArithmeticException tooLarge) {
      throw new ScenarioException(
          stress.book.place(),
          "the losses of the stress scenario "
              + Words.quote(stress.scenarios.get(scenario))
              + " add up to more than can be counted exactly.");
    } catch (RecourseException refused) {
      String run =
          " This was in the stress scenario "
              + Words.quote(stress.scenarios.get(scenario))
              + ", with "
              + String.join(", ", stress.ids(set))
              + " in default.";
      List<Fault> faults =
          refused.faults().stream()
              .map(fault -> new Fault(fault.place(), fault.message() + run, fault.excerpt()))
              .toList();
      throw refused instanceof RulebookException
          ? new RulebookException(faults)
          : new ScenarioException(faults);
    }
  }

  /** A run that the job was not asked for. If it fails, nothing is learnt from it. */
  @Nullable Outcome attempt(List<Event> losses) {
    try {
      return run(losses);
    } catch (ArithmeticException | RecourseException refused) {
      return null;
    }
  }

  private Outcome run(List<Event> losses) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the stress job was cancelled");
    }
    return new Outcome(engine.rerun(stress.book, losses), citations);
  }

  /** Makes a run again with its trace, for the assumed rules and parameters that moved money. */
  List<Assumption> assumptions(int scenario, int[] set) {
    return Assumptions.of(
        engine.run("run", stress.book, stress.losses(scenario, set), true, Observer.NONE), false);
  }

  /** Empty if the run leaves nothing uncovered, and draws under just these citations. */
  String difference(Outcome found, BitSet expected) {
    if (found.uncovered != 0) {
      return Words.grouped(stress.book.scale().money(found.uncovered)) + " goes uncovered";
    }
    BitSet differing = (BitSet) found.citations.clone();
    differing.xor(expected);
    return differing.stream()
        .mapToObj(
            number ->
                "the rule "
                    + Words.quote(citations.get(number).key().rule())
                    + (found.citations.get(number) ? " draws under " : " draws nothing under ")
                    + citations.get(number).clause())
        .sorted()
        .findFirst()
        .orElse("");
  }

  static List<Event> losses(int[] set, List<List<Event>> byGroup) {
    List<Event> losses = new ArrayList<>(set.length);
    for (int group : set) {
      losses.addAll(byGroup.get(group));
    }
    return losses;
  }
}
