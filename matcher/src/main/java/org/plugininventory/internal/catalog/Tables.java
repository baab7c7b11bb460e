package org.plugininventory.internal.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Shipped;
import org.plugininventory.model.PluginFormat;

/**
 * The catalogue's data.
 *
 * @param plugins {@link Row}s by the key of their name
 * @param index from an id or a family to such keys, from a mark to a vendor, and from a file to the
 *     plugins in it
 * @param vendors each vendor's spelling, site, installer and licence manager
 */
record Tables(SortedTable plugins, SortedTable index, SortedTable vendors) {
  /** The JVM reads these when the first plugin is looked up. */
  static final Tables SHIPPED =
      new Tables(shipped("plugins.tsv"), shipped("index.tsv"), shipped("vendors.tsv"));

  private static SortedTable shipped(String name) {
    return new SortedTable(Shipped.bytes(Tables.class, name));
  }

  List<Row> named(String key) {
    return plugins.rows(key).stream().map(Row::of).toList();
  }

  List<String> values(@Nullable String key) {
    return key == null ? List.of() : index.rows(key).stream().map(cells -> cells[1]).toList();
  }

  List<Row> indexed(String key) {
    return values(key).stream().flatMap(name -> named(name).stream()).toList();
  }

  List<Row> withId(PluginFormat format, String id) {
    return indexed(Keys.id(format, id)).stream().filter(row -> row.hasId(format, id)).toList();
  }
}
