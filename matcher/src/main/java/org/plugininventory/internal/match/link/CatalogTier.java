package org.plugininventory.internal.match.link;

import java.util.List;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.catalog.Product;
import org.plugininventory.internal.match.identity.Generation;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.link.Link.Kind;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;

/** Links a plugin to files and names that the catalogue knows for it. It never overrules an id. */
final class CatalogTier {
  private final Catalog catalog;
  private final PluginsByKey byFile = new PluginsByKey();

  CatalogTier(List<IndexedPlugin> entries, Catalog catalog) {
    this.catalog = catalog;
    for (IndexedPlugin entry : entries) {
      InstalledPlugin plugin = entry.plugin();
      if (plugin.id() == null
          && plugin.role() != InstalledPlugin.Role.SHELL_HINT
          && plugin.role() != InstalledPlugin.Role.SHELL_MEMBER) {
        byFile.add(
            key(plugin.path() == null ? plugin.name() : ProductName.stemOf(plugin.path())), entry);
      }
    }
  }

  /** REAPER's lists keep only a file name's letters and digits. A CPU tag does not count either. */
  private static String key(String stem) {
    ProductName name = ProductName.of(stem);
    Word major = name.major();
    return Word.join(name.words()) + (major == null ? "" : " " + major.text()) + name.channels();
  }

  void link(PluginRef ref, Identity wanted, NormalizedTier normalized, List<Link> links) {
    Product product = byFile.isEmpty() ? null : catalog.find(ref);
    if (product == null) {
      return;
    }
    for (String file : product.files()) {
      candidates(wanted, file).forEach(entry -> links.add(inFile(wanted, product, file, entry)));
    }
    for (String shell : product.shells()) {
      for (IndexedPlugin entry : candidates(wanted, shell)) {
        links.add(Link.of(entry, Kind.IN_SHELL, Tier.FUZZY, "match.listedInShell"));
      }
    }
    if (ref.vendor() == null && product.byId()) {
      normalized.links(Identity.of(ref.withVendor(product.vendor()))).stream()
          .filter(link -> link.kind() == Kind.SAME)
          .forEach(links::add);
    }
  }

  private List<IndexedPlugin> candidates(Identity wanted, String file) {
    return byFile.get(key(file)).stream()
        .filter(entry -> entry.plugin().format() == wanted.format && !entry.idDiffersFrom(wanted))
        .filter(
            entry -> entry.identity().statedVendor == null || !wanted.otherVendor(entry.identity()))
        .toList();
  }

  private Link inFile(Identity wanted, Product product, String file, IndexedPlugin entry) {
    // A file with no number, such as "Kontakt", may hold another generation on this computer.
    boolean anyGeneration = Generation.of(entry.identity()).isEmpty() && wanted.endsInGeneration();
    if (anyGeneration
        || ShellSigns.isShell(entry.plugin())
        || catalog.isSharedFile(file)
        || (Generation.differ(wanted, entry.identity()) && !product.byId())) {
      return Link.of(entry, Kind.DOUBTFUL, Tier.FUZZY, "match.sharedFileName");
    }
    return Link.of(entry, Kind.SAME, Tier.NORMALIZED, "match.listedFile");
  }
}
