package org.plugininventory.internal.reader.dawproject;

import java.io.IOException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads a DAWproject export. */
public final class DawProjectReader extends SessionReader {

  public DawProjectReader() {
    super(
        new SessionFormat(Daw.DAWPROJECT, SessionFormat.ZIP_MAGIC)
            .with(SessionKind.SONG, "dawproject")
            .zippedWith(ExportedProject.PROJECT));
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    new ExportedProject(Archive.of(input), findings).read();
  }

  @Override
  public Relinker relinker() {
    return new DawProjectRelinker();
  }
}
