package org.plugininventory.internal.match.identity;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.names.Families;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Vocabulary;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** A plugin of either side, prepared for comparing. */
public final class Identity {
  /**
   * One way to spell the product.
   *
   * @param dropped the vendor whose prefix was taken off to get it
   */
  public record Spelling(String key, List<Word> words, @Nullable Vendor dropped) {}

  private static final String VSE_CLASS_ID = "565345";

  public final PluginFormat format;
  public final @Nullable String id;
  public final String foldedName;
  public final ProductName product;
  public final List<Spelling> spellings = new ArrayList<>(2);

  /** Keys with the vendor's name put in front or behind, as the other side may have it. */
  public final List<String> vendorKeys = new ArrayList<>(0);

  /** The vendor that the plugin's metadata or id states. */
  public final @Nullable Vendor statedVendor;

  /** The stated vendor, else the one that its name starts with. */
  public final @Nullable Vendor vendor;

  public final @Nullable String fileStem;

  private Identity(
      PluginFormat format,
      @Nullable String id,
      String name,
      @Nullable String vendorName,
      @Nullable String file,
      boolean fileIsItsOwn) {
    this.format = format;
    this.id = id;
    foldedName = Word.fold(name);
    product = ProductName.of(format == PluginFormat.JSFX ? ProductName.stemOf(name) : name);
    fileStem = file == null ? null : Word.fold(ProductName.stemOf(file));
    Vendor named = Vendors.named(vendorName);
    statedVendor = named != null ? named : Vendors.withCode(Vendors.codeIn(format, id));
    Vendor prefix = spell(product, fileIsItsOwn && id == null, statedVendor);
    if (fileIsItsOwn && file != null && !foldedName.equals(fileStem)) {
      ProductName fileName = ProductName.of(ProductName.stemOf(file));
      // "Kontakt.vst3" must not make a Kontakt 8 inside it pass for a plain Kontakt.
      if (Generation.numbers(fileName.words()).equals(Generation.numbers(product.words()))) {
        Vendor filePrefix = spell(fileName, true, statedVendor);
        prefix = prefix != null ? prefix : filePrefix;
      }
    }
    vendor = statedVendor != null ? statedVendor : prefix;
  }

  public static Identity of(PluginRef ref) {
    return new Identity(ref.format(), ref.id(), ref.name(), ref.vendor(), ref.fileName(), false);
  }

  /**
   * An installed plugin.
   *
   * @param alone no other plugin is known in its file, so the file's name is another name for it
   * @param guessed a vendor that its name seems to start with; too weak to speak against a match
   */
  public static Identity of(InstalledPlugin plugin, boolean alone, @Nullable Vendor guessed) {
    String vendor = plugin.vendor();
    if (vendor == null
        && plugin.path() != null
        && Vocabulary.isGeneric(Word.split(plugin.name()))) {
      // A generic name such as "Flanger" takes its vendor from the folder that it is in.
      Vendor folder = Vendors.listed(ProductName.folderOf(plugin.path()));
      vendor = folder == null ? null : folder.name();
    }
    Identity identity =
        new Identity(plugin.format(), plugin.id(), plugin.name(), vendor, plugin.path(), alone);
    if (guessed != null && identity.vendor == null) {
      identity.spellings.clear();
      identity.spell(identity.product, alone && plugin.id() == null, guessed);
    }
    return identity;
  }

  private @Nullable Vendor spell(ProductName name, boolean fromFileName, @Nullable Vendor own) {
    Vendor found = null;
    for (List<Word> words : name.readings(fromFileName)) {
      String key = Word.join(words);
      if (key.isEmpty()) {
        continue;
      }
      spellings.add(new Spelling(key, words, null));
      Vendors.Prefix prefix = Vendors.prefixOf(words, own);
      if (prefix != null) {
        found = prefix.vendor();
        List<Word> rest = words.subList(prefix.words(), words.size());
        spellings.add(new Spelling(Word.join(rest), rest, found));
      } else if (statedVendor != null) {
        for (String start : statedVendor.prefixes()) {
          vendorKeys.add(start + key);
          vendorKeys.add(key + start);
        }
      }
    }
    return found;
  }

  /** The product's name without its vendor, the same in every format. */
  public String productKey() {
    Spelling bare = bare();
    return bare == null ? foldedName : bare.key();
  }

