package org.plugininventory.internal.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.ZipFolder;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Sessions;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionMedia;

/** A zip that its DAW opens as one song, as FL Studio does. */
final class ZipAsSong {
  private ZipAsSong() {}

  /**
   * One song with the plugins of all the projects, then the backups. Backups alone make a song too.
   */
  static List<Session> of(String path, Candidate zip, List<Session> projects, ZipFolder archive)
      throws IOException {
    Map<String, Location> byName = new HashMap<>();
    addFiles(archive.top(), byName);
    boolean onlyBackups = projects.stream().allMatch(Session::backup);
    Map<Boolean, List<Session>> apart =
        projects.stream()
            .sorted(
                Comparator.comparing(
                    Session::savedAt, Comparator.nullsFirst(Comparator.naturalOrder())))
            .map(project -> Sessions.withMedia(project, embedded(project.media(), byName, archive)))
            .collect(Collectors.partitioningBy(project -> project.backup() && !onlyBackups));
    List<Session> sessions =
        new ArrayList<>(List.of(Sessions.joined(path, zip, apart.getOrDefault(false, List.of()))));
    sessions.addAll(apart.getOrDefault(true, List.of()));
    return sessions;
  }

  private static void addFiles(Location folder, Map<String, Location> byName) throws IOException {
    for (Location child : folder.children()) {
      if (!child.isFolder()) {
        byName.putIfAbsent(PathNames.folded(child.name()), child);
      } else if (child.linkTarget() == null) {
        addFiles(child, byName);
      }
    }
  }

  private static SessionMedia embedded(
      SessionMedia media, Map<String, Location> byName, ZipFolder zip) {
    return media.withEach(
        file -> {
          Location entry = byName.get(PathNames.folded(file.name()));
          FileStamp stamp = entry == null ? null : Attempt.of(entry::stamp).value();
          return entry == null || stamp == null
              ? file
              : MediaPath.of(PathNames.relativeTo(zip.file().path(), entry.path()))
                  .embedded(file.role(), stamp.size());
        });
  }
}
