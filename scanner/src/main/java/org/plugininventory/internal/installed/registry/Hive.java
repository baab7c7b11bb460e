package org.plugininventory.internal.installed.registry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.installed.binary.Binary;
import org.plugininventory.internal.io.Input;

/**
 * Reads text values from a registry hive, such as a user's {@code NTUSER.DAT}. Changes that are
 * still only in its log files are not seen.
 */
public final class Hive {
  /** Cells are addressed from the end of the file's header. */
  private static final int HEADER_BYTES = 4096;

  private static final int ROOT_AT = 0x24;

  // Offsets in a key's cell.
  private static final int KEY_COUNT = 20;
  private static final int KEY_LIST = 28;
  private static final int VALUE_COUNT = 36;
  private static final int VALUE_LIST = 40;
  private static final int KEY_NAME_LENGTH = 72;
  private static final int KEY_NAME = 76;
  private static final int NARROW_KEY_NAME = 0x20;

  // Offsets in a value's cell.
  private static final int DATA_LENGTH = 4;
  private static final int DATA = 8;
  private static final int TYPE = 12;
  private static final int VALUE_FLAGS = 16;
  private static final int VALUE_NAME = 20;

  /** Plain text, and text with variables. */
  private static final Set<Integer> TEXT_TYPES = Set.of(1, 2);

  private static final int MOST_CELL_BYTES = 1 << 20;

  private final Input input;

  /** No cell of a sound hive is read twice, so this ends any loop. */
  private long bytesLeft;

  private Hive(Input input) {
    this.input = input;
    this.bytesLeft = input.size();
  }

  public static RegistryKey read(Input input, List<String> path) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(input.bytesAt(0, ROOT_AT + Integer.BYTES));
    if (!text(header, 0, 4, true).equals("regf")) {
      throw Binary.damaged();
    }
    RegistryKey key = RegistryKey.empty();
    Hive hive = new Hive(input);
    try {
      hive.follow(hive.cell(header.order(ByteOrder.LITTLE_ENDIAN).getInt(ROOT_AT)), path, key);
    } catch (IndexOutOfBoundsException pastItsCell) {
      throw Binary.damaged();
    }
    return key;
  }

  private void follow(ByteBuffer cell, List<String> path, RegistryKey into) throws IOException {
    if (path.isEmpty()) {
      copy(cell, into, 0);
      return;
    }
    for (ByteBuffer child : keysIn(cell)) {
      if (nameOf(child).equalsIgnoreCase(path.get(0))) {
        follow(child, path.subList(1, path.size()), into);
      }
    }
  }

  private void copy(ByteBuffer cell, RegistryKey into, int depth) throws IOException {
    Limits.checkNesting(depth, Limits.DESCRIPTION_NESTING);
    int count = cell.getInt(VALUE_COUNT);
    ByteBuffer list = count > 0 ? cell(cell.getInt(VALUE_LIST)) : cell;
    for (int i = 0; i < count; i++) {
      ByteBuffer value = cell(list.getInt(i * Integer.BYTES));
      // A negative length means up to four bytes in the cell itself, too few for a path.
      int length = value.getInt(DATA_LENGTH);
      if (TEXT_TYPES.contains(value.getInt(TYPE))
          && length > 0
          && length <= 2 * Limits.NAME_CHARS) {
        into.values()
            .put(
                text(value, VALUE_NAME, value.getChar(2), (value.getChar(VALUE_FLAGS) & 1) != 0),
                text(cell(value.getInt(DATA)), 0, length, false).split("\0", 2)[0]);
      }
    }
    for (ByteBuffer child : keysIn(cell)) {
      copy(child, into.at(List.of(nameOf(child))), depth + 1);
    }
  }

  private List<ByteBuffer> keysIn(ByteBuffer key) throws IOException {
    List<ByteBuffer> keys = new ArrayList<>();
    Deque<ByteBuffer> lists = new ArrayDeque<>();
    if (key.getInt(KEY_COUNT) > 0) {
      lists.add(cell(key.getInt(KEY_LIST)));
    }
    while (!lists.isEmpty()) {
      // "ri" lists further lists. "lf" and "lh" have a hash after each key, and "li" has none.
      ByteBuffer list = lists.remove();
      String kind = text(list, 0, 2, true);
      int step = kind.endsWith("i") ? Integer.BYTES : Long.BYTES;
      for (int i = 0; i < list.getChar(2); i++) {
        (kind.equals("ri") ? lists : keys).add(cell(list.getInt(Integer.BYTES + i * step)));
      }
    }
    return keys;
  }

  private static String nameOf(ByteBuffer key) {
    return text(
        key, KEY_NAME, key.getChar(KEY_NAME_LENGTH), (key.getChar(2) & NARROW_KEY_NAME) != 0);
  }

  private static String text(ByteBuffer cell, int at, int length, boolean narrow) {
    return (narrow ? ISO_8859_1 : UTF_16LE).decode(cell.slice(at, length)).toString();
  }

  /** A cell that is in use starts with its size as a negative number. */
  private ByteBuffer cell(int address) throws IOException {
    long at = HEADER_BYTES + Integer.toUnsignedLong(address);
    int size = -Integer.reverseBytes(ByteBuffer.wrap(input.bytesAt(at, Integer.BYTES)).getInt());
    bytesLeft -= size;
    if (size <= Integer.BYTES || size > MOST_CELL_BYTES || bytesLeft < 0) {
      throw Binary.damaged();
    }
    return ByteBuffer.wrap(input.bytesAt(at + Integer.BYTES, size - Integer.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN);
  }
}
