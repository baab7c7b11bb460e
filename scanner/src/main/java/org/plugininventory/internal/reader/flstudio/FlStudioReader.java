package org.plugininventory.internal.reader.flstudio;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Magic;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.WrongMagic;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads FL Studio's projects and presets. */
public final class FlStudioReader extends SessionReader {

  /** FL Studio keeps a preset here for every plugin that is installed, used or not. */
  private static final String PLUGIN_DATABASE = "plugin database";

  public FlStudioReader() {
    super(
        new SessionFormat(Daw.FL_STUDIO, "FLhd")
            .with(SessionKind.SONG, "flp")
            .with(SessionKind.PRESET, "fst")
            .sharing("fst")
            .backupsIn("Backup")
            .savedIn("Image-Line/FL Studio/Projects"));
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    return name.endsWith(".fst") && PathNames.isBelow(file, PLUGIN_DATABASE)
        ? null
        : super.claimFile(file, name);
  }

  /** A template lies in Templates/category/name/. */
  @Override
  protected boolean isTemplate(Path file) {
    return Candidate.levelOf(file, 3, "templates") > 0;
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return name.endsWith(".flp")
        && (name.contains("(autosaved ")
            || name.contains("(overwritten ")
            || super.isBackup(file, name));
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    if (Magic.starts(input.head(Project.MAGIC.length), Project.MAGIC)) {
      new Project(Cursor.over(input, ByteOrder.LITTLE_ENDIAN).with(CodePage.WESTERN), findings)
          .read();
    } else if (name.endsWith(".flp")) {
      WrongMagic.leaveOutIfKnown(input, Daw.FL_STUDIO, findings);
    } else {
      findings.notASession();
    }
  }

  @Override
  public boolean opensZips() {
    return true;
  }

  @Override
  public SessionMedia placeMedia(SessionFile session, SessionMedia media) {
    return session.fromProject(session.claimingOwnFiles(media));
  }

  @Override
  public Relinker relinker() {
    return new FlStudioRelinker();
  }
}
