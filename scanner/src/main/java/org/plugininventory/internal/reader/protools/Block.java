package org.plugininventory.internal.reader.protools;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Cursor;

/** A block's content type and end offset. Its body is some fields, then nested blocks. */
record Block(int type, long end) {
  static final int HEAD_BYTES = 9;
  private static final int MARK = 0x5A;
  private static final int HIGHEST_VERSION = 0xFF;

  /** The block that must start at the cursor, which moves to its body. */
  static Block read(Cursor in) throws IOException {
    if (in.u8() != MARK) {
      throw new UnreadableException(Cause.of("song.damagedBlocks"));
    }
    long end = in.after(in.skip(Short.BYTES).u32());
    int type = in.u16();
    return new Block(type, Math.max(end, in.position()));
  }

  /** The next thing before the limit that looks like a block, with the cursor at its body. */
  static @Nullable Block next(Cursor in, long limit) throws IOException {
    while (limit - in.position() >= HEAD_BYTES) {
      if (in.u8() != MARK) {
        continue;
      }
      long afterMark = in.position();
      int version = in.u16();
      long length = in.u32();
      if (version <= HIGHEST_VERSION && length >= Short.BYTES && length <= limit - in.position()) {
        long end = in.after(length);
        return new Block(in.u16(), end);
      }
      in.seek(afterMark);
    }
    return null;
  }

  /** Moves into the next block inside this one, and tells whether it is of that type. */
  boolean enters(Cursor in, int innerType) throws IOException {
    Block inner = next(in, end);
    return inner != null && inner.type == innerType;
  }
}
