package org.plugininventory.internal.reader.dawproject;

import java.io.IOException;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.ids.PresetHeader;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Finds the plugins in an export's {@code project.xml}. */
final class ExportedProject {
  static final String PROJECT = "project.xml";
  static final XmlSelection SELECTION =
      new XmlSelection()
          .keep("Application", "Structure", "File")
          .keep("Vst2Plugin", "Vst3Plugin", "ClapPlugin", "AuPlugin")
          .keepIn("Transport", "Tempo")
          .keepWithChildren("Devices")
          .keepTwoBelow("Devices", "Enabled", "State");

  private final Archive archive;
  private final Findings findings;

  ExportedProject(Archive archive, Findings findings) {
    this.archive = archive;
    this.findings = findings;
  }

  void read() throws IOException {
    Archive.Entry project = projectEntry();
    String top = MediaPath.of(project.name()).folder();
    findings.media().begin();
    findings.savedOnClock(project.written());
    XmlTree.Parts files = new XmlTree.Parts(Map.of("File", file -> addFile(file, top)));
    XmlTree tree = XmlTree.readSifted(() -> archive.open(project), SELECTION, files);
    XmlElement root = tree.root(Cause.of("song.projectXmlNotDawproject"), "Project");
    findings.savedBy(
        root.attributeAt("name", "Application"), root.attributeAt("version", "Application"));
    findings.timing().tempo(root.attributeAt("value", "Transport", "Tempo"));
    for (XmlElement element : tree.elements()) {
      PluginFormat format = formatOf(element);
      if (format != null) {
        add(element, format, Objects.requireNonNullElse(element.ancestor("Track"), root));
      }
    }
    tree.requireWhole();
    if (root.child("Structure") == null) {
      findings.partial(Cause.of("song.noStructureElement"));
    }
  }

  private void add(XmlElement device, PluginFormat format, XmlElement track) throws IOException {
    String name = device.attribute("deviceName", device.attribute("name", ""));
    PluginRef plugin =
        PluginRef.of(format, idOf(device, format), name, device.attribute("deviceVendor"));
    boolean off =
        "false".equals(device.attributeAt("value", "Enabled"))
            || "false".equals(device.attribute("loaded"))
            || "false".equals(track.attribute("loaded"));
    findings.add(
        new PluginInstance(plugin, track.attribute("name"), off).withRole(roleOf(device)),
        PluginState.in(archive, device.attributeAt("path", "State")),
        track);
  }

  private void addFile(XmlElement file, String top) {
    if (!findings.wantsMedia()) {
      return;
    }
    MediaPath path = MediaPath.of(file.attribute("path", ""));
    if (path.name().isEmpty()) {
      findings.media().partial(Cause.of("song.clipWithoutFile"));
    } else if (!Set.of("true", "1").contains(file.attribute("external", ""))) {
      String name = MediaPath.join(MediaPath.join(top, path.folder()), path.name());
      findings.media().add(path.embedded(MediaRef.Role.USED, archive.entry(name)));
    } else {
      findings.media().add(path.loaded());
    }
  }

  /** At the top, or in a folder if someone unpacked the export and zipped it again. */
  private Archive.Entry projectEntry() throws UnreadableException {
    return archive.entries().stream()
        .filter(entry -> PathNames.last(entry.name()).equalsIgnoreCase(PROJECT))
        .min(Comparator.comparingInt(entry -> entry.name().length()))
        .orElseThrow(() -> new UnreadableException(Cause.of("song.archiveNoProjectXml")));
  }

  /** Null for anything that is not a third-party plugin. */
  private static @Nullable PluginFormat formatOf(XmlElement element) {
    XmlElement parent = element.parent();
    boolean isDevice = parent != null && parent.is("Devices");
    return switch (element.attribute("xsi:type", element.name()).toLowerCase(Locale.ROOT)) {
      case "vst2plugin" -> PluginFormat.VST2;
      case "vst3plugin" -> PluginFormat.VST3;
      case "clapplugin" -> PluginFormat.CLAP;
      case "auplugin" -> PluginFormat.AU;
      case "device", "builtindevice", "equalizer", "compressor", "noisegate", "limiter" -> null;
      default -> isDevice ? PluginFormat.UNKNOWN : null;
    };
  }

  private @Nullable String idOf(XmlElement plugin, PluginFormat format) throws IOException {
    String written = plugin.attribute("deviceID", "");
    String id =
        switch (format) {
          case VST2 -> vst2Id(written);
          case VST3 -> PluginIds.vst3(written);
          case CLAP -> written.isBlank() ? null : written.strip();
          case AU -> written.matches("(?s).{4}:.{4}:.{4}") ? written : null;
          default -> null;
        };
    return id != null ? id : idInState(plugin.attributeAt("path", "State"), format);
  }

  /** A decimal number by the specification, but a DAW may write the class id that it uses. */
  private static @Nullable String vst2Id(String written) {
    String classId = PluginIds.vst3(written);
    return classId == null
        ? PluginIds.vst2(Decimals.whole(written))
        : PluginIds.embeddedVst2(classId);
  }

  private @Nullable String idInState(@Nullable String path, PluginFormat format)
      throws IOException {
    Archive.Entry state = path == null ? null : archive.entry(path);
    PluginRef saved = state == null ? null : PresetHeader.pluginIn(archive, state, "");
    return saved != null && saved.format() == format ? saved.id() : null;
  }

  private static PluginInstance.Role roleOf(XmlElement plugin) {
    String role = plugin.attribute("deviceRole");
    return role == null
        ? PluginInstance.Role.UNKNOWN
        : PluginInstance.Role.of(role.equals("instrument"));
  }
}
