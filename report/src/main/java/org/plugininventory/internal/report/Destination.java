package org.plugininventory.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;

/**
 * Where a report goes. The stream is left open, and whoever opened it flushes it.
 *
 * @param textEncoding of the text format, for a console that needs one of its own
 */
public record Destination(OutputStream stream, TextStyle style, Charset textEncoding) {
  /** The bytes of one document. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  public static Destination of(OutputStream stream, TextStyle style) {
    return new Destination(stream, style, UTF_8);
  }

  /** Writes one whole document of the text format. */
  public void print(String text) throws IOException {
    stream.write(text.getBytes(textEncoding));
  }
}
