package org.plugininventory.internal.io.zip;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Allowance;
import org.plugininventory.internal.io.BlockStream;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.platform.PathNames;

/**
 * A zip archive, read by its central directory, with sizes and checksums verified. Only entries
 * that are opened count towards the limit on inflated bytes, so bundled audio may be of any size.
 */
public final class Archive implements Closeable {
  /** A file in the archive. */
  public static final class Entry {
    private final ZipEntry stated;
    private @Nullable String name;
    private boolean counted;

    private Entry(ZipEntry stated) {
      this.stated = stated;
    }

    /** Endings are ASCII, so the name need not be decoded. Most names never are. */
    private boolean endsWithAny(String... lowerCaseEndings) {
      String listed = stated.getName();
      for (String ending : lowerCaseEndings) {
        if (endsWith(listed, ending)) {
          return true;
        }
      }
      return false;
    }

    private static boolean endsWith(String text, String lowerCaseEnding) {
      int start = text.length() - lowerCaseEnding.length();
      // Setting this bit lowers a letter, and rules out most names by their last character.
      return start >= 0
          && (text.charAt(text.length() - 1) | 0x20)
              == (lowerCaseEnding.charAt(lowerCaseEnding.length() - 1) | 0x20)
          && text.regionMatches(true, start, lowerCaseEnding, 0, lowerCaseEnding.length());
    }

    /** The path in the archive, with a slash after each folder. */
    public String name() {
      if (name == null) {
        name = name(CodePage.WESTERN.legacy());
      }
      return name;
    }

    /**
     * As {@link #name()}, taking a name that the zip has in no Unicode form to be in this code
     * page.
     */
    public String name(Charset codePage) {
      String unicode = UnicodePath.of(stated);
      return PathNames.slashed(unicode != null ? unicode : decodedName(stated, codePage));
    }

    /** When it was written, by the writer's clock. Null if the date is not a valid one. */
    public @Nullable LocalDateTime written() {
      try {
        return stated.getTimeLocal();
      } catch (DateTimeException e) {
        return null;
      }
    }

    /** Whether its data is the target of a link. Only {@link Archive#withLinks} can tell. */
    public boolean isLink() {
      return stated instanceof ZipArchiveEntry own && own.isUnixSymlink();
    }

    /** The inflated size that the directory states. */
    public long size() {
      return stated.getSize();
    }
  }

  private final ZipLibrary zip;
  private final List<Entry> entries;
  private @Nullable Archive outer;
  private long inflated;
  private final Map<String, Entry> byName = new HashMap<>();

  private final Allowance allowance;

  private Archive(ZipLibrary zip, Input input, Allowance allowance) {
    input.closeWithThis(this);
    this.allowance = allowance;
    this.zip = zip;
    this.entries =
        zip.entries().stream().map(Entry::new).filter(one -> !one.endsWithAny("/", "\\")).toList();
  }

  /** Opens a session that is a zip. The archive is closed with the input. */
  public static Archive of(Input input) throws IOException {
    requireZip(input);
    ZipLibrary jdk = input.file() == null ? null : ZipLibrary.jdk(input.file());
    return new Archive(
        jdk != null ? jdk : ZipLibrary.commonsCompress(input.channel()), input, input.allowance());
  }

  /** Opens a zip of other files, in which links may be stored. */
  public static Archive withLinks(Input input) throws IOException {
    requireZip(input);
    return new Archive(ZipLibrary.commonsCompress(input.channel()), input, Allowance.unlimited());
  }

  private static void requireZip(Input input) throws IOException {
    if (input.size() == 0) {
      throw UnreadableException.empty();
    }
    if (!isZip(input)) {
      throw new UnreadableException(Cause.of("io.notZipArchive"));
    }
  }

  /** Whether the file starts like a zip. It may still be damaged. */
  public static boolean isZip(Input input) throws IOException {
    return Arrays.equals(input.head(2), new byte[] {'P', 'K'});
  }

  static void checkEntryCount(long count) throws LimitExceededException {
    Limits.check(count, Limits.ARCHIVE_ENTRIES, "limit.entriesArchive");
  }

  /** The zip's flag for UTF-8 is not asked, since many programs write UTF-8 without setting it. */
  private static String decodedName(ZipEntry entry, Charset codePage) {
    byte[] bytes = ZipLibrary.rawName(entry);
    return new CodePage(codePage).decode(bytes, 0, bytes.length);
  }

  /** Every file, without the folders. */
  public List<Entry> entries() {
    return entries;
  }

  /** The file with exactly this path. */
  public @Nullable Entry entry(String name) {
    if (byName.isEmpty()) {
      entries.forEach(entry -> byName.put(entry.name(), entry));
    }
    return byName.get(name);
  }

  /** The files whose names end like this, in any letter case. */
  public List<Entry> entriesEndingWith(String... lowerCaseEndings) {
    return entries.stream().filter(one -> one.endsWithAny(lowerCaseEndings)).toList();
  }

  /** Makes what this archive inflates count towards the limit of the archive that holds it. */
  public Archive countedWith(Archive container) {
    outer = container;
    return this;
  }

  private void count(long bytes) throws LimitExceededException {
    inflated += bytes;
    Limits.checkInflated(inflated);
    if (outer != null) {
      outer.count(bytes);
    } else {
      allowance.spend(bytes);
    }
  }

  /** Refuses at once an archive in which reading all of these would pass the limit. */
  public static void checkTotalSize(List<Entry> entries) throws LimitExceededException {
    long total = 0;
    for (Entry entry : entries) {
      total += entry.size();
      Limits.checkInflated(total);
    }
  }

  /** The whole of a small entry. */
  public byte[] bytes(Entry entry) throws IOException {
    Limits.checkInMemory(entry.size());
    return head(entry, Limits.BYTES_IN_MEMORY);
  }

  /** The first bytes of an entry. The checksum is tested if they are all. */
  public byte[] head(Entry entry, int limit) throws IOException {
    try (InputStream data = open(entry)) {
      byte[] head = IOUtils.toByteArray(data, (int) Math.min(entry.size(), limit));
      if (head.length == entry.size()) {
        IOUtils.consume(data);
      }
      return head;
    }
  }

  /** The entry's contents. The checksum is tested only if it is read to the end. */
  public InputStream open(Entry entry) throws IOException {
    Limits.checkInflated(entry.size());
    count(entry.counted ? 0 : entry.size());
    entry.counted = true;
    return stream(entry);
  }

  /** As {@link #open}, for an entry of any size. */
  public InputStream stream(Entry entry) throws IOException {
    InputStream data = zip.opener().open(entry.stated);
    if (data == null) {
      throw new UnreadableEntryException(entry, "io.entryEncrypted");
    }
    return new BlockStream() {
      private final CRC32 checksum = new CRC32();
      private long count;

      @Override
      public int read(byte[] target, int start, int length) throws IOException {
        int read;
        try {
          read = data.read(target, start, length);
        } catch (ZipException | EOFException e) {
          throw damaged(entry);
        }
        if (read > 0) {
          checksum.update(target, start, read);
          count += read;
        }
        if (count > entry.size() || (read < 0 && !isAsStated())) {
          throw damaged(entry);
        }
        return read;
      }

      private boolean isAsStated() {
        return count == entry.size() && checksum.getValue() == entry.stated.getCrc();
      }

      @Override
      public void close() throws IOException {
        data.close();
      }
    };
  }

  private static UnreadableException damaged(Entry entry) {
    return new UnreadableEntryException(entry, "io.entryDamaged");
  }

  @Override
  public void close() throws IOException {
    zip.file().close();
  }
}
