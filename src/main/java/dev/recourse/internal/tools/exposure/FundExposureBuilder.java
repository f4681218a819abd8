package dev.recourse.internal.tools.exposure;

import static dev.recourse.internal.common.text.Messages.quote;
import static java.util.stream.Collectors.joining;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.ledger.OpenedPeriod;
import dev.recourse.internal.output.model.ExposureSentences;
import dev.recourse.internal.rules.manifest.ExposureSpec;
import dev.recourse.internal.rules.manifest.ExposureSpec.Declared;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.DisclosureKey;
import dev.recourse.internal.scenario.bind.ResourceRow;
import dev.recourse.internal.tools.exposure.ReplenishmentSearch.Sequence;
import dev.recourse.internal.tools.exposure.TrialScenarios.Refill;
import dev.recourse.internal.tools.exposure.TrialScenarios.TrialDefault;
import dev.recourse.internal.tools.exposure.WorstCaseSearch.Trial;
import dev.recourse.internal.tools.threshold.ThresholdSearch;
import dev.recourse.money.Money;
import dev.recourse.result.Entry;
import dev.recourse.result.Exposure.Figures;
import dev.recourse.result.Exposure.Provision;
import dev.recourse.result.FundExposure;
import dev.recourse.result.FundExposure.Cost;
import dev.recourse.result.FundExposure.Part;
import dev.recourse.result.PartyTotal;
import dev.recourse.result.Result;
import dev.recourse.result.Thresholds;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out one fund's figures. Each maximum is read from a full run of the scenario exported. */
final class FundExposureBuilder {
  /** What the defaults of one period cost: at most, or for a stated number, or neither. */
  private record PeriodCost(@Nullable Cost most, @Nullable Cost stated, boolean replenished) {
    static final PeriodCost UNBOUNDED = new PeriodCost(null, null, false);
  }

  private final FundInput fund;
  private final BoundScenario book;
  private final String party;
  private final ExposureSpec declared;
  private final Result given;
  private final TrialScenarios trials;
  private final List<Result> runs = new ArrayList<>();
  private final List<Provision> uncapped = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private FundExposureBuilder(FundInput fund, String party) {
    this.fund = fund;
    this.book = fund.book();
    this.party = party;
    this.declared = book.manifest().exposure();
    this.given = fund.result();
    checkParty();
    this.trials = new TrialScenarios(fund, book.axis().indexOf(party));
    runs.add(given);
    warnings.addAll(given.warnings());
    given
        .parameters()
        .forEach(
            (name, value) -> warnings.add("The parameter " + name + " is set to " + value + "."));
  }

  static FundExposure of(FundInput fund, String party, boolean withLevels) {
    try {
      return new FundExposureBuilder(fund, party).build(withLevels);
    } catch (ArithmeticException tooLarge) {
      throw new ScenarioException(
          fund.book().place(),
          "losses that exhaust these resources are too large to count exactly. Check the amounts.");
    }
  }

  private void checkParty() {
    List<String> ids = IntStream.range(0, book.axis().size()).mapToObj(book.axis()::id).toList();
    PartyTotal total =
        given
            .party(party)
            .orElseThrow(
                () -> new ScenarioException(book.place(), Messages.unknown("party", party, ids)));
    if (total.defaulter()) {
      String fix =
          ". Exposure is what the defaults of others cost, so give the loss to another member.";
      throw new ScenarioException(book.place(), quote(party) + " defaults in this scenario" + fix);
    }
  }

