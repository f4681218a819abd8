package dev.recourse.internal.tools.exposure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.recourse.internal.engine.exact.LongMath;
import dev.recourse.internal.engine.ledger.RunState;
import dev.recourse.internal.engine.session.RunObserver;
import dev.recourse.internal.output.json.Json;
import dev.recourse.internal.rules.manifest.DateOfEffect;
import dev.recourse.internal.rules.manifest.KindSpec;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.rules.manifest.TableSpec;
import dev.recourse.internal.scenario.bind.AddedLossReader;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.ResourceRow;
import dev.recourse.internal.tools.export.ScenarioYamlWriter;
import dev.recourse.result.Result;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes scenarios that have a fund's members and resources, and vast defaults in place of its own.
 * They have no cashflows, closures or votes, since what those cost is not capped in money.
 */
final class TrialScenarios {
  /** The kind of resource that the rule vocabulary takes for a contribution. */
  private static final String CONTRIBUTION = "fund";

  static final int MOST_DEFAULTS = 128;

  /** In minor units: beyond any cap, yet many such losses add up without overflow. */
  private static final long LEAST_VAST = 1_000_000_000_000_000L;

  /** One member's default, with a loss in each of the party's services. */
  record TrialDefault(String member, LocalDate day) {}

  /** A payment, in minor units, that refills one contribution. */
  record Refill(ResourceRow to, LocalDate day, long amount) {}

  final FundInput fund;
  final int party;
  final LocalDate firstDay;
  final long vast;

  /** The services in which the party has anything, or the scenario a loss. */
  final Set<String> services = new TreeSet<>();

  /** Members that the scenario lacks, and that bring nothing to meet their losses. */
  private final List<String> newcomers;

  private final BoundScenario book;
  private final Map<String, List<Map<String, Object>>> tables;
  private final AddedLossReader losses;

  TrialScenarios(FundInput fund, int party) {
    this.fund = fund;
    this.book = fund.book();
    this.party = party;
    this.firstDay = firstDay(fund);
    long resources = LongMath.sumCapped(book.resources().amounts());
    this.vast = Math.max(LEAST_VAST, Math.min(resources, LEAST_VAST) * 50);
    resources()
        .filter(row -> row.owner() == party || row.holder() == party)
        .forEach(row -> services.add(row.service()));
    book.losses().forEach(loss -> services.add(loss.service()));
    services.remove("");
    if (services.isEmpty()) {
      services.addAll(book.manifest().services().keySet());
    }
    this.newcomers =
        Stream.iterate(1, number -> number + 1)
            .map(number -> "NEW DEFAULTER " + number)
            .filter(id -> book.axis().indexOf(id) < 0)
            .limit(MOST_DEFAULTS + 1)
            .toList();
    this.tables = standingTables();
    BoundScenario withoutLosses = fund.reading(yaml("", newcomers, Map.of())).book();
    this.losses = new AddedLossReader(withoutLosses, fund.engine().limits());
  }

  /** A scenario without dates runs under the latest rules, so its trials must too. */
  private static LocalDate firstDay(FundInput fund) {
    BoundScenario book = fund.book();
    if (book.dated()) {
      return requireNonNullElse(fund.firstLoss(), book.firstDay());
    }
    return Stream.concat(
            Stream.of(book.firstDay(), requireNonNullElse(fund.date(), book.firstDay())),
            book.manifest().effective().stream().map(DateOfEffect::from))
        .max(LocalDate::compareTo)
        .orElseThrow();
  }

  Stream<ResourceRow> resources() {
    return IntStream.range(0, book.resources().size()).mapToObj(book.resources()::get);
  }

  /** The contributions that have been paid in by this day. */
  Stream<ResourceRow> contributionsOn(LocalDate day) {
    return resources()
        .filter(row -> row.kind().equals(CONTRIBUTION))
        .filter(row -> !requireNonNullElse(row.date(), day).isAfter(day));
  }

  /** The newcomers that are not among these defaulters. */
  Stream<String> newcomersBeside(List<TrialDefault> defaults) {
    List<String> gone = defaults.stream().map(TrialDefault::member).toList();
    return newcomers.stream().filter(id -> !gone.contains(id));
  }

