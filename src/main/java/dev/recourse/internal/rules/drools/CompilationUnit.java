package dev.recourse.internal.rules.drools;

import static java.util.stream.Collectors.joining;

import dev.recourse.internal.common.text.Hashes;
import dev.recourse.internal.rules.syntax.DrlFunction;
import dev.recourse.internal.rules.syntax.DrlRule;
import dev.recourse.internal.rules.syntax.Token;
import dev.recourse.internal.rules.syntax.TokenListUtils;
import dev.recourse.internal.rules.words.Vocabulary;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The rules of one file that serve the same jobs, with the functions that they call. Each unit is
 * compiled and cached on its own, so that an amendment compiles only what it changes.
 */
public final class CompilationUnit {
  static final String PACKAGE = "rules.u";

  public static final String IMPORTS =
      Vocabulary.TYPES.stream()
              .map(type -> "import " + type.getCanonicalName() + ";")
              .collect(joining(" "))
          + " import java.time.LocalDate; import java.util.List;";

  /**
   * Part of every cache key. Raise the "form" number whenever the generated DRL or the cache's
   * files change.
   */
  public static final String COMPILER =
      "drools " + DroolsRuntime.VERSION + ", form 2, " + Vocabulary.fingerprint();

  public final List<DrlRule> rules;
  public final Collection<DrlFunction> functions;
  public final List<String> jobs;
  public final String key;
  private final String body;

  /** {@code own} are functions to check even if no rule calls them. */
  public CompilationUnit(
      List<DrlRule> rules, List<DrlFunction> own, Map<String, DrlFunction> all, List<String> jobs) {
    this.rules = rules;
    this.jobs = jobs;
    Map<String, DrlFunction> called = new TreeMap<>();
    for (DrlRule rule : rules) {
      gather(rule.conditions(), all, called);
      gather(rule.actions(), all, called);
    }
    own.forEach(function -> gather(List.of(function.name()), all, called));
    functions = called.values();
    StringBuilder text = new StringBuilder();
    functions.forEach(
        function ->
            text.append("function ").append(TokenListUtils.source(function.tokens())).append('\n'));
    for (int index = 0; index < rules.size(); index++) {
      DrlRule rule = rules.get(index);
      text.append(
          "rule \"%s\"\nwhen\n%s%s\nthen\n"
              .formatted(ruleName(index), rule.binding(), rule.conditionSource()));
      text.append(TokenListUtils.source(rule.actions())).append("\nend\n");
    }
    body = text.toString();
    key = Hashes.of(List.of(COMPILER, body));
  }

  private static void gather(
      List<Token> tokens, Map<String, DrlFunction> all, Map<String, DrlFunction> called) {
    for (Token token : tokens) {
      DrlFunction function = all.get(token.text());
      if (function != null && called.put(token.text(), function) == null) {
        gather(function.tokens(), all, called);
      }
    }
  }

  /** The name under which a rule is compiled. {@link RuleRenamer} gives it back its author's. */
  static String ruleName(int index) {
    return "r" + index;
  }

  String packageName() {
    return PACKAGE + key.substring(0, 16);
  }

  String drl() {
    return String.format(
        "package %s;\n%s\nglobal Book book;\nglobal Parameter parameter;\n%s",
        packageName(), IMPORTS, body);
  }
}
