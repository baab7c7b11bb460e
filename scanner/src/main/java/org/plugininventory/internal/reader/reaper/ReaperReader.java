package org.plugininventory.internal.reader.reaper;

import java.io.IOException;
import java.nio.file.Path;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads projects, their backups, project and track templates, and FX chains. */
public final class ReaperReader extends SessionReader {

  public ReaperReader() {
    super(
        new SessionFormat(Daw.REAPER, ".*<REAPER_PROJECT|\\s*(<TRACK|BYPASS )")
            .with(SessionKind.SONG, "rpp", "rpp-bak")
            .with(SessionKind.TEMPLATE, "rtracktemplate")
            .with(SessionKind.PRESET, "rfxchain")
            .savedIn("REAPER Media"));
  }

  @Override
  protected boolean isTemplate(Path file) {
    return PathNames.isBelow(file, "projecttemplates");
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    boolean copy =
        name.startsWith("qrender_")
            || name.contains("-autosave")
            || Candidate.inBackupFolder(file, "AutoSaves");
    return name.endsWith(".rpp-bak") || (name.endsWith(".rpp") && copy);
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    if (input.size() == 0) {
      throw UnreadableException.empty();
    }
    new BlockWalk(input, findings).read(false);
  }

  @Override
  public Path projectFolder(Candidate session, Location data) {
    return session.backup() ? session.folderAboveBackups("Backups", "AutoSaves") : session.folder();
  }

  @Override
  public SessionMedia placeMedia(SessionFile session, SessionMedia media) {
    return session.fromProject(session.claimingOwnFiles(media));
  }

  @Override
  public Session complete(SessionFile file, Session session) {
    return ProjectScripts.add(file, session);
  }

  @Override
  public Relinker relinker() {
    return new ReaperRelinker();
  }
}
