package dev.recourse.internal.output.model;

import static dev.recourse.internal.output.model.ArithmeticSentences.join;

import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.trace.FiringDependencies;
import dev.recourse.internal.engine.trace.RunLineage;
import dev.recourse.internal.output.model.Headline.Item;
import dev.recourse.result.Balance;
import dev.recourse.result.Entry;
import dev.recourse.result.Firing;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.Result;
import dev.recourse.result.Sharing;
import dev.recourse.result.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The tables of a {@link Result}. */
public final class ResultTables {
  static final int MOST_INPUT_ROWS = 100_000;

  /** A sheet's first row holds its headings, so its data starts in row 2. */
  private static final int FIRST_ROW = 2;

  private record ShareRow(int firing, Sharing sharing, Sharing.Share share) {}

  private record GroupRow(String group, String holds) {}

  private ResultTables() {}

  public static Headline headline(Result result) {
    return new Headline(
        result.scenario(),
        result.rulebook(),
        result.currency(),
        ArithmeticSentences.answer(result),
        result.assumptions(),
        result.warnings());
  }

  /** For a rulebook with a date of effect, which rules each default's money moved under. */
  public static List<String> versions(Result result) {
    Map<String, Set<String>> byDefaulter = new TreeMap<>();
    for (Entry entry : result.entries()) {
      String version = result.firing(entry.firing()).version();
      if (!version.isEmpty()) {
        byDefaulter.computeIfAbsent(entry.defaulter(), none -> new TreeSet<>()).add(version);
      }
    }
    return byDefaulter.entrySet().stream()
        .map(
            each ->
                "For %s, money moved under the rules in force %s."
                    .formatted(each.getKey(), String.join(", and ", each.getValue())))
        .toList();
  }

  /** Every table, in the order of a workbook's sheets. */
  public static List<OutputTable<?>> all(Result result) {
    List<OutputTable<?>> tables = new ArrayList<>(List.of(summary(result)));
    if (result.job().equals("run")) {
      tables.add(WaterfallRow.table(result));
      tables.add(parties(result));
      tables.add(entries(result.entries()));
      tables.add(balances("remaining", result.remaining()));
    } else if (result.job().equals("size")) {
      tables.add(resources(result));
    }
    result.reports().forEach(report -> tables.add(report(report)));
    OutputTable<?> timeline = new RunEventList(result).table();
    if (!timeline.rows().isEmpty()) {
      tables.add(timeline);
    }
    tables.addAll(caveats(result));
    InputRowOutputTables inputs = new InputRowOutputTables(result, MOST_INPUT_ROWS);
    tables.add(trace(result, inputs));
    if (!RunLineage.of(result).groups().isEmpty()) {
      tables.add(groups(RunLineage.of(result), inputs));
    }
    tables.add(shares(result));
    RunLineage.of(result).names().forEach(name -> tables.add(inputs.table(name)));
    return tables;
  }

  /** Its doubts and its unmodelled clauses, where it has any. A report of the same name wins. */
  public static List<OutputTable<?>> caveats(Result result) {
    return RegisterTables.caveats(result.doubts(), result.unmodelled()).stream()
        .filter(table -> result.reports().stream().noneMatch(each -> each.isNamed(table.name())))
        .toList();
  }

  /** The table that CSV gives by default. */
  public static String mainTable(Result result) {
    return switch (result.job()) {
      case "run" -> "entries";
      case "size" -> "resources";
      default -> result.reports().isEmpty() ? "summary" : result.reports().get(0).name();
    };
  }

  private static OutputTable<Item> summary(Result result) {
    Headline headline = headline(result);
    List<Item> items = new ArrayList<>();
    if (result.job().equals("run")) {
      items.add(new Item("losses", result.losses()));
      items.add(new Item("recovered", result.recovered()));
      items.add(new Item("uncovered", result.uncovered()));
      items.add(new Item("retained", result.retained()));
    }
    result.parameters().forEach((name, value) -> items.add(new Item("parameter " + name, value)));
    versions(result).forEach(version -> items.add(new Item("version", version)));
    items.addAll(headline.assumedItems());
    for (String name : RunLineage.of(result).names()) {
      int rows = result.inputs().rows(name).size();
      if (rows > MOST_INPUT_ROWS) {
        String warning =
            "The sheet \"input %s\" holds only the first %s of %s."
                .formatted(name, Messages.count(MOST_INPUT_ROWS, "row"), Messages.grouped(rows));
        items.add(new Item("warning", warning));
      }
    }
    return headline.summary(items);
  }

  public static OutputTable<PartyTotal> parties(Result result) {
    return OutputTable.of("parties", result.parties())
        .text("party", PartyTotal::party)
        .text("name", PartyTotal::name)
        .text("role", party -> party.defaulter() ? "defaulter" : "")
        .money("borne", PartyTotal::borne)
        .money("repaid", PartyTotal::repaid)
        .money("net", PartyTotal::net)
        .money("left", PartyTotal::left)
        .headed("borne", "Paid")
        .headed("left", "Has left");
  }

  public static boolean anyRepaid(Result result) {
    return result.parties().stream().anyMatch(party -> !party.repaid().isZero());
  }

