package dev.recourse.internal.analysis;

import dev.recourse.internal.manifest.RuleInfo;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Matches what a user types against a rule's name and clause. */
final class Clauses {
  private Clauses() {}

  static Set<String> known(Collection<RuleInfo> rules) {
    Set<String> known = new TreeSet<>();
    for (RuleInfo rule : rules) {
      known.add(rule.name());
      known.addAll(List.of(rule.text().clause().split("; ", -1)));
    }
    return known;
  }

  /** A clause also stands for those under it: 15(e) for 15(e)(i), but 15 not for 150. */
  static boolean names(String typed, String rule, String clause) {
    return typed.equals(rule)
        || typed.equals(clause)
        || Arrays.stream(clause.split("[;,] "))
            .anyMatch(each -> each.equals(typed) || each.startsWith(typed + "("));
  }
}
