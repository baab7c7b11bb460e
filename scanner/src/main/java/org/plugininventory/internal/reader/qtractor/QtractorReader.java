package org.plugininventory.internal.reader.qtractor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.WrongMagic;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.Daw;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.SessionKind;

/** Reads sessions, templates, and archives, which hold a session with its media. */
public final class QtractorReader extends SessionReader {

  public QtractorReader() {
    super(
        new SessionFormat(
                Daw.QTRACTOR,
                SessionFormat.ZIP_MAGIC + "|.*(<!DOCTYPE qtractorSession|<session\\s)")
            .with(SessionKind.SONG, "qtr", "qts", "qtz")
            .with(SessionKind.TEMPLATE, "qtt")
            .savedIn("Qtractor"));
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return name.contains(".auto-save.");
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    // Other programs use these endings too.
    if (WrongMagic.leavesOut(input, format(), findings)) {
      return;
    }
    if (!Archive.isZip(input)) {
      QtractorSession.read(input::stream, findings, file -> file);
      return;
    }
    Archive archive = Archive.of(input);
    Archive.Entry session =
        archive.entriesEndingWith(".qtr", ".qts").stream()
            .min(Comparator.comparing(entry -> entry.name().length()))
            .orElseThrow(() -> new UnreadableException(Cause.of("song.archiveHoldsNoQtractor")));
    String home = MediaPath.of(session.name()).folder();
    findings.savedOnClock(session.written());
    QtractorSession.read(
        () -> archive.open(session), findings, file -> inside(archive, home, file));
  }

  private static MediaRef inside(Archive archive, String home, MediaRef file) {
    MediaPath path = MediaPath.of(file.path());
    String entry = MediaPath.join(home, MediaPath.join(path.folder(), path.name()));
    return path.staysInside() ? path.embedded(file.role(), archive.entry(entry)) : file;
  }

  @Override
  public Relinker relinker() {
    return new QtractorRelinker();
  }
}
