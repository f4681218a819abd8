package dev.recourse.internal.input;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.text.Encodings;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Hashes;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limit;
import dev.recourse.limits.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one scenario, with the CSV files and workbooks that it names. */
public final class DraftReader {
  private static final String SETTINGS_SHEET = "scenario";

  private final String file;
  private final FileAccess access;
  private final Limits limits;
  private final Faults faults = new Faults();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, RawTable> tables = new TreeMap<>();
  private final Map<String, Place> tablePlaces = new HashMap<>();
  private final Map<String, String> hashes = new TreeMap<>();
  private final List<Path> files = new ArrayList<>();

  public DraftReader(String file, FileAccess access, Limits limits) {
    this.file = file;
    this.access = access;
    this.limits = limits;
  }

  public static Draft read(Path path, Limits limits) {
    Path folder = path.getParent() == null ? Path.of("") : path.getParent();
    DraftReader reader = new DraftReader(path.toString(), FileAccess.anywhereFrom(folder), limits);
    reader.files.add(path);
    return reader.read(
        FileAccess.read(
            path,
            isWorkbook(path.toString()) ? Limit.UNPACKED_BYTES : Limit.DOCUMENT_BYTES,
            limits));
  }

  public static boolean isWorkbook(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.xls[xm]?");
  }

  public Draft read(byte[] bytes) {
    Node.Mapping head = isWorkbook(file) ? readWorkbook(bytes) : readDocument(bytes);
    List<String> parts = new ArrayList<>(List.of(Hashes.of(bytes)));
    parts.addAll(hashes.values());
    String sha256 = hashes.isEmpty() ? parts.get(0) : Hashes.of(parts);
    return new Draft(
        head,
        tables,
        tablePlaces,
        sha256,
        access,
        List.copyOf(files),
        faults.list(),
        List.copyOf(warnings));
  }

  private Node.Mapping readDocument(byte[] bytes) {
    limits.check(Limit.DOCUMENT_BYTES, bytes.length, Place.of(file));
    Node root = Documents.parse(Encodings.decode(bytes, file), file, limits, faults);
    if (!(root instanceof Node.Mapping mapping)) {
      throw new ScenarioException(
          root.place(),
          "this is no scenario. One starts with lines such as \"rulebook: generic/emir\" and"
              + " \"currency: EUR\".");
    }
    Node.Mapping head = Node.Mapping.empty(mapping.place());
    mapping
        .values()
        .forEach(
            (key, value) -> {
              if (Draft.HEAD_KEYS.contains(key)) {
                head.put(key, mapping.placeOf(key), value);
              } else {
                tablePlaces.put(key, mapping.placeOf(key));
                try {
                  tables.put(key, table(key, value));
                } catch (ScenarioException refused) {
                  faults.addAll(refused.faults());
                }
              }
            });
    return head;
  }

  private RawTable table(String name, Node value) {
    if (value instanceof Node.Scalar reference && !reference.isNull()) {
      return external(name, reference);
    }
    RawTable table = new RawTable(value.place(), RawTable.Origin.INLINE, "");
    if (value instanceof Node.Sequence rows) {
      limits.check(Limit.ROWS, rows.items().size(), value.place());
      rows.items().forEach(row -> inlineRow(table, name, row));
    } else if (value instanceof Node.Mapping pairs && !pairs.values().isEmpty()) {
      throw notATable(name, value);
    }
    return table;
  }

  private static ScenarioException notATable(String name, Node value) {
    return new ScenarioException(
        value.place(),
        Words.nearest(name, Draft.HEAD_KEYS) != null
            ? Words.unknown("key", name, Draft.HEAD_KEYS)
            : Words.quote(name)
                + " is no known key, and no table either. A table is a list of rows, each after a"
                + " dash, or the name of a .csv or .xlsx file.");
  }

