package dev.recourse;

import static dev.recourse.Fixtures.RECOURSE;
import static dev.recourse.Fixtures.amendment;
import static dev.recourse.Fixtures.assertContains;
import static dev.recourse.Fixtures.net;
import static dev.recourse.Fixtures.read;
import static dev.recourse.Fixtures.replace;
import static dev.recourse.Fixtures.run;
import static dev.recourse.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.recourse.cli.Cli;
import dev.recourse.result.ImportedScenario;
import dev.recourse.result.PublishedFund;
import dev.recourse.result.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public disclosures, with invented figures in the houses' layouts. */
class ImportTest {
  private static final String RESOURCES =
      """
      ReportDate,ReportLevel,ReportLevelIdentifier,Currency,4_1_1,4_1_4,4_1_5,4_1_8,4_1_9,4_1_10,18_4_2,,
      2024-06-28,Default Fund,ICEU_CDS,EUR,5,100,101,100,"See
      Part 9",0,NA
      2024-06-28,DefaultFund,ICEU_F&O,USD,50.00,1000.00,1010,2000,See the rules,30,32.64%
      """;
  private static final String STRESS =
      """
      ReportDate,ReportLevel,ReportLevelIdentifier,Description,Currency,4_4_3,4_4_7
      2024-06-28,Default_Fund,ICEU_F&O,MeanAverageOverPrevious12Months,USD,300,400
      2024-06-28,Default_Fund,ICEU_F&O,PeakDayAmountInPast12Months,USD,500,880.00
      """;
  private static final String MARGIN =
      """
      ReportDate,ReportLevel,ReportLevelIdentifier,Description,Currency,6.1.1*
      2024-06-28,Default Fund,ICEU_F&O,House_Net,USD,7000
      2024-06-28,Default Fund,ICEU_F&O,Client_Gross,USD,2000
      2024-06-28,Default Fund,ICEU_F&O,Total,USD,9001
      """;
  private static final ImportOptions OURS = ImportOptions.of("ICEU_F&O", new BigDecimal(40));

  @TempDir Path folder;
  @TempDir Path elsewhere;

  @BeforeEach
  void publish() {
    publish("", "");
  }

  private Disclosure publish(String old, String now) {
    assertContains(RESOURCES + STRESS + MARGIN, old);
    write(folder.resolve("aggregated.csv"), RESOURCES.replace(old, now));
    write(folder.resolve("4_4a.csv"), STRESS.replace(old, now));
    write(folder.resolve("6_1.csv"), MARGIN.replace(old, now));
    return disclosure();
  }

  private Disclosure disclosure() {
    return RECOURSE.readDisclosure(List.of(folder));
  }

  private static PublishedFund last(Disclosure disclosure) {
    return disclosure.funds().get(disclosure.funds().size() - 1);
  }

  private static String figure(PublishedFund fund, String reference) {
    return fund.figures().get(reference).value().toPlainString();
  }

