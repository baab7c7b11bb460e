package org.plugininventory.internal.installed.dawlist;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.file.FoundFile;

/**
 * What a DAW noted about a file in order to see when it changes. Times are in milliseconds.
 *
 * @param listed when the entry was written, at the latest
 * @param modified the file's modification time
 * @param local whether that time is by a wall clock in a zone that we do not know
 * @param size the length of the binary
 */
record Stamp(long listed, @Nullable Long modified, boolean local, @Nullable Long size) {
  /** FAT keeps times in steps of two seconds. */
  private static final long TOLERANCE = 2_000;

  private static final long ZONE_STEP = 15 * 60_000L;
  private static final long WIDEST_ZONE = 14 * 3_600_000L;
  private static final long FILETIME_TICKS_PER_MILLI = 10_000;
  private static final long MILLIS_FROM_1601_TO_1970 = 11_644_473_600_000L;

  /** For a list that notes nothing: a file that is newer than the list has changed. */
  static Stamp of(DiskFile list) {
    return new Stamp(list.modifiedMillis(), null, false, null);
  }

  static long millisOfFiletime(long ticks) {
    return ticks / FILETIME_TICKS_PER_MILLI - MILLIS_FROM_1601_TO_1970;
  }

  /** A time like {@code 2024/01/31 12:00:00.000} or that of ISO, taken as UTC; 0 if it is none. */
  static long millisOfClock(String text) {
    try {
      String iso = text.strip().replace('/', '-').replace(' ', 'T');
      return LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC).toEpochMilli();
    } catch (DateTimeException none) {
      return 0;
    }
  }

  /** For an entry dated in an unknown time zone: takes the latest instant that this can mean. */
  Stamp listedAtLocal(long millis) {
    return new Stamp(Math.min(listed, millis + WIDEST_ZONE), modified, local, size);
  }

  Stamp modifiedAt(long millis) {
    return new Stamp(listed, millis, false, size);
  }

  Stamp modifiedAtLocal(long millis) {
    return new Stamp(listed, millis, true, size);
  }

  Stamp sized(@Nullable Long bytes) {
    return new Stamp(listed, modified, local, bytes);
  }

  /** Whether the file is as the DAW saw it. */
  boolean fits(FoundFile found) {
    DiskFile binary = Objects.requireNonNullElse(found.binary(), found.file());
    if (size != null && size != binary.length()) {
      return false;
    }
    boolean older = binary.modifiedMillis() <= listed + TOLERANCE;
    if (modified == null) {
      return older;
    }
    // A bundle's own time stays when its binary is overwritten, so it does not suffice.
    return isAt(binary, modified) || (older && (size != null || isAt(found.file(), modified)));
  }

  private boolean isAt(DiskFile file, long time) {
    long difference = Math.abs(file.modifiedMillis() - time);
    if (local && difference <= WIDEST_ZONE + TOLERANCE) {
      difference = Math.min(difference % ZONE_STEP, ZONE_STEP - difference % ZONE_STEP);
    }
    return difference <= TOLERANCE;
  }
}
