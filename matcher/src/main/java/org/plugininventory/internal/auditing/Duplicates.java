package org.plugininventory.internal.auditing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.link.ShellSigns;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;

/** Finds the plugins that are installed in several places or versions. */
final class Duplicates {
  /** A plugin is compared with at most this many namesakes, which keeps the search linear. */
  private static final int MOST_COMPARED = 40;

  private final List<List<IndexedPlugin>> groups = new ArrayList<>();
  private final Map<String, List<List<IndexedPlugin>>> groupsByKey = new HashMap<>();

  Duplicates(List<IndexedPlugin> entries) {
    for (IndexedPlugin entry : entries) {
      InstalledPlugin plugin = entry.plugin();
      if (plugin.role() == InstalledPlugin.Role.PLUGIN
          && plugin.bundledWith() == null
          && plugin.format() != PluginFormat.JSFX
          && !ShellSigns.isShell(plugin)) {
        add(entry);
      }
    }
    groups.removeIf(group -> group.size() < 2);
  }

  private void add(IndexedPlugin entry) {
    String id = entry.plugin().id();
    Identity names = entry.identity();
    Set<String> keys = new LinkedHashSet<>(id == null ? List.of() : List.of(":" + id));
    keys.addAll(List.of(names.productKey(), names.wholeKey()));
    List<IndexedPlugin> group = groupFor(entry, keys);
    for (String key : keys) {
      if (groupsUnder(key, entry).size() < MOST_COMPARED) {
        groupsUnder(key, entry).add(group);
      }
    }
    group.add(entry);
  }

  /** The first group under these keys of which it is a copy, else a new one. */
  private List<IndexedPlugin> groupFor(IndexedPlugin entry, Set<String> keys) {
    for (String key : keys) {
      for (List<IndexedPlugin> group : groupsUnder(key, entry)) {
        if (isCopy(entry, group.get(0))
            && group.stream().limit(MOST_COMPARED).allMatch(one -> isCopy(entry, one))) {
          return group;
        }
      }
    }
    List<IndexedPlugin> own = new ArrayList<>(1);
    groups.add(own);
    return own;
  }

  private List<List<IndexedPlugin>> groupsUnder(String key, IndexedPlugin entry) {
    return groupsByKey.computeIfAbsent(
        entry.plugin().formatName() + key, absent -> new ArrayList<>(1));
  }

  private static boolean isCopy(IndexedPlugin one, IndexedPlugin other) {
    String path = one.plugin().path();
    return (path == null
            || !(path.equals(other.plugin().path()) || path.equals(other.plugin().linkedFrom())))
        && one.identity().isSamePlugin(other.identity());
  }

  BitSet numbers() {
    BitSet numbers = new BitSet();
    groups.forEach(group -> group.forEach(entry -> numbers.set(entry.number())));
    return numbers;
  }

  /** Each group, newest version first. */
  List<List<InstalledPlugin>> groups(List<InstalledAudit> installed) {
    Comparator<InstalledPlugin> newestFirst = (a, b) -> Versions.compare(b.version(), a.version());
    Function<IndexedPlugin, InstalledPlugin> audited = one -> installed.get(one.number()).plugin();
    return groups.stream()
        .map(group -> group.stream().map(audited).sorted(newestFirst).toList())
        .toList();
  }
}