  @Test
  void theListGivesEachFundsFiguresAndNamesThoseLeftOut() throws IOException {
    Cli listed = Cli.run("import", folder, "--format", "json").expect(0);
    JsonNode fund = listed.json().get("funds").get(1);
    assertEquals(
        List.of("ICEU_F&O", "2024-06-28", "USD"),
        List.of(
            fund.get("name").asText(), fund.get("date").asText(), fund.get("currency").asText()));
    assertEquals(
        "{'4.1.1':'50.00','4.1.4':'1000.00','4.1.5':'1010.00','4.1.8':'2000.00','4.1.10':'30.00',"
            + "'4.4.3':'500.00','4.4.7':'880.00','6.1.1':'9001.00','18.4.2':'32.64'}",
        fund.get("figures").toString().replace('"', '\''));
    assertContains(fund.get("missing").get("4.1.9").asText(), "cell I3 holds \"See the rules\"");
    assertContains(listed.err(), "ICEU_CDS has no figure for", "4.4.7");
    assertContains(
        Cli.run("import", folder).expect(0).out(),
        "ICEU_F&O, 2024-06-28, in USD",
        "Left out: 4.1.9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          880.00 | -880 | 4.4.7 | 880.00
          880.00 | (880) | 4.4.7 | 880.00
          880.00 | 879.9999999999999 | 4.4.7 | 880.00
          880.00 | 880.125 | 4.4.7 |
          880.00 | 1880.125 | 4.4.7 | 1880.12
          PeakDayAmountInPast12Months | Peak day amount in previous 9 months | 4.4.7 | 880.00
          PeakDayAmountInPast12Months | Median | 4.4.7 |
          MeanAverageOverPrevious12Months | Peak | 4.4.7 |
          Months,USD | Months,EUR | 4.4.7 |
          28,Default_Fund,ICEU_F&O | 30,Clearing Service,iceu f&o | 4.4.7 | 880.00
          06-28,Default_Fund | 03-28,Default_Fund | 4.4.7 |
          1000.00 | "$1,000.00" | 4.1.4 | 1000.00
          1000.00 | "1.000,00" | 4.1.4 | 1000.00
          1000.00 | 1.0E+03 | 4.1.4 | 1000.00
          1000.00 | "1,000" | 4.1.4 |
          1000.00 | - | 4.1.4 |
          1000.00 | -1000 | 4.1.4 |
          1000.00 | about 1000 | 4.1.4 |
          USD | USD millions | 4.1.4 | 1000000000.00
          4_1_4 | 4.1.4 (thousands) | 4.1.4 | 1000000.00
          32.64% | 15.2 | 18.4.2 | 15.20
          32.64% | 0.1881 | 18.4.2 | 18.81
          32.64% | "32,64 %" | 18.4.2 | 32.64
          32.64% | 3264 | 18.4.2 |
          Total,USD,9001 | Client_Net,USD,5 | 6.1.1 | 9005.00
          Total,USD,9001 | Client_Net,USD, | 6.1.1 |
          """)
  void aFigureIsReadAsMeantOrLeftOutAndNamed(
      String old, String now, String reference, String expected) {
    PublishedFund fund = last(publish(old, now));
    if (expected == null) {
      assertNull(fund.figures().get(reference));
      assertFalse(fund.missing().get(reference).isEmpty());
    } else {
      assertEquals(expected, figure(fund, reference));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "28/06/2024, 2024-06-28",
    "6/28/2024, 2024-06-28",
    "28-Jun-24, 2024-06-28",
    "20240628, 2024-06-28",
    "Q2 2024, 2024-06-30",
    "2024Q2, 2024-06-30"
  })
  void aDateMayBeWrittenInAnyClearWay(String written, LocalDate date) {
    assertEquals(date, last(publish("2024-06-28", written)).date());
  }

  @Test
  void semicolonsOtherEncodingsNotesAndZipFilesChangeNothing() throws IOException {
    Path zip = elsewhere.resolve("all.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("q2/a.csv"));
      out.write(
          RESOURCES
              .replace(',', ';')
              .replace('.', ',')
              .replace("rules", "house’s rules")
              .getBytes(Charset.forName("windows-1252")));
      out.putNextEntry(new ZipEntry("q2/notes.csv"));
      out.write("Principle,Statement\n4.1,A note\n".getBytes(UTF_8));
    }
    Disclosure zipped = RECOURSE.readDisclosure(List.of(zip));
    assertEquals("1000.00", figure(last(zipped), "4.1.4"));
    assertEquals(List.of(), zipped.warnings());
    assertEquals(
        2,
        RECOURSE.readDisclosure(List.of(zip, folder)).funds().stream()
            .filter(fund -> fund.name().equals("ICEU_F&O") || fund.name().equals("ICEU_CDS"))
            .count());
  }

  /** Of 880, capital meets 50 and insurance 30; we hold 4% of the fund that meets the other 800. */
  @Test
  void theScenarioCitesItsCellsAndEveryCommandTakesIt() {
    Path mine = elsewhere.resolve("mine.yaml");
    Cli imported =
        Cli.run("import", folder, "--fund", "iceu f&o", "--contribution", 40, "-o", mine).expect(0);
    assertContains(imported.err(), "4.1.2 (own capital, alongside the fund) is missing");
    assertFalse(imported.err().contains("disagree"), imported.err());
    assertContains(
        read(mine),
        "rulebook: ice-clear-europe/2023",
        "4.1.1, aggregated.csv, cell E3",
        "4.1.4, aggregated.csv, cell F3",
        "4.4.7, 4_4a.csv, cell G3");
    Result result = run(mine);
    assertEquals("32.00 768.00", net(result, "US") + " " + net(result, "OTHER MEMBERS"));
    assertContains(Cli.run("why", mine, "US").expect(0).out(), "32.00");
    assertContains(Cli.run("threshold", mine).expect(0).out(), "3,080.01");
    // In 2019 insurance stands behind the fund, which then meets 830.
    assertContains(
        Cli.run("diff", "ice-clear-europe/2019", "ice-clear-europe/2023", mine).expect(1).out(),
        "33.20");
  }

  @ParameterizedTest
  @CsvSource({"2018-06-29, 2019, true", "2019-12-31, 2019, false", "2022-03-31, 2020, false"})
  void theEditionIsThatOfTheDateOrElseTheFirst(String date, String edition, boolean older) {
    ImportedScenario scenario = publish("2024-06-28", date).scenario(OURS);
    assertContains(scenario.yaml(), "rulebook: ice-clear-europe/" + edition);
    assertEquals(older, scenario.warnings().toString().contains("older than the edition"));
  }

  @Test
  void publishedAssessmentsThatDisagreeAreNamedAndTheRulebookStands() {
    ImportedScenario scenario =
        publish("1010,2000", "1010,1500").scenario(OURS.loss(new BigDecimal(9000)));
    assertContains(scenario.warnings().toString(), "1.5 times the fund", "multiple of 2");
    assertEquals("120.00", net(run(scenario.yaml()), "US"));
  }

  @Test
  void anyOtherHouseGetsTheGenericRulebookWithItsOwnMultiple() {
    write(
        folder.resolve("aggregated.csv"),
        RESOURCES.replace("ICEU_F&O", "\"Power: #1\"").replace("1010,2000", "1010,750"));
    ImportedScenario scenario =
        disclosure()
            .scenario(ImportOptions.of("power 1", new BigDecimal(40)).loss(new BigDecimal(9000)));
    assertContains(
        scenario.warnings().toString(),
        "generic/emir is not this clearing house's own rulebook",
        "4.1.10 (other committed resources) of USD 30.00 is left out");
    assertEquals("70.00", net(run(scenario.yaml()), "US"));
  }

  @Test
  void aRulebookDeclaresTheNamesThatAreItsOwn() {
    Path rules =
        amendment(elsewhere, "format: 2\ndisclosures: {funds: {main: {names: [ICEU_F&O]}}}\n", "");
    ImportedScenario scenario = disclosure().scenario(OURS.rulebook(rules.toString()));
    assertFalse(scenario.warnings().toString().contains("own rulebook"));
    assertEquals("33.20", net(run(write(folder.resolve("s.yaml"), scenario.yaml())), "US"));
  }

  private Path workbook(String house, int year, String name) {
    String when = "=date " + year + "-09-30|";
    return write(
        elsewhere.resolve(house + year + ".xlsx"),
        new Sheets()
            .sheet("Guide", "Disclosure Reference|Unit", "4.1.1|Currency")
            .sheet(
                "Data",
                "ReportDate|ReportLevel|ReportLevelIdentifier|Currency|4.1.1|4.1.4|4.1.8|18.4.2",
                when + "CCP|" + house,
                when + "Default Fund|" + name + "|GBP|10|1000.0000000000001|1000|0.4949 as 0.00%",
                when + "Clearing Service|Listed|GBP|||5")
            .sheet(
                "4_4a",
                "ReportDate|ReportLevel|ReportLevelIdentifier|Description|Currency|4.4.7",
                when + "Default Fund|Interest Rates|PeakDayAmountInPast12Months|GBP|-510")
            .bytes());
  }

  @ParameterizedTest
  @CsvSource({"LCH.Clearnet.LTD, lch/2025", "LCH_Ltd, lch/2025", "LCH SA, generic/emir"})
  void aWorkbooksFundIsKnownByItsHouseAndItsName(String house, String rulebook) {
    Disclosure disclosure =
        RECOURSE.readDisclosure(List.of(workbook(house, 2016, "OTC Interest Rates")));
    assertEquals(
        List.of(rulebook), disclosure.funds().stream().map(PublishedFund::rulebook).toList());
    assertEquals("49.49", figure(last(disclosure), "18.4.2"));
    String yaml = disclosure.scenario(ImportOptions.of("", new BigDecimal(100))).yaml();
    assertContains(yaml, ".xlsx, 4_4a!F2");
    assertEquals("50.00", net(run(yaml), "US"));
  }

  @Test
  void ofSeveralQuartersTheLastIsTakenWhateverItsName() {
    List<Path> files =
        List.of(
            workbook("LCH Ltd", 2018, "Interest_Rates"),
            workbook("LCH Ltd", 2016, "OTC Interest Rates"));
    Disclosure both = RECOURSE.readDisclosure(files);
    ImportOptions options = ImportOptions.of("OTC Interest Rates", BigDecimal.TEN);
    assertContains(both.scenario(options).yaml(), "disclosure of 2018-09-30", "The last is used");
    assertContains(
        both.scenario(options.date(LocalDate.of(2016, 9, 30))).yaml(), "LCH Ltd2016.xlsx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --fund ICEU_FX --contribution 40 | unknown fund "ICEU_FX". The files have: ICEU_CDS, ICEU_F&O.
          --contribution 40 | name one of the funds
          --fund ICEU_F&O | Add --contribution
          --fund ICEU_F&O --contribution 1,000.01 | more than the whole fund, USD 1,000.00
          --fund ICEU_F&O --contribution 0 | above zero
          --fund ICEU_F&O --contribution 1.0051 | at most 2 decimals
          --fund ICEU_F&O --contribution 40m | write the amount in full
          --fund ICEU_F&O --contribution 4 --date 2024-03-28 | have this fund on: 2024-06-28
          --fund ICEU_F&O --contribution 4 --rulebook lch/2025 | no fund that is published as
          --fund ICEU_F&O --contribution 4 --format json | written in YAML
          --fund ICEU_CDS --contribution 4 | 4.4.7 (peak stress loss beyond margin, two members) is missing
          README.md --fund ICEU_F&O --contribution 4 | README.md: this is no public quantitative disclosure
          nowhere.csv --fund ICEU_F&O --contribution 4 | no such file
          """)
  void whatCannotBeImportedIsRefusedWithNoOutput(String arguments, String message) {
    Path mine = elsewhere.resolve("mine.yaml");
    List<Object> all = new ArrayList<>(List.of("import", "-o", mine, folder));
    all.addAll(List.of(arguments.split(" ", -1)));
    Cli refused = Cli.run(all.toArray()).expect(2);
    assertContains(refused.err(), message);
    assertEquals("", refused.out());
    assertFalse(Files.exists(mine));
  }

  @Test
  void aTableOfSomethingElseIsNoDisclosureAndAnInputIsNeverOverwritten() {
    Path other = write(elsewhere.resolve("a.csv"), "date,currency,amount\n30.06.24,EUR,4.10\n");
    assertContains(Cli.run("import", other).expect(2).err(), "no public quantitative disclosure");
    Path input = folder.resolve("6_1.csv");
    Cli.run("import", folder, "--format", "json", "-o", input).expect(2);
    assertEquals(MARGIN, read(input));
  }

  @Test
  void twoVersionsOfOneQuarterAreRefused() {
    write(folder.resolve("revised.csv"), replace(RESOURCES, "1000.00", "1100.00"));
    assertContains(
        Cli.run("import", folder, "--fund", "ICEU_F&O", "--contribution", 4).expect(2).err(),
        "is given 2 times for 2024-06-28");
  }
}