  private void inlineRow(RawTable table, String name, Node node) {
    Fields cells = new Fields(node, "a row of " + name, faults);
    if (cells.keys().isEmpty()) {
      return;
    }
    int row = table.addRow(node.place().line());
    String previous = "";
    for (String key : cells.keys()) {
      if (key.matches("\\d[\\d.]*\\)?") && !cells.has(key)) {
        faults.add(
            cells.place(key),
            "the comma before "
                + Words.quote(key)
                + " ends the value of "
                + Words.quote(previous)
                + ". Write the number without commas, or put it in quotes.");
        continue;
      }
      previous = key;
      boolean bare = cells.node(key) instanceof Node.Scalar scalar && scalar.bare();
      table.set(row, key, String.join(" ", cells.texts(key)), bare, cells.place(key));
      if (cells.node(key) instanceof Node.Sequence && !key.equals("tags")) {
        faults.add(cells.place(key), Words.quote(key) + " takes a single value, not a list.");
      }
    }
  }

  private RawTable external(String table, Node.Scalar reference) {
    Matcher named =
        Pattern.compile("(?is)(.+\\.(?:csv|tsv|txt))|(.+?\\.xls[xm]?)(?:#(.*))?")
            .matcher(reference.text());
    if (!named.matches()) {
      throw notATable(table, reference);
    }
    Path path =
        access.resolve(named.group(1) == null ? named.group(2) : named.group(1), reference.place());
    files.add(path);
    if (!Files.isRegularFile(path)) {
      throw new ScenarioException(
          reference.place(),
          "there is no file "
              + Words.quote(path.toString())
              + ". Paths are relative to the scenario.");
    }
    if (named.group(1) == null) {
      return sheet(table, path, named.group(3), reference.place());
    }
    try {
      limits.check(Limit.FILE_BYTES, Files.size(path), Place.of(path.toString()));
      MessageDigest digest = Hashes.digest();
      RawTable read = CsvTables.read(path, path.toString(), limits, faults, warnings, digest);
      hashes.put(table, Hashes.of(digest));
      return read;
    } catch (IOException unreadable) {
      throw new ScenarioException(
          reference.place(), "cannot read " + path + ": " + Words.reason(unreadable) + ".");
    }
  }

  /** Without a name, the sheet is the one named as the table, or the workbook's only one. */
  private RawTable sheet(String table, Path path, @Nullable String name, Place place) {
    byte[] bytes = FileAccess.read(path, Limit.UNPACKED_BYTES, limits);
    hashes.put(table, Hashes.of(bytes));
    Set<String> names =
        Workbooks.read(bytes, path.toString(), sheet -> false, limits, faults, warnings).keySet();
    String wanted = name != null ? name : names.size() == 1 ? names.iterator().next() : table;
    String found =
        names.stream()
            .filter(sheet -> Headers.normal(sheet).equals(Headers.normal(wanted)))
            .findFirst()
            .orElseThrow(() -> new ScenarioException(place, Words.unknown("sheet", wanted, names)));
    return requireNonNull(
            Workbooks.read(bytes, path.toString(), found::equals, limits, faults, warnings)
                .get(found))
        .requireHeader();
  }

  private Node.Mapping readWorkbook(byte[] bytes) {
    Predicate<String> notNotes = sheet -> !sheet.startsWith("_");
    Workbooks.read(bytes, file, notNotes, limits, faults, warnings)
        .forEach(
            (sheet, table) -> {
              if (!table.columns().isEmpty() || table.isHeadless()) {
                Place place = new Place(file, 0, 0, "sheet " + sheet);
                tablePlaces.put(Headers.normal(sheet), place);
                if (tables.put(Headers.normal(sheet), table) != null) {
                  faults.add(place, "two sheets have this name. Keep one.");
                }
              }
            });
    RawTable settings = tables.remove(SETTINGS_SHEET);
    if (settings == null) {
      throw new ScenarioException(
          Place.of(file),
          "the workbook has no sheet \"scenario\" with the columns key and value. \"recourse new"
              + " --scenario example.xlsx\" writes one.");
    }
    return SettingsSheet.read(settings, faults);
  }
}
