package dev.recourse.bench;

import static dev.recourse.bench.Mutant.RECOURSE;

import dev.recourse.Rulebook;
import dev.recourse.result.Source;
import dev.recourse.result.TestReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Swaps each pair of adjacent steps and changes each parameter in every bundled rulebook. Check or
 * some fixture must then fail, or the change must be listed with the reason why it alters no
 * amount. Any other is searched, and needs a fixture if the search finds that it alters one.
 */
final class LawMutation {
  private static final Path HARMLESS = Path.of("src", "bench", "harmless-changes.txt");

  private final Map<String, Boolean> caught = new TreeMap<>();

  private final Set<String> altering = new TreeSet<>();
  private final Set<String> listed;

  private LawMutation() throws IOException {
    listed =
        Files.readAllLines(HARMLESS).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith(" "))
            .collect(Collectors.toSet());
  }

  /** Whether no change needs a fixture. With no ids, every bundled rulebook is tried. */
  static boolean measure(List<String> ids) throws IOException {
    LawMutation law = new LawMutation();
    Map<String, List<Path>> fixtures = Mutant.fixtures();
    for (String id :
        ids.isEmpty() ? RECOURSE.bundledRulebooks().stream().map(Source::id).toList() : ids) {
      law.mutate(id, new ArrayList<>(fixtures.get(id)));
    }
    List<String> unexplained =
        law.caught.keySet().stream()
            .filter(name -> !law.caught.get(name) && !law.listed.contains(name))
            .toList();
    List<String> stale =
        law.listed.stream()
            .filter(name -> law.caught.getOrDefault(name, ids.isEmpty()))
            .sorted()
            .toList();
    unexplained.forEach(
        name ->
            Bench.say(
                "%s %s",
                law.altering.contains(name) ? "NEEDS A FIXTURE" : "NO EFFECT FOUND", name));
    stale.forEach(name -> Bench.say("LISTED, BUT CAUGHT OR GONE %s", name));
    long failed = law.caught.values().stream().filter(each -> each).count();
    Bench.say(
        "%d changes: %d fail check or a fixture, %d are listed as harmless, %d survive",
        law.caught.size(),
        failed,
        law.caught.size() - failed - unexplained.size(),
        unexplained.size());
    return unexplained.stream().noneMatch(law.altering::contains) && stale.isEmpty();
  }

  /** A rule that editions share needs to be caught under one of them only. */
  private void mutate(String id, List<Path> fixtures) {
    try (Rulebook sound = RECOURSE.load(id)) {
      if (fails(sound, fixtures)) {
        throw new IllegalStateException(fixtures.get(0) + " fails with nothing changed");
      }
      for (Mutant mutant : Mutant.of(sound)) {
        if (!caught.getOrDefault(mutant.name(), false)) {
          try (Rulebook changed = mutant.over(id).orElse(null)) {
            boolean survives = changed != null && !fails(changed, fixtures);
            caught.put(mutant.name(), !survives);
            if (survives && !listed.contains(mutant.name()) && SearchRate.isFound(sound, changed)) {
              altering.add(mutant.name());
            }
          }
        }
      }
    }
  }

  /**
   * The fixture that failed moves to the front, since it is likely to catch the next change too.
   */
  private static boolean fails(Rulebook rulebook, List<Path> fixtures) {
    for (int at = 0; at < fixtures.size(); at++) {
      if (RECOURSE.test(List.of(fixtures.get(at)), rulebook).count(TestReport.Status.PASSED) == 0) {
        fixtures.add(0, fixtures.remove(at));
        return true;
      }
    }
    return false;
  }
}
