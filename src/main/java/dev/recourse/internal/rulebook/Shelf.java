package dev.recourse.internal.rulebook;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.fault.RulebookException;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.input.Fields;
import dev.recourse.internal.input.FileAccess;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.text.Encodings;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Resource;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limit;
import dev.recourse.limits.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds rulebooks and modules: the bundled ones by id, any other by its folder. */
public final class Shelf {
  private static final int DEEPEST = 4;

  private static final Pattern ID = Pattern.compile("[\\w-]+(/\\w[\\w.-]*)+");
  private static final Map<String, Layer> IN_JAR = new ConcurrentHashMap<>();

  private final @Nullable Path bundleFolder;

  /** With a folder, the bundled rulebooks are read from it and not from the jar. */
  public Shelf(@Nullable Path bundleFolder) {
    this.bundleFolder = bundleFolder;
  }

  /** The ids of the bundled rulebooks. */
  public List<String> ids() {
    return idsWith(Layer.RULEBOOK);
  }

  private List<String> idsWith(String manifest) {
    return bundledFiles().stream()
        .filter(file -> file.endsWith("/" + manifest))
        .map(file -> file.substring(0, file.length() - manifest.length() - 1))
        .sorted()
        .toList();
  }

  private boolean isBundled(String id, String manifest) {
    if (bundleFolder == null) {
      return jarIndex().contains(id + "/" + manifest);
    }
    return ID.matcher(id).matches()
        && Files.isRegularFile(bundleFolder.resolve(id).resolve(manifest));
  }

  private List<String> bundledFiles() {
    return bundleFolder == null ? jarIndex() : filesIn(bundleFolder);
  }

  private static List<String> jarIndex() {
    return Resource.text("rules/index.txt").lines().toList();
  }

