package org.plugininventory.internal.scan;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.ZipFolder;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Sessions;
import org.plugininventory.internal.reader.WrongMagic;
import org.plugininventory.internal.scan.walk.ArchiveKind;
import org.plugininventory.internal.scan.walk.ArchiveListing;
import org.plugininventory.internal.scan.walk.Claims;
import org.plugininventory.internal.scan.walk.FolderWalk;
import org.plugininventory.internal.scan.walk.Found;
import org.plugininventory.internal.scan.walk.Installers;
import org.plugininventory.internal.scan.walk.ZipWalk;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/**
 * Reads the sessions in zips, in place, and names any other archive that may hold some. A zip's
 * only song has the zip's path, and any other session the zip's path and its own.
 */
final class Archives {
  private final SessionLoader loader;
  private final Claims claims;
  private final SessionCache cache;
  private final FileIndex files;

  Archives(SessionLoader loader, Claims claims, SessionCache cache, FileIndex files) {
    this.loader = loader;
    this.claims = claims;
    this.cache = cache;
    this.files = files;
  }

  /** {@code named} is whether the user gave this file's own path. */
  Loaded read(Location file, boolean named) {
    return read(file, named, 1);
  }

  private Loaded read(Location file, boolean named, int depth) {
    return Attempt.of(() -> open(file, named, depth))
        .orElse(failure -> loader.unread(file.path(), failure));
  }

  /** A session. What has a DAW's own ending and is no session may be a zip of some. */
  Loaded load(Found found) {
    Loaded loaded = loader.load(found);
    return mayBeAZip(found, loaded) ? readIfZip(found.data(), 1) : loaded;
  }

  private static boolean mayBeAZip(Found found, Loaded loaded) {
    return loaded.isNothing() && !found.candidate().sharedName();
  }

  private Loaded readIfZip(Location file, int depth) {
    return Attempt.of(
            () -> {
              try (Input input = file.open()) {
                if (!Archive.isZip(input)) {
                  return Loaded.NOTHING;
                }
              }
              Limits.check(depth, Limits.ARCHIVE_NESTING, "limit.archiveNesting");
              return readZip(file, depth);
            })
        .orElse(failure -> loader.unread(file.path(), failure));
  }

  private Loaded open(Location file, boolean named, int depth) throws IOException {
    Limits.check(depth, Limits.ARCHIVE_NESTING, "limit.archiveNesting");
    FileStamp stamp = file.stamp();
    List<Cause> known = stamp.size() == 0 ? List.of() : cache.verdictOn(file, stamp);
    if (known != null) {
      return known.isEmpty() ? Loaded.NOTHING : loader.unread(file.path(), known.get(0));
    }
    String name = FolderWalk.nameOf(file.path());
    try (Input input = file.open()) {
      WrongMagic.refuseLfsPointer(input, file.name());
    }
    Cause cause;
    switch (requireNonNull(ArchiveKind.of(name))) {
      case ZIP -> {
        Loaded loaded = readZip(file, depth);
        if (!loaded.isNothing()) {
          return loaded;
        }
        cause = null;
      }
      case PART -> cause = ArchiveKind.isFirstPart(file) ? Cause.of("scan.splitArchive") : null;
      case LISTED -> {
        cause = new ArchiveListing(claims).whyNamed(file);
        cache.putVerdict(file, stamp, cause);
      }
      case DISK_IMAGE ->
          cause = !named && Installers.isImageOfOne(file) ? null : Cause.of("scan.diskImage");
      case LIVE_PACK -> cause = Cause.of("scan.livePack");
      default -> cause = Cause.of("scan.unreadArchive", PathNames.extension(name));
    }
    return cause == null ? Loaded.NOTHING : loader.unread(file.path(), cause);
  }

