package org.plugininventory.internal.transfer.write;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.io.location.Location;

/**
 * Copies one source's bytes, and hashes them as they pass. A failure of the source is told apart.
 */
final class Pump {
  /** The source could not be read, or changed meanwhile. The target is not at fault. */
  static final class SourceFailure extends UnreadableException {
    SourceFailure(Cause reason) {
      super(reason);
    }
  }

  /** {@code quickSum} is for reading the copy back, at a fraction of SHA-256's cost. */
  record Passed(String sha256, long quickSum) {}

  private static final ThreadLocal<byte[]> BUFFER =
      ThreadLocal.withInitial(() -> new byte[256 << 10]);

  private Pump() {}

  static InputStream open(Location source) throws SourceFailure {
    return ofSource(source::stream);
  }

  static FileStamp stampOf(Location source) throws SourceFailure {
    return ofSource(source::stamp);
  }

  static Passed copy(
      Location source, FileStamp before, InputStream in, OutputStream out, LongConsumer meter)
      throws IOException {
    MessageDigest sha256 = DigestUtils.getSha256Digest();
    CRC32 quick = new CRC32();
    byte[] buffer = BUFFER.get();
    long size = 0;
    for (int read;
        size <= before.size() && (read = ofSource(() -> in.read(buffer))) >= 0;
        size += read) {
      sha256.update(buffer, 0, read);
      quick.update(buffer, 0, read);
      out.write(buffer, 0, read);
      meter.accept(read);
    }
    if (size != before.size() || !stampOf(source).equals(before)) {
      throw new SourceFailure(Cause.of("collect.changed"));
    }
    return new Passed(HexFormat.of().formatHex(sha256.digest()), quick.getValue());
  }

  static long quickSum(InputStream in) throws IOException {
    CRC32 quick = new CRC32();
    IOUtils.copyLarge(
        new CheckedInputStream(in, quick), OutputStream.nullOutputStream(), BUFFER.get());
    return quick.getValue();
  }

  static String sha256(Location file) throws IOException {
    try (InputStream in = file.stream()) {
      return DigestUtils.sha256Hex(new BufferedInputStream(in, 1 << 16));
    }
  }

  static <T> T ofSource(Attempt.Work<T> work) throws SourceFailure {
    Attempt<T> attempt = Attempt.of(work);
    Cause failure = attempt.failure();
    if (failure != null) {
      throw new SourceFailure(failure);
    }
    return requireNonNull(attempt.value());
  }
}
