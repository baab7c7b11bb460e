package org.plugininventory.internal.reader.studioone;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTree;

/** Names an instrument's track. Other documents of the song link the two by id. */
final class InstrumentTracks {
  private final Map<String, String> trackByInstrument = new HashMap<>();
  private final Map<String, String> outputById = new HashMap<>();

  void addMusicTracks(XmlTree tracks) {
    addLabels(tracks, "destination", "objectID", trackByInstrument);
  }

  void addMixer(XmlTree mixer) {
    addLabels(mixer, "uniqueID", "uid", outputById);
  }

  /**
   * The track that the slot lies in; else the first that plays its instrument or Multi Instrument,
   * or its output channel.
   */
  @Nullable String of(Slot slot) {
    String enclosing = slot.enclosingTrack();
    if (enclosing != null) {
      return enclosing;
    }
    for (XmlElement element = slot.element(); element != null; element = element.parent()) {
      String track = playing(element) != null ? playing(element) : output(element);
      if (track != null) {
        return track;
      }
    }
    return null;
  }

  private @Nullable String playing(XmlElement instrument) {
    XmlElement data = instrument.childWith(Slot.ROLE, "deviceData");
    XmlElement id = data == null ? null : data.childWith(Slot.ROLE, "uniqueID");
    return id == null ? null : trackByInstrument.get(id.attribute("uid"));
  }

  private @Nullable String output(XmlElement instrument) {
    XmlElement outputs = instrument.childWith(Slot.ROLE, "synthChannels");
    return outputs == null ? null : outputById.get(outputs.attributeAt("uid", "UID"));
  }

  /**
   * Maps ids to channel labels. The id is the part in braces of {@code attribute}, on the channel's
   * child whose {@code x:id} is {@code role}.
   */
  private static void addLabels(
      XmlTree tree, String role, String attribute, Map<String, String> labels) {
    for (XmlElement link : tree.elements()) {
      XmlElement channel = link.parent();
      if (channel != null && role.equals(link.attribute(Slot.ROLE))) {
        String id = link.attribute(attribute, "");
        labels.putIfAbsent(id.substring(0, id.indexOf('}') + 1), channel.attribute("label", ""));
      }
    }
  }
}
