package org.plugininventory.internal.reader.lmms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.output.CountingOutputStream;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.QtStream;
import org.plugininventory.internal.io.xml.Markup;
import org.plugininventory.internal.io.xml.XmlSplicer;
import org.plugininventory.internal.reader.PathEditor;
import org.plugininventory.internal.reader.Relinker;

/** From version 1.3, {@code local:} starts a sample's path at the project. Before, it is whole. */
final class LmmsRelinker implements Relinker {
  private static final List<String> ATTRIBUTES =
      List.of("src", "userwavefile", "userwavefile0", "userwavefile1", "userwavefile2");

  /** LMMS refuses a project in which one of these has a local path. */
  private static final Set<String> NEVER_LOCAL = Set.of("sf2player", "gigplayer", "patman");

  private boolean knowsLocal;

  private void edit(String name, Markup tag, Places places) throws IOException, XMLStreamException {
    if (tag.contains("creatorversion=")) {
      knowsLocal = !tag.attribute("creatorversion").matches("(0|1\\.[012])(\\D.*)?|");
    }
    for (String attribute : ATTRIBUTES) {
      NewPlace place =
          tag.contains(attribute + "=")
              ? places.of(LmmsMedia.pathOf(tag.attribute(attribute)))
              : null;
      if (place != null) {
        boolean local = knowsLocal && place.inProject() != null && !NEVER_LOCAL.contains(name);
        tag.setAttribute(attribute, local ? "local:" + place.usualPath() : place.wholePath());
      }
    }
  }

  @Override
  public void relink(Input session, Places places, OutputStream copy)
      throws IOException, XMLStreamException {
    PathEditor editor =
        new PathEditor(
            (name, open) -> XmlSplicer.Wanted.START_TAG, (name, tag) -> edit(name, tag, places));
    if (!QtStream.starts(session.head(Long.BYTES))) {
      editor.copy(session.stream(), copy);
      return;
    }
    // The packed form starts with the document's length, so it is packed in memory first.
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    CountingOutputStream plain = new CountingOutputStream(new DeflaterOutputStream(packed));
    try (plain;
        InputStream document = new QtStream(session.stream(), session.allowance())) {
      editor.copy(document, plain);
    }
    copy.write(ByteBuffer.allocate(Integer.BYTES).putInt(plain.getCount()).array());
    packed.writeTo(copy);
  }
}
