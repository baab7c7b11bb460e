package org.plugininventory.internal.io;

import static org.plugininventory.internal.io.Window.LOW_BITS;
import static org.plugininventory.internal.io.Window.bytesBelow;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/** Searches an array eight bytes at a time, as a {@link Window} searches a stream. */
public final class ByteSearch {
  private static final int LANES_HELD = 512;

  private final byte[] bytes;
  private final int end;
  private final LongBuffer view;

  /** The lanes from {@code firstLane} on, as far as {@code afterLanes}. */
  private final long[] lanes;

  private int firstLane;
  private int afterLanes;

  /** Only the bytes before {@code end} are searched. */
  public ByteSearch(byte[] bytes, int end) {
    this.bytes = bytes;
    this.end = end;
    this.view = ByteBuffer.wrap(bytes, 0, end).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    this.lanes = new long[Math.min(LANES_HELD, view.limit())];
  }

  /** The next place of either byte, or the end. Each search starts no earlier than the last. */
  public int next(int from, int one, int other) {
    int at = from;
    while (at < end && bytes[at] != one && bytes[at] != other) {
      at++;
      if (at % Long.BYTES == 0) {
        at = Long.BYTES * nextLane(at / Long.BYTES, one * LOW_BITS, other * LOW_BITS);
      }
    }
    return Math.min(at, end);
  }

  /** The first lane that holds either byte, or that is not whole. */
  private int nextLane(int from, long ones, long others) {
    long[] held = lanes;
    for (int lane = from; lane < view.limit(); lane = afterLanes) {
      if (lane >= afterLanes) {
        firstLane = lane;
        afterLanes = Math.min(lane + held.length, view.limit());
        view.get(lane, held, 0, afterLanes - lane);
      }
      for (int i = lane - firstLane, count = afterLanes - firstLane; i < count; i++) {
        long both = held[i];
        if ((bytesBelow(both ^ ones, LOW_BITS) | bytesBelow(both ^ others, LOW_BITS)) != 0) {
          return firstLane + i;
        }
      }
    }
    return view.limit();
  }
}
