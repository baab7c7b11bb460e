package org.plugininventory.internal.reader.lmms;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.QtStream;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.WrongMagic;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads projects, their backups, templates and instrument presets. */
public final class LmmsReader extends SessionReader {
  private static final String MARK = "<(!DOCTYPE )?(lmms-project|multimedia-?project)";

  public LmmsReader() {
    super(
        new SessionFormat(Daw.LMMS, "[\\x00-\\x08]...\\x78[\\x01\\x5E\\x9C\\xDA]|.*" + MARK)
            .with(SessionKind.SONG, "mmp", "mmpz", "bak")
            .with(SessionKind.TEMPLATE, "mpt")
            .with(SessionKind.PRESET, "xpf")
            .sharing("mpt", "xpf")
            .savedIn("lmms/projects"));
  }

  @Override
  public @Nullable Candidate claimFile(Path file, String name) {
    return name.endsWith(".bak") && !isBackup(file, name) ? null : super.claimFile(file, name);
  }

  @Override
  protected boolean isBackup(Path file, String name) {
    return name.equals("recover.mmp") || name.endsWith(".mmp.bak") || name.endsWith(".mmpz.bak");
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    if (!name.contains(".mmpz") && WrongMagic.leavesOut(input, format(), findings)) {
      return;
    }
    boolean packed = QtStream.starts(input.head(Long.BYTES));
    XmlTree.Source source =
        () -> packed ? new QtStream(input.stream(), input.allowance()) : input.stream();
    XmlTree tree = XmlTree.readSifted(source, LmmsProject.SELECTION);
    try (XmlTexts states = new XmlTexts(source, tree, LmmsProject.STATES)) {
      new LmmsProject(states, findings).read(tree);
    }
  }

  @Override
  public SessionMedia placeMedia(SessionFile session, SessionMedia media) {
    return LmmsMedia.besideProjects(session.candidate(), media);
  }

  @Override
  public Relinker relinker() {
    return new LmmsRelinker();
  }
}
