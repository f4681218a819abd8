package dev.recourse.testing;

import java.time.LocalDate;

/** Scenarios that share the same total loss among more and more accounts, defaulters or days. */
public enum GrowingScenario {
  /** One member of twenty defaults, with a loss on each of its client accounts. */
  ACCOUNTS,
  /** The same, where each account has margin, and two in three lose more than that. */
  ACCOUNTS_WITH_MARGIN,
  /** The same clients in one omnibus account, which only LCH has. */
  CLIENTS_OF_ONE_ACCOUNT,
  /** Members among a hundred default on one day. */
  DEFAULTERS,
  /** One default has a further loss on each business day. */
  DAYS_WITH_A_LOSS,
  /** One default is beyond all resources, and survivors gain and lose on each business day. */
  DAYS_WITH_CASHFLOWS;

  public static final String ICE = "ice-clear-europe/2023";
  public static final String LCH = "lch/2025";

  /** A member that never defaults. */
  public static final String SURVIVOR = "M01";

  public String yaml(String rulebook, int count) {
    String service = "service: " + (rulebook.equals(LCH) ? "rates" : "F&O");
    String segment = rulebook.equals(LCH) ? ", segment: swapclear" : "";
    int members = this == DEFAULTERS ? 100 : 20;
    StringBuilder text =
        new StringBuilder("rulebook: " + rulebook + "\ncurrency: USD\nresources:\n");
    for (int at = 0; at < members; at++) {
      row(text, "owner: " + id(at), "kind: fund", service + segment, "amount: " + (3000 + 7 * at));
    }
    boolean withMargin = this == ACCOUNTS_WITH_MARGIN || this == CLIENTS_OF_ONE_ACCOUNT;
    for (int at = 0; withMargin && at < count; at++) {
      int margin = (at % 3 == 0 ? 150_000 : 20_000) / count;
      row(text, "owner: M00", "kind: margin", service, account(at), "amount: " + margin);
    }
    text.append("losses:\n");
    for (int at = 0; at < (this == DAYS_WITH_CASHFLOWS ? 1 : count); at++) {
      row(text, service, loss(at, count));
    }
    if (this == CLIENTS_OF_ONE_ACCOUNT) {
      text.append("accounts: [{member: M00, account: O, type: omnibus-net}]\n");
    } else if (this == DAYS_WITH_CASHFLOWS) {
      text.append("cashflows:\n");
      for (int at = 0; at < count * (members - 1); at++) {
        String member = "member: " + id(1 + at % (members - 1));
        row(text, service, member, date(at / (members - 1)), "amount: " + (at * 37 % 200 - 95));
      }
    }
    return text.toString();
  }

  private String loss(int at, int count) {
    return switch (this) {
      case ACCOUNTS -> "member: M00, " + account(at) + ", amount: " + (90_000 / count + at % 7);
      case ACCOUNTS_WITH_MARGIN, CLIENTS_OF_ONE_ACCOUNT ->
          "member: M00, " + account(at) + ", amount: " + (130_000 / count + at % 7);
      case DEFAULTERS -> "member: " + id(20 + at) + ", amount: " + (3400 + 350_000 / count);
      case DAYS_WITH_A_LOSS -> "member: M00, " + date(at) + ", amount: " + 90_000 / count;
      case DAYS_WITH_CASHFLOWS -> "member: M00, " + date(0) + ", amount: 900000";
    };
  }

  private String account(int at) {
    return (this == CLIENTS_OF_ONE_ACCOUNT ? "account: O, client: c" : "account: c") + at;
  }

  private static String date(int businessDay) {
    return "date: " + LocalDate.of(2026, 1, 5).plusDays(businessDay + businessDay / 5 * 2L);
  }

  private static String id(int member) {
    return (member < 10 ? "M0" : "M") + member;
  }

  private static void row(StringBuilder text, String... cells) {
    text.append("  - {").append(String.join(", ", cells)).append("}\n");
  }
}
