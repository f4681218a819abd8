package dev.recourse.internal.engine.ledger;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.rules.manifest.FactType;
import dev.recourse.internal.rules.manifest.KindSpec;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.internal.scenario.bind.PartyAxis;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One loss, and how much of it is still to be met. */
public final class OpenLoss extends StepSubject {
  /** Ties between accounts go to the lowest defaulter, then service, then account. */
  static final Comparator<OpenLoss> BY_ACCOUNT =
      Comparator.comparingInt(OpenLoss::member)
          .thenComparing(OpenLoss::service)
          .thenComparing(loss -> loss.event.account());

  /** The order in which losses are met. Kinds rank as the rulebook declares them. */
  public static final Comparator<OpenLoss> IN_ORDER =
      Comparator.comparing((OpenLoss loss) -> loss.standsOn)
          .thenComparingLong(loss -> loss.event.order())
          .thenComparingInt(loss -> loss.rank)
          .thenComparing(loss -> loss.event.auction())
          .thenComparingInt(OpenLoss::member)
          .thenComparing(loss -> loss.event.account())
          .thenComparing(OpenLoss::service)
          .thenComparingInt(loss -> loss.sequence);

  private final LossOrRecovery event;

  /** Its place among the run's losses, from 0. */
  public final int sequence;

  private String kind = "";
  private int rank;
  private boolean ordinary;
  private boolean auctioned;
  long outstanding;
  long reserved;
  @Nullable LocalDate reopenedOn;

  /** The day that decides its place among the losses: its own date, unless it is merged. */
  private LocalDate standsOn;

  /** The rows that it merges while their default is settled afresh; empty for an ordinary loss. */
  private List<OpenLoss> parts = List.of();

  /**
   * While it is merged: what recoveries and standing calls have met on its account. They came after
   * the steps that are now shared afresh, so the account still weighs that much more in those.
   */
  long metLater;

  /** What money that was held met of it in the course of those steps, without a draw. */
  private long metByHeldMoney;

  private @Nullable OpenLoss mergedInto;
  private long relief;
  private @Nullable LocalDate relievedOn;

  OpenLoss(LossOrRecovery event, int sequence, BoundScenario book) {
    super(
        FactType.LOSS,
        event.member(),
        event.service(),
        event.table() == null ? book.table("losses") : event.table(),
        event.row());
    this.event = event;
    this.sequence = sequence;
    this.standsOn = event.date();
    this.outstanding = event.amount();
    treatAs(event.kind(), book.manifest());
  }

  /** One loss, dated today, that takes the place of these until {@link #unmerge}. */
  static OpenLoss merging(List<OpenLoss> parts, LocalDate standsOn, RunState run) {
    OpenLoss first = parts.get(0);
    long amount = parts.stream().mapToLong(part -> part.event.amount()).reduce(0, Math::addExact);
    OpenLoss whole =
        new OpenLoss(first.event.withAmount(amount).on(run.today()), first.sequence, run.book());
    whole.treatAs(first.kind, run.book().manifest());
    whole.inherit(first);
    whole.standsOn = standsOn;
    whole.parts = parts;
    whole.outstanding = whole.outstandingOnParts();
    parts.forEach(part -> part.mergedInto = whole);
    return whole;
  }

  private long outstandingOnParts() {
    return parts.stream().mapToLong(OpenLoss::left).sum();
  }

  /** Notes how much less is uncovered than before today. The first row holds that for all. */
  void noteRelief() {
    OpenLoss first = parts.get(0);
    // An earlier pass of today has counted today's rows already.
    boolean again = event.date().equals(first.relievedOn);
    long before =
        parts.stream()
            .filter(part -> again || part.event.date().isBefore(event.date()))
            .mapToLong(OpenLoss::left)
            .sum();
    first.relief = first.reliefOn(event.date()) + before - outstanding;
    first.relievedOn = event.date();
  }

  /** Puts its rows back. What was met without a draw, as by a recovery, goes to the oldest. */
  void unmerge(LocalDate today) {
    long met = outstandingOnParts() - outstanding;
    for (OpenLoss part : parts) {
      long own = Math.min(met, part.outstanding);
      part.outstanding -= own;
      part.metByHeldMoney += own;
      met -= own;
      part.mergedInto = null;
      part.reopenedOn = part.event.date().isBefore(today) ? today : null;
    }
    mergedInto = parts.get(0);
  }

  /** What is met of a merged loss, other than by money that was held for it. */
  long metSinceItArose() {
    return event.amount() - outstanding - parts.stream().mapToLong(row -> row.metByHeldMoney).sum();
  }

  boolean isMerged() {
    return !parts.isEmpty();
  }

  public List<OpenLoss> parts() {
    return parts;
  }

  /** The loss that rules see in its place: itself, unless it was merged into another. */
  OpenLoss current() {
    return mergedInto == null ? this : mergedInto.current();
  }

  /** Its defaulter, service and account. */
  public List<Object> accountKey() {
    return List.of(member(), service(), event.account());
  }

  /**
   * How much less of it is uncovered since its default was settled afresh on this day. It is
   * negative if more is.
   */
  public long reliefOn(LocalDate date) {
    return date.equals(relievedOn) ? relief : 0;
  }

  public LossOrRecovery event() {
    return event;
  }

  public String kind() {
    return kind;
  }

  /** The auction that it is part of; empty if its kind does not read the auction column. */
  public String portfolio() {
    return auctioned ? event.auction() : "";
  }

  void treatAs(String name, Manifest manifest) {
    kind = name;
    KindSpec spec = manifest.losses().get(name);
    ordinary = spec != null && spec.isDefault();
    auctioned = spec != null && spec.reads().contains("auction");
    rank = 0;
    for (String declared : manifest.losses().keySet()) {
      if (declared.equals(name)) {
        break;
      }
      rank++;
    }
  }

  @Override
  public long left() {
    return outstanding;
  }

  public long reserved() {
    return reserved;
  }

  /** Whether draws that had met it were given back on this day. */
  public boolean isReopenedOn(LocalDate date) {
    return date.equals(reopenedOn);
  }

  public void unreserve() {
    reserved = 0;
  }

  /** What a draw may meet: the outstanding amount, less any that is reserved. */
  public long open() {
    return Math.max(0, outstanding - reserved);
  }

  @Override
  public String describe(PartyAxis axis) {
    return (member() < 0 ? "" : axis.id(member()) + "'s ")
        + (service().isEmpty() ? "" : service() + " ")
        + (ordinary ? "" : kind + " ")
        + (parts.size() > 1 ? "losses to date of " : "loss of ")
        + Messages.grouped(axis.scale().show(event.amount()))
        + (event.auction().isEmpty() ? "" : " in auction " + event.auction())
        + (event.account().equals(Manifest.HOUSE_ACCOUNT) ? "" : " on account " + event.account());
  }

  /** Its date, or, while it is settled afresh, the day on which it stands among the others. */
  public LocalDate standsOn() {
    return standsOn;
  }
}
