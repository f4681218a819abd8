package dev.recourse.internal.output.model;

import static dev.recourse.internal.common.text.Messages.grouped;
import static java.util.stream.Collectors.joining;

import dev.recourse.internal.engine.trace.FiringFigures;
import dev.recourse.money.Money;
import dev.recourse.result.Assumption;
import dev.recourse.result.Entry;
import dev.recourse.result.Figure;
import dev.recourse.result.Firing;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.Result;
import dev.recourse.result.RuleText;
import dev.recourse.result.Sharing;
import dev.recourse.result.Statement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a result's arithmetic into words, which the trace, the reports and {@code why} share. */
public final class ArithmeticSentences {
  private static final int MOST_CAPPED_NAMED = 5;

  private ArithmeticSentences() {}

  /** A text after its prefix, or nothing at all if the text is empty. */
  public static String unlessEmpty(String prefix, String text) {
    return text.isEmpty() ? "" : prefix + text;
  }

  public static <T> String join(Collection<T> items, String separator, Function<T, String> words) {
    return items.stream().map(words).collect(joining(separator));
  }

  /** The answer in a sentence. */
  public static String answer(Result result) {
    List<Statement.Line> funds = result.report("funds");
    if (result.job().equals("size") && !funds.isEmpty()) {
      BigDecimal total =
          funds.stream().map(Statement.Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
      return "The funds come to " + result.currency() + " " + CellText.shown(total) + ".";
    }
    if (!result.job().equals("run")) {
      return result.reports().isEmpty()
          ? "The rules found nothing to work out."
          : "No loss is shared here: the figures below are what each party owes or is owed.";
    }
    if (result.losses().isZero()) {
      return "There is no loss to meet.";
    }
    long payers =
        result.parties().stream().filter(each -> !each.defaulter() && !each.net().isZero()).count();
    List<String> parts = new ArrayList<>();
    parts.add("Of losses of " + result.currency() + " " + grouped(result.losses()));
    if (result.parties().stream().anyMatch(PartyTotal::defaulter)) {
      parts.add("defaulters bear " + grouped(borne(result, true)));
    }
    String others = payers + (payers == 1 ? " other party bears " : " other parties bear ");
    parts.add(payers == 0 ? "nobody else bears any" : others + grouped(borne(result, false)));
    if (!result.recovered().isZero()) {
      parts.add(grouped(result.recovered().minus(result.retained())) + " is recovered");
    }
    String uncovered = result.uncovered().isZero() ? "nothing" : grouped(result.uncovered());
    return String.join(", ", parts) + " and " + uncovered + " is uncovered.";
  }

  /** The net payment of the defaulters, or of everyone else. */
  public static Money borne(Result result, boolean defaulters) {
    return result.parties().stream()
        .filter(party -> party.defaulter() == defaulters)
        .map(PartyTotal::net)
        .reduce(new Money(0, result.currency()), Money::plus);
  }

  /** How much a sharing sought, how much was available, and how much it shared. */
  public static String sharing(Sharing sharing) {
    String sought = grouped(sharing.sought());
    String available = sharing.available() == null ? "" : grouped(sharing.available());
    String total = grouped(sharing.total());
    boolean toDate = sharing.shares().stream().anyMatch(share -> share.earlier() != null);
    String outstanding =
        sought
            + (toDate ? " was outstanding or drawn to date" : " was outstanding")
            + (available.isEmpty() ? "" : " and " + available + " available");
    String owed = available.isEmpty() ? "" : " and " + available + " owed";
    return switch (sharing.purpose()) {
      case DRAW -> outstanding + ", so " + total + " was shared.";
      case RESERVE -> outstanding + ", so " + total + " was set aside.";
      case MEET ->
          "%s was to hand and %s uncovered, so %s met losses.".formatted(sought, available, total);
      case REPAY -> sought + " was to hand" + owed + ", so " + total + " was repaid.";
      case PAY_IN -> total + " was paid out of the " + available + " that came late.";
      case CORRECT ->
          "Of %s that was paid at this level, %s is still due.".formatted(sought, total);
      case DIVIDE -> total + " was divided.";
    };
  }

  /** How one party's share follows from its weight. */
  public static String share(Sharing sharing, Sharing.Share share) {
    return share(sharing, share, true);
  }

  public static String share(Sharing sharing, Sharing.Share share, boolean withNames) {
    if (sharing.purpose() == Sharing.Purpose.CORRECT && share.earlier() != null) {
      return "Its part is now %s, and it had borne %s before."
          .formatted(grouped(share.amount()), grouped(share.earlier()));
    }
    String sum =
        share.weight().matches("[0.]+")
            ? "It has no weight now, so its share is nothing."
            : proRata(sharing, share) + afterCaps(sharing, share, withNames);
    return sum + toDate(share);
  }

  private static String toDate(Sharing.Share share) {
    return share.earlier() == null
        ? ""
        : " That is its total to date, and it had borne %s before."
            .formatted(grouped(share.earlier()));
  }

  /** Derives the amount and the weights that were left once others had reached their caps. */
  private static String afterCaps(Sharing sharing, Sharing.Share share, boolean withNames) {
    if (share.capped() || sharing.uncapped().equals(sharing.total())) {
      return "";
    }
    List<Sharing.Share> capped = sharing.shares().stream().filter(Sharing.Share::capped).toList();
    String who =
        withNames && capped.size() <= MOST_CAPPED_NAMED
            ? join(capped, "; ", ArithmeticSentences::capped)
            : capped.size() + " others";
    return " At their caps: %s. That left %s - %s = %s for the rest, whose weights come to %s."
        .formatted(
            who,
            grouped(sharing.total()),
            grouped(sharing.total().minus(sharing.uncapped())),
            grouped(sharing.uncapped()),
            grouped(sharing.uncappedWeight()));
  }

  private static String capped(Sharing.Share share) {
    return "%s%s, with %s and a weight of %s"
        .formatted(
            share.party(),
            unlessEmpty(" ", share.account()),
            grouped(share.amount()),
            grouped(share.weight()));
  }

  private static String proRata(Sharing sharing, Sharing.Share share) {
    String own = grouped(share.weight());
    Money cap = share.cap();
    boolean owed =
        sharing.purpose() == Sharing.Purpose.REPAY
            && cap != null
            && cap.toString().equals(share.weight());
    String lead = owed ? "Its weight was what it had paid and not had back, " : "Its weight was ";
    String weight = lead + own + " out of " + grouped(sharing.totalWeight());
    if (share.capped()) {
      return weight + ", which took it to its cap of " + grouped(share.amount()) + ".";
    }
    boolean othersCapped = !sharing.uncapped().equals(sharing.total());
    String all = grouped(othersCapped ? sharing.uncappedWeight() : sharing.totalWeight());
    return weight
        + (othersCapped
            ? ". Others reached their caps, and the rest fell on those below theirs"
            : "")
        + ": %s x %s / %s = %s"
            .formatted(grouped(sharing.uncapped()), own, all, grouped(share.exact()))
        + rounding(share)
        + (cap == null || owed ? "." : ", within its cap of " + grouped(cap) + ".");
  }

  private static String rounding(Sharing.Share share) {
    if (share.exact().equals(share.amount().toString())) {
      return "";
    }
    Money unit = new Money(1, share.amount().currency());
    String spare = ", rounded down and given a spare " + unit + " for its remainder: ";
    return (share.spare() ? spare : ", rounded down to ") + grouped(share.amount());
  }

  public static Sharing sharingOf(Result result, Entry entry) {
    return result.firing(entry.firing()).sharings().get(entry.sharing());
  }

  /** The whole arithmetic of one entry. */
  public static String entry(Result result, Entry entry) {
    return sharing(sharingOf(result, entry)) + " " + share(result, entry);
  }

  /** The same, for a reader who may not be told which other parties reached their caps. */
  public static String entryWithoutNames(Result result, Entry entry) {
    return sharing(sharingOf(result, entry)) + " " + share(result, entry, false);
  }

  /** An entry's arithmetic without any total, from which another's figure could be worked out. */
  public static String ownFigures(Result result, Entry entry) {
    Sharing sharing = sharingOf(result, entry);
    return shareOf(sharing, entry)
            .map(share -> ownFigures(share) + toDate(share) + spread(sharing, share, entry) + " ")
            .orElse("")
        + "The step's totals are left out, since another member's figure would follow from them.";
  }

  public static String ownFigures(Sharing.Share share) {
    Money cap = share.cap();
    String within =
        cap == null
            ? ""
            : share.capped() ? ", which is its cap" : ", within its cap of " + grouped(cap);
    return "Its weight was %s, and its share %s%s."
        .formatted(grouped(share.weight()), grouped(share.amount()), within);
  }

  /** How an entry follows from its sharing. */
  public static String share(Result result, Entry entry) {
    return share(result, entry, true);
  }

  private static String share(Result result, Entry entry, boolean withNames) {
    Sharing sharing = sharingOf(result, entry);
    return shareOf(sharing, entry)
        .map(share -> share(sharing, share, withNames) + spread(sharing, share, entry))
        .orElse("");
  }

  private static Optional<Sharing.Share> shareOf(Sharing sharing, Entry entry) {
    String party = entry.onBehalfOf().isEmpty() ? entry.party() : entry.onBehalfOf();
    return sharing.shares().stream()
        .filter(share -> share.party().equals(party))
        .filter(share -> share.account().isEmpty() || share.account().equals(entry.account()))
        .findFirst();
  }

  /** Says so if the entry is only a part of the party's share. */
  private static String spread(Sharing sharing, Sharing.Share share, Entry entry) {
    Money moved = share.earlier() == null ? share.amount() : share.amount().minus(share.earlier());
    return Math.abs(moved.minorUnits()) == entry.amount().minorUnits()
        ? ""
        : " That is spread pro rata over "
            + (sharing.portions().size() > 1 ? "the step's losses and " : "")
            + "the party's resources or earlier draws, and "
            + grouped(entry.amount())
            + " falls to this entry.";
  }

  public static String party(PartyTotal party) {
    String role = party.defaulter() ? " (defaulter)" : "";
    return party.party() + unlessEmpty(", ", party.name()) + role;
  }

  /** What a firing matched, and how much of it was outstanding. */
  public static String subject(Firing firing) {
    Money before = firing.before();
    Money after = firing.after();
    if (before == null || after == null) {
      return firing.subject();
    }
    String change = before.equals(after) ? "" : " before, " + grouped(after) + " after";
    return firing.subject() + ": " + grouped(before) + " outstanding" + change;
  }

  public static String figure(Figure figure) {
    String total = figure.name() + " = " + FiringFigures.readable(figure.value());
    String parts =
        join(figure.byParty().entrySet(), "; ", at -> at.getKey() + " " + grouped(at.getValue()));
    return parts.isEmpty() ? total : total + " in all (" + parts + ")";
  }

  /** How a sharing was divided between its losses, if it had several. */
  public static List<String> portions(Sharing sharing) {
    return sharing.portions().size() < 2
        ? List.of()
        : sharing.portions().stream().map(ArithmeticSentences::portion).toList();
  }

  public static String portion(Sharing.Portion portion) {
    return portion.loss()
        + ": "
        + grouped(portion.amount())
        + " of "
        + grouped(portion.outstanding());
  }

  /** An entry as a sentence, without its full stop. */
  public static String movement(Entry entry) {
    String verb = entry.type() == Entry.Type.DRAW ? " paid " : " was repaid ";
    String when = entry.date() == null ? "" : " on " + entry.date();
    return entry.party() + verb + grouped(entry.amount()) + " " + particulars(entry) + when;
  }

  /** The kind of an entry's resource or call, with its service, segment and account. */
  public static String source(Entry entry) {
    String service = entry.resourceService().isEmpty() ? entry.service() : entry.resourceService();
    return Stream.of(entry.resource(), service, entry.segment(), entry.account())
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }

  /** What an entry came from, and for whom. */
  public static String particulars(Entry entry) {
    return "(%s)".formatted(source(entry))
        + unlessEmpty(" on behalf of ", entry.onBehalfOf())
        + (entry.defaulter().isEmpty() ? "" : " for " + entry.defaulter() + "'s default")
        + (entry.resourceService().isEmpty() ? "" : unlessEmpty(" in ", entry.service()))
        + unlessEmpty(", account ", entry.lossAccount());
  }

  /** The cells of a report's row, other than its party. */
  public static String particulars(Statement.Line line) {
    return line.cells().entrySet().stream()
        .filter(cell -> !cell.getKey().equals("party"))
        .map(cell -> cell.getKey().replace('_', ' ') + " " + CellText.shown(cell.getValue()))
        .collect(joining("; "));
  }

  /** What a report's amounts mean, if its title does not say; else empty. */
  public static String legend(Statement report) {
    return report.name().equals("periods") && report.columns().contains("ended")
        ? "The amount is what was drawn while the period ran, at any level, for losses in its"
            + " service. It leaves out what was drawn from or for the defaulter itself, and what"
            + " proved not to be due when a default was settled afresh. Other repayments are not"
            + " taken off. "
            + (report.columns().contains("from")
                ? "Both end days count."
                : "The scenario has no dates, but the rules may start a period a day or more after"
                    + " the losses, and then it leaves out what was paid at once.")
        : "";
  }

  public static String assumption(Assumption assumed) {
    String source = assumed.clause().isEmpty() ? "" : " (" + assumed.clause() + ")";
    return assumed.kind().equals("rule")
        ? assumed.name() + ", " + assumed.clause() + unlessEmpty(": ", assumed.note())
        : assumed.name() + " = " + assumed.note() + source;
  }

  /** A firing's clause and basis, as in {@code 908(b) (text)}. */
  public static String clause(Firing firing) {
    return firing.clause() + " (" + firing.basis() + inForce(firing) + ")";
  }

  private static String inForce(Firing firing) {
    return unlessEmpty("; as in force ", firing.version());
  }

  /** Where a rule is written, as in {@code fund.drl:12}. */
  public static String place(RuleText rule) {
    return rule.file() + ":" + rule.line();
  }

  public static String citation(Firing firing) {
    return citation(firing, firing.basis());
  }

  public static String citation(Firing firing, String basis) {
    return "%s (%s), rule \"%s\", %s"
        .formatted(
            firing.clause(), basis + inForce(firing), firing.rule().name(), place(firing.rule()));
  }
}
