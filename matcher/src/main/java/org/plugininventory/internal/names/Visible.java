package org.plugininventory.internal.names;

import static java.util.stream.Collectors.joining;

/**
 * Escapes the characters that would send commands to a terminal or reverse the text's direction.
 */
public final class Visible {
  private Visible() {}

  /** The text with each control or direction-changing character written out as its code. */
  public static String of(String text) {
    if (!hasControls(text)) {
      return text;
    }
    return text.codePoints()
        .mapToObj(c -> isControl(c) ? "\\u%04x".formatted(c) : Character.toString(c))
        .collect(joining());
  }

  public static boolean hasControls(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (isControl(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isControl(int c) {
    return c < 0x20
        || (c >= 0x7F && c <= 0x9F)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
