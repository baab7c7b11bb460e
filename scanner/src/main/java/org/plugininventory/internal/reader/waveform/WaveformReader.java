package org.plugininventory.internal.reader.waveform;

import java.io.IOException;
import java.nio.ByteOrder;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;

/** Reads the edits of Waveform and Tracktion. */
public final class WaveformReader extends SessionReader {

  public WaveformReader() {
    super(
        new SessionFormat(Daw.WAVEFORM, "EDIT\\x00|.*<EDIT\\s")
            .with(SessionKind.SONG, "tracktionedit", "trkedit")
            .savedIn("Waveform", "Tracktion"));
  }

  @Override
  public void read(Input input, String name, Findings findings) throws IOException {
    boolean binary = isBinary(input);
    XmlTree.Source source = () -> binary ? new ValueTreeStream(input) : input.stream();
    XmlTree tree = XmlTree.readSifted(source, Edit.SELECTION);
    try (XmlTexts states = new XmlTexts(source, tree, Edit.PLUGINS)) {
      new Edit(findings).read(tree, states);
    }
  }

  static boolean isBinary(Input edit) throws IOException {
    return Cursor.over(edit, ByteOrder.LITTLE_ENDIAN).isAt(Cursor.mark("EDIT\0"));
  }

  /** The project's list of files is a file of its own, so it is not cached with the edit. */
  @Override
  public SessionMedia placeMedia(SessionFile session, SessionMedia media) {
    return ProjectItems.resolve(session, media);
  }

  @Override
  public Relinker relinker() {
    return new WaveformRelinker();
  }
}
