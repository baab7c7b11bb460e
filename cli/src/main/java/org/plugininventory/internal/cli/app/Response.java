package org.plugininventory.internal.cli.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.plugininventory.internal.report.Destination;

/** What a request is answered with. */
record Response(int status, Map<String, String> headers, Destination.Content body) {
  static final Response NOTHING = text(200, "");

  static Response text(int status, String text) {
    return of(status, "text/plain", text);
  }

  static Response of(int status, String type, String text) {
    return new Response(
        status,
        Map.of("Content-Type", type + "; charset=utf-8"),
        stream -> stream.write(text.getBytes(UTF_8)));
  }

  static Response html(Destination.Content content) throws IOException {
    return new Response(200, Map.of("Content-Type", "text/html; charset=utf-8"), whole(content));
  }

  static Response redirect(String to) {
    return new Response(303, Map.of("Location", to), stream -> {});
  }

  /** A file for the browser to save. */
  static Response download(String name, Destination.Content content) {
    String saveAs =
        "attachment; filename*=UTF-8''" + Form.encode(name).replace("+", "%20").replace("*", "_");
    Map<String, String> headers =
        Map.of("Content-Type", "application/octet-stream", "Content-Disposition", saveAs);
    return new Response(200, headers, content);
  }

  /** Writes the content now, so that a failure gives a message and not half a file. */
  static Destination.Content whole(Destination.Content content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(bytes);
    return bytes::writeTo;
  }
}
