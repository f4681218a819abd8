package dev.recourse.internal.engine.trace;

import static java.util.stream.Collectors.joining;

import dev.recourse.internal.engine.ledger.Resettlement;
import dev.recourse.internal.engine.trace.RunLineage.PeriodSummary;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.internal.scenario.bind.PartyAxis;
import dev.recourse.result.Entry;
import dev.recourse.result.Figure;
import dev.recourse.result.Firing;
import dev.recourse.result.Result;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Names the losses, auction, recovery and periods that an entry belongs to. */
public final class EntryDescriber {
  private static final int MOST_LOSSES = 3;

  private EntryDescriber() {}

  /** Sentences on where the money came from, which losses it met and which periods it fell in. */
  public static List<String> of(Result result, Entry entry) {
    RunLineage lineage = RunLineage.of(result);
    List<String> losses = losses(result, entry);
    String named =
        losses.stream().limit(MOST_LOSSES).collect(joining(" and "))
            + (losses.size() > MOST_LOSSES
                ? " and " + (losses.size() - MOST_LOSSES) + " more"
                : "");
    List<String> sentences = new ArrayList<>();
    Firing firing = result.firing(entry.firing());
    if (entry.type() == Entry.Type.REPAYMENT && lineage.node(entry.firing()).recovered()) {
      sentences.add("It came from the " + firing.subject() + ".");
    }
    if (!losses.isEmpty()) {
      String went = entry.type() == Entry.Type.DRAW ? "It went to " : "It gives back what went to ";
      sentences.add(went + named + ".");
    }
    for (Figure figure : firing.figures()) {
      if (figure.name().equals(Resettlement.CAUSE)) {
        sentences.add("The default was settled afresh because of " + figure.value() + ".");
      }
    }
    sentences.addAll(periods(result, entry));
    return sentences;
  }

  /** The losses that an entry is for, in words. */
  public static List<String> losses(Result result, Entry entry) {
    RunLineage lineage = RunLineage.of(result);
    return lineage.node(entry.firing()).paidFor().stream()
        .filter(paid -> isFor(entry, paid.loss(), lineage.data().axis()))
        .map(RunLineage.PaidLoss::words)
        .toList();
  }

  /**
   * Sentences on the periods that were running on the entry's day, or else those that its default
   * was in. If its rule or terms used some of these, only those are named.
   */
  public static List<String> periods(Result result, Entry entry) {
    LocalDate date = entry.date();
    List<PeriodSummary> running = new ArrayList<>();
    List<PeriodSummary> over = new ArrayList<>();
    for (PeriodSummary period : RunLineage.of(result).periods()) {
      boolean itsDefault = period.defaulters().contains(entry.defaulter());
      boolean opened =
          entry.firing() >= period.firing()
              || (itsDefault && Objects.equals(date, result.firing(period.firing()).date()));
      if (opened && (period.service().isEmpty() || period.service().equals(entry.service()))) {
        if (date != null && period.holds(date)) {
          running.add(period);
        } else if (itsDefault) {
          over.add(period);
        }
      }
    }
    List<PeriodSummary> all = running.isEmpty() ? over : running;
    if (all.isEmpty()) {
      return List.of();
    }
    BitSet terms = FiringDependencies.termsOf(result, entry.firing());
    List<PeriodSummary> asked = all.stream().filter(each -> terms.get(each.firing())).toList();
    Map<String, List<String>> byDates = new LinkedHashMap<>();
    for (PeriodSummary period : asked.isEmpty() ? all : asked) {
      String dates = date == null ? "" : dates(period);
      byDates.computeIfAbsent(dates, unused -> new ArrayList<>()).add(period.name());
    }
    String opening = running.isEmpty() ? "That default is in the " : "It fell in the ";
    return byDates.entrySet().stream()
        .map(names -> opening + String.join(" and the ", names.getValue()) + names.getKey() + ".")
        .toList();
  }

  private static boolean isFor(Entry entry, LossOrRecovery loss, PartyAxis axis) {
    return axis.id(loss.member()).equals(entry.defaulter())
        && loss.service().equals(entry.service())
        && loss.account()
            .equals(entry.lossAccount().isEmpty() ? Manifest.HOUSE_ACCOUNT : entry.lossAccount());
  }

  private static String dates(PeriodSummary period) {
    return " from " + period.first() + (period.last() == null ? "" : " to " + period.last());
  }
}
