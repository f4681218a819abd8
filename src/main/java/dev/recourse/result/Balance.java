package dev.recourse.result;

import dev.recourse.money.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What one row of resources held at first and holds at the end. */
public record Balance(
    String owner,
    String kind,
    String service,
    String segment,
    String account,
    @Nullable LocalDate date,
    Money amount,
    Money left) {}
