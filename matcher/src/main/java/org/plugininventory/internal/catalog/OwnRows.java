package org.plugininventory.internal.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plugininventory.audit.Shop;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** The rows of a user's own catalogue file. */
public final class OwnRows {
  public static final OwnRows NONE = new OwnRows(List.of(), Map.of());

  private final Map<String, List<Row>> byKey = new HashMap<>();
  private final Map<String, Shop> shops;

  OwnRows(List<Row> rows, Map<String, Shop> shopsByVendorKey) {
    this.shops = shopsByVendorKey;
    for (Row row : rows) {
      String key = row.id() == null ? Keys.name(row.name()) : Keys.id(row.format(), row.id());
      byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
    }
  }

  /** The rows with the plugin's id, then those with no id and its name. */
  List<Row> rowsFor(PluginRef plugin) {
    if (byKey.isEmpty()) {
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    if (plugin.id() != null) {
      rows.addAll(byKey.getOrDefault(Keys.id(plugin.format(), plugin.id()), List.of()));
    }
    rows.addAll(byKey.getOrDefault(Keys.name(plugin.name()), List.of()));
    rows.removeIf(row -> row.format() != PluginFormat.UNKNOWN && row.format() != plugin.format());
    return rows;
  }

  /** What the user says of the vendor, and for the rest what is listed. */
  Shop shop(Vendor vendor, Shop listed) {
    return over(shops.getOrDefault(vendor.key(), Shop.UNKNOWN), listed);
  }

  static Shop over(Shop first, Shop second) {
    return new Shop(
        first.url() != null ? first.url() : second.url(),
        first.installer() != null ? first.installer() : second.installer(),
        first.licenceManager() != null ? first.licenceManager() : second.licenceManager());
  }
}
