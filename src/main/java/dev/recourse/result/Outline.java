package dev.recourse.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A rulebook at a glance.
 *
 * @param text the legal text that it reads
 * @param jobs each job's first step
 * @param orders for each rule whose order differs by service, each service's steps
 */
public record Outline(
    Source rulebook,
    String text,
    Map<String, String> jobs,
    List<RuleText> rules,
    List<Setting> parameters,
    Map<String, Map<String, List<String>>> orders) {

  /** With the same order in every service. */
  public Outline(
      Source rulebook,
      String text,
      Map<String, String> jobs,
      List<RuleText> rules,
      List<Setting> parameters) {
    this(rulebook, text, jobs, rules, parameters, Map.of());
  }

  /** Copies the collections. */
  public Outline {
    jobs = Collections.unmodifiableMap(new LinkedHashMap<>(jobs));
    orders = Collections.unmodifiableMap(new LinkedHashMap<>(orders));
    rules = List.copyOf(rules);
    parameters = List.copyOf(parameters);
  }

  /** One parameter, with its default. */
  public record Setting(
      String name, String type, String value, String basis, String source, String about) {}
}
