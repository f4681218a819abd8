package dev.recourse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** One command, run in this process. */
public record Cli(int status, String out, String err) {

  public static Cli run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(InputStream.nullInputStream(), out, err, false, false),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Cli expect(int expected) {
    assertEquals(expected, status, out + err);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
    return this;
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
