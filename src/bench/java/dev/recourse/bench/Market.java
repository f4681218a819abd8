package dev.recourse.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A seeded, invented clearing house. Amounts are in cents, and members are in order of id. */
final class Market {
  static final String ICE = "ice-clear-europe/2023";
  static final String LCH = "lch/2025";
  static final long CAPITAL = 50_000_000_00L;
  static final long INSURANCE = 75_000_000_00L;

  final int members;
  final long[] margin;
  final long[] fund;

  /** For LCH: listed contributions; risk in the auction's market and in all; bids, 0 for none. */
  final long[] listed;

  final long[] risk;
  final long[] allRisk;
  final long[] bid;

  Market(int members, long seed) {
    Random random = new Random(seed);
    this.members = members;
    margin = random.longs(members, 100_000_000_00L, 900_000_000_00L).toArray();
    fund = random.longs(members, 5_000_000_00L, 60_000_000_00L).toArray();
    listed =
        IntStream.range(0, members)
            .mapToLong(i -> i % 10 == 5 ? random.nextLong(1_000_000_00L, 3_000_000_00L) : 0)
            .toArray();
    risk = random.longs(members, 0, 1_000).toArray();
    allRisk = Arrays.stream(risk).map(own -> own + random.nextLong(1, 2_000)).toArray();
    bid =
        IntStream.range(0, members)
            .mapToLong(i -> i % 4 == 0 ? 0 : -random.nextLong(100, 100_000))
            .toArray();
  }

  static String id(int member) {
    return String.format(Locale.ROOT, "M%04d", member);
  }

  /** What takes the first member's own assets, the fund, and so many percent of the fund more. */
  long lossBeyondTheFund(int percent) {
    return margin[0] + CAPITAL + Arrays.stream(fund).sum() * (100 + percent) / 100;
  }

  private static String money(long cents) {
    return BigDecimal.valueOf(cents, 2).toPlainString();
  }

  /** The scenario's head and resources, in YAML. */
  String book(String rulebook) {
    boolean lch = rulebook.equals(LCH);
    String service = lch ? "rates" : "F&O";
    StringBuilder yaml =
        new StringBuilder(
            "rulebook: " + rulebook + "\ncurrency: " + (lch ? "GBP" : "USD") + "\nresources:\n");
    BiConsumer<String, Long> row =
        (cells, amount) ->
            yaml.append(
                "  - {owner: "
                    + cells
                    + ", service: "
                    + service
                    + ", amount: "
                    + money(amount)
                    + "}\n");
    row.accept("CCP, kind: capital", CAPITAL);
    row.accept("INSURER, kind: insurance", lch ? 0 : INSURANCE);
    for (int i = 0; i < members; i++) {
      row.accept(id(i) + ", kind: margin", margin[i]);
      row.accept(id(i) + ", kind: fund" + (lch ? ", segment: swapclear" : ""), fund[i]);
      if (lch && listed[i] > 0) {
        row.accept(id(i) + ", kind: fund, segment: listed", listed[i]);
      }
    }
    return yaml.toString();
  }

  String ice(long loss) {
    return book(ICE) + "losses: [{member: M0000, service: F&O, amount: " + money(loss) + "}]\n";
  }

  String lch(long marketLoss, long auctionLoss) {
    StringBuilder yaml =
        new StringBuilder(
            book(LCH)
                + "auctions: [{id: A, service: rates, market: USD, product: irs}]\nexposures:\n");
    StringBuilder bids = new StringBuilder("bids:\n");
    for (int i = 1; i < members; i++) {
      yaml.append(
          "  - {member: "
              + id(i)
              + ", service: rates, market: USD, product: irs, risk: "
              + risk[i]
              + "}\n");
      yaml.append(
          "  - {member: "
              + id(i)
              + ", service: rates, market: EUR, product: irs, risk: "
              + (allRisk[i] - risk[i])
              + "}\n");
      bids.append(
          bid[i] == 0 ? "" : "  - {auction: A, member: " + id(i) + ", price: " + bid[i] + "}\n");
    }
    return yaml.toString()
        + bids
        + "losses:\n  - {member: M0000, service: rates, kind: market, amount: "
        + money(marketLoss)
        + "}\n"
        + "  - {member: M0000, service: rates, kind: auction, auction: A, amount: "
        + money(auctionLoss)
        + "}\n";
  }

