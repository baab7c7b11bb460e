package org.plugininventory.internal.song;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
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

  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.]*");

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

  /**
   * The start of a file below the session's folder, or below the one above that. Empty if a name
   * could lead elsewhere.
   */
  public byte[] head(boolean fromAbove, List<String> names, int length) throws IOException {
    if (folder == null || !names.stream().allMatch(name -> PLAIN_NAME.matcher(name).matches())) {
      return new byte[0];
    }
    String path = (fromAbove ? "../" : "") + String.join("/", names);
    Location file = folder.resolve(path);
    FileStamp stamp = Attempt.of(file::stamp).value();
    seen.putIfAbsent(path, new Seen(path, stamp));
    try (Input input = file.open()) {
      return input.head(length);
    }
  }

  /** Whether something of this plain name lies beside the session. */
  public boolean has(String name) {
    FileStamp stamp = folder == null ? null : Attempt.of(folder.resolve(name)::stamp).value();
    seen.putIfAbsent(name, new Seen(name, stamp));
    return stamp != null;
  }

  public List<Seen> seen() {
    return List.copyOf(seen.values());
  }
}
