package org.plugininventory.internal.pipeline;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.io.location.CloudFiles;
import org.plugininventory.internal.names.DesktopFiles;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Library;
import org.plugininventory.model.Os;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/**
 * Finds what holds nothing: given folders, as the place of an unconnected drive does, and session
 * files, as a crash or a full disk leaves them.
 */
public final class EmptyPlaces {

  private EmptyPlaces() {}

  /** The library, with a problem for each empty one of the given folders. */
  static Library noted(Library library, List<Path> given) {
    List<Problem> problems = new ArrayList<>(library.problems());
    Path top = Path.of(library.folder());
    given.stream()
        .distinct()
        .filter(EmptyPlaces::isEmpty)
        .map(folder -> folder.equals(top) ? folder.toString() : PathNames.relativeTo(top, folder))
        .forEach(path -> problems.add(new Problem(path, Messages.text("mistake.emptyFolder"))));
    problems.sort(comparing(Problem::path));
    return new Library(library.folder(), library.sessions(), problems);
  }

  /** The paths of the empty sessions. A cloud placeholder is not empty, whatever size it shows. */
  static Set<String> sessionsIn(Library library, Os os) {
    Map<Path, String> empty = new HashMap<>();
    for (Session session : library.sessions()) {
      if (session.read() == ReadState.FAILED) {
        Path file = Path.of(library.folder()).resolve(session.file());
        if (Attempt.of(() -> Files.isRegularFile(file) && Files.size(file) == 0)
            .orElse(unread -> false)) {
          empty.put(file, session.path());
        }
      }
    }
    empty.keySet().removeAll(CloudFiles.onlineOnly(List.copyOf(empty.keySet()), os));
    return Set.copyOf(empty.values());
  }

  /**
   * Whether the path is a folder with no file at any depth, apart from those that a desktop leaves.
   */
  public static boolean isEmpty(Path folder) {
    return holdsOnly(Set.of(), folder);
  }

  /** As {@link #isEmpty}, where files of these names do not count either. */
  public static boolean holdsOnly(Set<String> names, Path folder) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files =
        Files.find(folder.resolve("."), Integer.MAX_VALUE, (path, kind) -> !kind.isDirectory())) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .allMatch(name -> names.contains(name) || DesktopFiles.includes(name));
    } catch (IOException | UncheckedIOException e) {
      return false; // The scan names a folder that cannot be read.
    }
  }
}