  public static OutputTable<Entry> entries(List<Entry> entries) {
    return OutputTable.of("entries", entries)
        .text("type", entry -> entry.type().toString())
        .date("date", Entry::date)
        .text("party", Entry::party)
        .text("on_behalf_of", Entry::onBehalfOf)
        .text("resource", Entry::resource)
        .text("service", Entry::service)
        .text("resource_service", Entry::resourceService)
        .text("segment", Entry::segment)
        .text("account", Entry::account)
        .text("defaulter", Entry::defaulter)
        .text("loss_account", Entry::lossAccount)
        .money("amount", Entry::amount)
        .text("clause", Entry::clause)
        .firing(Entry::firing);
  }

  static OutputTable<Balance> balances(String name, List<Balance> balances) {
    return OutputTable.of(name, balances)
        .text("owner", Balance::owner)
        .text("kind", Balance::kind)
        .text("service", Balance::service)
        .text("segment", Balance::segment)
        .text("account", Balance::account)
        .date("date", Balance::date)
        .money("amount", Balance::amount)
        .money("left", Balance::left);
  }

  public static OutputTable<Statement.Line> report(Statement report) {
    OutputTable<Statement.Line> table = OutputTable.of(report.name(), report.lines());
    for (String column : report.columns()) {
      table = table.mixed(column, line -> line.cells().get(column));
    }
    return table
        .number("amount", Statement.Line::amount)
        .text("clause", Statement.Line::clause)
        .firing(Statement.Line::firing);
  }

  /** The sized contributions, with the columns of a scenario's table of resources. */
  private static OutputTable<Statement.Line> resources(Result result) {
    return OutputTable.of("resources", result.report("contributions"))
        .text("owner", line -> line.text("party"))
        .text("kind", line -> line.text("kind"))
        .text("service", line -> line.text("service"))
        .text("segment", line -> line.text("segment"))
        .number("amount", Statement.Line::amount);
  }

  private static OutputTable<Firing> trace(Result result, InputRowOutputTables inputs) {
    FiringDependencies chain = new FiringDependencies(result);
    RunLineage lineage = RunLineage.of(result);
    return OutputTable.of("trace", result.trace())
        .firing(Firing::number)
        .date("date", Firing::date)
        .text("step", Firing::step)
        .text("rule", firing -> firing.rule().name())
        .text("clause", Firing::clause)
        .text("basis", Firing::basis)
        .text("file", firing -> firing.rule().file())
        .number("line", firing -> firing.rule().line())
        .text("subject", Firing::subject)
        .money("before", Firing::before)
        .money("after", Firing::after)
        .text("figures", firing -> join(firing.figures(), "; ", f -> f.name() + " = " + f.value()))
        .text("arithmetic", firing -> join(firing.sharings(), " ", ArithmeticSentences::sharing))
        .text("weakest_basis", firing -> chain.basis(firing.number()))
        .text(
            "rests_on",
            firing -> join(new TreeSet<>(chain.restsOn(firing.number())), " ", lineage::label))
        .text(
            "rows",
            firing -> join(inputs.readBy(firing.number()).entrySet(), "; ", ResultTables::rows))
        .text("words", firing -> firing.rule().words())
        .list("doubts", firing -> chain.doubts(firing.number()))
        .text("version", Firing::version);
  }

  /** The groups that the trace links to. Each link has a row, since a cell cannot hold them all. */
  private static OutputTable<?> groups(RunLineage lineage, InputRowOutputTables inputs) {
    List<GroupRow> rows = new ArrayList<>();
    for (int group : lineage.groupNumbers()) {
      String label = lineage.label(group);
      lineage.node(group).before().forEach(at -> rows.add(new GroupRow(label, lineage.label(at))));
      inputs.readBy(group).entrySet().forEach(read -> rows.add(new GroupRow(label, rows(read))));
    }
    return OutputTable.of("groups", rows)
        .text("group", GroupRow::group)
        .text("holds", GroupRow::holds);
  }

  private static String rows(Map.Entry<String, BitSet> read) {
    return "input "
        + read.getKey()
        + ": "
        + InputRowOutputTables.ranges(read.getValue(), FIRST_ROW);
  }

  private static OutputTable<?> shares(Result result) {
    List<ShareRow> rows = new ArrayList<>();
    for (Firing firing : result.trace()) {
      for (Sharing sharing : firing.sharings()) {
        sharing.shares().forEach(share -> rows.add(new ShareRow(firing.number(), sharing, share)));
      }
    }
    return OutputTable.of("shares", rows)
        .firing(ShareRow::firing)
        .text("party", row -> row.share.party())
        .text("account", row -> row.share.account())
        .money("shared", row -> row.sharing.total())
        .mixed("weight", row -> CellText.figure(row.share.weight()))
        .mixed("total_weight", row -> CellText.figure(row.sharing.totalWeight()))
        .money("cap", row -> row.share.cap())
        .money("earlier", row -> row.share.earlier())
        .money("amount", row -> row.share.amount())
        .text("rounding", row -> rounding(row.share));
  }

  /** Why a share is not simply its weight's part of the total, rounded down; else empty. */
  public static String rounding(Sharing.Share share) {
    return share.capped() ? "capped" : share.spare() ? "spare unit" : "";
  }
}
