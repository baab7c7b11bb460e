package org.plugininventory.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Shipped;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.model.PluginFormat;

/** The table of well-known vendors, and a key for any other. It holds no products. */
public final class Vendors {
  /** A vendor's name at the start of a plugin's name. */
  public record Prefix(Vendor vendor, int words) {}

  /** What plugin templates fill in when the developer does not. */
  private static final Set<String> NOBODY =
      Set.of("", "yourcompany", "mycompany", "juce", "unknown", "na", "none", "vendor");

  /** jBridge puts this before the vendor of each plugin that it runs. */
  private static final String JBRIDGE_MARK = "[jBridge]";

  private static final String JUCE_CLASS_ID = "ABCDEF019182FAEB";
  private static final String JUCE_DEFAULT_CODE = "Manu";
  private static final int WORDS_IN_A_PREFIX = 5;
  private static final int WORDS_IN_A_FILLER = 3;

  /** "Pulsar 1178" is a vendor and a model; "Korg 2" would be a name and its generation. */
  private static final int DIGITS_IN_A_MODEL = 4;

  private static final Map<String, Vendor> BY_KEY = new HashMap<>();
  private static final Map<String, Vendor> BY_PREFIX = new HashMap<>();
  private static final Map<String, Vendor> BY_CODE = new HashMap<>();
  private static final Map<String, Optional<Vendor>> BY_SPELLING = new ConcurrentHashMap<>();

  static {
    for (String line : Shipped.lines(Vendors.class, "vendors.txt")) {
      addRow(line.split(";", -1));
    }
  }

  private Vendors() {}

  private static void addRow(String[] row) {
    List<String> spellings = new ArrayList<>(column(row, 0));
    spellings.addAll(column(row, 1));
    List<String> prefixes =
        Stream.concat(spellings.stream(), column(row, 2).stream()).map(Word::squash).toList();
    Vendor vendor = new Vendor(keyOf(Word.split(row[0])), row[0], prefixes, column(row, 4));
    spellings.forEach(spelling -> BY_KEY.put(keyOf(Word.split(spelling)), vendor));
    prefixes.forEach(prefix -> BY_PREFIX.put(prefix, vendor));
    column(row, 3).forEach(code -> BY_CODE.put(code, vendor));
  }

  private static List<String> column(String[] row, int index) {
    return index < row.length && !row[index].isEmpty()
        ? List.of(row[index].split("\\|", -1))
        : List.of();
  }

  /** The vendor of this spelling, or null if it names nobody. */
  public static @Nullable Vendor named(@Nullable String spelling) {
    if (spelling == null) {
      return null;
    }
    return BY_SPELLING.computeIfAbsent(spelling, Vendors::parse).orElse(null);
  }

  private static Optional<Vendor> parse(String spelling) {
    if (spelling.startsWith(JBRIDGE_MARK)) {
      return parse(spelling.replace(JBRIDGE_MARK, ""));
    }
    List<Word> words = Word.split(spelling);
    String key = keyOf(words);
    if (NOBODY.contains(key)) {
      return Optional.empty();
    }
    Vendor listed = listed(spelling);
    if (listed != null) {
      return Optional.of(listed);
    }
    Set<String> prefixes = new LinkedHashSet<>(List.of(key));
    for (int count = 1; count <= Math.min(words.size(), WORDS_IN_A_PREFIX); count++) {
      List<Word> start = words.subList(0, count);
      if (count == words.size() || !Vocabulary.isGeneric(start)) {
        prefixes.add(Word.join(start));
      }
    }
    return Optional.of(new Vendor(key, spelling, List.copyOf(prefixes), List.of()));
  }

  /** The vendor of this spelling, if it is in the table. */
  public static @Nullable Vendor listed(String spelling) {
    List<Word> words = Word.split(spelling);
    Vendor vendor = BY_KEY.get(keyOf(words));
    return vendor != null ? vendor : BY_PREFIX.get(Word.join(words));
  }

  /** Whether these squashed words are no more than a listed vendor's name. */
  public static boolean isPrefix(String squashed) {
    return BY_PREFIX.containsKey(squashed);
  }

  public static boolean isListed(Vendor vendor) {
    return BY_KEY.containsKey(vendor.key());
  }

  private static String keyOf(List<Word> words) {
    int start = words.size() > 1 && words.get(0).text().equals("www") ? 1 : 0;
    int end = words.size();
    // "GmbH" and "S.r.l." come as several words.
    for (int count = 1; count <= WORDS_IN_A_FILLER && end - count > start; count++) {
      if (Vocabulary.isCompanyFiller(Word.join(words.subList(end - count, end)))) {
        end -= count;
        count = 0;
      }
    }
    return Word.join(words.subList(start, end));
  }

  /** The manufacturer code inside an AU, AAX or JUCE id, or null. */
  public static @Nullable String codeIn(PluginFormat format, @Nullable String id) {
    String code = null;
    if (id != null && id.length() == "type:subt:manu".length()) {
      code = format == PluginFormat.AU ? id.substring(10) : null;
      code = format == PluginFormat.AAX ? id.substring(0, 4) : code;
    } else if (id != null && isJuce(id)) {
      code = PluginIds.fourChars(Long.parseLong(id.substring(16, 24), 16));
    }
    return JUCE_DEFAULT_CODE.equals(code) ? null : code;
  }

  /** Whether a class id was made by JUCE: a fixed start, a manufacturer and a plugin code. */
  public static boolean isJuce(String id) {
    return id.startsWith(JUCE_CLASS_ID) && id.equals(PluginIds.vst3(id));
  }

  public static @Nullable Vendor withCode(@Nullable String code) {
    return code == null ? null : BY_CODE.get(code);
  }

  /**
   * The vendor that a name starts with: the plugin's own, a listed one, or words that can only be a
   * company, such as "Auburn Sounds".
   */
  public static @Nullable Prefix prefixOf(List<Word> name, @Nullable Vendor own) {
    Prefix company = null;
    for (int count = Math.min(name.size() - 1, WORDS_IN_A_PREFIX); count > 0; count--) {
      List<Word> start = name.subList(0, count);
      if (count == name.size() - 1
          && name.get(count).isNumber()
          && name.get(count).text().length() < DIGITS_IN_A_MODEL) {
        continue;
      }
      String joined = Word.join(start);
      Vendor vendor = own != null && own.prefixes().contains(joined) ? own : BY_PREFIX.get(joined);
      if (vendor != null) {
        return new Prefix(vendor, count);
      }
      if (company == null && Vocabulary.isCompany(start)) {
        company = new Prefix(new Vendor(keyOf(start), joined, List.of(joined), List.of()), count);
      }
    }
    return company;
  }
}
