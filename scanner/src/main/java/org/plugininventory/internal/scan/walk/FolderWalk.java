package org.plugininventory.internal.scan.walk;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.io.location.CloudFiles;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.Links;

/**
 * Walks folders level by level, in parallel. Links wait until the real folders are done and then go
 * in sorted order, so a file that can be reached in two ways has the same path on every run.
 */
public final class FolderWalk {

  /** A folder under the path that reports show, which may lead through links, and its real path. */
  private record Folder(Path shown, Path real) {}

  private final Claims claims;
  private final Workers workers;
  private final Progress progress;
  private final Function<List<Path>, Set<Path>> onlineOnly;
  private final Set<Path> visited = ConcurrentHashMap.newKeySet();
  private final List<Path> links = Collections.synchronizedList(new ArrayList<>());
  private final List<Found> found = Collections.synchronizedList(new ArrayList<>());
  private final List<Path> archives = Collections.synchronizedList(new ArrayList<>());
  private final List<Path> renamed = Collections.synchronizedList(new ArrayList<>());
  private final List<Walk.Unreachable> unreachable =
      Collections.synchronizedList(new ArrayList<>());
  private @Nullable FileIndex index;

  /** {@code onlineOnly} picks the packages that listing would download. */
  public FolderWalk(
      Claims claims,
      Workers workers,
      Progress progress,
      Function<List<Path>, Set<Path>> onlineOnly) {
    this.onlineOnly = onlineOnly;
    this.claims = claims;
    this.workers = workers;
    this.progress = progress;
  }

  /** Each folder that is listed goes into {@code files}, if that is given. */
  public Walk walk(List<Path> starts, @Nullable FileIndex files) {
    index = files;
    for (Path start : new TreeSet<>(starts)) {
      follow(start);
      if (!Files.isDirectory(start)
          && claims.file(Location.of(start), nameOf(start)) == null
          && !claims.mayBeRenamed(nameOf(start))
          && ArchiveKind.of(nameOf(start)) == null) {
        unreachable.add(new Walk.Unreachable(start, Cause.of("scan.unknownKind")));
      }
    }
    while (!links.isEmpty()) {
      Set<Path> round = new TreeSet<>(links);
      links.clear();
      round.removeIf(link -> SkippedFolders.contains(link) || leadsUpwards(link));
      round.forEach(this::follow);
    }
    return new Walk(found, archives, renamed, unreachable);
  }

  private void follow(Path path) {
    try {
      Path real = path.toRealPath();
      if (Files.isDirectory(real)) {
        walkBelow(new Folder(path, real));
      } else {
        file(path, real);
      }
    } catch (IOException e) {
      if (!Links.isLoop(path)) {
        boolean dead = e instanceof NoSuchFileException && Files.isSymbolicLink(path);
        if (!dead || !FileEndings.isPluginsLink(path)) {
          reportUnreachable(path, dead ? Cause.of("scan.deadLink") : Causes.of(e));
        }
      }
    }
  }

  private void walkBelow(Folder top) {
    List<Folder> level = List.of(top);
    while (!level.isEmpty()) {
      List<Folder> unseen =
          level.stream().filter(folder -> visited.add(Firmlinks.usualPath(folder.real()))).toList();
      level = workers.map(downloaded(unseen), this::visit).stream().flatMap(List::stream).toList();
    }
  }

  /** Reports the packages that are online only, and returns the other folders. */
  private List<Folder> downloaded(List<Folder> folders) {
    Set<Path> online =
        onlineOnly.apply(
            folders.stream()
                .map(Folder::shown)
                .filter(path -> FileEndings.isOfAPackage(nameOf(path)))
                .toList());
    for (Path folder : online) {
      Found claimed = claims.file(Location.of(folder), nameOf(folder));
      if (claimed == null) {
        unreachable.add(new Walk.Unreachable(folder, CloudFiles.NOT_DOWNLOADED));
      } else {
        found.add(claimed.unread(CloudFiles.NOT_DOWNLOADED));
      }
    }
    return folders.stream().filter(folder -> !online.contains(folder.shown())).toList();
  }

  /** Takes the sessions in a folder, and returns its subfolders. */
  private List<Folder> visit(Folder folder) {
    List<Folder> subfolders = new ArrayList<>();
    Cause failure = Attempt.failureOf(() -> list(folder.shown(), folder.real(), subfolders));
    if (failure != null) {
      unreachable.add(new Walk.Unreachable(folder.shown(), Cause.of("scan.unreadFolder", failure)));
    }
    progress.found(found.size());
    return subfolders;
  }

  private void list(Path folder, Path real, List<Folder> subfolders) throws IOException {
    if (found.addAll(claims.bundle(Location.of(folder), nameOf(folder)))) {
      return;
    }
    if (nameOf(folder).endsWith(".sparsebundle")) {
      unreachable.add(new Walk.Unreachable(folder, Cause.of("scan.diskImage")));
      return;
    }
    List<String> names = new ArrayList<>();
    // On Windows this takes each entry's attributes from the listing itself. The real path is
    // walked because the one shown may be a link.
    Files.walkFileTree(
        real,
        Set.of(),
        1,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path entry, BasicFileAttributes attributes) {
            Path shown = shown(entry);
            names.add(entry.getFileName().toString());
            if (attributes.isSymbolicLink() || attributes.isOther()) {
              links.add(shown);
            } else if (!attributes.isDirectory()) {
              file(shown, entry);
            } else if (!SkippedFolders.contains(entry)) {
              subfolders.add(new Folder(shown, entry));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path entry, IOException e) throws IOException {
            if (entry.equals(real)) {
              throw e;
            }
            names.add(entry.getFileName().toString());
            if (e instanceof NoSuchFileException) {
              file(shown(entry), entry);
            } else if (!SkippedFolders.contains(entry)) {
              reportUnreachable(shown(entry), Causes.of(e));
            }
            return FileVisitResult.CONTINUE;
          }

          private Path shown(Path entry) {
            return folder.equals(real) ? entry : folder.resolve(entry.getFileName());
          }
        });
    if (index != null) {
      index.add(Location.of(folder), names);
    }
  }

  private void file(Path path, Path real) {
    String name = nameOf(path);
    Path standsFor = CloudFiles.behindStub(path, name);
    if (standsFor != null) {
      if (!Files.exists(standsFor)) {
        reportUnreachable(standsFor, CloudFiles.NOT_DOWNLOADED);
      }
      return;
    }
    if (ArchiveKind.of(name) != null && visited.add(Firmlinks.usualPath(real))) {
      archives.add(path);
    }
    Found claimed = claims.file(Location.of(path), name);
    if ((claimed == null || claimed.candidate().sharedName()) && claims.mayBeRenamed(name)) {
      if (visited.add(Firmlinks.usualPath(real))) {
        renamed.add(path);
      }
    } else if (claimed != null && visited.add(Firmlinks.usualPath(real))) {
      found.add(claimed);
    }
  }

  private void reportUnreachable(Path path, Cause cause) {
    claims.unopened(Location.of(path), cause, found::add, unreachable::add);
  }

  /** A link to a folder above itself is a loop, even where that folder is outside the scan. */
  private static boolean leadsUpwards(Path link) {
    try {
      return Objects.requireNonNull(link.getParent()).toRealPath().startsWith(link.toRealPath());
    } catch (IOException e) {
      return false; // Following it will name the cause.
    }
  }

  public static String nameOf(Path path) {
    Path name = path.getFileName();
    return name == null ? "" : name.toString().toLowerCase(Locale.ROOT);
  }
}
