package org.plugininventory.internal.auditing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Session;

/** The distinct plugins of a library. One plugin is one row, however each DAW spells it. */
final class SessionPluginIndex {
  /** The best name has an id, is not cut, and is short: long names carry tags such as "x64". */
  private static final Comparator<PluginRef> BEST_NAME_FIRST =
      comparing((PluginRef ref) -> ref.id() == null)
          .thenComparing(ref -> ref.name().equals(ref.id()))
          .thenComparing(PluginRef::nameCut)
          .thenComparingInt(ref -> ref.nameCut() ? -ref.name().length() : ref.name().length())
          .thenComparing(PluginRef::name)
          .thenComparing(ref -> ref.format().name())
          .thenComparing(
              ref -> ref.id() + ", " + ref.vendor() + ", " + ref.classId() + ", " + ref.fileName())
          .thenComparing(PluginRef::toString);

  private static final Comparator<PluginRef> BY_NAME =
      comparing(PluginRef::name, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(PluginRef::format)
          .thenComparing(BEST_NAME_FIRST);

  private final List<PluginRef> rows = new ArrayList<>();
  private final Map<PluginRef, Integer> rowByPlugin = new HashMap<>();
  private final Set<PluginRef> keptApart = new HashSet<>();

  SessionPluginIndex(List<Session> sessions) {
    Set<PluginRef> distinct = new HashSet<>();
    sessions.forEach(session -> addPlugins(session, distinct));
    List<List<PluginRef>> groups = group(distinct.stream().sorted(BEST_NAME_FIRST).toList());
    groups.sort(comparing(group -> group.get(0), BY_NAME));
    for (List<PluginRef> group : groups) {
      PluginRef row = group.get(0);
      for (PluginRef ref : group) {
        rowByPlugin.put(ref, rows.size());
        row = row.vendor() == null ? row.withVendor(ref.vendor()) : row;
      }
      rows.add(row);
    }
  }

  private void addPlugins(Session session, Set<PluginRef> distinct) {
    List<PluginRef> withoutId = new ArrayList<>(0);
    for (PluginInstance instance : session.instances()) {
      distinct.add(instance.plugin());
      if (instance.plugin().id() == null) {
        withoutId.add(instance.plugin());
      }
    }
    if (!withoutId.isEmpty()) {
      // A session that has a name both with and without an id keeps the two as separate rows.
      Set<String> identified =
          session.instances().stream()
              .map(PluginInstance::plugin)
              .filter(ref -> ref.id() != null)
              .map(ref -> ref.format() + ref.name())
              .collect(toSet());
      withoutId.stream()
          .filter(ref -> identified.contains(ref.format() + ref.name()))
          .forEach(keptApart::add);
    }
  }

  /** Each plugin under its best name, with a vendor if any session gives one. */
  List<PluginRef> rows() {
    return rows;
  }

  int rowOf(PluginRef ref) {
    return requireNonNull(rowByPlugin.get(ref));
  }

  private List<List<PluginRef>> group(List<PluginRef> refs) {
    List<List<PluginRef>> groups = new ArrayList<>();
    Map<String, List<List<PluginRef>>> byId = new HashMap<>();
    Map<String, List<List<PluginRef>>> byName = new HashMap<>();
    // Plugins with an id are sorted first, so their groups exist before those without one join.
    for (PluginRef ref : refs) {
      List<List<PluginRef>> namesakes =
          byName.computeIfAbsent(ref.format() + Word.fold(ref.name()), key -> new ArrayList<>());
      List<List<PluginRef>> sameId =
          byId.computeIfAbsent(ref.format() + " " + ref.id(), key -> new ArrayList<>());
      List<PluginRef> group =
          ref.id() == null ? byNameAlone(ref, namesakes) : bySharedId(ref, sameId);
      if (group == null) {
        group = new ArrayList<>();
        groups.add(group);
        sameId.add(group);
      }
      String name = Word.fold(ref.name());
      if (group.stream().noneMatch(known -> Word.fold(known.name()).equals(name))) {
        namesakes.add(group);
      }
      group.add(ref);
    }
    return groups;
  }

  private static @Nullable List<PluginRef> bySharedId(PluginRef ref, List<List<PluginRef>> groups) {
    for (List<PluginRef> group : groups) {
      for (PluginRef known : group) {
        if (known.name().equals(ref.name()) || !Identity.of(ref).collidesWith(Identity.of(known))) {
          return group;
        }
      }
    }
    return null;
  }

  /**
   * The group for a plugin with no id: one of namesakes with no id, else the only one with an id.
   */
  private @Nullable List<PluginRef> byNameAlone(PluginRef ref, List<List<PluginRef>> groups) {
    List<List<PluginRef>> possible = new ArrayList<>();
    for (List<PluginRef> group : groups) {
      if (!Identity.of(ref).otherVendor(Identity.of(group.get(0)))) {
        if (group.get(0).id() == null) {
          return group;
        }
        possible.add(group);
      }
    }
    return possible.size() == 1 && !keptApart.contains(ref) ? possible.get(0) : null;
  }
}
