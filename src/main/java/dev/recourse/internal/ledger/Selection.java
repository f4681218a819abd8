package dev.recourse.internal.ledger;

import java.util.BitSet;

/** Some of a book's resources, and whether what is impaired is left out of them. */
public record Selection(BitSet pots, boolean lessImpaired) {}
