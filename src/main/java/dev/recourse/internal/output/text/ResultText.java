package dev.recourse.internal.output.text;

import static dev.recourse.internal.common.text.Messages.grouped;
import static java.util.Objects.requireNonNullElse;

import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.output.model.ArithmeticSentences;
import dev.recourse.internal.output.model.CellText;
import dev.recourse.internal.output.model.Headline;
import dev.recourse.internal.output.model.LongSharings;
import dev.recourse.internal.output.model.OutputTable;
import dev.recourse.internal.output.model.PricedReadingTables;
import dev.recourse.internal.output.model.RegisterSentences;
import dev.recourse.internal.output.model.ResultTables;
import dev.recourse.internal.output.model.WaterfallRow;
import dev.recourse.money.Money;
import dev.recourse.result.Entry;
import dev.recourse.result.Firing;
import dev.recourse.result.Level;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.PricedReadings;
import dev.recourse.result.Reading;
import dev.recourse.result.RegisteredClause;
import dev.recourse.result.Result;
import dev.recourse.result.RuleText;
import dev.recourse.result.Sharing;
import dev.recourse.result.Sharing.Share;
import dev.recourse.result.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints a {@link Result} for a terminal. */
public final class ResultText {
  private static final int BAR = 10;
  private static final int MOST_ROWS = 40;
  private static final String INDENT = "    ";

  /** What the entries of one day, resource and clause drew, or repaid. */
  private record DayTotal(
      @Nullable LocalDate date, String resource, String clause, boolean drawn) {}

  private final Result result;
  private final TextPage page;
  private final Map<String, Integer> firstFirings = new HashMap<>();

  private final LongSharings longSharings;

  public ResultText(Result result, TextPage page) {
    this.longSharings = new LongSharings(result.trace());
    this.result = result;
    this.page = page;
  }

  /** The last argument is what the alternative readings come to, or null if none was run. */
  public void write(boolean trace, boolean drl, @Nullable PricedReadings priced) {
    Headline headline = ResultTables.headline(result);
    page.title(headline);
    result.parameters().forEach((name, value) -> page.line("with " + name + " = " + value));
    page.blank().line(headline.answer()).lines("", ResultTables.versions(result));
    if (result.job().equals("run")) {
      waterfall();
      days();
      parties();
    }
    for (Statement report : result.reports()) {
      page.heading(report.title());
      if (!ArithmeticSentences.legend(report).isEmpty()) {
        page.line(ArithmeticSentences.legend(report));
      }
      if (!trace && result.job().equals("run") && report.lines().size() > MOST_ROWS) {
        page.table(ResultTables.report(summedOverParties(report)))
            .line("Summed over parties. --trace and the other formats give each party's row.");
      } else {
        page.table(ResultTables.report(report));
      }
    }
    if (priced != null) {
      readings(priced);
    }
    page.notes(headline);
    caveats(trace);
    if (trace) {
      page.heading("Trace");
      Map<Integer, List<Entry>> entries =
          result.entries().stream().collect(Collectors.groupingBy(Entry::firing));
      result.trace().forEach(at -> firing(at, entries.getOrDefault(at.number(), List.of()), drl));
    }
  }

  private void readings(PricedReadings priced) {
    page.heading(PricedReadingTables.HEADING).line(PricedReadingTables.caveat(priced));
    if (!priced.alternatives().isEmpty()) {
      page.table(PricedReadingTables.ranges(priced).without("alternative").compact())
          .blank()
          .lines("- ", priced.alternatives().stream().map(PricedReadingTables::sentence).toList());
    }
  }

  /** Without a trace it only names them, since a deep loss rests on many. */
  private void caveats(boolean whole) {
    if (whole) {
      page.section(
              RegisterSentences.DOUBTS,
              result.doubts().stream().map(RegisterSentences::doubt).toList())
          .section(
              RegisterSentences.UNMODELLED,
              result.unmodelled().stream().map(RegisterSentences::clause).toList());
    } else {
      caveatsByName(result, page, "--trace");
    }
  }

  /** The last argument is the option or command that gives them in full. */
  static void caveatsByName(Result result, TextPage page, String inFull) {
    if (!result.doubts().isEmpty()) {
      page.heading(RegisterSentences.DOUBTS)
          .line(
              ArithmeticSentences.join(result.doubts(), ", ", Reading::name)
                  + ". "
                  + inFull
                  + " states each.");
    }
    if (!result.unmodelled().isEmpty()) {
      page.heading(RegisterSentences.UNMODELLED)
          .line(
              ArithmeticSentences.join(result.unmodelled(), "; ", RegisteredClause::clause)
                  + ". "
                  + inFull
                  + " says what each lacks.");
    }
  }

  private static Statement summedOverParties(Statement report) {
    Map<List<Object>, Statement.Line> sums = new LinkedHashMap<>();
    for (Statement.Line line : report.lines()) {
      Map<String, Object> cells = new LinkedHashMap<>(line.cells());
      cells.remove("party");
      sums.merge(
          List.of(cells, line.clause()),
          new Statement.Line(cells, line.amount(), line.clause(), 0),
          (sum, next) ->
              new Statement.Line(cells, sum.amount().add(next.amount()), sum.clause(), 0));
    }
    return new Statement(report.name(), report.title(), List.copyOf(sums.values()));
  }

