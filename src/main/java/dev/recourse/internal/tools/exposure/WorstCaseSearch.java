package dev.recourse.internal.tools.exposure;

import static dev.recourse.internal.tools.exposure.TrialScenarios.MOST_DEFAULTS;
import static java.util.Objects.requireNonNull;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.engine.ledger.OpenedPeriod;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.rules.manifest.ValueType;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.ResourceRow;
import dev.recourse.internal.scenario.bind.TypedTable;
import dev.recourse.internal.tools.exposure.TrialScenarios.TrialDefault;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the defaults that cost one party most, by adding defaults for as long as that costs more.
 */
final class WorstCaseSearch {
  /** Some vast defaults, in order of date, with their run and what that costs the party. */
  record Trial(List<TrialDefault> defaults, RunState run, long cost) {}

  private final TrialScenarios trials;
  private final BoundScenario book;
  private final List<String> largestFirst;

  /** The members that the party holds resources for, or whose row of members names it. */
  private final Set<String> answeredFor = new TreeSet<>();

  WorstCaseSearch(TrialScenarios trials) {
    this.trials = trials;
    this.book = trials.fund.book();
    findMembersAnsweredFor();
    long[] sizes = new long[book.axis().size()];
    trials.contributionsOn(trials.firstDay).forEach(row -> sizes[row.holder()] += row.amount());
    this.largestFirst =
        book.parties().members().stream()
            .filter(member -> member != trials.party && sizes[member] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(member -> -sizes[member]))
            .map(book.axis()::id)
            .filter(id -> !answeredFor.contains(id))
            .toList();
  }

  private void findMembersAnsweredFor() {
    String party = book.axis().id(trials.party);
    trials
        .resources()
        .filter(row -> row.owner() == trials.party)
        .forEach(row -> answeredFor.add(book.axis().id(row.holder())));
    TypedTable members = book.table("members");
    for (String column : members.columns().keySet()) {
      if (members.column(column).type() == ValueType.MEMBER) {
        IntStream.range(0, members.rows())
            .filter(row -> members.text(row, column).equals(party))
            .forEach(row -> answeredFor.add(members.text(row, "id")));
      }
    }
    answeredFor.remove(party);
  }

  Trial oneDefault() {
    return worstWithMore(List.of(), trials.firstDay, 1, answeredFor);
  }

  /** Whether the cost still grows with the losses, by more than rounding can move it. */
  boolean growsWithLoss(Trial trial) {
    long atHalf = trials.cost(trials.run(trial.defaults(), trials.vast / 2));
    return trial.cost() - atHalf > trial.run().book().losses().size();
  }

  /** The longest period with an end that the rules open for the first default. */
  Optional<OpenedPeriod> period(Trial trial) {
    return trial.run().subjects().periods().stream()
        .filter(period -> period.holds(trials.firstDay) && period.dueToEnd.isBefore(LocalDate.MAX))
        .max(Comparator.comparing(period -> period.dueToEnd));
  }

  /**
   * The fewest defaults found that cost most, among members that the party does not answer for. If
   * it has the most that are tried, there is no cap.
   */
  Trial ofOthers(Trial oneDefault) {
    return extended(
        answeredFor.isEmpty() ? oneDefault : worstWithMore(List.of(), trials.firstDay, 1, Set.of()),
        Set.of());
  }

  /**
   * The worst period of all. The default of a member that the party answers for can end the party's
   * calls, so it is tried after all the others as well as among them.
   */
  Trial onePeriod(Trial oneDefault, Trial ofOthers) {
    if (answeredFor.isEmpty()) {
      return ofOthers;
    }
    Trial last = ofOthers;
    // On the others' own day it would escape their calls.
    LocalDate day = Collections.min(List.of(latestDay(last).plusDays(1), end(last)));
    for (String member : answeredFor) {
      last = worse(last, last.defaults(), member, day);
    }
    Trial among = extended(oneDefault, answeredFor);
    return among.cost() >= last.cost() ? among : last;
  }

