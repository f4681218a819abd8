package dev.recourse.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Tells UTF-8, UTF-16 and Windows-1252 apart, as editors and spreadsheets save them. */
public final class Encodings {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int BUFFER = 1 << 16;

  private Encodings() {}

  /** The text, without a byte-order mark and with every line ending in a line feed. */
  public static String decode(byte[] bytes) {
    try {
      String text = new String(bytes, detect(new ByteArrayInputStream(bytes)));
      return (text.startsWith("\uFEFF") ? text.substring(1) : text)
          .replace("\r\n", "\n")
          .replace('\r', '\n');
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Reads to the end if need be: one late accent is all that may show a file not to be UTF-8. */
  public static Charset detect(InputStream in) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    int read = in.readNBytes(bytes.array(), 0, BUFFER);
    if (read >= 2) {
      int first = bytes.get(0) & 0xFF;
      int second = bytes.get(1) & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return StandardCharsets.UTF_16LE;
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    CharBuffer ignored = CharBuffer.allocate(BUFFER);
    while (true) {
      bytes.position(bytes.position() + read).flip();
      if (decoder.decode(bytes, ignored.clear(), read == 0).isError()) {
        return WINDOWS;
      }
      if (read == 0) {
        return UTF_8;
      }
      bytes.compact();
      read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    }
  }
}
