package dev.recourse.internal.input;

import dev.recourse.internal.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Column names as people type them. */
public final class Headers {
  private static final Set<String> COMMON =
      Set.of(
          "id",
          "owner",
          "kind",
          "amount",
          "member",
          "service",
          "date",
          "auction",
          "currency",
          "scenario",
          "account",
          "rate",
          "name",
          "key",
          "value");
  private static final Pattern WORDS = Pattern.compile("\\p{L}[\\p{L}\\p{N} _-]*");

  private Headers() {}

  /** Lower case, with underscores for spaces and hyphens. */
  public static String normal(String header) {
    return Words.strip(header).toLowerCase(Locale.ROOT).replaceAll("[\\s\\h-]+", "_");
  }

  /**
   * Whether a row's filled cells are column names, not a title: they hold no figure or date, and
   * are two or more words or one well-known name.
   */
  static boolean looksLikeHeader(List<String> cells) {
    long known = cells.stream().map(Headers::normal).filter(COMMON::contains).count();
    if (cells.size() == 1 || known > 1) {
      return known > 0;
    }
    return cells.stream().allMatch(cell -> WORDS.matcher(cell).matches())
        && (known > 0 || cells.stream().allMatch(cell -> cell.equals(normal(cell))));
  }
}