  private Loaded readZip(Location file, int depth) throws IOException {
    ZipFolder zip = new ZipFolder(file);
    Closeable held;
    try {
      ZipWalk.requireWholeZip(file);
      held = zip.hold();
    } catch (UnreadableException e) {
      Found song = ZipWalk.firstSong(file, claims);
      if (song == null) {
        throw e;
      }
      Candidate inPlace =
          Candidate.of(
              song.candidate().daw(),
              file.path(),
              song.candidate().kind(),
              song.candidate().backup());
      return loader.load(new Found(song.reader(), inPlace, file, e.reason()));
    }
    try (held) {
      Cause renamed = claims.renamedSong(zip);
      if (renamed != null) {
        return loader.unread(file.path(), renamed);
      }
      ZipWalk walk = new ZipWalk(zip.top(), claims);
      List<Location> noSessions = new ArrayList<>();
      Function<Found, Loaded> load =
          found -> {
            Loaded loaded = loader.load(found);
            if (mayBeAZip(found, loaded)) {
              noSessions.add(found.data());
            }
            return loaded;
          };
      List<Loaded> parts = new ArrayList<>(List.of(sessionsIn(zip, walk.found(), load)));
      if (!parts.get(0).isNothing() || !walk.isInstaller()) {
        walk.archives().forEach(inner -> parts.add(read(inner, false, depth + 1)));
        noSessions.forEach(inner -> parts.add(readIfZip(inner, depth + 1)));
        walk.unreachable().forEach(one -> parts.add(loader.unread(one.path(), one.cause())));
      }
      Loaded loaded = Loaded.joined(parts);
      if (loaded.isNothing()) {
        cache.putVerdict(file, file.stamp(), null);
      } else if (!loaded.sessions().isEmpty()) {
        files.addTree(zip.top());
      }
      return loaded;
    }
  }

  private Loaded sessionsIn(ZipFolder zip, List<Found> found, Function<Found, Loaded> load)
      throws IOException {
    if (found.stream()
        .noneMatch(one -> one.candidate().kind() == SessionKind.SONG || isOpenedAsZip(one))) {
      return Loaded.NOTHING;
    }
    Map<Boolean, List<Found>> apart =
        found.stream().collect(Collectors.partitioningBy(Archives::isOpenedAsZip));
    List<Found> projects = apart.getOrDefault(true, List.of());
    Loaded parts = Loaded.joined(projects.stream().map(load).toList());
    Loaded others = Loaded.joined(apart.getOrDefault(false, List.of()).stream().map(load).toList());
    Path path = zip.file().path();
    if (!parts.isNothing()) {
      // The song's kind, and whether it is a backup, are what a project in the zip's place would
      // have.
      Found part = projects.get(projects.size() - 1);
      String name =
          FolderWalk.nameOf(path)
              + "."
              + PathNames.extension(FolderWalk.nameOf(part.candidate().path()));
      Candidate inPlace = requireNonNull(part.reader().claimFile(path, name));
      return Loaded.joined(
          List.of(
              others,
              parts.withSessions(
                  ZipAsSong.of(loader.shown(path), inPlace, parts.sessions(), zip))));
    }
    List<Session> sessions = others.sessions();
    if (sessions.stream().noneMatch(session -> session.kind() == SessionKind.SONG)) {
      return Loaded.NOTHING;
    }
    return sessions.stream().filter(Session::isSong).count() == 1
        ? others.withSessions(
            sessions.stream().map(one -> one.isSong() ? atPathOf(path, one) : one).toList())
        : others;
  }

  private static boolean isOpenedAsZip(Found found) {
    return found.reader().opensZips()
        && found.candidate().kind() != SessionKind.PRESET
        && !found.candidate().sharedName();
  }

  /** Relative folders start at the session's path, so they now lead into the zip. */
  private Session atPathOf(Path zip, Session song) {
    String path = loader.shown(zip);
    String folder =
        zip.getFileName() + song.path().substring(path.length(), song.path().lastIndexOf('/'));
    return Sessions.listedAs(song, path, song.media().withEach(MediaPath.startingFrom(folder)));
  }
}
