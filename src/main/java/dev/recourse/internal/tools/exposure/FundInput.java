package dev.recourse.internal.tools.exposure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.recourse.internal.common.files.FileAccess;
import dev.recourse.internal.engine.session.RulebookEngine;
import dev.recourse.internal.engine.session.RunObserver;
import dev.recourse.internal.output.json.Json;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.DisclosureKey;
import dev.recourse.internal.scenario.bind.LossOrRecovery;
import dev.recourse.internal.scenario.read.NameNormalizer;
import dev.recourse.internal.scenario.read.RawScenario;
import dev.recourse.internal.scenario.read.ScenarioReader;
import dev.recourse.internal.tools.export.ScenarioYamlWriter;
import dev.recourse.result.Result;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One fund's scenario under its rulebook.
 *
 * @param reference how an exported scenario names the rulebook
 */
public record FundInput(RulebookEngine engine, String reference, BoundScenario book) {
  public static FundInput of(RulebookEngine engine, String reference, RawScenario raw) {
    return new FundInput(engine, reference, engine.bind(raw));
  }

  String name() {
    String published = DisclosureKey.of(book).fund();
    return published.isEmpty() ? book.name() : published;
  }

  /** The same for each quarter of one fund. Editions of a rulebook differ after its last slash. */
  List<Object> identity() {
    List<Object> identity = new ArrayList<>();
    identity.add(NameNormalizer.key(name().replace('_', ' ')));
    identity.add(book.scale().currency());
    // A scenario without a date is no quarter of any other.
    identity.add(date() == null);
    if (DisclosureKey.of(book).fund().isEmpty()) {
      identity.add(engine.compiled().source().id().replaceFirst("/[^/]*$", ""));
      identity.add(book.losses().stream().map(LossOrRecovery::service).collect(toSet()));
    }
    return identity;
  }

  /** The first day of its date's quarter; the earliest of all if it has no date. */
  LocalDate quarter() {
    LocalDate date = date();
    return date == null ? LocalDate.MIN : date.with(IsoFields.DAY_OF_QUARTER, 1);
  }

  /** The date of the disclosure, or else of the first loss. */
  @Nullable LocalDate date() {
    LocalDate published = DisclosureKey.of(book).date();
    return published == null ? firstLoss() : published;
  }

  @Nullable LocalDate firstLoss() {
    return book.losses().stream()
        .filter(loss -> book.dated())
        .map(LossOrRecovery::date)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  boolean hasParameter(String name) {
    Manifest manifest = book.manifest();
    return manifest.parameters().containsKey(manifest.formerly().now("parameters", name));
  }

  /** With the parameter overridden, or as it is if its rulebook has none of that name. */
  FundInput withParameter(String name, String value) {
    return hasParameter(name) ? of(engine, reference, book.raw().withParameter(name, value)) : this;
  }

  /** With these rates as its fx, each in units of its own currency for one of another. */
  FundInput withRates(Map<String, BigDecimal> rates) {
    StringBuilder yaml = new StringBuilder("fx:");
    rates.forEach(
        (code, rate) ->
            yaml.append(
                "\n  - " + ScenarioYamlWriter.pairs(Json.object("currency", code, "rate", rate))));
    RawScenario own = book.raw();
    RawScenario fx = read(yaml.toString());
    var tables = new LinkedHashMap<>(own.tables());
    var places = new LinkedHashMap<>(own.tablePlaces());
    tables.putAll(fx.tables());
    places.putAll(fx.tablePlaces());
    return of(
        engine,
        reference,
        new RawScenario(
            own.head(),
            tables,
            places,
            own.sha256(),
            own.access(),
            own.files(),
            own.faults(),
            own.warnings()));
  }

  Result result() {
    return engine.result("run", book, RunObserver.NONE);
  }

  /** Another scenario under the same rulebook. Its faults name the file that it was made from. */
  FundInput reading(String yaml) {
    return of(engine, reference, read(yaml));
  }

  private RawScenario read(String yaml) {
    String file = "a scenario made from " + book.place().file();
    return new ScenarioReader(file, FileAccess.NONE, engine.limits()).read(yaml.getBytes(UTF_8));
  }
}