  private static List<String> filesIn(Path folder) {
    try (Stream<Path> paths = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> folder.relativize(path).toString().replace('\\', '/'))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      throw new RulebookException(
          List.of(
              Fault.of(Place.of(folder.toString()), "cannot read this folder, or one inside it.")));
    }
  }

  /** One edition's own folder, without what it extends or includes. */
  public Layer bundled(String id) {
    return bundleFolder == null
        ? IN_JAR.computeIfAbsent(id, Shelf::fromJar)
        : fromFolder(id, bundleFolder.resolve(id));
  }

  /** A rulebook's layers, from the bottom up. */
  public List<Layer> layers(String reference, FileAccess access, Place place) {
    Layer top =
        isBundled(reference, Layer.RULEBOOK)
            ? bundled(reference)
            : folder(reference, access, place);
    List<Layer> layers = new ArrayList<>();
    gather(top, false, new ArrayList<>(), layers, access.fence());
    return layers;
  }

  private Layer folder(String reference, FileAccess access, Place place) {
    if (access.base() == null && !reference.startsWith(".") && !reference.startsWith("/")) {
      throw new ScenarioException(
          place,
          Words.unknown("rulebook", reference, ids())
              + " This scenario may load none from a folder.");
    }
    Path path = access.resolve(reference, place);
    Path folder = path.endsWith(Layer.RULEBOOK) ? path.resolveSibling("") : path;
    Path above = folder.toAbsolutePath().normalize().resolveSibling(Layer.RULEBOOK);
    if (!Files.exists(folder.resolve(Layer.RULEBOOK))
        && Files.exists(folder)
        && Files.exists(above)
        && access.fence() == null) {
      throw new ScenarioException(
          place,
          Words.quote(reference)
              + " is only part of a rulebook. Name the folder that holds its rulebook.yaml: "
              + Words.quote(
                  Path.of(reference).resolve("..").normalize().toString().replaceAll("^$", "."))
              + ".");
    }
    if (!Files.isDirectory(folder)) {
      throw new ScenarioException(
          place,
          Words.quote(reference)
              + " is neither a bundled rulebook nor a folder. "
              + Words.hint(reference, ids()));
    }
    if (!Files.isRegularFile(folder.resolve(Layer.RULEBOOK))) {
      throw new RulebookException(
          List.of(
              Fault.of(
                  Place.of(folder.resolve(Layer.RULEBOOK).toString()),
                  "this file is missing, so the folder is no rulebook. \"recourse new DIR\" starts"
                      + " one.")));
    }
    return fromFolder(nameOf(folder), folder);
  }

  private static String nameOf(Path folder) {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  private void gather(
      Layer layer,
      boolean inherited,
      List<String> chain,
      List<Layer> layers,
      @Nullable Path fence) {
    if (layer.folder() != null
        && fence != null
        && !(bundleFolder != null && layer.folder().startsWith(bundleFolder))) {
      layer
          .files()
          .keySet()
          .forEach(
              file ->
                  FileAccess.within(fence)
                      .resolve(
                          requireNonNull(layer.folder()).resolve(file).toAbsolutePath().toString(),
                          Place.of(layer.pathOf(file))));
    }
    Fields manifest = new Fields(layer.manifest(new Faults()), "", new Faults());
    chain.add(identity(layer));
    for (String key : List.of("extends", "includes")) {
      for (Node.Scalar reference : manifest.scalars(key)) {
        Layer below =
            below(layer, reference, key.equals("extends") ? Layer.RULEBOOK : Layer.MODULE, chain);
        if (chain.contains(identity(below))) {
          throw fault(
              reference,
              Words.quote(reference.text())
                  + " leads back to this rulebook. Extend an earlier edition.");
        }
        if (layers.stream().noneMatch(known -> identity(known).equals(identity(below)))) {
          gather(below, inherited || key.equals("extends"), chain, layers, fence);
        }
      }
    }
    chain.remove(chain.size() - 1);
    layers.add(new Layer(layer.id(), layer.folder(), layer.files(), inherited, layer.warnings()));
  }

  private static String identity(Layer layer) {
    try {
      return layer.folder() == null ? layer.id() : layer.folder().toRealPath().toString();
    } catch (IOException gone) {
      return layer.pathOf("");
    }
  }

  /** An id means the folder of that name in the same tree, so that a copied tree stays whole. */
  private Layer below(Layer layer, Node.Scalar reference, String manifest, List<String> chain) {
    String name = reference.text();
    boolean bundled = isBundled(name, manifest);
    try {
      if (layer.folder() != null) {
        Path folder = layer.folder().resolve(bundled ? "../../" + name : name).normalize();
        if (Files.isRegularFile(folder.resolve(manifest))) {
          Layer found = fromFolder(bundled ? name : nameOf(folder), folder);
          if (!bundled || !chain.contains(identity(found))) {
            return found;
          }
        }
      }
    } catch (InvalidPathException invalid) {
      throw fault(reference, Words.quote(name) + " is not a usable path.");
    }
    if (!bundled) {
      throw fault(
          reference,
          Words.quote(name)
              + " is not bundled, nor a folder with a "
              + manifest
              + ". "
              + Words.hint(name, idsWith(manifest)));
    }
    return bundled(name);
  }

  private static RulebookException fault(Node.Scalar reference, String message) {
    return new RulebookException(List.of(Fault.of(reference.place(), message)));
  }

  private static Layer fromJar(String id) {
    SortedMap<String, String> files = new TreeMap<>();
    List<String> names =
        jarIndex().stream()
            .filter(file -> file.startsWith(id + "/"))
            .map(file -> file.substring(id.length() + 1))
            .toList();
    sources(names)
        .forEach(
            name ->
                files.put(
                    name, Encodings.decode(Resource.bytes("rules/" + id + "/" + name), name)));
    return new Layer(id, null, files);
  }

  private static Layer fromFolder(String id, Path folder) {
    SortedMap<String, String> files = new TreeMap<>();
    for (String name : sources(filesIn(folder))) {
      try {
        files.put(
            name,
            Encodings.decode(
                FileAccess.read(folder.resolve(name), Limit.DOCUMENT_BYTES, Limits.defaults()),
                folder.resolve(name).toString()));
      } catch (ScenarioException unreadable) {
        throw new RulebookException(unreadable.faults());
      }
    }
    return new Layer(id, folder, files);
  }

  /** Leaves out editors' backup and lock files, and folders that are layers in their own right. */
  private static List<String> sources(List<String> names) {
    List<String> others =
        names.stream()
            .filter(
                name -> name.endsWith("/" + Layer.RULEBOOK) || name.endsWith("/" + Layer.MODULE))
            .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
            .toList();
    return names.stream()
        .filter(
            name ->
                name.equals(Layer.RULEBOOK)
                    || name.equals(Layer.MODULE)
                    || name.toLowerCase(Locale.ROOT).endsWith(".drl"))
        .filter(
            name ->
                !name.matches("(?s)(.*/)?[.#~].*") && others.stream().noneMatch(name::startsWith))
        .toList();
  }
}
