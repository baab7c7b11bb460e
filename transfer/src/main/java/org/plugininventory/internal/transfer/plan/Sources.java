package org.plugininventory.internal.transfer.plan;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Problem;

/**
 * The disk, as a plan sees it. Paths are whole, have {@code /} between names and may lead into
 * zips.
 */
public interface Sources {
  /** What lies under a name. */
  enum Kind {
    FILE,
    FOLDER,
    /** A song's file or bundle. */
    SONG,
    BACKUP
  }

  /**
   * A file or folder.
   *
   * @param real its path with every link followed
   * @param size negative for a folder
   */
  record Item(String path, String real, Kind kind, long size, Instant modified) {
    public String name() {
      return PathNames.last(path);
    }
  }

  /** The whole path of one that the audit has. */
  String whole(String path);

  /** Null if nothing is there, as for a dead link. */
  @Nullable Item at(String path);

  /** What a folder holds, by name. What cannot be read goes to {@code unread}. */
  List<Item> in(String folder, Consumer<Problem> unread);

  /** Whether the file's own bytes are a recording's, whatever its name. */
  boolean isSound(Item file);

  boolean isInZip(String path);

  /** Whether songs lie in this folder among a person's other files, as on the desktop. */
  boolean isPersonal(String folder);

  /** Whether this is anybody's home folder. */
  boolean isHome(String folder);
}
