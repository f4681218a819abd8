package dev.recourse.internal.engine.trace;

import dev.recourse.internal.common.text.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Holds each long list of links once, as a group that the firings which rest on it link to. */
final class LinkGroups {
  private record Grouped(List<Integer> links, int number) {}

  private final int firings;
  private final List<RunLineage.Node> groups = new ArrayList<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final Map<String, Grouped> lastOfRule = new HashMap<>();

  LinkGroups(int firings) {
    this.firings = firings;
  }

  List<RunLineage.Node> all() {
    return groups;
  }

  /** Adds a group of links and input rows, and returns its number. */
  int add(List<Integer> links, List<FiringInput> rows) {
    groups.add(new RunLineage.Node(-1, false, List.of(), rows, links, List.of(), List.of()));
    return firings + groups.size();
  }

  /** The links themselves if they are few, and else one link to a group of them. */
  List<Integer> shortened(Set<Integer> links) {
    List<Integer> all = List.copyOf(links);
    return all.size() <= Messages.MOST_REPEATED
        ? all
        : List.of(numbers.computeIfAbsent(all, unused -> add(all, List.of())));
  }

  /**
   * The same for a rule that may count all earlier draws, and so has a longer list each day. Its
   * last group then stands for the links that it had before.
   */
  List<Integer> shortened(Set<Integer> links, String rule) {
    if (links.size() <= Messages.MOST_REPEATED) {
      return List.copyOf(links);
    }
    Set<Integer> rest = new TreeSet<>(links);
    Grouped last = lastOfRule.get(rule);
    if (last != null && links.containsAll(last.links())) {
      last.links().forEach(rest::remove);
      rest.add(last.number());
    }
    List<Integer> shortened = shortened(rest);
    if (rest.size() > Messages.MOST_REPEATED) {
      lastOfRule.put(rule, new Grouped(List.copyOf(links), shortened.get(0)));
    }
    return shortened;
  }
}
