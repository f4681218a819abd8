package dev.recourse.internal.tools.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Place;
import dev.recourse.fault.RecourseException;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.files.Encodings;
import dev.recourse.internal.common.files.FileAccess;
import dev.recourse.internal.common.files.JarResources;
import dev.recourse.internal.common.files.ZipArchives;
import dev.recourse.internal.common.text.Faults;
import dev.recourse.internal.common.text.Hashes;
import dev.recourse.internal.common.yaml.YamlFields;
import dev.recourse.internal.common.yaml.YamlNode;
import dev.recourse.internal.common.yaml.YamlParser;
import dev.recourse.internal.engine.session.RulebookEngine;
import dev.recourse.internal.engine.session.RunObserver;
import dev.recourse.internal.rules.drools.CompiledUnitCache;
import dev.recourse.internal.rules.loading.CompiledRulebook;
import dev.recourse.internal.rules.loading.RulebookLayer;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.scenario.read.RawScenario;
import dev.recourse.internal.scenario.read.ScenarioReader;
import dev.recourse.limits.Limit;
import dev.recourse.limits.Limits;
import dev.recourse.result.Result;
import dev.recourse.result.Verification;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An audit record, opened but not yet trusted. */
public final class StoredAuditRecord {
  private final Place place;
  private final Limits limits;
  private final String sha256;
  private final Map<String, byte[]> files;
  private final YamlFields index;

  public StoredAuditRecord(byte[] bytes, String name, Limits limits) {
    this.place = Place.of(name);
    this.limits = limits;
    this.sha256 = Hashes.of(bytes);
    // Every zip file starts with PK. Any other file is not a damaged record, but none at all.
    boolean isZip = bytes.length >= 2 && bytes[0] == 'P' && bytes[1] == 'K';
    this.files = isZip ? ZipArchives.unpack(bytes, place, limits) : Map.of();
    byte[] text = files.get(AuditRecordWriter.INDEX);
    if (text == null) {
      throw new ScenarioException(
          place, "this is no audit record. \"recourse run SCENARIO --record FILE\" writes one.");
    }
    Faults faults = new Faults();
    limits.check(Limit.DOCUMENT_BYTES, text.length, place);
    String file = name + "#" + AuditRecordWriter.INDEX;
    YamlNode root = YamlParser.parse(Encodings.decode(text, name), file, limits, faults);
    index = new YamlFields(root, "a record", faults);
    index.requireFormatOne();
    index.choice("job", Manifest.JOBS);
    if (index.texts("layers").isEmpty()) {
      faults.add(place, "the record names no rulebook. Fetch it again.");
    }
    faults.refuseScenario();
  }

  private List<RulebookLayer> layers() {
    List<RulebookLayer> layers = new ArrayList<>();
    for (String id : index.texts("layers")) {
      String folder = AuditRecordWriter.folderOf(layers.size());
      SortedMap<String, String> own = new TreeMap<>();
      for (var file : files.entrySet()) {
        if (file.getKey().startsWith(folder)) {
          own.put(file.getKey().substring(folder.length()), new String(file.getValue(), UTF_8));
        }
      }
      layers.add(new RulebookLayer(id, own));
    }
    return layers;
  }

  /** A record's own rules, for the caller to close, and its scenario. */
  public record Opened(RulebookEngine engine, RawScenario scenario) {}

