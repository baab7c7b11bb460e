package org.plugininventory.internal.transfer.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/**
 * What the checksums of an audit's projects must cover, and what they cannot.
 *
 * @param folder what the paths of the sessions and their project folders are relative to
 * @param ownMedia where the projects' own files that sessions name were found
 * @param outside where the played files that do not travel with their project were found
 * @param missing how many files that songs play were not found
 * @param missingInBackups how many more only backups play
 * @param unreached how many lie on a drive that was not looked at
 * @param unread the sessions and folders that could not be read in full
 */
public record ChecksumPlan(
    String folder,
    List<Session> sessions,
    Set<String> ownMedia,
    Set<String> outside,
    int missing,
    int missingInBackups,
    int unreached,
    List<Problem> unread) {

  public static ChecksumPlan of(Audit audit) {

    Set<String> ownMedia = new TreeSet<>();
    Set<String> outside = new HashSet<>();
    Set<String> missing = new HashSet<>();
    Set<String> missingInBackups = new HashSet<>();
    Set<String> unreached = new HashSet<>();
    for (SessionAudit one : audit.sessions()) {
      Session session = one.session();

      for (MediaFile file : one.media()) {
        String place = file.ref().entry() == null ? file.foundAt() : null;
        if (place != null && !file.outside() && file.ref().origin() != MediaRef.Origin.FACTORY) {
          ownMedia.add(place);
        } else if (place != null && file.used() && file.outside()) {
          outside.add(place);
        } else if (file.used() && file.status() == MediaFile.Status.MISSING) {
          (session.backup() ? missingInBackups : missing).add(identity(file.ref(), session));
        } else if (file.used() && file.finding().isAboutDrive()) {
          unreached.add(identity(file.ref(), session));
        }
      }
    }
    missingInBackups.removeAll(missing);
    return new ChecksumPlan(
        audit.folder(),
        audit.sessions().stream().map(SessionAudit::session).toList(),
        ownMedia,
        outside,
        missing.size(),
        missingInBackups.size(),
        unreached.size(),
        audit.problems());
  }

  /** As with missing files, backups do not make the checksums incomplete. */
  public List<Session> settingsLost() {
    return ReadBack.withLostSettings(sessions.stream().filter(one -> !one.backup()).toList());
  }

  /** False for a template, preset or zip, whose neighbours are not its own. */
  public static boolean ownsItsFolder(Session session) {
    return session.kind() == SessionKind.SONG && !Ways.isZip(session.path());
  }

  /** The same relative path is another file in each project. */
  private static String identity(MediaRef ref, Session session) {
    String path = PathNames.slashed(ref.path());
    boolean shared =
        switch (ref.origin()) {
          case FACTORY -> true;
          case EXTERNAL -> path.startsWith("/") || path.contains(":") || path.startsWith("%");
          case PROJECT, EMBEDDED -> false;
        };
    String owner = ownsItsFolder(session) ? session.project() : session.path();
    return shared ? path : owner + '\0' + path;
  }
}
