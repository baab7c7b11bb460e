package org.plugininventory.internal.media.place;

import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.Drives;

/**
 * Lists each folder at most once. Those that the walk for sessions has listed are not read again.
 */
public final class FolderListings {
  /** How listing a folder went. */
  enum State {
    LISTED,
    ABSENT,
    REFUSED,
    NO_ANSWER
  }

  /** Lists a folder on disk. */
  public interface Lister {
    List<String> namesIn(Path folder) throws IOException;
  }

  /** A folder's names are kept as one text, and indexed only while memory allows. */
  static final class Folder {
    final Location place;
    final State state;
    private final FileIndex.Folder listed;
    private volatile SoftReference<FolderEntries> index = new SoftReference<>(null);

    private Folder(FileIndex.Folder listed, State state) {
      this.place = listed.place();
      this.state = state;
      this.listed = listed;
    }

    private Folder(Path path, State state, List<String> names) {
      this(new FileIndex.Folder(Location.of(path), names), state);
    }

    FolderEntries listing() {
      FolderEntries listing = index.get();
      if (listing == null) {
        listing = new FolderEntries();
        for (String name : listed.names()) {
          listing.add(new FolderEntries.Entry(place, name));
        }
        index = new SoftReference<>(listing);
      }
      return listing;
    }
  }

  private static final Duration PATIENCE = Duration.ofSeconds(8);

  private final FileIndex index;
  private final Map<Path, Folder> scanned = new ConcurrentHashMap<>();
  private final Map<Path, CompletableFuture<Folder>> others = new ConcurrentHashMap<>();

  private final Lister lister;
  private final Duration patience;

  // A dead network mount blocks its thread for good, so these threads are never waited for.
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "list");
            thread.setDaemon(true);
            return thread;
          });

  public FolderListings(FileIndex index) {
    this(index, folder -> Location.of(folder).names(), PATIENCE);
  }

  public FolderListings(FileIndex index, Lister lister, Duration patience) {
    this.index = index;
    this.lister = lister;
    this.patience = patience;
  }

  public FileIndex index() {
    return index;
  }

  /** Whether a folder is there. One on another drive is not asked for, since that may hang. */
  public boolean isOnSystemDisk(String folder) {
    return Drives.of(folder) == null
        ? folder.startsWith("/")
            && Attempt.of(() -> of(Path.of(folder)).state != State.ABSENT)
                .orElse(notAPathHere -> false)
        : folder.matches("(?i)c:(/.*)?")
            && File.separatorChar == '\\'
            && new File(folder + "/").isDirectory();
  }

  /** What lies at these names below a folder, in any letter case and accent form; else null. */
  public @Nullable Location find(Path folder, List<String> names) {
    Location place = index.locate(folder);
    for (String name : names) {
      List<FolderEntries.Entry> entries = of(place.path()).listing().named(name);
      if (entries.isEmpty()) {
        return null;
      }
      boolean spelt = entries.stream().anyMatch(entry -> entry.name().equals(name));
      place = entries.get(0).folder().resolve(spelt ? name : entries.get(0).name());
    }
    return place;
  }

  /** An entry of a zip that was listed as a folder; null for any other archive. */
  @Nullable Location inZip(Path zip, String entry) {
    FileIndex.Folder top = index.folder(zip);
    return top == null ? null : top.place().resolve(entry);
  }

  Folder of(Path folder) {
    FileIndex.Folder known = index.folder(folder);
    return known != null
        ? scanned.computeIfAbsent(folder, path -> new Folder(known, State.LISTED))
        : others.computeIfAbsent(folder, this::listInTime).join();
  }

  private CompletableFuture<Folder> listInTime(Path folder) {
    Folder silent = new Folder(folder, State.NO_ANSWER, List.of());
    return CompletableFuture.supplyAsync(() -> list(folder), THREADS)
        .completeOnTimeout(silent, patience.toMillis(), TimeUnit.MILLISECONDS);
  }

  private Folder list(Path folder) {
    try {
      return new Folder(folder, State.LISTED, lister.namesIn(folder));
    } catch (NoSuchFileException | NotDirectoryException e) {
      return new Folder(folder, State.ABSENT, List.of());
    } catch (IOException | DirectoryIteratorException e) {
      boolean refused = Files.isDirectory(folder) || e instanceof AccessDeniedException;
      return new Folder(folder, refused ? State.REFUSED : State.ABSENT, List.of());
    }
  }
}
