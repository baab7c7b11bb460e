package org.plugininventory.internal.daw;

import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.platform.Drives;

/**
 * Where a file lies for a rewritten session. Folders have {@code /} between their names.
 *
 * @param fromSession its folder from the session's own, which is {@code .}; null on another drive
 * @param inProject its folder from the project's; null if it lies outside
 * @param whole its folder from the top of its drive, as it is on this computer
 * @param collectedTo the whole folder of a collected session, which must open wherever it is put;
 *     null for a session that stays where it is
 */
public record NewPlace(
    String name,
    @Nullable String fromSession,
    @Nullable String inProject,
    String whole,
    @Nullable String collectedTo) {
  public String wholePath() {
    return whole + (whole.endsWith("/") ? "" : "/") + name;
  }

  /** The whole path with its system's separator. */
  public String speltPath() {
    return spelt(wholePath());
  }

  /** As most DAWs write it: from the session if the file goes along with that, else whole. */
  public String usualPath() {
    return fromSession == null || (inProject == null && collectedTo == null)
        ? wholePath()
        : fromSession.equals(".") ? name : fromSession + "/" + name;
  }

  /** A whole path of Windows gets that system's separator. */
  public static String spelt(String path) {
    return Drives.hasLetter(path) || path.startsWith("//") ? path.replace('/', '\\') : path;
  }
}
