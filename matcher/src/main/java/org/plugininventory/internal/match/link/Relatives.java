package org.plugininventory.internal.match.link;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.match.identity.Agreement;
import org.plugininventory.internal.match.identity.Generation;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.link.Link.Kind;
import org.plugininventory.internal.names.Families;
import org.plugininventory.internal.names.Vocabulary;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.PluginFormat;

/**
 * Links a plugin's stand-ins, its twins in other formats and its other generations, by id or name.
 */
final class Relatives {
  private final PluginsByKey byReplaced = new PluginsByKey();
  private final PluginsByKey byCode = new PluginsByKey();
  private final PluginsByKey byStem = new PluginsByKey();

  Relatives(List<IndexedPlugin> entries) {
    for (IndexedPlugin entry : entries) {
      for (String replaced : entry.plugin().replaces()) {
        byReplaced.add(replaced, entry);
        byReplaced.add(PluginIds.embeddedVst2(replaced), entry);
      }
      byCode.add(entry.identity().pluginCode(), entry);
      for (Identity.Spelling spelling : entry.identity().spellings) {
        byStem.add(Families.stem(spelling.words()), entry);
      }
    }
  }

  void link(Identity wanted, List<Link> links) {
    for (IndexedPlugin entry : byReplaced.get(wanted.id)) {
      links.add(Link.of(entry, Kind.STAND_IN, Tier.EXACT, "match.declaredStandIn"));
    }
    for (IndexedPlugin entry : byCode.get(wanted.pluginCode())) {
      Identity found = entry.identity();
      if (found.format == wanted.format) {
        continue;
      }
      boolean related = wanted.nameRelatedTo(found) || wanted.sameVendor(found);
      if (embeds(found, wanted)) {
        if (related || !wanted.otherVendor(found)) {
          links.add(Link.of(entry, Kind.STAND_IN, Tier.EXACT, "match.embeddedStandIn"));
        }
      } else if (related && !Generation.differ(wanted, found)) {
        links.add(NormalizedTier.otherFormat(wanted, entry));
      }
    }
    generations(wanted, links);
  }

  private static boolean embeds(Identity found, Identity wanted) {
    return wanted.format == PluginFormat.VST2
        && found.format == PluginFormat.VST3
        && found.id != null
        && PluginIds.embeddedVst2(found.id) != null;
  }

  private void generations(Identity wanted, List<Link> links) {
    Set<IndexedPlugin> candidates = new LinkedHashSet<>();
    for (Identity.Spelling spelling : wanted.spellings) {
      candidates.addAll(byStem.candidates(Families.stem(spelling.words())));
    }
    for (IndexedPlugin entry : candidates) {
      Identity found = entry.identity();
      boolean sameProduct =
          Agreement.between(wanted, found) != Agreement.NONE
              && !Generation.majorsDiffer(wanted, found);
      Identity.Spelling bare = wanted.bare();
      boolean anyonesName =
          bare != null && Vocabulary.isGeneric(bare.words()) && !wanted.sameVendor(found);
      if (!sameProduct
          && !(anyonesName && found.format != wanted.format)
          && Agreement.between(wanted, found, spelling -> Families.stem(spelling.words()))
              == Agreement.SAME) {
        links.add(generation(wanted, entry));
      }
    }
  }

  private static Link generation(Identity wanted, IndexedPlugin entry) {
    Identity found = entry.identity();
    boolean sameFormat = found.format == wanted.format;
    int moreNumbers = Generation.of(found).size() - Generation.of(wanted).size();
    List<Word> words = found.product.words();
    boolean unclear =
        moreNumbers < 0 || (moreNumbers > 0 && words.get(words.size() - 1).looksLikeRelease());
    if (sameFormat && found.id == null && !entry.idDiffersFrom(wanted) && unclear) {
      return Link.of(entry, Kind.DOUBTFUL, Tier.FUZZY, "match.unclearGeneration");
    }
    String reasonKey = sameFormat ? "match.otherGeneration" : "match.otherGenerationAndFormat";
    return Link.of(entry, Kind.OTHER_VERSION, Tier.NORMALIZED, reasonKey);
  }
}
