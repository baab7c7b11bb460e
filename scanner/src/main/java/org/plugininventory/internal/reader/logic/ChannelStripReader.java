package org.plugininventory.internal.reader.logic;

import java.io.IOException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads a channel strip setting, alone or in a patch: a project's records, with no header. */
public final class ChannelStripReader extends SessionReader {
  public ChannelStripReader() {
    super(new SessionFormat(Daw.LOGIC, "OCuA").with(SessionKind.PRESET, "cst"));
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    new ProjectData(input, findings).readRecords();
  }
}
