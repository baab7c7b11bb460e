package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.ids.ReaperLabel;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/** REAPER's search paths and its VST and CLAP caches, which name files without their folders. */
public final class ReaperLists extends ListReader {
  private static final String SETTINGS = "reaper.ini";
  private static final String CLAP_PREFIX = "reaper-clap-";
  private static final String SHELL = "<SHELL>";
  private static final Pattern RELATIVE_PATH = Pattern.compile("(?!\\w:)[^/\\\\~%$].*");
  private static final int STAMP_DIGITS = 16;
  private static final int CLASS_ID_DIGITS = 32;

  /** The folders of REAPER's settings, which also hold its scripts. */
  public static List<DiskFile> resourceFolders(MachineLayout machine) {
    List<DiskFile> folders =
        new ArrayList<>(
            switch (machine.os()) {
              case MACOS -> machine.search("~/Library/Application Support/REAPER");
              case WINDOWS -> machine.search("%APPDATA%/REAPER");
              case LINUX ->
                  machine.searchEach(
                      "~/.config/REAPER", "~/.var/app/fm.reaper.Reaper/config/REAPER");
            });
    folders.addAll(portableFolders(machine.quiet()));
    return folders;
  }

  /** A portable REAPER is one with reaper.ini beside the program. */
  private static List<DiskFile> portableFolders(MachineLayout machine) {
    List<DiskFile> places =
        switch (machine.os()) {
          case MACOS ->
              machine.searchEach(
                  "/Applications", "/Applications/REAPER*", "~/Applications/REAPER*", "~/REAPER*");
          case WINDOWS ->
              machine.searchEach(
                  "%SystemDrive%/REAPER*",
                  "%ProgramW6432%/REAPER*",
                  "%ProgramFiles(x86)%/REAPER*",
                  "~/REAPER*",
                  "~/Desktop/REAPER*",
                  "~/Documents/REAPER*");
          case LINUX ->
              machine.searchEach(
                  "/opt/REAPER*", "~/opt/REAPER*", "~/REAPER*", "~/reaper_linux*/REAPER");
        };
    return places.stream()
        .filter(one -> !machine.search(List.of(one), SETTINGS).isEmpty())
        .toList();
  }

  ReaperLists(DiskFile list) {
    super(Daw.REAPER, list);
  }

  static List<DiskFile> find(MachineLayout machine) {
    List<DiskFile> folders = resourceFolders(machine);
    return machine.search(folders, SETTINGS, "reaper-vstplugins*.ini", CLAP_PREFIX + "*.ini");
  }

  @Override
  void read() throws IOException {
    String name = PathNames.folded(list.name());
    List<IniLine> lines = IniLine.allIn(list);
    if (name.equals(SETTINGS)) {
      readPaths(lines);
    } else if (name.startsWith(CLAP_PREFIX)) {
      readClap(lines);
    } else {
      readVst(lines);
    }
  }

  private void readPaths(List<IniLine> lines) {
    for (IniLine line : lines) {
      String key = PathNames.folded(line.key());
      for (String written : line.value().replace("\"", "").split(";", -1)) {
        String folder = absolute(written, list);
        if (key.startsWith("vstpath")) {
          addFolder(folder, PluginFormat.VST2, PluginFormat.VST3);
        } else if (key.startsWith("clap_path")) {
          addFolder(folder, PluginFormat.CLAP);
        } else if (key.startsWith("lv2path")) {
          addFolder(folder, PluginFormat.LV2);
        }
      }
    }
  }

  /** A portable REAPER's paths may be relative to its own folder. */
  public static String absolute(String written, DiskFile settings) {
    return RELATIVE_PATH.matcher(written.strip()).matches()
        ? PathNames.parent(settings.path()) + '/' + written.strip()
        : written;
  }

