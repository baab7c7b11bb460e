package org.plugininventory.internal.reader;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/**
 * What a session's name and place tell before it is read.
 *
 * @param path what reports show: the file, or a bundle
 * @param data the one file that holds the plugins
 * @param application the program's name, where the path or a bundle's other files tell it
 * @param problem why the session cannot count as read in full, whatever {@code data} holds
 * @param sharedName other programs use this ending more often than the DAW does
 */
public record Candidate(
    Daw daw,
    Path path,
    Path data,
    SessionKind kind,
    boolean backup,
    @Nullable String application,
    @Nullable String dawVersion,
    @Nullable Cause problem,
    boolean sharedName) {

  public static Candidate of(Daw daw, Path file, SessionKind kind, boolean backup) {
    return new Candidate(daw, file, file, kind, backup, null, null, null, false);
  }

  public Candidate withSharedName() {
    return new Candidate(daw, path, data, kind, backup, application, dawVersion, problem, true);
  }

  /** The folder in which it lies. */
  public Path folder() {
    return requireNonNullElse(path.getParent(), path);
  }

  /** The session's folder, or the one above if that is a backup folder of one of these names. */
  public Path folderAboveBackups(String... names) {
    return inBackupFolder(path, names)
        ? requireNonNullElse(folder().getParent(), folder())
        : folder();
  }

  /** Whether the file is in a backup folder. A song called "Backup" in its own folder is not. */
  public static boolean inBackupFolder(Path file, String... names) {
    for (String name : names) {
      if (inFolder(file, name) && !isCalled(file, name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * How far above the file, from 1, the nearest folder of one of these lower-case names lies; or 0.
   * One beyond {@code levels}, as when a whole drive is called "Templates", says nothing.
   */
  public static int levelOf(Path file, int levels, String... names) {
    for (int level = 1; level <= levels; level++) {
      if (Arrays.asList(names).contains(PathNames.folder(file, level))) {
        return level;
      }
    }
    return 0;
  }

  /** Whether this is the file's name less its ending, in any letter case. */
  public static boolean isCalled(Path file, String title) {
    String name = String.valueOf(file.getFileName());
    return name.lastIndexOf('.') == title.length()
        && name.regionMatches(true, 0, title, 0, title.length());
  }

  /** Whether the file lies directly in a folder of that name, in any letter case. */
  public static boolean inFolder(Path file, String folderName) {
    return PathNames.folder(file, 1).equalsIgnoreCase(folderName);
  }
}
