package org.plugininventory.internal.names;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** A few words that a user typed for a plugin, a vendor, a format or an id. */
public final class Query {
  private final String folded;
  private final String squashed;
  private final PluginFormat format;
  private final @Nullable Vendor namedVendor;
  private final @Nullable Vendor abbreviatedVendor;

  /** Signs such as brackets are meant literally: "(z)" is not any z. */
  private final boolean hasSigns;

  /** A text that is the name of a well-known vendor, or of one of these, means only that vendor. */
  public Query(String text, Stream<@Nullable String> vendors) {
    folded = Word.fold(text);
    squashed = Word.squash(text);
    format =
        switch (squashed) {
          case "vst" -> PluginFormat.VST2;
          case "audiounit", "audiounits" -> PluginFormat.AU;
          default -> PluginFormat.named(squashed);
        };
    Vendor asked = Vendors.named(text);
    boolean known =
        asked != null
            && (Vendors.isListed(asked)
                || vendors
                    .distinct()
                    .map(Vendors::named)
                    .anyMatch(one -> one != null && one.key().equals(asked.key())));
    // An abbreviation, such as SSL, is also a word in other vendors' names of plugins.
    String spelt = asked == null ? "" : Word.squash(asked.name());
    namedVendor =
        known && (spelt.startsWith(squashed) || squashed.startsWith(spelt)) ? asked : null;
    abbreviatedVendor = known ? asked : null;
    hasSigns = folded.matches(".*[()\\[\\]{}+#*!?=<>].*");
  }

  public boolean namesVendorOrFormat() {
    return namedVendor != null || format != PluginFormat.UNKNOWN;
  }

  /** Whether the text is any part of the plugin's name or vendor. */
  public boolean matches(PluginRef plugin) {
    if (namesVendorOrFormat() || hasSigns) {
      return matchesWholeWords(plugin);
    }
    String both = fullName(plugin);
    return matchesWholeWords(plugin)
        || (squashed.isEmpty()
            ? Word.fold(both).contains(folded)
            : Word.squash(both).contains(squashed));
  }

  /** Whether the text is the format, the id, the vendor, or whole words of the name. */
  public boolean matchesWholeWords(PluginRef plugin) {
    if (format != PluginFormat.UNKNOWN) {
      return plugin.format() == format;
    }
    if (folded.equalsIgnoreCase(plugin.id()) || folded.equals(Word.fold(plugin.name()))) {
      return true;
    }
    Vendor vendor = Vendors.named(plugin.vendor());
    if (namedVendor != null) {
      // "Waves RComp" is Waves' though its session names no vendor; Korg's WAVESTATION is not.
      return vendor != null
          ? namedVendor.sameAs(vendor)
          : Word.fold(plugin.name()).startsWith(folded + " ");
    }
    if (abbreviatedVendor != null && vendor != null && abbreviatedVendor.sameAs(vendor)) {
      return true;
    }
    if (hasSigns) {
      return Word.fold(fullName(plugin)).contains(folded);
    }
    List<Word> words = Word.split(fullName(plugin));
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        String run = Word.join(words.subList(from, to));
        if (!squashed.startsWith(run)) {
          break;
        } else if (run.length() == squashed.length()) {
          return true;
        }
      }
    }
    return false;
  }

  private static String fullName(PluginRef plugin) {
    return Objects.requireNonNullElse(plugin.vendor(), "") + " " + plugin.name();
  }
}
