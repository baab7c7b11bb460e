package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;

/** A machine's DAWs and plugins as one table, for a spreadsheet. */
public final class SnapshotTable {
  private SnapshotTable() {}

  public static Table of(Machine machine, HomeFolders homes) {
    Table table =
        Table.of("computer", "name", "format", "vendor", "version", "id", "cpus", "size", "path");
    String computer = homes.fromHome(machine.name());
    for (InstalledDaw daw : requireNonNullElse(machine.daws(), List.<InstalledDaw>of())) {
      String path = homes.fromHome(requireNonNullElse(daw.path(), ""));
      table.add(computer, daw.application(), "DAW", null, daw.version(), null, null, null, path);
    }
    for (InstalledPlugin plugin : machine.plugins().stream().sorted(IndexedPlugin.ORDER).toList()) {
      table.add(
          computer,
          plugin.name(),
          plugin.formatName(),
          plugin.vendor(),
          plugin.version(),
          plugin.id(),
          Phrases.cpus(plugin),
          plugin.size(),
          homes.fromHome(requireNonNullElse(plugin.path(), "")));
    }
    return table;
  }
}
