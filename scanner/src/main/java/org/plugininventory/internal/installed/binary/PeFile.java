package org.plugininventory.internal.installed.binary;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Os;

/** A Windows library. */
final class PeFile {
  static final int MZ = 0x4D5A;
  private static final int HEADER_POINTER = 0x3C;
  private static final int SIGNATURE = 0x4550;
  private static final int MACHINE = 4;
  private static final int SECTION_COUNT = 6;
  private static final int OPTIONAL_HEADER_SIZE = 20;
  private static final int OPTIONAL_HEADER = 24;
  private static final int OPTIONAL_MAGIC_64 = 0x20B;
  private static final int DIRECTORIES = 96;
  private static final int DIRECTORIES_64 = 112;
  private static final int DIRECTORY_BYTES = 8;
  private static final int EXPORTS = 0;
  private static final int RESOURCES = 2;

  private static final int MOST_SECTIONS = 96;
  private static final int SECTION_BYTES = 40;
  private static final int SECTION_ADDRESS = 12;

  private static final int NAME_COUNT = 24;
  private static final int NAME_TABLE = 32;

  private static final int NAMED_RESOURCE_COUNT = 12;
  private static final int NUMBERED_RESOURCE_COUNT = 14;
  private static final int RESOURCE_ENTRIES = 16;
  private static final int RESOURCE_ENTRY_BYTES = 8;
  private static final int VERSION_RESOURCE = 16;
  private static final int RESOURCE_LEVELS = 3;
  private static final int MOST_VERSION_BYTES = 16 << 10;

  /**
   * Marks Arm64EC code. An Arm64EC file's machine field says x86_64, and an Arm64X file's arm64.
   */
  private static final String HYBRID_SECTION = ".a64xrm";

  /** A part of the file, and the address in memory at which Windows loads it. */
  private record Section(String name, long address, long size, long offset) {}

  private final Cursor file;
  private final long optionalHeader;
  private final long sectionTable;
  private final List<Section> sections = new ArrayList<>();

  private PeFile(Cursor file, long header) throws IOException {
    this.file = file;
    optionalHeader = header + OPTIONAL_HEADER;
    sectionTable = optionalHeader + file.seek(header + OPTIONAL_HEADER_SIZE).u16();
    long count = file.seek(header + SECTION_COUNT).u16();
    if (count > MOST_SECTIONS) {
      throw Binary.damaged();
    }
    for (long i = 0; i < count; i++) {
      long start = sectionTable + i * SECTION_BYTES;
      String name = file.seek(start).text(Long.BYTES, StandardCharsets.ISO_8859_1);
      sections.add(
          new Section(name, file.seek(start + SECTION_ADDRESS).u32(), file.u32(), file.u32()));
    }
  }

  static Binary read(Cursor file, Set<String> wanted) throws IOException {
    long header = file.order(ByteOrder.LITTLE_ENDIAN).seek(HEADER_POINTER).u32();
    if (file.seek(header).i32() != SIGNATURE) {
      throw Binary.damaged();
    }
    PeFile pe = new PeFile(file, header);
    List<Cpu> cpus = pe.cpus(file.seek(header + MACHINE).u16());
    Binary.Exports exports = wanted.isEmpty() ? null : pe.exports(wanted);
    if (exports != null && exports.wanted().isEmpty()) {
      return new Binary(Os.WINDOWS, cpus, exports, null, null);
    }
    pe.requireWholeSections();
    VersionResource version = pe.version();
    return new Binary(Os.WINDOWS, cpus, exports, version.vendor(), version.version());
  }

  private List<Cpu> cpus(int machine) {
    return switch (machine) {
      case 0x14C -> List.of(Cpu.X86);
      case 0x8664 -> List.of(isHybrid() ? Cpu.ARM64EC : Cpu.X86_64);
      case 0x1C4 -> List.of(Cpu.ARM);
      case 0xAA64 -> isHybrid() ? List.of(Cpu.ARM64, Cpu.ARM64EC) : List.of(Cpu.ARM64);
      default -> List.of(Cpu.OTHER);
    };
  }

  private boolean isHybrid() {
    return sections.stream().anyMatch(section -> section.name.equals(HYBRID_SECTION));
  }

  private void requireWholeSections() throws UnreadableException {
    if (sections.stream().anyMatch(one -> one.size > 0 && one.offset + one.size > file.size())) {
      throw UnreadableException.endsEarly();
    }
  }

  /** The address in memory of a data directory, or 0. */
  private long directory(int index) throws IOException {
    boolean wide =
        sectionTable > optionalHeader && file.seek(optionalHeader).u16() == OPTIONAL_MAGIC_64;
    long directories = optionalHeader + (wide ? DIRECTORIES_64 : DIRECTORIES);
    long entry = directories + (long) index * DIRECTORY_BYTES;
    boolean present =
        entry + DIRECTORY_BYTES <= sectionTable
            && index < file.seek(directories - Integer.BYTES).u32();
    return present ? file.seek(entry).u32() : 0;
  }

  private long offsetOf(long address) throws UnreadableException {
    return sections.stream()
        .filter(section -> address >= section.address && address < section.address + section.size)
        .map(section -> section.offset + address - section.address)
        .findFirst()
        .orElseThrow(Binary::damaged);
  }

  private Binary.Exports exports(Set<String> wanted) throws IOException {
    long address = directory(EXPORTS);
    long count = address == 0 ? 0 : file.seek(offsetOf(address) + NAME_COUNT).u32();
    LongStream.Builder offsets = LongStream.builder();
    if (count > 0) {
      long table = offsetOf(file.seek(offsetOf(address) + NAME_TABLE).u32());
      file.seek(table).after(count * Integer.BYTES);
      Binary.checkSymbolCount(count);
      for (long i = 0; i < count; i++) {
        offsets.add(offsetOf(file.u32()));
      }
    }
    return Binary.Exports.among(file, offsets.build(), "", wanted);
  }

  private VersionResource version() throws IOException {
    try {
      long address = directory(RESOURCES);
      return address == 0 ? VersionResource.NONE : versionIn(offsetOf(address));
    } catch (UnreadableException e) {
      // Copy protection scrambles the resources of libraries that load well.
      return VersionResource.NONE;
    }
  }

  /** Resources form a tree of type, name and language. The first name and language are taken. */
  private VersionResource versionIn(long root) throws IOException {
    long count =
        (long) file.seek(root + NAMED_RESOURCE_COUNT).u16()
            + file.seek(root + NUMBERED_RESOURCE_COUNT).u16();
    for (long i = 0; i < count; i++) {
      long entry = root + RESOURCE_ENTRIES + i * RESOURCE_ENTRY_BYTES;
      if (file.seek(entry).i32() == VERSION_RESOURCE) {
        long node = root;
        for (int level = 0; level < RESOURCE_LEVELS; level++) {
          node = root + (file.seek(entry + Integer.BYTES).i32() & Integer.MAX_VALUE);
          entry = node + RESOURCE_ENTRIES;
        }
        long size = Math.min(file.seek(node + Integer.BYTES).u32(), MOST_VERSION_BYTES);
        return VersionResource.parse(file.seek(offsetOf(file.seek(node).u32())).bytes(size));
      }
    }
    return VersionResource.NONE;
  }
}
