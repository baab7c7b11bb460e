package org.plugininventory.internal.reader.dawproject;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.PathEditor;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.song.MediaPath;

/** Changes the paths of the files that an export does not hold itself. */
final class DawProjectRelinker implements Relinker {
  @Override
  public void relink(Input session, Places places, OutputStream copy)
      throws IOException, XMLStreamException {
    PathEditor editor =
        PathEditor.ofTags(
            Set.of("File"),
            (name, file) -> {
              NewPlace place =
                  file.attribute("external").matches("true|1")
                      ? places.of(MediaPath.of(file.attribute("path")))
                      : null;
              if (place != null) {
                file.setAttribute("path", place.usualPath());
              }
            });
    editor.copyZip(session, copy, name -> PathNames.last(name).equals(ExportedProject.PROJECT));
  }
}
