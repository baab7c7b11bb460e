package org.plugininventory.internal.transfer.write;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.LongConsumer;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.transfer.plan.Ways;

/** Where a collected copy goes. Nothing in it looks finished before {@link #finish}. */
public interface CopySink extends Closeable {
  /**
   * Opens a zip if the target's name says so, else a folder, or refuses the target. {@code id} is
   * the same for every copy of the same sources.
   */
  static CopySink open(Path target, String id, Set<String> planned) throws IOException {
    return Ways.isZip(target.toString())
        ? new ZipSink(target, id)
        : new FolderSink(target, id, planned);
  }

  /** Refuses a target that is someone else's, and gives the bytes that are there already. */
  static long check(Path target, String id) throws IOException {
    if (Ways.isZip(target.toString())) {
      ZipSink.requireOurs(target, id);
      return 0;
    }
    return Journal.read(target, id).bytesDone;
  }

  /** How many files may be written at once. */
  int threads();

  /** A new file in which to prepare a session or page. The sink removes it. */
  Path scratch() throws IOException;

  void folder(String target) throws IOException;

  /** Writes one file, syncs it and reads it back. The meter hears how many bytes are copied. */
  void put(String target, Location source, Instant modified, LongConsumer meter) throws IOException;

  /** Each file's SHA-256 by its path. */
  SortedMap<String, String> sums();

  /** Adds the list of checksums, which makes the copy a finished one. */
  void finish(Location sums, Instant now) throws IOException;
}
