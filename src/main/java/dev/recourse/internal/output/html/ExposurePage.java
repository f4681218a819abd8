package dev.recourse.internal.output.html;

import static dev.recourse.internal.output.model.ExposureSentences.money;
import static dev.recourse.internal.output.model.ExposureTables.brief;
import static dev.recourse.internal.output.model.ExposureTables.orNoCap;
import static java.util.Objects.requireNonNullElse;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.output.html.HtmlTable.Cell;
import dev.recourse.internal.output.model.CellText;
import dev.recourse.internal.output.model.ExposureSentences;
import dev.recourse.internal.output.model.ExposureTables;
import dev.recourse.internal.output.model.ExposureTables.Row;
import dev.recourse.internal.output.model.OutputTable;
import dev.recourse.money.Money;
import dev.recourse.result.Exposure;
import dev.recourse.result.Exposure.Figures;
import dev.recourse.result.Exposure.Total;
import dev.recourse.result.FundExposure;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Builds the page of an {@link Exposure}, for a risk committee. */
public final class ExposurePage {
  private ExposurePage() {}

  public static HtmlPage of(Exposure exposure) {
    HtmlPage page =
        new HtmlPage(ExposureSentences.title(exposure), ExposureSentences.answer(exposure));
    page.remarks.add(ExposureSentences.qualification(exposure.funds()));
    page.remarks.addAll(exposure.warnings());
    page.alarm = ExposureSentences.standIns(exposure);
    page.warnings.addAll(ExposureTables.warnings(exposure));
    addFunds(exposure, page);
    page.section(
                "levels",
                "The loss that reaches each level",
                "Each fund has its own scale. The red mark is the published stress loss.")
            .bars =
        levels(exposure.funds());
    if (!exposure.trend().isEmpty()) {
      HtmlPage.Section trend = page.section("trend", "Trend", "Each fund has its own scale.");
      List<Figures> figures = exposure.trend().stream().map(FundExposure::figures).toList();
      trend.bars =
          costs(
              exposure.trend(),
              figures,
              (one, other) ->
                  one.name().equalsIgnoreCase(other.name()) && sameCurrency(one, other));
    }
    page.add(ExposureTables.leftOut(exposure), "What the figures leave out", "");
    addDetail(exposure, page);
    return page;
  }

  /** In print, the style sheet starts a new sheet at the table of maxima. */
  private static void addDetail(Exposure exposure, HtmlPage page) {
    page.add(
        ExposureTables.maxima(exposure).select("fund", "takes", "clauses"),
        "How each figure comes about",
        "");
    page.add(figures(ExposureTables.variations(exposure), "variation", "fund"), "Variations", "");
    OutputTable<Row> quarters = figures(ExposureTables.trend(exposure), "fund", "date");
    page.add(
        new OutputTable<>("quarters", quarters.rows(), quarters.columns()), "Each quarter", "");
    ExposureTables.topics()
        .forEach(
            (heading, topic) ->
                page.add(
                    ExposureTables.provisions(exposure, "topic" + page.sections.size(), topic),
                    heading,
                    ""));
    page.add(
        OutputTable.of("caveats", ExposureTables.caveatsInBrief(exposure))
            .text("by_rulebook", line -> line),
        "What the figures rest on",
        "The workbook and the JSON give each of these in full.");
  }

  private static void addFunds(Exposure exposure, HtmlPage page) {
    Total total = exposure.total();
    List<String> intro = new ArrayList<>(ExposureSentences.totalling(exposure));
    List<Figures> figures = exposure.funds().stream().map(FundExposure::figures).toList();
    if (total == null) {
      intro.add("Each currency has its own scale.");
    } else {
      figures = total.converted();
      Figures sums = total.figures();
      String in = ", " + sums.contribution().currency();
      page.tile("Paid in" + in, sums.contribution(), "#funds");
      page.tile("Pays in the scenarios" + in, sums.pays(), "#funds");
      page.tiles.add(
          new HtmlPage.Tile(
              "Most for one default" + in,
              CellText.shown(orNoCap(sums.mostForOneDefault())),
              "#funds"));
      page.tiles.add(
          new HtmlPage.Tile(
              "Most in one period" + in,
              CellText.shown(orNoCap(sums.mostInOnePeriod())),
              "#funds"));
      Money stated = sums.forStatedDefaults();
      if (stated != null) {
        page.tile("With the stated defaults" + in, stated, "#funds");
      }
    }
    HtmlPage.Section funds =
        page.section("funds", "Prefunded and callable, by fund", String.join(" ", intro));
    funds.bars =
        costs(exposure.funds(), figures, (one, other) -> total != null || sameCurrency(one, other));
    funds.table = HtmlTable.of("Funds", figures(ExposureTables.funds(exposure), "fund"));
  }

