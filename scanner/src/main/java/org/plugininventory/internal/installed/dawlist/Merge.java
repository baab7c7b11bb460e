package org.plugininventory.internal.installed.dawlist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.InstalledPlugin.Role;
import org.plugininventory.model.InstalledPlugin.Source;

/** Joins what a file says of itself with what fresh lists say of it. */
final class Merge {
  /** Only the best list is used: a union could keep members that a shell has since lost. */
  private static final Comparator<ListedFile> BETTER_LAST =
      Comparator.comparing((ListedFile file) -> !file.plugins.isEmpty())
          .thenComparing(file -> file.plugins.stream().allMatch(plugin -> plugin.id() != null))
          .thenComparingLong(file -> file.stamp.listed())
          .thenComparing(file -> file.shell);

  private Merge() {}

  /** Stale entries are those for a file that has changed since. */
  static List<InstalledPlugin> of(
      List<InstalledPlugin> onDisk, List<ListedFile> fresh, List<ListedFile> stale) {
    boolean named = onDisk.get(0).source() == Source.METADATA && onDisk.get(0).id() != null;
    List<InstalledPlugin> described = named || fresh.isEmpty() ? onDisk : fromLists(onDisk, fresh);
    List<String> formerIds = formerIds(stale, described);
    String failure = failure(fresh);
    return described.stream()
        .map(one -> completed(one, fresh).doubt(Texts.first(one.doubt(), failure)))
        .map(one -> one.formerIds(formerIds).build())
        .toList();
  }

  /** The ids that the file once had, and is not known to have now. */
  private static List<String> formerIds(List<ListedFile> stale, List<InstalledPlugin> now) {
    Set<String> current = now.stream().map(InstalledPlugin::id).collect(Collectors.toSet());
    return stale.stream()
        .flatMap(file -> file.plugins.stream())
        .flatMap(listed -> Stream.ofNullable(listed.id()))
        .filter(id -> !current.contains(id))
        .distinct()
        .sorted()
        .toList();
  }

  /** Says which DAW could not load the file, unless a list shows that one could. */
  private static @Nullable String failure(List<ListedFile> fresh) {
    if (fresh.stream().anyMatch(ListedFile::wasLoaded)) {
      return null;
    }
    return fresh.stream()
        .filter(file -> file.failed)
        .map(file -> Messages.text("installed.failedScan", file.daw.title()))
        .findFirst()
        .orElse(null);
  }

  private static List<InstalledPlugin> fromLists(
      List<InstalledPlugin> onDisk, List<ListedFile> fresh) {
    InstalledPlugin file = onDisk.get(0);
    ListedFile best = Collections.max(fresh, BETTER_LAST);
    if (best.plugins.isEmpty()) {
      boolean shell = fresh.stream().anyMatch(listed -> listed.shell);
      return shell ? List.of(file.toBuilder().role(Role.SHELL).id(null).build()) : onDisk;
    }
    Map<String, ListedFile.Plugin> distinct = new LinkedHashMap<>();
    for (ListedFile.Plugin plugin : best.plugins) {
      distinct.putIfAbsent(plugin.id() + '|' + plugin.classIdHash() + '|' + plugin.name(), plugin);
    }
    boolean shell = best.shell || file.role() == Role.SHELL || distinct.size() > 1;
    List<InstalledPlugin> plugins = new ArrayList<>();
    for (ListedFile.Plugin plugin : distinct.values()) {
      plugins.add(
          file.toBuilder()
              .id(plugin.id() != null ? plugin.id() : idWithHash(plugin.classIdHash(), onDisk))
              .name(plugin.name())
              .vendor(Texts.first(plugin.vendor(), file.vendor()))
              .version(Texts.first(plugin.version(), file.version()))
              .classIdHash(plugin.classIdHash())
              .source(Source.DAW_LIST)
              .role(shell ? Role.SHELL_MEMBER : Role.PLUGIN)
              .build());
    }
    return plugins;
  }

  /** An old REAPER list has only an id's hash. This finds that id among those from Snapshots. */
  private static @Nullable String idWithHash(@Nullable String hash, List<InstalledPlugin> onDisk) {
    return onDisk.stream()
        .flatMap(plugin -> Stream.ofNullable(plugin.id()))
        .filter(id -> PluginIds.reaperHash(id).equals(hash))
        .findFirst()
        .orElse(null);
  }

  /** Adds the vendor and the replaced ids that any of the lists has for the same id. */
  private static InstalledPlugin.Builder completed(InstalledPlugin plugin, List<ListedFile> fresh) {
    String id = plugin.id();
    if (id == null || fresh.isEmpty()) {
      return plugin.toBuilder();
    }
    Set<String> replaces = new LinkedHashSet<>(plugin.replaces());
    String vendor = plugin.vendor();
    for (ListedFile file : fresh) {
      for (ListedFile.Plugin listed : file.plugins) {
        if (id.equals(listed.id())) {
          replaces.addAll(listed.replaces());
          vendor = vendor != null ? vendor : listed.vendor();
        }
      }
    }
    replaces.remove(id);
    return plugin.toBuilder().vendor(vendor).replaces(List.copyOf(replaces));
  }
}
