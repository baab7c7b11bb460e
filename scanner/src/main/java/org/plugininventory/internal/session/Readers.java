package org.plugininventory.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.plugininventory.internal.daws.DawTable;
import org.plugininventory.internal.session.unread.UnreadDawReader;
import org.plugininventory.internal.session.walk.Claims;
import org.plugininventory.internal.session.walk.FileEndings;
import org.plugininventory.internal.session.walk.FolderWalk;
import org.plugininventory.internal.session.walk.Found;

/** Every DAW's reader, and the one for sessions that are only recognised. */
public final class Readers {
  private Readers() {}

  public static List<SessionReader> all() {
    return Stream.<SessionReader>concat(
            DawTable.readers().stream(), Stream.of(new UnreadDawReader()))
        .toList();
  }

  /** Whether a file has a session's name, or lies inside a session's bundle. */
  public static boolean isSessionPath(Path file) {
    if (FileEndings.isOfAnArchive(FolderWalk.nameOf(file)) && Files.exists(file)) {
      return true;
    }
    Claims claims = new Claims(all());
    Found found = claims.file(file, FolderWalk.nameOf(file), null);
    if (found != null && (!found.candidate().sharedName() || Files.exists(file))) {
      return true;
    }
    for (Path folder = file; folder != null; folder = folder.getParent()) {
      if (!claims.bundle(folder, FolderWalk.nameOf(folder), null).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Where DAWs save sessions, below the Documents, Music or home folder. */
  public static List<String> usualFolders() {
    return all().stream().flatMap(reader -> reader.format().usualFolders().stream()).toList();
  }

  /** Whether a file that starts with these bytes may be a session, whatever its name. */
  public static boolean recognise(byte[] head) {
    return all().stream().anyMatch(reader -> reader.format().recognises(head));
  }
}
