package org.plugininventory.internal.scan.walk;

import java.nio.file.Path;
import java.util.Set;
import org.plugininventory.internal.platform.MusicEndings;
import org.plugininventory.internal.platform.PathNames;

/** Guesses from its name whether an entry that cannot be opened, such as a dead link, is a file. */
public final class FileEndings {
  /** Endings of other files that are common in homes and projects. "Songs.old" may be a folder. */
  private static final Set<String> OF_PLAIN_FILES =
      Set.of(
          """
          asd reapeaks reapindex peak wfm ovw nkx nkr json onnx ttl
          jpg jpeg png gif svg pdf txt rtf doc docx md html csv xml yaml yml
          log lock conf cfg ini sock pid py sh js lua so dll dylib exe
          """
              .split("\\s"));

  /** Folders that macOS treats as one document. */
  private static final Set<String> OF_SESSION_PACKAGES =
      Set.of("logicx", "logic", "band", "concert", "luna", "dpdoc");

  private static final Set<String> OF_OTHER_PACKAGES =
      Set.of("app", "photoslibrary", "musiclibrary", "fcpbundle");

  private FileEndings() {}

  static boolean isOfASessionPackage(String lowerName) {
    return OF_SESSION_PACKAGES.contains(PathNames.extension(lowerName));
  }

  static boolean isOfAPackage(String lowerName) {
    return isOfASessionPackage(lowerName)
        || OF_OTHER_PACKAGES.contains(PathNames.extension(lowerName));
  }

  /** Such as a manual page, and unlike a compressed tar archive. */
  static boolean isOneCompressedFile(String lowerName) {
    return lowerName.matches("(?s).*(?<!\\.tar)\\.(gz|bz2|xz)");
  }

  /** A number after the ending, as in {@code Piano.sfz.2}, tells copies or versions apart. */
  public static boolean mayBeAFolder(String lowerName) {
    String name = lowerName;
    while (!PathNames.extension(name).isEmpty()
        && PathNames.extension(name).chars().allMatch(Character::isDigit)) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    String ending = PathNames.extension(name);
    return !name.startsWith(".")
        && !MusicEndings.include(ending)
        && !OF_PLAIN_FILES.contains(ending);
  }

  /** Ardour links to the files that plugins load, whatever their endings, from these two places. */
  static boolean isPluginsLink(Path link) {
    return PathNames.folder(link, 1).equals("externals")
        || (PathNames.folder(link, 1).matches("state\\d+")
            && PathNames.folder(link, 3).equals("plugins"));
  }
}
