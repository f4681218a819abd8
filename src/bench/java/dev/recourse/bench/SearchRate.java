package dev.recourse.bench;

import static dev.recourse.bench.Mutant.RECOURSE;

import dev.recourse.Rulebook;
import dev.recourse.SearchOptions;
import dev.recourse.fault.RecourseException;
import dev.recourse.result.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Of the changes to the law that alter a fixture's amounts, how many a default search finds. */
final class SearchRate {
  // A default search begins with these same scenarios, so what they show it would show too.
  private static final int FIRST_FEW = 60;

  private SearchRate() {}

  static void measure(List<String> ids) {
    Map<String, List<Path>> fixtures = Mutant.fixtures();
    Set<String> tried = new HashSet<>();
    for (String id :
        ids.isEmpty() ? RECOURSE.bundledRulebooks().stream().map(Source::id).toList() : ids) {
      List<Path> own = new ArrayList<>(fixtures.get(id));
      int altering = 0;
      int found = 0;
      try (Rulebook sound = RECOURSE.load(id)) {
        for (Mutant mutant : Mutant.of(sound)) {
          try (Rulebook changed =
              tried.contains(mutant.name()) ? null : mutant.over(id).orElse(null)) {
            if (changed != null && altersAnAmount(sound, changed, own)) {
              tried.add(mutant.name());
              altering++;
              if (isFound(sound, changed)) {
                found++;
              } else {
                Bench.say("MISSED %s", mutant.name());
              }
            }
          }
        }
      }
      Bench.say("%s: the search finds %d of %d changes that alter an amount", id, found, altering);
    }
  }

  static boolean isFound(Rulebook sound, Rulebook changed) {
    SearchOptions usual = SearchOptions.seeded(1);
    return !sound.search(changed, usual.scenarios(FIRST_FEW)).isEmpty()
        || !sound.search(changed, usual).isEmpty();
  }

  private static boolean altersAnAmount(Rulebook sound, Rulebook changed, List<Path> fixtures) {
    for (int at = 0; at < fixtures.size(); at++) {
      try {
        if (sound.diff(changed, List.of(RECOURSE.read(fixtures.get(at)))).outcomes().stream()
            .anyMatch(outcome -> !outcome.amounts().isEmpty())) {
          fixtures.add(0, fixtures.remove(at));
          return true;
        }
      } catch (RecourseException refused) {
        // A scenario that is refused has no amounts.
      }
    }
    return false;
  }
}
