package org.plugininventory.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** The shipped catalogue as it would be had one computer never been seen. */
public final class LeftOut {
  /** A plugin of a source computer. Its id is null where the list has only a hash. */
  public record Seen(PluginRef plugin, String identity, String file, boolean inShell) {}

  static final List<Row> ROWS = rows();
  private static final Map<String, Catalog> BUILT = new HashMap<>();

  private LeftOut() {}

  private static List<Row> rows() {
    return text("plugins.tsv").lines().skip(2).map(line -> Row.of(line.split("\t", -1))).toList();
  }

  static String text(String table) {
    try (InputStream in = Catalog.class.getResourceAsStream(table)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sources that are one computer each. */
  public static List<String> computers() {
    return ROWS.stream()
        .flatMap(row -> row.sources().stream())
        .filter(id -> id.matches("\\d+"))
        .distinct()
        .sorted()
        .toList();
  }

  public static List<Seen> plugins(String computer) {
    return ROWS.stream()
        .filter(
            row ->
                row.sources().contains(computer)
                    && !Set.of("Cockos", "Apple").contains(row.vendor()))
        .map(
            row ->
                new Seen(
                    PluginRef.of(
                        row.format() == PluginFormat.UNKNOWN ? PluginFormat.AU : row.format(),
                        row.id() == null || row.id().startsWith("#") ? null : row.id(),
                        row.name(),
                        row.vendor()),
                    row.id() == null ? null : Keys.id(row.format(), row.id()),
                    row.file(),
                    row.inShell()))
        .toList();
  }

  /** The model-labelled rows go too, since their writer had seen the computers' lists. */
  public static synchronized Catalog catalog(String computer) {
    return BUILT.computeIfAbsent(
        computer,
        none -> {
          Set<String> gone = Set.of(computer, Row.MODEL_LABELLED);
          List<Row> rows = ROWS.stream().filter(row -> !gone.containsAll(row.sources())).toList();
          Set<String> vendors =
              rows.stream()
                  .map(Row::vendor)
                  .distinct()
                  .map(name -> Vendors.named(name).key() + "\t" + name + "\t\t\t\t")
                  .collect(toSet());
          Tables tables =
              new Tables(
                  table(rows.stream().map(CatalogBuilder::line).toList()),
                  table(IndexBuilder.lines(rows)),
                  table(vendors));
          return new Catalog(OwnRows.NONE, () -> tables);
        });
  }

  private static SortedTable table(Collection<String> lines) {
    return new SortedTable(CatalogBuilder.sorted("", lines));
  }
}
