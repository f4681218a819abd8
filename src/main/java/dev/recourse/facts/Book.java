package dev.recourse.facts;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.ledger.StepSubject;
import dev.recourse.internal.scenario.bind.ResourceIndex;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The scenario as it stands today. Every rule has it as {@code book}. */
public final class Book extends Noted implements FormatOne.BookWords {
  private static final String HOLIDAYS = "holidays";

  Book(RunState run) {
    super(run, run.subjects().whole());
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("today")
  public LocalDate today() {
    return run.today();
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("nil")
  public Amount zero() {
    return new Amount(Fraction.ZERO, run.book().scale());
  }

  /** The scenario's currency, such as {@code "USD"}. */
  @RuleWord(WordKind.RECKONS)
  @Reads("the scenario's currency")
  public String currency() {
    return run.book().scale().currency().getCurrencyCode();
  }

  /** Every member, defaulters too. The clearing house and insurers are not members. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("the members")
  public Members members() {
    return new Members(run, run.book().parties().members());
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("the members in default")
  public Members defaulters() {
    return new Members(run, (BitSet) run.timeline().defaulters().clone());
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("the members not in default")
  public Members survivors() {
    return members().except(new Members(run, run.timeline().defaulters()));
  }

  /** One party, as a set; {@code "CCP"} is the clearing house. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{0}")
  public Members party(@Names(NameKind.PARTY) String id) {
    return Members.one(run, id);
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{0}")
  public Member member(@Names(NameKind.PARTY) String id) {
    int party = run.book().axis().indexOf(id);
    if (party < 0) {
      throw new IllegalArgumentException("there is no member " + Messages.quote(id) + ".");
    }
    return new Member(run, run.subjects().member(party), "");
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{0}")
  public Service service(@Names(NameKind.SERVICE) String name) {
    return new Service(run, run.subjects().service(DeclaredNames.service(run, name)), "");
  }

  /** Every service, in the rulebook's order. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("all the services")
  public Group services() {
    return services(List.copyOf(run.book().manifest().services().keySet()));
  }

  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{0}")
  public Group services(List<String> names) {
    List<StepSubject> services = new ArrayList<>();
    names.forEach(name -> services.add(run.subjects().service(DeclaredNames.service(run, name))));
    return Group.of(run, services);
  }

  /** The resources of these kinds that are there today; of every kind, if none is named. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({
    "if none: the resources",
    "if single quoted: the {0} resources",
    "the resources of the kind {0}"
  })
  public Resources resources(@Names(NameKind.RESOURCE_KIND) String... kinds) {
    ResourceIndex resources = run.book().resources();
    BitSet set = new BitSet(resources.size());
    set.set(0, kinds.length == 0 ? resources.size() : 0);
    for (String kind : kinds) {
      set.or(
          resources.ofKind(
              DeclaredNames.require(
                  "kind of resource", kind, run.book().manifest().resources().keySet())));
    }
    set.and(resources.presentOn(today()));
    return new Resources(run, set, false);
  }

  /** All losses so far, today's too. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("the losses")
  public Losses losses() {
    return new Losses(run, run.timeline().lossesInOrder(), false);
  }

  /** All draws and calls so far of these kinds; of every kind, if none is named. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({
    "if none: the payments",
    "if single quoted: the {0} payments",
    "the payments of the kind {0}"
  })
  public Draws draws(@Names(NameKind.ENTRY_KIND) String... kinds) {
    if (kinds.length == 0) {
      return new Draws(run, run.ledger().draws());
    }
    boolean any = false;
    for (String kind : kinds) {
      any |= run.ledger().hasDrawn(DeclaredNames.entryKind(run, kind));
    }
    if (!any) {
      return new Draws(run, List.of());
    }
    if (kinds.length == 1) {
      return new Draws(run, run.ledger().draws(kinds[0]));
    }
    List<String> wanted = Arrays.asList(kinds);
    return new Draws(run, run.ledger().draws()).keep(draw -> wanted.contains(draw.kind()));
  }

  /** The recoveries so far of these kinds, or of all if none is named, with what is left. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads({
    "if none: the recoveries",
    "if single quoted: the {0} recoveries",
    "the recoveries of the kind {0}"
  })
  public Recoveries recoveries(@Names(NameKind.RECOVERY_KIND) String... kinds) {
    List<String> wanted = Arrays.asList(kinds);
    wanted.forEach(
        kind ->
            DeclaredNames.require(
                "kind of recovery", kind, run.book().manifest().recoveries().keySet()));
    return new Recoveries(run, List.copyOf(run.timeline().recoveries()))
        .keep(each -> wanted.isEmpty() || wanted.contains(each.event().kind()));
  }

  /** The debts of this kind, paid or not. */
  @RuleWord(WordKind.SELECTS)
  @Reads("the {0} debts")
  public Debts debts(@Names(NameKind.DEBT) String kind) {
    return new Debts(
        run, run.ledger().debts().stream().filter(debt -> debt.kind.equals(kind)).toList());
  }

  @RuleWord(WordKind.RECKONS)
  @Reads({"if one: one calendar day", "{0} calendar days"})
  public Span days(int count) {
    return Span.ofDays(count);
  }

  /** Monday to Friday, less the parameter {@code holidays} if the rulebook has one. */
  @RuleWord(WordKind.RECKONS)
  @Reads({"if one: one business day", "{0} business days"})
  public Span businessDays(int count) {
    return Span.ofBusinessDays(
        count,
        run.book().parameters().containsKey(HOLIDAYS)
            ? new Parameter(run).dates(HOLIDAYS)
            : List.of());
  }

  @RuleWord(WordKind.RECKONS)
  @Reads({"if one: one month", "{0} months"})
  public Span months(int count) {
    return Span.ofMonths(count);
  }

  /** One of the scenario's tables, with its rows of every date. */
  @RuleWord(value = WordKind.SELECTS, since = 1)
  @Reads("{0}")
  public Table table(@Names(NameKind.TABLE) String name) {
    if (name.equals("losses")) {
      throw new IllegalArgumentException(
          "use book.losses(): stress and threshold run losses that are in no table.");
    }
    return new Table(
        run,
        run.book()
            .table(DeclaredNames.require("table", name, run.book().manifest().tablesRead()))
            .allRows());
  }

  /**
   * What a report last said before today, for each party and set of values in these columns. The
   * table has those columns, as text, with member and amount.
   */
  @RuleWord(WordKind.SELECTS)
  @Reads({
    "if none: the latest figures before today in the report {0} for each member",
    "the latest figures before today in the report {0} for each member, kept apart by {1 and}"
  })
  public Table lastReported(
      @Names(NameKind.REPORT) String report,
      @Names(value = NameKind.REPORT_COLUMN, lenient = true) String... columns) {
    DeclaredNames.require("report", report, run.book().manifest().reports().keySet());
    return new Table(run, run.reportBalances(report, List.of(columns)).beforeToday(run).allRows());
  }

  @RuleWord(value = WordKind.RECKONS, since = 1)
  @Reads("the number of days from {0} to {1}")
  public int daysBetween(LocalDate first, LocalDate last) {
    return Math.toIntExact(ChronoUnit.DAYS.between(first, last));
  }

  /** Makes the run visit a later date, even if the scenario has no rows for it. */
  @RuleWord(value = WordKind.CHANGES, since = 1)
  @Reads("these rules are applied again on {0}")
  public void wakeOn(LocalDate date) {
    run.timeline().wakeOn(date);
  }

  /** Whether the scenario has dates. If not, it runs on one day, whose date results never show. */
  @RuleWord(value = WordKind.TESTS, since = 1)
  @Reads("the scenario [has|has no] dates")
  public boolean isDated() {
    return run.book().dated();
  }

  @RuleWord(value = WordKind.OBJECTS, since = 1)
  @Reads("the result carries the warning {0}")
  public void warn(String warning) {
    run.firing();
    run.warnings().add(warning);
  }
}
