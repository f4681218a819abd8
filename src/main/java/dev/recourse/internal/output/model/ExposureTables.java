package dev.recourse.internal.output.model;

import static dev.recourse.internal.output.model.ArithmeticSentences.join;
import static java.util.Objects.requireNonNullElse;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.money.Money;
import dev.recourse.result.Exposure;
import dev.recourse.result.Exposure.Figures;
import dev.recourse.result.Exposure.Provision;
import dev.recourse.result.Exposure.Total;
import dev.recourse.result.Exposure.Variation;
import dev.recourse.result.FundExposure;
import dev.recourse.result.FundExposure.Cost;
import dev.recourse.result.Reading;
import dev.recourse.result.RegisteredClause;
import dev.recourse.result.Thresholds.Threshold;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of an {@link Exposure}. */
public final class ExposureTables {
  public static final String NO_CAP = "no cap";

  /** The figures of a fund, or with no fund of the total, under one variation or none. */
  public record Row(String variation, @Nullable FundExposure fund, Figures figures) {
    <T> @Nullable T ofFund(Function<FundExposure, @Nullable T> value) {
      return fund == null ? null : value.apply(fund);
    }
  }

  /** Something that holds for each of some funds, and so is said once. */
  public record Shared<T>(T item, List<FundExposure> funds) {
    public String names() {
      return ExposureSentences.names(funds);
    }
  }

  private record Case(FundExposure fund, String figure, Cost cost, String takes) {}

  private record Reached(FundExposure fund, Threshold level) {}

  private ExposureTables() {}

  /** Each kind of provision under its heading, in the order in which they are shown. */
  public static Map<String, Function<FundExposure, List<Provision>>> topics() {
    Map<String, Function<FundExposure, List<Provision>>> topics = new LinkedHashMap<>();
    topics.put("What has no cap in money", FundExposure::uncapped);
    topics.put("Replenishment", FundExposure::replenishment);
    topics.put("By when a call must be paid", FundExposure::deadlines);
    topics.put("What notice to leave would cap", FundExposure::leaving);
    return topics;
  }

  public static OutputTable<Row> funds(Exposure exposure) {
    return figures("funds", rows("", exposure.funds(), exposure.total())).without("variation");
  }

  public static OutputTable<Row> trend(Exposure exposure) {
    return figures("trend", rows("", exposure.trend(), null)).without("variation");
  }

  public static OutputTable<Row> variations(Exposure exposure) {
    List<Row> rows = new ArrayList<>();
    for (Variation each : exposure.variations()) {
      rows.addAll(rows(each.name() + "=" + each.value(), each.funds(), each.total()));
    }
    return figures("variations", rows);
  }

  /** The columns that fit a terminal or a page. */
  public static OutputTable<Row> brief(OutputTable<Row> table, String... first) {
    Stream<String> figures =
        Stream.of(
            "currency",
            "contribution",
            "pays",
            "most_for_one_default",
            "most_in_one_period",
            "for_stated_defaults");
    return table
        .select(Stream.concat(Stream.of(first), figures).toArray(String[]::new))
        .headed("currency", "")
        .headed("contribution", "Paid in")
        .headed("most_for_one_default", "Most, one default")
        .headed("most_in_one_period", "Most, one period")
        .headed("for_stated_defaults", "Stated defaults");
  }

  private static List<Row> rows(String variation, List<FundExposure> funds, @Nullable Total total) {
    List<Row> rows = new ArrayList<>();
    funds.forEach(fund -> rows.add(new Row(variation, fund, fund.figures())));
    if (total != null && (funds.size() > 1 || !total.rates().isEmpty())) {
      rows.add(new Row(variation, null, total.figures()));
    }
    return rows;
  }

  private static OutputTable<Row> figures(String name, List<Row> rows) {
    return OutputTable.of(name, rows)
        .text("variation", Row::variation)
        .text("fund", row -> requireNonNullElse(row.ofFund(FundExposure::name), "Total"))
        .date("date", row -> row.ofFund(FundExposure::date))
        .mixed("rulebook", row -> row.ofFund(fund -> fund.rulebook().id()))
        .text("currency", row -> row.figures().contribution().currency().toString())
        .money("contribution", row -> row.figures().contribution())
        .money("pays", row -> row.figures().pays())
        .mixed("most_for_one_default", row -> orNoCap(row.figures().mostForOneDefault()))
        .mixed("most_in_one_period", row -> orNoCap(row.figures().mostInOnePeriod()))
        .number("stated_defaults", row -> row.ofFund(ExposureTables::statedDefaults))
        .money("for_stated_defaults", row -> row.figures().forStatedDefaults())
        .money("replenishment", row -> row.figures().replenishment())
        .money("losses", row -> row.ofFund(FundExposure::losses))
        .money("stress_loss", row -> row.ofFund(FundExposure::stressLoss))
        .mixed("qualification", row -> row.ofFund(ExposureTables::qualification));
  }

