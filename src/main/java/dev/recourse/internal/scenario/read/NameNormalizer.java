package dev.recourse.internal.scenario.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reduces ids and other names to keys by which their spellings can be compared. */
public final class NameNormalizer {
  private static final Pattern UNSEEN = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");

  /** Quotes, and what shows as nothing: controls, fillers, variation selectors, OOXML's escapes. */
  private static final Pattern STRAY =
      Pattern.compile(
          "[\"'`´„‚\\p{Pi}\\p{Pf}\\p{Cc}\\p{Cf}\\p{Z}\\x{34F}\\x{115F}\\x{1160}\\x{2800}\\x{3164}"
              + "\\x{FFA0}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}&&[^ ]]|_x\\p{XDigit}{4}_");

  private NameNormalizer() {}

  /**
   * The same for names that a reader might take for one: those that also differ in quotes, accents,
   * the width of letters, the kind of dash or a last full stop.
   */
  public static String appearance(String name) {
    if (isPlain(name)) {
      return key(name);
    }
    String plain = Normalizer.normalize(STRAY.matcher(name).replaceAll(""), Normalizer.Form.NFKD);
    return key(plain).replaceAll("[\\x{300}-\\x{36F}]|[.,;:]$", "").replaceAll("\\p{Pd}", "-");
  }

  /** The same for names that differ only in letter case, spaces or invisible characters. */
  public static String key(String name) {
    String seen = isPlain(name) ? name : UNSEEN.matcher(name).replaceAll("");
    return seen.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  public static boolean hasStrayCharacter(String name) {
    return !isPlain(name) && STRAY.matcher(name).find();
  }

  /** Whether it has only ASCII letters, digits and hyphens, as thousands of scenarios' names do. */
  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      char each = name.charAt(at);
      if (each > 'z' || !(Character.isLetterOrDigit(each) || each == '-')) {
        return false;
      }
    }
    return true;
  }
}
