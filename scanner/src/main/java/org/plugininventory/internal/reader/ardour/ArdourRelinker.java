package org.plugininventory.internal.reader.ardour;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.Markup;
import org.plugininventory.internal.io.xml.XmlSplicer;
import org.plugininventory.internal.reader.PathEditor;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.song.MediaPath;

/**
 * A source in the session's own folder has only a name. Any other has a whole path as its origin.
 */
final class ArdourRelinker implements Relinker {
  @Override
  public void relink(Input session, Places places, OutputStream copy)
      throws IOException, XMLStreamException {
    XmlSplicer.Editor change =
        (name, tag) -> {
          if (name.equals("Source")) {
            relinkSource(tag, places);
          } else {
            relinkVideo(tag, places);
          }
        };
    PathEditor.ofTags(Set.of("Source", "Videotimeline"), change).copy(session.stream(), copy);
  }

  private static void relinkSource(Markup source, Places places)
      throws IOException, XMLStreamException {
    boolean midi = source.attribute("type").equals("midi");
    MediaPath name = MediaPath.of(source.attribute("name"));
    MediaPath origin = MediaPath.of(source.attribute("origin"));
    NewPlace place = places.of(!midi && origin.isAbsolute() ? origin : name);
    if (place == null) {
      return;
    }
    String ownFolder = "interchange/[^/]+/" + (midi ? "midifiles" : "audiofiles");
    boolean own = place.inProject() != null && place.inProject().matches(ownFolder);
    boolean hasOrigin = source.contains(" origin=");
    source.setAttribute(
        "name",
        own || (!midi && hasOrigin && !name.isAbsolute()) ? place.name() : place.speltPath());
    if (!midi && (!own || origin.isAbsolute())) {
      source.setAttribute("origin", own ? "" : place.speltPath());
    }
  }

  /** A path that is not whole starts in the session's folder of videos. */
  private static void relinkVideo(Markup video, Places places)
      throws IOException, XMLStreamException {
    NewPlace place = places.of(MediaPath.of(video.attribute("Filename")));
    if (place != null) {
      video.setAttribute(
          "Filename", "videos".equals(place.inProject()) ? place.name() : place.speltPath());
    }
  }
}
