package org.plugininventory.internal.session.logic;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daws.DawFacts;
import org.plugininventory.internal.daws.DawProduct;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Magic;
import org.plugininventory.internal.io.UnreadableException;
import org.plugininventory.internal.session.Candidate;
import org.plugininventory.internal.session.DawReader;
import org.plugininventory.internal.session.Findings;
import org.plugininventory.internal.session.SessionFormat;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads the bundles of Logic Pro and GarageBand. */
public final class LogicReader implements DawReader {
  @Override
  public DawFacts facts() {
    return DawFacts.madeFor(Os.MACOS)
        .loading(PluginFormat.AU)
        .installedAs(
            DawProduct.program(Daw.LOGIC).onMac("Logic Pro*"),
            DawProduct.program(Daw.LOGIC, "GarageBand").onMac("GarageBand*"));
  }

  /** A bundle that became a plain file, as some ways of copying leave it, is still reported. */
  @Override
  public SessionFormat format() {
    return SessionFormat.of(Daw.LOGIC, "logicx", "\\x23\\x47\\xC0\\xAB", "Logic", "GarageBand");
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    return name.endsWith(".logicx") ? Candidate.of(Daw.LOGIC, file, SessionKind.SONG, false) : null;
  }

  @Override
  public List<Candidate> claimFolder(Path folder, String name) {
    if (name.endsWith(".logicx")) {
      return new Bundle(folder, Daw.LOGIC.title()).sessions();
    }
    if (name.endsWith(".band") && Bundle.looksLikeOne(folder)) {
      return new Bundle(folder, Bundle.GARAGEBAND).sessions();
    }
    // A package that has lost its ending is known by what it holds.
    Path parent = name.equalsIgnoreCase(Bundle.ALTERNATIVES) ? folder.getParent() : null;
    Bundle bundle = parent == null ? null : new Bundle(parent, Daw.LOGIC.title());
    return bundle != null && bundle.hasProjectData() ? bundle.sessions() : List.of();
  }

  @Override
  public void read(Input input, Findings findings) throws IOException {
    if (!Magic.starts(input.head(ProjectData.MAGIC.length), ProjectData.MAGIC)) {
      throw new UnreadableException(
          "it is not in the format of Logic Pro X or GarageBand 10, the earliest that are read");
    }
    new ProjectData(Cursor.over(input, ByteOrder.LITTLE_ENDIAN), findings).read();
  }

  /** The list of media is a file of its own, so it is not cached with the project data. */
  @Override
  public SessionMedia placeMedia(Candidate session, SessionMedia media) {
    return LogicMedia.read(session);
  }
}
