package org.plugininventory.internal.catalog;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Shop;
import org.plugininventory.internal.ids.KnownPlugin;
import org.plugininventory.internal.names.Families;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Vocabulary;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginKind;
import org.plugininventory.model.PluginRef;

/** Facts about products and vendors: those in the jar, after the user's own. It only advises. */
public final class Catalog {
  private static final Catalog SHIPPED = new Catalog(OwnRows.NONE);
  private static final int SHORTEST_TELLING_NAME = 3;

  private static final int VST2_NAME_CHARS = 31;

  /** Many vendors pick the same short word, such as "Crystal", so one sighting proves little. */
  private static final int LETTERS_IN_A_RARE_NAME = 9;

  /** The formats from the time of 32-bit plugins. */
  private static final Set<PluginFormat> OLD_FORMATS =
      Set.of(PluginFormat.VST2, PluginFormat.AU, PluginFormat.DX, PluginFormat.UNKNOWN);

  private static final Pattern VARIANT = Pattern.compile(" \\(.*");
  private static final Pattern UP_TO_A_NUMBER = Pattern.compile("(\\D+ )(\\d{1,2})(?= )");
  private static final int GENERATIONS_AHEAD = 5;

  private final OwnRows own;
  private final Supplier<Tables> tables;

  /** The shipped catalogue, with the user's rows before it. */
  public Catalog(OwnRows own) {
    this(own, () -> Tables.SHIPPED);
  }

  Catalog(OwnRows own, Supplier<Tables> tables) {
    this.own = own;
    this.tables = tables;
  }

  public static Catalog shipped() {
    return SHIPPED;
  }

  /** A plugin's kind by the shipped catalogue. */
  public static PluginKind kindOf(PluginRef plugin) {
    return SHIPPED.kind(plugin);
  }

  /** What a plugin is for, by the shipped catalogue or else by its name; null if neither tells. */
  public static @Nullable Category categoryOf(PluginRef plugin) {
    Product product = SHIPPED.find(plugin);
    return product != null && product.category() != null
        ? product.category()
        : Category.namedIn(plugin.name());
  }

  public PluginKind kind(PluginRef plugin) {
    KnownPlugin known = KnownPlugin.withIdOf(plugin);
    if (known != null) {
      return known.kind();
    }
    Product product = find(plugin);
    if (product == null && hasVst2IdOfAHost(plugin)) {
      return PluginKind.HOST;
    }
    PluginKind listed = product == null ? PluginKind.UNKNOWN : product.kind();
    // A user can rename an instance, so the names that go with its id come first.
    PluginKind named =
        product != null && product.byId()
            ? product.names().stream()
                .map(KindByName::kindOf)
                .filter(kind -> kind != PluginKind.UNKNOWN)
                .findFirst()
                .orElse(PluginKind.UNKNOWN)
            : KindByName.kindOf(plugin.name());
    // Of Waves' plugins, only StudioRack and StudioVerse are hosts.
    if (named == PluginKind.HOST
        && "Waves".equalsIgnoreCase(product == null ? plugin.vendor() : product.vendor())
        && !Word.squash(plugin.name()).contains("studio")) {
      return listed;
    }
    if (named != PluginKind.UNKNOWN && listed != PluginKind.HOST) {
      return named;
    }
    if (listed != PluginKind.UNKNOWN || plugin.format() != PluginFormat.AU || plugin.id() == null) {
      return listed;
    }
    return kindOfAudioUnit(plugin.id());
  }

  /** Four-byte ids collide, but a host that is overlooked costs more than a needless look. */
  private boolean hasVst2IdOfAHost(PluginRef plugin) {
    String id = plugin.id();
    return plugin.format() == PluginFormat.VST2
        && id != null
        && of(Vendors.named(plugin.vendor()), tables.get().withId(plugin.format(), id)).stream()
            .anyMatch(
                row ->
                    row.kind() == PluginKind.HOST
                        || KindByName.kindOf(row.name()) == PluginKind.HOST);
  }

  static PluginKind kindOfAudioUnit(String id) {
    return id.startsWith("aumu")
        ? PluginKind.INSTRUMENT
        : id.startsWith("aufx") || id.startsWith("aumf") ? PluginKind.EFFECT : PluginKind.UNKNOWN;
  }

