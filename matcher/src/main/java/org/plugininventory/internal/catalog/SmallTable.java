package org.plugininventory.internal.catalog;

import java.util.List;
import org.plugininventory.internal.base.Shipped;

/** A short table in the jar: notes that start with #, a header, and tab-separated rows. */
final class SmallTable {
  private SmallTable() {}

  static List<List<String>> rows(String name) {
    return Shipped.lines(SmallTable.class, name).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  static List<String> list(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(",", -1));
  }
}
