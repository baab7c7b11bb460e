package org.plugininventory.internal.match.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.match.identity.IndexedPlugin;

/** Entries by a key, in the order in which they were added. */
final class PluginsByKey {
  /** Keeps a lookup quick where thousands of names start alike. */
  static final int MOST_CANDIDATES = 40;

  private final Map<String, List<IndexedPlugin>> entries = new HashMap<>();

  void add(@Nullable String key, IndexedPlugin entry) {
    if (key == null) {
      return;
    }
    List<IndexedPlugin> known = entries.computeIfAbsent(key, absent -> new ArrayList<>(2));
    if (known.isEmpty() || known.get(known.size() - 1).number() != entry.number()) {
      known.add(entry);
    }
  }

  List<IndexedPlugin> get(@Nullable String key) {
    return entries.getOrDefault(key, List.of());
  }

  /** Only the first entries under a key. The fuzzy tier uses it to bound its work. */
  List<IndexedPlugin> candidates(@Nullable String key) {
    List<IndexedPlugin> all = get(key);
    return all.subList(0, Math.min(all.size(), MOST_CANDIDATES));
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }
}
