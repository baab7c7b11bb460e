package org.plugininventory.internal.session.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes records by their declared components, so a new component needs no change here. Each value
 * starts with a number, which is 0 for null. A text, list or record starts with its place among
 * those written so far, and its contents follow only the first time.
 */
final class RecordWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<Object, Integer> textPlaces = new HashMap<>();
  private final IdentityHashMap<Object, Integer> objectPlaces = new IdentityHashMap<>();

  private RecordWriter() {}

  static byte[] bytesOf(Record record, Shape shape) throws ReflectiveOperationException {
    RecordWriter writer = new RecordWriter();
    writer.write(record, shape);
    return writer.out.toByteArray();
  }

  @SuppressWarnings({
    "EnumOrdinal",
    "IdentityHashMapUsage"
  }) // Only the build that wrote a cache reads it.
  private void write(@Nullable Object value, Shape shape) throws ReflectiveOperationException {
    if (value == null) {
      number(0);
    } else if (value instanceof Boolean flag) {
      number(flag ? 2 : 1);
    } else if (value instanceof Enum<?> constant) {
      number(constant.ordinal() + 1L);
    } else if (value instanceof Number whole) {
      number(1);
      number(whole.longValue());
    } else if (value instanceof Instant time) {
      number(time.getNano() + 1L);
      number(time.getEpochSecond());
    } else if (isNew(value, value instanceof String ? textPlaces : objectPlaces)) {
      writeContents(value, shape);
    }
  }

  private void writeContents(Object value, Shape shape) throws ReflectiveOperationException {
    if (value instanceof String text) {
      byte[] bytes = text.getBytes(UTF_8);
      number(bytes.length);
      out.writeBytes(bytes);
    } else if (value instanceof List<?> list) {
      number(list.size());
      for (Object item : list) {
        write(item, shape.parts().get(0));
      }
    } else {
      for (int i = 0; i < shape.parts().size(); i++) {
        write(shape.accessors().get(i).invoke(value), shape.parts().get(i));
      }
    }
  }

  /** Writes the value's place, counted from 1. */
  private boolean isNew(Object value, Map<Object, Integer> places) {
    int next = textPlaces.size() + objectPlaces.size() + 1;
    Integer known = places.putIfAbsent(value, next);
    number(known == null ? next : known);
    return known == null;
  }

  /** Seven bits to a byte, lowest first. The high bit says that more follow. */
  private void number(long number) {
    long rest = number;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }
}
