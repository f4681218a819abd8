package dev.recourse.internal.rulebook;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.drl.DrlRule;
import dev.recourse.internal.ledger.Subject;
import dev.recourse.internal.manifest.RuleInfo;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

/**
 * The rules of one job in a Drools base of their own, since a session's cost grows with its base.
 */
public final class JobRules {
  private final KieBase base;
  private final Map<String, RuleInfo> byGeneratedName = new HashMap<>();
  private final IdentityHashMap<Rule, RuleInfo> byRule = new IdentityHashMap<>();
  private final Map<String, Set<Subject.Type>> served = new HashMap<>();

  JobRules(List<Unit> units, Map<String, CompiledUnit> compiled, Map<String, RuleInfo> infos) {
    Map<String, byte[]> classes = new HashMap<>();
    units.forEach(unit -> classes.putAll(requireNonNull(compiled.get(unit.key)).classes()));
    ClassLoader loader = new UnitLoader(classes);
    List<Model> models =
        units.stream()
            .map(unit -> model(loader, requireNonNull(compiled.get(unit.key)).model()))
            .toList();
    base = KieBaseBuilder.createKieBaseFromModel(models, DroolsOptions.running(loader));
    for (Unit unit : units) {
      for (int index = 0; index < unit.rules.size(); index++) {
        DrlRule rule = unit.rules.get(index);
        RuleInfo info = requireNonNull(infos.get(rule.name().value()));
        byRule.put(base.getRule(unit.packageName(), Unit.ruleName(index)), info);
        byGeneratedName.put("\"" + Unit.ruleName(index) + "\" in " + unit.packageName(), info);
        Subject.Type type = Subject.Type.valueOf(rule.fact().text().toUpperCase(Locale.ROOT));
        rule.steps()
            .forEach(
                step ->
                    served
                        .computeIfAbsent(step.value(), name -> EnumSet.noneOf(Subject.Type.class))
                        .add(type));
      }
    }
  }

  private static Model model(ClassLoader loader, String name) {
    try {
      return loader.loadClass(name).asSubclass(Model.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException unloadable) {
      throw new LinkageError("cannot load the compiled rules " + name, unloadable);
    }
  }

  public KieBase base() {
    return base;
  }

  public RuleInfo info(Rule rule) {
    return requireNonNull(byRule.get(rule));
  }

  /** The rule that Drools names in the message of a failed condition, or else one of the step's. */
  public RuleInfo blame(String message, String step) {
    List<Map.Entry<String, RuleInfo>> ofStep =
        byGeneratedName.entrySet().stream()
            .filter(rule -> rule.getValue().text().steps().contains(step))
            .sorted(Map.Entry.comparingByKey())
            .toList();
    return ofStep.stream()
        .filter(rule -> message.contains(rule.getKey()))
        .findFirst()
        .orElse(ofStep.get(0))
        .getValue();
  }

  /** The kinds of fact that the step's rules match. */
  public Set<Subject.Type> factsOf(String step) {
    return served.getOrDefault(step, Set.of());
  }
}
