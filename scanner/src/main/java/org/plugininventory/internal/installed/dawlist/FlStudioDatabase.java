package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.util.ArrayDeque;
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
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;

/** FL Studio's plugin database: a folder with an {@code .nfo} file for each plugin. */
final class FlStudioDatabase extends ListReader {
  private static final String INSTALLED = "/Image-Line/FL Studio/Presets/Plugin database/Installed";

  /** The effect and the generator class of VST2, VST3 and CLAP. */
  private static final Set<String> CLASSES = Set.of("0", "4", "7", "8", "11", "12");

  private static final int MOST_FILES_IN_AN_ENTRY = 32;
  private static final long DAYS_FROM_1899_TO_1970 = 25_569;
  private static final long MILLIS_PER_DAY = 86_400_000;

  private final Problems problems;

  /** Each member of a shell has its own .nfo file. */
  private final Map<String, ListedFile> byVersion = new HashMap<>();

  FlStudioDatabase(DiskFile folder, Problems problems) {
    super(Daw.FL_STUDIO, folder);
    this.problems = problems;
  }

  static List<DiskFile> find(MachineLayout machine) {
    // A look into Documents makes macOS ask the user, so do not look without a reason.
    if (machine.environment() != null
        && machine.os() == Os.MACOS
        && !machine.hasAny("/Applications/FL Studio*", "~/Library/Preferences/Image-Line")) {
      return List.of();
    }
    return machine.os() == Os.WINDOWS
        ? machine.searchEach("~/Documents" + INSTALLED, "~/OneDrive/Documents" + INSTALLED)
        : machine.search("~/Documents" + INSTALLED);
  }

  @Override
  void read() throws IOException {

    Deque<DiskFile> ahead = new ArrayDeque<>(list.children());
    while (!ahead.isEmpty()) {
      DiskFile entry = ahead.poll();
      if (entry.isFolder() && !entry.isLink()) {
        ahead.addAll(problems.childrenOf(entry));
      } else if (entry.ending().equals("nfo")) {
        problems.attempt(entry, () -> readEntry(entry));
      }
    }
  }

  private void readEntry(DiskFile entry) throws IOException {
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
            byVersion.computeIfAbsent(key, unseen -> addFile(path, fields.stamp(entry, path)));
        String id =
            file.format == PluginFormat.CLAP
                ? fields.get("idstring")
                : file.id(fields.get("magic"), fields.get("guid"));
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

    private @Nullable Long number(String field) {
      try {
        return Long.valueOf(String.valueOf(get(field)).strip());
      } catch (NumberFormatException absent) {
        return null;
      }
    }

    List<String> replaces() {
      return Stream.of(values.getOrDefault("ps_compatibility_" + index, "").split(",", -1))
          .flatMap(text -> Stream.ofNullable(PluginIds.vst3(text.replace("\"", ""))))
          .toList();
    }

    Stamp stamp(DiskFile entry, String path) {
      // What the size of a Mac bundle stands for is not known.
      Stamp stamp = Stamp.of(entry).sized(path.startsWith("/") ? null : number("size"));
      Long bits = number("date");
      if (bits == null) {
        return stamp;
      }
      // A Delphi date, in days, written as the bits of its floating-point number.
      double days = Double.longBitsToDouble(bits) - DAYS_FROM_1899_TO_1970;
      return stamp.modifiedAtLocal(Math.round(days * MILLIS_PER_DAY));
    }
  }
}
