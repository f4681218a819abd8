package dev.recourse.internal.common.text;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Helpers for the text of messages: quoting, counting and "Did you mean" hints. */
public final class Messages {
  /**
   * A list of links or losses that is longer than this is given once, and then referred to. Were
   * each of N accounts' firings to repeat a list of all N, a trace would grow with their square.
   */
  public static final int MOST_REPEATED = 20;

  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_LIST = 40;

  private Messages() {}

  public static String quote(String value) {
    boolean cut = value.length() > LONGEST_QUOTE;
    return "\"" + (cut ? value.substring(0, LONGEST_QUOTE) + "..." : value) + "\"";
  }

  /** "unknown kind "fnud". Did you mean "fund"?", or the choices if none is near. */
  public static String unknown(String what, String value, Collection<String> known) {
    return "unknown " + what + " " + quote(value) + ". " + hint(value, known);
  }

  /** " Did you mean "fund"?", with its leading space; or empty if no known word is near. */
  public static String suggestion(String value, Collection<String> known) {
    String nearest = nearest(value, known);
    return nearest == null ? "" : " Did you mean " + quote(nearest) + "?";
  }

  public static String hint(String value, Collection<String> known) {
    String suggestion = suggestion(value, known);
    if (!suggestion.isEmpty()) {
      return suggestion.stripLeading();
    }
    String choices = known.stream().distinct().sorted().limit(LONGEST_LIST).collect(joining(", "));
    String end = known.size() > LONGEST_LIST ? ", ..." : ".";
    return known.isEmpty() ? "None is declared." : "Use one of: " + choices + end;
  }

  /** "Did you mean "fund"?", or the other text if no known word is near. */
  public static String hint(String value, Collection<String> known, String otherwise) {
    String suggestion = suggestion(value, known);
    return suggestion.isEmpty() ? otherwise : suggestion.stripLeading();
  }

  /** The known word that is within a few typing errors of the value, if there is one. */
  public static @Nullable String nearest(String value, Collection<String> known) {
    String typed = value.toLowerCase(Locale.ROOT);
    int allowed = Math.min(4, Math.max(1, (typed.length() + 1) / 3));
    String best = null;
    for (String candidate : new TreeSet<>(known)) {
      if (Math.abs(candidate.length() - typed.length()) <= allowed) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance <= allowed) {
          best = candidate;
          allowed = distance - 1;
        }
      }
    }
    return best;
  }

  /** Edits between two words, where swapping neighbours counts as one. */
  private static int distance(String first, String second) {
    int[] before = new int[second.length() + 1];
    int[] previous = IntStream.rangeClosed(0, second.length()).toArray();
    for (int i = 1; i <= first.length(); i++) {
      int[] current = new int[second.length() + 1];
      current[0] = i;
      for (int j = 1; j <= second.length(); j++) {
        int change = first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1;
        current[j] = Math.min(Math.min(previous[j], current[j - 1]) + 1, previous[j - 1] + change);
        if (i > 1
            && j > 1
            && first.charAt(i - 1) == second.charAt(j - 2)
            && first.charAt(i - 2) == second.charAt(j - 1)) {
          current[j] = Math.min(current[j], before[j - 2] + 1);
        }
      }
      before = previous;
      previous = current;
    }
    return previous[second.length()];
  }

  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Strips white space, a no-break space and a stray byte-order mark from both ends. */
  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF');
  }

  /** A plain decimal with commas between its thousands. */
  public static String grouped(Object decimal) {
    StringBuilder text = new StringBuilder(decimal.toString());
    int point = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
    for (int at = point - 3; at > 0 && Character.isDigit(text.charAt(at - 1)); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Spells out control characters, which could otherwise drive a terminal or reorder a line. */
  public static String printable(String text) {
    int plain = 0;
    while (plain < text.length() && !isControl(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isControl(c)) {
        shown.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  /** Why a file could not be read or written, without the exception's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "it cannot be opened" : reason;
  }
}
