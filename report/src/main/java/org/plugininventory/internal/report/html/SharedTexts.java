package org.plugininventory.internal.report.html;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Numbers the page's texts from 1, so that each is written once. */
final class SharedTexts {
  private static final int NONE = 0;

  private final Map<String, Integer> indexes = new LinkedHashMap<>();

  int index(@Nullable String text) {
    return text == null || text.isEmpty()
        ? NONE
        : indexes.computeIfAbsent(text, key -> indexes.size() + 1);
  }

  /** In the order of their numbers. */
  Set<String> all() {
    return indexes.keySet();
  }
}
