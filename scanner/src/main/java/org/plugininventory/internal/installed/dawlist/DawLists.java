package org.plugininventory.internal.installed.dawlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;

/** All the lists on a computer: the folders that they add, and what they know of each file. */
public final class DawLists {
  /** A folder, the formats that are looked for in it, and the DAWs that do so. */
  public record Folder(DiskFile folder, Set<PluginFormat> formats, Set<Daw> daws) {}

  private final MachineLayout machine;
  private final List<Folder> folders = new ArrayList<>();
  private final Map<String, List<ListedFile>> byName = new HashMap<>();

  private final List<DiskFile> withVst2 = new ArrayList<>();
  private @Nullable String lmmsVstFolder;

  private DawLists(MachineLayout machine) {
    this.machine = machine;
  }

  public static DawLists read(MachineLayout machine, Workers workers) {
    List<ListReader> readers = new ArrayList<>();
    ReaperLists.find(machine).forEach(list -> readers.add(new ReaperLists(list)));
    StudioOneLists.find(machine).forEach(list -> readers.add(new StudioOneLists(list)));
    CubaseLists.find(machine).forEach(list -> readers.add(new CubaseLists(list)));
    LiveLog.find(machine).forEach(list -> readers.add(new LiveLog(list)));
    LiveDatabase.find(machine).forEach(list -> readers.add(new LiveDatabase(list)));
    ArdourSettings.find(machine).forEach(list -> readers.add(new ArdourSettings(list)));
    LmmsSettings.find(machine).forEach(list -> readers.add(new LmmsSettings(list)));
    QtractorSettings.find(machine).forEach(list -> readers.add(new QtractorSettings(list)));
    Problems problems = machine.problems();
    FlStudioDatabase.find(machine).forEach(top -> readers.add(new FlStudioDatabase(top, problems)));
    workers.map(readers, reader -> problems.attempt(reader.list, reader::read));
    DawLists lists = new DawLists(machine);
    readers.forEach(lists::add);
    return lists;
  }

  /** Marks a Cubase or Nuendo whose own list shows that it has loaded a VST2. */
  public InstalledDaw withVst2Switch(InstalledDaw daw) {
    boolean on = daw.daw() == Daw.CUBASE && CubaseLists.showVst2On(daw, withVst2);
    return new InstalledDaw(daw.daw(), daw.application(), daw.version(), daw.path(), on);
  }

  private void add(ListReader read) {
    if (read.daw == Daw.CUBASE
        && read.files.stream()
            .anyMatch(file -> file.format == PluginFormat.VST2 && !file.plugins.isEmpty())) {
      withVst2.add(read.list);
    }
    for (ListReader.Folder listed : read.folders) {
      String path = listed.path();
      List<DiskFile> found = machine.locate(path);
      found.forEach(folder -> folders.add(new Folder(folder, listed.formats(), Set.of(read.daw))));
      if (read.daw == Daw.LMMS
          && listed.formats().contains(PluginFormat.VST2)
          && !found.isEmpty()) {
        lmmsVstFolder = found.get(0).path();
      }
      if (found.isEmpty() && machine.disk().isOnOtherDrive(path)) {
        machine.problems().add(path, Cause.of("installed.folderOnOtherDrive", read.daw.title()));
      }
    }
    for (ListedFile file : read.files) {
      if (file.format != PluginFormat.UNKNOWN) {
        byName.computeIfAbsent(key(file.path), name -> new ArrayList<>()).add(file);
      }
    }
  }

  /** Null if none is set, or it is gone: LMMS then takes its default. */
  public @Nullable String lmmsVstFolder() {
    return lmmsVstFolder;
  }

  /** The folders that the DAWs search. */
  public List<Folder> folders() {
    return folders;
  }

  /** The folders of listed files that are still there but are not among those found. */
  public List<Folder> foldersOfOtherFiles(List<FoundFile> found) {
    Set<String> known = found.stream().map(file -> comparable(file.file().path())).collect(toSet());
    Map<String, List<ListedFile>> byFolder = new TreeMap<>();
    for (ListedFile file : byName.values().stream().flatMap(List::stream).toList()) {
      if (file.hasFolder()
          && !known.contains(comparable(file.path))
          && !machine.locate(file.path).isEmpty()) {
        byFolder
            .computeIfAbsent(PathNames.parent(file.path) + '/', path -> new ArrayList<>())
            .add(file);
      }
    }
    List<Folder> others = new ArrayList<>();
    byFolder.forEach(
        (path, files) -> {
          Set<PluginFormat> formats = files.stream().map(file -> file.format).collect(toSet());
          machine
              .locate(path)
              .forEach(one -> others.add(new Folder(one, formats, dawsOf(files.stream()))));
        });
    return others;
  }

  /** The DAWs that have come upon this file, even if it has changed since. */
  public Set<Daw> dawsThatList(FoundFile found) {
    return dawsOf(
        entriesFor(found).filter(listed -> listed.hasFolder() || listed.stamp.fits(found)));
  }

  private static Set<Daw> dawsOf(Stream<ListedFile> files) {
    return files.map(file -> file.daw).collect(toSet());
  }

  /** The entries at this file's path, and those that have only its name. */
  private Stream<ListedFile> entriesFor(FoundFile found) {
    return byName.getOrDefault(key(found.file().name()), List.of()).stream()
        .filter(listed -> !listed.hasFolder() || isAt(listed, found.file()));
  }

  /** The file's plugins, with whatever lists that saw this very file add to them. */
  public List<InstalledPlugin> describe(FoundFile found) {
    List<ListedFile> candidates = byName.get(key(found.file().name()));
    if (candidates == null) {
      return found.plugins();
    }
    List<ListedFile> fresh = new ArrayList<>();
    List<ListedFile> stale = new ArrayList<>();
    entriesFor(found).forEach(listed -> (listed.stamp.fits(found) ? fresh : stale).add(listed));
    List<InstalledPlugin> plugins = new ArrayList<>();
    List<InstalledPlugin> listable = new ArrayList<>();
    for (InstalledPlugin plugin : found.plugins()) {
      (plugin.format() == candidates.get(0).format ? listable : plugins).add(plugin);
    }
    plugins.addAll(0, listable.isEmpty() ? listable : Merge.of(listable, fresh, stale));
    return plugins;
  }

  /** Whether some DAW has loaded this very file. */
  public boolean showLoaded(FoundFile found) {
    return entriesFor(found).anyMatch(listed -> listed.wasLoaded() && listed.stamp.fits(found));
  }

  private boolean isAt(ListedFile listed, DiskFile file) {
    return comparable(listed.path).equals(comparable(file.path()))
        || machine.locate(listed.path).stream().anyMatch(at -> at.local().equals(file.local()));
  }

  private String comparable(String path) {
    return machine.os() == Os.LINUX ? path : PathNames.slashed(PathNames.folded(path));
  }

  /** A file's name as REAPER keeps it: every byte but letters, digits and dots is a {@code _}. */
  private static String key(String path) {
    byte[] bytes = PathNames.last(path).getBytes(UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      boolean kept = bytes[i] > 0 && (bytes[i] == '.' || Character.isLetterOrDigit(bytes[i]));
      bytes[i] = kept ? (byte) Character.toLowerCase(bytes[i]) : (byte) '_';
    }
    return new String(bytes, UTF_8);
  }
}
