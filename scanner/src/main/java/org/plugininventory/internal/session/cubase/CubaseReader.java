package org.plugininventory.internal.session.cubase;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daws.DawFacts;
import org.plugininventory.internal.daws.DawProduct;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.session.Candidate;
import org.plugininventory.internal.session.DawReader;
import org.plugininventory.internal.session.Findings;
import org.plugininventory.internal.session.NearbyFolders;
import org.plugininventory.internal.session.ProjectFolder;
import org.plugininventory.internal.session.SessionFormat;
import org.plugininventory.internal.session.WrongMagic;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads the projects of Cubase and Nuendo. */
public final class CubaseReader implements DawReader {
  private static final NearbyFolders TEMPLATES =
      NearbyFolders.of(1, "project templates", "templates");

  @Override
  public DawFacts facts() {
    return DawFacts.madeFor(Os.MACOS, Os.WINDOWS)
        .loading(PluginFormat.VST2, PluginFormat.VST3)
        .installedAs(
            DawProduct.program(Daw.CUBASE)
                .onMac("Cubase*")
                .onWindows("Steinberg/Cubase*/Cubase*.exe"),
            DawProduct.program(Daw.CUBASE, "Nuendo")
                .onMac("Nuendo*")
                .onWindows("Steinberg/Nuendo*/Nuendo*.exe"));
  }

  @Override
  public SessionFormat format() {
    return SessionFormat.of(
        Daw.CUBASE, "cpr npr bak", "RIF[F2]", "Cubase Projects", "Nuendo Projects");
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    boolean bak = name.endsWith(".bak");
    if (!bak && !name.endsWith(".cpr") && !name.endsWith(".npr")) {
      return null;
    }
    SessionKind kind = TEMPLATES.hold(file) ? SessionKind.TEMPLATE : SessionKind.SONG;
    Candidate candidate =
        Candidate.of(Daw.CUBASE, file, kind, bak || Candidate.inBackupFolder(file, "Auto Saves"));
    return bak ? candidate.withSharedName() : candidate;
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    read(input, findings);
    if (name.endsWith(".npr")) {
      WrongMagic.refuseUnlessKnown(input, Daw.CUBASE, findings);
    } else if (name.endsWith(".cpr")) {
      WrongMagic.refuseZeros(input, findings);
    }
  }

  @Override
  public void read(Input input, Findings findings) throws IOException {
    Container container = Container.of(input);
    if (container == null) {
      findings.notASession();
    } else {
      container.read(findings);
    }
  }

  @Override
  public SessionMedia placeMedia(Candidate session, SessionMedia media) {
    return ProjectFolder.aboveBackups(session, media, "Auto Saves");
  }
}
