package dev.recourse.facts;

import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.ledger.OpenLoss;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.rules.manifest.Manifest;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;

/** One loss. Once it is met, later steps no longer see it. */
public final class Loss extends Fact {
  private final OpenLoss loss;

  Loss(RunState run, OpenLoss loss, String step) {
    super(run, loss, step);
    this.loss = loss;
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Names(NameKind.LOSS_KIND)
  @Reads("{it's} kind")
  public String kind() {
    return loss.kind();
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Names(NameKind.ACCOUNT)
  @Reads("{it's} account")
  public String account() {
    return loss.event().account();
  }

  /** Whether it is on the house account, not a client's. */
  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads("{it} is on [the house account|a client account]")
  public boolean house() {
    return account().equals(Manifest.HOUSE_ACCOUNT);
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Names(NameKind.SEGMENT)
  @Reads("{it's} segment")
  public String segment() {
    return loss.event().segment();
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("{it's} auction")
  public String auction() {
    return loss.event().auction();
  }

  /** The date of its member's default; its own date if it has no member. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the date of the default")
  public LocalDate declared() {
    return Objects.requireNonNullElse(run.declared(loss.member()), loss.event().date());
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the whole amount of {it}")
  public Amount amount() {
    return money(loss.event().amount());
  }

  /** What is still to be met, less any that is reserved. */
  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the unmet part of {it}")
  public Amount outstanding() {
    run.termValidity().readMoney();
    return money(loss.open());
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the part of {it} that is set aside")
  public Amount reserved() {
    run.termValidity().readMoney();
    return money(loss.reserved());
  }

  private Amount money(long units) {
    return new Amount(Fraction.of(units), run.book().scale());
  }

  /** Lets draws meet the reserved part again. */
  @RuleWord(value = WordKind.CHANGES, since = 1)
  @Reads("the part of {it} that was set aside is open to be met again")
  public void unreserve() {
    run.firing().alter(loss);
    run.read("no longer reserved", Fraction.of(loss.reserved()), null);
    loss.unreserve();
    run.changed();
  }

  /** Changes its kind, which can change its place in the order of the day's losses. */
  @RuleWord(value = WordKind.CHANGES, since = 1)
  @Reads("{it} is from now on treated as a loss of the kind {0}")
  public void treatAs(@Names(NameKind.LOSS_KIND) String kind) {
    run.firing().alter(loss);
    run.read("kind", kind, null);
    Set<String> kinds = run.book().manifest().losses().keySet();
    run.timeline().treatAs(loss, DeclaredNames.require("kind of loss", kind, kinds));
  }

  /** The portfolio that was sold in this loss's auction. */
  @RuleWord(WordKind.SELECTS)
  @Reads("{it's} auction portfolio")
  public Portfolio portfolio() {
    if (loss.portfolio().isEmpty()) {
      throw new IllegalArgumentException(
          auction().isEmpty()
              ? "this loss names no auction. Test auction != \"\" first."
              : "a loss of kind "
                  + kind()
                  + " is in no portfolio. Test its kind first, or give the kind reads: [auction].");
    }
    return new Portfolio(run, run.subjects().portfolioOf(loss), step());
  }

  /** This loss alone, as a set. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{it}")
  public Losses alone() {
    return new Losses(run, Collections.singletonList(loss), false);
  }

  /** Meets it from resources, pro rata to what remains of each unless the claim says otherwise. */
  @RuleWord(value = WordKind.MOVES_MONEY, since = 1)
  @Reads(
      value = "{it} is met from {0}",
      implied = "shared in proportion to what remains of each",
      unless = {"proRataTo"})
  public Claim drawOn(Resources resources) {
    return alone().drawOn(resources);
  }

  /** Meets it by calling on parties for new money, as opposed to money that they have deposited. */
  @RuleWord(value = WordKind.MOVES_MONEY, since = 1)
  @Reads("{it} is met by calling on parties for {0} payments")
  public Claim call(@Names({NameKind.ENTRY_KIND, NameKind.NEW_DEBT}) String kind) {
    return alone().call(kind);
  }
}
