package dev.recourse.internal.engine.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The days of one run, and the losses, recoveries and defaults that have come in so far. */
public final class RunTimeline {
  private final RunState run;
  private final List<LossOrRecovery> lossEvents;
  private final NavigableSet<LocalDate> days;
  private final List<OpenLoss> losses = new ArrayList<>();
  private final List<RecoveredMoney> recoveries = new ArrayList<>();
  private final BitSet defaulters = new BitSet();
  private final @Nullable LocalDate[] declared;
  private LocalDate today;

  /** The losses as rules see them while defaults are settled afresh; else null. */
  private @Nullable List<OpenLoss> withMerged;

  private @Nullable List<OpenLoss> inOrder;

  RunTimeline(RunState run, BoundScenario book, List<LossOrRecovery> lossEvents) {
    this.run = run;
    this.lossEvents = lossEvents;
    this.declared = new LocalDate[book.axis().size()];
    this.days = new TreeSet<>(book.days());
    lossEvents.forEach(loss -> days.add(loss.date()));
    book.recoveries().forEach(recovery -> days.add(recovery.date()));
    if (days.isEmpty()) {
      days.add(book.firstDay());
    }
    today = days.first();
    days.addAll(book.resources().dates().tailSet(today, false));
  }

  public LocalDate today() {
    return today;
  }

  public boolean hasMoreDays() {
    return !days.isEmpty();
  }

  /** Moves to the next day, and takes in its losses and recoveries. */
  public void startDay() {
    today = requireNonNull(days.pollFirst());
    run.changed();
    for (LossOrRecovery loss : lossEvents) {
      if (loss.date().equals(today)) {
        addLoss(loss);
      }
    }
    for (LossOrRecovery recovery : run.book().recoveries()) {
      if (recovery.date().equals(today)) {
        recoveries.add(new RecoveredMoney(recovery, run.book().table("recoveries"), null, null));
      }
    }
  }

  /** Starts every day but the last without running any rule, so that their defaults are known. */
  public void skipToLastDay() {
    while (days.size() > 1) {
      startDay();
    }
  }

  /** Takes in a loss. A member's first loss makes it a defaulter from today. */
  public OpenLoss addLoss(LossOrRecovery event) {
    OpenLoss loss = new OpenLoss(event, losses.size(), run.book());
    losses.add(loss);
    inOrder = null;
    if (withMerged != null) {
      withMerged.add(loss);
    }
    run.changed();
    if (event.member() >= 0 && !defaulters.get(event.member())) {
      defaulters.set(event.member());
      declared[event.member()] = today;
    }
    return loss;
  }

  /** Adds a later day to the run, so that rules run on it though the scenario has nothing then. */
  public void wakeOn(LocalDate date) {
    if (!date.isAfter(today)) {
      throw new IllegalArgumentException("wakeOn needs a day after today, not " + date + ".");
    }
    run.firing().wakes = true;
    days.add(date);
    run.changed();
  }

  public List<OpenLoss> losses() {
    return withMerged == null ? losses : withMerged;
  }

  /** The same, in the order in which they are met. The list is shared, and not to be changed. */
  public List<OpenLoss> lossesInOrder() {
    if (inOrder == null) {
      inOrder = new ArrayList<>(losses());
      inOrder.sort(OpenLoss.IN_ORDER);
    }
    return inOrder;
  }

  /** Changes a loss's kind, which can change its place in the order. */
  public void treatAs(OpenLoss loss, String kind) {
    loss.treatAs(kind, run.book().manifest());
    inOrder = null;
    run.changed();
  }

  /** Puts merged losses in the place of their rows; with null, puts the rows back. */
  void showMerged(@Nullable List<OpenLoss> merged) {
    inOrder = null;
    withMerged = merged == null ? null : new ArrayList<>(merged);
    if (withMerged != null) {
      losses.stream().filter(loss -> !loss.current().isMerged()).forEach(withMerged::add);
    }
  }

  public List<RecoveredMoney> recoveries() {
    return recoveries;
  }

  public BitSet defaulters() {
    return defaulters;
  }

  /** The date of a member's default, or null while it survives. */
  public @Nullable LocalDate declared(int member) {
    return member < 0 ? null : declared[member];
  }

  /** The date of a defaulter's last loss, which may be still to come. */
  public LocalDate completed(int member) {
    LocalDate last = requireNonNull(declared(member));
    for (LossOrRecovery loss : lossEvents) {
      last = loss.member() == member && loss.date().isAfter(last) ? loss.date() : last;
    }
    return last;
  }

  public List<LossOrRecovery> lossesToCome() {
    return lossEvents.stream().filter(loss -> loss.date().isAfter(today)).toList();
  }
}
