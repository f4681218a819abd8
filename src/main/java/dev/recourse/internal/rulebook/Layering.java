package dev.recourse.internal.rulebook;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.fault.RulebookException;
import dev.recourse.internal.drl.DrlFile;
import dev.recourse.internal.drl.DrlSource;
import dev.recourse.internal.input.Fields;
import dev.recourse.internal.input.FileAccess;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one rulebook's {@code extends} and {@code includes}, each to the rules that it meant. */
final class Layering {
  /** The keys of a layer that only sets parameters, which depends on no rule beneath it. */
  private static final Set<String> PORTABLE =
      Set.of("format", "title", "source", "extends", "parameters", "$schema");

  /**
   * The release that bundled ids stand for; empty for today's rules.
   *
   * @param cause where a layer in format 1 made it so
   */
  private record Pin(String release, @Nullable Place cause) {}

  private final Shelf shelf;
  private final @Nullable Path fence;
  private final List<Layer> layers = new ArrayList<>();
  private final List<String> chain = new ArrayList<>();
  private Pin asked = new Pin("", null);
  private @Nullable Place outdated;
  private @Nullable List<Path> allowed;

  Layering(Shelf shelf, @Nullable Path fence) {
    this.shelf = shelf;
    this.fence = fence;
  }

  /** Refuses a layer that is neither bundled nor within one of these folders. */
  Layering onlyFrom(List<Path> folders) {
    allowed = folders;
    return this;
  }

  /** The layers from the bottom up: as today, or as the release of this version found them. */
  List<Layer> of(Layer top, String release) {
    asked = new Pin(release, null);
    gather(top, false, asked);
    if (outdated != null) {
      Fault warning =
          Fault.of(
              outdated,
              "this rulebook is in format 1, so it runs on the rules of release "
                  + Releases.OF_FORMAT_ONE
                  + " and lacks later corrections. The upgrade steps are in "
                  + Formats.UPGRADE_PAGE
                  + ".");
      layers.add(layers.remove(layers.size() - 1).withWarning(warning));
    }
    return layers;
  }

  private void gather(Layer layer, boolean inherited, Pin above) {
    keepWithinFence(layer);
    Fields manifest = layer.declarations();
    Pin pin = pin(layer, manifest, above);
    chain.add(layer.identity());
    for (String key : List.of("extends", "includes")) {
      for (Node.Scalar reference : manifest.scalars(key)) {
        Layer below =
            below(layer, reference, key.equals("extends") ? Layer.RULEBOOK : Layer.MODULE, pin);
        if (!isAllowed(below)) {
          throw fault(
              reference,
              " lies outside the folders that were opened. Open the rulebook again to allow it.");
        }
        if (chain.contains(below.identity())) {
          throw fault(reference, " leads back to this rulebook. Extend an earlier edition.");
        }
        if (layers.stream().noneMatch(known -> known.identity().equals(below.identity()))) {
          gather(below, inherited || key.equals("extends"), pin);
        }
      }
    }
    chain.remove(chain.size() - 1);
    layers.add(new Layer(layer.id(), layer.home(), layer.files(), inherited, layer.warnings()));
  }

  private boolean isAllowed(Layer layer) {
    Path folder = layer.folder();
    if (allowed == null || layer.home() == null) {
      return true;
    }
    return folder != null
        && (shelf.leadsIntoBundle(folder)
            || allowed.stream()
                .anyMatch(each -> Shelf.leadsInto(/* path= */ folder, /* folder= */ each)));
  }

  private void keepWithinFence(Layer layer) {
    Path folder = fence == null ? null : layer.folder();
    if (fence != null && folder != null && !shelf.isInBundle(folder)) {
      for (String file : layer.files().keySet()) {
        FileAccess.within(fence)
            .resolve(
                folder.resolve(file).toAbsolutePath().toString(), Place.of(layer.pathOf(file)));
      }
    }
  }

  private Pin pin(Layer layer, Fields manifest, Pin above) {
    if (isReleased(layer)) {
      return new Pin(Releases.versionOf(layer.id()), null);
    }
    if (Formats.of(manifest) > 1) {
      return asked;
    }
    boolean buildsOnOthers = manifest.has("extends") || manifest.has("includes");
    return above.cause() == null && buildsOnOthers && !setsOnlyParameters(layer, manifest)
        ? new Pin(
            Releases.OF_FORMAT_ONE,
            manifest.place(manifest.has("extends") ? "extends" : "includes"))
        : above;
  }

