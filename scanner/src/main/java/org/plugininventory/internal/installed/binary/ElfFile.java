package org.plugininventory.internal.installed.binary;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Os;

/** A Linux library. */
final class ElfFile {
  static final int MAGIC = 0x7F454C46;
  private static final int CLASS = 4;
  private static final int CLASS_64 = 2;
  private static final int BYTE_ORDER = 5;
  private static final int BIG_ENDIAN = 2;
  private static final int MACHINE = 18;
  private static final int SECTION_TYPE = 4;
  private static final int DYNAMIC_SYMBOLS = 11;

  /** Where the fields are, which depends on the width of an address. */
  private record Layout(
      boolean wide,
      int sectionTable,
      int sectionCount,
      int sectionBytes,
      int sectionOffset,
      int sectionSize,
      int sectionLink,
      int symbolBytes,
      int symbolSection) {}

  private static final Layout NARROW = new Layout(false, 32, 48, 40, 16, 20, 24, 16, 14);
  private static final Layout WIDE = new Layout(true, 40, 60, 64, 24, 32, 40, 24, 6);

  private final Cursor file;
  private final Layout layout;

  private ElfFile(Cursor file, Layout layout) {
    this.file = file;
    this.layout = layout;
  }

  static Binary read(Cursor file, Set<String> wanted) throws IOException {
    file.order(
        file.seek(BYTE_ORDER).u8() == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    ElfFile elf = new ElfFile(file, file.seek(CLASS).u8() == CLASS_64 ? WIDE : NARROW);
    return new Binary(
        Os.LINUX, List.of(cpu(file.seek(MACHINE).u16())), elf.exports(wanted), null, null);
  }

  private static Cpu cpu(int machine) {
    return switch (machine) {
      case 3 -> Cpu.X86;
      case 62 -> Cpu.X86_64;
      case 40 -> Cpu.ARM;
      case 183 -> Cpu.ARM64;
      case 20, 21 -> Cpu.PPC;
      default -> Cpu.OTHER;
    };
  }

  private Binary.@Nullable Exports exports(Set<String> wanted) throws IOException {
    long table = address(layout.sectionTable);
    long count = file.seek(layout.sectionCount).u16();
    // The table comes last, so this also finds a file that was cut short.
    file.seek(table).after(count * layout.sectionBytes);
    for (long i = 0; i < count && !wanted.isEmpty(); i++) {
      long section = table + i * layout.sectionBytes;
      if (file.seek(section + SECTION_TYPE).i32() == DYNAMIC_SYMBOLS) {
        long strings = table + file.seek(section + layout.sectionLink).u32() * layout.sectionBytes;
        return defined(section, strings, wanted);
      }
    }
    return null;
  }

  private Binary.Exports defined(long symbols, long strings, Set<String> wanted)
      throws IOException {
    long names = address(strings + layout.sectionOffset);
    long start = address(symbols + layout.sectionOffset);
    long size = address(symbols + layout.sectionSize);
    long end = file.seek(start).after(size);
    Binary.checkSymbolCount(size / layout.symbolBytes);
    LongStream.Builder offsets = LongStream.builder();
    for (long symbol = start; symbol < end; symbol += layout.symbolBytes) {
      long name = file.seek(symbol).u32();
      // An imported symbol is in section 0.
      if (name != 0 && file.seek(symbol + layout.symbolSection).u16() != 0) {
        offsets.add(names + name);
      }
    }
    return Binary.Exports.among(file, offsets.build(), "", wanted);
  }

  private long address(long offset) throws IOException {
    return file.seek(offset).word(layout.wide);
  }
}
