package org.plugininventory.internal.match.link;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.link.Link.Kind;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.PluginFormat;

/** Links by id and, where one side has none, by the same name in any letter case. */
final class ExactTier {
  private final PluginsByKey byId = new PluginsByKey();
  private final PluginsByKey byHash = new PluginsByKey();
  private final PluginsByKey byName = new PluginsByKey();
  private final PluginsByKey ladspaByFile = new PluginsByKey();

  ExactTier(List<IndexedPlugin> entries) {
    for (IndexedPlugin entry : entries) {
      byId.add(entry.plugin().id(), entry);
      byHash.add(entry.plugin().id() == null ? entry.plugin().classIdHash() : null, entry);
      byName.add(nameKey(entry.identity()), entry);
      ladspaByFile.add(ladspaFile(entry.identity()), entry);
    }
  }

  void link(Identity wanted, List<Link> links) {
    for (IndexedPlugin entry : byId.get(wanted.id)) {
      if (entry.plugin().format() == wanted.format) {
        links.add(sharedId(wanted, entry));
      }
    }
    for (IndexedPlugin entry : byHash.get(wanted.reaperHash())) {
      links.add(Link.of(entry, Kind.SAME, Tier.EXACT, "match.reaperHash"));
    }
    if (wanted.hasClassId()) {
      for (IndexedPlugin entry :
          byId.get(PluginIds.swapGuidOrder(Objects.requireNonNull(wanted.id)))) {
        links.add(Link.of(entry, Kind.DOUBTFUL, Tier.NORMALIZED, "match.byteOrder"));
      }
    }
    for (IndexedPlugin entry : ladspaByFile.get(ladspaFile(wanted))) {
      if (!nameKey(wanted).equals(nameKey(entry.identity()))) {
        links.add(Link.of(entry, Kind.SAME, Tier.EXACT, "match.ladspaFile"));
      }
    }
    for (IndexedPlugin entry : byName.get(nameKey(wanted))) {
      if (entry.plugin().format() == wanted.format
          && (wanted.id == null || entry.plugin().id() == null)
          && !entry.idDiffersFrom(wanted)) {
        links.add(sharedName(wanted, entry));
      }
    }
  }

  private static Link sharedId(Identity wanted, IndexedPlugin entry) {
    if (wanted.collidesWith(entry.identity())) {
      return Link.of(entry, Kind.DOUBTFUL, Tier.EXACT, "match.sharedId");
    }
    String reasonKey =
        switch (wanted.format) {
          case VST3 -> "match.sameClassId";
          case AU -> "match.sameAuCodes";
          case LV2 -> "match.sameUri";
          default -> "match.sameId";
        };
    return Link.of(entry, Kind.SAME, Tier.EXACT, reasonKey);
  }

  private static Link sharedName(Identity wanted, IndexedPlugin entry) {
    if (wanted.otherVendor(entry.identity()) && !wanted.namesItsVendor()) {
      return NormalizedTier.byOtherVendor(entry, Tier.EXACT);
    }
    String key = entry.plugin().id() == null ? "match.sameNameFile" : "match.sameNameSession";
    return Link.of(
        entry, Kind.SAME, Tier.EXACT, wanted.format == PluginFormat.JSFX ? "match.samePath" : key);
  }

  private static String nameKey(Identity identity) {
    return PathNames.slashed(identity.foldedName);
  }

  /** A LADSPA library holds many plugins, and their names cannot be read without loading it. */
  private static @Nullable String ladspaFile(Identity identity) {
    return identity.format == PluginFormat.LADSPA ? identity.fileStem : null;
  }
}
