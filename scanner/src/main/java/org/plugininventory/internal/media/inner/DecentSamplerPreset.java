package org.plugininventory.internal.media.inner;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.xml.Xml;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;

/** A Decent Sampler preset names its samples and impulse responses from its own folder. */
final class DecentSamplerPreset {
  private DecentSamplerPreset() {}

  static InnerFiles.Needs read(Location file) throws IOException, XMLStreamException {
    Map<String, MediaRef> needs = new LinkedHashMap<>();
    try (Input input = file.open()) {
      XMLStreamReader xml = Xml.open(input.stream());
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          String path =
              xml.getAttributeValue(null, xml.getLocalName().equals("sample") ? "path" : "irFile");
          if (path != null && !path.isBlank()) {
            Limits.checkName(path);
            Limits.check(needs.size(), Limits.MEDIA_FILES, "limit.mediaFilesSession");
            needs.computeIfAbsent(path, unseen -> MediaPath.of(path).loaded());
          }
        }
      }
    }
    return new InnerFiles.Needs(List.copyOf(needs.values()), false);
  }
}
