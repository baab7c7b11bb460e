package org.plugininventory.internal.reader.cubase;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Shipped;
import org.plugininventory.internal.ids.PluginIds;

/** The ids of the plugins that come with Cubase, since nothing in a project marks them. */
final class BuiltIns {
  private static final Map<String, String> NAMES = load();

  private BuiltIns() {}

  /** The name of the one with this class id, or VST2 id in Cubase SX. Null if there is none. */
  static @Nullable String nameOf(@Nullable String id) {
    return id == null ? null : NAMES.get(id);
  }

  private static Map<String, String> load() {

    Map<String, String> names = new HashMap<>();
    for (String line : Shipped.lines(BuiltIns.class, "built-ins.tsv")) {
      String[] cells = line.split("\t", -1);

      // A plugin whose class id was made from a VST2 id came with Cubase SX under that VST2 id.
      names.put(cells[0], cells[1]);
      names.put(requireNonNullElse(PluginIds.embeddedVst2(cells[0]), cells[0]), cells[1]);
    }
    return names;
  }
}
