package org.plugininventory.internal.transfer.space;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.transfer.plan.Ways;
import org.plugininventory.model.Problem;

/**
 * Every file below the scanned paths. Paths are real and whole, with {@code /} between names.
 *
 * @param top the real path of the audit's folder
 * @param unread what could not be listed
 * @param linkTargets where each symbolic link leads, by the link's path
 */
public record DiskTree(
    String top, List<Folder> folders, List<Problem> unread, Map<String, String> linkTargets) {
  /** The files directly in a folder; only some of them unless it is {@code whole}. */
  public record Folder(String path, List<Entry> files, boolean whole) {
    public Folder {
      files = new PackedEntries(files);
    }

    public String pathOf(Entry file) {
      return join(path, file.name());
    }
  }

  /**
   * One file.
   *
   * @param plain false for a symbolic link, a device and a file that is online only
   * @param inode what the hard links to one file share; null for a file with one name
   */
  public record Entry(String name, long bytes, boolean plain, @Nullable Object inode) {}

  /** The path as reports show it: from {@link #top} on, if it lies below that. */
  public String shown(String path) {
    return requireNonNullElse(Ways.below(top, path), path);
  }

  static String join(String folder, String name) {
    return folder.endsWith("/") ? folder + name : folder + "/" + name;
  }

  /** Null for the top of a disk. */
  static @Nullable String parent(String path) {
    int slash = path.lastIndexOf('/');
    return slash < 0 || slash == path.length() - 1
        ? null
        : path.substring(0, slash == path.indexOf('/') ? slash + 1 : slash);
  }
}
