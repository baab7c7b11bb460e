package org.plugininventory.internal.cli.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.plugininventory.internal.report.html.Templates;

/** Renders the app's templates and serves its style and script. */
final class Pages {
  private Pages() {}

  record Message(String title, List<String> lines) {}

  static Response page(String template, Record page) throws IOException {
    return Response.of(200, "text/html", fragment(template, page));
  }

  static String fragment(String template, Record page) throws IOException {
    return Templates.fragment(Pages.class, template, page, UnaryOperator.identity());
  }

  /** The progress bar, or nothing once the work has ended. */
  static Response meter(boolean running, Meter meter) throws IOException {
    return running ? page("meter", meter) : Response.NOTHING;
  }

  /** A plain message with a way back to the jobs. */
  static Response message(int status, String title, String text) throws IOException {
    return Response.of(
        status, "text/html", fragment("message", new Message(title, text.lines().toList())));
  }

  static Response asset(String name, String type) throws IOException {
    try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(name), name)) {
      return Response.of(200, type, new String(in.readAllBytes(), UTF_8));
    }
  }
}
