package org.plugininventory.internal.reader.waveform;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.SessionMedia;

/** Looks up the files that an edit names by number, in the project files beside it. */
final class ProjectItems {
  static final String NO_ITEM = "0/0";

  /** A project's number and an item's, in hex. */
  private static final Pattern ITEM = Pattern.compile("\\p{XDigit}{1,8}[/_]\\p{XDigit}{1,8}");

  private static final byte[] MAGIC = Cursor.mark("TP01");

  /** An item's name, type and description come before its file. */
  private static final int TEXTS_BEFORE_FILE = 3;

  private ProjectItems() {}

  /**
   * A relative path starts at the edit's folder. Some versions write it as from the edit itself,
   * with one ".." more.
   */
  static MediaRef fileAt(String written, MediaRef.Role role) {
    MediaPath path = MediaPath.of(written);
    if (path.isAbsolute() || path.staysInside()) {
      return path.loaded().withRole(role);
    }
    MediaPath nearer = MediaPath.of(written.substring("../".length()));
    return path.in(
        List.of(nearer.folder(), path.folder()),
        role,
        nearer.staysInside() ? MediaRef.Origin.PROJECT : MediaRef.Origin.EXTERNAL);
  }

  static SessionMedia resolve(SessionFile session, SessionMedia media) {
    if (media.files().stream().noneMatch(ProjectItems::isItem)) {
      return media;
    }
    Set<String> causes = new LinkedHashSet<>(media.causes());
    Map<String, String> paths = new HashMap<>();
    try {
      for (Location project : session.data().parent().children()) {
        if (project.name().endsWith(".tracktion") && !project.name().startsWith("._")) {
          read(project, paths);
        }
      }
    } catch (IOException e) {
      causes.add(Messages.text("song.unreadTracktionProject", Causes.of(e)));
    }
    Map<String, MediaRef> files = new LinkedHashMap<>();
    for (MediaRef file : media.files()) {
      String path = isItem(file) ? paths.get(file.path().replace('_', '/')) : file.path();
      if (path == null) {
        causes.add(Messages.text("song.noTracktionProject"));
      } else {
        MediaRef named = isItem(file) ? MediaPath.of(path).loaded().withRole(file.role()) : file;
        files.merge(path, named, (one, other) -> one.role() == MediaRef.Role.USED ? one : other);
      }
    }
    return new SessionMedia(
        causes.isEmpty() ? media.read() : MediaRead.PARTIAL,
        List.copyOf(causes),
        List.copyOf(files.values()));
  }

  private static boolean isItem(MediaRef file) {
    return ITEM.matcher(file.path()).matches();
  }

  /** The header has the project's number and the place of a table of items' numbers and places. */
  private static void read(Location project, Map<String, String> paths) throws IOException {
    try (Input input = project.open()) {
      Cursor table = Cursor.over(input, ByteOrder.LITTLE_ENDIAN);
      Cursor item = Cursor.over(input, ByteOrder.LITTLE_ENDIAN);
      if (!table.isAt(MAGIC)) {
        throw new UnreadableException(Cause.of("song.layoutNotKnown"));
      }
      String number = Integer.toHexString(table.skip(MAGIC.length).i32());
      long count = table.seek(table.u32()).u32();
      Limits.check(count, Limits.MEDIA_FILES, "limit.mediaFilesProject");
      long characters = 0;
      for (long i = 0; i < count; i++) {
        String id = number + "/" + Integer.toHexString(table.i32());
        item.seek(table.u32());
        for (int skipped = 0; skipped < TEXTS_BEFORE_FILE; skipped++) {
          characters += item.textToNul().length();
        }
        String path = item.textToNul();
        characters += path.length();
        Limits.check(characters, Limits.MEDIA_CHARS, "limit.charactersPathsMedia");
        if (!path.isEmpty()) {
          paths.put(id, path);
        }
      }
    }
  }
}
