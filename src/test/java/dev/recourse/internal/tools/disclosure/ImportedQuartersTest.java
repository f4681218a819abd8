package dev.recourse.internal.tools.disclosure;

import static dev.recourse.testing.Fixtures.RECOURSE;
import static dev.recourse.testing.Fixtures.assertContains;
import static dev.recourse.testing.Fixtures.net;
import static dev.recourse.testing.Fixtures.read;
import static dev.recourse.testing.Fixtures.run;
import static dev.recourse.testing.Fixtures.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.recourse.ImportOptions;
import dev.recourse.cli.Cli;
import dev.recourse.result.ImportedScenario;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two defaults and the warnings of an imported scenario, and files of several quarters. */
class ImportedQuartersTest extends SampleDisclosure {
  @ParameterizedTest
  @CsvSource({
    "500, 500.00, 380.00, false",
    "NA, 440.00, 440.00, true",
    "900, 440.00, 440.00, true",
    "100, 440.00, 440.00, true"
  })
  void theLossOfTwoMembersIsTwoDefaults(String one, String first, String second, boolean warns) {
    ImportedScenario scenario = publish("USD,500,", "USD," + one + ",").scenario(OURS);
    assertContains(
        scenario.yaml(),
        "DEFAULTER 1, service: F&O, amount: " + first,
        "DEFAULTER 2, service: F&O, amount: " + second);
    assertEquals(warns, scenario.warnings().toString().contains("split equally"));
  }

  /** We pay our 40, and assessments of twice that for each default but three times in all. */
  @Test
  void aCapForEachDefaultAppliesTwice() {
    assertEquals(
        "160.00", net(run(publish("500,880.00", "9000,17000").scenario(OURS).yaml()), "US"));
  }

  @Test
  void warningsReachEveryReportAndExport() {
    Path mine = elsewhere.resolve("mine.yaml");
    Cli.run("import", "fixtures/disclosure", "--fund", "Futures", "--contribution", 40, "-o", mine)
        .expect(0);
    Path record = elsewhere.resolve("record.zip");
    for (List<?> command :
        List.of(
            List.of("run", mine, "--record", record),
            List.of("run", mine, "--format", "html"),
            List.of("why", mine, "US"),
            List.of("why", mine, "US", "--format", "html"),
            List.of("threshold", mine),
            List.of("threshold", mine, "--export", 5),
            List.of("exposure", mine, "--format", "csv"),
            List.of("diff", "generic/emir", "generic/emir", mine))) {
      assertContains(
          Cli.run(command.toArray()).expect(0).out().replaceAll("\\s+", " "), "s own rulebook");
    }
    for (Cli csv :
        List.of(
            Cli.run("run", mine, "--format", "csv"),
            Cli.run("why", mine, "US", "--format", "csv"),
            Cli.run("threshold", mine, "--format", "csv"),
            Cli.run("exposure", mine, "--format", "csv", "--table", "levels"))) {
      assertContains(csv.expect(0).err(), "s own rulebook");
    }
    Cli.run("verify", record).expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "date: 31/03/2026, is no date",
    "stress-loss: 1.005, is no amount of EUR",
    "fnd: A, unknown key"
  })
  void aBadDisclosureKeyIsRefused(String pair, String message) {
    String text = "rulebook: generic/emir\ncurrency: EUR\ndisclosure: {" + pair + "}\n";
    assertContains(
        Cli.run("run", write(elsewhere.resolve("s.yaml"), text)).expect(2).err(), message);
  }

  @Test
  void ofTwoPeaksTheGreaterIsTakenAndNamed() {
    ImportedScenario scenario =
        publish("MeanAverageOverPrevious12Months,USD,300,400", "PeakOfQuarter,USD,500,900")
            .scenario(OURS);
    assertContains(
        scenario.warnings().toString(),
        "USD 900.00: 4.4.7, 4_4a.csv, cell G2",
        "not 880.00 in 4_4a.csv, cell G3");
    assertFalse(scenario.warnings().toString().contains("USD 500.00"));
  }

  @Test
  void anEmptyPeakColumnAndARowOfZerosWithNoCurrencyHideNoFigure() {
    write(
        folder.resolve("aggregated.csv"),
        RESOURCES + "2024-06-28,DefaultFund,ICEU_F&O,,0,0.00,0,0\n");
    write(
        folder.resolve("4_4a.csv"),
        """
        ReportDate,ReportLevel,ReportLevelIdentifier,Currency,4_4_7_PeakDayPast,4_4_7_PeakDayPrevious
        2024-06-28,DefaultFund,ICEU_F&O,USD,,880
        """);
    assertEquals("32.00", net(run(disclosure().scenario(OURS).yaml()), "US"));
  }

  /** With the generic rulebook's own multiple of 1, we pay our 40 and 40 more. */
  @Test
  void whatMembersCommitToReplenishIsNoAssessment() {
    write(
        folder.resolve("aggregated.csv"),
        RESOURCES.replace("ICEU_F&O", "Metals").replace("2000,See the rules", "NA,250"));
    ImportOptions options =
        ImportOptions.of("Metals", new BigDecimal(40)).loss(new BigDecimal(9000));
    assertEquals("80.00", net(run(disclosure().scenario(options).yaml()), "US"));
  }

  @Test
  void eachQuarterInNestedFoldersHasItsOwnFigures() {
    Path files = elsewhere.resolve("files");
    write(files.resolve("2024/q1/a.csv"), RESOURCES.replace("06-28", "03-28"));
    write(
        files.resolve("2024/q1/b.csv"), STRESS.replace("06-28", "03-28").replace("880.00", "580"));
    write(files.resolve("2024/q2/a.csv"), RESOURCES);
    // The second quarter's file restates the first.
    write(
        files.resolve("2024/q2/b.csv"),
        STRESS + "2024-03-28,Default_Fund,ICEU_F&O,PeakDayAmountInPast12Months,USD,500,999\n");
    write(files.resolve("2023/a.csv"), RESOURCES.replace("2024-06-28", "2023-12-29"));
    assertEquals(3, RECOURSE.readDisclosure(List.of(files)).dates("ICEU_F&O").size());
    Path out = elsewhere.resolve("out");
    Cli done =
        Cli.run(
                "import",
                files,
                "--fund",
                "ICEU_F&O",
                "--contribution",
                40,
                "--all-quarters",
                "--contribution-on",
                "2024-03-28=20",
                "-o",
                out)
            .expect(0);
    assertContains(done.err(), "2023-12-29 is left out", "4.4.7");
    assertFalse(Files.exists(out.resolve("iceu-f-o-2023-12-29.yaml")));
    // Capital and insurance meet 80. We bear 2% of the other 500, and then 4% of 800.
    assertEquals("10.00", net(run(read(out.resolve("iceu-f-o-2024-03-28.yaml"))), "US"));
    assertEquals("32.00", net(run(read(out.resolve("iceu-f-o-2024-06-28.yaml"))), "US"));
  }
}
