package dev.recourse.internal.tools.why;

import dev.recourse.internal.engine.exact.CurrencyScale;
import dev.recourse.internal.engine.exact.Fraction;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.session.RulebookEngine;
import dev.recourse.internal.engine.session.RunObserver;
import dev.recourse.internal.engine.trace.CaveatCollector;
import dev.recourse.internal.engine.trace.EntryDescriber;
import dev.recourse.internal.output.model.ArithmeticSentences;
import dev.recourse.internal.output.model.RepeatedFiringShortener;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.DisclosureKey;
import dev.recourse.result.Assumption;
import dev.recourse.result.Balance;
import dev.recourse.result.Entry;
import dev.recourse.result.Explanation;
import dev.recourse.result.Firing;
import dev.recourse.result.FurtherCalls;
import dev.recourse.result.MemberStatement;
import dev.recourse.result.MemberStatement.Line;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.Result;
import dev.recourse.result.Sharing;
import dev.recourse.result.Source;
import dev.recourse.result.Statement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Draws up one party's statement. */
public final class MemberStatementBuilder {
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?s).* = (?:true|false|none|a group that .*|\\d{4}-\\d\\d-\\d\\d)");

  private static final String NOT_KNOWN =
      "What can still be called is not known for every default: the rules refuse a far larger"
          + " further loss in this scenario, or need more input for one.";

  private final Result result;
  private final String party;
  private final Redactor redactor;
  private final AmountExplainer why;
  private final Set<String> shown = new HashSet<>();
  private final List<Integer> firings = new ArrayList<>();

  private MemberStatementBuilder(Result result, PartyTotal party) {
    this.result = result;
    this.party = party.party();
    this.redactor = new Redactor(result, party.party());
    this.why = new AmountExplainer(result, party, redactor);
  }

  public static MemberStatement of(RulebookEngine engine, BoundScenario book, String id) {
    List<RunState> runs = new ArrayList<>();
    RunObserver keepRun =
        new RunObserver() {
          @Override
          public void ended(RunState run) {
            runs.add(run);
          }
        };
    Result result = engine.result(engine.jobFor(book), book, keepRun);
    PartyTotal party = AmountExplainer.find(result, id, book.place());
    return new MemberStatementBuilder(result, party).build(engine, runs.get(0), party);
  }

  private MemberStatement build(RulebookEngine engine, RunState run, PartyTotal total) {
    List<Line> movements = why.entries().stream().map(this::movement).toList();
    List<Line> reported = new ArrayList<>();
    for (Statement report : result.reports()) {
      why.lines(report).forEach(line -> reported.add(reported(report, line)));
    }
    CaveatCollector caveats = new CaveatCollector();
    caveats.add(
        run, why.chain.behind(firings).get(0, result.trace().size() + 1).stream().boxed().toList());
    FurtherCalls further =
        run.book().losses().isEmpty()
            ? null
            : new FurtherCallFinder(engine, run, party, redactor, caveats).find();
    Map<String, String> parameters = new LinkedHashMap<>(result.parameters());
    parameters.replaceAll((name, value) -> redactor.mask(value));
    Stream<Balance> own = result.remaining().stream().filter(row -> row.owner().equals(party));
    return new MemberStatement(
        result.job(),
        new Source("", "", result.scenario().sha256()),
        result.rulebook(),
        result.currency(),
        total,
        why.answer(),
        movements,
        own.map(this::balance).toList(),
        further == null ? List.of() : further.inAll().caps(),
        reported,
        caveats.assumptions().stream().map(this::masked).toList(),
        Stream.concat(
                DisclosureKey.of(run.book()).warnings().stream().map(redactor::mask),
                further == null || isKnown(further) ? Stream.empty() : Stream.of(NOT_KNOWN))
            .toList(),
        further,
        parameters,
        caveats.doubts(),
        caveats.unmodelled(engine.compiled().register()));
  }

  private static boolean isKnown(FurtherCalls further) {
    return Stream.concat(further.byDefault().stream(), Stream.of(further.inAll()))
        .allMatch(total -> total.fromResources() != null);
  }

  /** The value that a scenario gives a parameter may name members. */
  private Assumption masked(Assumption assumed) {
    return assumed.kind().equals("rule")
        ? assumed
        : new Assumption(
            assumed.kind(), assumed.name(), assumed.clause(), redactor.mask(assumed.note()));
  }

  private Balance balance(Balance row) {
    return new Balance(
        row.owner(),
        row.kind(),
        row.service(),
        row.segment(),
        redactor.mask(row.account()),
        row.date(),
        row.amount(),
        row.left());
  }

  private Line movement(Entry entry) {
    List<String> sentences = new ArrayList<>(EntryDescriber.of(result, entry));
    sentences.removeIf(sentence -> !shown.add(sentence));
    sentences.replaceAll(redactor::mask);
    sentences.add(arithmetic(entry));
    Firing firing = result.firing(entry.firing());
    String what = firing.rule().name() + " (" + ArithmeticSentences.source(entry) + ")";
    if (!entry.onBehalfOf().isEmpty()) {
      what +=
          entry.party().equals(party)
              ? ", on behalf of " + redactor.maskId(entry.onBehalfOf())
              : ", borne by " + redactor.maskId(entry.party());
    }
    String arithmetic = String.join(" ", sentences);
    boolean own = AmountExplainer.holder(entry).equals(party);
    BigDecimal amount = entry.signed().amount();
    return line(firing, entry.defaulter(), redactor.mask(what), amount, arithmetic, own);
  }

  private String arithmetic(Entry entry) {
    Sharing sharing = ArithmeticSentences.sharingOf(result, entry);
    if (redactor.hidesTotals(entry.firing(), sharing, AmountExplainer.holder(entry))) {
      return ArithmeticSentences.ownFigures(result, entry);
    }
    return ArithmeticSentences.entryWithoutNames(result, entry)
        + redactor.mask(why.portions(entry));
  }

  private Line reported(Statement report, Statement.Line line) {
    Map<String, Object> cells = new LinkedHashMap<>(line.cells());
    CurrencyScale scale = CurrencyScale.of(result.currency());
    cells.keySet().removeAll(List.of("date", "defaulter"));
    Predicate<BigDecimal> isSecret =
        figure -> redactor.isSecret(scale.toMinor(Fraction.of(figure)));
    cells.values().removeIf(cell -> cell instanceof BigDecimal figure && isSecret.test(figure));
    cells.replaceAll((column, cell) -> cell instanceof String text ? redactor.maskId(text) : cell);
    String about =
        ArithmeticSentences.particulars(
            new Statement.Line(cells, line.amount(), line.clause(), line.firing()));
    String what = report.title() + (about.isEmpty() ? "" : " (" + about + ")");
    String defaulter = redactor.maskId(line.text("defaulter"));
    boolean isAnswer = !result.job().equals("run");
    return line(result.firing(line.firing()), defaulter, what, line.amount(), "", isAnswer);
  }

  private Line line(
      Firing firing,
      String defaulter,
      String what,
      BigDecimal amount,
      String arithmetic,
      boolean withFigures) {
    firings.add(firing.number());
    String basis = why.chain.basis(firing.number());
    List<String> figures = withFigures ? figures(firing) : List.of();
    return new Line(
        firing.date(), defaulter, what, firing.clause(), basis, amount, arithmetic, figures);
  }

  private List<String> figures(Firing firing) {
    List<Explanation.Link> chain = why.behind(firing.number(), party);
    List<String> figures =
        result.job().equals("run") ? terms(chain) : CalculationSteps.of(result, chain);
    return figures.stream().map(redactor::mask).filter(shown::add).toList();
  }

  /**
   * The rule's terms and the numbers behind them. Earlier draws are left out, since they would show
   * what others paid.
   */
  private static List<String> terms(List<Explanation.Link> chain) {
    List<String> figures = new ArrayList<>();
    for (Explanation.Link link : RepeatedFiringShortener.folded(chain)) {
      if (link.role() == Explanation.Role.EARLIER || link.role() == Explanation.Role.ORDER) {
        break;
      }
      String term = link.firing().rule().defines() + " = " + link.value();
      if (!link.value().isEmpty() && (link.depth() == 1 || !NO_NUMBER.matcher(term).matches())) {
        figures.add(term + " [" + link.firing().clause() + "]");
      }
      link.figures().stream().filter(NO_NUMBER.asMatchPredicate().negate()).forEach(figures::add);
    }
    return figures;
  }
}
