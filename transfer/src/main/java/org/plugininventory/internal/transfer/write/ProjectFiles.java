package org.plugininventory.internal.transfer.write;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.daw.ProjectLayout;
import org.plugininventory.internal.names.DesktopFiles;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.transfer.plan.ChecksumPlan;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;

/** The files on disk that a {@link ChecksumPlan} covers. */
final class ProjectFiles {

  /** The folders that a Logic project which is saved as a folder has beside its bundle. */
  private static final List<String> BESIDE_A_BUNDLE =
      List.of(
          "Audio Files",
          "Bounces",
          "Freeze Files",
          "Impulse Responses",
          "Movie Files",
          "Sampler Instruments",
          "Samples");

  final SortedSet<Path> files = new TreeSet<>();
  final List<Problem> problems = new ArrayList<>();

  /** Links that lead to a folder or to nothing. */
  final Set<Path> unfollowed = new HashSet<>();

  private final Map<Path, Set<Daw>> projects = new HashMap<>();
  private final Set<Path> walked = new HashSet<>();

  /** Lists the files. A personal folder is taken whole only if it lies in a {@code given} one. */
  ProjectFiles(ChecksumPlan plan, List<Path> given, Path home) {
    Path top = Path.of(plan.folder());
    Set<Path> places = new TreeSet<>();
    PersonalFolders personal = new PersonalFolders(home);
    for (Session source : plan.sessions()) {
      Path session = top.resolve(source.path()).normalize();
      Path own = top.resolve(source.project()).normalize();
      // A bundle's mixdowns lie beside it.
      Path project = own.equals(session) ? requireNonNullElse(own.getParent(), own) : own;
      Path container = container(session);
      places.add(container);
      projects.computeIfAbsent(project, absent -> EnumSet.noneOf(Daw.class)).add(source.daw());
      boolean isGiven = given.stream().anyMatch(project::startsWith);
      if (!ChecksumPlan.ownsItsFolder(source)
          || !container.equals(session)
          || (!isGiven && personal.includes(project))) {
        continue;
      }
      if (isGiven || !Files.isDirectory(session)) {
        places.add(project);
      } else {
        BESIDE_A_BUNDLE.stream()
            .map(project::resolve)
            .filter(Files::isDirectory)
            .forEach(places::add);
      }
    }
    plan.ownMedia().forEach(file -> places.add(container(Path.of(file).normalize())));
    for (Path place : places) {
      if (Files.isDirectory(place)) {
        attempt(place, () -> walk(place));
      } else {
        files.add(place);
      }
    }
  }

  /** The session's own file or bundle, or the archive that holds it. */
  private static Path container(Path session) {
    for (Path above = session.getParent();
        above != null && !Files.isDirectory(above);
        above = above.getParent()) {
      if (Files.isRegularFile(above)) {
        return above;
      }
    }
    return session;
  }

  private void walk(Path folder) throws IOException {
    if (walked.add(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        entries.toList().forEach(entry -> attempt(entry, () -> visit(entry)));
      }
    }
  }

  private void visit(Path entry) throws IOException {
    BasicFileAttributes kind =
        Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (kind.isDirectory()) {
      walk(entry);
    } else if (Files.isRegularFile(entry)) {
      if (!isMadeAgain(entry)) {
        files.add(entry);
      }
    } else if (kind.isSymbolicLink()) {
      unfollowed.add(entry);
    }
  }

  private void attempt(Path place, Attempt.Job job) {
    Cause failure = Attempt.failureOf(job);
    if (failure != null) {
      problems.add(new Problem(place.toString(), failure.toString()));
    }
  }

  private boolean isMadeAgain(Path file) {
    for (Path above = file.getParent(); above != null; above = above.getParent()) {
      Set<Daw> daws = projects.get(above);
      if (daws != null && ProjectLayout.isCache(daws, PathNames.relativeTo(above, file))) {
        return true;
      }
    }
    return DesktopFiles.includes(String.valueOf(file.getFileName()));
  }
}
