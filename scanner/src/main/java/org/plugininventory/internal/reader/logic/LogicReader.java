package org.plugininventory.internal.reader.logic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Magic;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.Sessions;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads the bundles of Logic Pro and GarageBand. */
public final class LogicReader extends SessionReader {

  /** A bundle that became a plain file, as some ways of copying leave it, is still reported. */
  public LogicReader() {
    super(
        new SessionFormat(Daw.LOGIC, "\\x23\\x47\\xC0\\xAB")
            .with(SessionKind.SONG, "logicx")
            .savedIn("Logic", "GarageBand"));
  }

  @Override
  public List<Candidate> claimFolder(Location folder, String name) {
    if (name.endsWith(".logicx")) {
      return new Bundle(folder, Daw.LOGIC.title()).sessions();
    }
    if (name.endsWith(".band") && Bundle.looksLikeOne(folder)) {
      return new Bundle(folder, Bundle.GARAGEBAND).sessions();
    }
    // A package that has lost its ending is known by what it holds.
    Location parent = name.equalsIgnoreCase(Bundle.ALTERNATIVES) ? folder.parent() : null;
    Bundle bundle = parent == null ? null : new Bundle(parent, Daw.LOGIC.title());
    return bundle != null && bundle.hasProjectData() ? bundle.sessions() : List.of();
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    if (!Magic.starts(input.head(ProjectData.MAGIC.length), ProjectData.MAGIC)) {
      throw new UnreadableException(Cause.of("song.notLogicProX"));
    }
    new ProjectData(input, findings).read();
  }

  /** A package is its own project, unless its audio lies beside it in a project's folder. */
  @Override
  public Path projectFolder(Candidate session, Location data) {
    Location bundle = data.at(Bundle.around(session));
    return !bundle.resolve("Media/Audio Files").isFolder()
            && bundle.parent().resolve("Audio Files").isFolder()
        ? bundle.parent().path()
        : bundle.path();
  }

  /** The sample rate and tempo stand beside the list of media. */
  @Override
  public Session complete(SessionFile file, Session session) {
    return session.backup() ? session : Sessions.withTiming(session, LogicMedia.timing(file));
  }

  /** The list of media is a file of its own, so it is not cached with the project data. */
  @Override
  public SessionMedia placeMedia(SessionFile session, SessionMedia media) {
    return LogicMedia.read(session, media);
  }
}
