package org.plugininventory.internal.reader.flstudio;

import java.io.IOException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaUse;

/** The samples of a project. */
final class Samples {
  /** The demo songs that FL Studio ships name its own sounds in the folders of older versions. */
  private static final Pattern INSTALLED_DATA =
      Pattern.compile("(?i)^[a-z]:.*\\\\FL ?Studio[^\\\\]*\\\\Data(?=\\\\Patches\\\\)");

  private final MediaList media;

  Samples(MediaList media) {
    this.media = media;

    media.begin();
  }

  void add(String written, MediaUse use, Supplier<@Nullable String> track) {
    MediaPath path =
        use.loadedBy() == null
            ? MediaPath.of(written)
            : MediaPath.of(written, INSTALLED_DATA.matcher(written).replaceFirst("%FLStudioData%"));
    media.add(SamplePlaces.of(path).withUse(use), track);
  }

  /** Fruity Scratcher's state ends with its sample's path, after the path's length. */
  void readScratcher(Cursor in, long end, Supplier<@Nullable String> track) throws IOException {
    for (long at = Math.max(in.position(), end - Limits.NAME_CHARS);
        at + Integer.BYTES <= end;
        at++) {
      long length = in.seek(at).u32();
      if (length == end - in.position()) {
        add(in.text(length), MediaUse.of(null, "Fruity Scratcher"), track);
        return;
      }
    }
    media.partial(Cause.of("song.unknownScratcherLayout"));
  }
}
