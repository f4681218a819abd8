package dev.recourse.internal.tools.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.files.FileAccess;
import dev.recourse.internal.common.files.JarResources;
import dev.recourse.internal.common.text.Hashes;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.engine.session.RulebookEngine;
import dev.recourse.internal.output.json.Json;
import dev.recourse.internal.output.json.JsonViews;
import dev.recourse.internal.rules.loading.CompiledRulebook;
import dev.recourse.internal.rules.loading.RulebookLayer;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.read.ScenarioReader;
import dev.recourse.internal.tools.export.ScenarioYamlWriter;
import dev.recourse.limits.Limit;
import dev.recourse.limits.Limits;
import dev.recourse.result.InputTables;
import dev.recourse.result.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an audit record: a zip file that is the same, byte for byte, on every machine. */
public final class AuditRecordWriter {
  static final String INDEX = "record.json";
  static final String SCENARIO = "scenario.yaml";
  static final String RESULT = "result.json";

  /** A record without this key was made when "Alpha" and "ALPHA" were two, and is replayed so. */
  static final String LOOSE_NAMES = "loose_names";

  /** A result with more entries and firings is not indented, and gives each rule's English once. */
  private static final int MOST_ROWS_IN_FULL = 20_000;

  // Not the zip epoch itself, which Java would pad with a time zone's timestamp.
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private AuditRecordWriter() {}

  static String folderOf(int layer) {
    return "rules/" + (layer + 1) + "/";
  }

  public static byte[] write(RulebookEngine engine, BoundScenario book, Result result) {
    CompiledRulebook rulebook = engine.compiled();
    Map<String, byte[]> files = new TreeMap<>();
    files.put(
        SCENARIO,
        ScenarioYamlWriter.of(book, book.name(), rulebook.source().id(), book.losses(), Set.of())
            .getBytes(UTF_8));
    files.put(RESULT, json(withoutPaths(result, book, rulebook)));
    List<RulebookLayer> layers = rulebook.layers();
    for (int at = 0; at < layers.size(); at++) {
      String folder = folderOf(at);
      RulebookLayer layer = layers.get(at);
      layer.files().forEach((name, text) -> files.put(folder + name, text.getBytes(UTF_8)));
    }
    Map<String, String> hashes = new TreeMap<>();
    files.forEach((name, bytes) -> hashes.put(name, Hashes.of(bytes)));
    Map<String, Object> index = new LinkedHashMap<>();
    index.put("format", 1);
    index.put("version", JarResources.version());
    index.put("job", result.job());
    index.put(LOOSE_NAMES, true);
    index.put("scenario", book.name());
    index.put("scenario_sha256", result.scenario().sha256());
    index.put("rulebook_sha256", result.rulebook().sha256());
    index.put("layers", layers.stream().map(RulebookLayer::id).toList());
    index.put("files", hashes);
    files.put(INDEX, Json.bytes(index, true));
    byte[] record = zip(files);
    requireReadable(record, requireNonNull(files.get(SCENARIO)), book.place(), engine.limits());
    return record;
  }

  static byte[] json(Result result) {
    return result.entries().size() + result.trace().size() <= MOST_ROWS_IN_FULL
        ? Json.bytes(JsonViews.of(result), true)
        : Json.bytes(JsonViews.withEnglishOnce(result), false);
  }

  /** Refuses a record that the same limits would keep from being verified. */
  private static void requireReadable(byte[] record, byte[] scenario, Place place, Limits limits) {
    try {
      limits.check(Limit.UNPACKED_BYTES, record.length, place);
      new ScenarioReader(SCENARIO, FileAccess.NONE, limits).read(scenario);
    } catch (ScenarioException tooLarge) {
      throw new ScenarioException(
          place,
          "no record is written, since one of %s would be %s Give verify the same limit."
              .formatted(
                  Messages.count(record.length, "byte"), tooLarge.faults().get(0).message()));
    }
  }

  /** A warning names its file as the user typed it, which would differ from machine to machine. */
  private static Result withoutPaths(Result r, BoundScenario book, CompiledRulebook rulebook) {
    List<String> warnings = new ArrayList<>(r.warnings());
    for (Path file : book.raw().files()) {
      String path = file.toString();
      warnings.replaceAll(
          text ->
              text.startsWith(path) ? file.getFileName() + text.substring(path.length()) : text);
    }
    for (Fault warning : rulebook.warnings()) {
      Collections.replaceAll(warnings, warning.toString(), withoutPath(warning).toString());
    }
    warnings.sort(null);
    return new Result(
        r.job(),
        r.scenario(),
        r.rulebook(),
        r.currency(),
        r.parameters(),
        r.entries(),
        r.parties(),
        r.losses(),
        r.recovered(),
        r.uncovered(),
        r.retained(),
        r.levels(),
        r.remaining(),
        r.reports(),
        r.assumptions(),
        warnings,
        r.trace(),
        InputTables.NONE,
        r.doubts(),
        r.unmodelled());
  }

  private static Fault withoutPath(Fault fault) {
    Place place = fault.place();
    String name = place.file().replaceAll(".*[/\\\\]", "");
    return Fault.of(new Place(name, place.line(), place.column(), place.cell()), fault.message());
  }

  /** Uncompressed, because compressors differ between platforms. */
  private static byte[] zip(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        CRC32 crc = new CRC32();
        crc.update(file.getValue());
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(file.getValue().length);
        entry.setCrc(crc.getValue());
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }
}
