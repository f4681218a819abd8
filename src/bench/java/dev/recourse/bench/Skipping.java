package dev.recourse.bench;

import dev.recourse.Recourse;
import dev.recourse.Rulebook;
import dev.recourse.StressedBooks;
import dev.recourse.StressedBooks.Trial;
import dev.recourse.result.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Holds the default stress job to an exhaustive one, on many generated books. */
final class Skipping {
  private static final int SCENARIOS = 12;

  private Skipping() {}

  /** Whether all agree. The arguments are an id, a folder or {@code all}, a count and a seed. */
  static boolean measure(List<String> args) throws IOException {
    Recourse recourse = Recourse.builder().bundledRules(Path.of("rules")).build();
    List<String> ids =
        args.isEmpty() || args.get(0).equals("all")
            ? recourse.bundledRulebooks().stream().map(Source::id).toList()
            : args.subList(0, 1);
    int count = args.size() > 1 ? Integer.parseInt(args.get(1)) : 300;
    long first = args.size() > 2 ? Long.parseLong(args.get(2)) : 1;
    boolean sound = true;
    for (String id : ids) {
      try (Rulebook rulebook = recourse.load(id)) {
        sound &= measure(rulebook, id, count, first);
      }
    }
    return sound;
  }

  private static boolean measure(Rulebook rulebook, String id, int count, long first)
      throws IOException {
    StressedBooks books = new StressedBooks(rulebook);
    int valid = 0;
    int differing = 0;
    long runs = 0;
    long made = 0;
    for (long seed = first; seed < first + count; seed++) {
      Trial trial = books.trial(seed, SCENARIOS).orElse(null);
      if (trial == null) {
        continue;
      }
      valid++;
      runs += trial.full().runs();
      made += trial.quick().runsMade();
      if (!trial.difference().isEmpty()) {
        differing++;
        Path file = Bench.WORK.resolve(id.replaceAll("\\W", "-") + "-" + seed + ".yaml");
        Files.writeString(file, trial.book().yaml("seed " + seed, id));
        Bench.say("%s --cover %d: %s", file, trial.full().cover(), trial.difference());
      }
    }
    Bench.say("%s: %d books, %,d of %,d runs made; %d differ", id, valid, made, runs, differing);
    return differing == 0;
  }
}
