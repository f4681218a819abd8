package dev.recourse.internal.rules.loading;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.internal.common.text.Faults;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.common.yaml.YamlFields;
import dev.recourse.internal.common.yaml.YamlNode;
import dev.recourse.internal.rules.check.LintFindings;
import dev.recourse.internal.rules.check.OrderComposer;
import dev.recourse.internal.rules.check.RulebookChecks;
import dev.recourse.internal.rules.manifest.FormerNames;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.rules.manifest.ManifestReader;
import dev.recourse.internal.rules.manifest.ReadingReader;
import dev.recourse.internal.rules.syntax.DrlFile;
import dev.recourse.internal.rules.syntax.DrlFunction;
import dev.recourse.internal.rules.syntax.DrlRule;
import dev.recourse.internal.rules.syntax.DrlSource;
import dev.recourse.internal.rules.syntax.ParsedRule;
import dev.recourse.internal.rules.syntax.ParsedRulebook;
import dev.recourse.internal.rules.syntax.Token;
import dev.recourse.internal.scenario.bind.ParameterValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A rulebook's layers laid over one another: the declarations and rules that are in force. */
final class ComposedRulebook {
  final Map<String, DrlRule> rules = new LinkedHashMap<>();
  final Map<String, DrlFunction> functions = new TreeMap<>();
  final Manifest manifest;

  DeclaredProperties properties = DeclaredProperties.NONE;
  final ParsedRulebook trees;
  final OrderComposer orders;
  private final RulebookChecks checks;

  private final List<DrlRule> everyRule = new ArrayList<>();
  private final List<DrlFunction> everyFunction = new ArrayList<>();
  private final Map<String, Place> newKinds = new LinkedHashMap<>();
  private final FormatVersionCheck formats = new FormatVersionCheck();
  private final Faults faults;
  private YamlNode.Mapping merged = YamlNode.Mapping.empty(Place.of(RulebookLayer.RULEBOOK));
  private boolean everyRuleParsed = true;

  /** Layers that are known to be sound are put together without being checked again. */
  ComposedRulebook(List<RulebookLayer> layers, boolean knownSound, Faults faults) {
    this.faults = faults;
    layers.forEach(this::add);
    manifest = ManifestReader.read(merged, formats.inForce(), faults);
    trees = new ParsedRulebook(rules.values(), functions);
    orders = new OrderComposer(trees, manifest, everyRuleParsed ? faults : new Faults());
    checks = new RulebookChecks(manifest, trees, orders, faults);
    if (knownSound) {
      return;
    }
    checkDefaults(layers);
    checkReportNames();
    checks.words();
    // A rule that did not parse would be missed here, and its steps blamed for it.
    if (everyRuleParsed) {
      checks.references(new YamlFields(merged, "", faults).fields("jobs")::place);
    }
  }

  /** Runs the lint checks. Call it only if there is no fault: a typo makes a name look unused. */
  void lint() {
    Set<Token> inForce = Collections.newSetFromMap(new IdentityHashMap<>());
    rules.values().forEach(rule -> inForce.add(rule.name()));
    checks.lint(
        everyRule.stream().filter(rule -> !inForce.contains(rule.name())).toList(),
        everyFunction,
        newKinds);
    checks.lossesWithoutDefaulter(merged.fields().fields("losses")::place);
  }

  private void checkDefaults(List<RulebookLayer> layers) {
    LintFindings findings = new LintFindings(manifest.format(), faults);
    // Release 1.1.0 let some defaults pass their range, and its records must still replay.
    boolean recorded = layers.stream().allMatch(layer -> layer.home() == null);
    ParameterValues.checkDefaults(manifest, faults)
        .forEach(recorded ? findings::addLeniently : findings::add);
  }

