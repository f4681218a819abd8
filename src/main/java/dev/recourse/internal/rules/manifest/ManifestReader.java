package dev.recourse.internal.rules.manifest;

import static dev.recourse.internal.common.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.recourse.internal.common.files.JarResources;
import dev.recourse.internal.common.text.Faults;
import dev.recourse.internal.common.yaml.YamlFields;
import dev.recourse.internal.common.yaml.YamlNode;
import dev.recourse.internal.common.yaml.YamlParser;
import dev.recourse.limits.Limits;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a merged {@code rulebook.yaml} into a {@link Manifest}. */
public final class ManifestReader {
  /** The keys whose entries an edition can add to, replace or remove. */
  public static final List<String> SECTIONS =
      List.of(
          "jobs",
          "services",
          "resources",
          "losses",
          "recoveries",
          "called",
          "tags",
          "parameters",
          "citations",
          "tables",
          "reports",
          "refuses",
          "clauses",
          "readings");

  public static final List<String> OTHER_KEYS =
      List.of(
          "format",
          "title",
          "source",
          "extends",
          "includes",
          "removes",
          "formerly",
          "disclosures",
          "exposure",
          "parts",
          "labelling",
          DateOfEffect.KEY,
          DateOfEffect.OPEN_PERIODS,
          "properties",
          "properties-for",
          "$schema");
  public static final List<String> KIND_KEYS =
      List.of(
          "about",
          "owner",
          "member",
          "service",
          "segment",
          "services",
          "reads",
          "requires",
          "default",
          "credited",
          "repaid");
  public static final List<String> OWNERS = List.of("member", "CCP", "member-or-CCP", "any");
  public static final List<String> PRESENCE =
      List.of(KindSpec.REQUIRED, KindSpec.OPTIONAL, KindSpec.NONE);
  public static final List<String> SEGMENT_RULES =
      List.of(KindSpec.OPTIONAL, KindSpec.REQUIRED, KindSpec.FIRST);

  private static final List<String> RESULT_FIELDS =
      List.of(
          "format",
          "job",
          "scenario",
          "rulebook",
          "currency",
          "parameters",
          "entries",
          "parties",
          "uncovered",
          "retained",
          "assumptions",
          "warnings",
          "trace",
          "levels",
          "remaining",
          "losses",
          "recovered",
          "error");

  /** The reports that a run in format 2 has without asking. */
  public static final Map<String, String> OWN_REPORTS =
      Map.of("periods", "Periods", "debts", "Debts");

  private static final YamlNode.Mapping FORMAT =
      (YamlNode.Mapping)
          YamlParser.parse(
              JarResources.text("format.yaml"), "format.yaml", Limits.defaults(), new Faults());

  private final YamlFields root;
  private final Faults faults;

  private ManifestReader(YamlNode.Mapping merged, Faults faults) {
    this.root = new YamlFields(merged, "rulebook.yaml", faults);
    this.faults = faults;
  }

  public static Manifest read(YamlNode.Mapping merged, int format, Faults faults) {
    return new ManifestReader(merged, faults).manifest(format);
  }

  /** The names in one of {@link FormerNames#SECTIONS}, other than the rules. */
  public static Collection<String> namesIn(YamlNode.Mapping merged, String section) {
    YamlFields root = merged.fields();
    YamlFields tables = merge(FORMAT, root.fields("tables").mapping()).fields();
    return switch (section) {
      case "tables" -> tables.keys();
      case "columns" -> tables.keys().stream().flatMap(table -> columnsOf(tables, table)).toList();
      default -> root.fields(section).keys();
    };
  }

  private static Stream<String> columnsOf(YamlFields tables, String table) {
    return tables.fields(table).fields("columns").keys().stream().map(name -> table + "." + name);
  }

  /** Merges two mappings key by key. Other values replace, but null leaves a mapping as it is. */
  public static YamlNode.Mapping merge(YamlNode.Mapping under, YamlNode.Mapping over) {
    YamlNode.Mapping merged =
        new YamlNode.Mapping(
            new LinkedHashMap<>(under.values()), new HashMap<>(under.keys()), over.place());
    for (Map.Entry<String, YamlNode> entry : over.values().entrySet()) {
      String key = entry.getKey();
      YamlNode old = under.values().get(key);
      YamlNode value = entry.getValue();
      if (old instanceof YamlNode.Mapping before && value instanceof YamlNode.Mapping changed) {
        merged.put(key, over.placeOf(key), merge(before, changed));
      } else if (!(old instanceof YamlNode.Mapping && value.isNull())) {
        merged.put(key, over.placeOf(key), value);
      }
    }
    return merged;
  }

