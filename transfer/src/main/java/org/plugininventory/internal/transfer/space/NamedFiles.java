package org.plugininventory.internal.transfer.space;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/** The files that sessions are, name, or may mean. */
final class NamedFiles {
  /** The names by real folder and kind. Lists take a tenth of the memory of maps by name. */
  private final Map<String, Map<SpaceKind, List<String>>> names = new HashMap<>();

  /** The takes that some session names and that are not in their place. They may be anywhere. */
  private final Set<String> lostTakes = new HashSet<>();

  /** The real paths that a link leads to, or that may be a lost file. */
  private final Set<String> reached = new HashSet<>();

  NamedFiles(Audit audit, DiskTree tree, Places places) {
    Map<String, String> realFolders = new HashMap<>();
    Set<String> listed = tree.folders().stream().map(DiskTree.Folder::path).collect(toSet());
    for (SessionAudit one : audit.sessions()) {
      Session session = one.session();
      SpaceKind own = session.backup() ? SpaceKind.BACKUPS : SpaceKind.SESSIONS;
      add(outermost(places.real(session.file()), listed), own);
      for (MediaFile file : one.media()) {
        if (file.ref().entry() != null) {
          continue;
        }
        SpaceKind kind =
            file.ref().kind() == MediaRef.Kind.SESSION
                ? SpaceKind.SESSIONS
                : file.used() && !session.backup() ? SpaceKind.PLAYED : SpaceKind.POOL;
        if (file.folder() != null && file.fileName() != null) {
          String folder = realFolders.computeIfAbsent(file.folder(), places::real);
          if (listed.contains(folder)) {
            add(folder, file.fileName(), kind);
          } else {
            add(places.real(DiskTree.join(folder, file.fileName())), kind);
          }
        }
        if (file.status() != MediaFile.Status.FOUND
            || file.finding() == MediaFile.Finding.CHANGED
            || file.finding() == MediaFile.Finding.STAND_IN) {
          lostTakes.add(NameClues.take(file.ref().name()));
        }
        file.candidates().forEach(candidate -> reached.add(places.real(candidate.path())));
      }
    }
    reached.addAll(tree.linkTargets().values());
    Map<String, List<String>> linksByFolder =
        tree.linkTargets().keySet().stream()
            .collect(groupingBy(link -> String.valueOf(DiskTree.parent(link))));
    linksByFolder.forEach(
        (folder, links) -> {
          Map<String, SpaceKind> kinds = in(folder);
          for (String link : links) {
            SpaceKind kind = kinds.get(PathNames.last(link));
            if (kind != null) {
              add(requireNonNull(tree.linkTargets().get(link)), kind);
            }
          }
        });
  }

  /** The zip that holds a path, or else the path itself. */
  private static String outermost(String path, Set<String> listed) {
    String parent = DiskTree.parent(path);
    return parent == null || listed.contains(parent) ? path : outermost(parent, listed);
  }

  private void add(String path, SpaceKind kind) {
    add(String.valueOf(DiskTree.parent(path)), PathNames.last(path), kind);
  }

  private void add(String folder, String name, SpaceKind kind) {
    names
        .computeIfAbsent(folder, unseen -> new EnumMap<>(SpaceKind.class))
        .computeIfAbsent(kind, unseen -> new ArrayList<>())
        .add(name);
  }

  /** The kinds of a folder's named files, by their names. The most needed kind counts. */
  Map<String, SpaceKind> in(String folder) {
    Map<String, SpaceKind> kinds = new HashMap<>();
    names
        .getOrDefault(folder, Map.of())
        .forEach((kind, all) -> all.forEach(name -> kinds.putIfAbsent(name, kind)));
    return kinds;
  }

  boolean isReached(String path) {
    return reached.contains(path);
  }

  boolean isLost(String take) {
    return lostTakes.contains(take);
  }
}
