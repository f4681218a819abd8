package dev.recourse.internal.manifest;

import java.util.Locale;

/** What a column or a parameter holds. */
public enum ValueType {
  TEXT,
  WORDS,
  MEMBER,
  PARTY,
  SERVICE,
  SEGMENT,
  ACCOUNT,
  CURRENCY,
  MONEY,
  NUMBER,
  COUNT,
  DATE,
  DATES,
  FLAG;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isNumeric() {
    return this == MONEY || this == NUMBER || this == COUNT;
  }
}
