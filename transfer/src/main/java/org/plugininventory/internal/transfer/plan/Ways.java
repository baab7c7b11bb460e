package org.plugininventory.internal.transfer.plan;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.PathNames;

/** Whole or relative paths with {@code /} between their names, as plans have them. */
public final class Ways {
  private static final Pattern WHOLE = Pattern.compile("[/\\\\~%]|[A-Za-z]:");

  private Ways() {}

  public static String join(String folder, String below) {
    String start = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
    String path = String.join("/", PathNames.normalized(start + below));
    return path.isEmpty() ? (folder.startsWith("/") ? "/" : ".") : path;
  }

  /** Whether a session's path starts somewhere else than at a folder of the session's own. */
  static boolean isWhole(String path) {
    return WHOLE.matcher(path).lookingAt();
  }

  public static boolean isZip(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  public static String parent(String path) {
    int slash = path.lastIndexOf('/');
    return slash < 0 ? "." : path.substring(0, Math.max(1, slash));
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The name without its ending. */
  public static String stem(String path) {
    String name = name(path);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The path from {@code folder} on, {@code .} for that itself, or null if it lies elsewhere. */
  public static @Nullable String below(String folder, String path) {
    String start = folder.endsWith("/") ? folder : folder + "/";
    return path.equals(folder)
        ? "."
        : path.startsWith(start) ? path.substring(start.length()) : null;
  }

  /** The way from one folder to another; null if they are on two drives of Windows. */
  private static @Nullable String way(String from, String to) {
    boolean onWindows = !from.startsWith("/") || from.startsWith("//") || to.startsWith("//");
    if (onWindows && !Objects.equals(Drives.of(from), Drives.of(to))) {
      return null;
    }
    List<String> start = PathNames.normalized(from);
    List<String> end = PathNames.normalized(to);
    int shared = 0;
    while (shared < Math.min(start.size(), end.size())
        && start.get(shared).equals(end.get(shared))) {
      shared++;
    }
    return join(
        "",
        "../".repeat(start.size() - shared) + String.join("/", end.subList(shared, end.size())));
  }

  /** Where a file at {@code file} lies for a session at {@code session}. All three are whole. */
  static NewPlace placeOf(String file, String session, String project, boolean travels) {
    String folder = parent(file);
    return new NewPlace(
        name(file),
        way(parent(session), folder),
        below(project, folder),
        folder,
        travels ? parent(session) : null);
  }
}