  private static @Nullable Integer statedDefaults(FundExposure fund) {
    Cost stated = fund.statedDefaults();
    return stated == null ? null : stated.defaults();
  }

  private static String qualification(FundExposure fund) {
    return (fund.standIn() ? "This is not the house's own rulebook. " : "")
        + ExposureSentences.qualification(List.of(fund));
  }

  public static Object orNoCap(@Nullable Money most) {
    return most == null ? NO_CAP : most;
  }

  /** How each figure comes about, with its clauses. */
  public static OutputTable<?> maxima(Exposure exposure) {
    List<Case> cases = new ArrayList<>();
    for (FundExposure fund : exposure.funds()) {
      Optional.ofNullable(fund.oneDefault())
          .ifPresent(
              it ->
                  cases.add(
                      new Case(fund, "most for one default", it, ExposureSentences.takes(it))));
      Optional.ofNullable(fund.onePeriod())
          .ifPresent(
              it ->
                  cases.add(new Case(fund, "most in one period", it, ExposureSentences.takes(it))));
      Optional.ofNullable(fund.statedDefaults())
          .ifPresent(
              it ->
                  cases.add(
                      new Case(
                          fund,
                          "stated defaults",
                          it,
                          ExposureSentences.span(it) + " (no maximum)")));
    }
    return OutputTable.of("maxima", cases)
        .text("fund", row -> row.fund().name())
        .text("figure", Case::figure)
        .text("currency", row -> row.cost().called().currency().toString())
        .money("prefunded", row -> row.cost().prefunded())
        .money("called", row -> row.cost().called())
        .money("replenished", row -> row.cost().replenished())
        .text("takes", Case::takes)
        .text(
            "clauses",
            row ->
                join(
                    row.cost().parts(),
                    "; ",
                    part ->
                        part.kind()
                            + " "
                            + Messages.grouped(part.amount())
                            + " under "
                            + part.clause()));
  }

  public static OutputTable<?> levels(Exposure exposure) {
    List<Reached> rows = new ArrayList<>();
    exposure
        .funds()
        .forEach(fund -> fund.levels().forEach(level -> rows.add(new Reached(fund, level))));
    return OutputTable.of("levels", rows)
        .text("fund", row -> row.fund().name())
        .text("level", row -> row.level().rule())
        .text("clause", row -> row.level().clause())
        .text("service", row -> row.level().service())
        .text("currency", row -> row.fund().losses().currency().toString())
        .money("touched", row -> row.level().touched())
        .money("exhausted", row -> row.level().exhausted())
        .money("stress_loss", row -> row.fund().stressLoss());
  }

  public static <T> List<Shared<T>> shared(
      List<FundExposure> funds, Function<FundExposure, List<T>> items) {
    Map<T, List<FundExposure>> holders = new LinkedHashMap<>();
    for (FundExposure fund : funds) {
      items
          .apply(fund)
          .forEach(item -> holders.computeIfAbsent(item, unused -> new ArrayList<>()).add(fund));
    }
    return holders.entrySet().stream().map(it -> new Shared<>(it.getKey(), it.getValue())).toList();
  }

  /** One topic's provisions. Those in the same words share a row, which has each fund's clause. */
  public static OutputTable<?> provisions(
      Exposure exposure, String name, Function<FundExposure, List<Provision>> topic) {
    Function<Provision, List<String>> words = it -> List.of(it.about(), it.says());
    return OutputTable.of(
            name, shared(exposure.funds(), fund -> topic.apply(fund).stream().map(words).toList()))
        .text("funds", Shared::names)
        .text("about", row -> CellText.title(row.item().get(0)))
        .text(
            "clause",
            row ->
                join(
                    row.funds().stream()
                        .flatMap(fund -> topic.apply(fund).stream())
                        .filter(it -> words.apply(it).equals(row.item()))
                        .map(Provision::clause)
                        .distinct()
                        .toList(),
                    "; ",
                    clause -> clause))
        .text("says", row -> row.item().get(1));
  }

