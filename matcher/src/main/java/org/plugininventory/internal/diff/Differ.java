package org.plugininventory.internal.diff;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;

/** Pairs the plugins of two computers, surest pairs first, and lists what is left or changed. */
public final class Differ {
  private final List<IndexedPlugin> old;
  private final List<IndexedPlugin> fresh;
  private final List<Difference.Change> changed = new ArrayList<>();

  private Differ(Machine before, Machine after) {
    old = new ArrayList<>(Copies.merged(before.plugins()));
    fresh = new ArrayList<>(Copies.merged(after.plugins()));
  }

  /**
   * Compares two computers.
   *
   * @param oldSessions by session path; null for a snapshot, and then no sessions are compared
   */
  public static Difference between(
      Target before,
      @Nullable Map<String, SessionState> oldSessions,
      Target after,
      @Nullable Map<String, SessionState> newSessions) {
    Differ differ = new Differ(before.machine(), after.machine());
    Predicate<IndexedPlugin> stillThere = isAmong(differ.fresh);
    Predicate<IndexedPlugin> thereBefore = isAmong(differ.old);
    Set<String> formatsBefore = differ.old.stream().map(Differ::nameAndFormat).collect(toSet());
    Set<String> formatsAfter = differ.fresh.stream().map(Differ::nameAndFormat).collect(toSet());
    Function<IndexedPlugin, String> byName = entry -> entry.identity().productKey();
    differ.pair(Copies::idOrName, Copies::areOnePlugin);
    differ.pair(byName, Copies::areOnePlugin);
    differ.pair(entry -> entry.identity().wholeKey(), Copies::areOnePlugin);
    differ.old.removeIf(stillThere);
    differ.fresh.removeIf(thereBefore);
    // A plugin has not changed its format while both computers have that format under its name.
    differ.pair(
        byName,
        (a, b) ->
            a.identity().isSameProduct(b.identity())
                && !formatsAfter.contains(nameAndFormat(a))
                && !formatsBefore.contains(nameAndFormat(b)));
    differ.changed.sort(Comparator.comparing(Difference.Change::after, IndexedPlugin.ORDER));
    return new Difference(
        before,
        after,
        differ.fresh.stream().map(IndexedPlugin::plugin).toList(),
        differ.old.stream().map(IndexedPlugin::plugin).toList(),
        differ.changed,
        oldSessions == null || newSessions == null ? List.of() : sessions(oldSessions, newSessions),
        DawDiffer.between(before.machine().daws(), after.machine().daws()));
  }

  private void pair(
      Function<IndexedPlugin, String> key,
      BiPredicate<IndexedPlugin, IndexedPlugin> belongTogether) {
    Map<String, List<IndexedPlugin>> waiting = fresh.stream().collect(groupingBy(key));
    Set<IndexedPlugin> paired = new HashSet<>();
    for (IndexedPlugin before : old) {
      for (IndexedPlugin after : waiting.getOrDefault(key.apply(before), List.of())) {
        if (!paired.contains(after) && belongTogether.test(before, after)) {
          paired.addAll(List.of(before, after));
          record(before.plugin(), after.plugin());
          break;
        }
      }
    }
    old.removeAll(paired);
    fresh.removeAll(paired);
  }

  private void record(InstalledPlugin before, InstalledPlugin after) {
    Set<Difference.Aspect> aspects = aspects(before, after);
    if (!aspects.isEmpty()) {
      boolean older = Versions.isBefore(after.version(), before.version());
      changed.add(new Difference.Change(before, after, aspects, older));
    }
  }

  /** Whether the other computer has the plugin, though that one is paired with another copy. */
  private static Predicate<IndexedPlugin> isAmong(List<IndexedPlugin> others) {
    Map<String, List<IndexedPlugin>> byName =
        others.stream().collect(groupingBy(entry -> entry.identity().productKey()));
    return entry ->
        byName.getOrDefault(entry.identity().productKey(), List.of()).stream()
            .anyMatch(other -> Copies.areOnePlugin(entry, other));
  }

  private static String nameAndFormat(IndexedPlugin entry) {
    return entry.identity().productKey() + "\0" + entry.plugin().formatName();
  }

  /** What differs between the two. A version or CPU that one side lacks counts as unchanged. */
  private static Set<Difference.Aspect> aspects(InstalledPlugin before, InstalledPlugin after) {
    Set<Difference.Aspect> aspects = EnumSet.noneOf(Difference.Aspect.class);
    if (Versions.isKnown(before.version())
        && Versions.isKnown(after.version())
        && Versions.compare(before.version(), after.version()) != 0) {
      aspects.add(Difference.Aspect.VERSION);
    }
    if (!before.formatName().equals(after.formatName())) {
      aspects.add(Difference.Aspect.FORMAT);
    }
    if (!before.cpus().isEmpty()
        && !after.cpus().isEmpty()
        && !Set.copyOf(before.cpus()).equals(Set.copyOf(after.cpus()))) {
      aspects.add(Difference.Aspect.CPU);
    }
    return aspects;
  }

  private static List<Difference.SessionChange> sessions(
      Map<String, SessionState> before, Map<String, SessionState> after) {
    Set<String> paths = new TreeSet<>(before.keySet());
    paths.addAll(after.keySet());
    return paths.stream()
        .map(path -> change(path, before.get(path), after.get(path)))
        .filter(change -> change.before() != change.after() || !change.lostFiles().isEmpty())
        .toList();
  }

  private static Difference.SessionChange change(
      String path, @Nullable SessionState before, @Nullable SessionState after) {
    return new Difference.SessionChange(
        path,
        before == null ? null : before.outcome(),
        after == null ? null : after.outcome(),
        before == null || after == null ? List.of() : after.missingBeyond(before));
  }
}
