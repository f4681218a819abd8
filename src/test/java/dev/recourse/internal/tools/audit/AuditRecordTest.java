package dev.recourse.internal.tools.audit;

import static dev.recourse.testing.Fixtures.SMALL;
import static dev.recourse.testing.Fixtures.amendment;
import static dev.recourse.testing.Fixtures.assertContains;
import static dev.recourse.testing.Fixtures.files;
import static dev.recourse.testing.Fixtures.replace;
import static dev.recourse.testing.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.recourse.Rulebook;
import dev.recourse.RunOptions;
import dev.recourse.Scenario;
import dev.recourse.cli.Cli;
import dev.recourse.fault.Place;
import dev.recourse.internal.common.files.ZipArchives;
import dev.recourse.internal.common.text.Hashes;
import dev.recourse.limits.Limits;
import dev.recourse.result.Firing;
import dev.recourse.result.Result;
import dev.recourse.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Audit records: the same bytes everywhere, replayed alone, and honest about what differs. */
@Isolated("changes the default locale and time zone")
class AuditRecordTest {
  @TempDir Path folder;

  private Path record(Object... options) {
    write(folder.resolve("in/fx.csv"), "Currency;Rate;Source\nEUR;1,25;ECB\n");
    Path scenario =
        write(
            folder.resolve("in/s.yaml"),
            SMALL.replace("amount: 160", "amount: 200, currency: EUR, date: 2 Mar 2026")
                + "fx: fx.csv");
    Cli.run(
            Stream.concat(
                    Stream.of(
                        "run",
                        scenario,
                        "--set",
                        "assessment-multiple=0.1",
                        "--record",
                        folder.resolve("r.record")),
                    Stream.of(options))
                .toArray())
        .expect(0);
    return folder.resolve("r.record");
  }