  private Manifest manifest(int format) {
    Map<String, List<String>> services =
        root.fields("services")
            .byKey((all, name) -> all.fields(name).only("about", "segments").texts("segments"));
    YamlFields declared =
        new YamlFields(merge(FORMAT, root.fields("tables").mapping()), "tables", faults);
    Map<String, TableSpec> tables = new LinkedHashMap<>();
    Set<String> read = new HashSet<>(root.fields("tables").keys());
    for (String name : declared.keys()) {
      tables.put(name, DeclarationReader.table(name, declared, FORMAT.values().keySet(), faults));
      if (declared.fields(name).flag("always")) {
        read.add(name);
      }
    }
    Manifest manifest =
        new Manifest(
            format,
            root.text("title"),
            root.text("source"),
            jobs(),
            services,
            kinds("resources", services.keySet(), tables),
            kinds("losses", services.keySet(), tables),
            kinds("recoveries", services.keySet(), tables),
            texts(root.fields("called")),
            texts(root.fields("tags")),
            root.fields("parameters").byKey(DeclarationReader::parameter),
            root.fields("citations").byKey(ManifestReader::citation),
            tables,
            read,
            reports(format),
            refusals(),
            DisclosureMapping.read(root.fields("disclosures")),
            ExposureSpec.read(root.fields("exposure")),
            FormerNames.read(root.fields("formerly")),
            texts(root.fields("parts")),
            root.fields("clauses").byKey(ClauseSpec::read),
            root.fields("readings")
                .byKey((all, name) -> ReadingReader.read(all, name, root.fields("parameters"))),
            root.text("labelling"),
            List.of());
    checkWhole(manifest);
    return manifest;
  }

  private Map<String, String> reports(int format) {
    Map<String, String> reports = texts(root.fields("reports"));
    if (format > 1) {
      new TreeMap<>(OWN_REPORTS).forEach(reports::putIfAbsent);
    }
    return reports;
  }

  private Map<String, String> jobs() {
    YamlFields given = root.fields("jobs").only(Manifest.JOBS);
    Map<String, String> jobs = new LinkedHashMap<>();
    Manifest.JOBS.stream()
        .filter(given.keys()::contains)
        .forEach(job -> jobs.put(job, given.text(job)));
    return jobs;
  }

  private void checkWhole(Manifest manifest) {
    for (String key : List.of("title", "jobs", "services")) {
      if (!root.has(key)) {
        String fix = ". Add it, or say which rulebook this one extends.";
        root.fault(key, "the rulebook has no " + quote(key) + fix);
      }
    }
    for (String report : manifest.reports().keySet()) {
      if (RESULT_FIELDS.contains(report)) {
        String problem = "every result has a field " + quote(report) + " already. ";
        root.fields("reports").fault(report, problem + "Name the report otherwise.");
      }
    }
  }

  private static Map<String, String> texts(YamlFields pairs) {
    return pairs.byKey(YamlFields::text);
  }

  static Map<String, String> citation(YamlFields all, String key) {
    return all.node(key) instanceof YamlNode.Mapping
        ? texts(all.fields(key))
        : Map.of(Manifest.OTHERWISE, all.text(key));
  }

  private Map<String, String> refusals() {
    Map<String, String> refusals = new HashMap<>();
    YamlFields sections =
        root.fields("refuses").only("resources", "losses", "recoveries", "tables");
    for (String section : sections.keys()) {
      texts(sections.fields(section))
          .forEach((name, why) -> refusals.put(section + "/" + name, why));
    }
    return refusals;
  }

  private Map<String, KindSpec> kinds(
      String table, Set<String> services, Map<String, TableSpec> tables) {
    Set<String> columns = requireNonNull(tables.get(table)).columns().keySet();
    YamlFields declared = root.fields(table);
    Map<String, KindSpec> kinds = new LinkedHashMap<>();
    for (String name : declared.keys()) {
      YamlFields kind = declared.fields(name).only(KIND_KEYS);
      boolean anyService = table.equals("recoveries") && !kind.has("service");
      kinds.put(
          name.intern(),
          new KindSpec(
              name,
              kind.text("about"),
              kind.choice("owner", OWNERS),
              kind.choice("member", PRESENCE),
              anyService ? KindSpec.OPTIONAL : kind.choice("service", PRESENCE),
              kind.choice("segment", SEGMENT_RULES),
              kind.among("services", "service", services),
              kind.among("reads", "column", columns),
              kind.among("requires", "column", columns),
              kind.flag("default"),
              kind.flag("credited"),
              !kind.has("repaid") || kind.flag("repaid")));
    }
    return kinds;
  }
}
