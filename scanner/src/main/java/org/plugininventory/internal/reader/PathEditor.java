package org.plugininventory.internal.reader;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Deque;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.XmlSplicer;
import org.plugininventory.internal.io.zip.ZipSplicer;

/** Replaces paths that stand whole in attributes, or as the text of elements. */
public record PathEditor(XmlSplicer.Chooser chooser, XmlSplicer.Editor change) {

  /** For the start tags of these names. */
  public static PathEditor ofTags(Set<String> names, XmlSplicer.Editor change) {
    return new PathEditor(
        (name, open) ->
            names.contains(name) ? XmlSplicer.Wanted.START_TAG : XmlSplicer.Wanted.NOTHING,
        change);
  }

  /** For whole elements. */
  public static PathEditor ofElements(
      BiPredicate<String, Deque<String>> chosen, XmlSplicer.Editor change) {
    return new PathEditor(
        (name, open) ->
            chosen.test(name, open) ? XmlSplicer.Wanted.WHOLE : XmlSplicer.Wanted.NOTHING,
        change);
  }

  public void copy(InputStream document, OutputStream copy) throws IOException, XMLStreamException {
    XmlSplicer.splice(document, copy, chooser, change);
  }

  /** Copies a zip, and changes the documents whose names pass the test. */
  public void copyZip(Input zip, OutputStream copy, Predicate<String> isDocument)
      throws IOException, XMLStreamException {
    ZipSplicer.splice(
        zip,
        copy,
        isDocument,
        (name, document) -> {
          ByteArrayOutputStream changed = new ByteArrayOutputStream();
          copy(new ByteArrayInputStream(document), changed);
          return changed.toByteArray();
        });
  }
}
