package dev.recourse.result;

import dev.recourse.money.Money;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One movement of money, stamped with the firing that made it.
 *
 * @param party who bears it or gets it back
 * @param onBehalfOf the member that it counts for, where that is not the party
 * @param resource the kind of resource or call
 * @param service the service of the loss that it meets
 * @param resourceService the service of the resource, where that is another
 * @param account the party's account that it comes from, where it has one
 * @param lossAccount the defaulter's account that it meets, where that is a client's
 * @param date null in a scenario without dates
 * @param amount always more than zero
 * @param sharing the index, in that firing's sharings, of the arithmetic behind it
 */
public record Entry(
    Type type,
    String party,
    String onBehalfOf,
    String resource,
    String service,
    String resourceService,
    String segment,
    String account,
    String defaulter,
    String lossAccount,
    @Nullable LocalDate date,
    Money amount,
    String clause,
    int firing,
    int sharing) {

  /** The direction of an entry. */
  public enum Type {
    /** The party bears the amount. */
    DRAW,
    /** The party gets the amount back. */
    REPAYMENT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The amount, negative for a repayment. */
  public Money signed() {
    return type == Type.DRAW ? amount : new Money(-amount.minorUnits(), amount.currency());
  }
}
