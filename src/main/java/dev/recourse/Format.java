package dev.recourse;

import java.util.Locale;

/** The forms that output can take. */
public enum Format {
  /** For a terminal, 100 columns wide. */
  TEXT,
  /** One indented object. */
  JSON,
  /** One object on one line. */
  JSONL,
  /** One table. */
  CSV,
  /** A page that loads nothing else. */
  HTML,
  /** A workbook with a sheet for each table. */
  XLSX;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
