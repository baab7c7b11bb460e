package org.plugininventory.internal.reader.reaper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads the FX chains that REAPER keeps among its settings: for monitoring, and for converting. */
public final class SettingsChainReader extends SessionReader {
  private static final Set<String> NAMES = Set.of("reaper-hwoutfx.ini", "reaper-convertfx.ini");

  public SettingsChainReader() {
    super(new SessionFormat(Daw.REAPER, "WNDRECT |SHOW ").with(SessionKind.PRESET, "ini"));
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    return NAMES.contains(name) ? super.claimFile(file, name) : null;
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    new BlockWalk(input, findings).read(true);
  }
}
