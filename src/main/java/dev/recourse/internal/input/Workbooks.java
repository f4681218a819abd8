package dev.recourse.internal.input;

import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads every sheet of an xlsx workbook as a table. */
final class Workbooks {
  /** Excel keeps 15 digits; any beyond them are the noise of binary fractions. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);

  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|[_*].");
  private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17, 22);

  private Workbooks() {}

  /** The sheets that {@code wanted} accepts, by name. */
  static Map<String, RawTable> read(
      byte[] bytes,
      String name,
      Predicate<String> wanted,
      Limits limits,
      Faults faults,
      List<String> warnings) {
    Archives.measure(bytes, Place.of(name), limits);
    Map<String, RawTable> tables = new LinkedHashMap<>();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      for (Sheet sheet : workbook.getSheets().toList()) {
        RawTable table =
            new RawTable(
                Place.of(name + "#" + sheet.getName()), RawTable.Origin.SHEET, sheet.getName());
        if (wanted.test(sheet.getName())) {
          table = new RawTable(Place.of(name), RawTable.Origin.SHEET, sheet.getName());
          readSheet(sheet, table, new Grid(table, limits, faults, warnings), faults);
        }
        tables.put(sheet.getName(), table);
      }
    } catch (ScenarioException refused) {
      throw refused;
    } catch (IOException | RuntimeException damaged) {
      throw new ScenarioException(
          Place.of(name),
          "this is not a readable xlsx workbook. Open it in a spreadsheet and save it as .xlsx,"
              + " without a password.");
    }
    return tables;
  }

  private static void readSheet(Sheet sheet, RawTable table, Grid grid, Faults faults)
      throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      rows.forEach(
          row -> {
            List<String> cells = new ArrayList<>();
            BitSet typed = new BitSet();
            for (int i = 0; i < row.getCellCount(); i++) {
              Cell cell = row.getCell(i);
              if (cell != null && isUnusable(cell)) {
                faults.add(
                    table.cell(row.getRowNum(), i),
                    cell.getType() == CellType.ERROR
                        ? "the cell holds the error "
                            + Words.quote(String.valueOf(cell.getRawValue()))
                            + ". Mend its formula."
                        : "the cell's formula has no saved value. Open the workbook in a"
                            + " spreadsheet and save it.");
              }
              typed.set(i, cell != null && cell.getValue() instanceof BigDecimal);
              cells.add(cell == null ? "" : text(cell));
            }
            grid.add(row.getRowNum(), cells, typed);
          });
    }
    grid.finish();
  }

  private static boolean isUnusable(Cell cell) {
    return cell.getType() == CellType.ERROR
        || (cell.getFormula() != null && cell.getValue() == null);
  }

  private static String text(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue() == null ? "" : cell.getValue().toString();
    }
    if (Math.abs(number.scale()) > 400) {
      return number.toString();
    }
    if (isDate(cell)) {
      return cell.asDate().toLocalDate().toString();
    }
    // A whole number with no fraction carries no binary noise, so it keeps its every digit.
    BigDecimal plain = number.stripTrailingZeros();
    return (plain.scale() <= 0 ? plain : plain.round(EXCEL_DIGITS).stripTrailingZeros())
        .toPlainString();
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return (cell.getDataFormatId() != null && BUILT_IN_DATES.contains(cell.getDataFormatId()))
        || (format != null
            && FORMAT_LITERALS.matcher(format).replaceAll("").matches("(?is).*[dy].*"));
  }
}
