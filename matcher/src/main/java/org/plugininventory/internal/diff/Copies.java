package org.plugininventory.internal.diff;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.InstalledPlugin;

/** Makes one plugin of the copies that a computer has of it. */
final class Copies {
  /** A copy that can load comes first, and then the newest. */
  private static final Comparator<InstalledPlugin> BEST_FIRST =
      comparing((InstalledPlugin plugin) -> plugin.defect() != null)
          .thenComparing(plugin -> !Versions.isKnown(plugin.version()))
          .thenComparing((one, other) -> Versions.compare(other.version(), one.version()));

  private Copies() {}

  /** Each plugin as its best copy, with the CPUs of all its copies. */
  static List<IndexedPlugin> merged(List<InstalledPlugin> installed) {
    Map<String, List<List<IndexedPlugin>>> byKey = new HashMap<>();
    for (IndexedPlugin entry : IndexedPlugin.allOf(installed)) {
      List<List<IndexedPlugin>> groups =
          byKey.computeIfAbsent(idOrName(entry), absent -> new ArrayList<>());
      groups.stream()
          .filter(group -> areOnePlugin(group.get(0), entry))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(entry), () -> groups.add(new ArrayList<>(List.of(entry))));
    }
    return IndexedPlugin.allOf(
        byKey.values().stream().flatMap(List::stream).map(Copies::best).toList());
  }

  static String idOrName(IndexedPlugin entry) {
    return requireNonNullElse(entry.plugin().id(), entry.identity().productKey());
  }

  static boolean areOnePlugin(IndexedPlugin one, IndexedPlugin other) {
    return one.plugin().formatName().equals(other.plugin().formatName())
        && one.identity().isSamePlugin(other.identity());
  }

  private static InstalledPlugin best(List<IndexedPlugin> copies) {
    List<InstalledPlugin> plugins =
        copies.stream().map(IndexedPlugin::plugin).sorted(BEST_FIRST).toList();
    return plugins.size() == 1
        ? plugins.get(0)
        : plugins.get(0).toBuilder()
            .cpus(plugins.stream().flatMap(one -> one.cpus().stream()).distinct().sorted().toList())
            .build();
  }
}
