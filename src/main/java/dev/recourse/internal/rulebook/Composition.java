package dev.recourse.internal.rulebook;

import dev.recourse.fault.Place;
import dev.recourse.internal.book.ParameterValues;
import dev.recourse.internal.drl.Checks;
import dev.recourse.internal.drl.DrlFile;
import dev.recourse.internal.drl.DrlFunction;
import dev.recourse.internal.drl.DrlRule;
import dev.recourse.internal.drl.DrlSource;
import dev.recourse.internal.drl.Glossary;
import dev.recourse.internal.drl.Listings;
import dev.recourse.internal.drl.Slips;
import dev.recourse.internal.drl.Token;
import dev.recourse.internal.input.Fields;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.manifest.FormerNames;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.manifest.ManifestReader;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A rulebook's layers laid over one another: the declarations and rules that are in force. */
final class Composition {
  final Map<String, DrlRule> rules = new LinkedHashMap<>();
  final Map<String, DrlFunction> functions = new TreeMap<>();
  final Manifest manifest;

  Properties properties = Properties.NONE;
  final Glossary glossary;
  final Listings listings;

  private final List<DrlRule> everyRule = new ArrayList<>();
  private final List<DrlFunction> everyFunction = new ArrayList<>();
  private final Map<String, Place> newKinds = new LinkedHashMap<>();
  private final Formats formats = new Formats();
  private final Faults faults;
  private Node.Mapping merged = Node.Mapping.empty(Place.of(Layer.RULEBOOK));
  private boolean everyRuleParsed = true;

  /** Layers that are known to be sound are put together without being checked again. */
  Composition(List<Layer> layers, boolean knownSound, Faults faults) {
    this.faults = faults;
    layers.forEach(this::add);
    manifest = ManifestReader.read(merged, formats.inForce(), faults);
    glossary = new Glossary(rules.values(), functions, manifest.format());
    listings = new Listings(rules, manifest, glossary, everyRuleParsed ? faults : new Faults());
    if (knownSound) {
      return;
    }
    ParameterValues.checkDefaults(manifest, faults);
    Checks.words(manifest, rules.values(), functions, glossary, faults);
    // A rule that did not parse would be missed here, and its steps blamed for it.
    if (everyRuleParsed) {
      Checks.references(manifest, rules.values(), functions, glossary, listings, faults);
      Checks.steps(
          manifest,
          rules.values(),
          listings,
          new Fields(merged, "", faults).fields("jobs")::place,
          faults);
    }
  }

  /**
   * For a rulebook with no other fault, since a name that is misspelt would leave another unused.
   */
  void checkSlips() {
    Slips slips = new Slips(manifest.format(), faults);
    Checks.slips(manifest, rules.values(), functions, glossary, slips);
    Checks.unused(rules.values(), functions, everyRule, everyFunction, glossary, slips);
    Checks.kinds(newKinds, manifest, rules.values(), glossary, listings, faults);
  }

  private void add(Layer layer) {
    List<String> keys = new ArrayList<>(ManifestReader.SECTIONS);
    keys.addAll(ManifestReader.OTHER_KEYS);
    Fields own = new Fields(layer.manifest(faults), layer.manifestName(), faults).only(keys);
    own.text("extends");
    own.scalars("includes");
    remove(own.fields("removes"));

    Map<String, Token> seen = new HashMap<>();
    layer
        .files()
        .forEach(
            (name, text) -> {
              if (!name.endsWith(".yaml")) {
                Faults syntax = new Faults();
                DrlSource source =
                    new DrlSource(
                        layer.id() + "/" + name, layer.pathOf(name), text.lines().toList());
                DrlFile file = DrlFile.parse(source, syntax);
                everyRuleParsed &=
                    syntax.isEmpty()
                        || file.rules().size()
                            == source.lines().stream()
                                .filter(line -> line.matches("(?i)\\s*rule\\b.*"))
                                .count();
                faults.addAll(syntax.list());
                everyRule.addAll(file.rules());
                everyFunction.addAll(file.functions());
                file.rules().stream()
                    .filter(rule -> isFirst("rule", rule.name(), seen))
                    .forEach(this::add);
                file.functions().stream()
                    .filter(function -> isFirst("function", function.name(), seen))
                    .forEach(function -> functions.put(function.name().text(), function));
              }
            });
    formats.add(layer, own, !seen.isEmpty(), faults);
    properties = properties.under(layer, own, !seen.isEmpty(), faults);
    if (formats.inForce() > 1) {
      cite(own.fields("citations"));
    }
    Node.Mapping given = withTodaysParameters(own);
    Fields inherited = new Fields(merged, "", new Faults());
    Fields declared = new Fields(given, "", new Faults());
    ChangedDefaults.check(
        inherited.fields("parameters"), declared.fields("parameters"), layer, faults);
    // A bundled id has a slash, and a folder's own name has none.
    declared.fields("resources").keys().stream()
        .filter(
            kind ->
                !layer.id().contains("/") && !inherited.fields("resources").keys().contains(kind))
        .forEach(kind -> newKinds.put(kind, declared.fields("resources").place(kind)));
    merged = ManifestReader.merge(merged, given);
    if (everyRuleParsed) {
      FormerNames.check(
          own.fields("formerly"),
          section ->
              section.equals("rules") ? rules.keySet() : ManifestReader.namesIn(merged, section),
          faults);
    }
  }

