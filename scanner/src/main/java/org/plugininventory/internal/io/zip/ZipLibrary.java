package org.plugininventory.internal.io.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.UnreadableException;

/** A zip as one of the two libraries opened it. */
record ZipLibrary(List<? extends ZipEntry> entries, Opener opener, Closeable file) {
  interface Opener {
    /** Null if the entry is encrypted, or its method is unknown. */
    @Nullable InputStream open(ZipEntry entry) throws IOException;
  }

  /** A name's bytes in the zip. The JDK lists only zips whose names are all UTF-8. */
  static byte[] rawName(ZipEntry entry) {
    return entry instanceof ZipArchiveEntry own
        ? own.getRawName()
        : entry.getName().getBytes(UTF_8);
  }

  /**
   * Null if the JDK cannot read the file: a rare method, encryption, a repeated name, a name that
   * is not UTF-8, damage.
   */
  static @Nullable ZipLibrary jdk(Path path) throws LimitExceededException {

    try {
      ZipFile zip = new ZipFile(path.toFile());
      boolean usable = false;
      try {
        Archive.checkEntryCount(zip.size());
        List<? extends ZipEntry> entries = Collections.list(zip.entries());
        // The JDK finds an entry's data by its name.
        Set<String> names = new HashSet<>(2 * entries.size());
        entries.forEach(entry -> names.add(entry.getName()));
        usable = names.size() == entries.size();
        return usable ? new ZipLibrary(entries, zip::getInputStream, zip) : null;
      } finally {
        if (!usable) {
          zip.close();
        }
      }
    } catch (LimitExceededException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  static ZipLibrary commonsCompress(SeekableByteChannel channel) throws UnreadableException {
    BorrowedChannel borrowed = new BorrowedChannel(channel);
    try {
      var zip =
          org.apache.commons.compress.archivers.zip.ZipFile.builder()
              .setSeekableByteChannel(borrowed)
              .setCharset(ISO_8859_1)
              .setUseUnicodeExtraFields(false)
              .setIgnoreLocalFileHeader(true)
              .get();
      borrowed.directoryIsRead();
      // Methods after bzip2 need libraries that are not bundled.
      Opener opener =
          entry -> {
            // The library locks the channel to read data, but not to find where an entry's starts.
            synchronized (borrowed) {
              return entry instanceof ZipArchiveEntry own
                      && zip.canReadEntryData(own)
                      && own.getMethod() <= ZipMethod.BZIP2.getCode()
                  ? zip.getInputStream(own)
                  : null;
            }
          };
      return new ZipLibrary(Collections.list(zip.getEntries()), opener, zip);
    } catch (IOException e) {
      throw e.getCause() instanceof LimitExceededException limit
          ? limit
          : new UnreadableException(Cause.of("io.archiveEndsEarly"), e);
    }
  }
}
