package dev.recourse.internal.rulebook;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.internal.input.Draft;
import dev.recourse.internal.input.Headers;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.input.RawTable;
import dev.recourse.internal.input.RenamedTable;
import dev.recourse.internal.manifest.FormerNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Readies a scenario for one rulebook. */
public final class Drafts {
  private Drafts() {}

  /** The scenario in today's names, with the rulebook's warnings so that every job reports them. */
  public static Draft under(Compiled rulebook, Draft draft) {
    FormerNames former = rulebook.manifest().formerly();
    Map<String, RawTable> tables = new LinkedHashMap<>();
    Map<String, Place> places = new HashMap<>(draft.tablePlaces());
    draft
        .tables()
        .forEach(
            (name, table) -> {
              String now = former.now("tables", name);
              // Given under both names, the former is refused as unknown, and neither is lost.
              String key = draft.tables().containsKey(now) ? name : now;
              tables.put(key, renamed(key, table, former));
              places.put(key, places.getOrDefault(name, table.place()));
            });
    return new Draft(
        withTodaysParameters(draft.head(), former),
        tables,
        places,
        draft.sha256(),
        draft.access(),
        draft.files(),
        draft.faults(),
        Stream.concat(draft.warnings().stream(), rulebook.warnings().stream().map(Fault::toString))
            .toList());
  }

  private static RawTable renamed(String name, RawTable table, FormerNames former) {
    if (former.in("columns").isEmpty() && former.in(name).isEmpty()) {
      return table;
    }
    return RenamedTable.of(
        table,
        header ->
            former
                .in("columns")
                .getOrDefault(name + "." + Headers.normal(header), List.of(header))
                .get(0),
        kind ->
            former.in(name).entrySet().stream()
                .filter(old -> old.getKey().equalsIgnoreCase(kind))
                .map(old -> old.getValue().get(0))
                .findFirst()
                .orElse(kind));
  }

  private static Node.Mapping withTodaysParameters(Node.Mapping head, FormerNames former) {
    if (!(head.values().get("parameters") instanceof Node.Mapping given)) {
      return head;
    }
    Node.Mapping inFile = Node.Mapping.empty(given.place());
    Node.Mapping set = Node.Mapping.empty(given.place());
    given
        .values()
        .forEach(
            (name, value) ->
                (value.place().file().equals("--set " + name) ? set : inFile)
                    .put(name, given.placeOf(name), value));
    // An override wins over the file, whichever of the two names each uses.
    Node.Mapping parameters = former.renamed("parameters", inFile);
    former
        .renamed("parameters", set)
        .values()
        .forEach((name, value) -> parameters.put(name, value.place(), value));
    Node.Mapping changed =
        new Node.Mapping(
            new LinkedHashMap<>(head.values()), new HashMap<>(head.keys()), head.place());
    changed.put("parameters", head.placeOf("parameters"), parameters);
    return changed;
  }
}
