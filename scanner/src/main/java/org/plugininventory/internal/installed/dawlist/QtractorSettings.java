package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/** The plugin folders that a user has added in Qtractor: lists in its {@code Qtractor.conf}. */
final class QtractorSettings extends ListReader {
  private static final Pattern SETTING =
      Pattern.compile("(?i)(ladspa|vst|vst2|vst3|clap|lv2)Paths=(.*)");

  QtractorSettings(DiskFile list) {
    super(Daw.QTRACTOR, list);
  }

  static List<DiskFile> find(MachineLayout machine) {
    return machine.search("~/.config/rncbc.org/Qtractor.conf");
  }

  @Override
  void read() throws IOException {
    for (String line : list.text().lines().toList()) {
      Matcher setting = SETTING.matcher(line);
      if (setting.matches()) {
        String name = setting.group(1);
        PluginFormat format = PluginFormat.named(name.equalsIgnoreCase("vst") ? "vst2" : name);
        // An empty list is "@Invalid()".
        Stream.of(setting.group(2).split(",", -1))
            .map(path -> path.replace("\"", "").strip())
            .filter(path -> path.startsWith("/"))
            .forEach(path -> addFolder(path, format));
      }
    }
  }
}
