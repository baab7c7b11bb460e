package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;

/** FL Studio's plugin database: a folder with an {@code .nfo} file for each plugin. */
final class FlStudioDatabase implements ListReader {
  private static final String INSTALLED = "/Image-Line/FL Studio/Presets/Plugin database/Installed";

  /** The effect and the generator class of VST2, VST3 and CLAP. */
  private static final Set<String> CLASSES = Set.of("0", "4", "7", "8", "11", "12");

  private static final int MOST_FILES_IN_AN_ENTRY = 32;
  private static final long DAYS_FROM_1899_TO_1970 = 25_569;
  private static final long MILLIS_PER_DAY = 86_400_000;

  @Override
  public Daw daw() {
    return Daw.FL_STUDIO;
  }

  @Override
  public List<DiskFile> find(MachineLayout machine) {
    // A look into Documents makes macOS ask the user, so do not look without a reason.
    if (machine.environment() != null
        && machine.os() == Os.MACOS
        && !machine.hasAny("/Applications/FL Studio*", "~/Library/Preferences/Image-Line")) {
      return List.of();
    }
    List<DiskFile> databases = new ArrayList<>(machine.search("~/Documents" + INSTALLED));
    if (machine.os() == Os.WINDOWS) {
      databases.addAll(machine.search("~/OneDrive/Documents" + INSTALLED));
    }
    return databases;
  }

  @Override
  public void read(DiskFile database, Listing listing) throws IOException {
    // Each member of a shell has its own .nfo file.
    Map<String, ListedFile> files = new HashMap<>();
    Deque<DiskFile> ahead = new ArrayDeque<>(database.children());
    while (!ahead.isEmpty()) {
      DiskFile entry = ahead.poll();
      if (entry.isFolder() && !entry.isLink()) {
        ahead.addAll(listing.problems().childrenOf(entry));
      } else if (entry.ending().equals("nfo")) {
        listing.problems().attempt(entry, () -> readEntry(entry, files, listing));
      }
    }
  }

  private static void readEntry(DiskFile entry, Map<String, ListedFile> files, Listing listing)
      throws IOException {
    Map<String, String> values = new HashMap<>();
    for (IniLine line : IniLine.allIn(entry)) {
      values.putIfAbsent(PathNames.folded(line.key()), line.value());
    }
    for (int i = 0; i < MOST_FILES_IN_AN_ENTRY; i++) {
      Fields fields = new Fields(values, i);
      String path = fields.get("filename");
      if (path != null && CLASSES.contains(String.valueOf(fields.get("plugclass")))) {
        String key = path + '|' + fields.get("size") + '|' + fields.get("date");
        ListedFile file =
            files.computeIfAbsent(key, unseen -> listing.addFile(path, fields.stamp(entry, path)));
        String id = fields.id(file);
        // An entry without an id is one that FL Studio found but never opened.
        if (id != null) {
          String name = Texts.first(fields.get("name"), values.get("ps_name"));
          file.add(id, name, fields.get("vendorname"), null, fields.replaces());
        }
      }
    }
  }

  /** The values for one of an entry's files. */
  private record Fields(Map<String, String> values, int index) {
    @Nullable String get(String field) {
      return values.get("ps_file_" + field + '_' + index);
    }

    @Nullable String id(ListedFile file) {
      String number = ListedPlugin.vst2Id(get("magic"));
      if (file.format() == PluginFormat.VST2 && number != null) {
        return number;
      }
      return file.format() == PluginFormat.CLAP ? get("idstring") : file.idFromClassId(get("guid"));
    }

    List<String> replaces() {
      return Stream.of(values.getOrDefault("ps_compatibility_" + index, "").split(",", -1))
          .flatMap(text -> Stream.ofNullable(PluginIds.vst3(text.replace("\"", ""))))
          .toList();
    }

    Stamp stamp(DiskFile entry, String path) {
      // What the size of a Mac bundle stands for is not known.
      Stamp stamp =
          Stamp.of(entry).sized(path.startsWith("/") ? null : ListedPlugin.number(get("size")));
      Long bits = ListedPlugin.number(get("date"));
      if (bits == null) {
        return stamp;
      }
      // A Delphi date, in days, written as the bits of its floating-point number.
      double days = Double.longBitsToDouble(bits) - DAYS_FROM_1899_TO_1970;
      return stamp.modifiedAtLocal(Math.round(days * MILLIS_PER_DAY));
    }
  }
}
