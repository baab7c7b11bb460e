package org.plugininventory.internal.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parts of paths: of files here, and of those that a session recorded on another computer. */
public final class PathNames {
  private PathNames() {}

  /** What follows the last dot. A name such as {@code .vst3} has no extension. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1) : "";
  }

  /** A path of any system with {@code /} between its names. */
  public static String slashed(String path) {
    return path.replace('\\', '/');
  }

  /** A part of a URL without its escapes. A lone percent sign shows that it has none. */
  public static String unescaped(String part) {
    try {
      return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return part;
    }
  }

  /** The names of a path with {@code /}, without {@code .} and without a {@code ..} that can go. */
  public static List<String> normalized(String path) {
    List<String> names = new ArrayList<>();
    for (String name : path.split("/", -1)) {
      String last = names.isEmpty() ? ".." : names.get(names.size() - 1);
      if (name.equals("..") && !last.equals("..") && !last.isEmpty()) {
        names.remove(names.size() - 1);
      } else if (!name.equals(".")
          && (!name.isEmpty()
              || (path.startsWith("/")
                  && names.size() < 2
                  && names.stream().allMatch(String::isEmpty)))) {
        names.add(name);
      }
    }
    return path.equals("/") ? List.of("") : names;
  }

  /** The last name in a path with either kind of slash. */
  public static String last(String path) {
    return path.substring(lastSlash(path) + 1);
  }

  /** A path with either kind of slash, without its last name. */
  public static String parent(String path) {
    return path.substring(0, Math.max(0, lastSlash(path)));
  }

  private static int lastSlash(String path) {
    return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
  }

  /** One spelling for all letter cases, and for accents whether composed or not. */
  public static String folded(String name) {
    return composed(name).toLowerCase(Locale.ROOT);
  }

  /** With its accents composed. Most names have none, which spares loading the JDK's tables. */
  public static String composed(String name) {
    return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  public static boolean isAscii(String text) {
    return text.getBytes(UTF_8).length == text.length();
  }

  /** Whether this is a {@code ._} file, in which macOS keeps metadata in zips and on FAT drives. */
  public static boolean isAppleDouble(String path) {
    return last(path).startsWith("._");
  }

  /** In lower case, the name of the file's folder (1), of the one above (2), and so on. */
  public static String folder(Path file, int levelsUp) {
    int index = file.getNameCount() - 1 - levelsUp;
    return index < 0 ? "" : file.getName(index).toString().toLowerCase(Locale.ROOT);
  }

  /** Whether the name of any folder above the file starts with one of these, in any case. */
  public static boolean isBelow(Path file, String... lowerCaseStarts) {
    return IntStream.range(1, file.getNameCount())
        .mapToObj(level -> folder(file, level))
        .anyMatch(folder -> Stream.of(lowerCaseStarts).anyMatch(folder::startsWith));
  }

  /** With {@code /} between names, and from {@code folder} on if the path lies below it. */
  public static String relativeTo(Path folder, Path path) {
    Path relative =
        path.startsWith(folder) ? path.subpath(folder.getNameCount(), path.getNameCount()) : path;
    return relative.toString().replace(File.separatorChar, '/');
  }
}
