package org.plugininventory.internal.scan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.io.location.CloudFiles;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.scan.walk.Claims;
import org.plugininventory.internal.scan.walk.FolderWalk;
import org.plugininventory.internal.scan.walk.Found;
import org.plugininventory.internal.scan.walk.Walk;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.model.Library;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/** Finds and reads every session under some paths. No single file can stop it. */
public record SessionScanner(
    List<SessionReader> readers,
    Set<Facet> wanted,
    Caches caches,
    Environment environment,
    Workers workers) {

  private static final String ANY_SUBPROJECT = "subproject.rpp";

  /** A scanner for every DAW that keeps nothing. */
  public static SessionScanner uncached(
      Set<Facet> wanted, Environment environment, Workers workers) {
    return new SessionScanner(Readers.all(), wanted, Caches.OFF, environment, workers);
  }

  /**
   * Reads the sessions.
   *
   * @param paths absolute paths of folders, bundles or files
   */
  public Scan scan(List<Path> paths, Progress progress) {
    Claims claims = new Claims(readers);
    FileIndex files = new FileIndex();
    Walk walk =
        new FolderWalk(claims, workers, progress, CloudFiles.packagesOn(environment.os()))
            .walk(paths, wanted.contains(Facet.MEDIA) ? files : null);
    Path folder = commonFolder(paths, walk.found());
    SessionCache cache = new SessionCache(caches, paths, wanted);
    SessionLoader loader = new SessionLoader(cache, folder, wanted);
    Archives archives = new Archives(loader, claims, cache, files);
    List<Loaded> all = load(walk, claims, loader, archives, Set.copyOf(paths), progress);
    walk.unreachable().forEach(place -> all.add(loader.unread(place.path(), place.cause())));
    cache.save();
    Loaded whole = Loaded.joined(all);
    return new Scan(
        new Library(
            folder.toString(),
            whole.sessions().stream().sorted(Comparator.comparing(Session::path)).toList(),
            whole.problems().stream().sorted(Comparator.comparing(Problem::path)).toList()),
        files);
  }

  /** Reads a file that a song plays as its subproject, whatever its ending. */
  public List<Session> subproject(Path file) {
    List<Session> named = scan(List.of(file), Progress.NONE).library().sessions();
    Found found =
        named.isEmpty() ? new Claims(readers).file(Location.of(file), ANY_SUBPROJECT) : null;
    if (found == null) {
      return named;
    }
    SessionCache cache = new SessionCache(Caches.OFF, List.of(file), wanted);
    return new SessionLoader(cache, Location.of(file).parent().path(), wanted)
        .load(found)
        .sessions();
  }

  /** Lists further folders into the index without reading any session, and gives their projects. */
  public Set<Path> list(List<Path> folders, FileIndex files, Progress progress) {
    Set<Path> projects = new HashSet<>();
    for (Found song :
        new FolderWalk(
                new Claims(readers), workers, progress, CloudFiles.packagesOn(environment.os()))
            .walk(folders, files)
            .found()) {
      Path path = song.candidate().path();
      if (song.candidate().kind() == SessionKind.SONG && !song.candidate().sharedName()) {
        projects.add(song.reader().projectFolder(song.candidate(), song.data()));
        // The walk does not enter a bundle, and another copy of a song may hold its lost takes.
        if (song.knownCause() == null
            && !song.data().path().equals(path)
            && song.data().path().startsWith(path)) {
          Attempt.failureOf(() -> files.addTree(Location.of(path)));
        }
      }
    }
    return projects;
  }

  /** Opens no file, so that it is quick. */
  public Glance glanceAt(Path folder, Progress progress) {
    Walk walk =
        new FolderWalk(new Claims(readers), workers, progress, packages -> Set.of())
            .walk(List.of(folder), null);
    Map<Boolean, Long> bySharedName =
        walk.found().stream()
            .map(Found::candidate)
            .filter(one -> one.kind() == SessionKind.SONG && !one.backup())
            .filter(
                one ->
                    !one.sharedName()
                        || PathNames.extension(one.path().toString()).equalsIgnoreCase("zip"))
            .collect(Collectors.partitioningBy(Candidate::sharedName, Collectors.counting()));
    return new Glance(
        bySharedName.getOrDefault(false, 0L),
        bySharedName.getOrDefault(true, 0L) + walk.archives().size());
  }

  /** What names alone tell of a folder: its songs, and the archives that may hold more. */
  public record Glance(long songs, long archives) {}

  private List<Loaded> load(
      Walk walk,
      Claims claims,
      SessionLoader loader,
      Archives archives,
      Set<Path> named,
      Progress progress) {
    Set<Path> onlineOnly =
        CloudFiles.onlineOnly(
            Stream.of(
                    walk.found().stream().map(one -> one.data().path()),
                    walk.archives().stream(),
                    walk.mayBeRenamed().stream())
                .flatMap(paths -> paths)
                .toList(),
            environment.os());
    List<Supplier<Loaded>> jobs = new ArrayList<>();
    for (Found one : walk.found()) {
      Found found =
          onlineOnly.contains(one.data().path()) ? one.unread(CloudFiles.NOT_DOWNLOADED) : one;
      jobs.add(
          () -> {
            Loaded loaded = archives.load(found);
            Path path = found.candidate().path();
            return loaded.isNothing() && named.contains(path)
                ? loader.unread(path, Cause.of("scan.otherProgram"))
                : loaded;
          });
    }
    for (Path file : walk.mayBeRenamed()) {
      jobs.add(
          () -> {
            boolean online = onlineOnly.contains(file);
            Found found =
                online ? null : claims.byBytes(Location.of(file), FolderWalk.nameOf(file));
            Loaded loaded = found == null ? Loaded.NOTHING : loader.load(found);
            return loaded.isNothing() && named.contains(file)
                ? loader.unread(
                    file, online ? CloudFiles.NOT_DOWNLOADED : Cause.of("scan.unknownKind"))
                : loaded;
          });
    }
    for (Path file : walk.archives()) {
      jobs.add(
          () -> {
            Loaded loaded =
                onlineOnly.contains(file)
                    ? loader.unread(file, CloudFiles.NOT_DOWNLOADED)
                    : archives.read(Location.of(file), named.contains(file));
            return loaded.isNothing() && named.contains(file)
                ? loader.unread(file, Cause.of("scan.noSongs"))
                : loaded;
          });
    }
    AtomicInteger done = new AtomicInteger();
    List<Loaded> all =
        workers.map(
            jobs,
            job -> {
              Loaded loaded = job.get();
              progress.read(done.incrementAndGet(), jobs.size());
              return loaded;
            });
    // The file that filled the heap may have been another thread's, so each is now tried alone.
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).ranOutOfMemory()) {
        all.set(i, jobs.get(i).get());
      }
    }
    return all;
  }

  /** The deepest folder above all sessions, or an empty path for paths on several drives. */
  private static Path commonFolder(List<Path> paths, List<Found> found) {
    Set<Path> sessions = new HashSet<>();
    found.forEach(one -> sessions.add(one.candidate().path()));
    Path common = null;
    for (Path path : paths) {
      Path own = sessions.contains(path) || !Files.isDirectory(path) ? path.getParent() : path;
      common = common == null ? own : common;
      while (common != null && own != null && !own.startsWith(common)) {
        common = common.getParent();
      }
      if (common == null) {
        break;
      }
    }
    return common == null ? Path.of("") : common;
  }
}
