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
 */
public record Outline(
    Source rulebook,
    String text,
    Map<String, String> jobs,
    List<RuleText> rules,
    List<Setting> parameters) {

  /** Copies the collections. */
  public Outline {
    jobs = Collections.unmodifiableMap(new LinkedHashMap<>(jobs));
    rules = List.copyOf(rules);
    parameters = List.copyOf(parameters);
  }

  /** One parameter, with its default. */
  public record Setting(
      String name, String type, String value, String basis, String source, String about) {}
}
