package org.plugininventory.internal.reader.reaper;

import java.util.ArrayList;
import java.util.List;

/** The words of a line. One may be wrapped in any of three quotes, and nothing is escaped. */
record Tokens(List<String> all) {
  /** No line that is read has more words, so splitting stops here. */
  private static final int MOST = 16;

  static Tokens of(String line) {
    List<String> tokens = new ArrayList<>();
    int at = 0;
    while (at < line.length() && tokens.size() < MOST) {
      char first = line.charAt(at);
      int end = at;
      if (first == '"' || first == '\'' || first == '`') {
        int close = line.indexOf(first, at + 1);
        end = close < 0 ? line.length() : close;
        tokens.add(line.substring(at + 1, end));
      } else if (first > ' ') {
        while (end < line.length() && line.charAt(end) > ' ') {
          end++;
        }
        tokens.add(line.substring(at, end));
      }
      at = end + 1;
    }
    return new Tokens(tokens);
  }

  List<String> values() {
    return all.subList(1, all.size());
  }

  /** The token, or nothing if the line is shorter. The line's keyword is number 0. */
  String at(int index) {
    return index < all.size() ? all.get(index) : "";
  }
}
