package org.plugininventory.internal.transfer.write;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.platform.PathNames;

/** The folders in which a song may lie among files that are not its own. */
public final class PersonalFolders {
  private static final List<String> IN_A_HOME =
      List.of(
          "Desktop",
          "Documents",
          "Downloads",
          "Music",
          "Dropbox",
          "OneDrive",
          "Google Drive",
          "iCloudDrive",
          "Nextcloud",
          "Library/Mobile Documents/com~apple~CloudDocs");

  private static final Pattern ALL_HOMES = Pattern.compile("(?i)Users|Documents and Settings");

  private final List<Path> ownHomes;

  /** The user's home is known by its real path too, since it may be a link. */
  public PersonalFolders(Path home) {
    this.ownHomes = List.of(home, Links.real(home));
  }

  /** Anybody's home and its usual folders, and the top of a drive. */
  public boolean includes(Path folder) {
    return isTop(folder)
        || isHome(folder)
        || IN_A_HOME.stream()
            .filter(folder::endsWith)
            .anyMatch(name -> isHome(folder.resolve(name.replaceAll("[^/]+", "..")).normalize()));
  }

  /** Whether this is the user's home or another person's, also on another computer's disk. */
  public boolean isHome(Path folder) {
    Path above = folder.getParent();
    return ownHomes.contains(folder)
        || (above != null
            && (ALL_HOMES.matcher(String.valueOf(above.getFileName())).matches()
                || (above.endsWith("home") && showsAHome(above, folder))));
  }

  /** "home" may as well be the name of an album. */
  private boolean showsAHome(Path homes, Path folder) {
    return isTop(requireNonNullElse(homes.getParent(), homes))
        || ownHomes.stream().anyMatch(own -> homes.equals(own.getParent()))
        || Stream.concat(IN_A_HOME.stream(), Stream.of(".config", ".profile", ".bashrc"))
            .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  private static boolean isTop(Path folder) {
    String path = PathNames.slashed(folder.toString());
    return folder.getParent() == null || path.equals(Drives.of(path));
  }
}
