package org.plugininventory.internal.reader.state;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.io.ByteSearch;
import org.plugininventory.internal.io.CodePage;

/** Finds the texts in binary data that end like the name of a sound, an instrument or a model. */
public final class FileTexts {
  /**
   * A run of text up to such an ending.
   *
   * @param start where it starts, after any byte that states its length
   */
  public record Found(String text, int start) {}

  /** Of two endings that start alike, the longer comes first. */
  private static final String[] ENDINGS =
      ("wave wav aiff aifc aif flac ogg mp3 m4a wv w64 caf rx2 rex wir"
              + " sf2 sf3 sfz gig exs nki dspreset dslibrary nam aidax")
          .split(" ");

  private static final String AFTER_A_PATH = "\"'<>|;,&";
  private static final String IN_NO_PATH = "\"<>|";
  private static final int LONGEST = 1024;

  private final byte[] bytes;
  private final int from;
  private final int to;

  /** Only the bytes of this range are looked at. */
  FileTexts(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  public static List<Found> in(byte[] bytes) {
    return new FileTexts(bytes, 0, bytes.length).all();
  }

  /** The texts of one byte a character and those of UTF-16, in order. */
  List<Found> all() {
    List<Found> found = new ArrayList<>();
    ByteSearch search = new ByteSearch(bytes, to);
    int floor = from;
    for (int dot = from; (dot = search.next(dot, '.', '.')) < to; dot++) {
      int width = dot + 1 < to && bytes[dot + 1] == 0 ? 2 : 1;
      int end = endOfEnding(dot + width, width);
      if (end > 0 && endsText(end, width)) {
        found.add(runBefore(Math.max(floor, end - LONGEST * width), end, width));
        floor = end;
      }
    }
    return found;
  }

  private int endOfEnding(int start, int width) {
    int first = unit(start, width) | ' ';
    if (first < 'a' || first > 'w') {
      return -1;
    }
    for (String ending : ENDINGS) {
      int same = 0;
      while (first == ending.charAt(0)
          && same < ending.length()
          && Character.toLowerCase(unit(start + same * width, width)) == ending.charAt(same)) {
        same++;
      }
      if (same == ending.length()) {
        return start + same * width;
      }
    }
    return -1;
  }

  /** A number may follow a text at once, and its first byte may look like a letter. */
  private boolean endsText(int end, int width) {
    int next = unit(end, width);
    return !isPrintable(next)
        || AFTER_A_PATH.indexOf(next) >= 0
        || !isPrintable(unit(end + width, width))
        || (next == '\\' && unit(end + width, width) == '"');
  }

  private static boolean isPrintable(int unit) {
    return unit >= ' ' && unit <= '~';
  }

  private Found runBefore(int floor, int end, int width) {
    int start = end;
    while (start - width >= floor
        && unit(start - width, width) >= ' '
        && IN_NO_PATH.indexOf(unit(start - width, width)) < 0) {
      start -= width;
    }
    if (width == 2) {
      return new Found(new String(bytes, start, end - start, UTF_16LE), start);
    }
    int stated = start;
    while (stated < end && bytes[stated] < 0 && unit(stated, 1) != end - stated - 1) {
      stated++;
    }
    if (unit(stated, 1) == end - stated - 1 && !startsAPath(stated, end)) {
      start = stated + 1;
    }
    return new Found(CodePage.WESTERN.decode(bytes, start, end - start), start);
  }

  /** Whether the text's own first character only happens to equal the length of the rest. */
  private boolean startsAPath(int start, int end) {
    int first = bytes[start];
    int second = unit(start + 1, 1);
    boolean drive = second == ':';
    boolean rooted = first == '/' || first == '\\' || first == '%';
    return drive
        || (rooted && "/\\%".indexOf(second) < 0 && (start + 2 >= end || bytes[start + 2] != ':'));
  }

  /** Zero past the end. */
  private int unit(int at, int width) {
    return at + width > to
        ? 0
        : (bytes[at] & 0xFF) | (width == 2 ? (bytes[at + 1] & 0xFF) << Byte.SIZE : 0);
  }
}