  /** For each fund, in a line: what has no cap, and the clauses that could raise its figures. */
  public static OutputTable<FundExposure> leftOut(Exposure exposure) {
    return OutputTable.of("left_out", exposure.funds())
        .text("fund", FundExposure::name)
        .text(
            "no_cap_in_money",
            fund ->
                join(
                    fund.uncapped(),
                    "; ",
                    it ->
                        it.about() + (it.clause().isEmpty() ? " (not known)" : ", " + it.clause())))
        .text(
            "not_modelled_in_full",
            fund -> join(fund.unmodelled(), ", ", RegisteredClause::clause));
  }

  /** The warnings of the whole, of each fund, and of any earlier quarter that has others. */
  public static List<String> warnings(Exposure exposure) {
    List<String> all = new ArrayList<>(exposure.warnings());
    List<FundExposure> quarters =
        Stream.concat(exposure.funds().stream(), exposure.trend().stream()).toList();
    shared(quarters, FundExposure::warnings).forEach(it -> all.add(it.names() + ": " + it.item()));
    return all;
  }

  /**
   * For each rulebook, the clauses and the names of its caveats. The table caveats has the words.
   */
  public static List<String> caveatsInBrief(Exposure exposure) {
    List<String> lines = new ArrayList<>();
    for (Shared<String> rulebook :
        shared(exposure.funds(), fund -> List.of(fund.rulebook().id()))) {
      List<FundExposure> funds = rulebook.funds();
      lines.add(
          "%s (%s).%s%s%s"
              .formatted(
                  rulebook.names(),
                  rulebook.item(),
                  listed(
                      " Assumed: ",
                      funds,
                      fund ->
                          fund.assumptions().stream()
                              .map(
                                  it ->
                                      it.kind().equals("rule")
                                          ? it.clause()
                                          : it.name() + " = " + it.note())),
                  listed(
                      " Not modelled in full: ",
                      funds,
                      fund ->
                          fund.unmodelled().stream()
                              .map(it -> it.clause() + " (" + it.about() + ")")),
                  listed(
                      " Readings to try with --vary: ",
                      funds,
                      fund ->
                          fund.doubts().stream()
                              .filter(it -> !it.options().isEmpty())
                              .map(Reading::name))));
    }
    return lines;
  }

  private static String listed(
      String lead, List<FundExposure> funds, Function<FundExposure, Stream<String>> items) {
    List<String> all = funds.stream().flatMap(items).distinct().toList();
    return all.isEmpty() ? "" : lead + String.join("; ", all) + ".";
  }

  public static List<OutputTable<?>> all(Exposure exposure) {
    List<List<Object>> summary = new ArrayList<>();
    summary.add(List.of("party", exposure.party()));
    summary.add(List.of("answer", ExposureSentences.answer(exposure)));
    summary.add(List.of("qualification", ExposureSentences.qualification(exposure.funds())));
    ExposureSentences.totalling(exposure)
        .forEach(sentence -> summary.add(List.of("total", sentence)));
    warnings(exposure).forEach(warning -> summary.add(List.of("warning", warning)));
    List<List<Object>> provisions = new ArrayList<>();
    List<List<Object>> caveats = new ArrayList<>();
    for (FundExposure fund : exposure.funds()) {
      String name = fund.name();
      summary.add(List.of(name + ", scenario sha256", fund.scenario().sha256()));
      summary.add(List.of(name + ", rulebook sha256", fund.rulebook().sha256()));
      topics()
          .forEach(
              (topic, of) ->
                  of.apply(fund)
                      .forEach(
                          it ->
                              provisions.add(
                                  List.of(name, topic, it.about(), it.clause(), it.says()))));
      fund.assumptions()
          .forEach(it -> caveats.add(List.of(name, "assumed", ArithmeticSentences.assumption(it))));
      fund.unmodelled()
          .forEach(it -> caveats.add(List.of(name, "unmodelled", RegisterSentences.clause(it))));
      fund.doubts().forEach(it -> caveats.add(List.of(name, "doubt", RegisterSentences.doubt(it))));
    }
    return List.of(
        OutputTable.of("summary", List.of("item", "value"), summary),
        funds(exposure),
        maxima(exposure),
        levels(exposure),
        trend(exposure),
        variations(exposure),
        OutputTable.of(
            "provisions", List.of("fund", "topic", "about", "clause", "says"), provisions),
        OutputTable.of("caveats", List.of("fund", "kind", "caveat"), caveats));
  }
}
