package dev.recourse.internal.diff;

import dev.recourse.internal.input.Draft;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.session.Observer;
import dev.recourse.result.Comparison;
import dev.recourse.result.Difference;
import java.util.List;

/** Compares two rulebooks, by their text or by what they make of scenarios. */
public final class Differ {
  private Differ() {}

  public static Comparison compare(Engine first, Engine second, Draft scenario) {
    Trial trial =
        new Trial(
            new Side(first, second).run(scenario, Observer.NONE),
            new Side(second, first).run(scenario, Observer.NONE));
    return new Comparison(
        trial.first().result(),
        trial.second().result(),
        trial.outcome(),
        Changes.between(first.compiled(), second.compiled()));
  }

  public static Difference of(Engine first, Engine second, List<Draft> scenarios) {
    Side one = new Side(first, second);
    Side other = new Side(second, first);
    return new Difference(
        first.compiled().source(),
        second.compiled().source(),
        scenarios.isEmpty() ? Changes.between(first.compiled(), second.compiled()) : List.of(),
        scenarios.stream()
            .map(
                draft ->
                    new Trial(one.run(draft, Observer.NONE), other.run(draft, Observer.NONE))
                        .outcome())
            .toList());
  }
}
