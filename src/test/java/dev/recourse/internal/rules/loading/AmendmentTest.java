package dev.recourse.internal.rules.loading;

import static dev.recourse.testing.Fixtures.RECOURSE;
import static dev.recourse.testing.Fixtures.SMALL;
import static dev.recourse.testing.Fixtures.amendment;
import static dev.recourse.testing.Fixtures.assertContains;
import static dev.recourse.testing.Fixtures.concurrently;
import static dev.recourse.testing.Fixtures.copy;
import static dev.recourse.testing.Fixtures.edit;
import static dev.recourse.testing.Fixtures.files;
import static dev.recourse.testing.Fixtures.net;
import static dev.recourse.testing.Fixtures.read;
import static dev.recourse.testing.Fixtures.rule;
import static dev.recourse.testing.Fixtures.run;
import static dev.recourse.testing.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.recourse.Recourse;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import dev.recourse.cli.Cli;
import dev.recourse.result.Result;
import dev.recourse.result.RuleText;
import dev.recourse.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Editing, extending and caching rulebooks, with no build. */
class AmendmentTest {
  private static final String FUND_FIRST = "\"fund\",\n    \"capital\",";
  private static final String CAPITAL_FIRST = "\"capital\",\n    \"fund\",";

  @TempDir Path folder;

  @Test
  void changingOneWordOfACopyChangesWhoPays() {
    Path rules = copy(Path.of("rules"), folder);
    edit(
        rules.resolve("ice-clear-europe/2020/waterfall.drl"),
        ".before( \"guaranty fund\" )",
        ".after( \"guaranty fund\" )");
    Scenario scenario =
        RECOURSE.read(Path.of("fixtures/ice-clear-europe/ice-europe-2023-impaired-insurance.yaml"));
    try (Rulebook swapped = RECOURSE.load(rules.resolve("ice-clear-europe/2023"))) {
      // Of 150, the fund's 100 now goes first, and leaves the insurer 50 where it paid 60.
      assertEquals("50.00", net(swapped.run(scenario), "INSURER"));
    }
  }

  @Test
  void aStepCannotBeMovedAboveTheOneThatItNeeds() {
    write(folder.resolve("rulebook.yaml"), "format: 2\nextends: ice-clear-europe/2023\n");
    write(
        folder.resolve("a.drl"),
        """
        rule "Termination comes first"
          @amends("Order of the day") @clause("916") @basis("assumed")
        when
          $order : Order( )
        then
          $order.move( "termination" ).before( "order of recourse" );
        end
        """);
    assertContains(
        Cli.run("check", folder).expect(3).err(), "a.drl:6", "depends on \"order of recourse\"");
  }

  @Test
  void anEditionReplacesAddsAndRemoves() {
    amendment(
        folder,
        """
        removes: {rules: [Recovery repays capital]}
        parameters: {assessment-multiple: {default: 2}}
        """,
        rule(
            "Capital is never repaid",
            "Recovery( step == \"repay capital\" )",
            "book.warn( \"kept\" );"));
    // 500 - 120 - 10 - 90 leaves 280, of which twice the fund is 180.
    assertEquals("100.00", run(folder, SMALL.replace("160", "500")).uncovered().toString());
    Result recovered = run(folder, SMALL + "recoveries: [{member: ALPHA, amount: 40}]");
    assertEquals(
        List.of("10.00", "10.00"), List.of(net(recovered, "CCP"), recovered.retained().toString()));
    assertContains(recovered.warnings().toString(), "kept");
  }

  @ParameterizedTest
  @CsvSource({
    "Order of recourse, insurer, insurance cover",
    "Order of members' contributions, unfunded by contribution, fund by contribution",
    "Order for Rates market losses, SwapClear unfunded, SwapClear fund",
    "Order for ForexClear auction losses, unfunded pool, ForexClear fund"
  })
  void aStepOfLchCannotMoveAboveTheOneThatItNeeds(String order, String step, String needed) {
    write(folder.resolve("rulebook.yaml"), "format: 2\nextends: lch/2025");
    write(
        folder.resolve("amendments.drl"),
        rule(
                "Step moves up",
                "$order : Order( )",
                "$order.move( \"%s\" ).before( \"%s\" );".formatted(step, needed))
            .replace("@clause", "@amends(\"" + order + "\") @clause"));
    assertContains(RECOURSE.check(folder.toString()).toString(), "depends on \"" + needed + "\"");
  }

