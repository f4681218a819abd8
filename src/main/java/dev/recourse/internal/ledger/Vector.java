package dev.recourse.internal.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.book.Axis;
import dev.recourse.internal.exact.Fraction;
import dev.recourse.internal.exact.Longs;
import dev.recourse.internal.exact.ProRata;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Exact figures along an axis, in minor units: whole ones in {@code long}s, where they fit. */
public final class Vector {
  private final Axis axis;
  private final long @Nullable [] units;
  private final Fraction @Nullable [] exact;

  private Vector(Axis axis, long @Nullable [] units, Fraction @Nullable [] exact) {
    this.axis = axis;
    this.units = units;
    this.exact = exact;
  }

  /** Takes over the array. */
  public static Vector of(Axis axis, long[] units) {
    return new Vector(axis, units, null);
  }

  public static Vector of(Axis axis, IntFunction<Fraction> figure) {
    Fraction[] exact = new Fraction[axis.size()];
    Arrays.setAll(exact, figure);
    for (Fraction each : exact) {
      if (!each.isLong()) {
        return new Vector(axis, null, exact);
      }
    }
    long[] units = new long[exact.length];
    Arrays.setAll(units, slot -> exact[slot].toLong());
    return of(axis, units);
  }

  public Axis axis() {
    return axis;
  }

  /** The whole units, not to be changed; null if any figure is a fraction or too large. */
  public long @Nullable [] units() {
    return units;
  }

  public Fraction get(int slot) {
    return units != null ? Fraction.of(units[slot]) : requireNonNull(exact)[slot];
  }

  public int signum(int slot) {
    return units != null ? Long.signum(units[slot]) : get(slot).signum();
  }

  /**
   * Combines slot by slot; {@code whole} may throw ArithmeticException to hand over to {@code any}.
   */
  public Vector combine(
      Vector other, @Nullable LongBinaryOperator whole, BinaryOperator<Fraction> any) {
    requireSameAxis(other);
    if (whole != null && units != null && other.units != null) {
      long[] combined = new long[units.length];
      try {
        for (int slot = 0; slot < combined.length; slot++) {
          combined[slot] = whole.applyAsLong(units[slot], other.units[slot]);
        }
        return of(axis, combined);
      } catch (ArithmeticException tooLarge) {
        return combine(other, null, any);
      }
    }
    return of(axis, slot -> any.apply(get(slot), other.get(slot)));
  }

  public void requireSameAxis(Vector other) {
    if (axis != other.axis) {
      throw new IllegalArgumentException(
          "one column is by account and the other by member. Add .byMember() to the first.");
    }
  }

  public Vector times(Fraction factor) {
    if (!factor.isLong()) {
      return of(axis, slot -> get(slot).times(factor));
    }
    long whole = factor.toLong();
    return combine(
        this,
        (figure, same) -> Math.multiplyExact(figure, whole),
        (figure, same) -> figure.times(factor));
  }

  /** Zero wherever the test fails. */
  public Vector keep(IntPredicate slots) {
    if (units == null) {
      return of(axis, slot -> slots.test(slot) ? get(slot) : Fraction.ZERO);
    }
    long[] kept = new long[units.length];
    for (int slot = 0; slot < kept.length; slot++) {
      kept[slot] = slots.test(slot) ? units[slot] : 0;
    }
    return of(axis, kept);
  }

  public Fraction total() {
    Fraction total = Fraction.ZERO;
    long run = 0;
    for (int slot = 0; slot < axis.size(); slot++) {
      if (units != null
          && Math.abs(run) < Long.MAX_VALUE / 2
          && Math.abs(units[slot] / 2) < Long.MAX_VALUE / 4) {
        run += units[slot];
      } else {
        total = total.plus(get(slot));
      }
    }
    return total.plus(Fraction.of(run));
  }

  /** Adds up the slots that map to the same slot of another axis. */
  public Vector gather(Axis onto, java.util.function.IntUnaryOperator target) {
    Fraction[] sums = new Fraction[onto.size()];
    Arrays.fill(sums, Fraction.ZERO);
    for (int slot = 0; slot < axis.size(); slot++) {
      int to = target.applyAsInt(slot);
      sums[to] = sums[to].plus(get(slot));
    }
    return of(onto, slot -> sums[slot]);
  }

  /** A fresh array of the figures as caps: rounded down, and never below zero. */
  public long[] caps() {
    long[] caps = new long[axis.size()];
    for (int slot = 0; slot < caps.length; slot++) {
      caps[slot] = units != null ? Math.max(0, units[slot]) : get(slot).toCap();
    }
    return caps;
  }

  /** Shares a total with these figures as the weights. */
  public long[] share(long total, long @Nullable [] caps) {
    return units != null
        ? ProRata.share(total, units, caps)
        : ProRata.share(total, requireNonNull(exact), caps);
  }

  /** The most that these weights can raise under the caps. */
  long capacity(long @Nullable [] caps) {
    long capacity = 0;
    for (int slot = 0; slot < axis.size(); slot++) {
      if (signum(slot) > 0) {
        capacity = Longs.addCapped(capacity, caps == null ? Long.MAX_VALUE : caps[slot]);
      }
    }
    return capacity;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vector that
        && axis == that.axis
        && Arrays.equals(units, that.units)
        && Arrays.equals(exact, that.exact);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(units) * 31 + Arrays.hashCode(exact);
  }
}
