package dev.recourse.internal.rulebook;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.drl.DrlRule;
import dev.recourse.internal.drl.Glossary;
import dev.recourse.internal.drl.Token;
import dev.recourse.internal.ledger.Subject;
import dev.recourse.internal.manifest.ImpliedStep;
import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.internal.manifest.Steps;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

/**
 * The rules of one job in a Drools base of their own, since a session's cost grows with its base.
 */
public final class JobRules {
  /**
   * One kind of fact for which a term is defined, and the steps at which its definitions are tried.
   */
  public record Scope(Subject.Type type, List<String> steps) {}

  /** A defined term, with the narrowest of its scopes first. */
  public record Term(String name, boolean isFlag, List<Scope> scopes) {}

  private static final List<Subject.Type> NARROWEST_FIRST =
      List.of(
          Subject.Type.LOSS,
          Subject.Type.RECOVERY,
          Subject.Type.ROW,
          Subject.Type.PERIOD,
          Subject.Type.PORTFOLIO,
          Subject.Type.DEFAULT,
          Subject.Type.MEMBER,
          Subject.Type.SERVICE,
          Subject.Type.DAY);

  private final KieBase base;
  private final Glossary glossary;
  private final Set<String> reporting;
  // By step, the services whose facts no rule there acts on. A step that only reports has no entry.
  private final Map<String, Set<String>> passedBy = new HashMap<>();
  private final Map<String, Set<String>> behind = new ConcurrentHashMap<>();
  private final Map<String, Term> terms = new HashMap<>();
  private final Set<String> checkedTables = new TreeSet<>();
  private final Map<String, Map<String, RuleInfo>> byStepAndGeneratedName = new HashMap<>();

  private final IdentityHashMap<Rule, RuleInfo> byRule = new IdentityHashMap<>();
  private final Map<String, Set<Subject.Type>> served = new HashMap<>();

  JobRules(
      List<Unit> units,
      Map<String, CompiledUnit> compiled,
      Map<String, RuleInfo> infos,
      Glossary glossary,
      Set<String> reporting,
      Set<String> services) {
    this.reporting = reporting;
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
        Subject.Type type = Subject.Type.valueOf(rule.fact().text().toUpperCase(Locale.ROOT));
        for (Token step : rule.steps()) {
          if (!onlyReports(info)) {
            passedBy
                .computeIfAbsent(step.value().intern(), name -> new HashSet<>(services))
                .removeIf(rule::mayMatchIn);
          }
          served
              .computeIfAbsent(step.value().intern(), name -> EnumSet.noneOf(Subject.Type.class))
              .add(type);
          byStepAndGeneratedName
              .computeIfAbsent(step.value(), name -> new TreeMap<>())
              .put("\"" + Unit.ruleName(index) + "\" in " + unit.packageName(), info);
        }
        if (!rule.checkedTable().isEmpty()) {
          checkedTables.add(rule.checkedTable());
        }
      }
    }
    this.glossary = glossary;
    glossary
        .types()
        .forEach(
            (name, type) ->
                terms.put(name, new Term(name, type.equals("boolean"), scopesOf(name))));
  }

  private List<Scope> scopesOf(String term) {
    return NARROWEST_FIRST.stream()
        .map(
            type ->
                new Scope(
                    type,
                    Stream.of(false, true)
                        .map(otherwise -> ImpliedStep.defining(term, otherwise))
                        .filter(step -> factsOf(step).contains(type))
                        .map(String::intern)
                        .toList()))
        .filter(scope -> !scope.steps().isEmpty())
        .toList();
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
        List.copyOf(requireNonNull(byStepAndGeneratedName.get(step)).entrySet());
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

  /** Whether all that the rule does, or leads to, is to add rows to reports that no rule reads. */
  public boolean onlyReports(RuleInfo rule) {
    return reporting.contains(rule.name());
  }

  /** False if nothing but a report can come of offering a fact of this service at the step. */
  public boolean mayAct(String step, String service) {
    Set<String> others = passedBy.get(step);
    return others != null && !others.contains(service);
  }

  /** The step whose rules take this kind of fact at a listed step; null if none does. */
  public @Nullable String stepFor(String listed, Subject.Type type) {
    Set<Subject.Type> facts = factsOf(listed);
    if (facts.contains(type)) {
      return listed;
    }
    return facts.contains(Subject.Type.LOSS) && factsOf(Steps.ANY_OTHER_LEVEL).contains(type)
        ? Steps.ANY_OTHER_LEVEL
        : null;
  }

  public boolean defines(String term) {
    return terms.containsKey(term);
  }

  public Term term(String name) {
    return requireNonNull(terms.get(name), name);
  }

  /** The terms on which a term's value may depend. */
  public Set<String> behind(String term) {
    return behind.computeIfAbsent(term, glossary::behind);
  }

  public Set<String> checkedTables() {
    return checkedTables;
  }
}
