package org.plugininventory.internal.transfer.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;

/**
 * What an audit of written songs says of their files.
 *
 * @param lacking the files that they need and do not find
 * @param doubtful those that need a look
 * @param tied the songs that find a file only by its whole path, and so only where they lie now
 * @param settingsLost the sessions whose plugins' saved settings are gone or damaged
 * @param unread the sessions and folders that could not be read in full
 */
public record ReadBack(
    List<Need> lacking,
    List<Need> doubtful,
    List<Session> tied,
    List<Session> settingsLost,
    List<Problem> unread) {
  /** One song's file. */
  public record Need(Session session, MediaFile file) {}

  /** {@code unread} are further gaps, such as a folder of the source that could not be listed. */
  public static ReadBack of(List<SessionAudit> sessions, List<Problem> unread) {
    List<Need> lacking = new ArrayList<>();
    List<Need> doubtful = new ArrayList<>();
    List<Session> tied = new ArrayList<>();
    Set<Problem> problems = new LinkedHashSet<>(unread);
    for (SessionAudit audit : sessions) {
      Session session = audit.session();
      Stream.concat(session.causes().stream(), session.media().causes().stream())
          .forEach(cause -> problems.add(new Problem(session.path(), cause)));
      List<MediaFile> needed =
          audit.media().stream()
              .filter(file -> file.used() && (file.ref().origin() != MediaRef.Origin.FACTORY))
              .toList();
      for (MediaFile file : needed) {
        boolean absent =
            file.status() == MediaFile.Status.MISSING
                || file.status() == MediaFile.Status.NOT_CHECKED;
        if (absent && !file.ref().use().suspected()) {
          lacking.add(new Need(session, file));
        } else if (absent
            || (file.status() == MediaFile.Status.FOUND
                && file.finding() != MediaFile.Finding.FOUND)) {
          doubtful.add(new Need(session, file));
        }
      }
      if (needed.stream().anyMatch(ReadBack::isFoundOnlyByWholePath)) {
        tied.add(session);
      }
    }

    List<Session> unset = withLostSettings(sessions.stream().map(SessionAudit::session).toList());
    return new ReadBack(lacking, doubtful, tied, unset, List.copyOf(problems));
  }

  public static List<Session> withLostSettings(List<Session> sessions) {
    return sessions.stream().filter(one -> !one.needs().lostSettings().isEmpty()).toList();
  }

  private static boolean isFoundOnlyByWholePath(MediaFile file) {
    return file.status() == MediaFile.Status.FOUND
        && file.outside()
        && file.ref().kind() != MediaRef.Kind.SESSION
        && Ways.isWhole(file.ref().folders().get(0));
  }

  /** Whether it is proved that no file is lacking. */
  public boolean isWhole() {
    return lacking.isEmpty() && settingsLost.isEmpty() && unread.isEmpty();
  }
}
