package dev.recourse.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A rulebook at a glance.
 *
 * @param text the legal text that it reads
 * @param jobs each job's first step
 * @param orders for each rule whose order differs by service, each service's steps
 * @param names what it declares, by the keys of {@code rulebook.yaml}, such as {@code resources}
 */
public record Outline(
    Source rulebook,
    String text,
    Map<String, String> jobs,
    List<RuleText> rules,
    List<Setting> parameters,
    Map<String, Map<String, List<String>>> orders,
    Map<String, List<String>> names) {

  /** With the same order in every service, and no declared names. */
  public Outline(
      Source rulebook,
      String text,
      Map<String, String> jobs,
      List<RuleText> rules,
      List<Setting> parameters) {
    this(rulebook, text, jobs, rules, parameters, Map.of(), Map.of());
  }

  /** Copies the collections. */
  public Outline {
    jobs = Collections.unmodifiableMap(new LinkedHashMap<>(jobs));
    orders = Collections.unmodifiableMap(new LinkedHashMap<>(orders));
    names = Collections.unmodifiableMap(new TreeMap<>(names));
    rules = List.copyOf(rules);
    parameters = List.copyOf(parameters);
  }

  /** One parameter, with its default. */
  public record Setting(
      String name, String type, String value, String basis, String source, String about) {}
}