  public static boolean isOne(Path file) {
    if (file.toString().endsWith(".record")) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      return Files.exists(zip.getPath(AuditRecordWriter.INDEX));
    } catch (IOException | ProviderNotFoundException noZip) {
      return false;
    }
  }

  /**
   * Checks the hashes, and then replays the run.
   *
   * @param successors today's layers for each hash whose rules may be run; the hash that counts is
   *     of the rules found, not the one claimed
   * @param trusting whether any other rules may be run too
   */
  public Verification verify(
      Map<String, Supplier<List<RulebookLayer>>> successors, boolean trusting) {
    List<RulebookLayer> layers = layers();
    String hash = RulebookLayer.hash(layers);
    String id = layers.get(layers.size() - 1).id();
    String name = index.text("scenario");
    String version = index.text("version");
    List<String> differences = damage(hash);
    List<String> checked = new ArrayList<>(List.of("Each part of the record against its hash."));
    if (!differences.isEmpty()) {
      List<String> rest = List.of("Anything else: a record with a faulty part is not replayed.");
      return new Verification(
          name, id, version, differences, List.of(), sha256, Map.of(), checked, rest, null);
    }
    Supplier<List<RulebookLayer>> successor = successors.get(hash);
    requireKnown(layers, successor != null || trusting);
    List<RulebookLayer> current = successor == null ? List.of() : successor.get();
    AuditResultComparer compared =
        with(layers, version, engine -> compare(engine, scenario(hasExactNames())));
    differences.addAll(mislabelling(id, current));
    differences.addAll(compared.differences());
    List<String> notChecked = new ArrayList<>(compared.notChecked());
    if (successor == null) {
      notChecked.add(
          "That its rules are those of %s. They match no bundled rulebook, and were run on trust."
              .formatted(id));
    } else {
      checked.add("Its rules against those of the bundled or named rulebooks, by their hash.");
    }
    checked.addAll(compared.checked());
    Result replayed = compared.replayed();
    boolean holds = differences.isEmpty();
    List<String> today = holds ? underTodaysRules(replayed, current) : List.of();
    return new Verification(
        name,
        id,
        version,
        differences,
        today,
        sha256,
        replayed.parameters(),
        checked,
        notChecked,
        holds ? replayed : null);
  }

  /** The rules' hash leaves out their id. A folder may have any name, but a bundled id may not. */
  private static List<String> mislabelling(String id, List<RulebookLayer> current) {
    String actual = current.isEmpty() ? "" : current.get(current.size() - 1).id();
    boolean bothBundled = id.contains("/") && actual.contains("/");
    return bothBundled && !id.split("@", -1)[0].equals(actual.split("@", -1)[0])
        ? List.of("The record calls its rules %s, but they are those of %s.".formatted(id, actual))
        : List.of();
  }

  /** Opens the record for questions. Refuses it if the replay differs from the recorded result. */
  public Opened open(Map<String, Supplier<List<RulebookLayer>>> successors, boolean trusting) {
    List<RulebookLayer> layers = layers();
    requireNone(damage(RulebookLayer.hash(layers)));
    requireKnown(layers, trusting || successors.containsKey(RulebookLayer.hash(layers)));
    RulebookEngine engine = compile(layers, index.text("version"));
    try {
      RawScenario scenario = scenario(hasExactNames());
      requireNone(compare(engine, scenario).differences());
      return new Opened(engine, scenario);
    } catch (RuntimeException refused) {
      engine.close();
      throw refused;
    }
  }

  /** What differs in a replay, on an engine that the caller may share among many records. */
  List<String> differencesOn(Function<List<RulebookLayer>, RulebookEngine> engines) {
    return compare(engines.apply(layers()), scenario(hasExactNames())).differences();
  }

  private void requireNone(List<String> differences) {
    if (!differences.isEmpty()) {
      throw new ScenarioException(
          place,
          "the record does not verify, so it cannot be explained. \"recourse verify\" lists every"
              + " difference; the first is: "
              + differences.get(0));
    }
  }

  private void requireKnown(List<RulebookLayer> layers, boolean known) {
    if (!known) {
      throw new ScenarioException(
          place,
          ("the record's rules (%s, sha256 %s) match no rulebook that is named, or that"
                  + " any release bundled. Rules are code: name your own copy with --rulebook, or"
                  + " add --trust if you trust where the record came from.")
              .formatted(layers.get(layers.size() - 1).id(), RulebookLayer.hash(layers)));
    }
  }

  private boolean hasExactNames() {
    return !index.has(AuditRecordWriter.LOOSE_NAMES);
  }

  private AuditResultComparer compare(RulebookEngine engine, RawScenario scenario) {
    return new AuditResultComparer(
        requireNonNull(files.get(AuditRecordWriter.RESULT)),
        index,
        ReplayedRun.of(engine, job(), scenario),
        place);
  }

  private String job() {
    return index.choice("job", Manifest.JOBS);
  }

  private List<String> damage(String rulesHash) {
    List<String> damage = new ArrayList<>();
    YamlFields hashes = index.fields("files");
    Set<String> names = new TreeSet<>(files.keySet());
    names.addAll(hashes.keys());
    names.addAll(List.of(AuditRecordWriter.SCENARIO, AuditRecordWriter.RESULT));
    names.remove(AuditRecordWriter.INDEX);
    for (String name : names) {
      byte[] bytes = files.get(name);
      if (bytes == null || !Hashes.of(bytes).equals(hashes.text(name))) {
        String problem =
            bytes == null ? "is missing from the record." : "does not match its recorded hash.";
        damage.add(name + " " + problem);
      } else if (!isPart(name)) {
        damage.add(name + " is no part of a record.");
      }
    }
    if (!rulesHash.equals(index.text("rulebook_sha256"))) {
      damage.add("The rules do not match the recorded hash of the rulebook.");
    }
    return damage;
  }

  private boolean isPart(String name) {
    return name.equals(AuditRecordWriter.SCENARIO)
        || name.equals(AuditRecordWriter.RESULT)
        || IntStream.range(0, index.texts("layers").size())
            .anyMatch(layer -> name.startsWith(AuditRecordWriter.folderOf(layer)));
  }

  private List<String> underTodaysRules(Result recorded, List<RulebookLayer> today) {
    if (today.isEmpty() || RulebookLayer.hash(today).equals(recorded.rulebook().sha256())) {
      return List.of();
    }
    try {
      return AuditPaymentComparer.changes(
          recorded,
          with(
              today,
              JarResources.version(),
              engine -> engine.result(job(), engine.bind(scenario(false)), RunObserver.NONE)));
    } catch (RecourseException refused) {
      return refused.faults().stream().map(fault -> "no result: " + fault.message()).toList();
    }
  }

  /** Uses no cache on disk, which would hold code that no hash in the record covers. */
  private RulebookEngine compile(List<RulebookLayer> layers, String release) {
    return RulebookEngine.forRecord(
        new CompiledRulebook(layers, new CompiledUnitCache(null)), limits, release);
  }

  private RawScenario scenario(boolean exactNames) {
    RawScenario scenario =
        new ScenarioReader(place.file() + "#" + AuditRecordWriter.SCENARIO, FileAccess.NONE, limits)
            .read(requireNonNull(files.get(AuditRecordWriter.SCENARIO)));
    return exactNames ? scenario.withExactNames() : scenario;
  }

  private <T> T with(List<RulebookLayer> layers, String release, Function<RulebookEngine, T> work) {
    RulebookEngine engine = compile(layers, release);
    try {
      return work.apply(engine);
    } finally {
      engine.close();
    }
  }
}
