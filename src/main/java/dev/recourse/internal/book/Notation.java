package dev.recourse.internal.book;

import dev.recourse.internal.input.Fields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a scenario says about how its numbers and dates are written; null leaves it to evidence. */
record Notation(@Nullable Boolean decimalComma, @Nullable Boolean monthFirst) {
  static Notation of(Fields head) {
    Fields notation = head.fields("notation").only("decimal", "dates");
    return new Notation(
        notation.has("decimal")
            ? notation.choice("decimal", List.of("point", "comma")).equals("comma")
            : null,
        notation.has("dates")
            ? notation.choice("dates", List.of("day-first", "month-first")).equals("month-first")
            : null);
  }
}