  /**
   * The plugin's vendor, else the one whose name {@link #productKey} leaves out, which may be a
   * guess.
   */
  public @Nullable Vendor maker() {
    Spelling bare = bare();
    return vendor != null || bare == null ? vendor : bare.dropped();
  }

  /** The product's name with its vendor prefix, for names whose prefix is not recognised as one. */
  public String wholeKey() {
    return spellings.isEmpty() ? foldedName : spellings.get(0).key();
  }

  public @Nullable Spelling bare() {
    if (spellings.size() > 1 && spellings.get(1).dropped() != null) {
      return spellings.get(1);
    }
    return spellings.isEmpty() ? null : spellings.get(0);
  }

  /** Whether the name starts with a vendor, as "SSL Bus Compressor" does. */
  public boolean namesItsVendor() {
    Spelling bare = bare();
    return bare != null && bare.dropped() != null;
  }

  public boolean sameVendor(Identity other) {
    return vendor != null && other.vendor != null && vendor.sameAs(other.vendor);
  }

  public boolean otherVendor(Identity other) {
    return vendor != null && other.vendor != null && !vendor.sameAs(other.vendor);
  }

  public boolean hasClassId() {
    return format == PluginFormat.VST3 && id != null && id.equals(PluginIds.vst3(id));
  }

  /** The number by which REAPER's lists know this VST3; null for any other plugin. */
  public @Nullable String reaperHash() {
    return id != null && hasClassId() ? PluginIds.reaperHash(id) : null;
  }

  /** The four-character plugin code that most products keep in all formats, as 8 hex digits. */
  public @Nullable String pluginCode() {
    if (id == null) {
      return null;
    }
    return switch (format) {
      case VST2 -> id;
      case VST3 -> {
        if (Vendors.isJuce(id)) {
          yield id.substring(24);
        }
        yield id.startsWith(VSE_CLASS_ID) && id.length() == 32
            ? id.substring(6, 14)
            : PluginIds.embeddedVst2(id);
      }
      case AU ->
          id.length() == "type:subt:manu".length()
              ? HexFormat.of()
                  .withUpperCase()
                  .formatHex(id.substring(5, 9).getBytes(StandardCharsets.ISO_8859_1))
              : null;
      default -> null;
    };
  }

  /** Given a shared id: whether the two look like unrelated plugins all the same. */
  public boolean collidesWith(Identity other) {
    if (format == PluginFormat.CLAP || format == PluginFormat.LV2) {
      return false; // The ids of these formats are names.
    }
    // Four-byte VST2 ids often collide. Longer ids collide only if copied from a template.
    boolean suspect = format == PluginFormat.VST2 ? !sameVendor(other) : otherVendor(other);
    return suspect && !nameRelatedTo(other) && !other.nameRelatedTo(this);
  }

  /** Whether the names tell of one product, in whatever format. */
  public boolean isSameProduct(Identity other) {
    return !Generation.majorsDiffer(this, other)
        && (foldedName.equals(other.foldedName)
            ? !otherVendor(other)
            : Agreement.between(this, other) == Agreement.SAME);
  }

  /** For two of one format: whether they are one plugin, by id where both have one. */
  public boolean isSamePlugin(Identity other) {
    if (id != null && other.id != null) {
      return id.equals(other.id) && !collidesWith(other);
    }
    return isSameProduct(other) && product.channels().equals(other.product.channels());
  }

  /** Whether the names have enough in common for a shared id to be no accident. */
  public boolean nameRelatedTo(Identity other) {
    if (foldedName.equals(other.foldedName)
        || foldedName.equalsIgnoreCase(id)
        || (fileStem != null && fileStem.equals(other.fileStem))) {
      return true;
    }
    Spelling mine = bare();
    Spelling theirs = other.bare();
    return mine != null
        && theirs != null
        && (mine.key().equals(theirs.key()) || Similarity.related(mine, theirs));
  }

  /** Whether the plugin's name ends in a number that may be a generation, as "Kontakt 7" does. */
  public boolean endsInGeneration() {
    List<Word> words = product.words();
    return !words.isEmpty()
        && words.get(words.size() - 1).isNumber()
        && Families.stem(words).equals(Families.stem(words.subList(0, words.size() - 1)));
  }
}
