package dev.recourse.internal.generate;

import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.internal.rulebook.Compiled;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The names that one job's rules use, and so the tables and parameters that it can read. */
public final class Scope {
  private static final Pattern QUOTED = Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*+)\"");
  private static final Pattern CALLED = Pattern.compile("(\\w+)\\s*\\(");

  private final Set<String> names = new TreeSet<>();
  private final Set<String> rules = new TreeSet<>();
  private final List<List<String>> quotedByLine = new ArrayList<>();

  /** Follows the steps and functions that the job leads to, in each of these rulebooks. */
  Scope(String job, List<Compiled> rulebooks) {
    rulebooks.forEach(rulebook -> follow(job, rulebook));
  }

  private void follow(String job, Compiled rulebook) {
    Set<String> seen = new TreeSet<>();
    Deque<String> due = new ArrayDeque<>(List.of(rulebook.manifest().jobs().getOrDefault(job, "")));
    while (!due.isEmpty()) {
      String name = due.poll();
      if (seen.add(name)) {
        List<String> lines = new ArrayList<>(rulebook.functions().getOrDefault(name, List.of()));
        for (RuleInfo rule : rulebook.rules()) {
          if (rule.text().steps().contains(name)) {
            rules.add(rule.name());
            rule.text().drl().lines().forEach(lines::add);
          }
        }
        lines.forEach(line -> quotedByLine.add(found(QUOTED, line)));
        lines.forEach(line -> due.addAll(namesIn(line)));
      }
    }
    names.addAll(seen);
  }

  /** What some DRL quotes or calls. */
  public static List<String> namesIn(String drl) {
    List<String> all = new ArrayList<>(found(QUOTED, drl));
    all.addAll(found(CALLED, drl));
    return all;
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map((MatchResult match) -> match.group(1)).toList();
  }

  public boolean uses(String name) {
    return names.contains(name);
  }

  public boolean hasRule(String name) {
    return rules.contains(name);
  }

  /** The words that follow a column's name on a line, which rules may well compare it with. */
  List<String> wordsBeside(String column, Map<String, ?> otherColumns) {
    return quotedByLine.stream()
        .filter(line -> line.contains(column))
        .flatMap(
            line ->
                line.stream()
                    .skip(line.indexOf(column) + 1L)
                    .takeWhile(word -> !otherColumns.containsKey(word)))
        .filter(word -> word.matches("\\p{Alnum}[\\w&/-]*"))
        .distinct()
        .toList();
  }
}
