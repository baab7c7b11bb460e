package org.plugininventory.internal.reader.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/**
 * The vendors of VST3 plugins, from notes such as {@code query:Plugins#VST3:FabFilter:Pro-L%202}.
 */
final class BrowserVendors {
  /** Other notes hold a search, or folders that the user named. */
  private static final List<String> BY_VENDOR = List.of("query:Plugins#VST3:", "view:X-Plugins#");

  private final Map<String, String> byPluginName = new HashMap<>();

  void take(XmlElement note) {
    String text = note.attribute("Value", "");
    for (String start : BY_VENDOR) {
      if (text.startsWith(start) && byPluginName.size() < Limits.PLUGINS_IN_A_FILE) {
        String[] parts = text.substring(start.length()).split(":", -1);
        if (parts.length == 2) {
          // Two vendors' plugins of one name cannot be told apart here.
          byPluginName.merge(
              PathNames.unescaped(parts[1]),
              PathNames.unescaped(parts[0]),
              (one, other) -> one.equals(other) ? one : "");
        }
      }
    }
  }

  PluginRef named(PluginRef plugin) {
    return plugin.format() == PluginFormat.VST3
        ? plugin.withVendor(byPluginName.get(plugin.name()))
        : plugin;
  }
}
