package dev.recourse.internal.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.text.Encodings;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limit;
import dev.recourse.limits.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a CSV file in whatever encoding and with whatever separator it was saved. */
public final class CsvTables {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int SAMPLE = 1 << 15;
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=(.)\"?[,;\t]*(\r\n|\r|\n|\\z)");

  private CsvTables() {}

  /** Also adds the file's bytes to the digest. */
  public static RawTable read(
      Path file,
      String name,
      Limits limits,
      Faults faults,
      List<String> warnings,
      MessageDigest digest)
      throws IOException {
    // Two bytes make the shortest row, and a long file is counted before any of it is held.
    if (Files.size(file) > 2 * limits.get(Limit.ROWS)) {
      limits.check(Limit.ROWS, filledLines(file) - 1, Place.of(name));
    }
    Charset charset;
    try (InputStream in = Files.newInputStream(file)) {
      charset = Encodings.detect(in);
    }
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(
                new DigestInputStream(Files.newInputStream(file), digest), charset))) {
      reader.mark(SAMPLE + 1);
      char[] start = new char[SAMPLE];
      String sample = new String(start, 0, Math.max(0, reader.read(start)));
      reader.reset();
      if (sample.startsWith("\uFEFF")) {
        sample = sample.substring((int) reader.skip(1));
      }
      Matcher declared = DECLARED.matcher(sample);
      boolean isDeclared = declared.lookingAt();
      char separator = isDeclared ? declared.group(1).charAt(0) : separatorOf(sample);
      if (separator == '"' || separator == '#') {
        throw new ScenarioException(
            Place.of(name, 1), "sep= must name a comma, a semicolon or a tab.");
      }
      RawTable.Origin origin =
          separator == ',' ? RawTable.Origin.COMMA_CSV : RawTable.Origin.OTHER_CSV;
      Grid grid = new Grid(new RawTable(Place.of(name), origin, ""), limits, faults, warnings);
      readRows(reader, separator, isDeclared, grid, name);
      return grid.finish().requireHeader();
    }
  }

  private static long filledLines(Path file) throws IOException {
    long lines = 0;
    boolean filled = false;
    byte[] buffer = new byte[SAMPLE];
    try (InputStream in = Files.newInputStream(file)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        for (int at = 0; at < read; at++) {
          if (buffer[at] == '\n' || buffer[at] == '\r') {
            lines += filled ? 1 : 0;
            filled = false;
          } else {
            filled |= buffer[at] >= '0' && buffer[at] != ';';
          }
        }
      }
    }
    return lines + (filled ? 1 : 0);
  }

  private static void readRows(
      Reader reader, char separator, boolean skipFirst, Grid grid, String name) throws IOException {
    BitSet untyped = new BitSet();
    int line = 0;
    try (CsvReader<CsvRecord> rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(reader)) {
      CsvRecord last = null;
      for (CsvRecord row : rows) {
        line = (int) row.getStartingLineNumber();
        last = row;
        if (line > 1 || !skipFirst) {
          grid.add(line, row.getFields(), untyped);
        }
      }
      // The parser lets a quote that is never closed swallow the rest of the file.
      if (last != null
          && last.getField(last.getFieldCount() - 1)
              .matches("(?s).*[\r\n].*" + Pattern.quote(String.valueOf(separator)) + ".*[\r\n]")) {
        throw new ScenarioException(
            Place.of(name, line), "a quote opens in this row and never closes.");
      }
    } catch (CsvParseException broken) {
      throw new ScenarioException(
          Place.of(name, line + 1),
          "this row is not valid CSV. Check that its quotes are in pairs and enclose whole"
              + " values.");
    } catch (UncheckedIOException unreadable) {
      throw new IOException(unreadable.getMessage(), unreadable);
    }
  }

  /** The separator that splits the first header-like line into the most names. */
  private static char separatorOf(String sample) {
    for (String line : sample.lines().limit(100).toList()) {
      char best = 0;
      int most = 1;
      for (char separator : SEPARATORS) {
        List<String> cells =
            Arrays.stream(
                    line.replace("\"", "").split(Pattern.quote(String.valueOf(separator)), -1))
                .map(Words::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (cells.size() > most && Headers.looksLikeHeader(cells)) {
          best = separator;
          most = cells.size();
        }
      }
      if (best != 0) {
        return best;
      }
    }
    return ',';
  }
}
