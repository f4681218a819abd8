package dev.recourse.internal.rulebook;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Fault;
import dev.recourse.fault.RulebookException;
import dev.recourse.internal.drl.DrlFunction;
import dev.recourse.internal.drl.DrlRule;
import dev.recourse.internal.drl.Glossary;
import dev.recourse.internal.drl.NamedInRules;
import dev.recourse.internal.drl.Reporting;
import dev.recourse.internal.drl.Token;
import dev.recourse.internal.input.Fields;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.manifest.Orders;
import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Hashes;
import dev.recourse.internal.text.Resource;
import dev.recourse.result.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A rulebook that has passed every check, ready to run. Immutable. */
public final class Compiled {
  private final List<Layer> layers;
  private final Manifest manifest;
  private final String sha256;
  private final Map<String, RuleInfo> rules = new LinkedHashMap<>();
  private final Map<String, List<String>> functions = new TreeMap<>();
  private final List<Unit> units;
  private final Orders orders;
  private final Properties properties;
  private final Glossary glossary;
  private final Set<String> reporting;
  private final List<Fault> warnings;
  private final List<Fault> foreseen;
  private final NamedInRules named;
  private final Map<String, CompiledUnit> classes = new HashMap<>();

  /**
   * Composes, checks and compiles the layers.
   *
   * @throws RulebookException with every fault found
   */
  public Compiled(List<Layer> layers, UnitCache cache) {
    Faults faults = new Faults();
    this.sha256 = Layer.hash(layers);
    // An empty unit in the cache marks a rulebook that this release has found sound.
    String soundKey = Hashes.of(List.of(sha256, Unit.COMPILER, Resource.version()));
    boolean knownSound = cache.read(soundKey) != null;
    Composition composition = new Composition(layers, knownSound, faults);
    this.layers = List.copyOf(layers);
    this.manifest = composition.manifest;
    this.orders = composition.listings.orders();
    this.properties = composition.properties;
    this.glossary = composition.glossary;
    this.units = units(composition, faults.list());
    Map<String, Unit> missing = new LinkedHashMap<>();
    for (Unit unit : units) {
      CompiledUnit cached = cache.read(unit.key);
      if (cached == null) {
        missing.put(unit.key, unit);
      } else {
        classes.put(unit.key, cached);
      }
    }
    if (!missing.isEmpty()) {
      UnitCompiler.probe(List.copyOf(missing.values()), faults);
    }
    if (!knownSound && faults.isEmpty()) {
      composition.checkSlips();
    }
    if (!faults.isEmpty()) {
      throw new RulebookException(faults.list().stream().map(this::withExcerpt).toList());
    }
    if (!missing.isEmpty()) {
      Map<String, CompiledUnit> fresh = UnitCompiler.compile(List.copyOf(missing.values()));
      fresh.forEach(cache::write);
      classes.putAll(fresh);
    }
    // Checks are passed over for a marked rulebook, so one that they warn of is never marked.
    if (!knownSound && faults.warnings().isEmpty()) {
      cache.write(soundKey, new CompiledUnit("", Map.of()));
    }
    layers.forEach(layer -> layer.warnings().forEach(faults::warn));
    this.reporting =
        Reporting.rulesOnlyFor(composition.rules.values(), composition.listings, glossary);
    this.foreseen = faults.foreseen().stream().map(this::withExcerpt).toList();
    this.named = new NamedInRules(composition.rules.values(), composition.functions.values());
    this.warnings = faults.warnings().stream().map(this::withExcerpt).toList();
    composition
        .inOrderOfSteps()
        .forEach(
            rule ->
                rules.put(
                    rule.name().value(), rule.info(manifest, composition.listings.listedBy(rule))));
    composition.functions.forEach((name, function) -> functions.put(name, function.lines()));
  }

