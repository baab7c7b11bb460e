package org.plugininventory.internal.reader.ardour;

import java.util.LinkedHashSet;
import java.util.Set;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.io.xml.XmlElement;

/** What a session's regions tell of one source: the tracks that play it, and how far. */
final class Plays {
  private static final int MOST_TRACKS = 64;

  final Set<String> trackIds = new LinkedHashSet<>();
  private long frames;
  private long ticks;

  /** From Ardour 7, a time is {@code a} and the ticks of a fixed clock, or {@code b} and beats. */
  void add(XmlElement region) {
    XmlElement playlist = region.ancestor("Playlist");
    if (playlist != null && trackIds.size() < MOST_TRACKS) {
      trackIds.add(playlist.attribute("orig-track-id", ""));
    }
    String start = region.attribute("start", "");
    String length = region.attribute("length", "").split("@", 2)[0];
    if (start.startsWith("a") && length.startsWith("a")) {
      ticks =
          Math.max(ticks, Decimals.whole(start.substring(1)) + Decimals.whole(length.substring(1)));
    } else {
      frames = Math.max(frames, Decimals.whole(start) + Decimals.whole(length));
    }
  }

  long frames(double framesPerTick) {
    return Math.max(frames, (long) (ticks * framesPerTick));
  }
}
