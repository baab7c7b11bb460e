package org.plugininventory.internal.io;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;

/**
 * Reads a binary file through a small window, so that a file of any size takes little memory and
 * what is skipped is never read. No step goes past the end.
 */
public final class Cursor {
  /** Where the bytes come from. */
  public interface Source {
    void readFully(long offset, byte[] target, int start, int length) throws IOException;
  }

  private static final int WINDOW_BYTES = 32 << 10;

  /** Room for the longest name that {@link Limits} allows, in any encoding. */
  private static final int TEXT_BYTES = 4 * Limits.NAME_CHARS;

  private final Source source;
  private final long size;
  private boolean bigEndian;
  private CodePage codePage = CodePage.NONE;
  private final byte[] window;
  private long windowStart;
  private int filled;
  private int index;

  public Cursor(Source source, long size, ByteOrder order) {
    this.source = source;
    this.size = size;
    this.bigEndian = order == ByteOrder.BIG_ENDIAN;
    this.window = new byte[(int) Math.max(0, Math.min(size, WINDOW_BYTES))];
  }

  public static Cursor over(Input input, ByteOrder order) {
    return new Cursor(input::readFully, input.size(), order);
  }

  /** For a format whose older files have their text in this code page. */
  public Cursor with(CodePage legacy) {
    codePage = legacy;
    return this;
  }

  /** The bytes of a magic number or tag, such as {@code RIFF}: one for each character. */
  public static byte[] mark(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Changes the byte order, for a format that states it in its header. */
  public Cursor order(ByteOrder order) {
    bigEndian = order == ByteOrder.BIG_ENDIAN;
    return this;
  }

  public long size() {
    return size;
  }

  public long position() {
    return windowStart + index;
  }

  public long remaining() {
    return size - position();
  }

  public Cursor seek(long position) throws UnreadableException {
    long offset = position - windowStart;
    if (offset >= 0 && offset <= filled) {
      index = (int) offset;
    } else if (position < 0 || position > size) {
      throw UnreadableException.endsEarly();
    } else {
      windowStart = position;
      filled = 0;
      index = 0;
    }
    return this;
  }

  public Cursor skip(long count) throws UnreadableException {
    if (count >= 0 && count <= filled - index) {
      index += (int) count;
      return this;
    }
    return seek(after(count));
  }

  /** Where something that starts here and states this length ends. */
  public long after(long length) throws UnreadableException {
    if (length < 0 || length > remaining()) {
      throw UnreadableException.endsEarly();
    }
    return position() + length;
  }

  public int u8() throws IOException {
    if (index == filled) {
      fill(1);
    }
    return window[index++] & 0xFF;
  }

  public int u16() throws IOException {
    int at = take(Short.BYTES);
    int first = window[at] & 0xFF;
    int second = window[at + 1] & 0xFF;
    return bigEndian ? first << 8 | second : second << 8 | first;
  }

  public int i32() throws IOException {
    int at = take(Integer.BYTES);
    byte[] b = window;
    int value =
        b[at] << 24 | (b[at + 1] & 0xFF) << 16 | (b[at + 2] & 0xFF) << 8 | (b[at + 3] & 0xFF);
    return bigEndian ? value : Integer.reverseBytes(value);
  }

  public long u32() throws IOException {
    return i32() & 0xFFFFFFFFL;
  }

  public long i64() throws IOException {
    long first = u32();
    long second = u32();
    return bigEndian ? first << 32 | second : second << 32 | first;
  }

  /** An offset or size in a format that has a 32-bit and a 64-bit variant. */
  public long word(boolean wide) throws IOException {
    return wide ? i64() : u32();
  }

  /** The bytes of a name or an id. */
  public byte[] bytes(long length) throws IOException {
    int at = takeText(length);
    return Arrays.copyOfRange(window, at, index);
  }

  /** A field of UTF-8 or of its {@link CodePage}, which ends at its first NUL if it has one. */
  public String text(long length) throws IOException {
    int start = takeText(length);
    int end = start;
    while (end < index && window[end] != 0) {
      end++;
    }
    return codePage.decode(window, start, end - start);
  }

  /** Text after its length in 32 bits, or null if that does not fit before {@code end}. */
  public @Nullable String countedText(long end) throws IOException {
    if (end - position() < Integer.BYTES) {
      return null;
    }
    long length = u32();
    return length <= end - position() ? text(length) : null;
  }

  /** A field of text in a known encoding, which ends at its first NUL if it has one. */
  public String text(long length, Charset charset) throws IOException {
    int start = takeText(length);
    String text = new String(window, start, index - start, charset);
    int nul = text.indexOf('\0');
    return nul < 0 ? text : text.substring(0, nul);
  }

  /** Whether these bytes come next. The cursor stays where it is. */
  public boolean isAt(byte[] mark) throws IOException {
    if (mark.length > filled - index) {
      if (mark.length > remaining()) {
        return false;
      }
      fill(mark.length);
    }
    for (int i = 0; i < mark.length; i++) {
      if (window[index + i] != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Moves to the next of the markers that starts before {@code end}.
   *
   * @return that marker, or null if there is none: the cursor is then at or past the end
   */
  public byte @Nullable [] find(Markers markers, long end) throws IOException {
    int span = markers.span();
    long stop = Math.min(end, size - span + 1);
    while (position() < stop) {
      if (span > filled - index) {
        fill(span);
      }
      int limit = (int) Math.min(filled - span + 1, stop - windowStart);
      index = markers.nextCandidate(window, index, limit);
      if (index < limit) {
        for (byte[] marker : markers.all()) {
          if (isAt(marker)) {
            return marker;
          }
        }
        index++;
      }
    }
    seek(Math.max(position(), Math.min(end, size)));
    return null;
  }

  private int takeText(long length) throws IOException {
    after(length);
    if (length > TEXT_BYTES) {
      throw new LimitExceededException(Limits.NAME_CHARS, "limit.charactersName");
    }
    return take((int) length);
  }

  private int take(int count) throws IOException {
    if (count > filled - index) {
      fill(count);
    }
    int at = index;
    index = at + count;
    return at;
  }

  private void fill(int needed) throws IOException {
    after(needed);
    int kept = filled - index;
    System.arraycopy(window, index, window, 0, kept);
    windowStart += index;
    index = 0;
    filled = kept;
    int count = (int) Math.min(window.length, size - windowStart) - kept;
    source.readFully(windowStart + kept, window, kept, count);
    filled += count;
  }

  /** Bytes that may be too many for a name. */
  public byte[] block(int length) throws IOException {
    after(length);
    byte[] block = new byte[length];
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(length - done, window.length);
      System.arraycopy(window, take(count), block, done, count);
    }
    return block;
  }

  /** Text that runs up to a NUL, which is passed too. */
  public String textToNul() throws IOException {
    long start = position();
    while (u8() != 0) {
      Limits.check(position() - start, TEXT_BYTES - 1, "limit.bytesName");
    }
    long length = position() - start;
    return seek(start).text(length);
  }
}
