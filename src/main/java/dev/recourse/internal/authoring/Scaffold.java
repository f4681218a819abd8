package dev.recourse.internal.authoring;

import static dev.recourse.internal.authoring.Citation.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.input.Dates;
import dev.recourse.internal.input.Draft;
import dev.recourse.internal.input.DraftReader;
import dev.recourse.internal.input.FileAccess;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.input.Numbers;
import dev.recourse.internal.input.RawColumn;
import dev.recourse.internal.input.RawTable;
import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.internal.manifest.ValueType;
import dev.recourse.internal.report.ScenarioText;
import dev.recourse.internal.report.Sheet;
import dev.recourse.internal.report.Spreadsheets;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.rulebook.Layer;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.text.Resource;
import dev.recourse.internal.text.WholeFile;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limits;
import dev.recourse.result.RuleText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the files that a new rulebook starts from. */
public final class Scaffold {
  /** The bundled rulebook that new ones copy. */
  public static final String STARTER = Resource.text("starter/rulebook.txt").strip();

  private static final String EXAMPLE_RULE = "order of recourse";

  private Scaffold() {}

  public static List<Path> copy(Layer starter, Path folder) {
    Map<String, String> files = new TreeMap<>(starter.files());
    files.computeIfPresent(
        Layer.RULEBOOK,
        (name, text) ->
            text.replaceFirst(
                "(?m)^title: .*", Matcher.quoteReplacement("title: " + title(folder))));
    files.put(
        "tests/first.yaml", Resource.text("starter/scenario.yaml").replace("${rulebook}", ".."));
    return write(files, folder);
  }

  /** The example is about a real rule of the edition, so that it works once it is uncommented. */
  public static List<Path> amendment(Engine engine, String reference, Path folder) {
    Compiled parent = engine.compiled();
    String firstStep = parent.manifest().jobs().values().iterator().next();
    List<RuleText> rules = parent.rules().stream().map(RuleInfo::text).toList();
    RuleText example =
        rules.stream()
            .filter(rule -> rule.name().equalsIgnoreCase(EXAMPLE_RULE))
            .findFirst()
            .orElseGet(
                () ->
                    rules.stream()
                        .filter(rule -> rule.steps().contains(firstStep))
                        .findFirst()
                        .orElseThrow());
    String drl =
        parent.manifest().format() > 1 && example.lists().size() > 2
            ? edit(example)
            : Redraft.restated(example);
    String parameter =
        parent.manifest().parameters().values().stream()
            .filter(spec -> spec.column().type() == ValueType.NUMBER && !spec.value().isNull())
            .findFirst()
            .map(
                spec ->
                    spec.column().name()
                        + ": {default: "
                        + spec.defaultText()
                        + ", basis: assumed, source: A proposal}")
            .orElse("multiple: {type: number, default: 1, basis: assumed}");
    return write(
        Map.of(
            Layer.RULEBOOK,
            Resource.text("starter/amendment.yaml")
                .replace("${format}", String.valueOf(parent.manifest().format()))
                .replace("${parameter}", parameter)
                .replace("${extends}", ScenarioText.value(reference))
                .replace("${title}", title(folder)),
            "tests/first.yaml",
            FirstTest.of(engine, reference),
            Redraft.AMENDMENTS,
            Resource.text("starter/amendment.drl")
                    .replace("${origin}", example.file() + ":" + example.line())
                + drl.replaceAll("(?m)^", "// ")
                + "\n"),
        folder);
  }

  private static String edit(RuleText order) {
    List<String> steps = order.lists();
    return Resource.text("starter/order.drl")
        .strip()
        .replace("${rule}", quoted(order.name()))
        .replace("${clause}", quoted(order.clause()))
        .replace("${step}", quoted(steps.get(steps.size() - 3)))
        .replace("${next}", quoted(steps.get(steps.size() - 2)));
  }

  private static String title(Path folder) {
    return ScenarioText.value(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
  }

  public static List<Path> scenario(Path file) {
    String yaml = Resource.text("starter/scenario.yaml").replace("${rulebook}", STARTER);
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.matches("(?s).*\\.(xlsx|ya?ml)")) {
      throw new ScenarioException(
          Place.of(file.toString()), "end the name in .yaml or .xlsx, to say which to write.");
    }
    if (Files.exists(file)) {
      throw new ScenarioException(
          Place.of(file.toString()), "this file exists already. Choose another name.");
    }
    save(file, name.endsWith(".xlsx") ? Spreadsheets.xlsx(sheets(yaml)) : yaml.getBytes(UTF_8));
    return List.of(file);
  }

  private static List<Sheet> sheets(String yaml) {
    Draft draft =
        new DraftReader("example.yaml", FileAccess.NONE, Limits.defaults())
            .read(yaml.getBytes(UTF_8));
    List<List<Object>> settings = new ArrayList<>();
    flatten("", draft.head(), settings);
    List<Sheet> sheets =
        new ArrayList<>(List.of(new Sheet("scenario", List.of("key", "value"), settings)));
    for (String name : List.of("members", "resources", "losses", "recoveries")) {
      RawTable table = requireNonNull(draft.tables().get(name));
      sheets.add(
          new Sheet(
              name,
              table.columns().stream().map(RawColumn::header).toList(),
              IntStream.range(0, table.rows())
                  .mapToObj(
                      row ->
                          table.columns().stream()
                              .map(column -> typed(column.text(column.cell(row))))
                              .toList())
                  .toList()));
    }
    return sheets;
  }

  private static void flatten(String prefix, Node.Mapping pairs, List<List<Object>> rows) {
    pairs
        .values()
        .forEach(
            (key, value) -> {
              if (value instanceof Node.Mapping inner) {
                flatten(prefix + key + ".", inner, rows);
              } else if (value instanceof Node.Scalar scalar) {
                rows.add(List.of(prefix + key, scalar.text()));
              }
            });
  }

  private static Object typed(String text) {
    return Stream.<@Nullable Object>of(Numbers.plain(text), Dates.parse(text, false))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(text);
  }

  private static List<Path> write(Map<String, String> files, Path folder) {
    String[] present = folder.toFile().list((parent, name) -> !name.startsWith("."));
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new ScenarioException(
          Place.of(folder.toString()),
          "this exists already, and is not an empty folder. Choose another name.");
    }
    List<Path> written = new ArrayList<>();
    new TreeMap<>(files)
        .forEach(
            (name, text) -> {
              written.add(folder.resolve(name));
              save(folder.resolve(name), text.getBytes(UTF_8));
            });
    return written;
  }

  private static void save(Path file, byte[] content) {
    try {
      Files.createDirectories(
          requireNonNull(file.toAbsolutePath().getParent()).toFile().getCanonicalFile().toPath());
      WholeFile.write(file, content);
    } catch (IOException unwritable) {
      throw new ScenarioException(
          Place.of(file.toString()), "cannot write the file: " + Words.reason(unwritable) + ".");
    }
  }
}
