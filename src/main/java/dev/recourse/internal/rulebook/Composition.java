package dev.recourse.internal.rulebook;

import java.util.ArrayList;
import dev.recourse.internal.drl.Checks;
import java.util.Collections;
import dev.recourse.internal.drl.DrlFile;
import dev.recourse.internal.drl.DrlFunction;
import dev.recourse.internal.drl.DrlRule;
import dev.recourse.internal.drl.DrlSource;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.input.Fields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.manifest.ManifestReader;
import java.util.Map;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.book.ParameterValues;
import dev.recourse.fault.Place;
import java.util.Set;
import dev.recourse.internal.drl.Token;
import java.util.TreeMap;
import dev.recourse.internal.text.Words;
/** A rulebook's layers laid over one another: the declarations and rules that are in force. */
final class Composition {
  final Map<String, DrlRule> rules = new LinkedHashMap<>();
  final Map<String, DrlFunction> functions = new TreeMap<>();
  final Manifest manifest;

  private final Faults faults;
  private Node.Mapping merged = Node.Mapping.empty(Place.of(Layer.RULEBOOK));
  private boolean everyRuleParsed = true;

  Composition(List<Layer> layers, Faults faults) {
    this.faults = faults;
    layers.forEach(this::add);
    manifest = ManifestReader.read(merged, faults);
    ParameterValues.checkDefaults(manifest, faults);
    Checks.words(manifest, rules.values(), functions, faults);
    // A rule that did not parse would be missed here, and its steps blamed for it.
    if (everyRuleParsed) {
      Checks.steps(manifest, rules.values(), new Fields(merged, "", faults).fields("jobs")::place, faults);
    }
  }

  private void add(Layer layer) {
    List<String> keys = new ArrayList<>(ManifestReader.SECTIONS);
    keys.addAll(ManifestReader.OTHER_KEYS);
    Fields own = new Fields(layer.manifest(faults), layer.manifestName(), faults).only(keys);
    own.requireFormatOne();
    own.text("extends");
    own.scalars("includes");
    remove(own.fields("removes"));
    merged = ManifestReader.merge(merged, own.mapping());
    Map<String, Token> seen = new HashMap<>();
    layer.files().forEach((name, text) -> {
      if (!name.endsWith(".yaml")) {
        Faults syntax = new Faults();
        DrlSource source = new DrlSource(layer.id() + "/" + name, layer.pathOf(name), text.lines().toList());
        DrlFile file = DrlFile.parse(source, syntax);
        everyRuleParsed &= syntax.isEmpty() || file.rules().size() == source.lines().stream().filter(line -> line.matches("(?i)\\s*rule\\b.*")).count();
        faults.addAll(syntax.list());
        file.rules().stream().filter(rule -> isFirst("rule", rule.name(), seen)).forEach(this::add);
        file.functions().stream().filter(function -> isFirst("function", function.name(), seen)).forEach(function -> functions.put(function.name().text(), function));
      }
    });
  }

  private boolean isFirst(String what, Token name, Map<String, Token> seen) {
    Token first = seen.putIfAbsent(name.text(), name);
    if (first != null) {
      faults.add(name.fault("duplicate " + what + " " + Words.quote(name.value()) + ", first written at " + first.source().path() + ":" + first.line() + ". Rename one of the two, or delete it."));
    }
    return first == null;
  }

  private void add(DrlRule rule) {
    Token replaced = rule.annotations().get("replaces");
    if (replaced != null && !rules.containsKey(replaced.value())) {
      faults.add(replaced.fault("there is no rule " + replaced.text() + " to replace. " + Words.hint(replaced.value(), rules.keySet())));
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
      Map<String, ?> from = section.equals("rules") ? rules : new Fields(merged, "", faults).fields(section).mapping().values();
      for (Node.Scalar name : removes.scalars(section)) {
        if (from.remove(name.text()) == null) {
          faults.add(name.place(), "there is no " + Words.quote(name.text()) + " among the " + section + " to remove. " + Words.hint(name.text(), from.keySet()));
        }
      }
    }
  }

  /** The rules that a job's first step leads to. */
  Set<DrlRule> rulesOf(String job) {
    Set<DrlRule> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<String> steps = new HashSet<>(List.of(manifest.jobs().getOrDefault(job, "")));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (DrlRule rule : rules.values()) {
        if (!reached.contains(rule) && rule.steps().stream().anyMatch(step -> steps.contains(step.value()))) {
          grew = reached.add(rule);
          rule.lists().forEach(step -> steps.add(step.value()));
        }
      }
    }
    return reached;
  }
}
