package org.plugininventory.internal.session.waveform;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.plugininventory.internal.daws.DawFacts;
import org.plugininventory.internal.daws.DawProduct;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.session.Candidate;
import org.plugininventory.internal.session.DawReader;
import org.plugininventory.internal.session.Findings;
import org.plugininventory.internal.session.SessionFormat;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads the edits of Waveform and Tracktion. */
public final class WaveformReader implements DawReader {
  @Override
  public DawFacts facts() {
    return DawFacts.madeFor(Os.MACOS, Os.WINDOWS, Os.LINUX)
        .loading(
            PluginFormat.VST2,
            PluginFormat.VST3,
            PluginFormat.AU,
            PluginFormat.LV2,
            PluginFormat.LADSPA)
        .installedAs(
            DawProduct.program(Daw.WAVEFORM)
                .onMac("Waveform*")
                .onWindows("Tracktion/Waveform*/Waveform*.exe")
                .packaged("(tracktion-)?waveform\\d*", null));
  }

  @Override
  public SessionFormat format() {
    return SessionFormat.of(
        Daw.WAVEFORM, "tracktionedit trkedit", "EDIT\\x00|.*<EDIT\\s", "Waveform", "Tracktion");
  }

  @Override
  public Candidate claimFile(Path file, String name) {
    return Candidate.of(Daw.WAVEFORM, file, SessionKind.SONG, false);
  }

  @Override
  public void read(Input input, Findings findings) throws IOException {
    boolean binary = Cursor.over(input, ByteOrder.LITTLE_ENDIAN).isAt(Cursor.mark("EDIT\0"));
    XmlTree.Source source = () -> binary ? ValueTreeStream.of(input) : input.stream();
    XmlTree tree = XmlTree.readSifted(source, Edit.SELECTION);
    try (XmlTexts states = new XmlTexts(source, tree, Edit.PLUGINS)) {
      new Edit(findings).read(tree, states);
    }
  }

  /** The project's list of files is a file of its own, so it is not cached with the edit. */
  @Override
  public SessionMedia placeMedia(Candidate session, SessionMedia media) {
    return ProjectItems.resolve(session, media);
  }
}
