package org.plugininventory.internal.session.dawproject;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daws.DawFacts;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.session.Candidate;
import org.plugininventory.internal.session.DawReader;
import org.plugininventory.internal.session.Findings;
import org.plugininventory.internal.session.SessionFormat;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Os;
import org.plugininventory.model.SessionKind;

/** Reads a DAWproject export. */
public final class DawProjectReader implements DawReader {
  /** Any DAW may open an export. */
  @Override
  public DawFacts facts() {
    return DawFacts.madeFor(Os.MACOS, Os.WINDOWS, Os.LINUX);
  }

  @Override
  public SessionFormat format() {
    return SessionFormat.of(Daw.DAWPROJECT, "dawproject", SessionFormat.ZIP_MAGIC);
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    return name.endsWith(".dawproject")
        ? Candidate.of(Daw.DAWPROJECT, file, SessionKind.SONG, false)
        : null;
  }

  @Override
  public void read(Input input, Findings findings) throws IOException {
    new ExportedProject(input.archive(), findings).read();
  }
}
