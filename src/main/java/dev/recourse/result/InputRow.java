package dev.recourse.result;

import dev.recourse.fault.Place;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One row of a scenario's table.
 *
 * @param place where it stands in the user's file
 * @param cells those that are filled in, by column; money that was converted shows how
 */
public record InputRow(String table, Place place, Map<String, String> cells) {
  /** Copies the cells, in their order. */
  public InputRow {
    cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
  }
}