  private static boolean sameCurrency(FundExposure one, FundExposure other) {
    return one.losses().currency().equals(other.losses().currency());
  }

  /** Where each part of a bar ends: prefunded, one default, the period's calls, replenishment. */
  private static long[] ends(Figures figures) {
    Money one = requireNonNullElse(figures.mostForOneDefault(), figures.prefunded());
    Money period = requireNonNullElse(figures.mostOrStated(), one);
    Money refill = figures.replenishment();
    return Stream.of(
            figures.prefunded(), one, refill == null ? period : period.minus(refill), period)
        .mapToLong(end -> Math.max(0, end.minorUnits()))
        .toArray();
  }

  private static BarChart costs(
      List<FundExposure> funds,
      List<Figures> figures,
      BiPredicate<FundExposure, FundExposure> shareScale) {
    List<String> parts =
        List.of(
            "Prefunded",
            "Callable for one default",
            "Callable for more in the period",
            "Replenished and lost again");
    BarChart chart = new BarChart("What each fund can cost", BarChart.SPAN);
    for (int at = 0; at < funds.size(); at++) {
      FundExposure fund = funds.get(at);
      long scale = 1;
      for (int other = 0; other < funds.size(); other++) {
        scale =
            shareScale.test(fund, funds.get(other))
                ? Math.max(scale, ends(figures.get(other))[3])
                : scale;
      }
      BarChart.Row row = costRow(chart, fund, figures.get(at));
      long from = 0;
      long[] ends = ends(figures.get(at));
      for (int part = 0; part < ends.length; part++) {
        if (ends[part] > from) {
          Money amount = new Money(ends[part] - from, figures.get(at).prefunded().currency());
          row.scaledBar(
              from,
              ends[part],
              scale,
              BarChart.series(part),
              parts.get(part) + ": " + money(amount));
          from = ends[part];
        }
      }
    }
    parts.forEach(part -> chart.key(BarChart.series(chart.legend.size()), part));
    return chart;
  }

  private static BarChart.Row costRow(BarChart chart, FundExposure fund, Figures figures) {
    String note = fund.rulebook().id() + (fund.date() == null ? "" : ", " + fund.date());
    BarChart.Row row = chart.row(fund.name(), note, "");
    Money amount = figures.mostOrStated();
    FundExposure.Cost period = fund.onePeriod();
    if (amount != null && period != null) {
      String days =
          period.period().isEmpty() ? "" : " in " + Messages.count(period.periodDays(), "day");
      return row.value(money(amount), Messages.count(period.defaults(), "default") + days);
    }
    row.style = "alarm";
    FundExposure.Cost stated = fund.statedDefaults();
    String bar =
        amount != null && stated != null
            ? Messages.count(stated.defaults(), "default") + ": " + money(amount)
            : "the bar is " + (fund.oneDefault() == null ? "what is prefunded" : "one default");
    return row.value(ExposureTables.NO_CAP, "(" + bar + ")");
  }

  private static BarChart levels(List<FundExposure> funds) {
    BarChart chart = LevelChart.empty("Published stress loss");
    for (FundExposure fund : funds) {
      Money stress = fund.stressLoss();
      BarChart.Row head = chart.row(fund.name(), "", "");
      head.style = "group";
      if (stress == null) {
        head.value("", "in " + fund.losses().currency() + "; no published stress loss");
      } else {
        head.value(money(stress), "published stress loss");
      }
      LevelChart.add(chart, fund.levels(), stress);
    }
    return chart;
  }

  /** The brief table, in which no cap stands and sorts among the figures as the greatest. */
  private static OutputTable<Row> figures(OutputTable<Row> table, String... first) {
    Cell noCap = new Cell(ExposureTables.NO_CAP, Long.toString(Long.MAX_VALUE), "", "", List.of());
    return brief(table, first)
        .showing(
            "most_for_one_default",
            row -> Objects.<Object>requireNonNullElse(row.figures().mostForOneDefault(), noCap))
        .showing(
            "most_in_one_period",
            row -> Objects.<Object>requireNonNullElse(row.figures().mostInOnePeriod(), noCap));
  }
}
