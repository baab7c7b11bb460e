package org.plugininventory.internal.cache;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.location.FileStamp;

/**
 * A cache's bytes: the lengths of the table's values, those values, the build's version, the
 * entries, and a checksum of it all.
 */
final class CacheFile {
  /** What is known of a file that has this stamp. */
  record Entry<T>(FileStamp stamp, T value) {}

  static final CacheFile EMPTY = new CacheFile(Map.of(), null);

  private final Map<String, Entry<Integer>> places;
  private final @Nullable Decoder table;

  private CacheFile(Map<String, Entry<Integer>> places, @Nullable Decoder table) {
    this.places = places;
    this.table = table;
  }

  /** Reads the entries' keys and stamps only. Empty if the bytes are damaged or another build's. */
  static CacheFile of(byte[] bytes, String version) {
    int end = bytes.length - Integer.BYTES;
    if (end < 0 || checksum(bytes, end) != ByteBuffer.wrap(bytes).getInt(end)) {
      return EMPTY;
    }
    Decoder lengths = new Decoder(bytes, new int[0], new Object[0], 0, end);
    int[] ends = new int[Math.min(lengths.integer(), end) + 1];
    for (int place = 1; place < ends.length; place++) {
      ends[place] = ends[place - 1] + lengths.integer();
    }
    for (int place = 0; place < ends.length; place++) {
      ends[place] += lengths.position();
    }
    Decoder in = new Decoder(bytes, ends, new Object[ends.length], ends[ends.length - 1], end);
    if (!in.text().equals(version)) {
      return EMPTY;
    }
    Map<String, Entry<Integer>> places = new HashMap<>();
    for (long left = in.number(); left > 0; left--) {
      places.put(in.text(), new Entry<>(Codec.STAMP.read(in), in.integer()));
    }
    return new CacheFile(places, in);
  }

  int size() {
    return places.size();
  }

  <T> @Nullable T get(String key, FileStamp stamp, Codec<T> codec) {
    Entry<Integer> entry = places.get(key);
    return entry == null || !entry.stamp().equals(stamp)
        ? null
        : requireNonNull(table).valueAt(entry.value(), codec);
  }

  static <T> byte[] bytesOf(Map<String, Entry<T>> entries, String version, Codec<T> codec) {
    List<byte[]> table = new ArrayList<>();
    Encoder index = new Encoder(table, new HashMap<>()).text(version).number(entries.size());
    entries.forEach(
        (key, entry) -> {
          Codec.STAMP.write(entry.stamp(), index.text(key));
          index.value(entry.value(), codec);
        });
    Encoder lengths = new Encoder(List.of(), Map.of()).number(table.size());
    table.forEach(value -> lengths.number(value.length));
    table.add(0, lengths.toBytes());
    table.add(index.toBytes());
    ByteBuffer out =
        ByteBuffer.allocate(table.stream().mapToInt(part -> part.length).sum() + Integer.BYTES);
    table.forEach(out::put);
    return out.putInt(checksum(out.array(), out.position())).array();
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }
}
