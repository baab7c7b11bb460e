package org.plugininventory.internal.installed.dawlist;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Unicode;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/** Live's PluginScanner.txt: a log to which each run adds only the files that it scanned again. */
final class LiveLog extends ListReader {
  private static final String FOUND = ": found: ";
  private static final String SCANNING = "scanning plugins in \"";
  private static final String CHECKING = "check plugin at path: \"";
  private static final int DATE_CHARS = "2024-01-31".length();
  private static final int TIME_CHARS = "2024-01-31T12:00:00".length();

  private final Map<String, ListedFile> latest = new LinkedHashMap<>();
  private final Set<String> seenFolders = new HashSet<>();
  private final Map<String, String> fields = new HashMap<>();
  private @Nullable String name;
  private String date = "";
  private String time = "";
  private @Nullable String checkedPath;

  /** The date, path and fingerprint of the last plugin. Plugins of one file share them. */
  private String lastScan = "";

  LiveLog(DiskFile list) {
    super(Daw.LIVE, list);
  }

  static List<DiskFile> find(MachineLayout machine) {
    return machine.searchBySystem(
        "~/Library/Preferences/Ableton/Live*/PluginScanner.txt",
        "%APPDATA%/Ableton/Live*/Preferences/PluginScanner.txt",
        null);
  }

  @Override
  void read() throws IOException {
    try (Input input = list.open();
        BufferedReader lines = new BufferedReader(Unicode.lenient(input.stream()))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        accept(line.strip());
      }
    }
    addPlugin();
    files.addAll(latest.values());
  }

  private void accept(String line) {
    int colon = line.indexOf(':');
    if (!line.isEmpty() && Character.isDigit(line.charAt(0))) {
      addPlugin();
      acceptMessage(line);
    } else if (colon > 0 && name != null) {
      fields.putIfAbsent(line.substring(0, colon), line.substring(colon + 1).strip());
    }
  }

  private void acceptMessage(String line) {
    int found = line.indexOf(FOUND);
    if (found >= 0) {
      name = line.substring(found + FOUND.length());
      date = line.substring(0, Math.min(DATE_CHARS, found));
      time = line.substring(0, Math.min(TIME_CHARS, found));
    } else if (line.contains(SCANNING)) {
      PluginFormat format =
          line.contains("VST3: " + SCANNING) ? PluginFormat.VST3 : PluginFormat.VST2;
      if (seenFolders.add(format + quotedAfter(SCANNING, line))) {
        addFolder(quotedAfter(SCANNING, line), format);
      }
      lastScan = "";
    } else if (line.contains(CHECKING)) {
      checkedPath = quotedAfter(CHECKING, line);
      latest.remove(checkedPath);
    }
  }

  private static String quotedAfter(String mark, String line) {
    int start = line.indexOf(mark) + mark.length();
    return line.substring(start, Math.max(start, line.lastIndexOf('"')));
  }

  private void addPlugin() {
    String path = fields.containsKey("path") ? fields.get("path").replace("\"", "") : checkedPath;
    if (name != null && path != null) {
      String scan = date + path + fields.get("fp");
      ListedFile file = scan.equals(lastScan) ? latest.get(path) : null;
      if (file == null) {
        // The log's own time says nothing of an entry, since every run of Live adds to it. An entry
        // without a date is older than any file.
        Stamp listed = Stamp.of(list).listedAtLocal(Stamp.millisOfClock(time));
        file = new ListedFile(daw, path, LiveDatabase.stamp(fields.getOrDefault("fp", ""), listed));
        latest.put(path, file);
      }
      lastScan = scan;
      String id = LiveDatabase.id(fields.getOrDefault("device-class-id", ""), file);
      file.add(id, name, fields.get("vendor"), fields.get("version"), List.of());
    }
    name = null;
    fields.clear();
  }
}
