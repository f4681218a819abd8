package dev.recourse.internal.engine.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.engine.exact.ProRata;
import dev.recourse.internal.rules.manifest.StepList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Settles defaults afresh. It sets aside what an order's steps have drawn for their losses, so that
 * the runner can send the whole losses through those steps again, and then has {@link
 * DifferenceEntries} enter what has changed.
 *
 * <p>Of a loss of 80, capital met 10 and the fund 70. Margin of 50 comes in. Afresh, margin meets
 * 50, capital 10 and the fund 20, so the entries are a draw of 50 on the margin and 50 back to the
 * fund.
 */
public final class Resettlement {
  /** The figure in the trace that says which new facts caused it. */
  public static final String CAUSE = "settled afresh because of";

  /** The level of draws that other steps made, such as cuts to gains. It comes last. */
  static final String OUTSIDE = "";

  /**
   * What a rule exempts from being shared afresh.
   *
   * @param standing draws that stand whatever has changed
   * @param unshared draws whose level stands as far as it is needed
   * @param divided listed steps whose own steps are levels, each by itself
   */
  public record Exceptions(List<Posting> standing, List<Posting> unshared, List<String> divided) {
    public static final Exceptions NONE = new Exceptions(List.of(), List.of(), List.of());
  }

  /** One listed step, for one merged loss. */
  record LossAtLevel(OpenLoss loss, String level) {}

  private final RunState run;
  private final FiredRule listing;

  /** The steps of each rule that listed them: one rule, or one for each version of the rules. */
  private final Map<String, Set<String>> listed = new HashMap<>();

  private final ChangedDefaults changed;
  private final Set<Posting> standing;
  private final Set<Posting> unshared;
  private final Set<String> divided;
  private final String cause;
  private final IdentityHashMap<FiredRule, String> levels = new IdentityHashMap<>();

  /** The draws that are not shared afresh. They stand as far as they are still needed. */
  private final Map<LossAtLevel, List<Posting>> held = new LinkedHashMap<>();

  /** For each loss, how much of its new money meets each other loss on its account instead. */
  private final Map<OpenLoss, Map<OpenLoss, Long>> passedOn = new HashMap<>();

  private List<OpenLoss> merged = List.of();
  private int firstPosting;
  private int passes;
  private boolean freedOwnAssets;

  /** To be made while the rule that lists the steps is firing. */
  public Resettlement(
      RunState run, StepList steps, ChangedDefaults changed, Exceptions exceptions) {
    this.run = run;
    this.listing = run.firing();
    this.listed.put(listing.rule.name(), new HashSet<>(steps.names()));
    this.changed = changed;
    this.standing = new HashSet<>(exceptions.standing());
    this.unshared = new HashSet<>(exceptions.unshared());
    this.divided = new HashSet<>(exceptions.divided());
    this.cause = run.tracing() ? changed.cause(run) : "";
    run.read(CAUSE, cause, null);
    run.look("", new ResourceSelection(changed.arrived(), false), null);
    changed.losses().forEach(listing::alter);
  }

  /**
   * Takes in the steps and the exceptions that another version of the rule has for its own losses.
   */
  public void include(Resettlement other) {
    other.listed.forEach(
        (rule, steps) -> listed.computeIfAbsent(rule, none -> new HashSet<>()).addAll(steps));
    Predicate<Posting> governed =
        draw -> run.versions().ofOwnDefault(draw.loss()) == other.listing.version;
    standing.removeIf(governed);
    unshared.removeIf(governed);
    other.standing.stream().filter(governed).forEach(standing::add);
    other.unshared.stream().filter(governed).forEach(unshared::add);
    divided.addAll(other.divided);
  }

