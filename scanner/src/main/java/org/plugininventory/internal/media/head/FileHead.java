package org.plugininventory.internal.media.head;

import org.plugininventory.model.MediaRef;
import org.plugininventory.model.StatedSound;

/**
 * What a file's head tells.
 *
 * @param frames a sound's length; 0 where the format does not state it exactly
 * @param checksum Live's; {@link #NO_CHECKSUM} if it was not asked for
 */
public record FileHead(State state, long frames, int rate, int checksum) {
  /** Whether a DAW could use the file. */
  public enum State {
    SOUND,
    DAMAGED,
    UNREADABLE
  }

  static final int NO_CHECKSUM = -1;
  static final FileHead SOUND = of(0, 0);
  static final FileHead DAMAGED = new FileHead(State.DAMAGED, 0, 0, NO_CHECKSUM);
  static final FileHead UNREADABLE = new FileHead(State.UNREADABLE, 0, 0, NO_CHECKSUM);

  /** A DAW may round a length that it has converted to another rate. */
  private static final double TOLERANCE_SECONDS = 0.001;

  static FileHead of(long frames, int rate) {
    return new FileHead(State.SOUND, rate > 0 ? frames : 0, Math.max(rate, 0), NO_CHECKSUM);
  }

  FileHead withChecksum(int value) {
    return new FileHead(state, frames, rate, value);
  }

  public double seconds() {
    return rate == 0 ? 0 : (double) frames / rate;
  }

  /** Whether a sound of this head and size is not the one that the session states. */
  public boolean contradicts(MediaRef ref, long size) {
    StatedSound stated = ref.stated();
    double longer = longerThan(stated);
    return (ref.size() != null && ref.size() > 0 && ref.size() != size)
        || (stated.checksum() != null && checksum != NO_CHECKSUM && stated.checksum() != checksum)
        || longer < -TOLERANCE_SECONDS
        || (longer > TOLERANCE_SECONDS && !stated.atLeast());
  }

  /** Whether the session states something that only the right file is likely to agree with. */
  public boolean canProve(MediaRef ref) {
    return statesIdentity(ref)
        || (frames > 0 && ref.stated().frames() > 0 && !ref.stated().atLeast());
  }

  /** Whether the session states a size or checksum, against which any file can be held. */
  public static boolean statesIdentity(MediaRef ref) {
    return (ref.size() != null && ref.size() > 0) || ref.stated().checksum() != null;
  }

  private double longerThan(StatedSound stated) {
    return frames == 0 || stated.frames() == 0
        ? 0
        : seconds() - (double) stated.frames() / (stated.rate() > 0 ? stated.rate() : rate);
  }
}
