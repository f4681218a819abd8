package dev.recourse.internal.output.json;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.output.model.OutputTable;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of one JSON object, in order. A value that is null or empty text is left out. */
final class JsonObject {
  /** Each record's accessors in the order of its declaration, by their names in snake case. */
  private static final ClassValue<Map<String, Method>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> accessors = new LinkedHashMap<>();
          for (RecordComponent component : type.getRecordComponents()) {
            String name = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
            accessors.put(name, component.getAccessor());
          }
          return accessors;
        }
      };

  private static final List<Object> BLANK = List.of(0, false, List.of(), Map.of());

  private final Map<String, Object> fields = new LinkedHashMap<>();

  static JsonObject of(Record source, String... names) {
    return new JsonObject().copy(source, names);
  }

  static <R> JsonObject of(OutputTable<R> table, R row) {
    JsonObject object = new JsonObject();
    table.columns().forEach(column -> object.with(column.name(), column.value().apply(row)));
    return object;
  }

  /** Adds these components of a record, or all of them if none is named. */
  JsonObject copy(Record source, String... names) {
    Map<String, Method> accessors = COMPONENTS.get(source.getClass());
    for (String name : names.length == 0 ? accessors.keySet() : List.of(names)) {
      try {
        with(name, requireNonNull(accessors.get(name), name).invoke(source));
      } catch (ReflectiveOperationException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
    return this;
  }

  JsonObject with(String name, @Nullable Object value) {
    if (value != null && !value.equals("")) {
      fields.put(name, value);
    }
    return this;
  }

  /** Adds a text even if it is empty. */
  JsonObject always(String name, String value) {
    fields.put(name, value);
    return this;
  }

  JsonObject without(String name) {
    fields.remove(name);
    return this;
  }

  /** Removes those of these fields that are zero, false or empty. */
  JsonObject omitBlank(String... names) {
    Stream.of(names).forEach(name -> BLANK.forEach(blank -> fields.remove(name, blank)));
    return this;
  }

  Map<String, Object> fields() {
    return fields;
  }
}
