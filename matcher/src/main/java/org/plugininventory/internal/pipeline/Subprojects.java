package org.plugininventory.internal.pipeline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plugininventory.internal.media.MediaFinder;
import org.plugininventory.internal.media.place.InPlace;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Sessions;
import org.plugininventory.model.Library;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/** Follows the sessions that other sessions play, reading those that lie outside the scan. */
final class Subprojects {
  private final Path folder;
  private final Map<Path, Session> byRealPath = new HashMap<>();
  private final Map<String, List<String>> children = new HashMap<>();
  private Library library;

  /**
   * Follows each subproject once.
   *
   * @param read reads the session in one file
   */
  Subprojects(Library scanned, InPlace inPlace, Function<Path, List<Session>> read) {
    this.library = scanned;
    this.folder = Path.of(scanned.folder());
    Deque<Session> parents =
        scanned.sessions().stream()
            .filter(one -> !refsOf(one).isEmpty())
            .collect(Collectors.toCollection(ArrayDeque::new));
    if (parents.isEmpty()) {
      return;
    }
    List<Session> sessions = new ArrayList<>(scanned.sessions());
    sessions.forEach(
        session -> byRealPath.put(Links.real(folder.resolve(session.path())), session));
    while (!parents.isEmpty()) {
      Session parent = parents.remove();
      for (MediaFile file :
          inPlace.find(refsOf(parent), MediaFinder.homeOf(parent, scanned.folder()))) {
        if (file.status() != MediaFile.Status.FOUND || file.ref().entry() != null) {
          continue;
        }
        Path path = Path.of(requireNonNull(file.foundAt()));
        if (!byRealPath.containsKey(Links.real(path))) {
          for (Session outside : read.apply(path)) {

            Session added = Sessions.asSubproject(outside, PathNames.relativeTo(folder, path));
            byRealPath.put(Links.real(path), added);
            sessions.add(added);
            parents.add(added);
          }
        }
        Session child = byRealPath.get(Links.real(path));
        if (child != null) {
          children.computeIfAbsent(parent.path(), key -> new ArrayList<>()).add(child.path());
        }
      }
    }
    library = new Library(scanned.folder(), sessions, scanned.problems());
  }

  /** The scanned sessions and the subprojects outside them. */
  Library library() {
    return library;
  }

  /** For a session's path, the paths of its subprojects. */
  Map<String, List<String>> children() {
    return children;
  }

  private static List<MediaRef> refsOf(Session session) {
    return session.media().files().stream()
        .filter(ref -> ref.kind() == MediaRef.Kind.SESSION && ref.role() == MediaRef.Role.USED)
        .toList();
  }
}
