package org.plugininventory.internal.song;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.StatedSound;

/** All that a session says of one file, from each place that names it. */
final class FileUses {

  /** The most tracks that are kept for one file. */
  private static final int MOST_TRACKS = 64;

  /** What tells each track's name at the session's end. */
  private final Map<Object, Supplier<@Nullable String>> tracks = new LinkedHashMap<>(2);

  private MediaRef file;

  FileUses(MediaRef first) {
    file = first;
  }

  /** A certain use outranks a suspected one, and that a place in the pool. */
  void merge(MediaRef again) {
    int higher = rank(again) - rank(file);
    if (higher > 0 || (higher == 0 && file.use().loadedBy() == null)) {
      file = file.withRole(again.role()).withUse(again.use());
    }
    StatedSound known = file.stated();
    StatedSound stated = again.stated();
    if (known.equals(StatedSound.NOTHING)
        || (known.atLeast() && stated.frames() > known.frames())) {
      file = file.withStated(stated);
    }
    if (file.size() == null) {
      file = file.withSize(again.size());
    }
  }

  private static int rank(MediaRef file) {
    return file.role() == MediaRef.Role.POOL ? 0 : file.use().suspected() ? 1 : 2;
  }

  /** Equal identities stand for one track. */
  void playedBy(Object identity, Supplier<@Nullable String> track) {
    if (tracks.size() < MOST_TRACKS) {
      tracks.putIfAbsent(identity, track);
    }
  }

  MediaRef finish(Names names) {
    Set<String> titles = new LinkedHashSet<>();
    for (Supplier<@Nullable String> track : tracks.values()) {
      String title = tidy(track.get(), names);
      if (title != null) {
        titles.add(title);
      }
    }
    MediaUse use = file.use();
    String loadedBy = tidy(use.loadedBy(), names);
    if (loadedBy == null && use.loadedBy() != null) {
      loadedBy = Messages.text("song.noName");
    }
    MediaUse whole = new MediaUse(List.copyOf(titles), loadedBy, use.suspected(), use.namedIn());
    return whole.equals(use) ? file : file.withUse(whole);
  }

  /** A name past the limits is left out, since the file counts without it. */
  private static @Nullable String tidy(@Nullable String name, Names names) {
    try {
      return names.tidy(name);
    } catch (UnreadableException tooLong) {
      return null;
    }
  }
}
