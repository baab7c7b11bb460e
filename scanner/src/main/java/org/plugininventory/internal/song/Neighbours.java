package org.plugininventory.internal.song;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.io.location.Location;

/**
 * The only way for a reader to other files than its session. It notes each one, so that the cached
 * answer lasts only while they are all unchanged.
 */
public final class Neighbours {
  /**
   * A file that was asked for.
   *
   * @param path from the session's folder
   * @param stamp null if it was not there
   */
  public record Seen(String path, @Nullable FileStamp stamp) {
    public boolean stillHolds(Location folder) {
      return Objects.equals(stamp, Attempt.of(folder.resolve(path)::stamp).value());
    }
  }

  private final @Nullable Location folder;
  private final Map<String, Seen> seen = new LinkedHashMap<>();

  /** The folder is null for a session that is only bytes in memory. */
  public Neighbours(@Nullable Location folder) {
    this.folder = folder;
  }

  /** Whether the session's folder has this name, in any letter case. */
  public boolean areIn(String folderName) {
    return folder != null && folder.name().equalsIgnoreCase(folderName);
  }

  /** The start of the file at this path from the session's folder. */
  public byte[] head(String path, int length) throws IOException {
    if (folder == null || !has(path)) {
      throw new NoSuchFileException(path);
    }
    try (Input input = folder.resolve(path).open()) {
      return input.head(length);
    }
  }

  /** Whether something lies at this path from the session's folder. */
  public boolean has(String path) {
    FileStamp stamp = folder == null ? null : Attempt.of(folder.resolve(path)::stamp).value();
    seen.putIfAbsent(path, new Seen(path, stamp));
    return stamp != null;
  }

  public List<Seen> seen() {
    return List.copyOf(seen.values());
  }
}
