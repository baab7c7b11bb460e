package org.plugininventory.internal.cache;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.plugininventory.internal.io.location.FileStamp;

/** How one type is kept in a cache. Equal values are stored once, and read back as one object. */
public interface Codec<T> {
  Codec<FileStamp> STAMP =
      of(
          (stamp, out) -> out.number(stamp.size()).number(stamp.modified()).number(stamp.changed()),
          in -> new FileStamp(in.number(), in.number(), in.number()));

  void write(T value, Encoder out);

  /** Reads in the order of writing. */
  T read(Decoder in);

  static <T> Codec<T> of(BiConsumer<T, Encoder> writer, Function<Decoder, T> reader) {
    return new Codec<>() {
      @Override
      public void write(T value, Encoder out) {
        writer.accept(value, out);
      }

      @Override
      public T read(Decoder in) {
        return reader.apply(in);
      }
    };
  }
}
