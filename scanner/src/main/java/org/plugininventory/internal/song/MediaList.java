package org.plugininventory.internal.song;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.SessionMedia;

/** Collects the files that one session names, each once. */
public final class MediaList {
  private static final int MOST_CAUSES = 5;

  private final Map<String, FileUses> files = new LinkedHashMap<>();
  private final Map<List<String>, List<String>> folderLists = new HashMap<>();
  private final Set<Cause> causes = new LinkedHashSet<>();
  private long characters;
  private final boolean wanted;
  private boolean listed;

  public MediaList(boolean wanted) {
    this.wanted = wanted;
  }

  /** Says that the reader lists the media, so that an empty list means that there are none. */
  public void begin() {
    listed = wanted;
  }

  public boolean isWanted() {
    return wanted;
  }

  /** Adds a file that the session names. One that comes again counts once, with all its uses. */
  public void add(MediaRef file) {
    usesOf(file);
  }

  /** Adds a file that a track plays whose name may be known only at the session's end. */
  public void add(MediaRef file, Supplier<@Nullable String> track) {
    FileUses uses = usesOf(file);
    if (uses != null) {
      uses.playedBy(track, track);
    }
  }

  private @Nullable FileUses usesOf(MediaRef file) {
    if (!wanted || file.name().isEmpty()) {
      return null;
    }
    String key = keyOf(file);
    FileUses uses = files.get(key);
    if (uses != null) {
      uses.merge(file);
    } else {
      try {
        uses = new FileUses(counted(file));
        files.put(key, uses);
      } catch (LimitExceededException e) {
        partial(e.reason());
        return null;
      }
    }
    if (file.role() == MediaRef.Role.USED) {
      for (String track : file.use().tracks()) {
        uses.playedBy(track, () -> track);
      }
    }
    return uses;
  }

  /** A file is known by its name and the first place where the DAW looks for it. */
  public static String keyOf(MediaRef file) {
    return (file.folders().isEmpty() ? file.path() : file.folders().get(0)) + "/" + file.name();
  }

  /** Checks the limits, and gives the file the copy of its folders that is already kept. */
  private MediaRef counted(MediaRef file) throws LimitExceededException {
    Limits.check(files.size() + 1L, Limits.MEDIA_FILES, "limit.mediaFilesSession");
    Limits.check(file.path().length(), Limits.NAME_CHARS, "limit.charactersPath");
    Limits.check(characters, Limits.MEDIA_CHARS, "limit.charactersPathsMedia");
    characters += file.path().length();
    List<String> folders = folderLists.get(file.folders());
    if (folders == null) {
      folders = List.copyOf(new LinkedHashSet<>(file.folders()));
      folderLists.put(file.folders(), folders);
      characters += folders.stream().mapToLong(String::length).sum();
    }
    return file.withPlaces(file.origin(), folders);
  }

  /** Says that some files may be missing from the list, and why. */
  public void partial(Cause cause) {

    if (causes.size() < MOST_CAUSES) {
      causes.add(cause);
    }
  }

  public void clear() {
    files.clear();
  }

  public SessionMedia finish(SharedValues shared) {
    if (!listed) {
      return SessionMedia.NOT_READ;
    }
    Names names = new Names();
    return new SessionMedia(
        causes.isEmpty() ? MediaRead.COMPLETE : MediaRead.PARTIAL,
        causes.stream().map(Cause::toString).toList(),
        files.values().stream()
            .map(uses -> uses.finish(names))
            .map(file -> shared.of(file.withUse(shared.of(file.use()))))
            .toList());
  }
}
