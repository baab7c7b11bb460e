package org.plugininventory.internal.reader.cubase;

import java.io.IOException;
import java.nio.file.Path;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.WrongMagic;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads the projects of Cubase and Nuendo. */
public final class CubaseReader extends SessionReader {

  public CubaseReader() {
    super(
        new SessionFormat(Daw.CUBASE, "RIF[F2]")
            .with(SessionKind.SONG, "cpr", "npr", "bak")
            .sharing("bak")
            .backupsIn("Auto Saves")
            .savedIn("Cubase Projects", "Nuendo Projects"));
  }

  @Override
  protected boolean isTemplate(Path file) {
    return Candidate.levelOf(file, 1, "project templates", "templates") > 0;
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return name.endsWith(".bak") || super.isBackup(file, name);
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    Container container = Container.of(input);
    if (container != null) {
      container.read(findings);
    } else if (name.endsWith(".npr")) {
      WrongMagic.leaveOutIfKnown(input, Daw.CUBASE, findings);
    } else if (name.endsWith(".cpr")) {
      WrongMagic.leaveOutUnlessZeros(input, findings);
    } else {
      findings.notASession();
    }
  }
}
