package org.plugininventory.internal.reader.live;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Turns Live's descriptions of a plugin into references. */
final class LivePlugins {
  private static final String NAME_MARK = "?n=";
  private static final String VST2_SYNTH = "2";
  private static final String INSTRUMENT_DEVICE = "1";

  private final XmlTree tree;
  private @Nullable Map<String, String> browserNames;

  LivePlugins(XmlTree tree) {
    this.tree = tree;
  }

  static @Nullable String value(XmlElement element, String... path) {
    return element.attributeAt("Value", path);
  }

  static String text(XmlElement element, String child) {
    return Objects.requireNonNullElse(value(element, child), "");
  }

  /** Reads a plugin from the child of a {@code PluginDesc}. */
  PluginRef described(XmlElement info) {
    return switch (info.name()) {
      case "VstPluginInfo" -> {
        String path = text(info, "Path").isEmpty() ? text(info, "FileName") : text(info, "Path");
        yield named(PluginFormat.VST2, vst2Id(info), text(info, "PlugName"))
            .withFileName(PathNames.last(path));
      }
      case "Vst3PluginInfo" -> named(PluginFormat.VST3, vst3Id(info), text(info, "Name"));
      case "AuPluginInfo" ->
          named(PluginFormat.AU, audioUnitId(info, "Component"), text(info, "Name"))
              .withVendor(text(info, "Manufacturer"));
      default -> ofUnknownKind(info, text(info, "Name") + text(info, "PlugName"));
    };
  }

  /** Reads a plugin from a preset, whose own {@code Name} is not the plugin's. */
  PluginRef ofPreset(XmlElement preset) {
    return switch (preset.name()) {
      case "VstPreset" -> named(PluginFormat.VST2, vst2Id(preset), "");
      case "Vst3Preset" -> named(PluginFormat.VST3, vst3Id(preset), "");
      case "AuPreset" -> named(PluginFormat.AU, audioUnitId(preset, ""), "");
      default -> ofUnknownKind(preset, "");
    };
  }

  private static PluginRef ofUnknownKind(XmlElement element, String name) {
    return PluginRef.of(PluginFormat.UNKNOWN, null, name.isEmpty() ? element.name() : name, null);
  }

  private PluginRef named(PluginFormat format, @Nullable String id, String name) {
    String known = name.isEmpty() ? browserNames().getOrDefault(id, "") : name;
    PluginRef plugin = PluginRef.of(format, id, known, null);
    String start = known.isEmpty() && id != null ? PluginIds.nameInClassId(id) : "";
    return start.isEmpty() ? plugin : plugin.withName(start, true);
  }

  private static @Nullable String audioUnitId(XmlElement holder, String prefix) {
    return Decimals.audioUnit(
        value(holder, prefix + "Type"),
        value(holder, prefix + "SubType"),
        value(holder, prefix + "Manufacturer"));
  }

  private static @Nullable String vst2Id(XmlElement holder) {
    return PluginIds.vst2(Decimals.whole(value(holder, "UniqueId")));
  }

  private static @Nullable String vst3Id(XmlElement holder) {
    StringBuilder digits = new StringBuilder();
    for (int field = 0; field < 4; field++) {
      String number = value(holder, "Uid", "Fields." + field);
      if (number == null) {
        return null;
      }
      digits.append(HexFormat.of().toHexDigits((int) Decimals.whole(number)));
    }
    return PluginIds.vst3(digits.toString());
  }

  /** Names by id, from notes such as {@code device:vst:instr:1449751649?n=Vital}. */
  private Map<String, String> browserNames() {
    if (browserNames == null) {
      browserNames = new HashMap<>();
      for (XmlElement element : tree.elements()) {
        String note = element.is("BranchDeviceId") ? element.attribute("Value", "") : "";
        int mark = note.indexOf(NAME_MARK);
        String id = mark < 0 ? null : idInNote(note.substring(0, mark).split(":", -1));
        if (id != null) {
          browserNames.putIfAbsent(
              id, PathNames.unescaped(note.substring(mark + NAME_MARK.length())));
        }
      }
    }
    return browserNames;
  }

  private static @Nullable String idInNote(String[] parts) {
    if (parts.length < 4) {
      return null;
    }
    return switch (parts[1]) {
      case "vst" -> PluginIds.vst2(Decimals.whole(parts[3]));
      case "vst3" -> PluginIds.vst3(parts[3]);
      case "au" -> parts.length < 6 ? null : Decimals.audioUnit(parts[5], parts[4], parts[3]);
      default -> null;
    };
  }

  /** The role comes from a VST2's category, or the type of device that Live made of a VST3. */
  static PluginInstance.Role roleOf(XmlElement plugin) {
    boolean vst2 = plugin.is("VstPluginInfo");
    String kind = value(plugin, vst2 ? "Category" : "DeviceType");
    return kind == null
        ? PluginInstance.Role.UNKNOWN
        : PluginInstance.Role.of(kind.equals(vst2 ? VST2_SYNTH : INSTRUMENT_DEVICE));
  }
}
