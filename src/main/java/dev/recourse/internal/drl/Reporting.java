package dev.recourse.internal.drl;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the rules that only lead to reports, which a run without a result can leave out. */
public final class Reporting {
  private static final Set<String> REPORTS = Set.of("report", "with");

  private Reporting() {}

  /** Their names. */
  public static Set<String> rulesOnlyFor(
      Collection<DrlRule> rules, Listings listings, Glossary glossary) {
    Set<String> readBack =
        rules.stream()
            .flatMap(rule -> named(glossary.withFunctions(rule.code()), "reported").stream())
            .collect(Collectors.toSet());
    Set<String> idle = new HashSet<>();
    rules.stream()
        .filter(rule -> !rule.servesNoStep())
        .filter(rule -> onlyReportsAndLists(glossary.withFunctions(rule.actions()), readBack))
        .filter(rule -> listsInPlainSight(rule, glossary))
        .forEach(rule -> idle.add(rule.name().value()));
    for (boolean again = true; again; ) {
      again = false;
      for (DrlRule rule : rules) {
        if (listings.listedBy(rule).stream()
            .flatMap(step -> listings.serving(step).stream())
            .anyMatch(led -> !idle.contains(led.name().value()))) {
          again |= idle.remove(rule.name().value());
        }
      }
    }
    return Set.copyOf(idle);
  }

  /** The first argument of each call of the word; empty for one that is not a plain text. */
  private static List<String> named(List<Token> code, String word) {
    return Tokens.calls(code, Set.of(word)).stream()
        .map(at -> Tokens.firstArgument(code, at))
        .map(name -> name == null ? "" : name.value())
        .toList();
  }

  private static boolean onlyReportsAndLists(List<Token> actions, Set<String> readBack) {
    for (int at = 0; at < actions.size(); at++) {
      String word = actions.get(at).text();
      boolean lists = word.equals("inOrder") || word.equals("inTurn");
      if (Tokens.isMethod(actions, at)
          && Vocabulary.mayAct(word)
          && !lists
          && !REPORTS.contains(word)) {
        return false;
      }
    }
    return readBack.isEmpty()
        || named(actions, "report").stream()
            .noneMatch(name -> name.isEmpty() || readBack.contains(name) || readBack.contains(""));
  }

  private static boolean listsInPlainSight(DrlRule rule, Glossary glossary) {
    return DrlRule.stepArguments(glossary.withFunctions(rule.actions())).size()
        == rule.lists().size();
  }
}
