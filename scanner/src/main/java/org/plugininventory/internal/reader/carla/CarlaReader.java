package org.plugininventory.internal.reader.carla;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.Xml;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.state.CarlaProject;
import org.plugininventory.internal.reader.state.SavedPlugin;
import org.plugininventory.internal.reader.state.StateContents;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** Reads a project of the Carla application. It has a rack or a patchbay, and no tracks. */
public final class CarlaReader extends SessionReader {

  public CarlaReader() {
    super(new SessionFormat(Daw.CARLA, ".*" + CarlaProject.ROOT).with(SessionKind.SONG, "carxp"));
  }

  @Override
  public void read(Input input, String name, Findings findings)
      throws IOException, XMLStreamException {
    if (input.size() == 0) {
      throw UnreadableException.empty();
    }
    XMLStreamReader xml = Xml.open(input.stream());
    while (!xml.isStartElement()) {
      xml.next();
    }
    if (!xml.getLocalName().equalsIgnoreCase(CarlaProject.ROOT)) {
      throw new UnreadableException(Cause.of("song.notCarlaProject"));
    }
    findings.savedBy(null, Xml.attribute(xml, "VERSION"));
    StateContents project = CarlaProject.read(xml);
    while (xml.hasNext()) {
      xml.next(); // The parser finds any damage after the project.
    }
    findings.media().begin();
    project.files().forEach(findings.media()::add);
    for (SavedPlugin plugin : project.plugins()) {
      findings.addSaved(plugin, null);
    }
  }

  @Override
  public Relinker relinker() {
    return new CarlaRelinker();
  }
}
