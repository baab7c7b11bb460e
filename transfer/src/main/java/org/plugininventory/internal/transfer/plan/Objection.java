package org.plugininventory.internal.transfer.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Note;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;

/**
 * A reason not to carry a plan out unless the user insists.
 *
 * @param subjects the names or paths that it is about, where it has any
 */
public record Objection(Kind kind, List<String> subjects) {
  /** What keeps the plan from being proved safe. */
  public enum Kind {
    NO_SESSIONS,
    FEW_SONGS,
    UNREAD,
    LOST_SUBPROJECTS,
    CLOSED_HOSTS
  }

  /** Every reason to think that the audit has not seen all that the songs need. */
  static List<Objection> to(Audit audit) {
    List<Objection> objections = new ArrayList<>();
    Set<String> empty = new HashSet<>();
    for (Note note : audit.cleanup().limits()) {
      switch (note.kind()) {
        case NO_SESSIONS -> objections.add(new Objection(Kind.NO_SESSIONS, List.of()));
        case FEW_SONGS -> objections.add(new Objection(Kind.FEW_SONGS, List.of()));
        case HOSTS -> objections.add(new Objection(Kind.CLOSED_HOSTS, note.subjects()));
        case EMPTY_SESSIONS -> empty.addAll(note.subjects());
        default -> {}
      }
    }
    Stream.of(
            new Objection(Kind.UNREAD, unread(audit, empty)),
            new Objection(Kind.LOST_SUBPROJECTS, lostSubprojects(audit)))
        .filter(objection -> !objection.subjects.isEmpty())
        .forEach(objections::add);
    return List.copyOf(objections);
  }

  private static List<String> unread(Audit audit, Set<String> empty) {
    List<String> paths = new ArrayList<>(audit.gaps().stream().map(Problem::path).toList());
    audit.sessions().stream()
        .filter(one -> one.session().read() != ReadState.COMPLETE && one.ignored() == null)
        .map(one -> one.session().path())
        .filter(path -> !empty.contains(path))
        .forEach(paths::add);
    paths.addAll(audit.target().machine().templates().unread());
    return paths;
  }

  private static List<String> lostSubprojects(Audit audit) {
    return audit.sessions().stream()
        .filter(one -> !one.session().backup() && one.ignored() == null)
        .flatMap(one -> one.media().stream())
        .filter(file -> file.used() && file.isLostSubproject())
        .map(file -> file.ref().name())
        .distinct()
        .toList();
  }
}
