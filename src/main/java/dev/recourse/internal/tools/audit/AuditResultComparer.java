package dev.recourse.internal.tools.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.common.yaml.YamlFields;
import dev.recourse.internal.output.json.Json;
import dev.recourse.internal.output.json.JsonViews;
import dev.recourse.result.Result;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Compares every field of a recorded result with its replay. The few that cannot come out the same
 * are set aside here by name, so a field that a later release adds is compared unless it is named.
 */
final class AuditResultComparer {
  private static final Set<String> RELEASES_WITHOUT_ENGLISH = Set.of("1.0.0", "1.1.0");

  private static final Pattern TRACE =
      Pattern.compile(",(\n  )?\"trace\": ?\\[\\s*\\{\\s*\"firing\"");

  private final Result replayed;
  private final List<String> differences;
  private final List<String> notChecked = new ArrayList<>();
  private final boolean isEarly;

  AuditResultComparer(byte[] stored, YamlFields index, ReplayedRun replay, Place place) {
    replayed = replay.result();
    String version = index.text("version");
    isEarly = RELEASES_WITHOUT_ENGLISH.contains(version) && !replay.hasRegister();
    byte[] written =
        isEarly
            ? Json.bytes(JsonViews.repeatingLosses(replayed), false)
            : AuditRecordWriter.json(replayed);
    int sameTrace = isEarly ? 0 : lengthOfSameTrace(stored, written);
    Map<String, Object> recorded = parse(withEmptyTrace(stored, sameTrace), place);
    Map<String, Object> expected = parse(withEmptyTrace(written, sameTrace), place);
    JsonDifferences found = new JsonDifferences();
    found.compare("the scenario's name", index.text("scenario"), replayed.scenario().id());
    if (RELEASES_WITHOUT_ENGLISH.contains(version) && !isEarly) {
      found.lines.add("Recourse " + version + " could not have run the record's rules.");
    }

    // The replay reads the record's copy of the scenario, not the original files.
    String original = index.text("scenario_sha256");
    expected.put("scenario", Json.object("name", replayed.scenario().id(), "sha256", original));
    notChecked.add("Who made the record, or when: its hashes are no signature.");
    notChecked.add(
        "That its copy of the scenario is true to the original files, whose SHA-256 it gives as "
            + original
            + ".");
    List<Object> warnings = new ArrayList<>(items(recorded.get("warnings")));
    warnings.stream()
        .filter(warning -> !replayed.warnings().contains(String.valueOf(warning)))
        .forEach(
            warning ->
                notChecked.add("A recorded warning that the replay did not give: " + warning));
    warnings.retainAll(replay.ruleWarnings());
    recorded.put("warnings", warnings.stream().map(String::valueOf).distinct().sorted().toList());
    expected.put("warnings", replay.ruleWarnings().stream().sorted().toList());

    if (!replay.hasRegister()) {
      notChecked.add(
          "Whether any doubt or unmodelled clause bears on it: its rules keep no list of them.");
    }
    if (isEarly) {
      expectLess(version, recorded, expected, replay, place);
    }
    found.compareFields(recorded, expected, !isEarly);
    differences = found.lines;
  }

  /**
   * The trace is the last field, and most of a result. If both end in the same one, byte for byte,
   * this is its length with the comma before it, and it need not be parsed. Otherwise it is 0.
   */
  private static int lengthOfSameTrace(byte[] stored, byte[] written) {
    Matcher trace = TRACE.matcher(new String(written, ISO_8859_1));
    int length = trace.find() ? written.length - trace.start() : 0;
    boolean same =
        length <= stored.length
            && Arrays.equals(
                stored,
                stored.length - length,
                stored.length,
                written,
                written.length - length,
                written.length);
    return same ? length : 0;
  }

  /** The field stays, so that a result which is closed before its trace is seen to lack one. */
  private static byte[] withEmptyTrace(byte[] json, int traceLength) {
    if (traceLength == 0) {
      return json;
    }
    byte[] end = ",\"trace\":[]}".getBytes(ISO_8859_1);
    int kept = json.length - traceLength;
    return ByteBuffer.allocate(kept + end.length).put(json, 0, kept).put(end).array();
  }

  /** Takes out of the replay what an earlier release did not write. */
  private void expectLess(
      String version,
      Map<String, Object> recorded,
      Map<String, Object> expected,
      ReplayedRun replay,
      Place place) {
    dropIfAbsent("trace", "words", recorded, expected);
    notChecked.add(
        "The rules' English, and any assumption that only a report rests on. Recourse %s recorded neither."
            .formatted(version));
    if (!items(recorded.get("assumptions")).equals(expected.get("assumptions"))) {
      expected.putAll(parse(Json.bytes(Map.of("assumptions", replay.behindMoney()), false), place));
    }
    if (version.equals("1.0.0")) {
      dropIfAbsent("levels", "given_back", recorded, expected);
      // That release did not say that a recovery is after its costs.
      List.of(recorded, expected)
          .forEach(result -> rows(result, "trace").forEach(AuditResultComparer::dropCosts));
    }
  }

  private static void dropCosts(Map<String, Object> firing) {
    firing.computeIfPresent(
        "subject", (name, text) -> text.toString().replaceFirst(" \\(after costs of [^)]*\\)", ""));
  }

  private static void dropIfAbsent(
      String table, String field, Map<String, Object> recorded, Map<String, Object> expected) {
    if (rows(recorded, table).stream().noneMatch(row -> row.containsKey(field))) {
      rows(expected, table).forEach(row -> row.remove(field));
    }
  }

  private static List<?> items(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are texts.
  private static List<Map<String, Object>> rows(Map<String, Object> result, String table) {
    return items(result.get(table)).stream()
        .filter(Map.class::isInstance)
        .map(row -> (Map<String, Object>) row)
        .toList();
  }

  private static Map<String, Object> parse(byte[] json, Place place) {
    try {
      Map<String, Object> fields = JSON.std.without(JSON.Feature.USE_DEFERRED_MAPS).mapFrom(json);
      if (fields != null) {
        return fields;
      }
    } catch (IOException broken) {
      // Refused below.
    }
    throw new ScenarioException(
        place, "the recorded result is not valid JSON. Fetch the record again.");
  }

  Result replayed() {
    return replayed;
  }

  List<String> differences() {
    return differences;
  }

  List<String> checked() {
    return List.of(
        "Its entries, totals, levels, balances and reports against a replay of its scenario.",
        "Its overrides, its assumptions and its rules' warnings, against the same replay.",
        "Each firing's rule, clause, basis, figures and arithmetic"
            + (isEarly ? "." : " and its English; the doubts; and the unmodelled clauses."));
  }

  List<String> notChecked() {
    return notChecked;
  }
}
