package org.plugininventory.internal.reader.carla;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.reader.PathEditor;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.song.MediaPath;

/** Carla takes only whole paths: for SoundFonts and SFZs, and in its own file players. */
final class CarlaRelinker implements Relinker {
  @Override
  public void relink(Input session, Places places, OutputStream copy)
      throws IOException, XMLStreamException {
    AtomicBoolean own = new AtomicBoolean();
    PathEditor editor =
        PathEditor.ofElements(
            (name, open) ->
                "Info".equalsIgnoreCase(open.peek())
                    ? name.matches("(?i)type|filename")
                    : name.equalsIgnoreCase("Value") && own.get(),
            (name, element) -> {
              NewPlace place = places.of(MediaPath.of(element.text()));
              if (name.equalsIgnoreCase("Type")) {
                own.set(element.text().matches("(?i)internal|native"));
              } else if (place != null) {
                element.setText(place.speltPath());
              }
            });
    editor.copy(session.stream(), copy);
  }
}
