package org.plugininventory.internal.io.jsfx;

import java.util.Locale;
import java.util.Set;
import org.plugininventory.internal.base.Shipped;
import org.plugininventory.internal.platform.PathNames;

/** The JSFX that come with REAPER. */
public final class StockJsfx {
  private static final Set<String> PATHS =
      Set.copyOf(Shipped.lines(StockJsfx.class, "stock-jsfx.txt"));

  private StockJsfx() {}

  /** Whether REAPER ships this path below its {@code Effects} folder, in any case or slash. */
  public static boolean contains(String pathBelowEffects) {
    return PATHS.contains(PathNames.slashed(pathBelowEffects).toLowerCase(Locale.ROOT));
  }
}
