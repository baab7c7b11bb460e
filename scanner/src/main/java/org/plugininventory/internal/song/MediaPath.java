package org.plugininventory.internal.song;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.StatedSound;

/**
 * A path that a session recorded, on any system.
 *
 * @param written as the session has it
 * @param folder with {@code /} between names, and {@code .} if the path is only a name
 */
public record MediaPath(String written, String folder, String name) {
  public static final String HERE = ".";

  /** As a folder's last name, that folder and all below it. */
  public static final String ALL_BELOW = MediaRef.ANY + MediaRef.ANY;

  /** A reader's own folders, in which each {@code *} is a wildcard. */
  public static List<String> patterns(String... folders) {
    return Stream.of(folders).map(folder -> folder.replace("*", MediaRef.ANY)).toList();
  }

  public static MediaPath of(String written) {
    return of(written, written);
  }

  /** For a session that wraps its paths, as in a URL. */
  public static MediaPath of(String written, String plain) {
    String path = PathNames.slashed(plain);
    if (path.startsWith("//?/")) { // Windows' prefix for long paths.
      path = path.startsWith("UNC/", 4) ? "/" + path.substring(7) : path.substring(4);
    }
    int slash = path.lastIndexOf('/');
    String folder = slash < 0 ? HERE : path.substring(0, Math.max(slash, 1));
    return new MediaPath(written, folder, path.substring(slash + 1));
  }

  /** A folder's path in the form of {@link #folder}. */
  public static String folderOf(String written) {
    boolean closed = written.isEmpty() || written.endsWith("/") || written.endsWith("\\");
    return of(closed ? written : written + "/").folder();
  }

  public static boolean isAbsolute(String folder) {
    return folder.startsWith("/") || folder.startsWith("~/") || folder.startsWith(":", 1);
  }

  /** One folder below another, either of which may be {@code .}. */
  public static String join(String outer, String inner) {
    return outer.equals(HERE) ? inner : inner.equals(HERE) ? outer : outer + "/" + inner;
  }

  /** The same folder below each of these. */
  public static List<String> joinEach(List<String> outer, String inner) {
    return outer.stream().map(root -> join(root, inner)).toList();
  }

  /** The path that leads so many folders up. */
  public static String up(int levels) {
    return levels == 0 ? HERE : String.join("/", Collections.nCopies(levels, ".."));
  }

  /** Makes a file's relative folders start from this one. Files that shared a list still do. */
  public static UnaryOperator<MediaRef> startingFrom(String root) {
    Map<List<String>, List<String>> moved = new HashMap<>();
    UnaryOperator<List<String>> move =
        folders ->
            List.copyOf(
                folders.stream().map(one -> isAbsolute(one) ? one : join(root, one)).toList());
    return file -> file.withPlaces(file.origin(), moved.computeIfAbsent(file.folders(), move));
  }

  public boolean isAbsolute() {
    return isAbsolute(folder);
  }

  /** Whether the path is relative, and stays in the folder that it starts from. */
  public boolean staysInside() {
    return !isAbsolute() && !folder.equals("..") && !folder.startsWith("../");
  }

  /** The file's folder relative to {@code root}, or null if it lies elsewhere. */
  public @Nullable String folderBelow(String root) {
    if (!folder.regionMatches(true, 0, root, 0, root.length())) {
      return null;
    }
    if (folder.length() == root.length()) {
      return HERE;
    }
    return folder.charAt(root.length()) == '/' ? folder.substring(root.length() + 1) : null;
  }

  public String ending() {
    return PathNames.extension(name).toLowerCase(Locale.ROOT);
  }

  public MediaRef.Kind kind() {
    return switch (ending()) {
      case "wav",
          "wave",
          "bwf",
          "w64",
          "rf64",
          "aif",
          "aiff",
          "aifc",
          "caf",
          "flac",
          "wv",
          "ape",
          "mp3",
          "mp2",
          "m4a",
          "aac",
          "ogg",
          "opus",
          "wma",
          "sd2",
          "rex",
          "rx2",
          "rcy" ->
          MediaRef.Kind.AUDIO;
      case "mid", "midi" -> MediaRef.Kind.MIDI;
      case "mp4", "m4v", "mov", "avi", "mkv", "webm", "wmv", "mpg", "mpeg" -> MediaRef.Kind.VIDEO;
      case "amxd" -> MediaRef.Kind.DEVICE;
      case "rpp" -> MediaRef.Kind.SESSION;
      default -> MediaRef.Kind.OTHER;
    };
  }

  /** A file that the DAW looks for in these folders. */
  public MediaRef in(List<String> folders, MediaRef.Role role, MediaRef.Origin origin) {
    return ref(role, origin, folders, null, null);
  }

  /** The same for a file that is the project's if its path stays inside. */
  public MediaRef in(List<String> folders, MediaRef.Role role) {
    return in(folders, role, staysInside() ? MediaRef.Origin.PROJECT : MediaRef.Origin.EXTERNAL);
  }

  private MediaRef ref(
      MediaRef.Role role,
      MediaRef.Origin origin,
      List<String> folders,
      @Nullable String pack,
      @Nullable String entry) {
    return new MediaRef(
        name,
        written,
        kind(),
        role,
        origin,
        null,
        folders,
        pack,
        entry,
        StatedSound.NOTHING,
        MediaUse.BY_THE_DAW);
  }

  /** A file that is only where the path says. */
  public MediaRef external(MediaRef.Role role) {
    return in(List.of(folder), role, MediaRef.Origin.EXTERNAL);
  }

  /** A file that is loaded by this path, from the session's folder if it is relative. */
  public MediaRef loaded() {
    return in(List.of(folder), MediaRef.Role.USED);
  }

  /** Factory content. There are no folders if it lies in a package or in no known place. */
  public MediaRef factory(List<String> folders, MediaRef.Role role, @Nullable String pack) {
    return ref(role, MediaRef.Origin.FACTORY, folders, pack, null);
  }

  /** A file that lies at this path in the session's own archive. */
  public MediaRef embedded(MediaRef.Role role, long size) {
    return ref(role, MediaRef.Origin.EMBEDDED, List.of(), null, written).withSize(size);
  }

  /** A file that belongs in the session's own archive. The entry is null if it is not there. */
  public MediaRef embedded(MediaRef.Role role, Archive.@Nullable Entry entry) {
    return ref(role, MediaRef.Origin.EMBEDDED, List.of(), null, entry == null ? null : entry.name())
        .withSize(entry == null ? null : entry.size());
  }
}
