package org.plugininventory.internal.match;

import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.catalog.Product;
import org.plugininventory.internal.match.link.ShellSigns;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.PluginRef;

/** Names a plugin's vendor from nothing but its own format, id and name. */
public final class VendorGuess {
  private static final int SHORTEST_SURE_PREFIX = 3;

  private VendorGuess() {}

  public static @Nullable String of(PluginRef plugin, Catalog catalog) {
    Product product = catalog.find(plugin);
    if (product != null && product.byId()) {
      return product.vendor();
    }
    Vendor sure = Vendors.withCode(Vendors.codeIn(plugin.format(), plugin.id()));
    sure = sure != null || product != null ? sure : ShellSigns.vendorOf(plugin);
    if (sure != null) {
      return sure.name();
    }
    String listed = catalog.vendorOf(plugin, product);
    return listed != null ? listed : byPrefix(plugin.name(), catalog);
  }

  private static @Nullable String byPrefix(String name, Catalog catalog) {
    // A name with a channel layout may be by Waves despite its prefix: "SSL EQ Mono".
    ProductName product = ProductName.of(name);
    Vendors.Prefix prefix =
        product.channels().isEmpty() ? Vendors.prefixOf(product.words(), null) : null;
    if (prefix == null
        || Word.join(product.words().subList(0, prefix.words())).length() < SHORTEST_SURE_PREFIX) {
      return null;
    }
    return Vendors.isListed(prefix.vendor())
        ? prefix.vendor().name()
        : catalog.spelling(prefix.vendor());
  }
}
