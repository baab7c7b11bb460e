package org.plugininventory.internal.reader.protools;

import java.io.IOException;
import java.nio.file.Path;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Magic;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.WrongMagic;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads Pro Tools sessions and templates. */
public final class ProToolsReader extends SessionReader {
  private static final String MAGIC = "\3" + "0010111100101011";

  public ProToolsReader() {
    super(
        new SessionFormat(Daw.PRO_TOOLS, MAGIC)
            .with(SessionKind.SONG, "ptx", "ptf", "pts")
            .with(SessionKind.TEMPLATE, "ptxt", "ptt")
            .backupsIn("Session File Backups")
            .savedIn("Pro Tools"));
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return name.contains(".bak.") || super.isBackup(file, name);
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    if (Magic.starts(input.head(MAGIC.length()), Cursor.mark(MAGIC))) {
      new SessionBlocks(Unscrambler.open(input), findings).read();
    } else if (name.endsWith(".pts") || name.endsWith(".ptt")) {
      // Point clouds and tables of proteins, in many layouts, have these endings.
      WrongMagic.leaveOutUnlessZeros(input, findings);
    } else {
      WrongMagic.leaveOutIfKnown(input, Daw.PRO_TOOLS, findings);
    }
  }
}
