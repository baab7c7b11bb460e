package org.plugininventory.internal.song;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.StatedSound;

/** The lengths that sessions state for their sounds. */
public final class Lengths {
  /** Decoders of other formats pad a sound, each in its own way. */
  private static final Set<String> EXACT =
      Set.of("wav", "wave", "bwf", "w64", "rf64", "aif", "aiff", "aifc", "flac");

  private Lengths() {}

  public static MediaRef exactly(MediaRef file, long frames, long rate) {
    return rate > 0 && rate <= Integer.MAX_VALUE ? stating(file, frames, (int) rate, false) : file;
  }

  public static MediaRef exactly(MediaRef file, @Nullable String frames, @Nullable String rate) {
    return exactly(file, Decimals.whole(frames), Decimals.whole(rate));
  }

  /** For a session that tells only how far it plays the file, in the file's own frames. */
  public static MediaRef atLeast(MediaRef file, long frames) {
    return stating(file, frames, 0, true);
  }

  private static MediaRef stating(MediaRef file, long frames, int rate, boolean atLeast) {
    return frames > 0 && EXACT.contains(PathNames.extension(file.name()).toLowerCase(Locale.ROOT))
        ? file.withStated(new StatedSound(file.stated().checksum(), frames, rate, atLeast))
        : file;
  }
}
