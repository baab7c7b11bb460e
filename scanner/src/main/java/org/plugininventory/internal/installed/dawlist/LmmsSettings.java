package org.plugininventory.internal.installed.dawlist;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/**
 * The VST and LADSPA folders that are set in LMMS: the {@code paths} in its {@code .lmmsrc.xml}.
 */
final class LmmsSettings extends ListReader {
  LmmsSettings(DiskFile list) {
    super(Daw.LMMS, list);
  }

  static List<DiskFile> find(MachineLayout machine) {
    return machine.search("~/.lmmsrc.xml");
  }

  @Override
  void read() throws IOException {
    XmlTree tree = list.xml(new XmlSelection().keep("paths"));
    add(tree.root().attributeAt("vstdir", "paths"), PluginFormat.VST2);
    // LMMS 1.3 has another name for the second.
    for (String setting : List.of("laddir", "ladspadir")) {
      String folders = requireNonNullElse(tree.root().attributeAt(setting, "paths"), "");
      for (String folder : folders.split(",", -1)) {
        add(folder, PluginFormat.LADSPA);
      }
    }
    tree.requireWhole();
  }

  /** LMMS saves an unset folder as "/". */
  private void add(@Nullable String folder, PluginFormat format) {
    if (folder != null && folder.length() > 1) {
      addFolder(folder, format);
    }
  }
}
