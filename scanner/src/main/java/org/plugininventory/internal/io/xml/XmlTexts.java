package org.plugininventory.internal.io.xml;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.text.EncodedBytes;

/**
 * The texts of a tree's elements, which the tree leaves out. The document is read again, only once
 * a text is asked for and only as far as that element. Ask in the document's order.
 */
public final class XmlTexts implements Closeable {
  private final XmlTree.Source source;
  private final XmlTree tree;
  private final Set<String> names;
  private final IdentityHashMap<XmlElement, Integer> numbers = new IdentityHashMap<>();
  private @Nullable InputStream stream;
  private @Nullable XMLStreamReader xml;
  private int passed;

  /** The tree's selection must keep every element that has one of these names. */
  public XmlTexts(XmlTree.Source source, XmlTree tree, String... names) {
    this.source = source;
    this.tree = tree;
    this.names = Set.of(names);
  }

  /** The text up to the element's first child, and about {@code limit} characters at most. */
  public String of(@Nullable XmlElement element, long limit) throws IOException {
    if (element == null) {
      return "";
    }
    XmlElement.LongText held = element.longText();
    if (held != null && (held.whole() || limit <= held.start().length())) {
      return held.start().substring(0, (int) Math.min(limit, held.start().length()));
    }

    try {
      XMLStreamReader parser = at(element);
      StringBuilder text = new StringBuilder();
      while (text.length() < limit
          && parser.next() != XMLStreamConstants.END_ELEMENT
          && !parser.isStartElement()) {
        text.append(
            parser.isCharacters() || parser.getEventType() == XMLStreamConstants.CDATA
                ? parser.getText()
                : "");
      }
      count(parser);
      return text.toString();
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  /** About so many of the bytes that it holds in base64, which may have line breaks. */
  public byte[] base64(@Nullable XmlElement element, int limit) throws IOException {
    return EncodedBytes.base64(of(element, 2L * limit));
  }

  private XMLStreamReader at(XmlElement element) throws IOException, XMLStreamException {
    if (xml == null) {
      tree.elements().stream()
          .filter(one -> names.contains(one.name()))
          .forEach(one -> numbers.put(one, numbers.size() + 1));
      stream = source.open();
      xml = Xml.open(stream);
    }
    int number = numbers.getOrDefault(element, 0);
    while (passed < number && xml.hasNext()) {
      xml.next();
      count(xml);
    }
    if (passed != number || !xml.isStartElement()) {
      throw UnreadableException.endsEarly();
    }
    return xml;
  }

  private void count(XMLStreamReader parser) {
    passed += parser.isStartElement() && names.contains(parser.getLocalName()) ? 1 : 0;
  }

  @Override
  public void close() throws IOException {
    if (stream != null) {
      stream.close();
    }
  }

  /** The whole of an attribute, of which the tree keeps only the start. */
  public String attribute(@Nullable XmlElement element, String name) throws IOException {
    try {
      return element == null
          ? ""
          : Objects.requireNonNullElse(Xml.attribute(at(element), name), "");
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  /**
   * The element with the tags and texts in it but no attributes, as a document of about {@code
   * limit} characters at most.
   */
  public String markup(@Nullable XmlElement element, long limit) throws IOException {
    if (element == null) {
      return "";
    }
    try {
      XMLStreamReader parser = at(element);
      StringBuilder xml = new StringBuilder("<" + element.name() + ">");
      for (int depth = 1; depth > 0 && xml.length() < limit; ) {
        parser.next();
        count(parser);
        if (parser.isStartElement()) {
          depth++;
          xml.append('<').append(parser.getLocalName()).append('>');
        } else if (parser.isEndElement()) {
          depth--;
          xml.append("</").append(parser.getLocalName()).append('>');
        } else if (parser.isCharacters()) {
          xml.append(Xml.escaped(parser.getText()));
        }
      }
      return xml.toString();
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  private UnreadableException failure(XMLStreamException cause) {
    passed = Integer.MAX_VALUE;
    return new UnreadableException(Causes.of(cause), cause);
  }
}
