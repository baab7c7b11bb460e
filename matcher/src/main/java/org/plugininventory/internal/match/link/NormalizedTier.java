package org.plugininventory.internal.match.link;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.match.identity.Agreement;
import org.plugininventory.internal.match.identity.Generation;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.link.Link.Kind;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;

/** Links names that are the same once tags, separators and the vendor's prefix are gone. */
final class NormalizedTier {

  private final PluginsByKey byKey = new PluginsByKey();
  private final PluginsByKey byFile = new PluginsByKey();

  NormalizedTier(List<IndexedPlugin> entries) {
    for (IndexedPlugin entry : entries) {
      for (Identity.Spelling spelling : entry.identity().spellings) {
        byKey.add(spelling.key(), entry);
      }
      for (String key : entry.identity().vendorKeys) {
        byKey.add(key, entry);
      }
      byFile.add(entry.plugin().id() == null ? entry.identity().fileStem : null, entry);
    }
  }

  List<Link> links(Identity wanted) {
    List<Link> links = new ArrayList<>();
    Set<IndexedPlugin> candidates = new LinkedHashSet<>();
    for (Identity.Spelling spelling : wanted.spellings) {
      candidates.addAll(byKey.get(spelling.key()));
    }
    for (String key : wanted.vendorKeys) {
      candidates.addAll(byKey.get(key));
    }
    for (IndexedPlugin entry : candidates) {
      Link link = compare(wanted, entry);
      if (link != null) {
        links.add(link);
      }
    }
    for (IndexedPlugin entry : byFile.get(wanted.fileStem)) {
      if (entry.plugin().format() == wanted.format
          && wanted.format != PluginFormat.JSFX
          && entry.plugin().source() != InstalledPlugin.Source.DAW_LIST
          && !entry.idDiffersFrom(wanted)
          && !wanted.otherVendor(entry.identity())
          && !Generation.differ(wanted, entry.identity())) {
        links.add(Link.of(entry, Kind.SAME, Tier.NORMALIZED, "match.namedFile"));
      }
    }
    return links;
  }

  private static @Nullable Link compare(Identity wanted, IndexedPlugin entry) {
    Identity found = entry.identity();
    if (Generation.majorsDiffer(wanted, found)) {
      return null;
    }
    Agreement agreement = Agreement.between(wanted, found);
    if (agreement == Agreement.NONE) {
      return null;
    }
    if (entry.plugin().format() != wanted.format) {
      return agreement == Agreement.SAME ? otherFormat(wanted, entry) : null;
    }
    if (entry.idDiffersFrom(wanted)) {
      return agreement == Agreement.SAME
          ? Link.of(entry, Kind.OTHER_VERSION, Tier.NORMALIZED, "match.otherId")
          : null;
    }
    if (wanted.id != null && found.id != null) {
      return null; // The exact tier has judged the shared id.
    }
    return sameFormat(wanted, entry, agreement);
  }

  private static Link sameFormat(Identity wanted, IndexedPlugin entry, Agreement agreement) {
    String mine = wanted.product.channels();
    String theirs = entry.identity().product.channels();
    if (agreement == Agreement.OTHER_VENDOR) {
      return byOtherVendor(entry, Tier.NORMALIZED);
    } else if (agreement == Agreement.COMMON_NAME) {
      return doubtful(entry, "match.commonName");
    } else if (!mine.isEmpty() && !theirs.isEmpty() && !mine.equals(theirs)) {
      return doubtful(entry, "match.otherLayout");
    } else if (wanted.format == PluginFormat.JSFX) {
      return doubtful(entry, "match.otherJsfxPath");
    }
    return Link.of(entry, Kind.SAME, Tier.NORMALIZED, "match.sameName");
  }

  static Link otherFormat(Identity wanted, IndexedPlugin entry) {
    String reason = Messages.text("match.otherFormat", entry.plugin().formatName(), wanted.format);
    Tier tier =
        wanted.foldedName.equals(entry.identity().foldedName) ? Tier.EXACT : Tier.NORMALIZED;
    return new Link(entry, Kind.OTHER_FORMAT, tier, reason);
  }

  static Link byOtherVendor(IndexedPlugin entry, Tier tier) {
    String vendor = Objects.requireNonNull(entry.identity().vendor).name();
    return new Link(entry, Kind.DOUBTFUL, tier, Messages.text("match.otherVendor", vendor));
  }

  private static Link doubtful(IndexedPlugin entry, String reasonKey) {
    return Link.of(entry, Kind.DOUBTFUL, Tier.NORMALIZED, reasonKey);
  }
}
