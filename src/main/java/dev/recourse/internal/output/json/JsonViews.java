package dev.recourse.internal.output.json;

import static java.util.stream.Collectors.groupingBy;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.output.model.ArithmeticSentences;
import dev.recourse.internal.output.model.CellText;
import dev.recourse.internal.output.model.DifferenceTables;
import dev.recourse.internal.output.model.DisclosureOutputTables;
import dev.recourse.internal.output.model.EnglishSentences;
import dev.recourse.internal.output.model.Headline;
import dev.recourse.internal.output.model.LongSharings;
import dev.recourse.internal.output.model.MemberStatementTables;
import dev.recourse.internal.output.model.OutputTable;
import dev.recourse.internal.output.model.PricedReadingTables;
import dev.recourse.internal.output.model.ReconciliationTables;
import dev.recourse.internal.output.model.RegisterTables;
import dev.recourse.internal.output.model.ResultTables;
import dev.recourse.internal.output.model.RulebookOutputTables;
import dev.recourse.internal.output.model.StressOutputTables;
import dev.recourse.internal.output.model.TableSet;
import dev.recourse.internal.output.model.ThresholdTables;
import dev.recourse.internal.output.model.WaterfallRow;
import dev.recourse.money.Money;
import dev.recourse.result.Assumption;
import dev.recourse.result.Difference;
import dev.recourse.result.EnglishRulebook;
import dev.recourse.result.Explanation;
import dev.recourse.result.Figure;
import dev.recourse.result.Findings;
import dev.recourse.result.Firing;
import dev.recourse.result.InputRow;
import dev.recourse.result.MemberStatement;
import dev.recourse.result.Outline;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.PricedReadings;
import dev.recourse.result.PublishedFund;
import dev.recourse.result.Reconciliation;
import dev.recourse.result.RegisteredClause;
import dev.recourse.result.Result;
import dev.recourse.result.RuleText;
import dev.recourse.result.Sharing;
import dev.recourse.result.Source;
import dev.recourse.result.Statement;
import dev.recourse.result.StressComparison;
import dev.recourse.result.StressSummary;
import dev.recourse.result.Thresholds;
import dev.recourse.result.Verification;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Says how each result looks in JSON. A record is written as its components, named in snake case,
 * unless it has a view here. These names are a released format: add to them, and change none.
 */
public final class JsonViews {
  private static final Map<Class<?>, Function<Object, Object>> VIEWS =
      Map.ofEntries(
          view(JsonObject.class, JsonObject::fields),
          view(OutputTable.class, table -> rows((OutputTable<?>) table)),
          view(Money.class, Money::toString),
          view(Place.class, Place::toString),
          view(Figure.class, figure -> JsonObject.of(figure).omitBlank("by_party")),
          view(Sharing.Share.class, share -> JsonObject.of(share).omitBlank("capped", "spare")),
          view(PartyTotal.class, JsonViews::party),
          view(InputRow.class, JsonViews::inputRow),
          view(Fault.class, JsonViews::fault),
          view(Difference.Change.class, JsonViews::change),
          view(Difference.Outcome.class, outcome -> withOutcome(new JsonObject(), outcome)),
          view(StressComparison.class, JsonViews::stress),
          view(Findings.Finding.class, JsonViews::finding),
          view(Findings.Stop.class, JsonViews::stop),
          view(PublishedFund.class, JsonViews::fund));

  private static final String LOSSES_ONCE =
      ("A sharing of more than %d losses lists them only at its first firing. Its other firings"
              + " have losses_at, that firing's number, in place of losses.")
          .formatted(Messages.MOST_REPEATED);

  private JsonViews() {}

  private static <T> Map.Entry<Class<?>, Function<Object, Object>> view(
      Class<T> type, Function<T, Object> view) {
    return Map.entry(type, value -> view.apply(type.cast(value)));
  }

  /** What Jackson is to write in place of a value. */
  static Object view(Object value) {
    Function<Object, Object> view = VIEWS.get(value.getClass());
    return view != null
        ? view.apply(value)
        : value instanceof Record record ? JsonObject.of(record) : CellText.plain(value);
  }

  private static <R> List<JsonObject> rows(OutputTable<R> table) {
    return each(table.rows(), row -> JsonObject.of(table, row));
  }