  private void checkReportNames() {
    YamlFields reports = new YamlFields(merged, "", faults).fields("reports");
    for (String name : manifest.reports().keySet()) {
      if (Manifest.BUILT_IN_TABLES.contains(name.toLowerCase(Locale.ROOT))) {
        String message =
            "every result has a table %s of its own, so this report would be written as %s_1. Give"
                + " it another name.";
        new LintFindings(manifest.format(), faults)
            .addLeniently(
                Fault.of(reports.place(name), message.formatted(Messages.quote(name), name)));
      }
    }
  }

  private void add(RulebookLayer layer) {
    List<String> keys = new ArrayList<>(ManifestReader.SECTIONS);
    keys.addAll(ManifestReader.OTHER_KEYS);
    YamlFields own =
        new YamlFields(layer.manifestWithRegister(faults), layer.manifestName(), faults).only(keys);
    own.text("extends");
    own.scalars("includes");
    remove(own.fields("removes"));

    Map<String, Token> seen = new HashMap<>();
    layer.files().forEach((name, text) -> addDrl(layer, name, text, seen));
    formats.add(layer, own, !seen.isEmpty(), faults);
    properties = properties.under(layer, own, !seen.isEmpty() || choosesReading(own), faults);
    if (formats.inForce() > 1) {
      cite(own.fields("citations"));
    }
    YamlNode.Mapping given = withTodaysParameters(own);
    YamlFields inherited = new YamlFields(merged, "", new Faults());
    YamlFields declared = new YamlFields(given, "", new Faults());
    ParameterDefaultCheck.check(
        inherited.fields("parameters"),
        declared.fields("parameters"),
        layer,
        FormatVersionCheck.of(declared),
        faults);
    // A bundled id has a slash, and a folder's own name has none.
    YamlFields kinds = declared.fields("resources");
    for (String kind : kinds.keys()) {
      if (!layer.id().contains("/") && !inherited.fields("resources").keys().contains(kind)) {
        newKinds.put(kind, kinds.place(kind));
      }
    }
    // A row that is restated is replaced whole, or a modelled clause would keep what it lacked.
    inherited.fields("clauses").mapping().values().keySet().removeAll(own.fields("clauses").keys());
    merged = ManifestReader.merge(merged, given);
    merged =
        ManifestReader.merge(
            merged, ReadingReader.parametersOf(own, new YamlFields(merged, "", faults)));
    if (everyRuleParsed) {
      FormerNames.check(
          own.fields("formerly"),
          section ->
              section.equals("rules") ? rules.keySet() : ManifestReader.namesIn(merged, section),
          faults);
    }
  }

  private boolean choosesReading(YamlFields own) {
    YamlFields inherited = merged.fields().fields("readings");
    return inherited.keys().stream()
        .filter(name -> inherited.fields(name).has("options"))
        .anyMatch(
            name ->
                own.fields("readings").fields(name).has("chosen")
                    || own.fields("parameters").has(name));
  }

  /** Applies {@code citations}, by which a rulebook gives its own clauses to a module's rules. */
  private void cite(YamlFields citations) {
    for (String name : List.copyOf(citations.keys())) {
      if (!rules.containsKey(name)) {
        faults.add(citations.place(name), Messages.unknown("rule", name, rules.keySet()));
        continue;
      }
      YamlFields citation =
          citations.node(name) instanceof YamlNode.Mapping
              ? citations.fields(name).only("clause", "basis", "doubt")
              : null;
      for (String key : citation == null ? Set.of("clause") : citation.keys()) {
        List<Token> texts =
            (citation == null ? citations.scalars(name) : citation.scalars(key))
                .stream().map(Token::of).toList();
        if (!texts.isEmpty() || key.equals("doubt")) {
          rules.computeIfPresent(name, (unused, rule) -> rule.with(key, texts));
        }
      }
      citations.mapping().values().remove(name);
    }
  }