  private static boolean isReleased(Layer layer) {
    return layer.home() == null && layer.id().contains("@");
  }

  /** A file of comments alone, as {@code new --extends} leaves one, changes nothing. */
  private static boolean setsOnlyParameters(Layer layer, Fields manifest) {
    return manifest.keys().stream()
            .allMatch(key -> PORTABLE.contains(key) || isEmpty(manifest.node(key)))
        && layer.files().entrySet().stream()
            .allMatch(file -> file.getKey().endsWith(".yaml") || saysNothing(file.getValue()));
  }

  private static boolean isEmpty(Node node) {
    return node.isNull() || (node instanceof Node.Sequence list && list.items().isEmpty());
  }

  private static boolean saysNothing(String drl) {
    Faults faults = new Faults();
    DrlFile file = DrlFile.parse(new DrlSource("", "", drl.lines().toList()), faults);
    return faults.isEmpty() && file.rules().isEmpty() && file.functions().isEmpty();
  }

  private Layer below(Layer layer, Node.Scalar reference, String manifest, Pin pin) {
    String name = reference.text();
    Layer named = Releases.find(name, manifest);
    if (named != null) {
      return named;
    }
    Layer pinned = Releases.find(name + "@" + pin.release(), manifest);
    if (pinned != null) {
      return isReleased(layer) ? pinned : asReleased(layer, name, pinned, pin);
    }
    boolean bundled = shelf.isBundled(name, manifest);
    Layer copy = bundled ? inSameTree(layer, name, manifest) : null;
    if (copy != null) {
      return copy;
    }
    // To a pinned layer, an id that came after its release was a folder's name.
    Layer folder = bundled && pin.release().isEmpty() ? null : inFolder(layer, reference, manifest);
    if (folder != null || bundled) {
      return folder != null ? beforeUpgrade(folder, pin) : shelf.bundled(name);
    }
    Layer last = layer.format() == 1 ? Releases.findLatest(name, manifest) : null;
    if (last == null) {
      throw fault(
          reference,
          " is not bundled, nor a folder with a "
              + manifest
              + ". "
              + Words.hint(name, shelf.idsLike(name, manifest)));
    }
    copy = inSameTree(layer, name, manifest);
    return copy != null ? copy : Shelf.withdrawn(last, reference.place());
  }

  /** A tree keeps to its own layer of that id, unless that has since moved to a later format. */
  private Layer asReleased(Layer layer, String name, Layer released, Pin pin) {
    String manifest = released.manifestName();
    boolean inBundle =
        layer.home() == null
            || (layer.home() instanceof Folder.OnDisk disk && shelf.isInBundle(disk.path()));
    Layer own =
        layer.home() == null && shelf.isBundled(name, manifest)
            ? shelf.bundled(name)
            : inSameTree(layer, name, manifest);
    boolean keeps = own != null && own.format() == released.format();
    if (outdated == null && !(keeps && inBundle)) {
      outdated = pin.cause();
    }
    return own != null && keeps ? own : released;
  }

  /** A path into the bundled rules meant those of its day, as their id did. */
  private Layer beforeUpgrade(Layer found, Pin pin) {
    Path path = found.folder();
    Layer released =
        path == null || pin.cause() == null || found.format() == 1
            ? null
            : Releases.find(shelf.idOf(path) + "@" + pin.release(), found.manifestName());
    if (released == null) {
      return found;
    }
    outdated = outdated == null ? pin.cause() : outdated;
    return released;
  }

  /** An id means the folder of that name two levels up, so that a copied tree stays whole. */
  private @Nullable Layer inSameTree(Layer layer, String name, String manifest) {
    Folder folder = layer.home() != null ? layer.home().resolve("../../" + name) : null;
    return folder == null || !folder.has(manifest) || chain.contains(folder.identity())
        ? null
        : LayerFiles.read(name, folder);
  }

  private @Nullable Layer inFolder(Layer layer, Node.Scalar reference, String manifest) {
    Folder folder = shelf.packed(reference.text(), fence == null, reference.place());
    try {
      if (folder == null && layer.home() != null) {
        folder = layer.home().resolve(reference.text());
      }
    } catch (InvalidPathException invalid) {
      throw fault(reference, " is not a usable path.");
    }
    return folder != null && folder.has(manifest) ? LayerFiles.read(folder.name(), folder) : null;
  }

  private static RulebookException fault(Node.Scalar reference, String problem) {
    return new RulebookException(
        List.of(Fault.of(reference.place(), Words.quote(reference.text()) + problem)));
  }
}
