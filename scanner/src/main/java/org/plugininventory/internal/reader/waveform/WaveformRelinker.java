package org.plugininventory.internal.reader.waveform;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.reader.PathEditor;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.model.MediaRef;

/** A source is a path from the edit's folder, a whole path, or the number of a project's item. */
final class WaveformRelinker implements Relinker {
  @Override
  public void relink(Input session, Places places, OutputStream copy)
      throws IOException, XMLStreamException {
    if (WaveformReader.isBinary(session)) {
      throw new UnreadableException(Cause.of("copy.notRewritten"));
    }
    PathEditor editor =
        PathEditor.ofTags(
            Set.of("AUDIOCLIP", "EDITCLIP", "CLIP", "TAKE", "SOUND", "VIDEO"),
            (name, tag) -> {
              String attribute = name.equals("VIDEO") ? "videoSource" : "source";
              NewPlace place =
                  places.of(ProjectItems.fileAt(tag.attribute(attribute), MediaRef.Role.USED));
              if (place != null) {
                tag.setAttribute(attribute, NewPlace.spelt(place.usualPath()));
              }
            });
    editor.copy(session.stream(), copy);
  }
}
