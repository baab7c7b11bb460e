package org.plugininventory.internal.reader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/**
 * Reads one DAW's files. It keeps no state, prints nothing and never asks which system it is on.
 */
public abstract class SessionReader {
  private final SessionFormat format;

  protected SessionReader(SessionFormat format) {
    this.format = format;
  }

  public final SessionFormat format() {
    return format;
  }

  /**
   * The session that a file of this name would be, or null. It looks only at the path.
   *
   * @param name the file's name in lower case
   */
  public @Nullable Candidate claimFile(Path file, String name) {
    String ending = PathNames.extension(name);
    SessionKind kind = format.kinds.get(ending);
    if (kind == null) {
      return null;
    }
    kind = kind == SessionKind.SONG && isTemplate(file) ? SessionKind.TEMPLATE : kind;
    Candidate session =
        Candidate.of(requireNonNull(format.daw()), file, kind, isBackup(file, name));
    return format.sharedEndings.contains(ending) ? session.withSharedName() : session;
  }

  /** Whether its folders make a template of a file with a song's ending. */
  protected boolean isTemplate(Path file) {
    return false;
  }

  protected boolean isBackup(Path file, String name) {
    return Candidate.inBackupFolder(file, format.backupFolders);
  }

  /** Whether a claimed file is the DAW's, for an ending that only its first bytes can settle. */
  public boolean confirms(Location file) {
    return true;
  }

  /**
   * The sessions in a folder that is a bundle, which is then not walked; else none.
   *
   * @param name the folder's name in lower case
   */
  public List<Candidate> claimFolder(Location folder, String name) {
    return List.of();
  }

  /**
   * Reports what the file holds. What was added before a failure is kept, and the session is then
   * partial. The result is cached, so other files are opened only through {@link
   * Findings#neighbours}.
   *
   * @param name the file's name in lower case. The cache is by path, so its ending may count.
   */
  public abstract void read(Input input, String name, Findings findings)
      throws IOException, XMLStreamException;

  /** The folder that holds the session's project: its audio, its backups and its other versions. */
  public Path projectFolder(Candidate session, Location data) {
    return session.folderAboveBackups(format.backupFolders);
  }

  /**
   * Completes the media with what the session's place on disk tells. It runs after the cache.
   *
   * @param media what {@link #read} found
   */
  public SessionMedia placeMedia(SessionFile session, SessionMedia media) {
    return session.fromProject(media);
  }

  /** Completes a session with what else the files around it tell. It runs after the cache. */
  public Session complete(SessionFile file, Session session) {
    return session;
  }

  /** A new one, for one copy. Null if this DAW's sessions are only ever copied byte for byte. */
  public @Nullable Relinker relinker() {
    return null;
  }

  /**
   * Whether the DAW itself opens a zip, as one song whose samples it takes by name from anywhere in
   * it.
   */
  public boolean opensZips() {
    return false;
  }
}
