package org.plugininventory.internal.session.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link RecordWriter} wrote. Other bytes may make it throw any unchecked exception. */
final class RecordReader {
  private final byte[] bytes;
  private int at;
  private final List<@Nullable Object> readSoFar = new ArrayList<>();

  private RecordReader(byte[] bytes) {
    this.bytes = bytes;
  }

  static Object read(byte[] bytes, Shape shape) throws ReflectiveOperationException {
    return requireNonNull(new RecordReader(bytes).read(shape));
  }

  private @Nullable Object read(Shape shape) throws ReflectiveOperationException {
    int head = (int) number();
    if (head == 0) {
      return null;
    }
    return switch (shape.kind()) {
      case FLAG -> Boolean.valueOf(head == 2);
      case INT -> Integer.valueOf((int) number());
      case LONG -> Long.valueOf(number());
      case TIME -> Instant.ofEpochSecond(number(), head - 1L);
      case CONSTANT -> shape.constants().get(head - 1);
      case TEXT, LIST, RECORD -> head > readSoFar.size() ? readNew(shape) : readSoFar.get(head - 1);
    };
  }

  private Object readNew(Shape shape) throws ReflectiveOperationException {
    int place = readSoFar.size();
    readSoFar.add(null);
    Object value =
        switch (shape.kind()) {
          case TEXT -> readText();
          case LIST -> readList(shape.parts().get(0));
          default -> readRecord(shape);
        };
    readSoFar.set(place, value);
    return value;
  }

  private String readText() {
    int length = (int) number();
    at += length;
    return new String(bytes, at - length, length, UTF_8);
  }

  private List<Object> readList(Shape item) throws ReflectiveOperationException {
    List<Object> items = new ArrayList<>();
    for (long left = number(); left > 0; left--) {
      items.add(requireNonNull(read(item)));
    }
    return List.copyOf(items);
  }

  private Object readRecord(Shape shape) throws ReflectiveOperationException {
    @Nullable Object[] components = new Object[shape.parts().size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = read(shape.parts().get(i));
    }
    return requireNonNull(shape.constructor()).newInstance(components);
  }

  private long number() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      number |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
