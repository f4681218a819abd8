package dev.recourse.internal.spark;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.internal.book.BookBinder;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Rounding;
import dev.recourse.internal.input.Draft;
import dev.recourse.internal.input.FileAccess;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.input.RawTable;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.rulebook.Drafts;
import dev.recourse.internal.rulebook.Layer;
import dev.recourse.internal.rulebook.UnitCache;
import dev.recourse.internal.session.Engine;
import dev.recourse.limits.Limit;
import dev.recourse.limits.Limits;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A rulebook's text and a scenario, as they travel to executors, which need neither's files. */
final class Shipment implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Map<List<Object>, Engine> ENGINES = new ConcurrentHashMap<>();

  private record Files(String id, SortedMap<String, String> texts, boolean inherited)
      implements Serializable {
    Layer layer() {
      return new Layer(id, null, texts, inherited, List.of());
    }
  }

  private final List<Files> layers;
  private final Map<Limit, Long> limits = new EnumMap<>(Limit.class);
  private final Node.Mapping head;
  private final Map<String, RawTable> tables;
  private final Map<String, Place> places;
  private final String sha256;
  private final List<Fault> faults;
  private final List<String> warnings;

  Shipment(Engine engine, Draft written) {
    Draft draft = Drafts.under(engine.compiled(), written);
    layers =
        engine.compiled().layers().stream()
            .map(layer -> new Files(layer.id(), new TreeMap<>(layer.files()), layer.inherited()))
            .toList();
    for (Limit limit : Limit.values()) {
      limits.put(limit, engine.limits().get(limit));
    }
    head = draft.head();
    tables = draft.tables();
    places = draft.tablePlaces();
    sha256 = draft.sha256();
    faults = draft.faults();
    warnings = draft.warnings();
  }

  Limits limits() {
    Limits all = Limits.defaults();
    for (Map.Entry<Limit, Long> limit : limits.entrySet()) {
      all = all.with(limit.getKey(), limit.getValue());
    }
    return all;
  }

  /** Compiled by the first task to ask, and kept for as long as the executor lives. */
  Engine engine() {
    return ENGINES.computeIfAbsent(
        List.of(layers, limits),
        unused -> {
          Compiled compiled =
              new Compiled(
                  layers.stream().map(Files::layer).toList(),
                  new UnitCache(UnitCache.usersFolder()));
          LoggerFactory.getLogger(Shipment.class).info("Loaded {}", compiled.source().id());
          return new Engine(compiled, limits());
        });
  }

  /** The book with this stress table, or with its own for null. */
  BookData bind(Manifest manifest, @Nullable RawTable stress, Rounding rounding) {
    Map<String, RawTable> all = new LinkedHashMap<>(tables);
    if (stress != null) {
      all.put("stress", stress);
    }
    return BookBinder.bind(
        new Draft(head, all, places, sha256, FileAccess.NONE, List.of(), faults, warnings),
        manifest,
        limits(),
        rounding);
  }
}
