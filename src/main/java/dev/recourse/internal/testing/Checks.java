package dev.recourse.internal.testing;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.input.Fields;
import dev.recourse.internal.input.Numbers;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Words;
import dev.recourse.result.TestReport;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Compares expected values with actual ones, and keeps the mismatches. */
final class Checks {
  private final Faults faults;
  private final List<TestReport.Mismatch> mismatches = new ArrayList<>();
  private int count;

  Checks(Faults faults) {
    this.faults = faults;
  }

  boolean any() {
    return count > 0;
  }

  List<TestReport.Mismatch> mismatches() {
    return mismatches;
  }

  void each(Fields expected, String what, Map<String, BigDecimal> actual) {
    each(expected, what, actual.keySet(), key -> requireNonNull(actual.get(key)));
  }

  void optional(Fields expected, String key, BigDecimal actual) {
    if (expected.keys().contains(key)) {
      amount(key, expected, key, actual);
    }
  }

  void each(
      Fields expected, String what, Collection<String> known, Function<String, BigDecimal> actual) {
    for (String key : expected.keys()) {
      if (known.contains(key)) {
        amount(what + " " + key, expected, key, actual.apply(key));
      } else {
        that(
            what + " " + key, expected.text(key), "no such name. " + Words.hint(key, known), false);
      }
    }
  }

  void amount(String what, Fields fields, String key, BigDecimal actual) {
    String text = fields.text(key);
    BigDecimal expected =
        text.length() > 100
            ? null
            : Optional.ofNullable(Numbers.plain(text))
                .orElseGet(() -> Numbers.parse(text, "", false));
    if (expected == null) {
      faults.add(
          fields.place(key),
          "the expected "
              + what
              + ", "
              + Words.quote(text)
              + ", is not a number. Write one such as 1234.50.");
    } else {
      that(what, text, actual.toPlainString(), expected.compareTo(actual) == 0);
    }
  }

  void that(String what, String expected, String actual, boolean holds) {
    count++;
    if (!holds) {
      mismatches.add(new TestReport.Mismatch(what, expected, actual));
    }
  }
}
