package org.plugininventory.internal.session.renoise;

import java.io.IOException;
import java.nio.file.Path;
import org.plugininventory.internal.daws.DawFacts;
import org.plugininventory.internal.daws.DawProduct;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.UnreadableException;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.session.Candidate;
import org.plugininventory.internal.session.DawReader;
import org.plugininventory.internal.session.Findings;
import org.plugininventory.internal.session.MediaPath;
import org.plugininventory.internal.session.SessionFormat;
import org.plugininventory.model.Daw;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.SessionKind;

/** Reads songs and instruments, which are archives, and effect chains, which are plain XML. */
public final class RenoiseReader implements DawReader {
  @Override
  public DawFacts facts() {
    return DawFacts.madeFor(Os.MACOS, Os.WINDOWS, Os.LINUX)
        .loading(
            PluginFormat.VST2,
            PluginFormat.VST3,
            PluginFormat.AU,
            PluginFormat.LADSPA,
            PluginFormat.DSSI)
        .bridgingOn(Os.WINDOWS)
        .installedAs(
            DawProduct.program(Daw.RENOISE)
                .onMac("Renoise*")
                .onWindows("Renoise*/Renoise.exe")
                .onLinux("Renoise*/renoise")
                .packaged("renoise", null));
  }

  @Override
  public SessionFormat format() {
    return SessionFormat.of(
        Daw.RENOISE,
        "xrns xrni xrnt",
        SessionFormat.ZIP_MAGIC + "|.*<RenoiseDeviceChain",
        "Renoise");
  }

  @Override
  public Candidate claimFile(Path file, String name) {
    SessionKind kind =
        !name.endsWith(".xrns")
            ? SessionKind.PRESET
            : Candidate.inFolder(file, "Templates") ? SessionKind.TEMPLATE : SessionKind.SONG;
    return Candidate.of(Daw.RENOISE, file, kind, Candidate.inBackupFolder(file, "CrashBackups"));
  }

  @Override
  public void read(Input input, Findings findings) throws IOException {
    findings.listsMedia();
    if (!Archive.isZip(input)) {
      RenoiseDocument.read(input::stream, findings);
      return;
    }
    Archive archive = input.archive();
    Archive.Entry song = archive.entry("Song.xml");
    Archive.Entry document = song != null ? song : archive.entry("Instrument.xml");
    if (document == null) {
      throw new UnreadableException("the archive has no Song.xml");
    }
    findings.savedOnClock(document.written());
    for (Archive.Entry entry : archive.entries()) {
      if (entry.name().startsWith("SampleData/")) {
        findings.media(MediaPath.of(entry.name()).embedded(MediaRef.Role.USED, entry));
      }
    }
    RenoiseDocument.read(() -> archive.open(document), findings);
  }
}
