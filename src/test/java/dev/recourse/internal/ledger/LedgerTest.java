package dev.recourse.internal.ledger;

import static dev.recourse.Fixtures.SMALL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.recourse.fault.Place;
import dev.recourse.internal.book.BookBinder;
import dev.recourse.internal.book.BookData;
import dev.recourse.internal.exact.Fraction;
import dev.recourse.internal.input.DraftReader;
import dev.recourse.internal.input.FileAccess;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.rulebook.Shelf;
import dev.recourse.limits.Limits;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The ledger's own guards, which no sound settlement should ever meet. */
class LedgerTest {
  private RunState run;
  private Posting.Batch batch;

  @BeforeEach
  void startADayWithALossOf160() {
    Manifest manifest =
        Compiled.manifestOf(
            new Shelf(null).layers("generic/emir", FileAccess.NONE, Place.of("test")));
    BookData book =
        BookBinder.bind(
            new DraftReader("small.yaml", FileAccess.NONE, Limits.defaults())
                .read(SMALL.getBytes(UTF_8)),
            manifest,
            Limits.defaults());
    run = new RunState(book, book.losses(), false);
    run.startDay();
    batch = new Posting.Batch(true, null, null, run.losses().get(0), "");
  }

  @Test
  void aResourceCannotBeOverdrawn() {
    // The first resource is ALPHA's contribution of 20.
    assertThrows(IllegalStateException.class, () -> run.ledger().draw(batch, 0, "", 2001));
    run.ledger().draw(batch, 0, "", 2000);
    assertEquals(0, run.ledger().available(0, false));
    assertEquals(14000, run.uncovered());
  }

  @Test
  void aLossCannotBeOverpaid() {
    assertThrows(IllegalStateException.class, () -> run.ledger().meet(batch.loss(), 16001));
    assertThrows(IllegalStateException.class, () -> run.ledger().meet(batch.loss(), -1));
    assertEquals(16000, run.uncovered());
  }

  @Test
  void nobodyIsRepaidMoreThanItBore() {
    run.ledger().draw(batch, 0, "", 500);
    Posting draw = run.ledger().postings().get(0);
    assertThrows(
        IllegalStateException.class, () -> run.ledger().undo(null, null, draw, 501, false));
    assertThrows(IllegalStateException.class, () -> run.ledger().undo(null, null, draw, -1, false));
    run.ledger().undo(null, null, draw, 500, true);
    assertEquals(2000, run.ledger().available(0, false));
  }

  @Test
  void aLossMetFromNowhereFailsTheConservationCheck() {
    assertEquals(0, Arrays.stream(run.checkedNets()).sum());
    run.ledger().meet(batch.loss(), 1);
    assertThrows(IllegalStateException.class, run::checkedNets);
  }

  @Test
  void aSplitTradesCentsToStayWithinEveryCap() {
    // Pro rata, the first column's cent would go to the first row, whose cap there is zero.
    long[][] cells =
        Splitting.split(new long[] {1, 1}, new long[] {1, 1}, new long[][] {{0, 1}, {1, 1}});
    assertArrayEquals(new long[][] {{0, 1}, {1, 0}}, cells);
    assertNull(
        Splitting.split(new long[] {1, 1}, new long[] {1, 1}, new long[][] {{0, 1}, {0, 1}}));
  }

  @Test
  void figuresTooLargeForALongStayExact() {
    Vector large = Vector.of(run.book().axis(), new long[] {Long.MAX_VALUE, Long.MAX_VALUE, 1, 0});
    Fraction twice = Fraction.of(Long.MAX_VALUE).times(Fraction.of(2));
    assertEquals(twice.plus(Fraction.of(1)), large.total());
    assertEquals(twice, large.times(Fraction.of(2)).get(0));
    assertArrayEquals(
        new long[] {Long.MAX_VALUE, Long.MAX_VALUE, 2, 0}, large.times(Fraction.of(2)).caps());
  }
}