  /** An amendment may set a parameter by a former name. */
  private YamlNode.Mapping withTodaysParameters(YamlFields own) {
    YamlNode.Mapping mapping = own.mapping();
    if (own.node("parameters") instanceof YamlNode.Mapping parameters) {
      FormerNames former = FormerNames.read(new YamlFields(merged, "", faults).fields("formerly"));
      mapping.put("parameters", own.place("parameters"), former.renamed("parameters", parameters));
    }
    return mapping;
  }

  private boolean isFirst(String what, Token name, Map<String, Token> seen) {
    Token first = seen.putIfAbsent(name.text(), name);
    if (first != null) {
      faults.add(
          name,
          "duplicate %s %s, first written at %s:%s. Rename one of the two, or delete it."
              .formatted(what, Messages.quote(name.value()), first.source().path(), first.line()));
    }
    return first == null;
  }

  private void addDrl(RulebookLayer layer, String name, String text, Map<String, Token> seen) {
    if (name.endsWith(".yaml")) {
      return;
    }
    Faults syntax = new Faults();
    List<String> lines = text.lines().toList();
    DrlFile file =
        DrlFile.parse(new DrlSource(layer.id() + "/" + name, layer.pathOf(name), lines), syntax);
    long written = lines.stream().filter(line -> line.matches("(?i)\\s*rule\\b.*")).count();
    everyRuleParsed &= syntax.isEmpty() || file.rules().size() == written;
    faults.addAll(syntax.list());
    everyRule.addAll(file.rules());
    everyFunction.addAll(file.functions());
    file.rules().stream().filter(rule -> isFirst("rule", rule.name(), seen)).forEach(this::add);
    file.functions().stream()
        .filter(function -> isFirst("function", function.name(), seen))
        .forEach(function -> functions.put(function.name().text(), function));
  }

  private void add(DrlRule rule) {
    Token replaced =
        rule.annotations().containsKey("replaces")
            ? rule.annotated("replaces").stream().findFirst().orElse(rule.name())
            : null;
    if (replaced != null && !rules.containsKey(replaced.value())) {
      faults.add(
          replaced,
          "there is no rule %s to replace. ".formatted(replaced.text())
              + Messages.hint(replaced.value(), rules.keySet()));
      everyRuleParsed = false;
    } else if (replaced != null && !replaced.value().equals(rule.name().value())) {
      rules.remove(replaced.value());
    }
    rules.put(rule.name().value(), rule);
  }

  private void remove(YamlFields removes) {
    List<String> sections = new ArrayList<>(ManifestReader.SECTIONS);
    sections.add("rules");
    for (String section : removes.only(sections).keys()) {
      Map<String, ?> from =
          section.equals("rules")
              ? rules
              : new YamlFields(merged, "", faults).fields(section).mapping().values();
      for (YamlNode.Scalar name : removes.scalars(section)) {
        if (section.equals("readings")) {
          // A reading with options is a parameter too.
          merged.fields().fields("parameters").mapping().values().remove(name.text());
        }
        if (from.remove(name.text()) == null) {
          faults.add(
              name.place(),
              "there is no %s among the %s to remove. "
                      .formatted(Messages.quote(name.text()), section)
                  + Messages.hint(name.text(), from.keySet()));
        }
      }
    }
  }

  /** The rules in the order in which their steps are first listed. */
  Collection<ParsedRule> inOrderOfSteps() {
    Map<String, ParsedRule> ordered = new LinkedHashMap<>();
    manifest.jobs().values().forEach(step -> orders.follow(step, ordered));
    trees.rules().forEach(rule -> ordered.putIfAbsent(rule.name(), rule));
    return ordered.values();
  }

  /** The rules that a job's first step leads to, and the checks that come before every job. */
  Set<String> rulesOf(String job) {
    Map<String, ParsedRule> reached = new HashMap<>();
    orders.follow(manifest.jobs().getOrDefault(job, ""), reached);
    trees.rules().stream()
        .filter(rule -> rule.source().servesNoStep() && rule.source().has("checks"))
        .forEach(check -> orders.follow(check, reached));
    return reached.keySet();
  }
}
