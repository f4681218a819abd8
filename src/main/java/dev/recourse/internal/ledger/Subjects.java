package dev.recourse.internal.ledger;

import dev.recourse.internal.book.BookData;
import dev.recourse.internal.book.Data;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The subjects that last for a whole run, each made when it is first asked for. */
public final class Subjects {
  private final BookData book;
  private final Subject whole = new Subject(Subject.Type.DAY, -1, "", null, -1);
  private final Map<String, Subject> services = new HashMap<>();
  private final Map<Integer, Subject> members = new HashMap<>();
  private final Map<Key, Subject> defaults = new HashMap<>();
  private final Map<RowKey, Subject> rows = new HashMap<>();
  private final List<Interval> periods = new ArrayList<>();

  private record RowKey(Data table, int row) {}

  private record Key(int member, String service, String auction) {}

  Subjects(BookData book) {
    this.book = book;
  }

  /** What carries the notes and terms of the run as a whole. */
  public Subject whole() {
    return whole;
  }

  public Subject service(String name) {
    return services.computeIfAbsent(
        name, unused -> new Subject(Subject.Type.SERVICE, -1, name, null, -1));
  }

  public Subject member(int party) {
    return members.computeIfAbsent(party, unused -> ofMember(Subject.Type.MEMBER, party, ""));
  }

  /** A member's default in one service, or with no service, as a whole. */
  public Subject defaultOf(int party, String service) {
    return defaults.computeIfAbsent(
        new Key(party, service, ""), unused -> ofMember(Subject.Type.DEFAULT, party, service));
  }

  private Subject ofMember(Subject.Type type, int party, String service) {
    return new Subject(
        type, party, service, book.table("members"), book.parties().rowInMembers(party));
  }

  /** A table's row. From format 2 on it lasts for the run, so its terms are worked out once. */
  public Subject row(Data table, int row) {
    Function<RowKey, Subject> make =
        unused ->
            new Subject(
                Subject.Type.ROW,
                book.axis().indexOf(table.text(row, "member")),
                table.text(row, "service"),
                table,
                row);
    RowKey key = new RowKey(table, row);
    return book.manifest().format() > 1 ? rows.computeIfAbsent(key, make) : make.apply(key);
  }

  /** What was sold in a loss's auction, with that auction's row. */
  public Subject portfolioOf(OpenLoss loss) {
    return defaults.computeIfAbsent(
        new Key(loss.member(), loss.service(), loss.event().auction()),
        key -> {
          Data auctions = book.table("auctions");
          int row = 0;
          while (!auctions.text(row, "id").equals(key.auction())) {
            row++;
          }
          return new Subject(Subject.Type.PORTFOLIO, key.member(), key.service(), auctions, row);
        });
  }

  /** Every period, in the order in which they were opened. */
  public List<Interval> periods() {
    return periods;
  }
}