  /** Each object is made as it is written, so that a long trace is never in memory twice. */
  private static <T> List<JsonObject> each(List<T> items, Function<T, JsonObject> view) {
    return new AbstractList<>() {
      @Override
      public JsonObject get(int at) {
        return view.apply(items.get(at));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }

  private static JsonObject head(String job, Source scenario, Record answer) {
    return new JsonObject()
        .with("format", 1)
        .with("job", job)
        .with("scenario", new JsonObject().with("name", scenario.id()).copy(scenario, "sha256"))
        .copy(answer, "rulebook", "currency");
  }

  public static Object of(Result result) {
    return result(result);
  }

  /** A result with each rule's English only at its first firing. */
  public static Object withEnglishOnce(Result result) {
    Set<RuleText> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    BitSet first = new BitSet();
    result.trace().forEach(firing -> first.set(firing.number(), seen.add(firing.rule())));
    return result(result, new LongSharings(result.trace()), firing -> first.get(firing.number()));
  }

  /** A result as releases up to 1.1.0 wrote it, with a sharing's losses at each of its firings. */
  public static Object repeatingLosses(Result result) {
    return result(result, LongSharings.NONE, firing -> true);
  }

  /** The result under the chosen readings, with what each alternative would change. */
  public static Object of(PricedReadings priced) {
    return result(priced.result())
        .with("readings", each(priced.alternatives(), JsonViews::alternative))
        .with("ranges", PricedReadingTables.ranges(priced))
        .with("readings_note", PricedReadingTables.caveat(priced));
  }

  private static JsonObject alternative(PricedReadings.Alternative each) {
    return new JsonObject()
        .with("name", each.reading().name())
        .with("alternative", each.reading().chosen())
        .with("clause", each.reading().clause())
        .with("meaning", each.reading().choice())
        .copy(each, "parties", "uncovered", "retained", "refusal");
  }

  private static JsonObject result(Result result) {
    return result(result, new LongSharings(result.trace()), firing -> true);
  }

  private static JsonObject result(
      Result result, LongSharings sharings, Predicate<Firing> inEnglish) {
    JsonObject json = head(result.job(), result.scenario(), result).copy(result, "parameters");
    if (result.job().equals("run")) {
      json.with("entries", ResultTables.entries(result.entries()))
          .copy(result, "parties", "losses", "recovered", "uncovered", "retained")
          .with("levels", WaterfallRow.table(result))
          .copy(result, "remaining");
    } else if (result.job().equals("size")) {
      json.with("funds", List.of()).with("contributions", List.of());
    }
    result.reports().forEach(report -> json.with(report.name(), ResultTables.report(report)));
    Map<Integer, List<Integer>> entries =
        IntStream.range(0, result.entries().size())
            .boxed()
            .collect(groupingBy(at -> result.entries().get(at).firing()));
    List<JsonObject> trace =
        each(
            result.trace(),
            at ->
                (inEnglish.test(at) ? firing(at, sharings) : firing(at, sharings).without("words"))
                    .with("entries", entries.get(at.number())));
    json.copy(result, "assumptions", "warnings");
    ResultTables.caveats(result).forEach(table -> json.with(table.name(), table));
    return json.with("trace_note", sharings.isEmpty() ? "" : LOSSES_ONCE).with("trace", trace);
  }

  private static JsonObject party(PartyTotal party) {
    return JsonObject.of(party, "party", "name", "defaulter", "borne", "repaid")
        .with("net", party.net())
        .with("left", party.left())
        .omitBlank("defaulter");
  }

  private static JsonObject firing(Firing firing, LongSharings sharings) {
    return new JsonObject()
        .with("firing", firing.number())
        .copy(firing, "parent", "date", "step")
        .with("rule", firing.rule().name())
        .with("defines", firing.rule().defines())
        .copy(firing, "clause", "basis", "version")
        .copy(firing.rule(), "file", "line", "words")
        .with("subject", firing.subject())
        .with("outstanding_before", firing.before())
        .with("outstanding_after", firing.after())
        .copy(firing, "figures", "uses", "steps")
        .with("sharings", each(firing.sharings(), it -> sharing(it, firing, sharings)))
        .omitBlank("parent", "figures", "uses", "steps", "sharings");
  }

  private static JsonObject sharing(Sharing sharing, Firing holder, LongSharings sharings) {
    int first = sharings.writtenAt(sharing, holder);
    boolean isHere = first == holder.number();
    return JsonObject.of(
            sharing, "purpose", "sought", "available", "total", "total_weight", "shares")
        .with("losses", isHere ? sharing.portions() : null)
        .with("losses_at", isHere ? null : first)
        .omitBlank("losses");
  }

  /** A stress summary, with all that {@link StressSummaryReader} needs to read it back. */
  public static Object of(StressSummary summary) {
    List<Assumption> assumptions = summary.assumptions();
    return head("stress", summary.scenario(), summary)
        .copy(summary, "cover", "runs")
        .with("runs_made", summary.runsMade())
        .with("runs_uncovered", summary.runsUncovered())
        .with("parties", each(summary.parties(), party -> worst(party, assumptions)))
        .with("uncovered", worst(summary.uncovered(), assumptions))
        .with(
            "levels",
            StressOutputTables.levels(summary).list("clauses", StressSummary.Reach::clauses))
        .with("effort", effort(summary))
        .with("assumptions", assumptions)
        .copy(summary, "warnings", "parameters", "scenarios");
  }

  private static JsonObject worst(StressSummary.Worst worst, List<Assumption> all) {
    return JsonObject.of(worst, "party", "name")
        .with("contribution", worst.party().isEmpty() ? null : worst.contribution())
        .copy(worst, "worst", "scenario", "defaulters")
        .with("assumptions", worst.assumptions().stream().map(all::indexOf).toList())
        .omitBlank("assumptions");
  }

  private static JsonObject effort(StressSummary summary) {
    return new JsonObject()
        .with("runs_sampled", summary.effort().sampled())
        .copy(summary.effort(), "probes", "properties", "undeclared", "dated", "contradiction")
        .copy(summary.effort(), "fingerprint")
        .omitBlank("fingerprint")
        .with("note", String.join(" ", StressOutputTables.effort(summary)));
  }

  public static Object of(Thresholds thresholds) {
    JsonObject json =
        head("threshold", thresholds.scenario(), thresholds)
            .copy(thresholds, "losses", "uncovered")
            .with("levels", ThresholdTables.levels(thresholds))
            .copy(thresholds, "curve", "warnings", "most", "parameters", "assumptions");
    RegisterTables.caveats(thresholds.doubts(), thresholds.unmodelled())
        .forEach(table -> json.with(table.name(), table));
    return json;
  }

  public static Object of(MemberStatement statement) {
    JsonObject json = head("statement", statement.scenario(), statement);
    json.with("party", statement.party().party()).with("answer", statement.answer());
    MemberStatementTables.details(statement).forEach(table -> json.with(table.name(), table));
    RegisterTables.caveats(statement.doubts(), statement.unmodelled())
        .forEach(table -> json.with(table.name(), table));
    return json.copy(statement, "parameters", "assumptions", "notes");
  }

  public static Object of(Explanation explanation, boolean inputs) {
    JsonObject json =
        JsonObject.of(explanation, "answer")
            .with("reasons", each(explanation.reasons(), reason -> reason(reason, inputs)))
            .with("doubts", RegisterTables.readings("doubts", explanation.doubts()))
            .copy(explanation, "warnings")
            .omitBlank("warnings");
    return inputs ? json.copy(explanation, "inputs", "totals") : json;
  }

  private static JsonObject reason(Explanation.Reason reason, boolean inputs) {
    return JsonObject.of(reason)
        .with("chain", each(reason.chain(), link -> link(link, inputs)))
        .omitBlank("firing", "chain", "doubts");
  }

  private static JsonObject link(Explanation.Link link, boolean inputs) {
    Firing firing = link.firing();
    return JsonObject.of(link, "role", "depth")
        .with("firing", firing.number())
        .with("rule", firing.rule().name())
        .with("term", firing.rule().defines())
        .with("value", link.value())
        .copy(firing, "clause", "basis")
        .copy(firing.rule(), "file", "line", "words")
        .with("figures", link.figures())
        .with("rows", inputs ? link.rows() : null);
  }

  private static JsonObject inputRow(InputRow row) {
    return JsonObject.of(row, "table")
        .copy(row.place(), "file", "line", "cell")
        .with("cells", row.cells())
        .omitBlank("line");
  }

  public static Object of(Verification verification) {
    return new JsonObject()
        .with("verified", verification.holds())
        .copy(verification, "scenario", "rulebook", "version", "differences", "today")
        .copy(verification, "sha256", "parameters", "checked", "not_checked");
  }

  public static Object of(Reconciliation found) {
    Result result = found.result();
    Headline headline = ReconciliationTables.headline(found);
    JsonObject json =
        head("reconcile", result.scenario(), result)
            .copy(result, "parameters")
            .with(
                "theirs",
                new JsonObject().with("name", found.theirs().id()).copy(found.theirs(), "sha256"))
            .with("agrees", found.agrees())
            .with("answer", headline.answer())
            .copy(found, "party", "grain", "tolerance")
            .with("first_level", found.firstLevel());
    for (ReconciliationTables.Group group : ReconciliationTables.groups(found)) {
      json.with(group.name(), ReconciliationTables.lines("", group.lines(), result));
    }
    json.with("agreed", ReconciliationTables.agreed(found))
        .with("causes", ReconciliationTables.causes(found))
        .copy(found, "tried")
        .copy(headline, "assumptions", "warnings");
    ResultTables.caveats(result).forEach(table -> json.with(table.name(), table));
    return json;
  }

  public static Object of(Difference difference) {
    return new JsonObject()
        .with("format", 1)
        .copy(difference, "first", "second")
        .with("different", !difference.isEmpty())
        .with("changes", difference.changes())
        .with("scenarios", difference.outcomes())
        .with("all_clear", difference.isAllClear())
        .copy(difference, "stress", "notes");
  }

  private static JsonObject stress(StressComparison table) {
    return JsonObject.of(table).with("first", of(table.first())).with("second", of(table.second()));
  }

  private static JsonObject change(Difference.Change change) {
    return JsonObject.of(change, "kind", "name")
        .with("first", change.before())
        .with("second", change.after())
        .with("summary", change.summary());
  }

  private static JsonObject withOutcome(JsonObject json, Difference.Outcome outcome) {
    JsonObject first = parting(outcome.partingInFirst(), outcome.inFirst());
    JsonObject second = parting(outcome.partingInSecond(), outcome.inSecond());
    return json.copy(outcome, "scenario", "currency")
        .with("amounts", DifferenceTables.amounts(outcome.amounts()))
        .with("parting", pair(first, second))
        .with("unused", pair(outcome.inFirst().unused(), outcome.inSecond().unused()))
        .copy(outcome, "notes");
  }

  private static JsonObject pair(@Nullable Object first, @Nullable Object second) {
    return new JsonObject().with("first", first).with("second", second);
  }

  private static @Nullable JsonObject parting(@Nullable Firing firing, Difference.Detail detail) {
    return firing == null
        ? null
        : firing(firing, LongSharings.NONE)
            .with("differing_entries", ResultTables.entries(detail.entries()))
            .with("differing_rows", ResultTables.report(new Statement("", "", detail.lines())));
  }

  public static Object of(Findings findings) {
    return new JsonObject()
        .with("format", 1)
        .copy(findings, "first", "second", "seed", "tried")
        .with("found", !findings.isEmpty())
        .copy(findings, "findings", "stops", "never_fired", "notes")
        .with("all_clear", findings.isAllClear());
  }

  private static JsonObject finding(Findings.Finding finding) {
    JsonObject json = JsonObject.of(finding, "rule", "clause", "count");
    return withOutcome(json.with("yaml", finding.scenario()), finding.outcome());
  }

  private static JsonObject stop(Findings.Stop stop) {
    return new JsonObject()
        .with("rulebook", stop.rulebook().id())
        .with("message", stop.fault().toString())
        .with("yaml", stop.scenario());
  }

  public static Object of(EnglishRulebook book) {
    JsonObject json =
        new JsonObject()
            .with("format", 1)
            .copy(book, "rulebook", "source", "versions", "asked", "orders");
    json.with(
        "caps",
        each(
            book.caps(),
            cap ->
                new JsonObject()
                    .with("words", cap.words().toString())
                    .with(
                        "rules", cap.figures().stream().map(EnglishRulebook.Rule::name).toList())));
    EnglishSentences.tables(book).tables().forEach(table -> json.with(table.name(), table));
    OutputTable<RegisteredClause> clauses = EnglishSentences.register(book);
    // A modelled clause lacks nothing, and says so: a program need not test for the field.
    json.with(
        "clauses",
        each(clauses.rows(), row -> JsonObject.of(clauses, row).always("lacks", row.lacks())));
    json.copy(book, "labelling");
    return json.copy(book, "names", "unmatched", "warnings");
  }

  public static Object of(Outline outline) {
    return JsonObject.of(outline, "rulebook")
        .with("source", outline.text())
        .copy(outline, "jobs", "orders")
        .with("rules", RulebookOutputTables.rulesInEnglish("rules", outline.rules()))
        .with("parameters", RulebookOutputTables.parameters(outline.parameters()))
        .omitBlank("orders");
  }

  public static Object of(List<PublishedFund> funds, List<String> warnings) {
    return new JsonObject().with("funds", funds).with("warnings", warnings).omitBlank("warnings");
  }

  private static JsonObject fund(PublishedFund fund) {
    JsonObject figures = new JsonObject();
    JsonObject sources = new JsonObject();
    fund.figures().forEach((reference, figure) -> figures.with(reference, figure.value()));
    fund.figures()
        .forEach((item, figure) -> sources.with(item, DisclosureOutputTables.source(figure)));
    return JsonObject.of(fund, "name", "date", "currency", "rulebook", "service")
        .with("figures", figures)
        .with("sources", sources)
        .with("missing", fund.missing());
  }

  /** The answer, and then each table under its name. */
  public static Object of(TableSet set) {
    JsonObject json = JsonObject.of(set, "answer");
    set.tables().forEach(table -> json.with(table.name(), table));
    return json;
  }

  public static Object error(List<Fault> faults) {
    return new JsonObject()
        .with("error", ArithmeticSentences.join(faults, "\n", Fault::toString))
        .with("faults", faults);
  }

  private static JsonObject fault(Fault fault) {
    return JsonObject.of(fault.place())
        .with("message", fault.message())
        .omitBlank("line", "column");
  }
}
