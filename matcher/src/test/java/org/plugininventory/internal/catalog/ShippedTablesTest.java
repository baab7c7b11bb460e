package org.plugininventory.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.names.Vendors;
import org.plugininventory.testing.Places;

/** Validates the tables in the jar. A change to how names are keyed needs a rebuild. */
class ShippedTablesTest {
  private static Set<String> sources() throws IOException {
    return CatalogBuilder.table(Places.root().resolve("tools/catalogue/sources.tsv")).stream()
        .map(row -> row[0])
        .collect(toSet());
  }

  private static void assertTable(String name, String header, Collection<String> lines) {
    assertThat(LeftOut.text(name).equals(new String(CatalogBuilder.sorted(header, lines), UTF_8)))
        .as(name + " is as tools/build-catalogue writes it")
        .isTrue();
  }

  @Test
  void pluginsAreSortedUnderTheirKeys() {
    assertTable(
        "plugins.tsv",
        CatalogBuilder.PLUGINS_HEADER,
        LeftOut.ROWS.stream().map(CatalogBuilder::line).toList());
  }

  @Test
  void theIndexFollowsFromThePlugins() {
    assertTable("index.tsv", CatalogBuilder.INDEX_HEADER, IndexBuilder.lines(LeftOut.ROWS));
  }

  @Test
  void everyRowCanBeFoundHasASourceAndIsAboutAProduct() throws IOException {
    Set<String> sources = new HashSet<>(sources());
    sources.add(Row.MODEL_LABELLED);
    assertThat(LeftOut.ROWS)
        .hasSizeGreaterThan(9_000)
        .allMatch(row -> Tables.SHIPPED.named(Keys.name(row.name())).contains(row))
        .allMatch(row -> !row.sources().isEmpty() && sources.containsAll(row.sources()))
        .noneMatch(
            row ->
                CatalogBuilder.NOT_ABOUT_A_PRODUCT
                        .matcher(row.name() + " " + row.vendor() + " " + row.file())
                        .find()
                    || String.valueOf(row.file()).contains("/"));
  }

  @Test
  void everyLinkIsHttpsAndHasASource() throws IOException {
    List<String> lines = LeftOut.text("vendors.tsv").lines().skip(2).toList();
    assertTable("vendors.tsv", CatalogBuilder.VENDORS_HEADER, lines);
    Set<String> sources = sources();
    assertThat(lines.stream().map(line -> line.split("\t", -1)))
        .allMatch(cells -> cells.length == 6 && Vendors.named(cells[1]).key().equals(cells[0]))
        .filteredOn(cells -> !cells[2].isEmpty())
        .hasSizeGreaterThan(100)
        .allMatch(
            cells -> OwnRowsParser.HTTPS.matcher(cells[2]).matches() && sources.contains(cells[5]));
  }

  @Test
  void noVendorsLinkIsOneProjectsRepository() {
    assertThat(LeftOut.text("vendors.tsv"))
        .doesNotContainPattern("https://(github\\.com|gitlab\\.com|codeberg\\.org)/[^/\t]+/[^\t]");
  }
}
