package org.plugininventory.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plugininventory.internal.names.Vendor;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.internal.names.Word;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginKind;

/** Builds the shipped tables from tools/catalogue and clones of its sources. */
public final class CatalogBuilder {
  /** Raise it with each rebuild that is released. */
  static final String VERSION = "# catalogue 1";

  static final String FOLDER = "matcher/src/main/resources/org/plugininventory/internal/catalog";
  static final String INDEX_HEADER = "key\tvalue";
  static final String VENDORS_HEADER = "key\tvendor\tsite\tinstaller\tlicences\tsite source";

  /** Paths, addresses, control characters, and what cracked or test builds put in a label. */
  static final Pattern NOT_ABOUT_A_PRODUCT =
      Pattern.compile(
          "(?i)[\\p{Cc}\\\\]|/(users|home)/|\\w@\\w|\\b(r2r|team air|cracked|acmeinc)\\b|my plug-?in|newproject|kontakt.portable");

  static final String PLUGINS_HEADER =
      "key\tformat\tid\tname\tvendor\tkind\tcategory\tfile\tshell\tstatus\tsources";

  private CatalogBuilder() {}

  /** The line that {@link Row#of} reads. */
  static String line(Row row) {
    return String.join(
        "\t",
        Keys.name(row.name()),
        row.format() == PluginFormat.UNKNOWN ? "" : row.format().name(),
        requireNonNullElse(row.id(), ""),
        row.name(),
        row.vendor(),
        row.kind() == PluginKind.UNKNOWN ? "" : row.kind().key(),
        row.category() == null ? "" : row.category().key(),
        requireNonNullElse(row.file(), ""),
        row.inShell() ? "yes" : "",
        String.join(",", row.traits().stream().sorted().map(Trait::key).toList()),
        String.join(",", row.sources()));
  }

  public static void main(String[] arguments) throws IOException {
    Path inputs = Path.of(arguments[0], "tools/catalogue");
    List<Source> sources =
        table(inputs.resolve("sources.tsv")).stream()
            .map(row -> new Source(row[0], row[1], row[2], row[3], Path.of(arguments[1])))
            .toList();
    List<Row> seen = new ArrayList<>();
    for (Source source : sources) {
      seen.addAll(SourceRows.of(source));
    }
    List<Row> rows = merged(labelled(seen, table(inputs.resolve("labels.tsv"))));
    Path folder = Path.of(arguments[0], FOLDER);
    Files.write(
        folder.resolve("plugins.tsv"),
        sorted(CatalogBuilder.PLUGINS_HEADER, rows.stream().map(CatalogBuilder::line).toList()));
    Files.write(folder.resolve("index.tsv"), sorted(INDEX_HEADER, IndexBuilder.lines(rows)));
    Files.write(
        folder.resolve("vendors.tsv"),
        sorted(
            VENDORS_HEADER, VendorLines.of(rows, table(inputs.resolve("vendors.tsv")), sources)));
    System.out.println(rows.size() + " rows");
  }

  static List<String[]> table(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.startsWith("#"))
        .skip(1)
        .map(line -> line.split("\t", -1))
        .toList();
  }

  static byte[] sorted(String header, Collection<String> lines) {
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    table.writeBytes((VERSION + "\n" + header + "\n").getBytes(UTF_8));
    lines.stream()
        .map(line -> (line + "\n").getBytes(UTF_8))
        .sorted(Arrays::compareUnsigned)
        .forEach(table::writeBytes);
    return table.toByteArray();
  }

  /** Gives the rows the kind and status of their label, and adds a row for each name in full. */
  private static List<Row> labelled(List<Row> seen, List<String[]> labels) {
    List<Row> rows = new ArrayList<>(seen);
    for (String[] label : labels) {
      Vendor vendor = Vendors.named(label[0]);
      for (String entry : label[3].split("\\|", -1)) {
        String[] nameAndFile = (entry + "=").split("=", -1);
        String name = nameAndFile[0];
        Row labelled =
            Row.of(
                new String[] {
                  "",
                  "",
                  "",
                  name,
                  label[0],
                  label[1],
                  "",
                  nameAndFile[1],
                  "",
                  label[2],
                  Row.MODEL_LABELLED
                });
        String key = Word.join(Keys.bare(name, label[0]));
        rows.replaceAll(
            row -> {
              if (!vendor.sameAs(Vendors.named(row.vendor()))) {
                return row;
              }
              String own = Word.join(Keys.bare(row.name(), row.vendor()));
              if (name.endsWith("*") ? !own.startsWith(key) : !own.equals(key)) {
                return row;
              }
              Set<Trait> traits = new HashSet<>(row.traits());
              traits.addAll(labelled.traits());
              return new Row(
                  row.format(),
                  row.id(),
                  row.name(),
                  row.vendor(),
                  labelled.kind(),
                  row.category(),
                  row.file(),
                  row.inShell(),
                  traits,
                  row.sources());
            });
        if (!name.endsWith("*")) {
          rows.add(labelled);
        }
      }
    }
    return rows;
  }

  /** One row for all sightings of a plugin in one file, under its vendor's most common spelling. */
  private static List<Row> merged(List<Row> seen) {
    Map<String, Map<String, Long>> spellings =
        seen.stream()
            .map(row -> Vendors.named(row.vendor()))
            .collect(
                groupingBy(
                    Vendor::key, groupingBy(Vendor::name, TreeMap::new, Collectors.counting())));
    Map<String, List<Row>> sightings =
        seen.stream()
            .collect(
                groupingBy(
                    row ->
                        String.join(
                            "\t",
                            row.id() == null
                                ? row.format().name()
                                : Keys.id(row.format(), row.id()),
                            row.id() == null ? Keys.name(row.name()) : row.name(),
                            Vendors.named(row.vendor()).key(),
                            String.valueOf(row.file()))));
    List<Row> rows = new ArrayList<>();
    for (List<Row> same : sightings.values()) {
      // A whole class id sorts after a hash.
      Row first = Collections.max(same, comparing(row -> String.valueOf(row.id())));
      String vendor =
          Collections.max(
                  spellings.get(Vendors.named(first.vendor()).key()).entrySet(),
                  Map.Entry.comparingByValue())
              .getKey();
      rows.add(
          new Row(
              first.format(),
              first.id(),
              first.name(),
              vendor,
              first.kind(),
              same.stream().map(Row::category).filter(Objects::nonNull).findFirst().orElse(null),
              first.file(),
              first.inShell(),
              same.stream().flatMap(row -> row.traits().stream()).collect(toSet()),
              same.stream().flatMap(row -> row.sources().stream()).distinct().sorted().toList()));
    }
    return rows;
  }
}