  @Test
  void rulebooksThatExtendEachOtherAreRefused() {
    write(folder.resolve("a/rulebook.yaml"), "extends: ../b");
    write(folder.resolve("b/rulebook.yaml"), "extends: ../a");
    assertContains(
        RECOURSE.check(folder.resolve("a").toString()).toString(), "leads back to this rulebook");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, 資本 é",
    "UTF-16LE, true, 資本 é",
    "UTF-16BE, true, 資本",
    "UTF-16LE, false, é",
    "windows-1252, false, Réserve"
  })
  void filesLoadAsEditorsSaveThem(String charset, boolean mark, String name) {
    Path odd = folder.resolve("my rules + more");
    RECOURSE.newRulebook(odd);
    Path drl = odd.resolve("waterfall.drl");
    int line = read(drl).lines().toList().indexOf("rule \"Clearing house's capital\"") + 1;
    write(
        drl,
        ((mark ? "\uFEFF" : "")
                + read(drl).replace("Clearing house's capital", name).replace("\n", "\r\n"))
            .getBytes(Charset.forName(charset)));
    for (String backup :
        List.of(
            "waterfall.drl~",
            ".#waterfall.drl",
            "#waterfall.drl#",
            "waterfall.drl.bak",
            "~$waterfall.drl",
            "._waterfall.drl")) {
      write(odd.resolve(backup), "not a rule");
    }
    Result result = run(odd, SMALL);
    RuleText rule =
        result
            .firing(
                result.entries().stream()
                    .filter(entry -> entry.party().equals("CCP"))
                    .findFirst()
                    .orElseThrow()
                    .firing())
            .rule();
    assertEquals(List.of(name, line), List.of(rule.name(), rule.line()));
  }

  @Test
  void theThousandthRunGivesWhatTheFirstDid() {
    try (Rulebook rulebook = RECOURSE.load("generic/emir")) {
      Scenario scenario = RECOURSE.parse(SMALL);
      Result first = rulebook.run(scenario);
      IntStream.range(1, 1000).forEach(run -> assertEquals(first, rulebook.run(scenario)));
    }
  }

  private String ccpPays(Path cache, Path rules) {
    try (Rulebook rulebook = Recourse.builder().cache(cache).build().load(rules)) {
      return net(rulebook.run(RECOURSE.parse(SMALL)), "CCP");
    }
  }

  @Test
  void theCacheChangesNothingButTheTime() throws IOException {
    Path rules = folder.resolve("rules");
    Path cache = folder.resolve("cache");
    RECOURSE.newRulebook(rules);
    // As it stands it is a bundled rulebook, whose classes may be in the jar.
    for (Path file : files(rules, ".drl")) {
      String name = "Warns in " + file.getFileName();
      String own = rule(name, "Day( step == \"each day\" )", "book.warn( \"" + name + "\" );");
      write(file, Fixtures.read(file) + own);
    }
    assertEquals(List.of("10.00", "10.00"), concurrently(2, unused -> ccpPays(cache, rules)));
    List<Path> cached = files(cache, ".rules");
    // One for each of the two DRL files, and the mark that the whole is sound.
    assertEquals(3, cached.size());

    Object written = Files.getLastModifiedTime(cached.get(0));
    assertEquals("10.00", ccpPays(cache, rules));
    assertEquals(written, Files.getLastModifiedTime(cached.get(0)));

    // One file holds the other's content, and that one is cut short.
    Files.copy(cached.get(0), cached.get(1), StandardCopyOption.REPLACE_EXISTING);
    Files.write(cached.get(0), new byte[] {1, 2, 3});
    assertEquals("10.00", ccpPays(cache, rules));

    edit(rules.resolve("waterfall.drl"), CAPITAL_FIRST, FUND_FIRST);
    assertEquals("0.00", ccpPays(cache, rules));
    assertEquals(5, files(cache, ".rules").size());

    assertEquals("0.00", ccpPays(cached.get(0).resolve("no folder can be here"), rules));
  }

  @Test
  void aNewAmendmentsExampleWorksOnceUncommented() {
    RECOURSE.newAmendment(folder, "generic/emir");
    assertEquals("10.00", net(run(folder, SMALL), "CCP"));
    Path drl = folder.resolve("amendments.drl");
    String example = read(drl).substring(read(drl).indexOf("// rule \""));
    Cli.run("test", folder).expect(0);
    write(drl, example.replaceAll("(?m)^// ?", ""));
    Cli.run("test", folder).expect(1);
    assertEquals("0.00", net(run(folder, SMALL), "CCP"));
  }

  @Test
  void newOverwritesNothing() {
    write(folder.resolve("notes.txt"), "mine");
    assertContains(Cli.run("new", folder).expect(2).err(), "not an empty folder");
    assertEquals(1, files(folder, "").size());
  }
}
