package org.plugininventory.internal.cli.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Session;

/** What a user typed for a file or a folder: its path, or part of a name. */
final class FileQuery {
  private final String words;
  private final Path top;
  private final String home;

  /** What the text names as a path, as typed and with its links followed. */
  private final List<Path> places = new ArrayList<>();

  private final boolean exists;
  private final boolean onlyAPath;
  private final Map<Path, Path> realFolders = new HashMap<>();

  FileQuery(String text, String scannedFolder, Environment environment) {
    top = Path.of(scannedFolder);
    home = environment.home().toString();
    words = fold(text);
    Path place = resolve(environment.workingFolder(), text);
    exists = place != null && Files.exists(place);
    if (place != null) {
      places.add(place.normalize());
      places.add(realFolder(place));
    }
    onlyAPath = exists && (PathNames.slashed(text).contains("/") || text.matches("\\.{1,2}|~"));
  }

  /** Whether the text can only mean that file or folder. A bare word may be part of any name. */
  boolean isOnlyAPath() {
    return onlyAPath;
  }

  boolean matches(Session session, MediaFile file) {
    return (!onlyAPath && isNamed(file))
        || liesThere(file)
        || (file.status() != MediaFile.Status.FOUND
            && (isExpectedThere(session, file) || mayLieThere(file)));
  }

  private boolean isNamed(MediaFile file) {
    String found = file.foundAt();
    return Stream.of(
            file.ref().name(),
            file.ref().path(),
            file.ref().pack(),
            found == null ? null : found.replace(top + File.separator, File.separator))
        .anyMatch(name -> name != null && fold(name).contains(words));
  }

  /** Deleting a link on the way loses the file as surely as deleting the file does. */
  private boolean liesThere(MediaFile file) {
    Path found = file.foundAt() == null ? null : resolve(top, requireNonNull(file.foundAt()));
    if (!exists || found == null || found.getParent() == null) {
      return false;
    }
    Path inRealFolder = realFolder(found.getParent()).resolve(found.getFileName());
    Path linked = Links.targetOf(inRealFolder);
    return isThere(found.normalize())
        || isThere(inRealFolder)
        || (linked != null && isThere(linked));
  }

  /** These places are compared as text, since one may be on another computer. */
  private boolean isExpectedThere(Session session, MediaFile file) {
    Path beside = requireNonNullElse(top.resolve(session.path()).getParent(), top);
    return Stream.concat(
            file.ref().folders().stream()
                .map(folder -> resolve(beside, folder + "/" + file.ref().name())),
            Stream.concat(
                Stream.of(resolve(beside, PathNames.slashed(file.ref().path()))),
                file.candidates().stream().map(candidate -> resolve(top, candidate.path()))))
        .anyMatch(path -> path != null && isThere(path.normalize()));
  }

  /** A file that was not found may be the one whose path ends in the same way. */
  private boolean mayLieThere(MediaFile file) {
    if (!exists || file.foundAt() != null || places.get(0).getFileName() == null) {
      return false;
    }
    Path place = places.get(0);
    List<String> names = List.of(PathNames.slashed(file.ref().path()).split("/", -1));
    int at =
        names.stream()
            .map(FileQuery::fold)
            .toList()
            .lastIndexOf(fold(place.getFileName().toString()));
    Path same =
        at < 0 ? null : resolve(place, String.join("/", names.subList(at + 1, names.size())));
    return same != null && isThere(same.normalize()) && Files.exists(same);
  }

  private boolean isThere(Path path) {
    return places.stream().anyMatch(path::startsWith);
  }

  /** Follows the links in the part that exists. A folder inside a zip does not. */
  private Path realFolder(Path folder) {
    Path real = realFolders.get(folder);
    if (real == null) {
      Path parent = folder.getParent();
      real =
          parent == null || Files.exists(folder)
              ? Links.real(folder)
              : realFolder(parent).resolve(folder.getFileName());
      realFolders.put(folder, real);
    }
    return real;
  }

  /** The path that a text names; null if it is no path on this system. */
  private @Nullable Path resolve(Path start, String text) {
    try {
      return start.resolve(
          text.equals("~") || text.startsWith("~/") ? home + text.substring(1) : text);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static String fold(String text) {
    return Word.fold(PathNames.slashed(text));
  }
}
