package org.plugininventory.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.output.CountingOutputStream;

/**
 * Writes JSON as it is, or a large amount of it as one JSON string of gzip in Base64. The smaller
 * kind stays readable, and opens in a browser that has no DecompressionStream.
 */
final class PackedJson {
  private static final int MOST_PLAIN_BYTES = 2_000_000;

  private PackedJson() {}

  static void write(Markup source, Writer out) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    CountingOutputStream plain = new CountingOutputStream(new GZIPOutputStream(packed));
    try (Writer json = new OutputStreamWriter(plain, UTF_8)) {
      source.writeTo(json);
    }
    if (plain.getByteCount() > MOST_PLAIN_BYTES) {
      out.write('"' + Base64.getEncoder().encodeToString(packed.toByteArray()) + '"');
      return;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
      // Without a <, no text can end the script element or open a comment in it.
      out.write(new String(in.readAllBytes(), UTF_8).replace("<", "\\u003C"));
    }
  }
}
