package org.plugininventory.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/**
 * A buffer over a stream that is searched eight bytes at a time. The bytes are also kept as
 * little-endian longs, called lanes, which are quick to search even before the JIT has optimized.
 */
public final class Window {
  public static final int CAPACITY = 1 << 16;

  private static final ThreadLocal<Window> OF_THREAD = new ThreadLocal<>();
  private static final int SECTOR_BYTES = 512;
  static final long LOW_BITS = 0x0101010101010101L;
  private static final long BYTE_NUMBERS = 0x0001020304050607L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Put after the last byte, so that every search stops without testing for the end. */
  private static final byte[] STOPS = {'<', '>', '\n'};

  public final byte[] bytes = new byte[CAPACITY + Long.BYTES];
  public final long[] lanes = new long[bytes.length / Long.BYTES];
  private final LongBuffer view =
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();

  /** How many bytes it holds. */
  public int end;

  private Window() {}

  /** This thread's one window, emptied. */
  public static Window ofThread() {
    Window window = OF_THREAD.get();
    if (window == null) {
      window = new Window();
      OF_THREAD.set(window);
    }
    window.end = 0;
    window.seal();
    return window;
  }

  /** Moves the bytes from {@code keepFrom} to the start and reads on. False if nothing came. */
  public boolean refill(InputStream source, int keepFrom) throws IOException {
    int left = end - keepFrom;
    System.arraycopy(bytes, keepFrom, bytes, 0, left);
    end = left + source.readNBytes(bytes, left, CAPACITY - left);
    seal();
    return end > left;
  }

  private void seal() {
    System.arraycopy(STOPS, 0, bytes, end, STOPS.length);
    view.get(0, lanes, 0, (end + STOPS.length - 1) / Long.BYTES + 1);
  }

  /** Whether it has a run of zero bytes, such as a crash or a failing disk leaves in a file. */
  public boolean hasHole() {
    for (int lane = 0; lane < end / Long.BYTES; lane += SECTOR_BYTES / 2 / Long.BYTES) {
      if (lanes[lane] == 0) {
        return true;
      }
    }
    return false;
  }

  /** The next {@code <}, or {@link #end}. */
  public int nextOpening(int from) {
    return next(from, 0, '<' * LOW_BITS, LOW_BITS);
  }

  /** The next {@code >}, or a place after {@link #end}. */
  public int nextClosing(int from) {
    return next(from, 0, '>' * LOW_BITS, LOW_BITS);
  }

  /** The next {@code <} or {@code >}. They differ in one bit, which the search ignores. */
  public int nextAngleBracket(int from) {
    return next(from, ('<' ^ '>') * LOW_BITS, '>' * LOW_BITS, LOW_BITS);
  }

  /** The next CR or LF, or {@link #end}. */
  public int nextLineBreak(int from) {
    int at = from - 1;
    do {
      at = next(at + 1, 0, 0, ('\r' + 1) * LOW_BITS);
    } while (bytes[at] != '\n' && bytes[at] != '\r');
    return Math.min(at, end);
  }

  /**
   * The index of the first byte b with {@code ((b | ignored) ^ pattern) < bound}, each given times
   * {@code LOW_BITS}, which repeats a byte in all eight places of a long. A bound of 1 finds a byte
   * equal to the pattern; pattern 0 and bound 14 finds a control character up to CR.
   */
  private int next(int from, long ignored, long pattern, long bounds) {
    long[] all = lanes;
    int lane = from >>> 3;
    long bytesBeforeFrom = ~(-1L << ((from & 7) * Byte.SIZE));
    long found = bytesBelow(((all[lane] | ignored) ^ pattern) | bytesBeforeFrom, bounds);
    while (found == 0) {
      found = bytesBelow((all[++lane] | ignored) ^ pattern, bounds);
    }
    // The same as numberOfTrailingZeros(found) / 8, which the launcher's quick JIT does not inline.
    return (lane << 3) + (int) ((((found & -found) >>> 7) * BYTE_NUMBERS) >>> 56);
  }

  /** Sets the high bit of the first byte below its bound: subtracting makes that byte negative. */
  static long bytesBelow(long lane, long bounds) {
    return (lane - bounds) & ~lane & HIGH_BITS;
  }
}
