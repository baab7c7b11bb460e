package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.model.Daw;

/**
 * Live's SQLite database: a row of {@code plugin_modules} for each file, of {@code plugins} for
 * each plugin.
 */
final class LiveDatabase extends ListReader {
  private static final String MODULE = "module_id";

  /** The size and the time in seconds, both in hex. */
  private static final Pattern FINGERPRINT = Pattern.compile("\\p{XDigit}*:(\\p{XDigit}{1,15})");

  LiveDatabase(DiskFile list) {
    super(Daw.LIVE, list);
  }

  /** Each user's newest database. Up to Live 12.1, the browser's database holds the plugins too. */
  static List<DiskFile> find(MachineLayout machine) {
    List<DiskFile> databases = new ArrayList<>();
    for (DiskFile folder :
        machine.searchBySystem(
            "~/Library/Application Support/Ableton/Live Database",
            "%LOCALAPPDATA%/Ableton/Live Database",
            null)) {
      newest(machine, folder, "Live-plugins-*.db")
          .or(() -> newest(machine, folder, "Live-files-*.db"))
          .ifPresent(databases::add);
    }
    return databases;
  }

  private static Optional<DiskFile> newest(MachineLayout machine, DiskFile folder, String pattern) {
    return machine.search(List.of(folder), pattern).stream()
        .max(Comparator.comparingLong(DiskFile::modifiedMillis));
  }

  @Override
  void read() throws IOException {
    Map<String, List<Map<String, String>>> tables =
        SqliteTables.read(list, "plugin_modules", "plugins", "plugin_domains");
    // A file in a folder that the user has switched off keeps its rows.
    Map<String, Boolean> enabled = new HashMap<>();
    for (Map<String, String> domain : tables.getOrDefault("plugin_domains", List.of())) {
      enabled.merge(domain.get(MODULE), !"0".equals(domain.get("enabled")), Boolean::logicalOr);
    }
    Map<String, ListedFile> byModule = new HashMap<>();
    for (Map<String, String> module : tables.getOrDefault("plugin_modules", List.of())) {
      String path = module.get("path");
      if (path != null && enabled.getOrDefault(module.get(MODULE), true)) {
        Stamp stamp = stamp(module.getOrDefault("fingerprint", ""), Stamp.of(list));
        byModule.put(module.get(MODULE), addFile(path, stamp));
      }
    }
    for (Map<String, String> plugin : tables.getOrDefault("plugins", List.of())) {
      ListedFile file = byModule.get(plugin.get(MODULE));
      if (file != null) {
        String id = id(plugin.getOrDefault("dev_identifier", ""), file);
        file.add(id, plugin.get("name"), plugin.get("vendor"), plugin.get("version"), List.of());
      }
    }
  }

  /** The id in {@code device:<format>:<kind>:<id>?n=<name>}, as the log writes it too. */
  static @Nullable String id(String identifier, ListedFile file) {
    String device = identifier.split("\\?", 2)[0];
    String id = device.substring(device.lastIndexOf(':') + 1);
    return file.id(id, id);
  }

  /** Adds the fingerprint's time to the stamp, if it has one. */
  static Stamp stamp(String fingerprint, Stamp unstamped) {
    Matcher parts = FINGERPRINT.matcher(fingerprint);
    return parts.matches()
        ? unstamped.modifiedAtLocal(1000 * HexFormat.fromHexDigitsToLong(parts.group(1)))
        : unstamped;
  }
}
