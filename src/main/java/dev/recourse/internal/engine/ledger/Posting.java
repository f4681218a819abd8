package dev.recourse.internal.engine.ledger;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One movement of money in the ledger. */
public final class Posting {
  /**
   * What the postings of one sharing for one loss have in common.
   *
   * @param loss null for a credit, which meets no loss
   * @param mark the label that the rule gave the draw, or empty
   */
  public record Batch(
      boolean draw,
      FiredRule firing,
      ProRataSplit allocation,
      @Nullable OpenLoss loss,
      String mark) {}

  private final Batch batch;
  private final int bearer;
  private final int holder;
  private final int resource;
  private final String kind;
  private final String segment;
  private final String account;
  private final long amount;
  long repaid;
  long refilled;

  /** The part that has been repaid because it was not due once the default was settled afresh. */
  private long corrected;

  /** The repayments that make up that part. */
  private List<Posting> corrections = List.of();

  /** The part that counts as not drawn while the default is being settled afresh. */
  long setAside;

  Posting(
      Batch batch,
      int bearer,
      int holder,
      int resource,
      String kind,
      String segment,
      String account,
      long amount) {
    this.batch = batch;
    this.bearer = bearer;
    this.holder = holder;
    this.resource = resource;
    this.kind = kind;
    this.segment = segment;
    this.account = account;
    this.amount = amount;
  }

  Posting copy(Batch other, long part) {
    return new Posting(other, bearer, holder, resource, kind, segment, account, part);
  }

  /** A part of this draw, for one row of the merged loss that it met. */
  Posting partFor(OpenLoss row, long part) {
    return copy(new Batch(true, batch.firing(), batch.allocation(), row, batch.mark()), part);
  }

  public Batch batch() {
    return batch;
  }

  /** The loss that a draw met. */
  public OpenLoss loss() {
    return requireNonNull(batch.loss()).current();
  }

  /**
   * Whether it was drawn at this step, or at one that this step led to. A late resource counts at
   * the step at which it would have been drawn on time.
   */
  public boolean isUnder(String step) {
    return (batch.firing().subject instanceof RecoveredMoney late && !late.level().isEmpty())
        ? late.level().equals(step)
        : batch.firing().position.isUnder(step);
  }

  /** The party that pays, or is repaid. */
  public int bearer() {
    return bearer;
  }

  /** The party whose share it is. It differs from the bearer where one pays for another. */
  public int holder() {
    return holder;
  }

  /** The resource's index, or -1 for a call. */
  public int resource() {
    return resource;
  }

  public String kind() {
    return kind;
  }

  public String segment() {
    return segment;
  }

  @SuppressWarnings("ReferenceEquality") // One batch's postings share the object.
  public boolean isInBatchAndKindOf(Posting other) {
    return batch == other.batch && kind.equals(other.kind);
  }

  boolean isOfSameKindAndSegment(Posting other) {
    return kind.equals(other.kind) && segment.equals(other.segment);
  }

  public String account() {
    return account;
  }

  public long amount() {
    return amount;
  }

  /** What was drawn, less what turned out not to be due. */
  public long paid() {
    return amount - corrected - setAside;
  }

  /** What was drawn, less what had turned out by the end of that day not to be due. */
  public long paidAsAt(LocalDate date) {
    long paid = paid();
    for (Posting correction : corrections) {
      paid += correction.batch.firing().date.isAfter(date) ? correction.amount : 0;
    }
    return paid;
  }

  void correctBy(Posting repayment) {
    if (corrections.isEmpty()) {
      corrections = new ArrayList<>(1);
    }
    corrections.add(repayment);
    corrected += repayment.amount;
  }

  public long unrefilled() {
    return amount - refilled - setAside;
  }

  public long unrepaid() {
    return amount - repaid - setAside;
  }
}
