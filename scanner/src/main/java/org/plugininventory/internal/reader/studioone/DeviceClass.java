package org.plugininventory.internal.reader.studioone;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** How Studio One describes the plugin or built-in device in a slot or a preset. */
record DeviceClass(
    @Nullable String classId, String name, String category, String subCategory, String vendor) {

  static final String BUILT_IN = "(Native)";

  static DeviceClass ofClassInfo(XmlElement info) {
    return new DeviceClass(
        PluginIds.vst3(info.attribute("classID")),
        info.attribute("name", ""),
        info.attribute("category", ""),
        info.attribute("subCategory", ""),
        info.attribute("vendor", ""));
  }

  /** Reads the class from the {@code Attribute} rows of a preset, or of one part of it. */
  static DeviceClass ofRows(XmlElement rows) {
    return new DeviceClass(
        PluginIds.vst3(row(rows, "Class:ID")),
        row(rows, "Class:Name"),
        row(rows, "Class:Category"),
        row(rows, "Class:SubCategory"),
        row(rows, "Class:Vendor"));
  }

  static String row(XmlElement rows, String id) {
    XmlElement row = rows.childWith("id", id);
    return row == null ? "" : row.attribute("value", "");
  }

  /** False for a preset of a whole chain or track, whose class is no device. */
  boolean isDevice() {
    return category.endsWith("Effect") || category.endsWith("Synth");
  }

  boolean isBuiltIn() {
    // The bundled Note FX have no subcategory.
    return subCategory.startsWith(BUILT_IN)
        || (subCategory.isEmpty() && (category.equals("MusicEffect") || vendor.equals("PreSonus")));
  }

  PluginInstance toInstance() {
    String standard = subCategory.split("/", 2)[0];
    PluginFormat format =
        switch (standard) {
          case "AudioUnit", "AudioUnits", "AUv3" -> PluginFormat.AU;
          case "VST" -> PluginFormat.VST2;
          default -> PluginFormat.named(standard);
        };
    String id = classId == null ? null : idIn(classId, format);
    return new PluginInstance(PluginRef.of(format, id, name, vendor), null, false).withRole(role());
  }

  private static @Nullable String idIn(String classId, PluginFormat format) {
    return switch (format) {
      case VST3 -> classId;
      case VST2 -> vst2Id(classId);
      case AU -> audioUnitId(classId);
      default -> null;
    };
  }

  private static @Nullable String vst2Id(String classId) {
    String embedded = PluginIds.embeddedVst2(classId);
    return embedded == null ? null : PluginIds.vst2(HexFormat.fromHexDigits(embedded));
  }

  /** Type, subtype and manufacturer are the first three little-endian ints of the GUID's bytes. */
  private static String audioUnitId(String classId) {
    ByteBuffer memory =
        ByteBuffer.wrap(HexFormat.of().parseHex(PluginIds.swapGuidOrder(classId)))
            .order(ByteOrder.LITTLE_ENDIAN);
    return PluginIds.threeCodes(memory.getInt(), memory.getInt(), memory.getInt());
  }

  PluginInstance.Role role() {
    return isDevice()
        ? PluginInstance.Role.of(category.endsWith("Synth"))
        : PluginInstance.Role.UNKNOWN;
  }
}
