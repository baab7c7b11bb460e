package org.plugininventory.internal.catalog;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.names.Families;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Vocabulary;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.PluginFormat;

/** What the catalogue is looked up by. The builder and the look-up both use these. */
final class Keys {
  private static final int CLASS_ID_DIGITS = 32;

  /** Many vendors start all their class ids alike. */
  private static final int DIGITS_IN_A_MARK = 12;

  /** How class ids start that a toolkit makes, whoever the vendor is. */
  private static final Pattern TOOLKITS =
      Pattern.compile("565354|565345|ABCDEF01|F2AEE70D|44504620");

  private Keys() {}

  static String name(String name) {
    return Word.join(ProductName.of(name).words());
  }

  static String id(PluginFormat format, String id) {
    boolean classId = format == PluginFormat.VST3 && id.equals(PluginIds.vst3(id));
    return format + " " + (classId ? "#" + PluginIds.reaperHash(id) : id);
  }

  static String file(String stem) {
    return "file " + Word.squash(stem).replace(".", "");
  }

  /** The same for every generation of a product, with or without its vendor's name in front. */
  static String family(String name, @Nullable String vendor) {
    return "family " + Families.stem(bare(name, vendor));
  }

  /** A name's words without its vendor's. */
  static List<Word> bare(String name, @Nullable String vendor) {
    List<Word> words = ProductName.of(name).words();
    Vendors.Prefix prefix = Vendors.prefixOf(words, Vendors.named(vendor));
    return prefix == null ? words : words.subList(prefix.words(), words.size());
  }

  /** The part of an id that a vendor keeps for all its plugins, or null. */
  static @Nullable String idMark(PluginFormat format, @Nullable String id) {
    String code = Vendors.codeIn(format, id);
    if (code != null || id == null) {
      return code == null ? null : "code " + code;
    }
    if (format == PluginFormat.CLAP) {
      int second = id.indexOf('.', id.indexOf('.') + 1);
      return second < 0 || id.contains(".github.") ? null : "domain " + id.substring(0, second);
    }
    return format == PluginFormat.VST3
            && id.length() == CLASS_ID_DIGITS
            && !TOOLKITS.matcher(id).lookingAt()
        ? "start " + id.substring(0, DIGITS_IN_A_MARK)
        : null;
  }

  /** The first word of a name of several, as in "Ozone Imager", unless any vendor may use it. */
  static @Nullable String nameMark(String name) {
    List<Word> words = ProductName.of(name).words();
    return words.size() < 2
            || words.get(0).text().length() < 2
            || Vocabulary.isGeneric(words.subList(0, 1))
        ? null
        : "word " + words.get(0).text();
  }
}
