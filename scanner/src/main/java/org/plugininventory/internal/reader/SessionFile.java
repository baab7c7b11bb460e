package org.plugininventory.internal.reader;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.SessionMedia;

/**
 * A session in its place, to which its media are adjusted.
 *
 * @param data the file that holds its plugins
 * @param project its project's folder
 */
public record SessionFile(Candidate candidate, Location data, Path project) {
  /** Makes the relative folders of the project's own files start from the project's folder. */
  public SessionMedia fromProject(SessionMedia media) {
    if (project.equals(candidate.folder())) {
      return media;
    }
    String way = MediaPath.folderOf(candidate.folder().relativize(project).toString());
    UnaryOperator<MediaRef> move = MediaPath.startingFrom(way);
    return media.withEach(
        file -> file.origin() == MediaRef.Origin.PROJECT ? move.apply(file) : file);
  }

  /** An absolute path that leads into the session's folder is the project's. */
  public SessionMedia claimingOwnFiles(SessionMedia media) {
    String home = MediaPath.of(candidate.path().toString()).folder();
    return media.withEach(
        file ->
            file.origin() == MediaRef.Origin.EXTERNAL
                    && MediaPath.of(file.path()).folderBelow(home) != null
                ? file.withPlaces(MediaRef.Origin.PROJECT, file.folders())
                : file);
  }
}
