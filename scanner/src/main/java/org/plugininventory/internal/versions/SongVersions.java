package org.plugininventory.internal.versions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Sessions;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Library;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/** Gives each session its newest version, and says whether the user's choice leaves it out. */
public final class SongVersions {
  private SongVersions() {}

  /**
   * What versions share. Studio One's songs, mastering projects and shows differ by their endings.
   */
  private static List<String> shelfOf(Session session) {
    return List.of(
        session.daw().key(),
        DawNaming.folder(session),
        session.daw() == Daw.STUDIO_ONE ? PathNames.extension(session.file()) : "");
  }

  /**
   * The same library with its versions marked.
   *
   * @param subprojects the paths of the sessions that each plays. They stay in with their parent.
   */
  public static Library marked(
      Library library, SongChoice choice, Map<String, List<String>> subprojects) {
    List<Session> pieces = new ArrayList<>();
    Map<List<String>, List<Session>> shelves = new HashMap<>();
    for (Session one : library.sessions()) {
      if (one.kind() == SessionKind.SONG || one.kind() == SessionKind.ALTERNATIVE) {
        pieces.add(one);
        shelves.computeIfAbsent(shelfOf(one), shelf -> new ArrayList<>(1)).add(one);
      }
    }
    Map<String, String> newest = new HashMap<>();
    for (List<Session> shelf : shelves.values()) {
      if (shelf.size() > 1) {
        newest.putAll(SongsInFolder.newestOf(shelf));
      }
    }
    Set<String> leftOut = new HashSet<>();
    Deque<String> counted = new ArrayDeque<>();
    for (Session one : pieces) {
      if (choice.leavesOut(one, newest.containsKey(one.path()))) {
        leftOut.add(one.path());
      } else if (one.isSong()) {
        counted.add(one.path());
      }
    }
    while (!counted.isEmpty()) {
      for (String child : subprojects.getOrDefault(counted.remove(), List.of())) {
        if (leftOut.remove(child)) {
          counted.add(child);
        }
      }
    }
    List<Session> sessions = new ArrayList<>(library.sessions());
    sessions.replaceAll(
        one -> Sessions.asVersion(one, newest.get(one.path()), leftOut.contains(one.path())));
    return new Library(
        library.folder(), sessions, library.problems(), library.emptyFiles(), library.roots());
  }
}
