package org.plugininventory.internal.reader.protools;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.song.Lengths;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;

/**
 * A session's audio or video files: a tree of volumes, folders and files, each naming its parent.
 */
final class FileList {
  private static final int ENTRIES = 0x103A;
  private static final int DESCRIPTION = 0x1003;
  private static final int FORMAT = 0x1001;

  /** The rate, a byte each for the channels and the bits, and the length. */
  private static final int FORMAT_BYTES = 14;

  private static final int FILE = 2;
  private static final int AFTER_NAME = 4;
  private static final int SMALLEST_ENTRY = 13;

  private record Entry(int kind, int parent, String name) {}

  private record Format(long rate, long frames) {}

  private FileList() {}

  /** {@code home} is the folder beside the session for files of this kind. */
  static void read(Cursor in, Block list, String home, MediaList media) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try {
      long stated = in.u32();
      Block block = Block.next(in, list.end());
      boolean whole = block != null && block.type() == ENTRIES && readEntries(in, block, entries);
      List<Entry> files = entries.stream().filter(entry -> entry.kind() == FILE).toList();
      if (files.size() != stated || (stated > 0 && !whole)) {
        media.partial(Cause.of("song.damagedFileList"));
      }
      List<Format> formats =
          whole && block != null
              ? readFormats(in.seek(block.end()), list, files.size())
              : List.of();
      for (int i = 0; i < files.size(); i++) {
        MediaRef file = fileOf(files.get(i), entries, home);
        Format format = formats.size() == files.size() ? formats.get(i) : null;
        media.add(format == null ? file : Lengths.exactly(file, format.frames(), format.rate()));
      }
    } catch (UnreadableException e) {
      media.partial(Causes.of(e));
    }
  }

  /** A description of each file follows the tree, in the same order. */
  private static List<Format> readFormats(Cursor in, Block list, int files) throws IOException {
    List<Format> formats = new ArrayList<>();
    for (Block block;
        formats.size() <= files && (block = Block.next(in, list.end())) != null;
        in.seek(block.end())) {
      Block format = block.type() == DESCRIPTION ? Block.next(in, block.end()) : null;
      if (format != null
          && format.type() == FORMAT
          && format.end() - in.position() >= FORMAT_BYTES) {
        formats.add(new Format(in.u32(), in.skip(2).i64()));
      }
    }
    return formats;
  }

  private static boolean readEntries(Cursor in, Block block, List<Entry> entries)
      throws IOException {
    long characters = 0;
    for (long left = in.u32(); left > 0; left--) {
      if (block.end() - in.position() < SMALLEST_ENTRY) {
        return false;
      }
      int kind = in.u8();
      int parent = in.i32();
      String name = in.countedText(block.end());
      if (name == null || (kind == FILE && name.isEmpty())) {
        return false;
      }
      characters += name.length();
      Limits.check(characters, Limits.MEDIA_CHARS, "limit.charactersPathsMedia");
      Limits.check(entries.size() + 1L, 2L * Limits.MEDIA_FILES, "limit.filesFoldersSession");
      entries.add(new Entry(kind, parent, name));
      in.skip(AFTER_NAME);
    }
    return true;
  }

  /** Which files the tracks play is not known, so all count as used. */
  private static MediaRef fileOf(Entry file, List<Entry> entries, String home)
      throws LimitExceededException {
    Deque<String> names = new ArrayDeque<>();
    long length = 0;
    for (int at = file.parent(); at >= 0 && at < entries.size(); at = entries.get(at).parent()) {
      names.addFirst(entries.get(at).name());
      length += names.getFirst().length() + 1;
      Limits.check(length, Limits.NAME_CHARS, "limit.charactersPath");
    }
    boolean own = home.equals(names.peekLast());
    String volume = Objects.requireNonNullElse(names.pollFirst(), "");
    String onVolume = "/" + String.join("/", names);
    boolean drive = volume.startsWith(":", 1);
    volume = drive ? volume.substring(0, 2) : volume;
    // A Mac's volume is known by its name, which does not tell the startup disk from the others.
    List<String> folders =
        new ArrayList<>(
            drive
                ? List.of(volume + onVolume)
                : List.of(onVolume, "/Volumes/" + volume + onVolume));
    folders.add(own ? 0 : folders.size(), home);
    MediaPath path =
        new MediaPath(
            volume + onVolume + (names.isEmpty() ? "" : "/") + file.name(), onVolume, file.name());
    return path.in(
        folders, MediaRef.Role.USED, own ? MediaRef.Origin.PROJECT : MediaRef.Origin.EXTERNAL);
  }
}
