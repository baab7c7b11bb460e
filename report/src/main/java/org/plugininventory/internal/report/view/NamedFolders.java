package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.outcome.ExpectedFolders;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.MediaFile;

/** The folders that a report names, from which {@link HomeFolders} learns the users' names. */
final class NamedFolders {
  private NamedFolders() {}

  /** Each ends in a slash, and is relative to the audit's folder if it lies below that. */
  static Set<String> of(Audit audit, Stream<String> more) {
    Set<String> songFolders = new HashSet<>();
    Set<String> others = more.collect(toCollection(HashSet::new));
    audit.gaps().forEach(gap -> others.add(gap.path()));
    for (InstalledPlugin plugin : audit.target().machine().plugins()) {
      others.add(PathNames.parent(requireNonNullElse(plugin.path(), "")));
    }
    for (SessionAudit one : audit.sessions()) {
      songFolders.add(PathNames.parent(one.session().path()));
      ExpectedFolders expected = new ExpectedFolders(one.session());
      for (MediaFile file : one.media()) {
        if (file.outside() || file.status() != MediaFile.Status.FOUND) {
          others.add(expected.of(file));
          others.add(requireNonNullElse(file.folder(), ""));
          file.candidates().forEach(candidate -> others.add(PathNames.parent(candidate.path())));
        }
      }
    }
    // The folders in a song that is called "home" are not users' homes.
    List<String> songsCalledHome =
        songFolders.stream()
            .filter(one -> PathNames.last(one).equals("home"))
            .map(one -> one + "/")
            .toList();
    Stream<String> outsideThose =
        others.stream()
            .map(one -> MediaPhrases.shortened(one, audit.folder()))
            .filter(one -> songsCalledHome.stream().noneMatch(one::startsWith));
    return Stream.concat(songFolders.stream(), outsideThose)
        .map(one -> one.isEmpty() || one.equals(".") ? "" : one + "/")
        .collect(toSet());
  }
}
