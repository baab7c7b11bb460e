package org.plugininventory.internal.io.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.io.xml.sieve.XmlSieve;

/**
 * The selected elements of a document, with little of its text. A damaged document gives what came
 * before the damage, so a reader reports that and then calls {@link #requireWhole}.
 */
public final class XmlTree {
  /** A document that can be read more than once. */
  public interface Source {
    InputStream open() throws IOException;
  }

  /**
   * Elements that are handed over with their selected descendants, and not kept, so that there can
   * be any number of them. One may come twice, if the document has to be read again. A taker runs
   * while the sieve has its thread's buffer, so it must not sift or read lines itself.
   *
   * @param keptToo a part that holds such an element stays in the tree as well
   */
  public record Parts(
      Map<String, Consumer<XmlElement>> takersByName, Predicate<XmlElement> keptToo) {
    private static final Parts NONE = new Parts(Map.of());

    public Parts(Map<String, Consumer<XmlElement>> takersByName) {
      this(takersByName, descendant -> false);
    }
  }

  private final TreeBuilder builder;
  private final XmlSelection.Matcher matcher;

  private boolean hasDoctype;
  private boolean usesEntities;
  private @Nullable UnreadableException failure;

  private XmlTree(XmlSelection selection, Parts parts) {
    this.builder = new TreeBuilder(parts);
    this.matcher = selection.matcher();
  }

  /**
   * As {@link #read}, and several times faster, since {@link XmlSieve} drops most of the document
   * first. Mistakes inside the dropped tags and text can go unseen.
   */
  public static XmlTree readSifted(Source source, XmlSelection selection) throws IOException {
    return readSifted(source, selection, Parts.NONE);
  }

  public static XmlTree readSifted(Source source, XmlSelection selection, Parts parts)
      throws IOException {
    try (InputStream xml = source.open()) {
      XmlTree tree = new XmlTree(selection, parts);
      if (XmlSieve.sift(xml, tree.matcher, new SiftedTags(tree.builder))) {
        return tree;
      }
    } catch (LimitExceededException e) {
      throw e;
    } catch (UnreadableException e) {
      // Read again below, to keep what comes before the damage.
    }
    return read(source, selection, parts);
  }

  /** Parses the whole document. */
  public static XmlTree read(Source source, XmlSelection selection) throws IOException {
    return read(source, selection, Parts.NONE);
  }

  private static XmlTree read(Source source, XmlSelection selection, Parts parts)
      throws IOException {
    XmlTree tree = new XmlTree(selection, parts);
    try (PushbackInputStream xml = new PushbackInputStream(source.open())) {
      int first = xml.read();
      if (first < 0) {
        throw UnreadableException.empty();
      }
      xml.unread(first);
      tree.parse(Xml.open(xml, () -> tree.usesEntities = true));
      if (tree.hasDoctype && tree.usesEntities) {
        throw new LimitExceededException(0, "limit.xmlEntities");
      }
    } catch (UnreadableException e) {
      tree.failure = e;
    } catch (XMLStreamException e) {
      tree.failure =
          e.getCause() instanceof UnreadableException typed
              ? typed
              : new UnreadableException(Causes.of(e), e);
    }
    return tree;
  }

  /** The kept elements in document order, the root first. */
  public List<XmlElement> elements() {
    return builder.elements();
  }

  /** Fails, with the cause, if the document did not even get as far as its root. */
  public XmlElement root() throws UnreadableException {
    if (elements().isEmpty()) {
      requireWhole();
    }
    return elements().get(0);
  }

  /** As {@link #root()}, and fails with this cause unless the root has one of the names. */
  public XmlElement root(Cause otherwise, String... names) throws UnreadableException {
    if (!Arrays.asList(names).contains(root().name())) {
      throw new UnreadableException(otherwise);
    }
    return root();
  }

  /** How many elements, kept or not, have this word of the selection. */
  public int count(String word) {
    return matcher.count(word);
  }

  public boolean isWhole() {
    return failure == null;
  }

  public void requireWhole() throws UnreadableException {
    if (failure != null) {
      throw failure;
    }
  }

  /** Fails only if the damage starts before this element's end. */
  public void requireWhole(XmlElement element) throws UnreadableException {
    if (builder.isOpen(element)) {
      requireWhole();
    }
  }

  private void parse(XMLStreamReader xml) throws XMLStreamException, LimitExceededException {
    StringBuilder text = null;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        ParsedTag tag = ParsedTag.at(xml);
        boolean selected = matcher.keeps(builder.depth(), tag.name(), tag.attributes());
        builder.start(tag, selected);
        text = selected && matcher.wantsTextOf(tag.name()) ? new StringBuilder() : null;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        if (text != null) {
          builder.text(text.toString());
          text = null;
        }
        builder.end();
      } else if (text != null
          && (xml.isCharacters() || event == XMLStreamConstants.CDATA)
          && text.length() < TreeBuilder.LONGEST_TEXT) {
        text.append(xml.getText());
      } else if (event == XMLStreamConstants.DTD) {
        hasDoctype = true;
      }
    }
    xml.close();
  }
}
