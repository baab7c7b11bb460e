package org.plugininventory.internal.session.cache;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.plugininventory.internal.io.Input;

/**
 * The cache's bytes: the readers' version, batches of entries, each after its length, and a
 * checksum of it all.
 */
final class CacheFormat {
  /** Values repeat only within a batch, so the tables of them stay small. */
  private static final int BATCH_ENTRIES = 200;

  record Batch(List<SessionCache.Entry> entries) {}

  private CacheFormat() {}

  /** The entries, or none if the file is damaged or another build's. */
  static List<SessionCache.Entry> read(Input input, String version) throws IOException {
    CRC32 checksum = new CRC32();
    DataInputStream in = new DataInputStream(new CheckedInputStream(input.stream(), checksum));
    try {
      if (!in.readUTF().equals(version)) {
        return List.of();
      }
      Shape shape = Shape.of(Batch.class);
      List<SessionCache.Entry> entries = new ArrayList<>();
      for (int length = in.readInt(); length > 0 && length < input.size(); length = in.readInt()) {
        byte[] batch = new byte[length];
        in.readFully(batch);
        entries.addAll(((Batch) RecordReader.read(batch, shape)).entries());
      }
      return checksum.getValue() == in.readLong() ? entries : List.of();
    } catch (ReflectiveOperationException | RuntimeException damaged) {
      return List.of();
    }
  }

  static void write(Path file, String version, List<SessionCache.Entry> entries)
      throws IOException {
    CRC32 checksum = new CRC32();
    try (DataOutputStream out =
        new DataOutputStream(
            new CheckedOutputStream(
                new BufferedOutputStream(Files.newOutputStream(file)), checksum))) {
      out.writeUTF(version);
      Shape shape = Shape.of(Batch.class);
      for (int from = 0; from < entries.size(); from += BATCH_ENTRIES) {
        byte[] batch =
            RecordWriter.bytesOf(
                new Batch(entries.subList(from, Math.min(entries.size(), from + BATCH_ENTRIES))),
                shape);
        out.writeInt(batch.length);
        out.write(batch);
      }
      out.writeInt(0);
      out.writeLong(checksum.getValue());
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }
}
