package dev.recourse.result;

import java.util.List;

/**
 * The rows that a result was worked out from. Immutable and thread-safe. Where a row stood in its
 * file plays no part in whether two results are equal.
 */
public interface InputTables {
  /** For a result that no run made. */
  InputTables NONE =
      new InputTables() {
        @Override
        public List<String> names() {
          return List.of();
        }

        @Override
        public List<InputRow> rows(String table) {
          return List.of();
        }
      };

  /** The tables that have rows. */
  List<String> names();

  /** One table's rows in the order of the file, each put into words when it is asked for. */
  List<InputRow> rows(String table);
}
