package org.plugininventory.internal.auditing;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.match.VendorGuess;
import org.plugininventory.internal.match.link.ShellSigns;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Vocabulary;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;

/** Fills in a missing vendor, and spells each vendor one way. Other plugins play no part. */
final class VendorClues {
  private final Catalog catalog;
  private final Map<String, String> spellings = new HashMap<>();
  private final IdentityHashMap<InstalledPlugin, Optional<String>> guesses =
      new IdentityHashMap<>();

  VendorClues(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The one spelling under which this vendor is grouped. */
  @Nullable String unified(@Nullable String name) {
    Vendor vendor = Vendors.named(name);
    return vendor == null
        ? null
        : spellings.computeIfAbsent(
            vendor.key(),
            key ->
                Vendors.isListed(vendor)
                    ? vendor.name()
                    : requireNonNullElse(catalog.spelling(vendor), vendor.name()));
  }

  @Nullable String of(PluginRef ref, Match match) {
    if (ref.vendor() != null) {
      return ref.vendor();
    }
    InstalledPlugin found =
        match.status() == Status.UNCERTAIN || match.tier() == Tier.FUZZY ? null : match.installed();
    if (found != null && found.vendor() != null && match.status() == Status.INSTALLED) {
      return found.vendor();
    }
    String vendor = VendorGuess.of(ref, catalog);
    boolean namesake =
        match.status() == Status.OTHER_VERSION && Vocabulary.isGeneric(Word.split(ref.name()));
    return vendor != null || found == null || namesake ? vendor : of(found, null);
  }

  /**
   * An installed plugin's vendor.
   *
   * @param fromSession what a session that uses it says
   */
  @Nullable String of(InstalledPlugin plugin, @Nullable String fromSession) {
    if (plugin.vendor() != null || fromSession != null) {
      return plugin.vendor() != null ? plugin.vendor() : fromSession;
    }
    return guesses.computeIfAbsent(plugin, one -> Optional.ofNullable(guess(one))).orElse(null);
  }

  private @Nullable String guess(InstalledPlugin plugin) {
    Vendor shell = ShellSigns.vendorOf(plugin);
    String vendor =
        shell != null
            ? shell.name()
            : VendorGuess.of(
                PluginRef.of(plugin.format(), plugin.id(), plugin.name(), null), catalog);
    String path = plugin.path();
    if (vendor != null || path == null) {
      return vendor;
    }
    Vendor listed = Vendors.listed(ProductName.folderOf(path));
    return listed == null ? null : listed.name();
  }
}
