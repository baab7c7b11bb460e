package org.plugininventory.internal.io.xml.sieve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.plugininventory.internal.io.Bytes;

/**
 * The words of one selection, at most 64, and quick ways to find them in undecoded XML. Each word
 * has one bit, so a set of words is a long.
 */
final class Words {
  /**
   * The prefilter hashes aligned 4-byte groups. A string of 7 or more bytes always contains one, so
   * shorter attribute words cannot be selected.
   */
  private static final int SHORTEST_ATTRIBUTE_WORD = 7;

  private static final int HASH_BITS = 13;
  private static final int HASH_MULTIPLIER = 0x9E3779B1;

  private final byte[][] texts = new byte[Long.SIZE][];
  private final Map<String, Long> bits = new HashMap<>();
  private long attributeWords;

  /** By first byte, a bit for each length that a word has. */
  private final long[] lengths = new long[256];

  /** By first byte, a bit for each second byte (modulo 64) that an element's name has. */
  private final long[] secondBytes = new long[256];

  /** The prefilter: true at the hash of each 4-byte group of an attribute word. */
  private final boolean[] groups = new boolean[1 << HASH_BITS];

  /** Adds the words that are new, and returns the bits of all. */
  long add(String... words) {
    long all = 0;
    for (String word : words) {
      if (!bits.containsKey(word)) {
        addAt(bits.size(), word);
      }
      all |= bitOf(word);
    }
    return all;
  }

  private void addAt(int index, String word) {
    boolean ofAttribute = word.startsWith("@");
    byte[] text = word.substring(ofAttribute ? 1 : 0).getBytes(UTF_8);
    texts[index] = text;
    bits.put(word, 1L << index);
    lengths[text[0] & 0xFF] |= 1L << text.length;
    if (!ofAttribute) {
      secondBytes[text[0] & 0xFF] |= text.length == 1 ? -1L : 1L << text[1];
      return;
    }
    if (text.length < SHORTEST_ATTRIBUTE_WORD) {
      throw new IllegalArgumentException(word + " is too short to be found");
    }
    attributeWords |= 1L << index;
    // Wherever the word starts in a file, one of its last four groups is aligned.
    ByteBuffer buffer = ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN);
    for (int back = Integer.BYTES; back <= SHORTEST_ATTRIBUTE_WORD; back++) {
      groups[hash(buffer.getInt(text.length - back))] = true;
    }
  }

  /** The word's bit, or zero for any other text. */
  long bitOf(String word) {
    return bits.getOrDefault(word, 0L);
  }

  long bitOfName(byte[] xml, int start, int end) {
    return bitAmong(~attributeWords, xml, start, end);
  }

  long bitOfAttributeWord(byte[] xml, int start, int end) {
    return bitAmong(attributeWords, xml, start, end);
  }

  private long bitAmong(long candidates, byte[] xml, int start, int end) {
    int length = end - start;
    if (((lengths[xml[start] & 0xFF] >>> length) & 1) == 0) {
      return 0;
    }
    for (int index = 0, count = bits.size(); index < count; index++) {
      if (texts[index].length == length
          && ((candidates >>> index) & 1) != 0
          && Bytes.same(texts[index], 0, xml, start, length)) {
        return 1L << index;
      }
    }
    return 0;
  }

  /** False only if no element name among the words starts with these two bytes. */
  boolean mayStartName(byte first, byte second) {
    return ((secondBytes[first & 0xFF] >>> second) & 1) != 0;
  }

  /** The first 8-byte lane that may hold part of an attribute word, else {@code end}. */
  int nextSuspectLane(long[] lanes, int from, int end) {
    boolean[] known = groups;
    for (int lane = attributeWords == 0 ? end : from; lane < end; lane++) {
      long both = lanes[lane];
      if (known[hash((int) both)] || known[hash((int) (both >>> Integer.SIZE))]) {
        return lane;
      }
    }
    return end;
  }

  private static int hash(int group) {
    return (group * HASH_MULTIPLIER) >>> (Integer.SIZE - HASH_BITS);
  }
}