  /**
   * A module's rule cannot know the clause of each rulebook that includes it, so that rulebook
   * gives it.
   */
  private void cite(Fields citations) {
    for (String name : List.copyOf(citations.keys())) {
      if (!rules.containsKey(name)) {
        faults.add(citations.place(name), Words.unknown("rule", name, rules.keySet()));
        continue;
      }
      Fields citation =
          citations.node(name) instanceof Node.Mapping
              ? citations.fields(name).only("clause", "basis")
              : null;
      for (String key : citation == null ? Set.of("clause") : citation.keys()) {
        List<Token> texts =
            (citation == null ? citations.scalars(name) : citation.scalars(key))
                .stream().map(Token::of).toList();
        if (!texts.isEmpty()) {
          rules.computeIfPresent(name, (unused, rule) -> rule.with(key, texts));
        }
      }
      citations.mapping().values().remove(name);
    }
  }

  /** An amendment may set a parameter by a former name. */
  private Node.Mapping withTodaysParameters(Fields own) {
    Node.Mapping mapping = own.mapping();
    if (own.node("parameters") instanceof Node.Mapping parameters) {
      FormerNames former = FormerNames.read(new Fields(merged, "", faults).fields("formerly"));
      mapping.put("parameters", own.place("parameters"), former.renamed("parameters", parameters));
    }
    return mapping;
  }

  private boolean isFirst(String what, Token name, Map<String, Token> seen) {
    Token first = seen.putIfAbsent(name.text(), name);
    if (first != null) {
      faults.add(
          name.fault(
              "duplicate "
                  + what
                  + " "
                  + Words.quote(name.value())
                  + ", first written at "
                  + first.source().path()
                  + ":"
                  + first.line()
                  + ". Rename one of the two, or delete it."));
    }
    return first == null;
  }

  private void add(DrlRule rule) {
    Token replaced =
        rule.annotations().containsKey("replaces")
            ? rule.annotated("replaces").stream().findFirst().orElse(rule.name())
            : null;
    if (replaced != null && !rules.containsKey(replaced.value())) {
      faults.add(
          replaced.fault(
              "there is no rule "
                  + replaced.text()
                  + " to replace. "
                  + Words.hint(replaced.value(), rules.keySet())));
      everyRuleParsed = false;
    } else if (replaced != null && !replaced.value().equals(rule.name().value())) {
      rules.remove(replaced.value());
    }
    rules.put(rule.name().value(), rule);
  }

  private void remove(Fields removes) {
    List<String> sections = new ArrayList<>(ManifestReader.SECTIONS);
    sections.add("rules");
    for (String section : removes.only(sections).keys()) {
      Map<String, ?> from =
          section.equals("rules")
              ? rules
              : new Fields(merged, "", faults).fields(section).mapping().values();
      for (Node.Scalar name : removes.scalars(section)) {
        if (from.remove(name.text()) == null) {
          faults.add(
              name.place(),
              "there is no "
                  + Words.quote(name.text())
                  + " among the "
                  + section
                  + " to remove. "
                  + Words.hint(name.text(), from.keySet()));
        }
      }
    }
  }

  /** The rules in the order in which their steps are first listed. */
  Collection<DrlRule> inOrderOfSteps() {
    Map<String, DrlRule> ordered = new LinkedHashMap<>();
    manifest.jobs().values().forEach(step -> listings.follow(step, ordered));
    rules.forEach(ordered::putIfAbsent);
    return ordered.values();
  }

  /** The rules that a job's first step leads to, and the checks that come before every job. */
  Set<String> rulesOf(String job) {
    Map<String, DrlRule> reached = new HashMap<>();
    listings.follow(manifest.jobs().getOrDefault(job, ""), reached);
    rules.values().stream()
        .filter(rule -> rule.servesNoStep() && rule.annotations().containsKey("checks"))
        .forEach(check -> listings.follow(check, reached));
    return reached.keySet();
  }
}
