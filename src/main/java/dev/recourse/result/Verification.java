package dev.recourse.result;

import java.util.List;

/**
 * What replaying an audit record showed.
 *
 * @param version the release that wrote the record
 * @param differences each hash, entry or total that does not agree
 */
public record Verification(
    String scenario, String rulebook, String version, List<String> differences) {

  /** Copies the list. */
  public Verification {
    differences = List.copyOf(differences);
  }

  /** Whether the record is whole, and its entries and totals came out the same. */
  public boolean holds() {
    return differences.isEmpty();
  }
}