  /** The product with this id, else the only one of this name. A stated vendor must agree. */
  public @Nullable Product find(PluginRef plugin) {
    Vendor stated = Vendors.named(plugin.vendor());
    List<Row> owned = of(stated, own.rowsFor(plugin));
    List<Row> byId = of(stated, withId(plugin));
    List<Row> namesakes = of(stated, named(plugin, () -> relatives(plugin)));
    if (!owned.isEmpty()) {
      Vendor vendor = Vendors.named(owned.get(0).vendor());
      List<Row> rows = Stream.concat(owned.stream(), of(vendor, byId).stream()).toList();
      return Product.of(rows, of(vendor, namesakes), true);
    }
    if (isOneVendors(byId)) {
      return Product.of(byId, of(Vendors.named(byId.get(0).vendor()), namesakes), true);
    }
    // The same name under another id of this format is another product, as far as facts go.
    List<Row> possible =
        namesakes.stream()
            .filter(row -> plugin.id() == null || !row.hasIdIn(plugin.format()))
            .toList();
    return !possible.isEmpty()
            && isOneVendors(namesakes)
            && (stated != null
                || (isTelling(plugin.name(), possible) && !mayBeANewcomer(plugin, namesakes)))
        ? Product.of(possible, List.of(), false)
        : null;
  }

  /**
   * Whether a plugin of no stated vendor may only have taken an old product's name: it is of a
   * later format or has another id, and the name is one plain word or the product was only ever
   * 32-bit.
   */
  private static boolean mayBeANewcomer(PluginRef plugin, List<Row> namesakes) {
    Set<Trait> traits = Product.of(namesakes, List.of(), false).traits();
    List<Word> words = ProductName.of(plugin.name()).words();
    boolean laterFormat = !OLD_FORMATS.contains(plugin.format());
    boolean otherId =
        plugin.id() != null && namesakes.stream().anyMatch(row -> row.hasIdIn(plugin.format()));
    return traits.stream().anyMatch(Trait::limits)
        && ((words.size() == 1 && (laterFormat || otherId))
            || (laterFormat && traits.contains(Trait.ONLY_32_BIT)));
  }

  /**
   * Whether it is a known product, of the present generation, by a vendor that serves this kind of
   * computer.
   */
  public boolean isMadeFor(PluginRef plugin, Os os, Cpu cpu) {
    Product product = find(plugin);
    return product != null
        && product.traits().stream().noneMatch(Trait::limits)
        && VendorSystems.makes(
            requireNonNull(Vendors.named(product.vendor())), plugin.format(), os, cpu)
        && Stream.concat(Stream.of(plugin.name()), product.names().stream())
            .noneMatch(
                name -> isSuperseded(plugin.withName(name, false).withVendor(product.vendor())));
  }

  /** A generation's number may also stand inside a name, as in "RX 7 De-reverb". */
  private boolean isSuperseded(PluginRef plugin) {
    String name = VARIANT.matcher(plugin.name()).replaceFirst("");
    Matcher numbered = UP_TO_A_NUMBER.matcher(name);
    return !laterGenerations(plugin.withName(name, false)).isEmpty()
        || (numbered.lookingAt()
            && IntStream.rangeClosed(1, GENERATIONS_AHEAD)
                .mapToObj(
                    step ->
                        numbered.group(1)
                            + (Integer.parseInt(numbered.group(2)) + step)
                            + name.substring(numbered.end()))
                .anyMatch(later -> !tables.get().named(Keys.name(later)).isEmpty()));
  }

  /** The rows of this name, also with a vendor's name put in front or taken off. */
  private List<Row> named(PluginRef plugin, Supplier<List<Row>> relatives) {
    List<Row> rows = tables.get().named(Keys.name(plugin.name()));
    if (!rows.isEmpty()) {
      return rows;
    }
    List<Row> family = relatives.get();
    String bare = family.isEmpty() ? "" : Word.join(Keys.bare(plugin.name(), plugin.vendor()));
    return family.stream()
        .filter(row -> Word.join(Keys.bare(row.name(), row.vendor())).equals(bare))
        .toList();
  }

  /**
   * The rows of any generation of the product, but not of another vendor than its name starts with.
   */
  private List<Row> relatives(PluginRef plugin) {
    Vendors.Prefix prefix =
        Vendors.prefixOf(ProductName.of(plugin.name()).words(), Vendors.named(plugin.vendor()));
    return of(
        prefix == null ? null : prefix.vendor(),
        tables.get().indexed(Keys.family(plugin.name(), plugin.vendor())));
  }

  private List<Row> withId(PluginRef plugin) {
    String id = plugin.id();
    if (id == null) {
      return List.of();
    }
    List<Row> rows = tables.get().withId(plugin.format(), id);
    // Four-byte ids collide, so a VST2 needs a related name as well.
    return plugin.format() != PluginFormat.VST2
            || plugin.name().equals(id)
            || rows.stream().anyMatch(row -> related(row, plugin))
        ? rows
        : List.of();
  }

