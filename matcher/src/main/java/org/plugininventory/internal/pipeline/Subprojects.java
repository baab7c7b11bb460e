package org.plugininventory.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
  private final Library scanned;
  private final Path folder;
  private final InPlace inPlace;
  private final Function<Path, List<Session>> read;
  private final List<Session> sessions;
  private final Map<Path, Session> byRealPath = new HashMap<>();
  private final Map<String, Set<String>> children = new HashMap<>();
  private final Deque<Session> parents = new ArrayDeque<>();

  /**
   * Follows each subproject that is in its place.
   *
   * @param read reads the session in one file
   */
  Subprojects(Library scanned, InPlace inPlace, Function<Path, List<Session>> read) {
    this.scanned = scanned;
    this.folder = Path.of(scanned.folder());
    this.inPlace = inPlace;
    this.read = read;
    this.sessions = new ArrayList<>(scanned.sessions());
    parents.addAll(playingOthers());
    if (!parents.isEmpty()) {
      sessions.forEach(one -> byRealPath.put(Links.real(folder.resolve(one.path())), one));
    }
    followInPlace();
  }

  private List<Session> playingOthers() {
    return sessions.stream().filter(one -> !refsOf(one).isEmpty()).toList();
  }

  private void followInPlace() {
    while (!parents.isEmpty()) {
      Session parent = parents.remove();
      InPlace.Home home = MediaFinder.homeOf(parent, scanned.folder());
      inPlace.find(refsOf(parent), home).forEach(file -> follow(parent.path(), file));
    }
  }

  /**
   * Follows the subprojects that a search for files has found elsewhere.
   *
   * @param found each session's files by its path, for each system
   * @return whether a session was read, whose own files must now be looked for
   */
  boolean followMoved(Collection<Map<String, List<MediaFile>>> found) {
    int known = sessions.size();
    for (Session parent : playingOthers()) {
      for (Map<String, List<MediaFile>> files : found) {
        files.getOrDefault(parent.path(), List.of()).stream()
            .filter(file -> isPlayedSession(file.ref()))
            .forEach(file -> follow(parent.path(), file));
      }
    }
    followInPlace();
    return sessions.size() > known;
  }

  private void follow(String parent, MediaFile file) {
    String foundAt = file.foundAt();
    if (foundAt == null || file.ref().entry() != null) {
      return;
    }
    Path path = Path.of(foundAt);
    Path real = Links.real(path);
    if (!byRealPath.containsKey(real)) {
      for (Session outside : read.apply(path)) {
        Session added = Sessions.asSubproject(outside, PathNames.relativeTo(folder, path));
        byRealPath.put(real, added);
        sessions.add(added);
        parents.add(added);
      }
    }
    Session child = byRealPath.get(real);
    if (child != null) {
      children.computeIfAbsent(parent, key -> new LinkedHashSet<>()).add(child.path());
    }
  }

  /** The scanned sessions and the subprojects outside them. */
  Library library() {
    return new Library(scanned.folder(), sessions, scanned.problems());
  }

  /** For a session's path, the paths of its subprojects. */
  Map<String, List<String>> children() {
    Map<String, List<String>> lists = new HashMap<>();
    children.forEach((parent, paths) -> lists.put(parent, List.copyOf(paths)));
    return lists;
  }

  private static List<MediaRef> refsOf(Session session) {
    return session.media().files().stream().filter(Subprojects::isPlayedSession).toList();
  }

  private static boolean isPlayedSession(MediaRef ref) {
    return ref.kind() == MediaRef.Kind.SESSION && ref.role() == MediaRef.Role.USED;
  }
}