  /** Sets the earlier draws aside. Returns the merged losses, by the date of their defaults. */
  public Collection<List<OpenLoss>> begin() {
    passes++;
    freedOwnAssets = false;
    merged = LossMerger.merge(run, changed.losses());
    run.timeline().showMerged(merged);
    firstPosting = run.ledger().postings().size();

    for (Posting draw : run.ledger().postings()) {
      // Money that was paid out like a recovery stays where it went, unless it paid off a debt.
      if (draw.batch().draw()
          && draw.unrepaid() > 0
          && draw.loss().isMerged()
          && !(origin(draw).subject instanceof RecoveredMoney)
          && !standing.contains(draw)) {
        held.computeIfAbsent(placeOf(draw.loss(), origin(draw)), key -> new ArrayList<>())
            .add(draw);
        draw.loss().outstanding = Math.addExact(draw.loss().outstanding, draw.unrepaid());
      }
    }
    // The defaults of one service may share a cap, so a debt holds its level for all of them.
    Set<List<String>> withDebts = new HashSet<>();
    for (Debt debt : run.ledger().debts()) {
      if (debt.loss != null && debt.loss.current().isMerged()) {
        withDebts.add(List.of(debt.loss.service(), levelOf(debt.firing)));
      }
    }
    for (LossAtLevel place : List.copyOf(held.keySet())) {
      if (!place.level().equals(OUTSIDE)
          && !withDebts.contains(List.of(place.loss().service(), place.level()))
          && requireNonNull(held.get(place)).stream().noneMatch(this::keepsItsDay)) {
        requireNonNull(held.remove(place))
            .forEach(draw -> run.ledger().setAside(draw, draw.unrepaid()));
      }
    }
    noteWhatWasMetLater();
    run.changed();
    Map<LocalDate, List<OpenLoss>> byDefault = new TreeMap<>();
    for (OpenLoss loss : merged) {
      LocalDate declared = Objects.requireNonNullElse(run.declared(loss.member()), run.today());
      byDefault.computeIfAbsent(declared, date -> new ArrayList<>()).add(loss);
    }
    return byDefault.values();
  }

  private void noteWhatWasMetLater() {
    Map<List<Object>, Long> byAccount = new HashMap<>();
    merged.forEach(loss -> byAccount.merge(loss.accountKey(), loss.metSinceItArose(), Long::sum));
    for (Posting draw : standing) {
      if (draw.resource() >= 0 && draw.loss().isMerged()) {
        byAccount.merge(draw.loss().accountKey(), -draw.unrepaid(), Long::sum);
      }
    }
    merged.forEach(
        loss -> loss.metLater = Math.max(0, byAccount.getOrDefault(loss.accountKey(), 0L)));
  }

  /** The firing that made a draw or, for a debt that was paid late, the one that called it. */
  private FiredRule origin(Posting draw) {
    FiredRule firing = draw.batch().firing();
    if (firing.subject instanceof RecoveredMoney) {
      for (Debt debt : run.ledger().debts()) {
        if (debt.loss != null
            && debt.debtor == draw.holder()
            && debt.kind.equals(draw.kind())
            && debt.loss.current() == draw.loss()) {
          return debt.firing;
        }
      }
    }
    return firing;
  }

  /**
   * Whether today's rules could not make this draw again: its payer has since defaulted, its cap
   * went by the day, or a rule says so.
   */
  private boolean keepsItsDay(Posting draw) {
    FiredRule firing = draw.batch().firing();
    LocalDate defaulted = run.declared(draw.holder());
    return (defaulted != null && defaulted.isAfter(firing.date))
        || firing.hasCapByDay
        || unshared.contains(draw);
  }

  /** The listed step under which a firing fell, today or on an earlier day. */
  LossAtLevel placeOf(OpenLoss loss, FiredRule firing) {
    return new LossAtLevel(loss, levels.computeIfAbsent(firing, this::levelOf));
  }

  private String levelOf(FiredRule firing) {
    FiredRule sender = firing.position.sender();
    if (sender == null) {
      return OUTSIDE;
    }
    String level = firing.position.level();
    if (isListed(firing)) {
      return level;
    }
    return isDivided(sender) ? innerLevel(sender, level) : levelOf(sender);
  }

  private boolean isListed(FiredRule firing) {
    FiredRule sender = firing.position.sender();
    return sender != null
        && listed.getOrDefault(sender.rule.name(), Set.of()).contains(firing.position.level());
  }

  private boolean isDivided(FiredRule firing) {
    return divided.contains(firing.position.level()) && isListed(firing);
  }

  private static String innerLevel(FiredRule sender, String step) {
    return sender.position.level() + "/" + step;
  }

  /** To be called before a loss goes through one of the listed steps. */
  public void reach(String level, OpenLoss loss) {
    if (!held.isEmpty()) {
      meetFromHeld(new LossAtLevel(loss, level));
    }
  }

