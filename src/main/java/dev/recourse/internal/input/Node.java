package dev.recourse.internal.input;

import dev.recourse.fault.Place;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A YAML or JSON value with its place. Scalars stay text, so {@code NO} and {@code 007} survive.
 */
public sealed interface Node extends Serializable {
  Place place();

  /** A single value; {@code bare} if it was written without quotes, empty if it was null. */
  record Scalar(String text, boolean bare, Place place) implements Node {}

  record Sequence(List<Node> items, Place place) implements Node {}

  record Mapping(Map<String, Node> values, Map<String, Place> keys, Place place) implements Node {
    public static Mapping empty(Place place) {
      return new Mapping(new LinkedHashMap<>(), new HashMap<>(), place);
    }

    public void put(String key, Place at, Node value) {
      values.put(key, value);
      keys.put(key, at);
    }

    public Place placeOf(String key) {
      return keys.getOrDefault(key, place);
    }
  }

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }
}
