package org.plugininventory.internal.daw;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Shipped;

/**
 * The sounds that a DAW's maker ships, from lists beside this class. Letter case does not count.
 */
public final class StockSounds {
  private static final String AND_BELOW = "/**";

  /** Loaded on first use. */
  private static final class Lmms {
    static final Map<String, String> FILES = load("lmms-samples.tsv");
  }

  /** Loaded on first use. */
  private static final class FlStudio {
    static final Map<String, String> FOLDERS = load("fl-studio-packs.tsv");
  }

  private StockSounds() {}

  /** Whether some release of LMMS has this path below its {@code samples} folder. */
  public static boolean isOfLmms(String path) {
    return Lmms.FILES.containsKey(path.toLowerCase(Locale.ROOT));
  }

  /** The pack that has this folder below FL Studio's {@code Data}; null if it is the user's. */
  public static @Nullable String flStudioPack(String folder) {
    String key = folder.toLowerCase(Locale.ROOT);
    String pack = FlStudio.FOLDERS.get(key);
    for (int end = key.length(); pack == null && end > 0; end = key.lastIndexOf('/', end - 1)) {
      pack = FlStudio.FOLDERS.get(key.substring(0, end) + AND_BELOW);
    }
    return pack;
  }

  private static Map<String, String> load(String name) {
    return Shipped.lines(StockSounds.class, name).stream()
        .map(line -> line.split("\t", 2))
        .collect(
            Collectors.toMap(
                row -> row[0].toLowerCase(Locale.ROOT),
                row -> row[row.length - 1],
                (one, same) -> one));
  }
}
