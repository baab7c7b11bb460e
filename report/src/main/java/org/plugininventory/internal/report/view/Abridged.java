package org.plugininventory.internal.report.view;

import java.util.List;
import org.plugininventory.internal.names.NameList;

/**
 * A sentence that may list names, of which it shows the first few. The page can open the others.
 */
public record Abridged(String before, List<String> names, int shown, String after) {
  /** The argument that a message gets in place of the names. */
  static final String NAMES = "\uFFFF";

  /** A message that was given {@link #NAMES} as an argument. */
  static Abridged of(String message, List<String> names, int shown) {
    int slot = message.lastIndexOf(NAMES);
    return new Abridged(message.substring(0, slot), names, shown, message.substring(slot + 1));
  }

  static Abridged whole(String sentence) {
    return new Abridged(sentence, List.of(), 0, "");
  }

  public String text() {
    return before + NameList.of(names, shown) + after;
  }
}
