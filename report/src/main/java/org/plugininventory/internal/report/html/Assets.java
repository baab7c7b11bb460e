package org.plugininventory.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;

/** The page's styles and script, and a Content-Security-Policy that allows only those. */
public record Assets(String policy, Markup style, Markup darkStyle, Markup script) {
  private static final String STYLES =
      "light page status overview plan charts lists details phone print";
  private static final String SCRIPTS =
      "dom memory data address more pager export files list handoff details ticks theme place router print start";

  /** A page that is served may also use what its own server has. */
  static Assets inlined(boolean served) throws IOException {
    String style = joined("styles/", STYLES, ".css");
    String darkStyle = read("styles/dark.css");
    String script = "(() => {\n\"use strict\";\n" + joined("scripts/", SCRIPTS, ".js") + "})();";
    String sources =
        served
            ? "form-action 'self'; connect-src 'self'; img-src 'self'; style-src 'self' "
            : "form-action 'none'; style-src ";
    String policy =
        "default-src 'none'; base-uri 'none'; "
            + sources
            + source(style)
            + " "
            + source(darkStyle)
            + (served ? "; script-src 'self' " : "; script-src ")
            + source(script);
    return new Assets(policy, Markup.of(style), Markup.of(darkStyle), Markup.of(script));
  }

  /** The style and script of the diff command's page. */
  static Assets forPlainPage() throws IOException {
    String script = read("scripts/lab.js");
    Assets plain = forPlainPage(read("styles/lab.css"));
    String policy = plain.policy + "; script-src " + source(script);
    return new Assets(policy, plain.style, plain.darkStyle, Markup.of(script));
  }

  /** A page without a script that looks like the report. */
  static Assets forThemedPage() throws IOException {
    return forPlainPage(
        theme() + "@media screen and (prefers-color-scheme: dark) {\n" + darkTheme() + "}\n");
  }

  private static Assets forPlainPage(String style) {
    String policy = "default-src 'none'; base-uri 'none'; style-src " + source(style);
    return new Assets(policy, Markup.of(style), Markup.of(""), Markup.of(""));
  }

  /** The colours and the frame of the report, for other pages that are to look like it. */
  public static String theme() throws IOException {
    return joined("styles/", "light page status space", ".css");
  }

  public static String darkTheme() throws IOException {
    return read("styles/dark.css");
  }

  private static String source(String inlined) {
    return "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(inlined)) + "'";
  }

  private static String joined(String folder, String names, String extension) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : names.split(" ", -1)) {
      text.append(read(folder + name + extension));
    }
    return text.toString();
  }

  private static String read(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      // A browser hashes the text after it has turned CRLF into LF.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }
}
