package dev.recourse.internal.lineage;

import static java.util.stream.Collectors.joining;

import dev.recourse.internal.book.Axis;
import dev.recourse.internal.book.Event;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.result.Entry;
import dev.recourse.result.Firing;
import dev.recourse.result.Result;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Names the losses, auction, recovery and periods that an entry belongs to. */
public final class Occasion {
  private static final int MOST_LOSSES = 3;

  private Occasion() {}

  /** In a sentence or two; empty if there is nothing to name. */
  public static String of(Result result, Entry entry) {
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
    return String.join(" ", sentences);
  }

  /** A sentence for each period that holds its day or its default. */
  public static List<String> periods(Result result, Entry entry) {
    List<String> sentences = new ArrayList<>();
    for (Lineage.Stretch period : Lineage.of(result).periods()) {
      LocalDate date = entry.date();
      boolean itsDefault = period.defaulters().contains(entry.defaulter());
      boolean itsDay =
          date != null
              && entry.firing() >= period.firing()
              && !date.isBefore(period.first())
              && (period.last() == null || !date.isAfter(period.last()));
      if ((period.service().isEmpty() || period.service().equals(entry.service()))
          && (itsDefault || itsDay)) {
        sentences.add(
            (itsDay ? "It fell in the " : "That default is in the ")
                + words(period, date != null)
                + ".");
      }
    }
    return sentences;
  }

  private static boolean isFor(Entry entry, Event loss, Axis axis) {
    return axis.id(loss.member()).equals(entry.defaulter())
        && loss.service().equals(entry.service())
        && loss.account()
            .equals(entry.lossAccount().isEmpty() ? Manifest.HOUSE_ACCOUNT : entry.lossAccount());
  }

  private static String words(Lineage.Stretch period, boolean dated) {
    return period.name()
        + (dated
            ? " from " + period.first() + (period.last() == null ? "" : " to " + period.last())
            : "");
  }
}
