package dev.recourse.internal.book;

import static java.util.stream.Collectors.joining;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.fault.RulebookException;
import dev.recourse.internal.exact.Fraction;
import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.input.Headers;
import dev.recourse.internal.input.Numbers;
import dev.recourse.internal.input.RawColumn;
import dev.recourse.internal.input.RawTable;
import dev.recourse.internal.manifest.ColumnSpec;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.manifest.TableSpec;
import dev.recourse.internal.manifest.ValueType;
import dev.recourse.internal.text.Words;
import dev.recourse.limits.Limit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives one raw table its types, and notes each cell that does not fit them. */
final class TableBinder {
  private static final Pattern TOTALS = Pattern.compile("(?i)((grand |sub-? ?)?totals?|sum):?");
  private static final long[] POWERS =
      LongStream.iterate(1, power -> power * 10).limit(19).toArray();

  private final Binding binding;
  private final TableSpec spec;
  private final RawTable raw;
  private final Map<String, RawColumn> given = new HashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final BitSet totals = new BitSet();
  private final int plainDigits;

  TableBinder(Binding binding, TableSpec spec, RawTable raw) {
    this.binding = binding;
    this.spec = spec;
    this.raw = raw;
    this.plainDigits = (int) Math.min(17, binding.limits.get(Limit.DIGITS));
  }

  Data bind() {
    raw.columns().forEach(this::match);
    findTotals();
    Map<String, Column> inOrder = new LinkedHashMap<>();
    // Money comes last, because each row's currency decides how it is read.
    spec.columns().values().stream()
        .sorted(Comparator.comparing(column -> column.type() == ValueType.MONEY))
        .forEach(column -> columns.put(column.name(), column(column)));
    spec.columns().keySet().forEach(name -> inOrder.put(name, columns.get(name)));
    return new Data(spec.name(), raw.rows(), inOrder, this::place);
  }

  private Place place(int row, @Nullable String column) {
    RawColumn found = given.get(column);
    return found == null ? raw.place(row) : raw.place(row, found);
  }

  private void match(RawColumn column) {
    String name = Headers.normal(column.header());
    Set<String> known = spec.columns().keySet();
    if (known.contains(name)) {
      if (given.put(name, column) != null) {
        binding.faults.add(
            column.place(), "the column " + Words.quote(name) + " is given twice. Keep one.");
      }
    } else if (raw.origin() == RawTable.Origin.INLINE) {
      binding.faults.add(
          column.place(),
          "in " + spec.name() + ", " + Words.unknown("key", column.header(), known));
    } else if (!name.isEmpty()) {
      List<String> absent = new ArrayList<>(known);
      raw.columns().forEach(other -> absent.remove(Headers.normal(other.header())));
      if (Words.nearest(name, absent) != null) {
        binding.faults.add(
            column.place(),
            "in " + spec.name() + ", " + Words.unknown("column", column.header(), absent));
      } else {
        binding.warnings.add(
            column.place()
                + ": the column "
                + Words.quote(column.header())
                + " is not one of "
                + spec.name()
                + " and is left out.");
      }
    }
  }

  private void findTotals() {
    if (raw.origin() == RawTable.Origin.INLINE || spec.name().equals("members")) {
      return;
    }
    for (RawColumn column : raw.columns()) {
      Set<String> labels = new HashSet<>();
      for (int code = 1; code < column.distinctTexts(); code++) {
        String text = column.textOfCode(code);
        if (TOTALS.matcher(text).matches() && !binding.listedMembers.contains(text)) {
          labels.add(text);
        }
      }
      for (int row = 0; row < raw.rows() && !labels.isEmpty(); row++) {
        String text = column.text(column.cell(row));
        if (labels.contains(text)) {
          totals.set(row);
          binding.spoiled(spec.name()).set(row);
          binding.totals.add(text);
          binding.faults.add(
              raw.place(row, column),
              Words.quote(text)
                  + " marks a row of totals, which would count its amounts twice. Delete the row;"
                  + " if a member has this id, list it in members.");
        }
      }
    }
  }

  private void fault(int row, String column, String message) {
    binding.spoiled(spec.name()).set(row);
    if (!totals.get(row)) {
      binding.faults.add(place(row, column), message);
    }
  }

  private Column column(ColumnSpec column) {
    RawColumn cells = given.get(column.name());
    ValueReader reader =
        new ValueReader(column, binding.manifest, binding.limits, raw.origin(), binding.notation);
    Object fallback = fallback(column, reader);
    if (cells == null) {
      if (column.required() && fallback == null && raw.rows() > 0) {
        binding.spoiled(spec.name()).set(0, raw.rows());
        binding.faults.add(
            raw.place(0),
            spec.name()
                + " needs the column "
                + Words.quote(column.name())
                + ". Add it to every row.");
      }
      return new Column.Coded(
          column.type(), null, fallback == null ? List.of() : List.of(fallback));
    }
    observe(cells, column, reader);
    return column.type() == ValueType.MONEY
        ? money(cells, column, reader, fallback)
        : coded(cells, column, reader, fallback);
  }

  private @Nullable Object fallback(ColumnSpec column, ValueReader reader) {
    Set<String> services = binding.manifest.services().keySet();
    if (column.type() == ValueType.SERVICE && column.required() && services.size() == 1) {
      return services.iterator().next();
    }
    if (column.type() == ValueType.ACCOUNT) {
      return Manifest.HOUSE_ACCOUNT;
    }
    try {
      return column.fallback().isEmpty()
          ? null
          : reader.read(column.fallback(), true, binding.scale);
    } catch (BadValue bad) {
      throw new RulebookException(
          List.of(
              Fault.of(
                  Place.of("rulebook.yaml"),
                  "in the table " + spec.name() + ", the default " + bad.reason())));
    }
  }

