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

  Duplicates(List<IndexedPlugin> entries) {
    Map<String, List<List<IndexedPlugin>>> byKey = new HashMap<>();
    for (IndexedPlugin entry : entries) {
      InstalledPlugin plugin = entry.plugin();
      if (plugin.role() != InstalledPlugin.Role.PLUGIN
          || plugin.bundledWith() != null
          || plugin.format() == PluginFormat.JSFX
          || ShellSigns.isShell(plugin)) {
        continue;
      }
      Set<String> keys = new LinkedHashSet<>();
      if (plugin.id() != null) {
        keys.add(":" + plugin.id());
      }
      keys.add(entry.identity().productKey());
      keys.add(entry.identity().wholeKey());
      List<List<List<IndexedPlugin>>> lists =
          keys.stream()
              .map(
                  key ->
                      byKey.computeIfAbsent(
                          plugin.formatName() + key, absent -> new ArrayList<>(1)))
              .toList();
      List<IndexedPlugin> group =
          lists.stream()
              .flatMap(List::stream)
              .filter(known -> fits(entry, known))
              .findFirst()
              .orElseGet(ArrayList::new);
      if (group.isEmpty()) {
        groups.add(group);
      }
      lists.stream()
          .filter(known -> known.size() < MOST_COMPARED)
          .forEach(known -> known.add(group));
      group.add(entry);
    }
    groups.removeIf(group -> group.size() < 2);
  }

  private static boolean fits(IndexedPlugin entry, List<IndexedPlugin> group) {
    return group.stream().limit(MOST_COMPARED).allMatch(other -> isCopy(entry, other));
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
