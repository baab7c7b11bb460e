package org.plugininventory.internal.io.plist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.BinaryPropertyListParser;
import com.dd.plist.PropertyListFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Node;
import org.plugininventory.internal.io.Tally;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;

/** Reads Apple's property lists: binary ones with dd-plist, XML ones as an {@link XmlTree}. */
public final class Plists {
  private static final byte[] BINARY_MAGIC = "bplist".getBytes(UTF_8);

  private static final XmlSelection VALUES =
      new XmlSelection()
          .keepWithChildren("plist", "dict", "array")
          .withText("key", "string", "integer", "real", "date", "data");

  private Plists() {}

  public static Node parse(byte[] bytes) throws IOException {
    int magic = BINARY_MAGIC.length;
    if (bytes.length >= magic && Arrays.equals(bytes, 0, magic, BINARY_MAGIC, 0, magic)) {
      BinaryPlistBounds.check(bytes);
      try {
        return new Node(javaValue(BinaryPropertyListParser.parse(bytes).toJavaObject()));
      } catch (PropertyListFormatException
          | IndexOutOfBoundsException
          | IllegalArgumentException
          | UnsupportedOperationException
          | ClassCastException e) {
        throw BinaryPlistBounds.damaged();
      }
    }
    boolean wide = bytes.length > 0 && Unicode.startsUtf16(bytes[0]);
    return parseXml(wide ? Unicode.lenient(bytes).getBytes(UTF_8) : bytes);
  }

  /** The DOCTYPE before the root and anything after its one value do not matter. */
  private static Node parseXml(byte[] xml) throws IOException {
    int root = Math.max(0, new String(xml, ISO_8859_1).indexOf("<plist"));
    XmlTree tree =
        XmlTree.readSifted(() -> new ByteArrayInputStream(xml, root, xml.length), VALUES);
    if (!tree.root().is("plist")) {
      throw new UnreadableException(Cause.of("io.notPropertyList"));
    }
    List<XmlElement> values = tree.root().children();
    // First, so that a list with too many values is refused for that and not as too much XML.
    Node value = values.isEmpty() ? Node.ABSENT : new Node(xmlValue(values.get(0), new Tally()));
    tree.requireWhole(values.isEmpty() ? tree.root() : values.get(0));
    return value;
  }

  private static @Nullable Object javaValue(@Nullable Object value) {
    if (value instanceof Object[] array) {
      return Arrays.stream(array).map(Plists::javaValue).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, javaValue(item)));
      return copy;
    }
    return value;
  }

  private static Object xmlValue(XmlElement element, Tally tally) throws UnreadableException {
    tally.add(0);
    return switch (element.name()) {
      case "dict" -> {
        Map<String, Object> map = new LinkedHashMap<>();
        List<XmlElement> children = element.children();
        for (int i = 0; i + 1 < children.size(); i += 2) {
          map.put(children.get(i).text(), xmlValue(children.get(i + 1), tally));
        }
        yield map;
      }
      case "array" -> {
        List<Object> list = new ArrayList<>();
        for (XmlElement item : element.children()) {
          list.add(xmlValue(item, tally));
        }
        yield list;
      }
      case "true", "false" -> element.is("true");
      case "integer" -> integer(element.text().strip());
      default -> element.text();
    };
  }

  private static Object integer(String text) {
    try {
      return text.startsWith("0x") ? Long.parseLong(text.substring(2), 16) : Long.parseLong(text);
    } catch (NumberFormatException e) {
      return text;
    }
  }
}