  /** To be called before a subject goes through a step that a later rule listed. */
  public void reachInner(FiredRule sender, String step, StepSubject subject) {
    if (subject instanceof OpenLoss loss && isDivided(sender)) {
      meetFromHeld(new LossAtLevel(loss, innerLevel(sender, step)));
    }
  }

  /**
   * To be called after a listed step. It deals with the inner steps that the losses did not reach.
   */
  public void leave(String level, Predicate<OpenLoss> went) {
    held.keySet().stream()
        .filter(place -> place.level().startsWith(level + "/") && went.test(place.loss()))
        .toList()
        .forEach(this::meetFromHeld);
  }

  /** Lets held draws meet their loss again, and sets aside what is not needed. */
  private void meetFromHeld(LossAtLevel place) {
    List<Posting> draws = held.remove(place);
    if (draws != null) {
      long drawn = draws.stream().mapToLong(Posting::unrepaid).sum();
      long needed = Math.min(drawn, place.loss().open());
      place.loss().outstanding -= needed;
      setAsideLatest(draws, drawn - needed);
      run.changed();
    }
  }

  /** Takes an amount off some draws: from the last step first, and pro rata within a step. */
  private void setAsideLatest(List<Posting> draws, long amount) {
    Map<String, List<Posting>> byStep = new LinkedHashMap<>();
    for (Posting draw : amount == 0 ? List.<Posting>of() : draws) {
      byStep.computeIfAbsent(origin(draw).step, step -> new ArrayList<>()).add(draw);
    }
    List<List<Posting>> inTurn = new ArrayList<>(byStep.values());
    // Calls, such as cuts, are undone before money that was put up, whichever came first.
    inTurn.sort(Comparator.comparing(step -> step.get(0).resource() < 0));
    long rest = amount;
    for (int turn = inTurn.size() - 1; turn >= 0 && rest > 0; turn--) {
      long[] unrepaid = inTurn.get(turn).stream().mapToLong(Posting::unrepaid).toArray();
      long[] parts = ProRata.take(Math.min(rest, LongMath.sumCapped(unrepaid)), unrepaid);
      for (int at = 0; at < parts.length; at++) {
        Posting draw = inTurn.get(turn).get(at);
        run.ledger().setAside(draw, parts[at]);
        freedOwnAssets |=
            parts[at] > 0
                && draw.resource() >= 0
                && draw.holder() != draw.loss().member()
                && run.declared(draw.holder()) != null;
        rest -= parts[at];
      }
    }
  }

  /** What other steps drew for a loss beyond what it now needs; negative if it needs more. */
  private long spareOutside(OpenLoss loss) {
    List<Posting> draws = held.getOrDefault(new LossAtLevel(loss, OUTSIDE), List.of());
    return draws.stream().mapToLong(Posting::unrepaid).sum() - loss.open();
  }

  /** Cuts and the like are not repaid while another loss on the same account is uncovered. */
  private void passOn(OpenLoss loss) {
    for (OpenLoss other : merged) {
      long amount = Math.min(spareOutside(loss), -spareOutside(other));
      if (amount > 0 && other.accountKey().equals(loss.accountKey())) {
        loss.outstanding += amount;
        other.outstanding -= amount;
        passedOn.computeIfAbsent(loss, key -> new LinkedHashMap<>()).put(other, amount);
      }
    }
  }

  Map<OpenLoss, Long> passedOnBy(OpenLoss loss) {
    return passedOn.getOrDefault(loss, Map.of());
  }

  /**
   * Enters the differences, once the losses have been through every step. Returns false if they
   * must go through again: a defaulter got money back after its own assets had had their turn.
   */
  public boolean finish() {
    merged.forEach(OpenLoss::unreserve);
    passedOn.clear();
    merged.stream().filter(loss -> spareOutside(loss) > 0).forEach(this::passOn);
    merged.forEach(loss -> reach(OUTSIDE, loss));
    new DifferenceEntries(run, this, listing, cause).enter(firstPosting, merged);
    run.timeline().showMerged(null);
    run.changed();
    return !freedOwnAssets || passes > run.timeline().defaulters().cardinality();
  }
}
