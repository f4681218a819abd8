package dev.recourse.internal.engine.session;

import static java.util.stream.Collectors.joining;

import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.ledger.AmountVector;
import dev.recourse.internal.engine.ledger.Debt;
import dev.recourse.internal.engine.ledger.FiredRule;
import dev.recourse.internal.engine.ledger.OpenedPeriod;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.PartyAxis;
import dev.recourse.result.Statement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the rows that rules added to each of the rulebook's reports. */
public final class ReportCollector {
  private static final List<String> LEADING = List.of("party", "service", "segment", "account");

  private ReportCollector() {}

  /** The columns that a report's lines can have although no rule adds them. */
  public static List<String> builtInColumns(String report) {
    return switch (report) {
      case "periods" ->
          List.of("period", "service", "from", "until", "ended", "defaults", "rounds");
      case "debts" -> List.of("party", "service", "kind", "default", "date", "owed", "paid late");
      default -> List.of("party", "service", "segment", "account", "date");
    };
  }

  static List<Statement> of(RunState run) {
    Map<String, List<Statement.Line>> lines = new HashMap<>();
    for (FiredRule firing : run.log().firings()) {
      for (FiredRule.Reported rows : firing.reports()) {
        List<Statement.Line> report =
            lines.computeIfAbsent(rows.report(), name -> new ArrayList<>());
        if (rows.amount() instanceof AmountVector column) {
          for (int slot = 0; slot < column.axis().size(); slot++) {
            int at = slot;
            // A row whose amount is zero still counts if another of its figures is not.
            if (column.signum(slot) != 0
                || rows.cells().values().stream()
                    .anyMatch(
                        cell ->
                            cell instanceof AmountVector other
                                && other.axis() == column.axis()
                                && other.signum(at) != 0)) {
              report.add(line(run.book(), firing, rows, column.axis(), slot));
            }
          }
        } else {
          report.add(line(run.book(), firing, rows, run.book().axis(), -1));
        }
      }
    }
    lines
        .computeIfAbsent("periods", name -> new ArrayList<>())
        .addAll(run.subjects().periods().stream().map(period -> line(run, period)).toList());
    lines
        .computeIfAbsent("debts", name -> new ArrayList<>())
        .addAll(run.ledger().debts().stream().map(debt -> line(run.book(), debt)).toList());
    List<Statement> statements = new ArrayList<>();
    run.book()
        .manifest()
        .reports()
        .forEach(
            (name, title) -> {
              if (lines.containsKey(name) && !lines.get(name).isEmpty()) {
                statements.add(
                    new Statement(
                        name,
                        title,
                        lines.get(name),
                        run.book().manifest().formerly().of("reports", name)));
              }
            });
    return statements;
  }

  /** A period's line. The amount is what was drawn while it ran, except from the defaulter. */
  private static Statement.Line line(RunState run, OpenedPeriod period) {
    BoundScenario book = run.book();
    boolean endless = period.last().equals(LocalDate.MAX);
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("period", period.name);
    cells.put("service", period.service());
    cells.put("from", book.dated() ? period.first : "");
    cells.put("until", book.dated() && !endless ? period.last() : "");
    cells.put("ended", period.ended(run.today()));
    cells.put(
        "defaults",
        period.defaulters(run).stream().mapToObj(book.axis()::id).collect(joining(", ")));
    cells.put("rounds", period.rounds == 0 ? "" : String.valueOf(period.rounds));
    cells.values().removeIf(""::equals);
    long drawn =
        run.ledger().postings().stream()
            .filter(
                posting -> posting.batch().draw() && posting.holder() != posting.loss().member())
            .filter(posting -> period.holds(posting.batch().firing().date))
            .filter(posting -> period.covers(posting.loss().service()))
            .mapToLong(posting -> posting.paidAsAt(period.last()))
            .reduce(0, Math::addExact);
    return new Statement.Line(
        cells,
        book.scale().money(drawn).amount(),
        period.opening.clause(book.manifest()),
        period.opening.number);
  }

  /** A debt's line. The amount is what is still unpaid. */
  private static Statement.Line line(BoundScenario book, Debt debt) {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("party", book.axis().id(debt.debtor));
    cells.put("service", debt.cause().service());
    cells.put("kind", debt.kind);
    cells.put("default", book.axis().id(debt.cause().member()));
    cells.put("date", book.dated() ? debt.firing.date : "");
    cells.put("owed", book.scale().money(debt.amount).amount());
    cells.put("paid late", book.scale().money(debt.paidLate()).amount());
    cells.values().removeIf(""::equals);
    return new Statement.Line(
        cells,
        book.scale().money(debt.unpaid()).amount(),
        debt.firing.clause(book.manifest()),
        debt.firing.number);
  }

  private static Statement.Line line(
      BoundScenario book, FiredRule firing, FiredRule.Reported rows, PartyAxis axis, int slot) {
    Map<String, Object> cells = new LinkedHashMap<>();
    LEADING.forEach(column -> cells.put(column, ""));
    if (slot >= 0) {
      cells.put("party", axis.id(axis.party(slot)));
      cells.put("account", axis.account(slot));
    }
    rows.cells()
        .forEach(
            (column, value) ->
                cells.put(
                    column,
                    value instanceof AmountVector || value instanceof Fraction
                        ? decimal(book, firing, value, axis, slot)
                        : value instanceof Boolean flag ? flag.toString() : value));
    if (book.dated()) {
      cells.putIfAbsent("date", firing.date);
    }
    cells.values().removeIf(""::equals);
    return new Statement.Line(
        cells,
        decimal(book, firing, rows.amount(), axis, slot),
        firing.clause(book.manifest()),
        firing.number);
  }

  private static BigDecimal decimal(
      BoundScenario book, FiredRule firing, Object value, PartyAxis axis, int slot) {
    if (value instanceof AmountVector column && (slot < 0 || column.axis() != axis)) {
      throw firing.rule.failure(
          "a report's columns of Amounts must go by the same parties or accounts as its"
              + " amount.");
    }
    Fraction minor = value instanceof AmountVector column ? column.get(slot) : (Fraction) value;
    BigDecimal exact = book.scale().toMajor(minor).toDecimal();
    if (exact == null) {
      throw firing.rule.failure(
          "the rule reports "
              + book.scale().show(minor)
              + ", whose digits never end. Say how it rounds, with .rounded() for one.");
    }
    return exact.setScale(Math.max(exact.scale(), book.scale().decimals()));
  }
}