  private void observe(RawColumn cells, ColumnSpec column, ValueReader reader) {
    if (column.type() == ValueType.DATE) {
      IntStream.range(1, cells.distinctTexts())
          .forEach(code -> reader.observe(cells.textOfCode(code), ""));
    } else if (column.type().isNumeric()) {
      for (int row = 0; row < raw.rows(); row++) {
        long cell = cells.cell(row);
        boolean tells =
            RawColumn.isDecimal(cell)
                ? !RawColumn.isTyped(cell) && RawColumn.scale(cell) > 0 && !reader.hasSeenPoint()
                : cell != 0
                    && !(RawColumn.isTyped(cell) && Numbers.plain(cells.text(cell)) != null);
        if (tells) {
          reader.observe(cells.text(cell), currencyOf(row));
        }
      }
    }
  }

  private String currencyOf(int row) {
    Object currency = columns.get("currency") == null ? null : columns.get("currency").get(row);
    return currency == null ? binding.scale.currency().getCurrencyCode() : currency.toString();
  }

  private String missing(ColumnSpec column) {
    return "this row of "
        + spec.name()
        + " has no "
        + column.name()
        + "."
        + (column.type() == ValueType.SERVICE
            ? " " + Words.hint("", binding.manifest.services().keySet())
            : " Fill it in, or delete the row.");
  }

  /** Reads each different cell once. */
  private Column coded(
      RawColumn cells, ColumnSpec column, ValueReader reader, @Nullable Object fallback) {
    int[] codes = new int[raw.rows()];
    List<@Nullable Object> values = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    Map<Long, Integer> seen = new HashMap<>();
    int[] seenTexts = new int[cells.distinctTexts()];
    for (int row = 0; row < codes.length; row++) {
      long cell = cells.cell(row);
      int text =
          RawColumn.isDecimal(cell) || RawColumn.isTyped(cell) ? -1 : (int) RawColumn.value(cell);
      int code = text < 0 ? seen.getOrDefault(cell, -1) : seenTexts[text] - 1;
      if (code < 0) {
        code = values.size();
        try {
          values.add(
              cell == 0
                  ? fallback
                  : reader.read(cells.text(cell), RawColumn.isTyped(cell), binding.scale));
          problems.add(cell == 0 && fallback == null && column.required() ? missing(column) : "");
        } catch (BadValue bad) {
          values.add(null);
          problems.add(bad.reason());
        }
        if (text < 0) {
          seen.put(cell, code);
        } else {
          seenTexts[text] = code + 1;
        }
      }
      codes[row] = code;
      if (!problems.get(code).isEmpty()) {
        fault(row, column.name(), problems.get(code));
      }
    }
    boolean exact = column.type() == ValueType.NAME && binding.notation.exactNames();
    return Column.Coded.canonical(exact ? ValueType.TEXT : column.type(), codes, values);
  }

  private Column money(
      RawColumn cells, ColumnSpec column, ValueReader reader, @Nullable Object fallback) {
    long[] units = new long[raw.rows()];
    String home = binding.scale.currency().getCurrencyCode();
    boolean oneCurrency = !given.containsKey("currency");
    for (int row = 0; row < units.length; row++) {
      long cell = cells.cell(row);
      units[row] = fallback instanceof Fraction amount ? amount.toLong() : Column.Units.EMPTY;
      try {
        if (cell == 0) {
          if (column.required() && fallback == null) {
            throw new BadValue(missing(column));
          }
        } else if (!oneCurrency && !currencyOf(row).equals(home)) {
          units[row] = converted(row, column, reader, cells.text(cell), RawColumn.isTyped(cell));
        } else if (isPlain(cell, column, reader)) {
          units[row] =
              RawColumn.value(cell) * POWERS[binding.scale.decimals() - RawColumn.scale(cell)];
        } else {
          units[row] = reader.money(cells.text(cell), RawColumn.isTyped(cell), binding.scale);
        }
      } catch (BadValue bad) {
        fault(row, column.name(), bad.reason());
      }
    }
    return new Column.Units(units);
  }

  /** Whether a cell is valid as it stands, as nearly all of a large table's are. */
  private boolean isPlain(long cell, ColumnSpec column, ValueReader reader) {
    int spareDecimals = binding.scale.decimals() - RawColumn.scale(cell);
    return RawColumn.isDecimal(cell)
        && spareDecimals >= 0
        && (RawColumn.scale(cell) == 0 || RawColumn.isTyped(cell) || reader.pointIsSettled())
        && (column.signed() || RawColumn.value(cell) >= 0)
        && Math.abs(RawColumn.value(cell)) < POWERS[Math.max(0, plainDigits - spareDecimals)];
  }

  private long converted(int row, ColumnSpec column, ValueReader reader, String text, boolean typed)
      throws BadValue {
    Scale own = Scale.of(Currency.getInstance(currencyOf(row)));
    BigDecimal amount = own.money(reader.money(text, typed, own)).amount();
    Rates.Converted converted = binding.rates.convert(amount, currencyOf(row));
    if (converted == null) {
      throw new BadValue(binding.rates.missing(currencyOf(row)));
    }
    long units =
        reader.withinRange(new BigDecimal(converted.units().numerator()), text, binding.scale);
    String whose =
        Stream.of("owner", "member", "kind", "service")
            .map(name -> columns.get(name) == null ? null : columns.get(name).get(row))
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .collect(joining(" "));
    binding.conversions.add(
        new BookData.Conversion(
            spec.name(), row, column.name(), amount, whose, converted.arithmetic()));
    return units;
  }
}
