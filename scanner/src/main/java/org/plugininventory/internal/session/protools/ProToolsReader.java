package org.plugininventory.internal.session.protools;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daws.DawFacts;
import org.plugininventory.internal.daws.DawProduct;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Magic;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.session.Candidate;
import org.plugininventory.internal.session.DawReader;
import org.plugininventory.internal.session.Findings;
import org.plugininventory.internal.session.ProjectFolder;
import org.plugininventory.internal.session.SessionFormat;
import org.plugininventory.internal.session.WrongMagic;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads Pro Tools sessions and templates. */
public final class ProToolsReader implements DawReader {
  private static final byte[] MAGIC = Cursor.mark("\3" + "0010111100101011");

  @Override
  public DawFacts facts() {
    return DawFacts.madeFor(Os.MACOS, Os.WINDOWS)
        .loading(PluginFormat.AAX)
        .installedAs(
            DawProduct.program(Daw.PRO_TOOLS)
                .onMac("Pro Tools*")
                .onWindows("Avid/Pro Tools*/ProTools*.exe"));
  }

  @Override
  public SessionFormat format() {
    return SessionFormat.of(
        Daw.PRO_TOOLS, "ptx ptf pts ptxt ptt", "\\x030010111100101011", "Pro Tools");
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {

    SessionKind kind =
        switch (PathNames.extension(name)) {
          case "ptx", "ptf", "pts" -> SessionKind.SONG;
          case "ptxt", "ptt" -> SessionKind.TEMPLATE;
          default -> null;
        };
    if (kind == null) {
      return null;
    }
    boolean backup =
        Candidate.inBackupFolder(file, "Session File Backups") || name.contains(".bak.");
    return Candidate.of(Daw.PRO_TOOLS, file, kind, backup);
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    read(input, findings);
    // Point clouds and tables of proteins, in many layouts, have these endings.
    if (name.endsWith(".pts") || name.endsWith(".ptt")) {
      WrongMagic.refuseZeros(input, findings);
    } else {
      WrongMagic.refuseUnlessKnown(input, Daw.PRO_TOOLS, findings);
    }
  }

  @Override
  public void read(Input input, Findings findings) throws IOException {
    if (Magic.starts(input.head(MAGIC.length), MAGIC)) {
      new SessionBlocks(Unscrambler.open(input), findings).read();
    } else {
      findings.notASession();
    }
  }

  @Override
  public SessionMedia placeMedia(Candidate session, SessionMedia media) {
    return ProjectFolder.aboveBackups(session, media, "Session File Backups");
  }
}
