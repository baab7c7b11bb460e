package org.plugininventory.internal.io.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.input.UnsynchronizedBufferedInputStream;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;

/**
 * Copies a UTF-8 document byte for byte, and lets an editor change some of its tags or elements.
 */
public final class XmlSplicer {
  /** What an editor wants of an element. */
  public enum Wanted {
    NOTHING,
    START_TAG,
    WHOLE
  }

  /** Chooses an element. {@code open} has the enclosing elements' names, nearest first. */
  public interface Chooser {
    Wanted wants(String name, Deque<String> open);
  }

  /** Changes one chosen tag or element. */
  public interface Editor {

    void edit(String name, Markup markup) throws IOException, XMLStreamException;
  }

  private final InputStream in;
  private final Deque<String> open = new ArrayDeque<>();
  private final UnsynchronizedByteArrayOutputStream tag =
      UnsynchronizedByteArrayOutputStream.builder().get();

  private XmlSplicer(InputStream in) throws IOException {
    this.in = UnsynchronizedBufferedInputStream.builder().setInputStream(in).get();
  }

  public static void splice(InputStream document, OutputStream copy, Chooser chooser, Editor editor)
      throws IOException, XMLStreamException {
    OutputStream out = new BufferedOutputStream(copy, 1 << 16);
    new XmlSplicer(document).copy(out, chooser, editor);
    out.flush();
  }

  private void copy(OutputStream out, Chooser chooser, Editor editor)
      throws IOException, XMLStreamException {
    ByteArrayOutputStream whole = null;
    int wholeDepth = 0;
    while (copyText(whole == null ? out : whole)) {
      byte[] bytes = nextTag();
      boolean starts = bytes[1] != '/' && bytes[1] != '!' && bytes[1] != '?';
      String name =
          starts ? nameOf(bytes) : bytes[1] == '/' ? requireNonNullElse(open.poll(), "") : "";
      Wanted wanted = starts && whole == null ? chooser.wants(name, open) : Wanted.NOTHING;
      if (wanted == Wanted.WHOLE) {
        whole = new ByteArrayOutputStream();
        wholeDepth = open.size();
      }
      if (starts && bytes[bytes.length - 2] != '/') {
        open.push(name);
        Limits.checkNesting(open.size());
      }
      (whole == null ? out : whole)
          .write(wanted == Wanted.START_TAG ? edited(name, bytes, editor) : bytes);
      if (whole != null && open.size() == wholeDepth) {
        out.write(edited(name, whole.toByteArray(), editor));
        whole = null;
      }
      Limits.checkInMemory(whole == null ? 0 : whole.size());
    }
    if (whole != null) {
      throw UnreadableException.endsEarly();
    }
  }

  private static byte[] edited(String name, byte[] bytes, Editor editor)
      throws IOException, XMLStreamException {
    Markup markup = new Markup(bytes);
    editor.edit(name, markup);
    return markup.toBytes();
  }

  /** Copies up to the next tag, and tells whether there is one. */
  private boolean copyText(OutputStream out) throws IOException {
    int next;
    while ((next = in.read()) >= 0 && next != '<') {
      out.write(next);
    }
    return next >= 0;
  }

  private byte[] nextTag() throws IOException {
    tag.reset();
    tag.write('<');
    int first = take();
    int second = first == '!' ? take() : 0;
    if (second == '-' || second == '[') {
      // A comment ends with two dashes, and CDATA with two brackets.
      for (int run = 0, next; (next = take()) != '>' || run < 2; ) {
        run = next == (second == '-' ? '-' : ']') ? run + 1 : 0;
      }
    } else {
      for (int quote = 0, next = first; quote != 0 || next != '>'; ) {
        next = take();
        quote = quote == 0 && (next == '"' || next == '\'') ? next : next == quote ? 0 : quote;
      }
    }
    return tag.toByteArray();
  }

  private int take() throws IOException {
    int next = in.read();
    if (next < 0) {
      throw UnreadableException.endsEarly();
    }
    Limits.checkInMemory(tag.size());
    tag.write(next);
    return next;
  }

  private static String nameOf(byte[] tag) {
    int end = 1;
    while ((tag[end] & 0xFF) > ' ' && tag[end] != '/' && tag[end] != '>') {
      end++;
    }
    return new String(tag, 1, end - 1, ISO_8859_1);
  }
}
