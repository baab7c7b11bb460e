package org.plugininventory.internal.media;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.media.head.Heads;
import org.plugininventory.internal.media.place.FileJudge;
import org.plugininventory.internal.media.place.FolderListings;
import org.plugininventory.internal.media.place.OnlineOnly;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.DateSource;
import org.plugininventory.model.Daw;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.Library;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaRef.Origin;
import org.plugininventory.model.Os;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.model.Timing;
import org.plugininventory.testing.DiskBuilder;
import org.plugininventory.testing.Sounds;

/** A disk with songs that name files, and the means to look for those. */
abstract class MediaFixture {
  @TempDir Path disk;
  final FileIndex index = new FileIndex();
  final List<Session> songs = new ArrayList<>();
  final List<FolderMove> moves = new ArrayList<>();
  FolderListings listings = new FolderListings(index);
  Heads heads = new Heads(Caches.OFF, List.of());
  OnlineOnly onlineOnly = new OnlineOnly(Os.LINUX);
  Path root;
  Os running = Os.LINUX;

  Path file(String path, byte[] bytes) throws IOException {
    return new DiskBuilder(disk).file(path, bytes);
  }

  /** A take that differs from that of any other path. */
  Path take(String path) throws IOException {
    return file(path, Sounds.wav(path));
  }

  static MediaRef ref(String path) {
    MediaPath parsed = MediaPath.of(path);
    return ref(path, parsed.staysInside() ? Origin.PROJECT : Origin.EXTERNAL);
  }

  static MediaRef ref(String path, Origin origin) {
    MediaPath parsed = MediaPath.of(path);
    return parsed.in(List.of(parsed.folder()), MediaRef.Role.USED, origin);
  }

  /** A file that is named by its whole path on the test's disk. */
  MediaRef whole(String path) {
    return ref(disk + "/" + path);
  }

  void song(String project, MediaRef... refs) throws IOException {
    String path = project + "/" + songs.size() + ".rpp";
    file(path, new byte[1]);
    songs.add(
        new Session(
            path,
            Daw.REAPER,
            "REAPER",
            null,
            SessionKind.SONG,
            false,
            null,
            ReadState.COMPLETE,
            List.of(),
            List.of(),
            DateSource.FILE_TIME,
            null,
            new SessionMedia(MediaRead.COMPLETE, List.of(), List.of(refs)),
            DawNeeds.NONE,
            project,
            path,
            null,
            false,
            Timing.NOT_STATED));
  }

  Environment environment() {
    return new Environment(
        running,
        Cpu.X86_64,
        disk,
        disk,
        Map.of(),
        Clock.offset(Clock.systemUTC(), Duration.ofDays(1)));
  }

  /** The files of all the songs, in order. */
  List<MediaFile> findAll(Os target) {
    try (Workers workers = new Workers()) {
      Map<String, List<MediaFile>> found =
          new MediaFinder(listings, new FileJudge(heads, onlineOnly, null), environment(), root)
              .find(
                  new Library(disk.toString(), songs, List.of()), target, moves, Set::of, workers);
      return songs.stream().flatMap(song -> found.get(song.path()).stream()).toList();
    }
  }

  /** One file of a song in the folder Song. */
  MediaFile find(MediaRef ref, Os target) throws IOException {
    songs.clear();
    song("Song", ref);
    return findAll(target).get(0);
  }

  /**
   * Scans the disk, and gives where each file was found, or its finding and count of candidates.
   */
  List<String> places() throws IOException {
    index.addTree(Location.of(disk));
    return findAll(Os.LINUX).stream()
        .map(
            file ->
                file.foundAt() == null
                    ? file.finding() + " " + file.candidates().size()
                    : disk.relativize(Path.of(file.foundAt())).toString())
        .toList();
  }
}