  private Trial extended(Trial start, Set<String> own) {
    Trial worst = start;
    for (Trial more = withMore(worst, own);
        more.cost() > worst.cost();
        more = withMore(worst, own)) {
      worst = more;
    }
    for (int at = worst.defaults().size() - 1; at > 0; at--) {
      List<TrialDefault> fewer = new ArrayList<>(worst.defaults());
      fewer.remove(at);
      Trial without = trial(fewer);
      if (without.cost() >= worst.cost()) {
        worst = without;
      } else if (worst.defaults().size() == MOST_DEFAULTS) {
        break;
      }
    }
    return worst;
  }

  /** With more defaults on the first day on which they cost more; else the trial as it is. */
  private Trial withMore(Trial trial, Set<String> own) {
    int size = trial.defaults().size();
    if (size < MOST_DEFAULTS) {
      for (LocalDate day : nextDays(trial)) {
        // Doubling soon reaches a cap, or shows that there is none.
        int count = day.equals(trials.firstDay) ? Math.min(size, MOST_DEFAULTS - size) : 1;
        Trial more = worstWithMore(trial.defaults(), day, count, own);
        if (more.cost() > trial.cost()) {
          return more;
        }
      }
    }
    return trial;
  }

  /** The days of the period on which a shorter one's cap is fresh, or new money has come in. */
  private SortedSet<LocalDate> nextDays(Trial trial) {
    LocalDate latest = latestDay(trial);
    LocalDate end = end(trial);
    TreeSet<LocalDate> days = new TreeSet<>(List.of(latest, latest.plusDays(1), end));
    trial.run().subjects().periods().stream()
        .map(OpenedPeriod::last)
        .filter(last -> last.isBefore(end))
        .forEach(last -> days.add(last.plusDays(1)));
    trials
        .resources()
        .filter(row -> row.owner() == trials.party)
        .map(ResourceRow::date)
        .filter(date -> date != null)
        .forEach(date -> days.addAll(List.of(requireNonNull(date), date.plusDays(1))));
    days.remove(LocalDate.MAX);
    return days.subSet(latest, true, end.isBefore(latest) ? latest : end, true);
  }

  /**
   * Adds the defaults of some newcomers or, on the first day and if that costs more, of one real
   * member. A real default leaves fewer to share a call, and {@code own} lists the members whose
   * default the party answers for.
   */
  private Trial worstWithMore(
      List<TrialDefault> before, LocalDate day, int count, Set<String> own) {
    List<String> gone = before.stream().map(TrialDefault::member).toList();
    Trial worst = trial(plus(before, trials.newcomersBeside(before).limit(count), day));
    if (day.isAfter(trials.firstDay)) {
      return worst;
    }
    Set<String> real = new TreeSet<>(own);
    real.removeAll(gone);
    largestFirst.stream().filter(id -> !gone.contains(id)).findFirst().ifPresent(real::add);
    for (String member : real) {
      worst = worse(worst, before, member, day);
    }
    return worst;
  }

  /** The costlier of a trial, and these defaults with one real member's added. */
  private Trial worse(Trial worst, List<TrialDefault> before, String member, LocalDate day) {
    try {
      Trial other = trial(plus(before, Stream.of(member), day));
      return other.cost() > worst.cost() ? other : worst;
    } catch (ScenarioException refused) {
      // The rules do not let this member have such a default, so it is no case to count.
      return worst;
    }
  }

  private LocalDate end(Trial trial) {
    return period(trial).map(OpenedPeriod::last).orElse(LocalDate.MAX);
  }

  private static LocalDate latestDay(Trial trial) {
    return trial.defaults().get(trial.defaults().size() - 1).day();
  }

  private static List<TrialDefault> plus(
      List<TrialDefault> before, Stream<String> members, LocalDate day) {
    return Stream.concat(before.stream(), members.map(id -> new TrialDefault(id, day))).toList();
  }

  private Trial trial(List<TrialDefault> defaults) {
    RunState run = trials.run(defaults, trials.vast);
    return new Trial(defaults, run, trials.cost(run));
  }
}
