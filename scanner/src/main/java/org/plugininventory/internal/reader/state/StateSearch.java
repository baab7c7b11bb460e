package org.plugininventory.internal.reader.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.io.ByteSearch;
import org.plugininventory.internal.io.text.EncodedBytes;

/** Searches a state of unknown layout for absolute paths, also inside base64, zlib and gzip. */
final class StateSearch {
  private static final int DEEPEST = 3;
  private static final int SHORTEST_BASE64 = 24;
  private static final int ZLIB_MARK = 0x78;
  private static final int GZIP_MARK = 0x1F;
  private static final int GZIP_HEAD_BYTES = 10;
  private static final int ZLIB_HEAD_BYTES = 2;

  /** What an attempt to inflate counts for at least, so that false starts use up the budget. */
  private static final int BYTES_FOR_AN_ATTEMPT = 256;

  private static final boolean[] BASE64 = new boolean[256];

  static {
    for (int c = '+'; c <= 'z'; c++) {
      BASE64[c] = Character.isLetterOrDigit(c) || c == '+' || c == '/' || c == '.';
    }
  }

  /** Each thread has one buffer for all that it inflates from a state, to spare the collector. */
  private static final ThreadLocal<byte[]> UNPACKED =
      ThreadLocal.withInitial(() -> new byte[Limits.SEARCHED_UNPACKED_BYTES]);

  private final byte[] unpacked = UNPACKED.get();
  private int unpackedEnd;
  private final Set<String> paths = new LinkedHashSet<>();
  private int bytesLeft = Limits.SEARCHED_UNPACKED_BYTES;

  private StateSearch() {}

  static Set<String> pathsIn(byte[] state) {
    StateSearch search = new StateSearch();
    search.search(state, 0, state.length, 0);
    return search.paths;
  }

  /** What the first zlib stream at or after this place holds; empty if there is none. */
  static byte[] inflatedAt(byte[] state, int start) {
    StateSearch search = new StateSearch();
    search.inflate(state, start + ZLIB_HEAD_BYTES, state.length);
    return Arrays.copyOf(search.unpacked, search.unpackedEnd);
  }

  private void search(byte[] bytes, int from, int to, int depth) {
    for (FileTexts.Found found : new FileTexts(bytes, from, to).all()) {
      String path = WholePaths.endOf(found.text());
      if (path != null) {
        paths.add(path);
      }
    }
    if (depth < DEEPEST) {
      searchPacked(bytes, from, to, depth + 1);
      searchEncoded(bytes, from, to, depth + 1);
    }
  }

  private void searchPacked(byte[] bytes, int from, int to, int depth) {
    int last = Math.max(0, to - GZIP_HEAD_BYTES);
    ByteSearch marks = new ByteSearch(bytes, last);
    for (int at = from; bytesLeft > 0 && (at = marks.next(at, ZLIB_MARK, GZIP_MARK)) < last; at++) {
      int head = headBytes(bytes, at);
      if (head > 0) {
        int start = unpackedEnd;
        inflate(bytes, at + head, to);
        search(unpacked, start, unpackedEnd, depth);
      }
    }
  }

  /** The length of the zlib or gzip header that starts with this mark; 0 if none does. */
  private static int headBytes(byte[] bytes, int mark) {
    int second = bytes[mark + 1] & 0xFF;
    if (bytes[mark] == GZIP_MARK) {
      return second == 0x8B && bytes[mark + 2] == 8 ? GZIP_HEAD_BYTES : 0;
    }
    return second == 0x01 || second == 0x5E || second == 0x9C || second == 0xDA
        ? ZLIB_HEAD_BYTES
        : 0;
  }

  /** Adds to {@code unpacked} what comes before any damage, since a state may be cut short. */
  private void inflate(byte[] bytes, int from, int to) {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(bytes, from, to - from);
      inflater.inflate(unpacked, unpackedEnd, bytesLeft);
    } catch (DataFormatException notPacked) {
      // Most such marks are there by chance.
    } finally {
      unpackedEnd += (int) inflater.getBytesWritten();
      bytesLeft -=
          BYTES_FOR_AN_ATTEMPT + (int) (inflater.getBytesWritten() + inflater.getBytesRead());
      inflater.end();
    }
  }

  /** Any run that is long enough covers one of the bytes that are sampled. */
  private void searchEncoded(byte[] bytes, int from, int to, int depth) {
    for (int at = from; at < to && bytesLeft > 0; at += SHORTEST_BASE64) {
      if (!BASE64[bytes[at] & 0xFF]) {
        continue;
      }
      int start = at;
      while (start > from && BASE64[bytes[start - 1] & 0xFF]) {
        start--;
      }
      at = endOfRun(bytes, at, to);
      if (at - start >= SHORTEST_BASE64) {
        bytesLeft -= at - start;
        byte[] decoded = decoded(new String(bytes, start, at - start, ISO_8859_1));
        search(decoded, 0, decoded.length, depth);
      }
    }
  }

  private static int endOfRun(byte[] bytes, int from, int end) {
    boolean[] digits = BASE64;
    int at = from;
    while (at < end && digits[bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** Only JUCE's base64 has dots, the first of them after its length. */
  private static byte[] decoded(String run) {
    int dot = run.indexOf('.');
    if (dot < 0) {
      return Base64.getDecoder().decode(run.length() % 4 == 1 ? run.substring(1) : run);
    }
    return dot > 0 && dot == Decimals.endOfDigits(run, 0)
        ? EncodedBytes.juce(run, run.length())
        : new byte[0];
  }
}
