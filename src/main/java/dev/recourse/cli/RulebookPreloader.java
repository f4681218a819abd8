package dev.recourse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.Recourse;
import dev.recourse.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Loads a scenario's rulebook on a second thread, while the first reads its large tables. */
final class RulebookPreloader {
  private static final int BYTES_SEARCHED = 4_096;
  private static final Pattern BUNDLED_ID =
      Pattern.compile("\\brulebook\"?\\s*:\\s*\"?([a-z][\\w-]*/[\\w-]+)");

  private RulebookPreloader() {}

  /**
   * The rulebook's id is guessed from the start of the file, so only a bundled rulebook is loaded.
   * Faults are ignored here: the command loads the rulebook again, and reports them.
   */
  static void start(Recourse recourse, Path scenario) {
    Thread loading = new Thread(() -> load(recourse, scenario), "recourse-preload");
    loading.setDaemon(true);
    loading.setUncaughtExceptionHandler((thread, leftToTheCommand) -> {});
    // A pipe can be read only once.
    if (Files.isRegularFile(scenario)) {
      loading.start();
    }
  }

  private static void load(Recourse recourse, Path scenario) {
    try (InputStream in = Files.newInputStream(scenario)) {
      Matcher id = BUNDLED_ID.matcher(new String(in.readNBytes(BYTES_SEARCHED), UTF_8));
      if (id.find()) {
        // A built scenario can reach no folder. Running it also builds the rule base.
        Scenario empty = Scenario.builder("USD").rulebook(id.group(1)).build();
        recourse.rulebookOf(empty).prepare(empty).run();
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
