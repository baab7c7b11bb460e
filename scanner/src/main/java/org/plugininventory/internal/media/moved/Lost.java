package org.plugininventory.internal.media.moved;

import static java.util.Comparator.comparingInt;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.plugininventory.internal.media.place.SearchPlaces;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Namesake;

/**
 * A file that is not where its session expects it.
 *
 * @param index its place among the session's files
 */
record Lost(int index, MediaFile file, FolderNames expected, List<Claimant> claimants) {
  /**
   * A sound namesake that nothing in the session contradicts.
   *
   * @param sharedEnd how many of its folders' names are those of the expected path
   * @param proved it agrees with a size, checksum or length that the session states
   */
  record Claimant(
      Namesakes.Copy copy,
      Path path,
      Namesake shown,
      int sharedEnd,
      boolean proved,
      FolderMove move) {}

  private static final int CANDIDATES_LISTED = 20;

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

  /** The file with the claimants that fit its path best, for the user to choose from. */
  MediaFile withCandidates() {
    Stream<Claimant> best = claimants.stream().sorted(comparingInt(one -> -one.sharedEnd()));
    return file.withCandidates(best.limit(CANDIDATES_LISTED).map(Claimant::shown).toList());
  }

  /** The move that leads to a claimant, if so many of its folders' last names have not changed. */
  FolderMove moveTo(Namesakes.Copy copy, int kept) {
    return new FolderMove(expected.without(kept), copy.folder().names().without(kept));
  }

  String key() {
    return expected.backwards() + PathNames.folded(file.ref().name());
  }
}
