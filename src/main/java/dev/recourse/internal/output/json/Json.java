package dev.recourse.internal.output.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.recourse.internal.common.text.Messages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON with jackson-core, which starts in a fraction of the time that jackson-databind
 * takes. Amounts are strings, so that no reader rounds them.
 */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final Set<Class<?>> NATIVE =
      Set.of(String.class, Integer.class, Long.class, Boolean.class);

  private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");
  private static final DefaultPrettyPrinter PRETTY =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withArrayEmptySeparator("")
                  .withObjectEmptySeparator(""))
          .withObjectIndenter(INDENTER)
          .withArrayIndenter(INDENTER);

  private Json() {}

  /** An object from keys and values in turn, without the values that are null or empty text. */
  public static Map<String, Object> object(@Nullable Object... pairs) {
    JsonObject object = new JsonObject();
    for (int at = 0; at < pairs.length; at += 2) {
      object.with(String.valueOf(pairs[at]), pairs[at + 1]);
    }
    return object.fields();
  }

  /** A value as UTF-8, ending in a line feed. */
  public static byte[] bytes(Object value, boolean pretty) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(new PrintableWriter(bytes))) {
      json.setPrettyPrinter(pretty ? PRETTY.createInstance() : null);
      write(value, json);
      json.writeRaw('\n');
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  /** Writes a {@link JsonViews view} in place of each part that JSON has no type for. */
  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (NATIVE.contains(value.getClass())) {
      json.writeObject(value);
    } else {
      write(JsonViews.view(value), json);
    }
  }

  /** JSON allows some control characters, but it is often printed on a terminal. */
  private static final class PrintableWriter extends OutputStreamWriter {
    PrintableWriter(OutputStream out) {
      super(out, UTF_8);
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
      int plain = from;
      for (int at = from; at < from + length; at++) {
        if (text[at] != '\n' && Messages.isControl(text[at])) {
          super.write(text, plain, at - plain);
          super.write(Messages.printable(String.valueOf(text[at])));
          plain = at + 1;
        }
      }
      super.write(text, plain, from + length - plain);
    }
  }
}
