package org.plugininventory.internal.reader.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads sets, racks, device presets and clips. */
public final class LiveReader extends SessionReader {
  /** How far below its project's folder a set is expected to lie. */
  private static final int DEEPEST_SET = 4;

  private static final Pattern BACKUP_STAMP =
      Pattern.compile(" \\[\\d{4}-\\d\\d-\\d\\d \\d{6}]\\.als\\z");

  /** How the binary sets of early versions of Live begin. */
  private static final byte[] BINARY_SET = {(byte) 0xAB, 0x1E, 0x56, 0x78};

  public LiveReader() {
    super(
        new SessionFormat(Daw.LIVE, "\\x1F\\x8B|.*<Ableton ")
            .with(SessionKind.SONG, "als")
            .with(SessionKind.PRESET, "adg", "adv", "alc")
            .sharing("adg", "adv", "alc")
            .backupsIn("Backup")
            .savedIn("Ableton"));
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return name.endsWith(".als")
        && (BACKUP_STAMP.matcher(name).find() || super.isBackup(file, name));
  }

  @Override
  protected boolean isTemplate(Path file) {
    String folder = PathNames.folder(file, 1);
    return folder.equals("templates")
        || (folder.endsWith(" project") && PathNames.folder(file, 2).equals("templates"))
        || (PathNames.isBelow(file, "defaults") && PathNames.isBelow(file, "user library"));
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    if (Arrays.equals(input.head(BINARY_SET.length), BINARY_SET)) {
      throw new UnreadableException(Cause.of("song.binaryFormatEarlyLive"));
    }
    Runnable trailing = () -> findings.partial(Cause.of("song.dataAfterDocument"));
    new LiveDocument(() -> input.gunzipped(trailing), findings).read();
  }

  /** A set belongs to the nearest folder that is marked as a project. */
  @Override
  public Path projectFolder(Candidate session, Location data) {
    Location folder = data.parent();
    for (int level = 0; level <= DEEPEST_SET; level++) {
      if (folder.resolve("Ableton Project Info").isFolder()) {
        return folder.path();
      }
      folder = folder.parent();
    }
    return super.projectFolder(session, data);
  }

  @Override
  public Relinker relinker() {
    return new LiveRelinker();
  }
}
