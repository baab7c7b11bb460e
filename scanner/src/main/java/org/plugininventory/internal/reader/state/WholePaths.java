package org.plugininventory.internal.reader.state;

import java.util.HexFormat;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.platform.PathNames;

/** Takes the absolute path from the end of a text in a plugin's state, and undoes its escapes. */
final class WholePaths {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:(amp|apos|quot|lt|gt)|#(\\d{1,6})|#x(\\p{XDigit}{1,5}));");
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "apos", "'", "quot", "\"", "lt", "<", "gt", ">");

  private static final Pattern JSON_START = Pattern.compile("[A-Za-z]:\\\\\\\\|\\\\{4}|\\\\/|/");
  private static final Pattern JSON_ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([\\\\/]))");

  /** A drive, a share, or a root that starts the text or a value and has a folder below it. */
  private static final Pattern START =
      Pattern.compile(
          "[A-Za-z]:[\\\\/](?!/)|(?:^|(?<=[=']|[:=] |[^ -~]))(?:\\\\\\\\|\\\\?/(?=[\\w.][^/]*+/))");

  private static final String FILE_URL = "file://";

  private WholePaths() {}

  /** Null if the text ends in no absolute path. A relative one starts at no known place. */
  static @Nullable String endOf(String text) {
    String plain = ENTITY.matcher(text).replaceAll(WholePaths::entity);
    plain = plain.substring(Math.max(plain.lastIndexOf('"'), plain.lastIndexOf('>')) + 1);
    int url = plain.lastIndexOf(FILE_URL);
    if (url >= 0) {
      return ofUrl(plain.substring(url));
    }
    Matcher start = START.matcher(plain);
    if (plain.contains("://") || !start.find() || followsAFolder(plain, start)) {
      return null;
    }
    String path = plain.substring(start.start());
    return JSON_START.matcher(path).lookingAt()
        ? JSON_ESCAPE.matcher(path).replaceAll(WholePaths::escape)
        : path;
  }

  /** A slash after a letter with an accent may part the names of a relative path. */
  private static boolean followsAFolder(String text, Matcher start) {
    return text.charAt(start.start()) == '/'
        && start.start() > 0
        && Character.isLetter(text.charAt(start.start() - 1));
  }

  /** The path in a {@code file:} URL, or in a relative reference. */
  static String ofUrl(String url) {
    String path = url.replaceFirst("^file:(//(localhost)?(?=/))?", "");
    return PathNames.unescaped(path).replaceFirst("^/+(?=[A-Za-z]:)", "");
  }

  private static String entity(MatchResult match) {
    return Matcher.quoteReplacement(
        match.group(1) != null
            ? ENTITIES.getOrDefault(match.group(1), "")
            : Character.toString(
                match.group(2) != null
                    ? Integer.parseInt(match.group(2))
                    : HexFormat.fromHexDigits(match.group(3))));
  }

  private static String escape(MatchResult match) {
    return Matcher.quoteReplacement(
        match.group(1) == null
            ? match.group(2)
            : Character.toString(HexFormat.fromHexDigits(match.group(1))));
  }
}
