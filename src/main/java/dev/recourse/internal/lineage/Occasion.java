package dev.recourse.internal.lineage;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.recourse.internal.book.Axis;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.result.Entry;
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
public final class Occasion {
  private static final int MOST_LOSSES = 3;

  private Occasion() {}

  /** A sentence for each of those that there is to name. */
  public static List<String> of(Result result, Entry entry) {
    Lineage lineage = Lineage.of(result);
    List<String> losses =
        lineage.node(entry.firing()).paidFor().stream()
            .filter(paid -> isFor(entry, paid.loss(), lineage.data().axis()))
            .map(Lineage.Paid::words)
            .toList();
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
      sentences.add(
          (entry.type() == Entry.Type.DRAW ? "It went to " : "It gives back what went to ")
              + named
              + ".");
    }
    sentences.addAll(periods(result, entry));
    return sentences;
  }

  /**
   * The periods that its rule or terms asked about; with none, those that were running that day;
   * with none again, those that its default was in.
   */
  public static List<String> periods(Result result, Entry entry) {
    LocalDate date = entry.date();
    List<Lineage.Stretch> running = new ArrayList<>();
    List<Lineage.Stretch> over = new ArrayList<>();
    for (Lineage.Stretch period : Lineage.of(result).periods()) {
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
    if (running.isEmpty() && over.isEmpty()) {
      return List.of();
    }
    BitSet terms = Chain.termsOf(result, entry.firing());
    List<Lineage.Stretch> all = running.isEmpty() ? over : running;
    List<Lineage.Stretch> asked = all.stream().filter(each -> terms.get(each.firing())).toList();
    Map<String, List<String>> byDates =
        (asked.isEmpty() ? all : asked)
            .stream()
                .collect(
                    groupingBy(
                        period -> date == null ? "" : dates(period),
                        LinkedHashMap::new,
                        mapping(Lineage.Stretch::name, toList())));
    return byDates.entrySet().stream()
        .map(
            names ->
                (running.isEmpty() ? "That default is in the " : "It fell in the ")
                    + String.join(" and the ", names.getValue())
                    + names.getKey()
                    + ".")
        .toList();
  }

  private static boolean isFor(Entry entry, Event loss, Axis axis) {
    return axis.id(loss.member()).equals(entry.defaulter())
        && loss.service().equals(entry.service())
        && loss.account()
            .equals(entry.lossAccount().isEmpty() ? Manifest.HOUSE_ACCOUNT : entry.lossAccount());
  }

  private static String dates(Lineage.Stretch period) {
    return " from " + period.first() + (period.last() == null ? "" : " to " + period.last());
  }
}
