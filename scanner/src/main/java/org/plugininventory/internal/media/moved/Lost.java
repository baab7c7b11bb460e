package org.plugininventory.internal.media.moved;

import java.nio.file.Path;
import java.util.List;
import org.plugininventory.internal.media.place.SearchPlaces;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;

/**
 * A file that is not where its session expects it.
 *
 * @param index its place among the session's files
 */
record Lost(int index, MediaFile file, FolderNames expected, List<Claimant> claimants) {
  /** Where the DAW looks first or, for a file outside the project, where the session says. */
  static FolderNames expectedFolder(MediaRef ref, Path base) {
    MediaPath written = MediaPath.of(ref.path());
    boolean asWritten =
        ref.folders().isEmpty()
            || (ref.origin() != MediaRef.Origin.PROJECT && written.isAbsolute());
    return resolved(asWritten ? written.folder() : ref.folders().get(0), base);
  }

  static FolderNames resolved(String folder, Path base) {
    return FolderNames.of(SearchPlaces.isAbsolute(folder) ? folder : base + "/" + folder);
  }

  String key() {
    return expected.backwards() + PathNames.folded(file.ref().name());
  }
}
