package org.plugininventory.internal.reader.cubase;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Markers;
import org.plugininventory.internal.song.Lengths;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;

/**
 * Finds the {@code FNPath} objects of an arrangement. An object is written where it is first needed
 * and tracks come before the pool, so a file that is first named in the pool is not played.
 */
final class PathObjects {
  private static final byte[] PATH_CLASS = Cursor.mark("\377\377\377\377\0\0\0\7FNPath\0");
  private static final byte[] POOL_CLASS = Cursor.mark("\377\377\377\377\0\0\0\6PPool\0");
  private static final byte[] SOUND_CLASS = Cursor.mark("\377\377\377\377\0\0\0\12AudioFile\0");

  /** An {@code AudioFile} has its length, three small numbers, its rate, and its path's offset. */
  private static final int SOUND_BYTES = 18;

  private static final int BEFORE_RATE = 6;

  /** The key before the path that a file was imported from. */
  private static final byte[] ORIGINAL_PATH = Cursor.mark("OrigPath\0\0\"");

  private static final int LONGEST_OBJECT = 4 * Limits.NAME_CHARS;
  private static final int TYPE_CODE_BYTES = 4;
  private static final int TYPE_NAMES = 3;
  private static final int FLAG_BYTES = 4;
  private static final int IS_FOLDER = 1;
  private static final Set<String> PROJECT_ENDINGS = Set.of("cpr", "npr", "bak");

  /** A track remembers the preset that it was made from, whose settings are in the project. */
  private static final Set<String> PRESET_ENDINGS =
      Set.of(
          "trackpreset",
          "vstpreset",
          "fxchainpreset",
          "strippreset",
          "patternbank",
          "midiloop",
          "fxp",
          "fxb");

  /** The start of a path into one of Steinberg's content archives. */
  private static final String VST_SOUND = "vstsound:";

  private record Named(MediaPath path, MediaRef.Role role) {}

  private final Cursor in;
  private final int sizeBytes;
  private final MediaList media;
  private final Set<Named> files = new LinkedHashSet<>();

  /** The files' paths, by the offset of each one's size field in the arrangement. */
  private final Map<Long, String> byOffset = new HashMap<>();

  private record Sound(long frames, long rate) {}

  private final Map<String, Sound> sounds = new HashMap<>();
  private long start;
  private boolean inPool;
  private @Nullable String projectFolder;
  private @Nullable MediaPath projectFile;

  PathObjects(Cursor in, int sizeBytes, MediaList media) {
    this.in = in;
    this.sizeBytes = sizeBytes;
    this.media = media;
  }

  /** Reads from the cursor, which is at the start of the arrangement. */
  @SuppressWarnings("ReferenceEquality")
  void read(long end) throws IOException {
    start = in.position();
    byte[] paths = PATH_CLASS;
    byte[] audioFiles = SOUND_CLASS;
    Markers markers = new Markers(paths, audioFiles, POOL_CLASS);
    for (byte[] marker; (marker = in.find(markers, end)) != null; ) {
      long at = in.position();
      // A 64-bit file has four more bytes of FF. A version number follows the name.
      long classAt = at - (sizeBytes - Integer.BYTES);
      if (marker == POOL_CLASS) {
        inPool = true;
      } else if (marker == PATH_CLASS) {
        paths = pointerTo(classAt - start);
        markers = new Markers(paths, audioFiles, POOL_CLASS);
        readObject(classAt, at + marker.length + Short.BYTES, end);
      } else if (marker == SOUND_CLASS) {
        audioFiles = pointerTo(classAt - start);
        markers = new Markers(paths, audioFiles, POOL_CLASS);
        readSound(at + marker.length + Short.BYTES, end);
      } else if (marker == audioFiles) {
        readSound(at + marker.length, end);
      } else {
        readObject(at, at + marker.length, end);
      }
      in.seek(at + marker.length);
    }
    if (!inPool && !files.isEmpty()) {
      media.partial(Cause.of("song.projectPoolMissing"));
    }
    for (Named file : files) {
      MediaRef placed = placed(file.path(), file.role());
      Sound sound = sounds.get(placed.path());
      media.add(sound == null ? placed : Lengths.exactly(placed, sound.frames(), sound.rate()));
    }
  }

