package org.plugininventory.internal.reader.qtractor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.reader.PathEditor;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.song.MediaPath;

/** Paths start at the session's stated directory, which a collected copy must make its own. */
final class QtractorRelinker implements Relinker {

  @Override
  public void relink(Input session, Places places, OutputStream copy)
      throws IOException, XMLStreamException {
    String collectedTo = places.collectedTo();
    boolean zip = Archive.isZip(session);
    PathEditor editor =
        PathEditor.ofElements(
            (name, open) ->
                (name.equals("filename")
                        && QtractorSession.PLAYERS.contains(String.valueOf(open.peek())))
                    || (name.equals("file") && open.contains("files"))
                    || (name.equals("directory")
                        && "properties".equals(open.peek())
                        && collectedTo != null),
            (name, element) -> {
              NewPlace place = places.of(MediaPath.of(element.text()));
              if (name.equals("directory")) {
                element.setText(requireNonNull(collectedTo));
              } else if (place != null) {
                element.setText(
                    collectedTo != null && !zip ? place.usualPath() : place.wholePath());
              }
            });
    if (zip) {
      editor.copyZip(session, copy, name -> name.endsWith(".qtr") || name.endsWith(".qts"));
    } else {
      editor.copy(session.stream(), copy);
    }
  }
}
