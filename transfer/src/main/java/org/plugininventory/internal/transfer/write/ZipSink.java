package org.plugininventory.internal.transfer.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.transfer.plan.CopyPlan;

/** A copy in one zip, which has its name only once it is whole and has been read back. */
final class ZipSink implements CopySink {
  private static final String MARK = "plugin-inventory copy ";

  /** Only these are worth deflating. Sound is stored, so it can be played and checked in place. */
  private static final Pattern TEXT =
      Pattern.compile("(?i).*(\\.(txt|rpp|rpp-bak|ardour|ttl|xml|mmp|qtr|sfz)|SHA256SUMS)");

  private final Path target;
  private final Path draft;
  private final Path scratch;
  private final ZipArchiveOutputStream zip;
  private final SortedMap<String, String> sums = new TreeMap<>();
  private final String id;
  private int entries;

  ZipSink(Path target, String id) throws IOException {
    requireOurs(target, id);
    this.target = target;
    this.id = id;
    this.draft = target.resolveSibling(target.getFileName() + "." + id + Journal.DRAFT);
    this.scratch = target.resolveSibling("." + draft.getFileName());
    Files.createDirectories(requireNonNull(target.getParent()));
    Files.deleteIfExists(draft);
    this.zip =
        new ZipArchiveOutputStream(
            draft,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.READ);
    zip.setComment(MARK + id);
  }

  /** An earlier zip of the same sources, which ends with our mark, may be made anew. */
  static void requireOurs(Path target, String id) throws IOException {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && !(Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)
            && endsWith(target, MARK + id))) {
      throw new UnreadableException(Cause.of("collect.exists"));
    }
  }

  private static boolean endsWith(Path file, String text) throws IOException {
    byte[] end = text.getBytes(UTF_8);
    try (Input old = Input.open(file)) {
      return old.size() > end.length
          && Arrays.equals(old.bytesAt(old.size() - end.length, end.length), end);
    }
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public Path scratch() throws IOException {
    Files.deleteIfExists(scratch);
    return Files.createFile(scratch);
  }

  @Override
  public void folder(String path) throws IOException {
    zip.putArchiveEntry(new ZipArchiveEntry(path + "/"));
    zip.closeArchiveEntry();
    entries++;
  }

  @Override
  public void put(String path, Location source, Instant modified, LongConsumer meter)
      throws IOException {
    FileStamp before = Pump.stampOf(source);
    try (InputStream in = Pump.open(source)) {
      ZipArchiveEntry entry = new ZipArchiveEntry(path);
      entry.setMethod(TEXT.matcher(path).matches() ? ZipEntry.DEFLATED : ZipEntry.STORED);
      entry.setSize(before.size());
      entry.setLastModifiedTime(FileTime.from(modified));
      zip.putArchiveEntry(entry);
      try {
        sums.put(path, Pump.copy(source, before, in, zip, meter).sha256());
      } catch (Pump.SourceFailure halfWritten) {
        throw new UnreadableException(
            Cause.of("collect.brokeOff", source.name(), halfWritten.reason()));
      }
      zip.closeArchiveEntry();
      entries++;
    }
  }

  @Override
  public SortedMap<String, String> sums() {
    return sums;
  }

  @Override
  public void finish(Location list, Instant now) throws IOException {
    put(CopyPlan.SUMS, list, now, bytes -> {});
    zip.close();
    try (FileChannel file = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      file.force(true);
    }
    // This stream tests each entry against the checksum that was taken as it was written.
    int read = 0;
    try (ZipInputStream in =
        new ZipInputStream(new BufferedInputStream(Files.newInputStream(draft), 1 << 18))) {
      for (; in.getNextEntry() != null; read++) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
    if (read != entries) {
      throw new UnreadableException(
          Cause.of("collect.readBack", String.valueOf(target.getFileName())));
    }
    requireOurs(target, id);
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Attempt.failureOf(zip::close);
    Files.deleteIfExists(draft);
    Files.deleteIfExists(scratch);
  }
}
