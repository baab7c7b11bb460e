package org.plugininventory.internal.match.link;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.names.Respellings;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** Holds one machine's indexes, and gathers all the evidence on a wanted plugin. */
public final class LinkFinder {
  private final List<IndexedPlugin> plugins = new ArrayList<>();
  private final PluginsByKey byFormerId = new PluginsByKey();
  private final ExactTier exact;
  private final NormalizedTier normalized;
  private final Relatives relatives;
  private final ShellSigns shells;
  private final CatalogTier known;
  private final Map<PluginFormat, FuzzyTier> fuzzy = new EnumMap<>(PluginFormat.class);

  public LinkFinder(List<IndexedPlugin> entries, Catalog catalog) {
    known = new CatalogTier(entries, catalog);
    for (IndexedPlugin entry : entries) {
      InstalledPlugin plugin = entry.plugin();
      for (String id : plugin.formerIds()) {
        byFormerId.add(id, entry);
      }
      if (plugin.role() != InstalledPlugin.Role.SHELL_HINT && !ShellSigns.isShell(plugin)) {
        plugins.add(entry);
      }
    }
    exact = new ExactTier(plugins);
    normalized = new NormalizedTier(plugins);
    relatives = new Relatives(plugins);
    shells = new ShellSigns(entries);
  }

  /** The exact and normalized links. */
  public List<Link> near(Identity wanted) {
    List<Link> links = new ArrayList<>();
    exact.link(wanted, links);
    links.addAll(normalized.links(wanted));
    return links;
  }

  /**
   * Links to the files that the catalogue knows for the wanted plugin, and to other spellings of
   * its name.
   */
  public List<Link> known(PluginRef ref, Identity wanted) {
    List<Link> links = new ArrayList<>();
    known.link(ref, wanted, normalized, links);
    for (PluginRef respelt : Respellings.of(ref)) {
      normalized.links(Identity.of(respelt)).stream()
          .filter(link -> link.entry().plugin().id() == null)
          .filter(link -> link.entry().plugin().format() == ref.format())
          .forEach(links::add);
    }
    return links;
  }

  /** Links to stand-ins, other formats and generations, shells and similar names. */
  public List<Link> far(Identity wanted, boolean nameCut) {
    List<Link> links = new ArrayList<>();
    relatives.link(wanted, links);
    shells.link(wanted, links);
    fuzzy.computeIfAbsent(wanted.format, this::fuzzyTier).link(wanted, nameCut, links);
    if (wanted.foldedName.equalsIgnoreCase(wanted.id)) {
      unidentified(wanted, "match.onlyAnId", links);
    } else if (wanted.format == PluginFormat.LADSPA && wanted.fileStem == null) {
      unidentified(wanted, "match.inLadspaFile", links);
    }
    return links;
  }

  /** Links every plugin of the format that gives no id, since names cannot rule one out. */
  private void unidentified(Identity wanted, String reasonKey, List<Link> links) {
    for (IndexedPlugin entry : plugins) {
      Identity found = entry.identity();
      if (found.format != wanted.format || found.id != null || entry.idDiffersFrom(wanted)) {
        continue;
      }
      links.add(
          wanted.format == PluginFormat.LADSPA && found.foldedName.endsWith("_" + wanted.id)
              ? Link.of(entry, Link.Kind.SAME, Tier.NORMALIZED, "match.idInFileName")
              : Link.of(entry, Link.Kind.SIMILAR, Tier.FUZZY, reasonKey));
    }
  }

  /** The files that a DAW listed under this id before they changed. That proves nothing. */
  public List<IndexedPlugin> formerly(Identity wanted) {
    return byFormerId.get(wanted.id);
  }

  private FuzzyTier fuzzyTier(PluginFormat format) {
    return new FuzzyTier(plugins.stream().filter(one -> one.plugin().format() == format).toList());
  }
}
