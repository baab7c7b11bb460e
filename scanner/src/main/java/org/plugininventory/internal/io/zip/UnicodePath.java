package org.plugininventory.internal.io.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;

/** The name in an entry's Unicode Path extra field, 0x7075. */
final class UnicodePath {
  private UnicodePath() {}

  /** Null without the field, and if its checksum shows that the entry was renamed since. */
  static @Nullable String of(ZipEntry entry) {
    ZipArchiveEntry parsed = parsed(entry);
    if (parsed == null
        || !(parsed.getExtraField(UnicodePathExtraField.UPATH_ID)
            instanceof UnicodePathExtraField field)) {
      return null;
    }

    CRC32 checksum = new CRC32();
    checksum.update(ZipLibrary.rawName(entry));
    byte[] name = field.getUnicodeName();
    return checksum.getValue() == field.getNameCRC32() && name != null && name.length > 0
        ? new String(name, UTF_8)
        : null;
  }

  private static @Nullable ZipArchiveEntry parsed(ZipEntry entry) {
    if (entry instanceof ZipArchiveEntry own) {
      return own;
    }
    return entry.getExtra() == null ? null : Attempt.of(() -> new ZipArchiveEntry(entry)).value();
  }
}
