package org.plugininventory.internal.auditing;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Status;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.catalog.Product;
import org.plugininventory.internal.match.MatchedPlugins;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.link.Alias;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/**
 * The installed files that do not state which plugin they hold. Their names prove nothing: the
 * plugin in "Reaktor 6 FX" calls itself "Reaktor 6".
 */
final class UnidentifiedFiles {
  /** {@code maker} is the file's vendor as far as its metadata, its name or the catalogue tell. */
  private record Candidate(IndexedPlugin entry, String squashedName, @Nullable Vendor maker) {}

  private final Catalog catalog;
  private final List<Alias> aliases;
  private final Map<IndexedPlugin, Boolean> catalogued = new HashMap<>();
  private final Map<PluginFormat, List<Candidate>> unclaimed = new EnumMap<>(PluginFormat.class);

  /** Takes those of the entries that give no id. */
  UnidentifiedFiles(
      List<IndexedPlugin> idle, VendorClues vendors, Catalog catalog, List<Alias> aliases) {
    this.catalog = catalog;
    this.aliases = aliases;
    for (IndexedPlugin entry : idle) {
      InstalledPlugin plugin = entry.plugin();
      if (!isIdentified(plugin) && plugin.format() != PluginFormat.JSFX) {
        Vendor maker = Vendors.named(vendors.of(plugin, null));
        unclaimed
            .computeIfAbsent(plugin.format(), format -> new ArrayList<>())
            .add(new Candidate(entry, Word.squash(plugin.name()), maker));
      }
    }
  }

  /** The files that may hold a session's plugin. Each file is given for one plugin only. */
  Set<IndexedPlugin> claimFor(PluginRef plugin, MatchedPlugins matched) {
    if (unclaimed.isEmpty() || isProved(plugin, matched)) {
      return Set.of();
    }
    Predicate<Candidate> mayHold = placesOf(plugin, matched).and(file -> !isDenied(plugin, file));
    Set<IndexedPlugin> claimed = new LinkedHashSet<>();
    unclaimed.forEach(
        (format, files) -> {
          if (format == plugin.format()
              || (format == PluginFormat.VST3 && plugin.classId() != null)) {
            files.stream().filter(mayHold).forEach(file -> claimed.add(file.entry));
            files.removeIf(file -> claimed.contains(file.entry));
          }
        });
    return claimed;
  }

  /** Whether the policy says that the file is not this plugin. */
  private boolean isDenied(PluginRef plugin, Candidate file) {
    return aliases.stream()
        .anyMatch(
            alias ->
                !alias.same()
                    && Word.fold(alias.plugin()).equals(Word.fold(plugin.name()))
                    && Word.squash(alias.installed()).equals(file.squashedName));
  }

  private static boolean isIdentified(InstalledPlugin plugin) {
    return plugin.id() != null || plugin.classIdHash() != null;
  }

  /** Whether an id, or the file name that the session saved, shows which file the DAW loads. */
  private static boolean isProved(PluginRef plugin, MatchedPlugins matched) {
    String saved = plugin.fileName();
    return matched.needed().stream()
        .map(IndexedPlugin::plugin)
        .anyMatch(
            found ->
                isIdentified(found)
                    || (saved != null && ProductName.stemOf(saved).equalsIgnoreCase(found.name())));
  }

  private Predicate<Candidate> placesOf(PluginRef plugin, MatchedPlugins matched) {
    Set<String> listed = listedFiles(plugin);
    Predicate<Candidate> isListed = file -> listed.contains(file.squashedName);
    if (matched.needed().stream()
        .anyMatch(entry -> listed.contains(Word.squash(entry.plugin().name())))) {
      return isListed;
    }
    Identity wanted = Identity.of(plugin);
    Predicate<Candidate> isKin = isListed.or(file -> isSibling(wanted, file.entry.identity()));
    if (!matched.needed().isEmpty()) {
      return isKin;
    }
    Vendor maker = Vendors.named(plugin.vendor());
    boolean hasLead = matched.match().status() == Status.UNCERTAIN;
    boolean mayBeAnywhere = !hasLead && plugin.fileName() == null;
    return isKin
        .or(file -> !areOfTwoMakers(maker, file) && wanted.nameRelatedTo(file.entry.identity()))
        .or(file -> mayHoldMissing(file, maker, mayBeAnywhere) && !isCatalogued(file.entry));
  }

  private boolean isCatalogued(IndexedPlugin file) {
    InstalledPlugin plugin = file.plugin();
    return catalogued.computeIfAbsent(
        file,
        unseen ->
            catalog.find(PluginRef.of(plugin.format(), null, plugin.name(), plugin.vendor()))
                != null);
  }

  /** The names of the files in which the catalogue has seen this plugin's id. */
  private Set<String> listedFiles(PluginRef plugin) {
    Product product = catalog.find(plugin);
    return product == null || !product.byId()
        ? Set.of()
        : product.files().stream().map(Word::squash).collect(toSet());
  }

  /** Makers add to a name for a variant's file: "FX", "16out", "SC", "Mono". */
  private static boolean isSibling(Identity wanted, Identity file) {
    return startAlike(wanted.productKey(), file.productKey())
        || startAlike(wanted.wholeKey(), file.wholeKey());
  }

  private static boolean startAlike(String one, String other) {
    return one.startsWith(other) || other.startsWith(one);
  }

  private static boolean areOfTwoMakers(@Nullable Vendor maker, Candidate file) {
    return maker != null && file.maker != null && !maker.sameAs(file.maker);
  }

  /**
   * Whether a plugin that was not found may be in a file of an unrelated name.
   *
   * @param mayBeAnywhere neither a saved file name, a shell nor a similar name points elsewhere
   */
  private static boolean mayHoldMissing(
      Candidate file, @Nullable Vendor maker, boolean mayBeAnywhere) {
    if (maker != null && maker.prefixes().stream().anyMatch(file.squashedName::startsWith)) {
      return true;
    }
    if (maker != null && file.maker != null) {
      return maker.sameAs(file.maker);
    }
    boolean nameIsGarbled = file.entry.plugin().name().indexOf('\uFFFD') >= 0;
    return mayBeAnywhere || nameIsGarbled;
  }
}
