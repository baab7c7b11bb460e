package org.plugininventory.internal.reader.reaper;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.io.Bytes;
import org.plugininventory.internal.io.CodePage;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;

/**
 * The files of a project's items and metronome, and those in the states of REAPER's sampler and
 * reverb.
 */
final class ReaperMedia {
  private static final String REVERB_FILE = "FILELDR\0";
  private static final int BEFORE_REVERB_PATH = 8;

  // A state's header: an id, a mark, the counted pins of the inputs and of the outputs, three ints.
  private static final int BEFORE_PINS = 8;
  private static final int PIN_BYTES = 8;
  static final int AFTER_PINS = 12;

  /** The bundled plugins that load files. */
  enum Loader {
    SAMPLER,
    REVERB;

    static @Nullable Loader of(Tokens pluginLine) {
      String file = PathNames.last(pluginLine.at(2)).toLowerCase(Locale.ROOT);
      return file.startsWith("reasamplomatic")
          ? SAMPLER
          : file.startsWith("reaverb.") ? REVERB : null;
    }
  }

  private final MediaList media;
  private final List<String> searched = new ArrayList<>(List.of(MediaPath.HERE));

  ReaperMedia(MediaList media) {
    this.media = media;
    media.begin();
  }

  /** Takes the {@code RECORD_PATH} line, which names the project's media folders. */
  void recordPaths(Tokens line) {
    searched.subList(1, searched.size()).clear();
    Stream.of(line.at(1), line.at(2)).map(MediaPath::folderOf).forEach(searched::add);
  }

  void file(String written, MediaUse use) {
    media.add(fileOf(written, MediaRef.Role.USED, use));
  }

  /** A project that an item plays, whatever its ending. */
  void subproject(String written, MediaUse use) {
    media.add(fileOf(written, MediaRef.Role.USED, use).withKind(MediaRef.Kind.SESSION));
  }

  /** A sound of the metronome, which the song plays only while that is on. */
  void click(String written, boolean on) {
    MediaRef.Role role = on ? MediaRef.Role.USED : MediaRef.Role.POOL;
    media.add(fileOf(written, role, MediaUse.of(null, "Metronome")));
  }

  /** REAPER tries the path, then the file's name in the project's folder and its media folders. */
  private MediaRef fileOf(String written, MediaRef.Role role, MediaUse use) {
    MediaPath path = MediaPath.of(written);
    List<String> folders = new ArrayList<>(searched);
    folders.add(0, path.folder());
    return path.in(folders, role).withUse(use);
  }

  void readState(Loader loader, BlockState state, @Nullable String track) {
    if (!state.isWhole()) {
      damagedState();
    }
    byte[] bytes = state.bytes();
    if (loader == Loader.REVERB) {
      String text = new String(bytes, ISO_8859_1);
      for (int at = -1; (at = text.indexOf(REVERB_FILE, at + 1)) >= 0; ) {
        int start = at + REVERB_FILE.length() + BEFORE_REVERB_PATH;
        file(textAt(bytes, start), MediaUse.of(track, "ReaVerb"));
        at = Bytes.find(bytes, start, bytes.length, (byte) 0);
      }
    } else if (bytes.length > 0) {
      // Bars part several samples. A note for older versions follows them, after a ">".
      for (String path : textAt(bytes, startOfState(bytes)).split(">", 2)[0].split("\\|", -1)) {
        file(path, MediaUse.of(track, "ReaSamplOmatic5000"));
      }
    }
  }

  static long startOfState(byte[] block) {
    return afterPins(block, afterPins(block, BEFORE_PINS)) + AFTER_PINS;
  }

  private static long afterPins(byte[] state, long countAt) {
    if (countAt + Integer.BYTES > state.length) {
      return state.length;
    }
    int count = ByteBuffer.wrap(state).order(ByteOrder.LITTLE_ENDIAN).getInt((int) countAt);
    return countAt + Integer.BYTES + Integer.toUnsignedLong(count) * PIN_BYTES;
  }

  /** The text that starts here and ends at a NUL; empty if the state ends first. */
  private String textAt(byte[] bytes, long offset) {
    int start = (int) Math.min(offset, bytes.length);
    int end = Bytes.find(bytes, start, bytes.length, (byte) 0);
    if (end == bytes.length) {
      damagedState();
      return "";
    }
    return CodePage.WESTERN.decode(bytes, start, end - start);
  }

  private void damagedState() {
    media.partial(Cause.of("song.damagedReaperSampler"));
  }
}