  private void waterfall() {
    page.section(
        "Waterfall",
        WaterfallRow.table(result)
            .select("level", "clause", "service", "drawn", "given_back", "available")
            .showing("service", WaterfallRow::shownService)
            .showing("drawn", WaterfallRow::gross)
            .showing("available", row -> requireNonNullElse(row.level().available(), "no cap"))
            .text("", row -> bar(row.level())));
    if (!result.uncovered().isZero()) {
      page.alarm("UNCOVERED: " + grouped(result.uncovered()));
    }
    if (!result.retained().isZero()) {
      page.line(
          "Retained from recoveries, since nobody was owed it: " + grouped(result.retained()));
    }
  }

  /** The bar is full only if the level is exhausted, and empty only if it gave nothing. */
  private static String bar(Level level) {
    Money available = level.available();
    long drawn = level.drawn().minorUnits();
    int filled = 0;
    if (available != null && drawn > 0) {
      long most = available.minorUnits();
      filled = (int) Math.max(1, LongMath.scale(BAR, Math.min(drawn, most), most));
    }
    return "█".repeat(filled) + "░".repeat(BAR - filled);
  }

  private void days() {
    Map<DayTotal, Money> sums = new LinkedHashMap<>();
    for (Entry entry : result.entries()) {
      boolean drawn = entry.type() == Entry.Type.DRAW;
      DayTotal day = new DayTotal(entry.date(), entry.resource(), entry.clause(), drawn);
      sums.merge(day, entry.amount(), Money::plus);
    }
    OutputTable<DayTotal> days =
        OutputTable.of("days", List.copyOf(sums.keySet()))
            .date("date", DayTotal::date)
            .text("resource", DayTotal::resource)
            .text("clause", DayTotal::clause)
            .money("drawn", day -> day.drawn ? sums.get(day) : null)
            .money("repaid", day -> day.drawn ? null : sums.get(day));
    if (days.rows().stream().map(DayTotal::date).distinct().count() > 1) {
      page.section("Day by day", days);
    } else {
      page.section("Repayments", days.withRows(days.rows().stream().filter(day -> !day.drawn)));
    }
  }

  private void parties() {
    Comparator<PartyTotal> order =
        Comparator.comparing(PartyTotal::defaulter).thenComparing(PartyTotal::net).reversed();
    OutputTable<PartyTotal> parties =
        ResultTables.parties(result)
            .withRows(result.parties().stream().sorted(order))
            .showing("party", ArithmeticSentences::party)
            .without("name", "role");
    page.heading("Who pays")
        .table(ResultTables.anyRepaid(result) ? parties : parties.without("repaid", "net"));
  }

  /** One firing, with every figure that a reader needs to check its amounts. */
  private void firing(Firing firing, List<Entry> entries, boolean drl) {
    RuleText rule = firing.rule();
    String when = firing.date() == null ? "" : ", " + firing.date();
    boolean term = !rule.defines().isEmpty();
    String role = term ? "defining \"" + rule.defines() : "at the step \"" + firing.step();
    page.blank()
        .line(
            "#" + firing.number() + " ",
            rule.name() + ", " + ArithmeticSentences.clause(firing) + when)
        .line(INDENT, ArithmeticSentences.place(rule) + ", " + role + "\"");
    Integer first = firstFirings.putIfAbsent(rule.name(), firing.number());
    page.line(INDENT, first == null ? rule.words() : "The rule reads as at #" + first + ".");
    if (first == null && drl) {
      page.code(INDENT, rule.drl());
    }
    if (!firing.subject().isEmpty()) {
      page.line(INDENT, ArithmeticSentences.subject(firing));
    }
    firing.figures().forEach(figure -> page.line(INDENT, ArithmeticSentences.figure(figure)));
    if (!firing.uses().isEmpty()) {
      page.line(
          INDENT + "uses: ", ArithmeticSentences.join(firing.uses(), ", ", used -> "#" + used));
    }
    if (!firing.steps().isEmpty()) {
      page.line(INDENT + "then: ", String.join(", ", firing.steps()));
    }
    firing.sharings().forEach(sharing -> sharing(sharing, firing));
    entries.forEach(entry -> page.line(INDENT + "> ", ArithmeticSentences.movement(entry)));
  }

  private void sharing(Sharing sharing, Firing firing) {
    page.line(INDENT, ArithmeticSentences.sharing(sharing))
        .lines(INDENT + "- ", longSharings.portions(sharing, firing));
    List<Share> rows = new ArrayList<>(sharing.shares());
    if (rows.size() > 1) {
      String weight = sharing.totalWeight();
      rows.add(new Share("in all", "", weight, null, "", sharing.total(), false, false, null));
    }
    page.table(
        INDENT,
        OutputTable.of("shares", rows)
            .text(
                "party",
                at -> at.party() + (at.account().isEmpty() ? "" : " (" + at.account() + ")"))
            .mixed("weight", share -> CellText.figure(share.weight()))
            .money("cap", Share::cap)
            .money("before", Share::earlier)
            .money("share", Share::amount)
            .text("note", ResultTables::rounding));
  }
}