  private FundExposure build(boolean withLevels) {
    WorstCaseSearch search = new WorstCaseSearch(trials);
    Trial one = search.oneDefault();
    Cost worstDefault =
        confirm("The most that one default can cost", one.defaults(), List.of(), null);
    Cost oneDefault = search.growsWithLoss(one) ? null : worstDefault;
    if (oneDefault == null) {
      noCap(
          "one default",
          callClauses(worstDefault),
          "What %s pays keeps growing with the loss.".formatted(party));
    }
    PeriodCost period =
        oneDefault == null ? PeriodCost.UNBOUNDED : onePeriod(search, one, oneDefault);
    Cost many = period.most() == null ? period.stated() : period.most();
    uncapped.addAll(provisions(declared.uncapped(), "other powers", "what else has no cap"));
    long paidIn =
        trials
            .contributionsOn(trials.firstDay)
            .filter(row -> row.owner() == trials.party)
            .mapToLong(ResourceRow::amount)
            .sum();
    Figures figures =
        new Figures(
            book.scale().money(paidIn),
            given.party(party).orElseThrow().net(),
            worstDefault.prefunded(),
            amount(oneDefault),
            amount(period.most()),
            amount(period.stated()),
            many != null && period.replenished() ? many.replenished() : null);
    warnIfExceeded(figures);
    DisclosureKey published = DisclosureKey.of(book);
    boolean generic =
        book.manifest().disclosures().funds().stream().anyMatch(it -> it.names().isEmpty());
    List<Thresholds.Threshold> levels = withLevels ? levels(worstDefault) : List.of();
    return new FundExposure(
        fund.name(),
        fund.date(),
        given.scenario(),
        given.rulebook(),
        generic && !published.fund().isEmpty(),
        figures,
        given.losses(),
        published.stressLoss(),
        oneDefault,
        period.most(),
        period.stated(),
        levels,
        uncapped,
        deadlines(many == null ? worstDefault : many),
        provisions(declared.leaving(), "notice", "what notice to leave would cap"),
        provisions(
            declared.replenishment(),
            "the fund",
            "whether it is refilled, so none is counted beyond what its rules call"),
        ofAllRuns(Result::assumptions),
        ofAllRuns(Result::doubts),
        ofAllRuns(Result::unmodelled),
        List.copyOf(warnings));
  }

  private static @Nullable Money amount(@Nullable Cost cost) {
    return cost == null ? null : cost.amount();
  }

  private PeriodCost onePeriod(WorstCaseSearch search, Trial one, Cost oneDefault) {
    Trial others = search.ofOthers(one);
    boolean callsCapped = others.defaults().size() < TrialScenarios.MOST_DEFAULTS;
    Trial worst = callsCapped ? search.onePeriod(one, others) : others;
    if (search.growsWithLoss(worst)) {
      String says = "What a later default costs %s keeps growing with its loss.";
      noCap("further defaults", callClauses(oneDefault), says.formatted(party));
      return PeriodCost.UNBOUNDED;
    }
    // A later default may lengthen the period, so its length is taken from the first alone.
    OpenedPeriod period = search.period(one).orElse(null);
    ReplenishmentSearch replenishment = new ReplenishmentSearch(trials, period);
    Sequence refilled =
        replenishment.search(
            callsCapped
                ? others.defaults()
                : others.defaults().subList(0, ReplenishmentSearch.LEAST_STATED));
    if (!refilled.outcome().isCapped()) {
      String says =
          refilled.outcome().isCounted()
              ? "It is counted between the defaults of the figure for one period. But it can be"
                  + " called after every further default too, and the next can take it."
              : "A later default can take it, but the rules could not work it out here.";
      noCap(ExposureSentences.REPLENISHMENT, replenishment.clauses(), says);
    }
    if (callsCapped) {
      String name = "The most that one period can cost";
      Cost most = confirm(name, worst.defaults(), List.of(), period);
      // The worst defaults may end with that of a member which the party answers for.
      List<Sequence> sequences =
          worst.defaults().equals(others.defaults())
              ? List.of(refilled)
              : List.of(refilled, replenishment.search(worst.defaults()));
      for (Sequence each : sequences) {
        if (!each.refills().isEmpty()) {
          Cost other = confirm(name, each.defaults(), each.refills(), period);
          most = other.amount().compareTo(most.amount()) > 0 ? other : most;
        }
      }
      return new PeriodCost(most, null, refilled.outcome().isCounted());
    }
    Cost stated =
        confirm("What these defaults cost", refilled.defaults(), refilled.refills(), period);
    String says = "Each further default costs %s more. No cap was reached in %s defaults. %s";
    noCap(
        "further defaults",
        callClauses(oneDefault),
        says.formatted(
            party, TrialScenarios.MOST_DEFAULTS, ExposureSentences.stated(party, stated)));
    return new PeriodCost(null, stated, refilled.outcome().isCounted());
  }