  private static boolean related(Row row, PluginRef plugin) {
    String theirs = Families.stem(Keys.bare(row.name(), row.vendor()));
    String mine = Families.stem(Keys.bare(plugin.name(), row.vendor()));
    return row.name().regionMatches(0, plugin.name(), 0, VST2_NAME_CHARS)
        || theirs.contains(mine)
        || mine.contains(theirs)
        || (row.file() != null && Keys.name(row.file()).equals(Keys.name(plugin.name())));
  }

  /**
   * The vendor of a plugin that is not listed by its id: by how its id starts, by its name, by its
   * other generations, or by how its name starts.
   *
   * @param product what {@link #find} gave for it
   */
  public @Nullable String vendorOf(PluginRef plugin, @Nullable Product product) {
    List<String> marked = tables.get().values(Keys.idMark(plugin.format(), plugin.id()));
    if (!marked.isEmpty()) {
      return marked.get(0);
    }
    if (product != null) {
      return product.vendor();
    }
    List<Row> relatives = relatives(plugin);
    List<Row> namesakes = named(plugin, () -> relatives);
    if (!namesakes.isEmpty() && mayBeANewcomer(plugin, namesakes)) {
      return null;
    }
    if (!relatives.isEmpty()) {
      return isOneVendors(relatives) && isTelling(plugin.name(), relatives)
          ? relatives.get(0).vendor()
          : null;
    }
    return tables.get().values(Keys.nameMark(plugin.name())).stream().findFirst().orElse(null);
  }

  /** The names of the product's later generations, oldest first. */
  public List<String> laterGenerations(PluginRef plugin) {
    Vendor vendor = Vendors.named(plugin.vendor());
    // Beside a channel layout, a number counts bands or taps: "Q10 Stereo".
    if (vendor == null || !ProductName.of(plugin.name()).channels().isEmpty()) {
      return List.of();
    }
    Comparator<String> byNumber =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    NavigableMap<String, String> names = new TreeMap<>(byNumber);
    Product product = find(plugin);
    for (Row row : of(vendor, relatives(plugin))) {
      List<Word> words = Keys.bare(row.name(), row.vendor());
      boolean numbered = words.size() > 1 && words.get(words.size() - 1).isNumber();
      if (numbered
          && row.id() != null
          && (product == null || !product.names().contains(row.name()))) {
        names.merge(Word.join(words), row.name(), BinaryOperator.minBy(byNumber));
      }
    }
    return List.copyOf(
        names.tailMap(Word.join(Keys.bare(plugin.name(), plugin.vendor())), false).values());
  }

  /** Whether different products, or generations of one, have had a file of this name. */
  public boolean isSharedFile(String stem) {
    return !tables.get().values(Keys.file(stem)).isEmpty();
  }

  /** The catalogue's spelling of a vendor, or null if it has none. */
  public @Nullable String spelling(Vendor vendor) {
    List<String[]> rows = tables.get().vendors().rows(vendor.key());
    return rows.isEmpty() ? null : rows.get(0)[1];
  }

  /** Where to get a vendor's plugins. */
  public Shop shop(@Nullable String name) {
    Vendor vendor = Vendors.named(name);
    if (vendor == null) {
      return Shop.UNKNOWN;
    }
    Shop listed = Shop.UNKNOWN;
    for (String[] row : tables.get().vendors().rows(vendor.key())) {
      listed = new Shop(Row.known(row[2]), Row.known(row[3]), Row.known(row[4]));
    }
    return own.shop(vendor, listed);
  }

  private static boolean isTelling(String name, List<Row> rows) {
    List<Word> words = ProductName.of(name).words();
    int letters = Families.stem(words).length();
    boolean model = Families.stem(words).chars().anyMatch(Character::isDigit);
    boolean confirmed =
        rows.stream().flatMap(row -> row.sources().stream()).distinct().count() > 1
            || rows.get(0).sources().contains(Row.MODEL_LABELLED);
    return Word.join(words).length() >= SHORTEST_TELLING_NAME
        && (model || !Vocabulary.isGeneric(words))
        && (letters >= LETTERS_IN_A_RARE_NAME || confirmed);
  }

  private static List<Row> of(@Nullable Vendor vendor, List<Row> rows) {
    return vendor == null
        ? rows
        : rows.stream()
            .filter(row -> vendor.sameAs(requireNonNull(Vendors.named(row.vendor()))))
            .toList();
  }

  private static boolean isOneVendors(List<Row> rows) {
    return !rows.isEmpty() && of(Vendors.named(rows.get(0).vendor()), rows).size() == rows.size();
  }
}
