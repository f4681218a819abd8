package dev.recourse.result;

import dev.recourse.money.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One of a scenario's own losses, as a rulebook reads it.
 *
 * @param member empty for a loss that has no defaulter
 * @param date null in a scenario without dates
 * @param amount in the scenario's currency
 */
public record StatedLoss(
    String member,
    String service,
    String account,
    String kind,
    @Nullable LocalDate date,
    Money amount) {}