  /** A class is spelt once. Later objects start with its offset, with the top bit set. */
  private byte[] pointerTo(long offset) {
    byte[] pointer =
        Arrays.copyOfRange(
            ByteBuffer.allocate(Long.BYTES).putLong(offset).array(),
            Long.BYTES - sizeBytes,
            Long.BYTES);
    pointer[0] |= (byte) 0x80;
    return pointer;
  }

  private void readSound(long sizeAt, long limit) throws IOException {
    boolean wide = sizeBytes == Long.BYTES;
    if (limit - sizeAt < SOUND_BYTES + 2L * sizeBytes
        || in.seek(sizeAt).word(wide) != SOUND_BYTES + sizeBytes) {
      return;
    }
    Sound sound = new Sound(in.i64(), Math.round(Float.intBitsToFloat(in.skip(BEFORE_RATE).i32())));
    String path = byOffset.get(in.word(wide));
    if (path != null) {
      sounds.putIfAbsent(path, sound);
    }
  }

  private void readObject(long head, long sizeAt, long limit) throws IOException {
    if (limit - sizeAt < sizeBytes
        || (head >= ORIGINAL_PATH.length
            && in.seek(head - ORIGINAL_PATH.length).isAt(ORIGINAL_PATH))) {
      return;
    }
    long size = in.seek(sizeAt).word(sizeBytes == Long.BYTES);
    long end = in.position() + size;
    String name = size < 0 || size > LONGEST_OBJECT || end > limit ? null : in.countedText(end);
    if (name == null) {
      return; // The same bytes by chance, as in a plugin's state.
    }
    in.seek(Math.min(end, in.position() + TYPE_CODE_BYTES));
    for (int i = 0; i < TYPE_NAMES; i++) {
      in.countedText(end);
    }
    boolean fits = end - in.position() >= FLAG_BYTES + Short.BYTES;
    boolean isFolder = fits && in.skip(FLAG_BYTES).u16() == IS_FOLDER;
    String folder = fits ? in.countedText(end) : null;
    if (folder == null || (folder.isEmpty() && in.position() != end)) {
      media.partial(Cause.of("song.filePathDamaged"));
    } else {
      take(MediaPath.of(folder + name), isFolder);
      if (byOffset.size() < Limits.MEDIA_FILES) {
        byOffset.put(sizeAt - start, folder + name);
      }
    }
  }

  private void take(MediaPath path, boolean isFolder) {
    if (isFolder) {
      projectFolder = inPool ? projectFolder : MediaPath.folderOf(path.written());
    } else if (PROJECT_ENDINGS.contains(path.ending())) {
      projectFile = path;
    } else if (!PRESET_ENDINGS.contains(path.ending()) && files.size() <= 2 * Limits.MEDIA_FILES) {
      files.add(new Named(path, inPool ? MediaRef.Role.POOL : MediaRef.Role.USED));
    }
  }

  private MediaRef placed(MediaPath path, MediaRef.Role role) {
    if (path.written().startsWith(VST_SOUND)) {
      return path.factory(List.of(), role, "Steinberg VST Sound");
    }
    String own = projectFolder == null ? null : path.folderBelow(projectFolder);
    if (projectFolder == null || own == null) {
      return path.external(role);
    }
    // The project may have been saved in a folder below its project folder.
    String saved = projectFile == null ? null : projectFile.folderBelow(projectFolder);
    int depth = saved == null || saved.equals(MediaPath.HERE) ? 0 : saved.split("/", -1).length;
    List<String> folders = List.of(own, MediaPath.join(MediaPath.up(depth), own), path.folder());
    return path.in(folders, role, MediaRef.Origin.PROJECT);
  }
}