  /** A stress scenario whose table is a CSV file. About half of its pairs reach assessments. */
  Path stress(int scenarios) throws IOException {
    Random random = new Random(scenarios);
    long most = Arrays.stream(fund).sum();
    Path csv = Bench.WORK.resolve("stress-" + scenarios + ".csv");
    try (Writer out = Files.newBufferedWriter(csv)) {
      out.write("scenario,member,service,loss\n");
      for (int scenario = 0; scenario < scenarios; scenario++) {
        for (int i = 0; i < members; i++) {
          out.write(
              "S"
                  + scenario
                  + ","
                  + id(i)
                  + ",F&O,"
                  + money(margin[i] + random.nextLong(most))
                  + "\n");
        }
      }
    }
    return Files.writeString(
        Bench.WORK.resolve("stress-" + scenarios + ".yaml"),
        book(ICE) + "stress: " + csv.getFileName());
  }

  /** A default that the whole order leaves uncovered, and so many business days of cashflows. */
  Path cashflows(String rulebook, int days) throws IOException {
    Random random = new Random(days);
    boolean lch = rulebook.equals(LCH);
    String service = lch ? "rates" : "F&O";
    String name = "cashflows-" + (lch ? "lch-" : "ice-") + days;
    LocalDate first = LocalDate.of(2026, 1, 5);
    List<String> ids = IntStream.range(1, members).mapToObj(Market::id).toList();
    try (Writer out = Files.newBufferedWriter(Bench.WORK.resolve(name + ".csv"))) {
      out.write("date,member,service,amount\n");
      for (int day = 0; day < days; day++) {
        LocalDate date = first.plusDays(day + day / 5 * 2L);
        for (String id : ids) {
          String amount = money(random.nextLong(-1_000_000_00L, 1_000_000_00L));
          out.write(date + "," + id + "," + service + "," + amount + "\n");
        }
      }
    }
    return Files.writeString(
        Bench.WORK.resolve(name + ".yaml"),
        book(rulebook)
            + "losses: [{member: M0000, service: "
            + service
            + ", date: "
            + first
            + ", amount: "
            + money(lossBeyondTheFund(300))
            + "}]\ncashflows: "
            + name
            + ".csv\n");
  }

  /** A scenario for sizing the Rates fund, whose history is a CSV file. */
  Path history(int dates, int scenarios) throws IOException {
    Random random = new Random(dates);
    List<String> ids = IntStream.range(0, members).mapToObj(Market::id).toList();
    LocalDate first = LocalDate.of(2026, 1, 1);
    try (Writer out = Files.newBufferedWriter(Bench.WORK.resolve("history.csv"))) {
      out.write("date,scenario,member,service,segment,uncovered\n");
      for (int day = 0; day < dates; day++) {
        for (int scenario = 0; scenario < scenarios; scenario++) {
          for (int i = 0; i < members; i++) {
            out.write(
                first.plusDays(day)
                    + ",S"
                    + scenario
                    + ","
                    + ids.get(i)
                    + ",rates,swapclear,"
                    + money(random.nextLong(-margin[i], 2 * margin[i]))
                    + "\n");
          }
        }
      }
    }
    return Files.writeString(
        Bench.WORK.resolve("history.yaml"),
        "rulebook: lch/2025\ncurrency: GBP\nparameters: {date: "
            + first.plusDays(dates)
            + "}\nstress: history.csv");
  }
}
