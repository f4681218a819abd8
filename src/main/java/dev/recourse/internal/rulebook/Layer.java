package dev.recourse.internal.rulebook;

import dev.recourse.fault.Fault;
import dev.recourse.fault.RulebookException;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.input.Documents;
import dev.recourse.internal.input.Fields;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Hashes;
import dev.recourse.limits.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One folder of a rulebook: an edition or a module.
 *
 * @param id a bundled id, or the folder's own name
 * @param home where it was read; null for one from the jar, a release or an audit record
 * @param files the text of its YAML file and its DRL files, by name
 * @param inherited whether it came by way of {@code extends}
 * @param warnings those that depend on where it was found, not on its text
 */
public record Layer(
    String id,
    @Nullable Folder home,
    SortedMap<String, String> files,
    boolean inherited,
    List<Fault> warnings) {
  public static final String RULEBOOK = "rulebook.yaml";
  public static final String MODULE = "module.yaml";

  public Layer(String id, SortedMap<String, String> files) {
    this(id, null, files, false, List.of());
  }

  Layer withWarning(Fault warning) {
    return new Layer(
        id, home, files, inherited, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** Where it is on a file system, if it is on one. */
  public @Nullable Path folder() {
    return home == null ? null : home.path();
  }

  String identity() {
    return home == null ? id : home.identity();
  }

  public String manifestName() {
    return files.containsKey(RULEBOOK) ? RULEBOOK : MODULE;
  }

  public String pathOf(String file) {
    return home == null ? id + "/" + file : home.pathOf(file);
  }

  /** Its manifest's keys, whose faults are left for composing to find. */
  Fields declarations() {
    return new Fields(manifest(new Faults()), "", new Faults());
  }

  public int format() {
    return Formats.of(declarations());
  }

  Node.Mapping manifest(Faults faults) {
    try {
      Node root =
          Documents.parse(
              files.getOrDefault(manifestName(), ""),
              pathOf(manifestName()),
              Limits.defaults(),
              faults);
      return new Fields(root, manifestName(), faults).mapping();
    } catch (ScenarioException broken) {
      throw new RulebookException(broken.faults());
    }
  }

  /** Covers names and text alone, so a copy elsewhere, or with other line ends, hashes the same. */
  public static String hash(List<Layer> layers) {
    List<String> parts = new ArrayList<>();
    for (Layer layer : layers) {
      parts.add(String.valueOf(layer.files().size()));
      layer.files().forEach((name, text) -> parts.addAll(List.of(name, text)));
    }
    return Hashes.of(parts);
  }
}
