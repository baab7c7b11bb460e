package org.plugininventory.internal.reader.waveform;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.BlockStream;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.Xml;

/**
 * The XML of a tree that the JUCE library saved in binary. A node is its name, its named values and
 * its children.
 */
final class ValueTreeStream extends BlockStream {
  private static final int INT = 1;
  private static final int TRUE = 2;
  private static final int FALSE = 3;
  private static final int TEXT = 5;
  private static final int LONG = 6;
  private static final int LAST_TYPE = 9;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.:-]*");
  private static final Pattern CONTROLS = Pattern.compile("[\\x01-\\x1F\\uFFFE\\uFFFF]");

  private static final class Open {
    final String name;
    long childrenLeft;

    Open(String name, long children) {
      this.name = name;
      this.childrenLeft = children;
    }
  }

  private final Cursor in;
  private final Deque<Open> open = new ArrayDeque<>();
  private ByteBuffer tag = ByteBuffer.allocate(0);

  ValueTreeStream(Input input) {
    in = Cursor.over(input, ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public int read(byte[] target, int start, int length) throws IOException {
    if (!tag.hasRemaining()) {
      if (open.isEmpty() && in.position() > 0) {
        if (in.remaining() > 0) {
          throw damaged();
        }
        return -1;
      }
      tag = ByteBuffer.wrap(nextTag().getBytes(StandardCharsets.UTF_8));
    }
    int count = Math.min(length, tag.remaining());
    tag.get(target, start, count);
    return count;
  }

  private String nextTag() throws IOException {
    Open parent = open.peek();
    if (parent != null && parent.childrenLeft-- == 0) {
      return "</" + open.pop().name + ">";
    }
    String name = name();
    StringBuilder xml = new StringBuilder("<").append(name);
    for (long values = count(); values > 0; values--) {
      xml.append(' ').append(name()).append("=\"").append(Xml.escaped(value())).append('"');
      Limits.checkInMemory(xml.length());
    }
    open.push(new Open(name, count()));
    Limits.checkNesting(open.size());
    return xml.append('>').toString();
  }

  /**
   * JUCE allows names that XML does not. No reader wants those, so each gets a name from its place.
   */
  private String name() throws IOException {
    String name = in.textToNul();
    if (name.isEmpty()) {
      throw damaged();
    }
    return NAME.matcher(name).matches() ? name : "_" + in.position();
  }

  /**
   * A value is its size, its type, then its bytes. Fractions, arrays and binary data come out
   * empty.
   */
  private String value() throws IOException {
    long size = count();
    long end = in.after(size);
    if (size == 0) {
      return "";
    }
    int type = in.u8();
    if (type == 0 || type > LAST_TYPE) {
      throw damaged();
    }
    String value =
        switch (type) {
          case INT -> Integer.toString(in.i32());
          case LONG -> Long.toString(in.i64());
          case TRUE -> "1";
          case FALSE -> "0";
          case TEXT -> text((int) Math.min(Math.max(0, size - 2), Limits.STATE_BYTES));
          default -> "";
        };
    in.seek(end);
    return value;
  }

  private String text(int length) throws IOException {
    String text = new String(in.block(length), StandardCharsets.UTF_8);
    if (text.indexOf('\0') >= 0) {
      throw damaged();
    }
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** A byte that says how many follow, then the number. */
  private long count() throws IOException {
    int bytes = in.u8();
    if (bytes > Integer.BYTES) {
      throw damaged();
    }
    long number = 0;
    for (int i = 0; i < bytes; i++) {
      number |= (long) in.u8() << (i * Byte.SIZE);
    }
    return number;
  }

  private static UnreadableException damaged() {
    return new UnreadableException(Cause.of("song.editDataDamaged"));
  }
}
