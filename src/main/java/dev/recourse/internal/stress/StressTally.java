package dev.recourse.internal.stress;

import dev.recourse.internal.book.BookData;
import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.session.Drawn;
import dev.recourse.result.Source;
import dev.recourse.result.StressSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thread's worst cases so far. */
final class StressTally {
  private static final int MOST_WARNINGS = 20;

  /** One run: a scenario, and the defaulters in the order of their groups. */
  private record Run(int scenario, List<Integer> defaulters) {
    boolean precedes(Run other) {
      return scenario != other.scenario
          ? scenario < other.scenario
          : Arrays.compare(
                  defaulters.toArray(Integer[]::new), other.defaulters.toArray(Integer[]::new))
              < 0;
    }
  }

  private static final class Count {
    long runs;
    final Map<List<String>, String> clauseByCases = new HashMap<>();
  }

  private final StressBook stress;
  // The last slot of each is the uncovered loss.
  private final long[] worst;
  private final @Nullable Run[] where;
  private final Map<Drawn.Key, Count> levels = new HashMap<>();
  private final TreeSet<String> warnings = new TreeSet<>();
  private long runs;
  private long runsUncovered;

  StressTally(StressBook stress) {
    this.stress = stress;
    this.worst = new long[stress.book.axis().size() + 1];
    this.where = new Run[worst.length];
  }

  /** Runs must come in order, so that the first of two that tie stands. */
  void add(int scenario, List<Integer> defaulters, RunState state) {
    Run run = new Run(scenario, defaulters);
    long[] nets = state.checkedNets();
    long uncovered = state.uncovered();
    for (int slot = 0; slot < worst.length; slot++) {
      long amount = slot < nets.length ? nets[slot] : uncovered;
      if ((amount > worst[slot] || where[slot] == null) && !state.defaulters().get(slot)) {
        worst[slot] = amount;
        where[slot] = run;
      }
    }
    runs++;
    runsUncovered += uncovered > 0 ? 1 : 0;
    Drawn.of(state)
        .forEach(
            (key, drawn) -> {
              Count count = levels.computeIfAbsent(key, unused -> new Count());
              count.runs++;
              count.clauseByCases.computeIfAbsent(
                  drawn.first.citationKey(), unused -> drawn.first.clause(stress.book.manifest()));
            });
    warnings.addAll(state.warnings());
    while (warnings.size() > MOST_WARNINGS) {
      warnings.pollLast();
    }
  }

  void absorb(StressTally other) {
    for (int slot = 0; slot < worst.length; slot++) {
      Run ours = where[slot];
      Run theirs = other.where[slot];
      if (theirs != null
          && (ours == null
              || other.worst[slot] > worst[slot]
              || (other.worst[slot] == worst[slot] && theirs.precedes(ours)))) {
        worst[slot] = other.worst[slot];
        where[slot] = theirs;
      }
    }
    other.levels.forEach(
        (key, theirs) -> {
          Count count = levels.computeIfAbsent(key, unused -> new Count());
          count.runs += theirs.runs;
          count.clauseByCases.putAll(theirs.clauseByCases);
        });
    warnings.addAll(other.warnings);
    runs += other.runs;
    runsUncovered += other.runsUncovered;
  }

  StressSummary summary(Source rulebook, int cover, List<String> scenarios) {
    BookData book = stress.book;
    long[] contributions = stress.contributions();
    Map<String, String> parameters = new HashMap<>();
    book.parameters()
        .forEach((name, value) -> parameters.put(name, value.isSet() ? value.shown() : "none"));
    List<StressSummary.Reach> reached = new ArrayList<>();
    levels.forEach(
        (key, count) ->
            reached.add(
                new StressSummary.Reach(
                    key.rule(),
                    key.service(),
                    List.copyOf(count.clauseByCases.values()),
                    count.runs)));
    return new StressSummary(
        new Source(book.name(), "", book.draft().sha256()),
        rulebook,
        book.scale().currency(),
        cover,
        scenarios,
        runs,
        runsUncovered,
        IntStream.range(0, contributions.length)
            .mapToObj(party -> worst(party, book.axis().id(party), contributions[party]))
            .toList(),
        worst(contributions.length, "", 0),
        reached,
        Stream.concat(stress.warnings.stream(), warnings.stream()).toList(),
        parameters);
  }

  private StressSummary.Worst worst(int slot, String party, long contribution) {
    Run run = where[slot];
    Scale scale = stress.book.scale();
    return new StressSummary.Worst(
        party,
        scale.money(contribution),
        scale.money(worst[slot]),
        run == null ? "" : stress.scenarios.get(run.scenario()),
        run == null ? List.of() : run.defaulters().stream().map(stress.book.axis()::id).toList());
  }
}
