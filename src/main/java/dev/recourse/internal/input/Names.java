package dev.recourse.internal.input;

import java.util.Locale;
import java.util.regex.Pattern;

/** Ids and other names as people type them. */
public final class Names {
  private static final Pattern UNSEEN = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");

  private Names() {}

  /** The same for names that differ only in letter case, spaces or invisible characters. */
  public static String key(String name) {
    return UNSEEN.matcher(name).replaceAll("").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
