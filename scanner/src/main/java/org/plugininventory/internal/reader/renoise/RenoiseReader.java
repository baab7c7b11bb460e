package org.plugininventory.internal.reader.renoise;

import java.io.IOException;
import java.nio.file.Path;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.Daw;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.SessionKind;

/** Reads songs and instruments, which are archives, and effect chains, which are plain XML. */
public final class RenoiseReader extends SessionReader {
  private static final String SONG = "Song.xml";

  public RenoiseReader() {
    super(
        new SessionFormat(Daw.RENOISE, SessionFormat.ZIP_MAGIC + "|.*<RenoiseDeviceChain")
            .with(SessionKind.SONG, "xrns")
            .with(SessionKind.PRESET, "xrni", "xrnt")
            .zippedWith(SONG)
            .savedIn("Renoise"));
  }

  @Override
  protected boolean isTemplate(Path file) {
    return Candidate.inFolder(file, "Templates");
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return Candidate.inBackupFolder(file, "CrashBackups");
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    findings.media().begin();
    if (!Archive.isZip(input)) {
      RenoiseDocument.read(input::stream, findings);
      return;
    }
    Archive archive = Archive.of(input);
    Archive.Entry song = archive.entry(SONG);
    Archive.Entry document = song != null ? song : archive.entry("Instrument.xml");
    if (document == null) {
      throw new UnreadableException(Cause.of("song.archiveNoSongXml"));
    }
    findings.savedOnClock(document.written());
    for (Archive.Entry entry : archive.entries()) {
      if (findings.wantsMedia() && entry.name().startsWith("SampleData/")) {
        findings.media().add(MediaPath.of(entry.name()).embedded(MediaRef.Role.USED, entry));
      }
    }
    RenoiseDocument.read(() -> archive.open(document), findings);
  }
}
