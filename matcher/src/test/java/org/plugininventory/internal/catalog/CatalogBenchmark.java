package org.plugininventory.internal.catalog;

import java.util.Locale;
import java.util.stream.IntStream;
import org.plugininventory.internal.match.VendorGuess;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** Times the first look-up in a cold JVM, which reads the tables, and then many more. */
public final class CatalogBenchmark {
  private static final int LOOK_UPS = 10_000;

  private CatalogBenchmark() {}

  public static void main(String[] arguments) {
    long start = System.nanoTime();
    int rows = Tables.SHIPPED.plugins().rows("omnisphere").size();
    long read = System.nanoTime();
    long named =
        IntStream.range(0, LOOK_UPS)
            .filter(
                i ->
                    VendorGuess.of(
                            PluginRef.of(
                                PluginFormat.VST3,
                                null,
                                (i % 2 == 0 ? "Ozone " : "Plimbo ") + i,
                                null),
                            Catalog.shipped())
                        != null)
            .count();
    System.out.printf(
        Locale.ROOT,
        "catalogue: %.0f ms to the first %d rows; %.0f ms for %,d vendors, of which %,d were named%n",
        (read - start) / 1e6,
        rows,
        (System.nanoTime() - read) / 1e6,
        LOOK_UPS,
        named);
  }
}
