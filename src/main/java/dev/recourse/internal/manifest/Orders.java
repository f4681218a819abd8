package dev.recourse.internal.manifest;

import dev.recourse.internal.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What each rule lists, with the amendments in force.
 *
 * @param services every service, and the empty one of a fact that has none
 * @param whole by rule, all its lists as one
 * @param amended by rule that is amended, each list as it is written and as it now stands
 * @param amendments by rule, the names of the rules that amend it, each with the services that it
 *     names, or the empty one
 * @param kinds by step, the kinds of resource that losses draw on there
 */
public record Orders(
    Set<String> services,
    Map<String, Steps> whole,
    Map<String, Map<List<String>, Steps>> amended,
    Map<String, Map<String, Set<String>>> amendments,
    Map<String, Set<String>> kinds) {

  public Steps of(String rule) {
    Steps steps = whole.get(rule);
    if (steps == null) {
      throw new IllegalArgumentException(Words.unknown("order", rule, whole.keySet()));
    }
    return steps;
  }

  /** One of a rule's lists, as it now stands. */
  public Steps of(String rule, List<String> written) {
    Map<List<String>, Steps> lists = amended.get(rule);
    Steps steps = lists == null ? null : lists.get(written);
    return steps == null ? Steps.of(written) : steps;
  }
}
