package dev.recourse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recourse.Format;
import dev.recourse.Output;
import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.fault.ScenarioException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;

/**
 * Where a command reads and writes. Results go out, and everything else to the error stream, both
 * in UTF-8 whatever the locale.
 *
 * @param interactive whether a person is watching the error stream
 */
record Terminal(
    InputStream in, OutputStream out, OutputStream err, boolean colour, boolean interactive) {

  static Terminal ofProcess() {
    // Java sees a console only if input and output both are one; the launcher knows each stream.
    String streams = System.getProperty("recourse.terminal", hasConsole() ? "out,err" : "");
    String noColour = System.getenv("NO_COLOR");
    boolean plain =
        (noColour != null && !noColour.isEmpty()) || "dumb".equals(System.getenv("TERM"));
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        streams.contains("out") && !plain,
        streams.contains("err"));
  }

  /** Java 22 to 24 hand out a console even for a pipe, so there none is trusted. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  PrintWriter writer(boolean error) {
    return new PrintWriter(new OutputStreamWriter(error ? err : out, UTF_8), true);
  }

  void print(byte[] result) {
    try {
      out.write(result);
      out.flush();
    } catch (IOException failed) {
      // A reader such as head may stop early, and that is no fault.
      if (!String.valueOf(failed.getMessage()).contains("Broken pipe")) {
        throw new ScenarioException(
            Place.of("standard output"), "cannot write: " + failed.getMessage() + ".");
      }
    }
  }

  void say(String line) {
    tell(line.replaceAll("[\\p{Cc}]", "?") + "\n");
  }

  void report(List<Fault> faults) {
    tell(new String(Output.as(Format.TEXT).of(faults), UTF_8));
  }

  void warn(List<Fault> warnings) {
    report(
        warnings.stream()
            .map(each -> new Fault(each.place(), "warning: " + each.message(), each.excerpt()))
            .toList());
  }

  void tell(String text) {
    PrintWriter writer = writer(true);
    writer.print(text);
    writer.flush();
  }
}