  /** Rules that are already at fault are left out, so that the compiler checks the rest. */
  private static List<Unit> units(Composition composition, List<Fault> faults) {
    Map<String, Set<String>> byJob = new TreeMap<>();
    composition.manifest.jobs().keySet().forEach(job -> byJob.put(job, composition.rulesOf(job)));
    Glossary glossary = composition.glossary;
    Map<String, DrlFunction> functions = new TreeMap<>();
    composition.functions.values().stream()
        .map(glossary::compiled)
        .forEach(function -> functions.put(function.name().text(), function));
    boolean functionsAreSound =
        functions.values().stream()
            .noneMatch(
                function ->
                    isAtFault(
                        function.name(),
                        function.tokens().get(function.tokens().size() - 1).line(),
                        faults));
    Map<List<String>, List<DrlRule>> grouped = new LinkedHashMap<>();
    for (DrlRule rule : composition.rules.values()) {
      if (functionsAreSound
          && !isAtFault(rule.name(), rule.lastLine(), faults)
          && (faults.isEmpty() || glossary.canCompile(rule))) {
        List<String> key = new ArrayList<>(List.of(rule.name().source().path()));
        byJob.keySet().stream()
            .filter(job -> requireNonNull(byJob.get(job)).contains(rule.name().value()))
            .forEach(key::add);
        grouped.computeIfAbsent(key, unused -> new ArrayList<>()).add(glossary.compiled(rule));
      }
    }
    List<Unit> units = new ArrayList<>();
    grouped.forEach(
        (key, rules) ->
            units.add(new Unit(rules, List.of(), functions, key.subList(1, key.size()))));
    List<DrlFunction> uncalled =
        functions.values().stream()
            .filter(
                function ->
                    units.stream()
                        .flatMap(unit -> unit.functions.stream())
                        .noneMatch(called -> called.name().is(function.name().text())))
            .toList();
    if (functionsAreSound && !uncalled.isEmpty()) {
      units.add(new Unit(List.of(), uncalled, functions, List.of()));
    }
    return units;
  }

  private static boolean isAtFault(Token first, int lastLine, List<Fault> faults) {
    return faults.stream()
        .map(Fault::place)
        .anyMatch(
            place ->
                place.file().equals(first.source().path())
                    && place.line() >= first.line()
                    && place.line() <= lastLine);
  }

  private Fault withExcerpt(Fault fault) {
    for (Layer layer : layers) {
      if (fault.place().line() > 0
          && layer.pathOf(layer.manifestName()).equals(fault.place().file())) {
        String text = layer.files().getOrDefault(layer.manifestName(), "");
        return new Fault(
            fault.place(),
            fault.message(),
            text.lines().skip(fault.place().line() - 1L).findFirst().orElse(""));
      }
    }
    return fault;
  }

  /** Names a rulebook without checking or compiling it. */
  public static Source sourceOf(List<Layer> layers) {
    Layer top = layers.get(layers.size() - 1);
    return new Source(
        top.id(),
        new Fields(top.manifest(new Faults()), "", new Faults()).text("title"),
        Layer.hash(layers));
  }

  /** What {@link Faults#warn} was told, and what was noticed in the layers' folders. */
  public List<Fault> warnings() {
    return warnings;
  }

  List<Unit> units() {
    return units;
  }

  /** The warnings that {@code check} counts as faults. */
  public List<Fault> foreseen() {
    return foreseen;
  }

  public NamedInRules named() {
    return named;
  }

  public List<Layer> layers() {
    return layers;
  }

  /** A rulebook's declarations, checked as far as they can be without compiling it. */
  public static Manifest manifestOf(List<Layer> layers) {
    Faults faults = new Faults();
    Manifest manifest = new Composition(layers, false, faults).manifest;
    faults.refuseRulebook();
    return manifest;
  }

  /** A rulebook's orders, unchecked. */
  public static Orders ordersOf(List<Layer> layers) {
    return new Composition(layers, true, new Faults()).listings.orders();
  }

  /** The lines of each function, by its name. */
  public Map<String, List<String>> functions() {
    return functions;
  }

  public Manifest manifest() {
    return manifest;
  }

  public Orders orders() {
    return orders;
  }

  public Properties properties() {
    return properties;
  }

  public Source source() {
    return new Source(layers.get(layers.size() - 1).id(), manifest.title(), sha256);
  }

  public Collection<RuleInfo> rules() {
    return rules.values();
  }

  /** The rules and terms that a job can come to. */
  public List<RuleInfo> rulesOf(String job) {
    return units.stream()
        .filter(unit -> unit.jobs.contains(job))
        .flatMap(unit -> unit.rules.stream())
        .map(rule -> requireNonNull(rules.get(rule.name().value())))
        .toList();
  }

  /** Builds a job's base afresh; the caller keeps it. */
  public JobRules job(String job) {
    return new JobRules(
        units.stream().filter(unit -> unit.jobs.contains(job)).toList(),
        classes,
        rules,
        glossary,
        reporting,
        orders.services());
  }
}