  /** A section for each file: {@code _=stamps}, then {@code id=kind|label}. */
  private void readClap(List<IniLine> lines) {
    Map<String, ListedFile> byKey = new HashMap<>();
    for (IniLine line : lines) {
      Stamp stamp = line.key().equals("_") ? stamp(line.value()) : null;
      if (stamp != null) {
        byKey.put(line.section(), addFile(line.section(), stamp));
      }
    }
    for (IniLine line : lines) {
      ListedFile file = byKey.get(line.section());
      int bar = line.value().indexOf('|');
      if (file != null && bar >= 0) {
        ReaperLabel label = label(line.value().substring(bar + 1));
        file.add(line.key(), label.name(), label.vendor(), null, List.of());
      }
    }
  }

  /** Rows are {@code file[<member]=stamp,ids,label}. A failed scan has only a stamp. */
  private void readVst(List<IniLine> lines) {
    Map<String, List<String>> replaced = replacedByNewId(lines);
    Map<String, ListedFile> byKey = new HashMap<>();
    for (IniLine line : lines) {
      String[] fields = line.value().split(",", 3);
      Stamp stamp = stamp(fields[0]);
      if (stamp == null || !line.section().equalsIgnoreCase("vstcache")) {
        continue;
      }
      int member = line.key().indexOf('<');
      if (fields.length < 3) {
        if (fields.length == 1 && member < 0) {
          addFile(line.key(), stamp).failed = true;
        }
        continue;
      }
      String name = member < 0 ? line.key() : line.key().substring(0, member);
      ListedFile file = byKey.computeIfAbsent(name + '=' + fields[0], key -> addFile(name, stamp));
      file.shell |= member >= 0 || fields[2].startsWith(SHELL);
      if (!fields[2].startsWith(SHELL)) {
        addPlugin(file, fields[1], label(fields[2]), replaced);
      }
    }
  }

  /** An instrument's label ends in a flag, as in {@code Bell (Acme)!!!VSTi}. */
  private static ReaperLabel label(String text) {
    return ReaperLabel.of(text.split("!!!", 2)[0]);
  }

  private static void addPlugin(
      ListedFile file, String ids, ReaperLabel label, Map<String, List<String>> replaced) {
    int brace = ids.indexOf('{');
    String number = PluginIds.vst2(Decimals.whole(brace < 0 ? ids : ids.substring(0, brace)));
    String classId = brace < 0 ? null : PluginIds.vst3(ids.substring(brace));
    String name = Texts.clean(label.name());
    if (file.format != PluginFormat.VST3) {
      file.add(number, name, label.vendor(), null, List.of());
    } else if (classId != null) {
      file.add(classId, name, label.vendor(), null, replaced.getOrDefault(classId, List.of()));
    } else if (name != null) {
      file.add(
          new ListedFile.Plugin(null, name, Texts.clean(label.vendor()), null, List.of(), number));
    }
  }

  /** Rows are {@code old=new - file/source}. */
  private static Map<String, List<String>> replacedByNewId(List<IniLine> lines) {
    Map<String, List<String>> replaced = new HashMap<>();
    for (IniLine line : lines) {
      if (line.section().equals("xvst3_compat") && line.value().length() >= CLASS_ID_DIGITS) {
        String oldId = PluginIds.vst3(line.key());
        String newId = PluginIds.vst3(line.value().substring(0, CLASS_ID_DIGITS));
        if (oldId != null && newId != null) {
          replaced.computeIfAbsent(newId, id -> new ArrayList<>()).add(oldId);
        }
      }
    }
    return replaced;
  }

  /** A Windows FILETIME in hex, low byte first, on every system. */
  private @Nullable Stamp stamp(String hex) {
    try {
      long ticks = Long.reverseBytes(HexFormat.fromHexDigitsToLong(hex, 0, STAMP_DIGITS));
      return Stamp.of(list).modifiedAt(Stamp.millisOfFiletime(ticks));
    } catch (IllegalArgumentException | IndexOutOfBoundsException notAStamp) {
      return null;
    }
  }
}
