package dev.recourse.internal.scenario.read;

import dev.recourse.fault.Place;
import dev.recourse.internal.common.text.Messages;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A column's cells as they were written, one {@code long} each, so that millions of rows fit.
 *
 * <p>A short plain decimal is packed into its cell; any other text is an index into a dictionary. A
 * cell is <i>typed</i> if its source says that it is a number, so that its point is a decimal point
 * whatever the rest of the column does.
 */
public final class RawColumn implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PACKED = 1;
  private static final int TYPED = 2;
  private static final int SCALE_SHIFT = 2;
  private static final int VALUE_SHIFT = 6;
  private static final int MOST_SCALE = 15;
  private static final int MOST_DIGITS = 17;
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;

  private final String header;
  private final Place place;
  private final List<String> dictionary = new ArrayList<>(List.of(""));
  private final Map<String, Integer> codes = new HashMap<>(Map.of("", 0));
  // Pages, so that growing never copies the cells or holds them twice.
  private long[][] pages = new long[0][];
  private final List<CellFormat> formats = new ArrayList<>();

  private String lastText = "";
  private long lastCell;

  RawColumn(String header, Place place) {
    this.header = header;
    this.place = place;
  }

  public String header() {
    return header;
  }

  /** Where the header stands. */
  public Place place() {
    return place;
  }

  void set(int row, String text, CellFormat format) {
    set(row, text, format.has(CellFormat.Mark.NUMBER));
    if (!format.marks().isEmpty()) {
      formats.addAll(Collections.nCopies(row - formats.size(), CellFormat.PLAIN));
      formats.add(format);
    }
  }

  /** Copies a cell with its format. Rows must be copied in ascending order. */
  void copy(int row, RawColumn source, int sourceRow) {
    copy(row, source, sourceRow, source.textAt(sourceRow));
  }

  /** The same, with other text in the cell. */
  void copy(int row, RawColumn source, int sourceRow, String text) {
    set(row, text, source.format(sourceRow));
    if (isTyped(source.cell(sourceRow))) {
      set(row, text, true);
    }
  }

  public CellFormat format(int row) {
    return row < formats.size() ? formats.get(row) : CellFormat.PLAIN;
  }

  /** The rows whose format passes the test, which must be false for {@link CellFormat#PLAIN}. */
  public int[] rowsWithFormat(Predicate<CellFormat> test) {
    return IntStream.range(0, formats.size()).filter(row -> test.test(formats.get(row))).toArray();
  }

  public String textAt(int row) {
    return text(cell(row));
  }

  void set(int row, String text, boolean typed) {
    // A table's labels mostly repeat those of the row above.
    long cell = text.equals(lastText) ? lastCell : pack(text);
    if (cell == 0) {
      Integer code = codes.get(text);
      if (code == null) {
        code = dictionary.size();
        codes.put(text, code);
        dictionary.add(text);
      }
      cell = (long) code << VALUE_SHIFT;
    }
    lastText = text;
    lastCell = cell;
    int page = row >>> PAGE_BITS;
    if (page >= pages.length) {
      pages = Arrays.copyOf(pages, page + 1);
    }
    int at = row & (PAGE - 1);
    if (pages[page] == null) {
      pages[page] = new long[page == 0 ? Math.max(16, at + 1) : PAGE];
    } else if (at >= pages[page].length) {
      pages[page] = Arrays.copyOf(pages[page], Math.min(PAGE, at * 2));
    }
    pages[page][at] = typed && cell != 0 ? cell | TYPED : cell;
  }

  /** Equal cells have equal codes, and an empty one has 0. */
  public long cell(int row) {
    int page = row >>> PAGE_BITS;
    int at = row & (PAGE - 1);
    return page < pages.length && pages[page] != null && at < pages[page].length
        ? pages[page][at]
        : 0;
  }

  public String text(long cell) {
    return isDecimal(cell)
        ? BigDecimal.valueOf(value(cell), scale(cell)).toPlainString()
        : dictionary.get((int) value(cell));
  }

  /** The dictionary: each different text that is not a packed decimal, the empty one first. */
  public List<String> texts() {
    return Collections.unmodifiableList(dictionary);
  }

  /**
   * A warning about this column, such as {@code bids.csv:1 (cell C1): the column "x" is hidden}.
   */
  public String warning(String what) {
    return place + ": the column " + Messages.quote(header) + " " + what;
  }

  public static boolean isDecimal(long cell) {
    return (cell & PACKED) != 0;
  }

  public static boolean isTyped(long cell) {
    return (cell & TYPED) != 0;
  }

  /** A packed decimal's digits without its point, or another text's place in the dictionary. */
  public static long value(long cell) {
    return cell >> VALUE_SHIFT;
  }

  public static int scale(long cell) {
    return (int) (cell >> SCALE_SHIFT) & MOST_SCALE;
  }

  /** Packs only what would be written back the same, so {@code 007} stays text. */
  private static long pack(String text) {
    int length = text.length();
    int start = text.startsWith("-") ? 1 : 0;
    int point = -1;
    long value = 0;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        value = value * 10 + (c - '0');
      } else if (c == '.' && point < 0 && i > start && i < length - 1) {
        point = i;
      } else {
        return 0;
      }
    }
    int whole = (point < 0 ? length : point) - start;
    int scale = point < 0 ? 0 : length - point - 1;
    if (whole == 0
        || whole + scale > MOST_DIGITS
        || scale > MOST_SCALE
        || (whole > 1 && text.charAt(start) == '0')
        || (start == 1 && value == 0)) {
      return 0;
    }
    return ((start == 1 ? -value : value) << VALUE_SHIFT) | ((long) scale << SCALE_SHIFT) | PACKED;
  }
}
