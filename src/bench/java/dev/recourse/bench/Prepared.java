package dev.recourse.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.fault.Place;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.input.DraftReader;
import dev.recourse.internal.input.FileAccess;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.rulebook.Shelf;
import dev.recourse.internal.rulebook.UnitCache;
import dev.recourse.internal.session.Engine;
import dev.recourse.internal.session.Observer;
import dev.recourse.limits.Limits;
import java.nio.file.Path;

/** A book made ready once, and run as a stress job runs it: every rule and check, and no trace. */
record Prepared(Engine engine, BookData book) {
  static Prepared of(String rulebook, String yaml) {
    Engine engine =
        new Engine(
            new Compiled(
                new Shelf(Path.of("rules")).layers(rulebook, FileAccess.NONE, Place.of(rulebook)),
                new UnitCache(UnitCache.usersFolder())),
            Limits.defaults());
    return new Prepared(
        engine,
        engine.bind(
            new DraftReader("bench.yaml", FileAccess.NONE, Limits.defaults())
                .read(yaml.getBytes(UTF_8))));
  }

  long[] nets() {
    return engine.run("run", book, book.losses(), false, Observer.NONE).totals().checkedNets();
  }
}
