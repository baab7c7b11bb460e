package org.plugininventory.internal.installed.binary;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Os;

/**
 * What a library's headers say.
 *
 * @param table what it exports; null if its headers do not tell
 */
public record Binary(
    Os os,
    List<Cpu> cpus,
    @Nullable Exports table,
    @Nullable String vendor,
    @Nullable String version) {

  private static final int MAGIC_BYTES = 4;

  /**
   * What a table of exports holds.
   *
   * @param wanted those of the wanted names that are in it
   */
  public record Exports(boolean isEmpty, Set<String> wanted) {
    /**
     * Looks for the wanted names among the NUL-terminated names at these offsets. The offsets are
     * sorted first, so that the file is read forwards.
     *
     * @param prefix what the format puts before each name, such as Mach-O's underscore
     */
    static Exports among(Cursor in, LongStream offsets, String prefix, Set<String> wanted)
        throws IOException {
      long[] sorted = offsets.toArray();
      Arrays.sort(sorted);
      List<String> names = List.copyOf(wanted);
      byte[][] marks = new byte[names.size()][];
      Arrays.setAll(marks, i -> Cursor.mark(prefix + names.get(i) + '\0'));
      Set<String> found = new HashSet<>();
      for (long offset : sorted) {
        in.seek(offset);
        for (int i = 0; i < marks.length; i++) {
          if (in.isAt(marks[i])) {
            found.add(names.get(i));
          }
        }
      }
      // A file that is cut inside its last name must not pass for one that lacks the name.
      boolean terminated = sorted.length == 0;
      while (!terminated) {
        terminated = in.u8() == 0;
      }
      return new Exports(sorted.length == 0, found);
    }
  }

  /** The wanted names that the binary exports; null if its headers do not tell. */
  public @Nullable Set<String> exports() {
    return table == null ? null : table.wanted();
  }

  /** Whether it is seen to export other names, and none of those wanted. */
  public boolean exportsOnlyOthers() {
    return table != null && !table.isEmpty() && table.wanted().isEmpty();
  }

  /**
   * Reads a library whose file ending already makes it a plugin. An unreadable table of exports is
   * ignored, since copy protection scrambles the tables of plugins that load well.
   */
  public static Binary readPlugin(Input input, Set<String> entryPoints) throws IOException {
    Binary headers = read(input, Set.of());
    try {
      Exports table = entryPoints.isEmpty() ? null : read(input, entryPoints).table;
      return new Binary(headers.os, headers.cpus, table, headers.vendor, headers.version);
    } catch (UnreadableException e) {
      return headers;
    }
  }

  public static Binary read(DiskFile file, Set<String> wantedExports) throws IOException {
    try (Input input = file.open()) {
      return read(input, wantedExports);
    }
  }

  /** Reads a library of any system. With no names wanted, its symbols are not looked at. */
  public static Binary read(Input input, Set<String> wantedExports) throws IOException {

    if (input.size() == 0) {
      throw UnreadableException.empty();
    }
    Cursor file = Cursor.over(input, ByteOrder.BIG_ENDIAN);
    int magic = input.size() < MAGIC_BYTES ? 0 : file.i32();
    if (MachOFile.hasMagic(magic)) {
      return MachOFile.read(file, magic, wantedExports);
    }
    if (magic >>> Short.SIZE == PeFile.MZ) {
      return PeFile.read(file, wantedExports);
    }
    if (magic == ElfFile.MAGIC) {
      return ElfFile.read(file, wantedExports);
    }
    throw new UnreadableException(Cause.of("installed.notLibrary"));
  }

  public static UnreadableException damaged() {
    return new UnreadableException(Cause.of("installed.headersDamaged"));
  }

  /** Refuses a table of so many symbols that their offsets would not fit in memory. */
  static void checkSymbolCount(long count) throws UnreadableException {
    Limits.checkInMemory(count * Long.BYTES);
  }
}
