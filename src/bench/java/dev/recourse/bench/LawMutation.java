package dev.recourse.bench;

import dev.recourse.Fixtures;
import dev.recourse.Recourse;
import dev.recourse.Rulebook;
import dev.recourse.result.Outline;
import dev.recourse.result.RuleText;
import dev.recourse.result.Source;
import dev.recourse.result.TestReport;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Swaps each pair of adjacent steps and changes each parameter in every bundled rulebook. Some
 * fixture must then fail, or the change must be listed with the reason why it alters no amount.
 */
final class LawMutation {
  private static final Path HARMLESS = Path.of("src", "bench", "harmless-changes.txt");

  /** An amendment's rulebook.yaml, less its first line, and its DRL. */
  private record Mutant(String name, String yaml, String drl) {}

  private final Recourse recourse =
      Recourse.builder()
          .bundledRules(Path.of("rules"))
          .cache(Bench.WORK.resolve("law-cache"))
          .build();
  private final Map<String, Boolean> caught = new TreeMap<>();

  private LawMutation() {}

  /** Whether every change was caught or is listed. With no ids, every bundled rulebook is tried. */
  static boolean measure(List<String> ids) throws IOException {
    LawMutation law = new LawMutation();
    Map<String, List<Path>> fixtures =
        Fixtures.files(Path.of("fixtures"), ".yaml").stream()
            .filter(file -> !file.endsWith("rulebook.yaml"))
            .collect(Collectors.groupingBy(file -> law.recourse.read(file).rulebook()));
    for (String id :
        ids.isEmpty() ? law.recourse.bundledRulebooks().stream().map(Source::id).toList() : ids) {
      law.mutate(id, new ArrayList<>(fixtures.get(id)));
    }
    Set<String> listed =
        Files.readAllLines(HARMLESS).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith(" "))
            .collect(Collectors.toSet());
    List<String> unexplained =
        law.caught.keySet().stream()
            .filter(name -> !law.caught.get(name) && !listed.contains(name))
            .toList();
    List<String> stale =
        listed.stream()
            .filter(name -> law.caught.getOrDefault(name, ids.isEmpty()))
            .sorted()
            .toList();
    unexplained.forEach(name -> Bench.say("SURVIVED %s", name));
    stale.forEach(name -> Bench.say("LISTED, BUT CAUGHT OR GONE %s", name));
    long failed = law.caught.values().stream().filter(each -> each).count();
    Bench.say(
        "%d changes: %d fail a fixture, %d are listed as harmless, %d survive",
        law.caught.size(),
        failed,
        law.caught.size() - failed - unexplained.size(),
        unexplained.size());
    return unexplained.isEmpty() && stale.isEmpty();
  }

  /** A rule that editions share needs to be caught under one of them only. */
  private void mutate(String id, List<Path> fixtures) throws IOException {
    Path folder = Files.createTempDirectory(Bench.WORK, "mutant");
    Function<Mutant, Rulebook> load =
        mutant -> {
          Fixtures.write(folder.resolve("rulebook.yaml"), "extends: " + id + "\n" + mutant.yaml());
          Fixtures.write(folder.resolve("mutant.drl"), mutant.drl());
          return recourse.load(folder);
        };
    List<Mutant> mutants = new ArrayList<>();
    try (Rulebook sound = load.apply(new Mutant("", "", ""))) {
      if (fails(sound, fixtures)) {
        throw new IllegalStateException(fixtures.get(0) + " fails with nothing changed");
      }
      sound.outline().rules().forEach(rule -> mutants.addAll(swaps(rule)));
      sound
          .outline()
          .parameters()
          .forEach(
              parameter -> change(id.replaceAll("/.*", ""), parameter).ifPresent(mutants::add));
    }
    for (Mutant mutant : mutants) {
      if (!caught.getOrDefault(mutant.name(), false)) {
        try (Rulebook changed = load.apply(mutant)) {
          caught.put(mutant.name(), fails(changed, fixtures));
        }
      }
    }
  }

  /**
   * The fixture that failed moves to the front, since it is likely to catch the next change too.
   */
  private boolean fails(Rulebook rulebook, List<Path> fixtures) {
    for (int at = 0; at < fixtures.size(); at++) {
      if (recourse.test(List.of(fixtures.get(at)), rulebook).count(TestReport.Status.PASSED) == 0) {
        fixtures.add(0, fixtures.remove(at));
        return true;
      }
    }
    return false;
  }

  private static List<Mutant> swaps(RuleText rule) {
    int then = rule.drl().indexOf("\nthen\n");
    String head = rule.drl().substring(0, then).replaceAll("@replaces(\\s*\\(\"[^\"]*\"\\))?", "");
    String drl = rule.drl().substring(then);
    List<Mutant> mutants = new ArrayList<>();
    for (int at = 1; at < rule.lists().size(); at++) {
      String first = '"' + rule.lists().get(at - 1) + '"';
      String second = '"' + rule.lists().get(at) + '"';
      Matcher pair =
          Pattern.compile(Pattern.quote(first) + "(,\\s*)" + Pattern.quote(second)).matcher(drl);
      // Steps in separate lists swap by their whole statements.
      Matcher statements =
          Pattern.compile(
                  "(?m)^(  [^\\s}][^;{}]*"
                      + Pattern.quote(first)
                      + "\\s*\\);\\n)(  [^\\s}][^;{}]*?\\(\\s*"
                      + Pattern.quote(second)
                      + "[^;]*;\\n)")
              .matcher(drl);
      String swapped =
          pair.find()
              ? pair.replaceFirst(
                  Matcher.quoteReplacement(second) + "$1" + Matcher.quoteReplacement(first))
              : statements.replaceFirst("$2$1");
      if (!swapped.equals(drl)) {
        mutants.add(
            new Mutant(
                rule.file() + ", " + rule.name() + ": " + first + " and " + second,
                "",
                head + swapped));
      }
    }
    return mutants;
  }

  /** A tenth more, one more, or the other answer. What has no default has none to change. */
  private static Optional<Mutant> change(String house, Outline.Setting parameter) {
    String value = parameter.value().replaceFirst("^[A-Z]{3} ", "");
    if (value.equals("unset")) {
      return Optional.empty();
    }
    String changed =
        switch (parameter.type()) {
          case "count" -> String.valueOf(Integer.parseInt(value) + 1);
          case "flag" -> String.valueOf(!Boolean.parseBoolean(value));
          case "number", "money" ->
              new BigDecimal(value).signum() == 0
                  ? "1000000"
                  : new BigDecimal(value)
                      .multiply(new BigDecimal("1.1"))
                      .stripTrailingZeros()
                      .toPlainString();
          default -> throw new IllegalStateException("no way to change " + parameter);
        };
    return Optional.of(
        new Mutant(
            house + ", parameter " + parameter.name(),
            "parameters: {" + parameter.name() + ": {default: " + changed + "}}",
            ""));
  }
}
