package org.plugininventory.internal.transfer.write;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.platform.PathNames;

/** The folders in which a song may lie among files that are not its own. */
public final class PersonalFolders {
  private static final List<String> IN_A_HOME =
      List.of(
          "",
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

  private final Set<Path> folders = new HashSet<>();

  /** Each is known below the home's real path too, since that may be a link. */
  public PersonalFolders(Path home) {
    for (Path top : List.of(home, Links.real(home))) {
      IN_A_HOME.forEach(name -> folders.add(top.resolve(name)));
    }
  }

  /** The top of a drive is such a folder as well. */
  public boolean includes(Path folder) {
    String path = PathNames.slashed(folder.toString());
    return folder.getParent() == null || path.equals(Drives.of(path)) || folders.contains(folder);
  }
}
