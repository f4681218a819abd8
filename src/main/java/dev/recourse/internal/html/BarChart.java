package dev.recourse.internal.html;

import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Horizontal bars, laid out in whole pixels. Each series has a pattern as well as a colour. */
public final class BarChart {
  public static final int WIDTH = 960;
  public static final int LEFT = 300;
  public static final int SPAN = 440;
  public static final int ROW = 32;
  static final int SERIES = 8;
  private static final int LONGEST_LABEL = 44;

  /** One rectangle, with what it says when pointed at. */
  public record Bar(int x, int width, String style, String title, String link, String party) {}

  /** One row: its label and figure, each with a smaller line beneath. */
  public record Line(
      int y,
      String label,
      String note,
      String value,
      String valueNote,
      String link,
      String style,
      List<Bar> bars) {}

  /** One entry of the legend. */
  public record Key(String style, String label) {}

  private final String description;
  private final long scale;
  private final List<Line> lines = new ArrayList<>();
  private final List<Key> legend = new ArrayList<>();

  /** The scale is the amount, in minor units, that spans the whole plot. */
  BarChart(String description, long scale) {
    this.description = description;
    this.scale = Math.max(1, scale);
  }

  private int pixels(long amount) {
    return (int) Longs.scale(SPAN, Math.min(scale, Math.max(0, amount)), scale);
  }

  /** Any amount above zero stays visible. */
  Bar bar(long from, long amount, String style, String title, String link, String party) {
    int x = pixels(from);
    int width =
        amount <= 0 ? 0 : Math.max(2, pixels(Longs.addCapped(Math.max(0, from), amount)) - x);
    return new Bar(LEFT + x, width, style, Words.printable(title), link, party);
  }

  void add(
      String label,
      String note,
      String value,
      String valueNote,
      String link,
      String style,
      List<Bar> bars) {
    lines.add(
        new Line(
            lines.size() * ROW,
            shorten(label, LONGEST_LABEL),
            shorten(note, LONGEST_LABEL + 10),
            value,
            valueNote,
            link,
            style,
            bars));
  }

  static String shorten(String label, int most) {
    String text = Words.printable(label);
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  BarChart key(String style, String label) {
    legend.add(new Key(style, Words.printable(label)));
    return this;
  }

  public String description() {
    return description;
  }

  public int height() {
    return lines.size() * ROW + 2;
  }

  public List<Line> lines() {
    return lines;
  }

  public List<Key> legend() {
    return legend;
  }
}
