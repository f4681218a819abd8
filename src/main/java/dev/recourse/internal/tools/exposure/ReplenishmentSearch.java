package dev.recourse.internal.tools.exposure;

import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.engine.ledger.OpenedPeriod;
import dev.recourse.internal.rules.manifest.ExposureSpec;
import dev.recourse.internal.rules.manifest.ExposureSpec.Declared;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.ResourceRow;
import dev.recourse.internal.tools.exposure.TrialScenarios.Refill;
import dev.recourse.internal.tools.exposure.TrialScenarios.TrialDefault;
import dev.recourse.money.Money;
import dev.recourse.result.Exposure.Provision;
import dev.recourse.result.Result;
import dev.recourse.result.Statement;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Repeats some defaults on days of their own. Before each, members pay in what the rules then call
 * to refill the fund. More defaults follow, to see whether the rules ever stop calling.
 */
final class ReplenishmentSearch {
  /** If the rules still call after this many defaults, they are taken to set no limit. */
  static final int MOST_DEFAULTS = 12;

  /** The fewest defaults that a figure is given for, where there is no cap. */
  static final int LEAST_STATED = 3;

  /** How the rules' calls to refill the fund end. */
  enum Outcome {
    /** The rulebook has none, or the party has no contribution to refill. */
    NONE,
    /** The rulebook has some but gave none, as when a rate of exchange is lacking. */
    NOT_WORKED_OUT,
    CAPPED,
    UNCAPPED;

    boolean isCapped() {
      return this == NONE || this == CAPPED;
    }

    boolean isCounted() {
      return this == CAPPED || this == UNCAPPED;
    }
  }

  /** Defaults and the refills between them: all that there can be if capped, and else the first. */
  record Sequence(Outcome outcome, List<TrialDefault> defaults, List<Refill> refills) {}

  private final TrialScenarios trials;
  private final BoundScenario book;
  private final LocalDate end;

  /** The rulebook's kinds of replenishment that have a report of their calls, in these services. */
  private final List<Declared> declared;

  ReplenishmentSearch(TrialScenarios trials, @Nullable OpenedPeriod period) {
    this.trials = trials;
    this.book = trials.fund.book();
    this.end = period == null ? LocalDate.MAX : period.last();
    this.declared =
        book.manifest().exposure().replenishment().stream()
            .filter(each -> !each.report().isEmpty())
            .filter(each -> !ExposureSpec.provisions(List.of(each), trials.services).isEmpty())
            .toList();
  }

  String clauses() {
    List<Provision> held = ExposureSpec.provisions(declared, trials.services);
    return held.stream().map(Provision::clause).collect(Collectors.joining(", "));
  }

  /** Starts from the defaults that cost most without replenishment. */
  Sequence search(List<TrialDefault> worst) {
    if (declared.isEmpty()
        || trials.contributionsOn(end).noneMatch(row -> row.owner() == trials.party)) {
      return new Sequence(Outcome.NONE, worst, List.of());
    }
    int stated = Math.max(worst.size(), LEAST_STATED);
    List<TrialDefault> defaults = new ArrayList<>(worst.subList(0, 1));
    List<Refill> refills = new ArrayList<>();
    Sequence first = new Sequence(Outcome.UNCAPPED, worst, List.of());
    while (true) {
      // A refill follows the end of a default, so it and the next default are at least a day later.
      LocalDate dayAfter = defaults.get(defaults.size() - 1).day().plusDays(1);
      List<Refill> called = called(trials.resultUntilLast(defaults, refills), dayAfter);
      if (defaults.size() == 1 && called.isEmpty()) {
        return new Sequence(Outcome.NOT_WORKED_OUT, worst, List.of());
      }
      if (defaults.size() <= stated) {
        first = new Sequence(Outcome.UNCAPPED, List.copyOf(defaults), List.copyOf(refills));
      }
      if (defaults.size() >= worst.size()) {
        if (called.stream().noneMatch(refill -> refill.to().owner() == trials.party)) {
          return new Sequence(Outcome.CAPPED, defaults, refills);
        } else if (defaults.size() >= MOST_DEFAULTS || dayAfter.isAfter(end)) {
          return first;
        }
      }
      defaults.add(next(defaults, worst, dayAfter));
      refills.addAll(called);
    }
  }

  private TrialDefault next(
      List<TrialDefault> before, List<TrialDefault> worst, LocalDate earliest) {
    if (before.size() < worst.size()) {
      TrialDefault planned = worst.get(before.size());
      return planned.day().isAfter(earliest)
          ? planned
          : new TrialDefault(planned.member(), earliest);
    }
    return new TrialDefault(trials.newcomersBeside(before).findFirst().orElseThrow(), earliest);
  }

  private List<Refill> called(Result run, LocalDate paidOn) {
    List<Refill> refills = new ArrayList<>();
    for (Declared each : declared) {
      for (Statement.Line line : run.report(each.report())) {
        if (each.where().entrySet().stream()
            .allMatch(cell -> line.text(cell.getKey()).equals(cell.getValue()))) {
          refills.addAll(split(line, paidOn));
        }
      }
    }
    return refills;
  }

  /** Shares one member's call between its contributions, which may differ in segment or payer. */
  private List<Refill> split(Statement.Line call, LocalDate paidOn) {
    int member = book.axis().indexOf(call.text("party"));
    String service = call.text("service");
    List<ResourceRow> rows =
        trials
            .contributionsOn(paidOn)
            .filter(row -> row.holder() == member && row.amount() > 0)
            .filter(row -> service.isEmpty() || row.service().equals(service))
            .toList();
    long owed =
        Money.of(
                call.amount().setScale(book.scale().decimals(), RoundingMode.UP),
                book.scale().currency())
            .minorUnits();
    long weights = rows.stream().mapToLong(ResourceRow::amount).sum();
    List<Refill> refills = new ArrayList<>();
    for (ResourceRow row : rows) {
      long share = LongMath.scale(Math.max(0, owed), row.amount(), weights);
      owed -= share;
      weights -= row.amount();
      if (share > 0) {
        refills.add(new Refill(row, paidOn, share));
      }
    }
    return refills;
  }
}
