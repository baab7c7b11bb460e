package org.plugininventory.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tab-separated lines, sorted by their bytes. Only the lines that are asked for are decoded. */
final class SortedTable {
  private final byte[] bytes;
  private final int firstRow;

  /** The first two lines are the version and the header. */
  SortedTable(byte[] bytes) {
    this.bytes = bytes;
    this.firstRow = afterLine(afterLine(0));
  }

  /** The cells of the lines whose first cell is this. */
  List<String[]> rows(String key) {
    byte[] start = (key + '\t').getBytes(UTF_8);
    int low = firstRow;
    for (int high = bytes.length; low < high; ) {
      int line = (low + high) >>> 1;
      while (line > low && bytes[line - 1] != '\n') {
        line--;
      }
      if (compare(line, start) < 0) {
        low = afterLine(line);
      } else {
        high = line;
      }
    }
    List<String[]> rows = new ArrayList<>();
    for (int line = low; line < bytes.length && compare(line, start) == 0; line = afterLine(line)) {
      rows.add(new String(bytes, line, afterLine(line) - 1 - line, UTF_8).split("\t", -1));
    }
    return rows;
  }

  private int compare(int line, byte[] start) {
    return Arrays.compareUnsigned(
        bytes, line, Math.min(bytes.length, line + start.length), start, 0, start.length);
  }

  private int afterLine(int from) {
    int at = from;
    while (bytes[at] != '\n') {
      at++;
    }
    return at + 1;
  }
}
