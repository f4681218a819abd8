package dev.recourse.internal.book;

import java.time.LocalDate;

/**
 * One loss or recovery.
 *
 * @param member the defaulter's index, or -1
 * @param amount for a recovery, net of its costs
 * @param row its row in the scenario's table, or -1 if it has none
 */
public record Event(
    int member,
    String kind,
    String service,
    String segment,
    String account,
    String auction,
    long order,
    LocalDate date,
    long amount,
    int row) {

  public Event withAmount(long changed) {
    return new Event(member, kind, service, segment, account, auction, order, date, changed, row);
  }
}
