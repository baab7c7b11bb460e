package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.io.xml.Xml;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/**
 * The VST folders that a user has added in Ardour or Mixbus: options in its {@code config} file.
 */
final class ArdourSettings extends ListReader {
  private static final Map<String, PluginFormat> OPTIONS =
      Map.of(
          "plugin-path-lxvst",
          PluginFormat.VST2,
          "plugin-path-vst",
          PluginFormat.VST2,
          "plugin-path-vst3",
          PluginFormat.VST3);

  /** A semicolon on Windows; elsewhere a colon, which then has no drive letter before it. */
  private static final Pattern SEPARATOR = Pattern.compile(";|(?<!^\\w|;\\w):");

  ArdourSettings(DiskFile list) {
    super(Daw.ARDOUR, list);
  }

  static List<DiskFile> find(MachineLayout machine) {
    List<DiskFile> settings =
        machine.searchBySystem("~/Library/Preferences", "%LOCALAPPDATA%", "~/.config");
    return machine.search(settings, "Ardour*/config", "Mixbus*/config");
  }

  @Override
  void read() throws IOException, XMLStreamException {
    XMLStreamReader xml = Xml.open(list.text());
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("Option")) {
        PluginFormat format = OPTIONS.get(String.valueOf(Xml.attribute(xml, "name")));
        String paths = Xml.attribute(xml, "value");
        if (format != null && paths != null) {
          SEPARATOR.splitAsStream(paths).forEach(path -> addFolder(path, format));
        }
      }
    }
  }
}