  private void noCap(String about, String clause, String says) {
    uncapped.add(new Provision(about, clause, says));
  }

  /** The clauses of its calls or, if it has none, of the rest. */
  private static String callClauses(Cost cost) {
    boolean calls = !cost.called().isZero();
    Stream<Part> parts = cost.parts().stream().filter(part -> part.called() == calls);
    return parts.map(Part::clause).distinct().collect(joining(", "));
  }

  private Cost confirm(
      String what,
      List<TrialDefault> defaults,
      List<Refill> refills,
      @Nullable OpenedPeriod period) {
    String yaml = trials.export(what + " " + party + " in " + fund.name(), defaults, refills);
    Result result = fund.reading(yaml).result();
    runs.add(result);
    Map<List<String>, Money> sums = new LinkedHashMap<>();
    for (Entry entry : result.entries()) {
      if (entry.party().equals(party)) {
        sums.merge(List.of(entry.resource(), entry.clause()), entry.signed(), Money::plus);
      }
    }
    List<Part> parts = new ArrayList<>();
    sums.forEach(
        (key, sum) ->
            parts.add(
                new Part(
                    key.get(0),
                    key.get(1),
                    !book.manifest().resources().containsKey(key.get(0)),
                    sum)));
    // A run draws on refills as on any resource, so they are what it draws beyond a run with none.
    Money drawn = sum(parts, false);
    Money prefunded =
        refills.isEmpty() ? drawn : confirm(what, defaults, List.of(), period).prefunded();
    return new Cost(
        prefunded,
        sum(parts, true),
        drawn.minus(prefunded),
        defaults.size(),
        ChronoUnit.DAYS.between(trials.firstDay, defaults.get(defaults.size() - 1).day()),
        period == null ? "" : period.name,
        period == null ? 0 : ChronoUnit.DAYS.between(period.first, period.dueToEnd),
        parts,
        result.assumptions(),
        yaml);
  }

  private Money sum(List<Part> parts, boolean called) {
    return parts.stream()
        .filter(part -> part.called() == called)
        .map(Part::amount)
        .reduce(book.scale().money(0), Money::plus);
  }

  private void warnIfExceeded(Figures figures) {
    Money most = figures.mostInOnePeriod();
    if (most != null && figures.pays().compareTo(most) > 0) {
      warnings.add(
          party
              + " pays more in this scenario than the most for one period, which leaves out what"
              + " has no cap and what other periods cost.");
    }
  }

  private List<Thresholds.Threshold> levels(Cost oneDefault) {
    try {
      Thresholds thresholds = new ThresholdSearch(fund.engine(), book).search();
      warnings.addAll(thresholds.warnings());
      return thresholds.levels();
    } catch (ScenarioException unscalable) {
      // It has no loss, or a row such as a late payment that fits only the losses as they are.
      warnings.add(
          "The scenario's losses cannot be scaled, so the levels are those of one default with no"
              + " assets.");
      return new ThresholdSearch(fund.engine(), fund.reading(oneDefault.yaml()).book())
          .search()
          .levels();
    }
  }

  private List<Provision> deadlines(Cost worst) {
    List<Provision> all =
        new ArrayList<>(ExposureSpec.provisions(declared.deadlines(), trials.services));
    for (Part part : worst.parts()) {
      if (part.called() && all.stream().noneMatch(it -> it.about().equals(part.kind()))) {
        all.add(new Provision(part.kind(), part.clause(), "The rulebook does not say by when."));
      }
    }
    return all;
  }

  /** What the rulebook declares. Silence is said aloud, lest it be taken for assurance. */
  private List<Provision> provisions(List<Declared> all, String about, String question) {
    List<Provision> held = ExposureSpec.provisions(all, trials.services);
    return held.isEmpty()
        ? List.of(new Provision(about, "", "The rulebook does not say " + question + "."))
        : held;
  }

  private <T> List<T> ofAllRuns(Function<Result, List<T>> items) {
    return runs.stream().flatMap(run -> items.apply(run).stream()).distinct().toList();
  }
}
