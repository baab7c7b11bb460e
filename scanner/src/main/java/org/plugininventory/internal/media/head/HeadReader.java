package org.plugininventory.internal.media.head;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.OnDisk;
import org.plugininventory.internal.platform.PathNames;

/**
 * Tells a file's format by its first bytes, whatever its ending. The JDK's and other libraries'
 * readers of sound files do not serve: they pass over a cut, and want a file on disk.
 */
public final class HeadReader {
  private static final int HEAD_BYTES = 4 << 10;
  private static final int CHECKSUM_BYTES = 16 << 10;

  /** In a zip, the end of a file is reached only by inflating all of it. */
  private static final long END_IN_A_ZIP_BYTES = 64 << 20;

  /** Endings whose files always start with a mark that is known here. */
  private static final Set<String> MARKED =
      Set.of(
          "wav wave bwf w64 rf64 aif aiff aifc caf flac wv ape mp3 mp2 m4a aac ogg oga opus wma mid midi sf2 sf3 gig dls mp4 m4v avi mkv webm wmv amxd"
              .split(" "));

  /** Endings of files that have no header, and may start with silence. */
  private static final Set<String> BARE = Set.of("sd2", "raw", "pcm", "bin", "");

  /**
   * What lies in place of a file: a pointer of Git's, a web page, a Mac's alias or its metadata.
   */
  private static final Pattern STAND_IN =
      Pattern.compile(
          "version https://git-lfs\\.|/annex/objects/|(?i:\\s*<(!doctype )?html)|book\0{4}mark|\0\5\26\7|L\0\0\0\1\24\2\0");

  private static final int[] CRC_16 = new int[256];

  static {
    for (int i = 0; i < CRC_16.length; i++) {
      int crc = i << 8;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        crc = (crc << 1 ^ (crc >> 15) * 0x8005) & 0xFFFF;
      }
      CRC_16[i] = crc;
    }
  }

  private HeadReader() {}

  public static FileHead read(Location file, long size, boolean withChecksum) {
    try (InputStream stream = file.stream()) {
      return read(
          stream,
          size,
          file.name(),
          withChecksum,
          file instanceof OnDisk || size <= END_IN_A_ZIP_BYTES);
    } catch (IOException e) {
      return FileHead.UNREADABLE;
    }
  }

  /** {@code mayReadEnd} is whether it is cheap to skip to the file's end. */
  public static FileHead read(
      InputStream stream, long size, String name, boolean withChecksum, boolean mayReadEnd)
      throws IOException {
    try {
      Forward file = new Forward(stream, size, withChecksum ? CHECKSUM_BYTES : HEAD_BYTES);
      String ending = PathNames.extension(name).toLowerCase(Locale.ROOT);
      FileHead head = byMark(file, ending, mayReadEnd);
      if (head == null) {
        head =
            MARKED.contains(ending) || isStandIn(file.head(), ending)
                ? FileHead.DAMAGED
                : FileHead.SOUND;
      }
      return withChecksum ? head.withChecksum(checksum(file.head())) : head;
    } catch (EOFException cut) {
      return FileHead.DAMAGED;
    }
  }

  private static @Nullable FileHead byMark(Forward file, String ending, boolean mayReadEnd)
      throws IOException {
    if (file.size() < 12) {
      return null;
    }
    ByteBuffer start = file.at(0, 12);
    String form = Forward.tag(start, 8);
    return switch (Forward.tag(start, 0)) {
      case "RIFF", "RF64", "BW64" ->
          form.equals("WAVE")
              ? ChunkedSounds.wave(file, ByteOrder.LITTLE_ENDIAN)
              : form.matches("\\w{3}[\\w ]")
                  ? ChunkedSounds.container(file, ByteOrder.LITTLE_ENDIAN)
                  : null;
      case "RIFX" -> ChunkedSounds.wave(file, ByteOrder.BIG_ENDIAN);
      case "riff" -> ChunkedSounds.wave64(file);
      case "FORM", "CAT " ->
          form.startsWith("AIF")
              ? ChunkedSounds.aiff(file)
              : ChunkedSounds.container(file, ByteOrder.BIG_ENDIAN);
      case "caff" -> ChunkedSounds.caf(file);
      case "ampf" -> ChunkedSounds.maxDevice(file);
      case "MThd" -> ChunkedSounds.midi(file);
      case "fLaC" -> StreamedSounds.flac(file, 0, mayReadEnd);
      case "OggS" -> mayReadEnd ? StreamedSounds.ogg(file) : FileHead.SOUND;
      case "wvpk",
          "MAC ",
          ".snd",
          "ADIF",
          "0&\u00B2u",
          "\u001AE\u00DF\u00A3",
          "\0\0\1\u00BA",
          "mx@c" ->
          FileHead.SOUND;
      default -> withoutMark(file, start, ending, mayReadEnd);
    };
  }

  private static @Nullable FileHead withoutMark(
      Forward file, ByteBuffer start, String ending, boolean mayReadEnd) throws IOException {
    if (Forward.tag(start, 4).matches("ftyp|moov|mdat|wide")) {
      return mayReadEnd ? ChunkedSounds.boxes(file) : FileHead.SOUND;
    }
    if (Forward.tag(start, 0).startsWith("ID3")) {
      long after = 10;
      for (int i = 0; i < 4; i++) {
        after += (start.get(6 + i) & 0x7FL) << (7 * (3 - i));
      }
      if (after + 4 <= file.head().length && Forward.tag(file.at(after, 4), 0).equals("fLaC")) {
        return StreamedSounds.flac(file, after, mayReadEnd);
      }
      ByteBuffer frames = StreamedSounds.mpegStart(file, after);
      return frames.limit() >= 4 && Forward.tag(frames, 0).matches("fLaC|RIFF|ID3.")
          ? FileHead.SOUND
          : requireNonNullElse(
              StreamedSounds.mpeg(frames, file.size() - after, false), FileHead.DAMAGED);
    }
    // Frames have a weak mark, so they are searched for only where the ending promises them.
    return isStandIn(file.head(), ending) || !MARKED.contains(ending)
        ? null
        : StreamedSounds.mpeg(
            StreamedSounds.mpegStart(file, 0), file.size(), !ending.matches("mp[23]|aac"));
  }

  private static boolean isStandIn(byte[] head, String ending) {
    return STAND_IN.matcher(new String(head, 0, Math.min(head.length, 200), ISO_8859_1)).lookingAt()
        || (!BARE.contains(ending) && Arrays.equals(head, new byte[head.length]));
  }

  /** Live's: the polynomial 0x8005, from 0, not reflected. */
  private static int checksum(byte[] head) {
    int crc = 0;
    for (byte next : head) {
      crc = (crc << 8 & 0xFFFF) ^ CRC_16[(crc >> 8 ^ next) & 0xFF];
    }
    return crc;
  }
}
