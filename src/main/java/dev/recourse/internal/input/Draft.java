package dev.recourse.internal.input;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.internal.text.Faults;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A scenario as it was written, before any rulebook has given its tables a meaning.
 *
 * @param head every key other than the tables
 * @param faults those found so far, kept so that they are listed with the rulebook's
 */
public record Draft(
    Node.Mapping head,
    Map<String, RawTable> tables,
    Map<String, Place> tablePlaces,
    String sha256,
    FileAccess access,
    List<Path> files,
    List<Fault> faults,
    List<String> warnings) {

  public static final List<String> HEAD_KEYS =
      List.of(
          "format", "name", "rulebook", "currency", "parameters", "notation", "expect", "$schema");

  public String text(String key) {
    return new Fields(head, "a scenario", new Faults()).text(key);
  }

  /** A copy with one parameter overridden. */
  public Draft withParameter(String name, String value) {
    return with("parameters", name, value, Place.of("--set " + name));
  }

  /** A copy in which names that differ in letter case or spaces are different names. */
  public Draft withExactNames() {
    return with("notation", "names", "exact", head.place());
  }

  private Draft with(String section, String key, String value, Place place) {
    Node.Mapping pairs = copy(new Fields(head, "", new Faults()).fields(section).mapping());
    pairs.put(key, place, new Node.Scalar(value, true, place));
    Node.Mapping changed = copy(head);
    changed.put(section, head.placeOf(section), pairs);
    return new Draft(changed, tables, tablePlaces, sha256, access, files, faults, warnings);
  }

  private static Node.Mapping copy(Node.Mapping mapping) {
    return new Node.Mapping(
        new LinkedHashMap<>(mapping.values()), new HashMap<>(mapping.keys()), mapping.place());
  }
}