  private Map<String, List<Map<String, Object>>> standingTables() {
    Set<String> without = new HashSet<>(List.of("losses", "recoveries", "stress"));
    without.addAll(book.manifest().exposure().without());
    book.manifest().tables().values().stream()
        .filter(TableSpec::days)
        .forEach(table -> without.add(table.name()));
    var standing = ScenarioYamlWriter.tables(book, List.of(), without);
    standing.put(
        "resources",
        requireNonNull(standing.get("resources")).stream().filter(this::stands).toList());
    if (book.table("members").rows() == 0) {
      standing.put(
          "members",
          book.parties().members().stream()
              .mapToObj(at -> Json.object("id", book.axis().id(at)))
              .toList());
    }
    return standing;
  }

  /** A kind that needs a date is a late payment for one of the scenario's own defaults. */
  private boolean stands(Map<String, Object> resource) {
    KindSpec kind = book.manifest().resources().get(String.valueOf(resource.get("kind")));
    return kind == null || !kind.requires().contains("date");
  }

  private List<Map<String, Object>> lossRows(List<TrialDefault> defaults) {
    Manifest manifest = book.manifest();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (TrialDefault each : defaults) {
      for (String service : services) {
        for (KindSpec kind : manifest.losses().values()) {
          if ((kind.isDefault() || manifest.exposure().losses().contains(kind.name()))
              && (kind.services().isEmpty() || kind.services().contains(service))) {
            rows.add(
                Json.object(
                    "member",
                    each.member(),
                    "service",
                    service,
                    "kind",
                    kind.name(),
                    "date",
                    each.day()));
          }
        }
      }
    }
    return rows;
  }

  /** Runs these defaults without a trace, each loss being of this size. */
  RunState run(List<TrialDefault> defaults, long size) {
    BigDecimal amount = book.scale().money(size).amount();
    BoundScenario trial =
        losses.bookWith(lossRows(defaults).stream().map(row -> losses.read(row, amount)).toList());
    // No other table names a newcomer, so only a real member's default can contradict one.
    return defaults.stream().allMatch(each -> newcomers.contains(each.member()))
        ? fund.engine().rerun(trial)
        : fund.engine().run("run", trial, trial.losses(), false, RunObserver.NONE);
  }

  /** What the party bears in such a run, in which newcomers have changed the parties' numbers. */
  long cost(RunState run) {
    int number = run.book().axis().indexOf(book.axis().id(party));
    return number < 0 ? 0 : run.totals().checkedNets()[number];
  }

  /** The scenario with these defaults and refills, as a file of its own. */
  String export(String name, List<TrialDefault> defaults, List<Refill> refills) {
    return export(name, defaults, refills, LocalDate.MAX);
  }

  /** A full run without the resources that come after the last default, and so refill the fund. */
  Result resultUntilLast(List<TrialDefault> defaults, List<Refill> refills) {
    LocalDate last = defaults.get(defaults.size() - 1).day();
    return fund.reading(export("", defaults, refills, last)).result();
  }

  private String export(
      String name, List<TrialDefault> defaults, List<Refill> refills, LocalDate until) {
    List<Map<String, Object>> rows = lossRows(defaults);
    rows.forEach(row -> row.put("amount", book.scale().money(vast).amount()));
    Stream<Map<String, Object>> resources =
        Stream.concat(
                requireNonNull(tables.get("resources")).stream(), refills.stream().map(this::row))
            .filter(row -> !(row.get("date") instanceof LocalDate day && day.isAfter(until)));
    return yaml(
        name,
        defaults.stream().map(TrialDefault::member).filter(newcomers::contains).toList(),
        Map.of("resources", resources.toList(), "losses", rows));
  }

  private Map<String, Object> row(Refill refill) {
    ResourceRow to = refill.to();
    Map<String, Object> cells = Json.object("owner", book.axis().id(to.owner()), "kind", to.kind());
    cells.put("for", to.holder() == to.owner() ? "" : book.axis().id(to.holder()));
    cells.putAll(Json.object("service", to.service(), "segment", to.segment()));
    cells.values().removeIf(""::equals);
    cells.put("date", refill.day());
    cells.put("amount", book.scale().money(refill.amount()).amount());
    return cells;
  }

  private String yaml(
      String name, List<String> added, Map<String, List<Map<String, Object>>> changed) {
    List<Map<String, Object>> members = new ArrayList<>(requireNonNull(tables.get("members")));
    added.forEach(id -> members.add(Json.object("id", id)));
    var all = new LinkedHashMap<>(tables);
    all.put("members", members);
    all.putAll(changed);
    return ScenarioYamlWriter.of(book, name, fund.reference(), all);
  }
}
