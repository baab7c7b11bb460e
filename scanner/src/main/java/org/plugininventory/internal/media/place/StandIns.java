package org.plugininventory.internal.media.place;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plugininventory.internal.media.head.FileHead;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaRef;

/**
 * A DAW that misses a file takes a namesake from the song's folder. If the session names that
 * namesake too, two sounds may have become one.
 */
final class StandIns {
  private StandIns() {}

  /** Changes the findings of one session's files in place. */
  static void mark(List<MediaFile> files) {
    Map<String, Integer> named = new HashMap<>();
    for (MediaFile file : files) {
      String place = file.foundAt();
      if (place != null) {
        named.merge(place, 1, Integer::sum);
      }
    }
    files.replaceAll(
        file ->
            named.getOrDefault(file.foundAt(), 0) > 1 && isFoundByNameAlone(file)
                ? file.with(Finding.STAND_IN)
                : file);
  }

  private static boolean isFoundByNameAlone(MediaFile file) {
    MediaRef ref = file.ref();
    String folder = file.folder();
    if (folder == null
        || file.finding() != Finding.FOUND
        || !file.used()
        || ref.folders().size() < 2
        || ref.origin() == MediaRef.Origin.FACTORY
        || FileHead.statesIdentity(ref)) {
      return false;
    }
    String found = PathNames.folded(PathNames.last(folder));
    return Stream.of(ref.folders().get(0), MediaPath.of(ref.path()).folder())
        .map(written -> PathNames.folded(PathNames.last(written)))
        .noneMatch(name -> name.equals(".") || name.equals("..") || MediaRef.fits(name, found));
  }
}
