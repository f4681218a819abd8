package dev.recourse.internal.scenario.bind;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One loss or recovery.
 *
 * @param member the defaulter's index, or -1
 * @param amount for a recovery, net of its costs
 * @param row its row in the scenario's table, or -1 if it has none
 * @param table the table that holds that row, where it is not the scenario's
 */
public record LossOrRecovery(
    int member,
    String kind,
    String service,
    String segment,
    String account,
    String auction,
    long order,
    LocalDate date,
    long amount,
    int row,
    @Nullable TypedTable table) {

  LossOrRecovery in(TypedTable own) {
    return new LossOrRecovery(
        member, kind, service, segment, account, auction, order, date, amount, row, own);
  }

  public boolean isOnAccountAndDayOf(LossOrRecovery other) {
    return member == other.member
        && service.equals(other.service)
        && segment.equals(other.segment)
        && account.equals(other.account)
        && date.equals(other.date);
  }

  public LossOrRecovery withAmount(long changed) {
    return new LossOrRecovery(
        member, kind, service, segment, account, auction, order, date, changed, row, table);
  }

  public LossOrRecovery on(LocalDate day) {
    return new LossOrRecovery(
        member, kind, service, segment, account, auction, order, day, amount, row, table);
  }
}
