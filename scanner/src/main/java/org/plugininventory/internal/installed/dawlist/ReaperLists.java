package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.ids.ReaperLabel;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;

/** REAPER's search paths and its VST and CLAP caches, which name files without their folders. */
final class ReaperLists implements ListReader {
  private static final String SETTINGS = "reaper.ini";
  private static final String CLAP_PREFIX = "reaper-clap-";
  private static final String SHELL = "<SHELL>";
  private static final Pattern RELATIVE_PATH = Pattern.compile("(?!\\w:)[^/\\\\~%$].*");
  private static final int STAMP_DIGITS = 16;
  private static final int CLASS_ID_DIGITS = 32;

  /** The folders of REAPER's settings, which also hold its scripts. */
  static List<DiskFile> resourceFolders(MachineLayout machine) {
    Stream<String> usual =
        switch (machine.os()) {
          case MACOS -> Stream.of("~/Library/Application Support/REAPER");
          case WINDOWS -> Stream.of("%APPDATA%/REAPER");
          case LINUX -> Stream.of("~/.config/REAPER", "~/.var/app/fm.reaper.Reaper/config/REAPER");
        };
    return Stream.concat(
            usual.flatMap(path -> machine.search(path).stream()), portableFolders(machine.quiet()))
        .toList();
  }

  /** A portable REAPER is one with reaper.ini beside the program. */
  private static Stream<DiskFile> portableFolders(MachineLayout machine) {
    Stream<String> places =
        switch (machine.os()) {
          case MACOS ->
              Stream.of(
                  "/Applications", "/Applications/REAPER*", "~/Applications/REAPER*", "~/REAPER*");
          case WINDOWS ->
              Stream.of(
                  "%SystemDrive%/REAPER*",
                  "%ProgramW6432%/REAPER*",
                  "%ProgramFiles(x86)%/REAPER*",
                  "~/REAPER*",
                  "~/Desktop/REAPER*",
                  "~/Documents/REAPER*");
          case LINUX ->
              Stream.of("/opt/REAPER*", "~/opt/REAPER*", "~/REAPER*", "~/reaper_linux*/REAPER");
        };
    return places
        .flatMap(pattern -> machine.search(pattern).stream())
        .filter(folder -> !machine.search(List.of(folder), SETTINGS).isEmpty());
  }

  @Override
  public Daw daw() {
    return Daw.REAPER;
  }

  @Override
  public List<DiskFile> find(MachineLayout machine) {
    List<DiskFile> folders = resourceFolders(machine);
    List<DiskFile> lists = new ArrayList<>();
    for (String name : List.of(SETTINGS, "reaper-vstplugins*.ini", CLAP_PREFIX + "*.ini")) {
      lists.addAll(machine.search(folders, name));
    }
    return lists;
  }

  @Override
  public void read(DiskFile list, Listing listing) throws IOException {
    String name = PathNames.folded(list.name());
    List<IniLine> lines = IniLine.allIn(list);
    if (name.equals(SETTINGS)) {
      readPaths(lines, list, listing);
    } else if (name.startsWith(CLAP_PREFIX)) {
      readClap(lines, list, listing);
    } else {
      readVst(lines, list, listing);
    }
  }

  private static void readPaths(List<IniLine> lines, DiskFile settings, Listing listing) {
    for (IniLine line : lines) {
      String key = PathNames.folded(line.key());
      for (String written : line.value().replace("\"", "").split(";", -1)) {
        String folder = absolute(written, settings);
        if (key.startsWith("vstpath")) {
          listing.addFolder(folder, PluginFormat.VST2, PluginFormat.VST3);
        } else if (key.startsWith("clap_path")) {
          listing.addFolder(folder, PluginFormat.CLAP);
        } else if (key.startsWith("lv2path")) {
          listing.addFolder(folder, PluginFormat.LV2);
        }
      }
    }
  }

  /** A portable REAPER's paths may be relative to its own folder. */
  static String absolute(String written, DiskFile settings) {
    return RELATIVE_PATH.matcher(written.strip()).matches()
        ? PathNames.parent(settings.path()) + '/' + written.strip()
        : written;
  }

  /** A section for each file: {@code _=stamps}, then {@code id=kind|label}. */
  private static void readClap(List<IniLine> lines, DiskFile list, Listing listing) {
    Map<String, ListedFile> files = new HashMap<>();
    for (IniLine line : lines) {
      Stamp stamp = line.key().equals("_") ? stamp(line.value(), list) : null;
      if (stamp != null) {
        files.put(line.section(), listing.addFile(line.section(), stamp));
      }
    }
    for (IniLine line : lines) {
      ListedFile file = files.get(line.section());
      int bar = line.value().indexOf('|');
      if (file != null && bar >= 0) {
        ReaperLabel label = label(line.value().substring(bar + 1));
        file.add(line.key(), label.name(), label.vendor(), null, List.of());
      }
    }
  }

  /** Rows are {@code file[<member]=stamp,ids,label}. A failed scan has only a stamp. */
  private static void readVst(List<IniLine> lines, DiskFile list, Listing listing) {
    Map<String, List<String>> replaced = replacedByNewId(lines);
    Map<String, ListedFile> files = new HashMap<>();
    for (IniLine line : lines) {
      String[] fields = line.value().split(",", 3);
      Stamp stamp = stamp(fields[0], list);
      if (stamp == null || !line.section().equalsIgnoreCase("vstcache")) {
        continue;
      }
      int member = line.key().indexOf('<');
      if (fields.length < 3) {
        if (fields.length == 1 && member < 0) {
          listing.addFile(line.key(), stamp).markFailed(Daw.REAPER);
        }
        continue;
      }
      String name = member < 0 ? line.key() : line.key().substring(0, member);
      ListedFile file =
          files.computeIfAbsent(name + '=' + fields[0], key -> listing.addFile(name, stamp));
      if (member >= 0 || fields[2].startsWith(SHELL)) {
        file.markShell();
      }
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
    String number = ListedPlugin.vst2Id(brace < 0 ? ids : ids.substring(0, brace));
    String classId = brace < 0 ? null : PluginIds.vst3(ids.substring(brace));
    String name = Texts.clean(label.name());
    if (file.format() != PluginFormat.VST3) {
      file.add(number, name, label.vendor(), null, List.of());
    } else if (classId != null) {
      file.add(classId, name, label.vendor(), null, replaced.getOrDefault(classId, List.of()));
    } else if (name != null) {
      file.add(new ListedPlugin(null, name, Texts.clean(label.vendor()), null, List.of(), number));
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
  private static @Nullable Stamp stamp(String hex, DiskFile list) {
    try {
      long ticks = Long.reverseBytes(HexFormat.fromHexDigitsToLong(hex, 0, STAMP_DIGITS));
      return Stamp.of(list).modifiedAt(Stamp.millisOfFiletime(ticks));
    } catch (IllegalArgumentException | IndexOutOfBoundsException notAStamp) {
      return null;
    }
  }
}
