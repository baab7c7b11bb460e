package org.plugininventory.internal.session.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.platform.AtomicFile;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.Workers;
import org.plugininventory.internal.session.Contents;
import org.plugininventory.internal.session.hosted.StateReaders;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.ReadState;

/**
 * The findings for one set of scanned paths, in one file. Whatever goes wrong with that file, the
 * sessions are simply read again.
 */
public final class SessionCache {
  record Entry(String path, FileStamp stamp, Contents contents) {}

  private static final String PREFIX = "sessions-";
  private static final int FILES_KEPT = 32;

  private final @Nullable Path file;
  private final String readersVersion;
  private final Clock clock;
  private final Instant openedAt;
  private final Map<String, Entry> stored = new HashMap<>();
  private final Map<String, Entry> current = new ConcurrentHashMap<>();
  private volatile boolean grown;

  SessionCache(@Nullable Path file, String readersVersion, Clock clock) {
    this.file = file;
    this.readersVersion = readersVersion;
    this.clock = clock;
    this.openedAt = clock.instant();
    if (file != null) {
      Workers.failureOf(
          () -> {
            try (Input input = Input.open(file)) {
              CacheFormat.read(input, readersVersion)
                  .forEach(entry -> stored.put(entry.path(), entry));
            }
          });
    }
  }

  /** A cache that neither reads nor writes. */
  public static SessionCache off() {
    return new SessionCache(null, "", Clock.systemUTC());
  }

  public static SessionCache open(List<Path> scanned, Environment environment) {
    CRC32 name = new CRC32();
    for (Path path : new TreeSet<>(scanned)) {
      name.update((path + "\n").getBytes(UTF_8));
    }
    Path file =
        environment.cacheFolder().resolve(PREFIX + Long.toHexString(name.getValue()) + ".bin");
    String version = readersVersion();
    return version == null ? off() : new SessionCache(file, version, environment.clock());
  }

  /** The size and times of the jar, so that every new build of the readers drops the cache. */
  private static @Nullable String readersVersion() {
    List<FileStamp> stamps = new ArrayList<>();
    Workers.failureOf(
        () -> {
          String code =
              SessionCache.class.getProtectionDomain().getCodeSource().getLocation().toString();
          stamps.add(FileStamp.of(Path.of(URI.create(code))));
        });
    if (stamps.isEmpty()) {
      return null;
    }
    FileStamp jar = stamps.get(0);
    return jar.size() + "-" + jar.modified() + "-" + jar.changed();
  }

  /** A file's stamp, with as much in it as this cache needs. */
  public FileStamp stampOf(Path data) throws IOException {
    return file == null ? FileStamp.withoutInodeTime(data) : FileStamp.of(data);
  }

  public @Nullable Contents get(Path data, FileStamp stamp) {
    if (file == null) {
      return null;
    }
    String key = data.toString();
    Entry entry = stored.get(key);
    if (entry == null || !entry.stamp().equals(stamp)) {
      return null;
    }
    current.put(key, entry);
    return entry.contents();
  }

  /** Keeps contents that were read in full. A failure may be gone next time, so it is not kept. */
  public void put(Path data, FileStamp stamp, Contents contents) {
    if (file != null
        && contents.read() == ReadState.COMPLETE
        && contents.media().read() != MediaRead.PARTIAL
        && contents.instances().stream().noneMatch(StateReaders::mayBeReadLater)
        && stamp.isSettledBetween(openedAt, clock.instant())) {
      current.put(data.toString(), new Entry(data.toString(), stamp, contents));
      grown = true;
    }
  }

  /** Writes what this scan used, which drops the files that are gone. */
  public void save() {
    Path target = file;
    if (target != null && (grown || current.size() != stored.size())) {
      Workers.failureOf(
          () -> {
            Path folder = Files.createDirectories(Objects.requireNonNull(target.getParent()));
            AtomicFile.write(
                target, draft -> CacheFormat.write(draft, readersVersion, inPathOrder()));
            dropOldest(folder);
          });
    }
  }

  /** Versions of one song then lie together, and store what they share once. */
  private List<Entry> inPathOrder() {
    return List.copyOf(new TreeMap<>(current).values());
  }

  private static void dropOldest(Path folder) {
    File[] files = folder.toFile().listFiles((parent, name) -> name.contains(PREFIX));
    if (files != null && files.length > FILES_KEPT) {
      Arrays.sort(files, Comparator.comparingLong(File::lastModified).reversed());
      for (File old : Arrays.copyOfRange(files, FILES_KEPT, files.length)) {
        Workers.failureOf(() -> Files.delete(old.toPath()));
      }
    }
  }
}