  /** Changes one part, and with {@code rehash} also the index, as a forger would. */
  private static void tamper(Path record, String part, String old, String now, boolean rehash)
      throws IOException {
    Map<String, byte[]> parts =
        ZipArchives.unpack(Files.readAllBytes(record), Place.of("test"), Limits.defaults());
    byte[] changed = replace(new String(parts.get(part), UTF_8), old, now).getBytes(UTF_8);
    if (rehash) {
      parts.put(
          "record.json",
          new String(parts.get("record.json"), UTF_8)
              .replace(Hashes.of(parts.get(part)), Hashes.of(changed))
              .getBytes(UTF_8));
    }
    parts.put(part, changed);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(record))) {
      for (Map.Entry<String, byte[]> each : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(each.getKey()));
        zip.write(each.getValue());
      }
    }
  }

  @Test
  void replaysWithNoneOfTheOriginalFiles() throws IOException {
    Path record = record();
    for (Path file : files(folder.resolve("in"), "")) {
      Files.delete(file);
    }
    assertContains(Cli.run("verify", record).expect(0).out(), "Verified");
  }

  @Test
  void isTheSameInAnyFolderLocaleAndTimeZone() throws IOException {
    byte[] first = Files.readAllBytes(record());
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      folder = folder.resolve("elsewhere");
      assertArrayEquals(first, Files.readAllBytes(record()));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void aChangedPartFailsItsHash() throws IOException {
    Path record = record();
    tamper(record, "scenario.yaml", "amount: 60", "amount: 61", false);
    assertContains(Cli.run("verify", record).expect(1).out(), "scenario.yaml does not match");
  }

  @Test
  void aChangedResultDiffersFromTheReplay() throws IOException {
    Path record = record();
    // 250 - 120 - 10 - 90 leaves 30, of which assessments meet 9.
    tamper(record, "result.json", "\"uncovered\": \"21.00\"", "\"uncovered\": \"0.00\"", true);
    assertContains(
        Cli.run("verify", record).expect(1).out(),
        "recorded, but not replayed: uncovered: 0.00",
        "replayed, but not recorded: uncovered: 21.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "basis": "assumed"         | "basis": "text"          | levels: level Assessments
          "basis": "reading"         | "basis": "text"          | trace #1, basis: reading
          "kind": "parameter"        | "kind": "rule"           | assumptions: kind parameter
          "assumptions": [           | "assumptions": [], "a": [| assumptions: kind rule
          "doubts": [                | "doubts": [], "a": [     | doubts: name shares-of-the-fund
          "unmodelled": [            | "others": [              | replayed, but not recorded: unmodelled
          "status": "partly"         | "status": "modelled"     | unmodelled: clause 43(3)
          "words": "                 | "words": "Not so:        | trace #1, words: Not so
          "assessment-multiple": "0.1" | "assessment-multiple": "1" | parameters, assessment-multiple: 1
          "weight": "60.00"          | "weight": "61.00"        | weight: 61.00
          "amount": "60.00"          | "amount": "61.00"        | remaining: owner BRAVO
          "title": "A plain          | "title": "No plain       | rulebook, title: No plain
          "name": "Small"            | "name": "Large"          | scenario, name: Large
          """)
  void nothingThatAReaderReliesOnCanBeAltered(String old, String now, String difference)
      throws IOException {
    Path record = record();
    tamper(record, "result.json", old, now, true);
    assertContains(Cli.run("verify", record).expect(1).out(), "NOT VERIFIED", difference);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "scenario": "Small" | "scenario": "Large"             | the scenario's name: Large
          "generic/emir"      | "lch/2025"                      | but they are those of generic/emir
          "version": "        | "version": "1.1.0", "was": "    | 1.1.0 could not have run
          """)
  void theIndexCannotRelabelTheRecord(String old, String now, String difference)
      throws IOException {
    Path record = record();
    tamper(record, "record.json", old, now, false);
    assertContains(Cli.run("verify", record).expect(1).out(), difference);
  }

  @Test
  void aRulesWarningCannotBeTakenOut() throws IOException {
    String drl =
        Fixtures.rule("Warn", "Day( step == \"each day\" )", "book.warn( \"Take care\" );");
    Path record = record("--rulebook", amendment(folder.resolve("mine"), "", drl));
    Cli.run("verify", record, "--trust").expect(0);
    tamper(record, "result.json", "\"Take care\"", "\"All is well\"", true);
    assertContains(
        Cli.run("verify", record, "--trust").expect(1).out(), "not recorded: warnings: Take care");
  }

  @Tag("uncached")
  @ParameterizedTest
  @ValueSource(strings = {"ice-clear-credit.record", "ice-clear-credit-1.1.0.record"})
  void anEarlierReleasesRecordCannotLoseItsAssumptions(String name) throws IOException {
    Path record = Files.copy(Path.of("fixtures/records", name), folder.resolve(name));
    Map<String, byte[]> parts =
        ZipArchives.unpack(Files.readAllBytes(record), Place.of("test"), Limits.defaults());
    Matcher all =
        Pattern.compile("(?s)\"assumptions\": \\[.*?\n  ]")
            .matcher(new String(parts.get("result.json"), UTF_8));
    assertTrue(all.find());
    tamper(record, "result.json", all.group(), "\"assumptions\": []", true);
    List<String> differences = Fixtures.RECOURSE.verify(record, List.of()).differences();
    assertFalse(differences.isEmpty());
    differences.forEach(each -> assertContains(each, "replayed, but not recorded: assumptions"));
  }

  @Test
  void aTraceThatStandsOutsideTheResultDoesNotCount() throws IOException {
    Path record = record();
    tamper(record, "result.json", ",\n  \"trace\": [", "},\n  \"trace\": [", true);
    assertContains(Cli.run("verify", record).expect(1).out(), "not recorded: trace");
  }

  @Test
  void everyFormatNamesTheOverrides() throws IOException {
    Path record = record();
    for (String format : List.of("text", "csv")) {
      assertContains(
          Cli.run("verify", record, "--format", format).expect(0).out(),
          "assessment-multiple = 0.1");
    }
    assertEquals(
        "0.1",
        Cli.run("verify", record, "--format", "json")
            .json()
            .at("/parameters/assessment-multiple")
            .asText());
  }

  @Test
  void theEvidenceIsOnePageAndOnlyOfARecordThatVerifies() throws IOException {
    Path record = record();
    String page = Cli.run("verify", record, "--format", "html").expect(0).out();
    // All of this is printed, without the appendix.
    assertContains(
        page.substring(0, page.indexOf("id=\"with-appendix\"")),
        "Verified",
        Hashes.of(Files.readAllBytes(record)),
        "What was checked",
        "its hashes are no signature",
        ">assessment-multiple<",
        "21.00 is uncovered",
        "The rules that fired, in English",
        Fixtures.run(SMALL).trace().get(0).rule().words(),
        "shares-of-the-fund (45(3))",
        "43(3). Calls on survivors");
    tamper(record, "result.json", "\"assumed\"", "\"text\"", true);
    String refused = Cli.run("verify", record, "--format", "html").expect(1).out();
    assertContains(refused, "NOT VERIFIED", "basis: assumed");
    assertFalse(refused.contains("21.00 is uncovered"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", SMALL})
  void aFileThatIsNoRecordIsNotCalledDamaged(String text) {
    String refusal = Cli.run("verify", write(folder.resolve("a.yaml"), text)).expect(2).err();
    assertContains(refusal, "this is no audit record");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unpacked-bytes=5000", "document-bytes=1000", "document-values=200"})
  void noRecordIsWrittenThatTheSameLimitsWouldRefuse(String limit) {
    // The scenario is small, but its record holds the 50 rows inline.
    write(folder.resolve("r.csv"), "owner,kind,amount\n" + "ALPHA,margin,1\n".repeat(50));
    Path scenario =
        write(
            folder.resolve("s.yaml"),
            "{rulebook: generic/emir, currency: USD, resources: r.csv, losses: [{member: ALPHA,"
                + " amount: 1}]}");
    Path record = folder.resolve("large.record");
    Cli refused = Cli.run("run", scenario, "--record", record, "--limit", limit).expect(2);
    assertContains(refused.err(), "no record is written", "--limit " + limit.split("=", -1)[0]);
    assertFalse(Files.exists(record));
  }

  @Test
  void changedRulesCannotPassForBundledOnes() throws IOException {
    Path record = record();
    tamper(record, "rules/1/waterfall.drl", "\"capital\",", "", true);
    assertContains(Cli.run("verify", record).expect(1).out(), "The rules do not match");
  }

  @Test
  void oneRunGivesBothResultAndRecord() {
    Scenario scenario = Fixtures.RECOURSE.parse(SMALL);
    Rulebook rulebook = Fixtures.RECOURSE.rulebookOf(scenario);
    List<Firing> fired = new ArrayList<>();
    List<byte[]> records = new ArrayList<>();
    Result result =
        rulebook.run(scenario, RunOptions.defaults().onFiring(fired::add).onRecord(records::add));
    assertEquals(result.trace(), fired);
    assertArrayEquals(new byte[][] {rulebook.auditRecord(scenario)}, records.toArray());
  }

  @Test
  void aWarningAboutTheRulebookPutsNoPathInTheRecord() throws IOException {
    String yaml = "removes: {rules: [Recovery repays capital]}";
    String drl = Fixtures.rule("Kept", "Recovery( step == \"repay capital\" )", "");
    assertArrayEquals(
        Files.readAllBytes(record("--rulebook", amendment(folder.resolve("a/mine"), yaml, drl))),
        Files.readAllBytes(record("--rulebook", amendment(folder.resolve("b/mine"), yaml, drl))));
  }

  @Test
  void unknownRulesRunOnlyIfNamedOrTrusted() {
    Path rules = amendment(folder.resolve("mine"), "title: Mine", "");
    Path record = record("--rulebook", rules);
    assertContains(Cli.run("verify", record).expect(2).err(), "--rulebook", "--trust");
    Cli.run("verify", record, "--rulebook", rules).expect(0);
    Cli.run("verify", record, "--trust").expect(0);
  }
}
