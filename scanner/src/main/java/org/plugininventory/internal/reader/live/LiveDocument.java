package org.plugininventory.internal.reader.live;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.text.EncodedBytes;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Finds the plugins in a Live document, with their tracks and switches. */
final class LiveDocument {
  static final XmlSelection PLUGINS = plugins();
  static final XmlSelection WITH_MEDIA =
      plugins()
          .keepTwoBelow("SampleRef", "Path", "Data", "OriginalFileSize", "LivePackName")
          .keepTwoBelow("MxDPatchRef", "RelativePath", "RelativePathType", "HasRelativePath")
          .keepTwoBelow("MxPatchRef")
          .keepTwoBelow("MxDFullFileDrop")
          .keepTwoBelow("FileRef", "RelativePathElement", "FileSize", "Crc")
          .keepIn("FileRef", "OriginalCrc")
          .keepIn("SampleRef", "DefaultDuration", "DefaultSampleRate")
          .withText("Data")
          .withLongText("Buffer", "ProcessorState");

  private static XmlSelection plugins() {
    return new XmlSelection()
        .keep("PluginDevice", "AuPluginDevice", "BranchDeviceId")
        .keepWithChildren("Ableton", "PluginDesc", "DevicePresets", "Devices")
        .count("AudioTrack", "MidiTrack")
        .keepIn("LiveSet", "Tracks")
        .keepIn("On", "Manual")
        .keepIn("Tempo", "Manual")
        .keepIn("Name", "EffectiveName")
        .keepIn("VstPluginInfo", "UniqueId", "Path", "FileName")
        .keepIn("AuPluginInfo", "Manufacturer")
        .keepIn("AuPluginInfo", "ComponentType", "ComponentSubType", "ComponentManufacturer")
        .keepIn("VstPreset", "IsOn", "UniqueId")
        .keepIn("Vst3Preset", "IsOn")
        .keepIn("AuPreset", "IsOn", "Type", "SubType", "Manufacturer")
        .keepIn("Uid", "Fields.0", "Fields.1", "Fields.2", "Fields.3")
        .keepTwoBelow("PluginDesc", "Name", "PlugName")
        .keep("Freeze", "BrowserContentPath", "Buffer", "ProcessorState")
        .keepIn("VstPluginInfo", "Category")
        .keepIn("Vst3PluginInfo", "DeviceType")
        .keepIn("Vst3Preset", "DeviceType");
  }

  private static final String PROGRAM = "Ableton Live ";

  /** Two hex digits, and room for the indents. */
  private static final long CHARS_PER_BYTE = 3;

  private final XmlTree tree;
  private final Findings findings;
  private final LivePlugins plugins;
  private final XmlTree.Source source;

  private final BrowserVendors vendors = new BrowserVendors();

  LiveDocument(XmlTree.Source source, Findings findings) throws IOException {
    Map<String, Consumer<XmlElement>> takers =
        new HashMap<>(Map.of("BrowserContentPath", vendors::take));
    boolean withMedia = findings.wantsMedia();
    if (withMedia) {
      LiveMedia media = new LiveMedia(findings.media());
      takers.put("FileRef", media::take);
      takers.put("SampleRef", media::takeSample);
    }
    this.tree =
        XmlTree.readSifted(source, withMedia ? WITH_MEDIA : PLUGINS, new XmlTree.Parts(takers));
    this.findings = findings;
    this.plugins = new LivePlugins(tree);
    this.source = source;
  }

  void read() throws IOException {
    try (XmlTexts states = new XmlTexts(source, tree, "Buffer", "ProcessorState")) {
      read(states);
    }
  }

  private void read(XmlTexts states) throws UnreadableException {
    XmlElement root = tree.root(Cause.of("song.notLiveDocument"), "Ableton");
    String creator = root.attribute("Creator", "");
    if (creator.startsWith(PROGRAM)) {
      findings.savedBy(null, creator.substring(PROGRAM.length()));
    }
    for (XmlElement element : tree.elements()) {
      XmlElement parent = element.parent();
      if (parent == null) {
        continue;
      }
      if (parent.is("PluginDesc")) {
        add(plugins.described(element), element, states);
      } else if (isPluginPreset(element, parent)) {
        add(plugins.ofPreset(element), element, states);
      } else if (element.name().endsWith("PluginDevice") && !isDescribed(element)) {
        findings.partial(Cause.of("song.deviceWithoutPlugin"));
      } else if (element.is("Tempo") && parent.is("Mixer")) {
        findings.timing().tempo(LivePlugins.value(element, "Manual"));
      } else if (parent.is("Devices") && !element.name().endsWith("PluginDevice")) {
        findings.device(element.name());
      }
    }
    findings.tracks(tree.count("AudioTrack") + tree.count("MidiTrack"));
    tree.requireWhole();
    XmlElement set = root.child("LiveSet");
    if (root.children().isEmpty() || (set != null && set.child("Tracks") == null)) {
      findings.partial(Cause.of("song.noTracksDevicesLive"));
    }
  }

  /** A rack's file stores each plugin as a preset. In a set, a preset only repeats its device. */
  private static boolean isPluginPreset(XmlElement element, XmlElement parent) {
    return switch (element.name()) {
      case "VstPreset", "Vst3Preset", "AuPreset" ->
          element.ancestor("PluginDesc") == null && element.ancestor("PluginDevice") == null;
      case "AbletonDevicePreset", "GroupDevicePreset" -> false;
      default -> parent.is("DevicePresets") && !element.name().startsWith("Mx");
    };
  }

  private boolean isDescribed(XmlElement device) {
    XmlElement description = device.child("PluginDesc");
    return !tree.isWhole() || (description != null && !description.children().isEmpty());
  }

  /** Switched off itself, or with a rack around it. */
  private static boolean isOff(XmlElement plugin) {
    boolean hasSwitch = false;
    for (XmlElement outer = plugin.parent(); outer != null; outer = outer.parent()) {
      String on = LivePlugins.value(outer, "On", "Manual");
      if ("false".equals(on)) {
        return true;
      }
      hasSwitch |= on != null && outer.name().endsWith("PluginDevice");
    }
    // Presets and Live 8 have no On element. They keep an IsOn in the plugin's preset.
    return !hasSwitch && "false".equals(LivePlugins.value(presetOf(plugin), "IsOn"));
  }

  /** What holds a plugin's switch and state: its preset, or itself if it is one. */
  private static XmlElement presetOf(XmlElement plugin) {
    XmlElement holder = plugin.child("Preset");
    return holder == null || holder.children().isEmpty() ? plugin : holder.children().get(0);
  }

  static @Nullable XmlElement trackOf(XmlElement element) {
    return element.closest(name -> name.endsWith("Track"));
  }

  static @Nullable String nameOf(@Nullable XmlElement track) {
    return track == null ? null : LivePlugins.value(track, "Name", "EffectiveName");
  }

  private void add(PluginRef plugin, XmlElement element, XmlTexts states)
      throws UnreadableException {
    XmlElement track = trackOf(element);
    PluginInstance instance =
        new PluginInstance(vendors.named(plugin), nameOf(track), isOff(element))
            .withRole(LivePlugins.roleOf(element))
            .withFrozen(track != null && "true".equals(LivePlugins.value(track, "Freeze")));
    XmlElement preset = presetOf(element);
    XmlElement state = preset.child(preset.is("Vst3Preset") ? "ProcessorState" : "Buffer");
    findings.add(
        instance, limit -> EncodedBytes.hex(states.of(state, CHARS_PER_BYTE * limit)), track);
  }
}
