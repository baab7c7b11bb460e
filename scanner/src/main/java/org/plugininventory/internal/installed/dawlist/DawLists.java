package org.plugininventory.internal.installed.dawlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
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
  private final IdentityHashMap<ListedFile, Daw> listedBy = new IdentityHashMap<>();
  private final List<DiskFile> withVst2 = new ArrayList<>();
  private @Nullable String lmmsVstFolder;

  /** One list and its reader. */
  private record Source(ListReader reader, DiskFile list, Listing listing) {
    boolean read() {
      return listing.problems().attempt(list, () -> reader.read(list, listing));
    }
  }

  private DawLists(MachineLayout machine) {
    this.machine = machine;
  }

  public static DawLists read(MachineLayout machine, Workers workers) {
    List<ListReader> readers =
        List.of(
            new ReaperLists(),
            new StudioOneLists(),
            new CubaseLists(),
            new LiveLog(),
            new LiveDatabase(),
            new ArdourSettings(),
            new LmmsSettings(),
            new QtractorSettings(),
            new FlStudioDatabase());
    List<Source> sources = new ArrayList<>();
    for (ListReader reader : readers) {
      for (DiskFile list : reader.find(machine)) {
        sources.add(new Source(reader, list, new Listing(machine.problems())));
      }
    }
    DawLists lists = new DawLists(machine);
    workers.map(sources, Source::read);
    sources.forEach(lists::add);
    return lists;
  }

  /** Marks a Cubase or Nuendo whose own list shows that it has loaded a VST2. */
  public InstalledDaw withVst2Switch(InstalledDaw daw) {
    return new InstalledDaw(
        daw.daw(),
        daw.application(),
        daw.version(),
        daw.path(),
        daw.daw() == Daw.CUBASE && CubaseLists.showVst2On(daw, withVst2));
  }

  private void add(Source source) {
    if (source.reader.daw() == Daw.CUBASE
        && source.listing.files().stream()
            .anyMatch(file -> file.format() == PluginFormat.VST2 && !file.plugins().isEmpty())) {
      withVst2.add(source.list);
    }
    for (Listing.Folder listed : source.listing.folders()) {
      String path = listed.path();
      List<DiskFile> found = machine.locate(path);
      found.forEach(
          folder -> folders.add(new Folder(folder, listed.formats(), Set.of(source.reader.daw()))));
      if (source.reader.daw() == Daw.LMMS
          && listed.formats().contains(PluginFormat.VST2)
          && !found.isEmpty()) {
        lmmsVstFolder = found.get(0).path();
      }
      if (found.isEmpty() && machine.disk().isOnOtherDrive(path)) {
        String daw = source.reader.daw().title();
        machine.problems().add(path, Cause.of("installed.folderOnOtherDrive", daw));
      }
    }
    for (ListedFile file : source.listing.files()) {
      if (file.format() != PluginFormat.UNKNOWN) {
        byName.computeIfAbsent(key(file.path()), name -> new ArrayList<>()).add(file);
        listedBy.put(file, source.reader.daw());
      }
    }
  }

  /** The folders of REAPER's settings, each with an {@code Effects} folder for scripts. */
  public static List<DiskFile> reaperFolders(MachineLayout machine) {
    return ReaperLists.resourceFolders(machine);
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
    Set<String> known =
        found.stream().map(file -> comparable(file.file().path())).collect(Collectors.toSet());
    return byName.values().stream()
        .flatMap(List::stream)
        .filter(ListedFile::hasFolder)
        .filter(
            file ->
                !known.contains(comparable(file.path())) && !machine.locate(file.path()).isEmpty())
        .collect(
            Collectors.groupingBy(
                file -> PathNames.parent(file.path()) + '/', TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .flatMap(
            parent ->
                machine.locate(parent.getKey()).stream()
                    .map(folder -> holding(folder, parent.getValue())))
        .toList();
  }

  private Folder holding(DiskFile folder, List<ListedFile> files) {
    return new Folder(
        folder,
        files.stream().map(ListedFile::format).collect(Collectors.toSet()),
        dawsOf(files.stream()));
  }

  /** The DAWs that have come upon this file, even if it has changed since. */
  public Set<Daw> dawsThatList(FoundFile found) {
    return dawsOf(
        byName.getOrDefault(key(found.file().name()), List.of()).stream()
            .filter(
                listed ->
                    listed.hasFolder() ? isAt(listed, found.file()) : listed.stamp().fits(found)));
  }

  private Set<Daw> dawsOf(Stream<ListedFile> files) {
    return files.map(listedBy::get).collect(Collectors.toSet());
  }

  /** The file's plugins, with whatever lists that saw this very file add to them. */
  public List<InstalledPlugin> describe(FoundFile found) {
    List<ListedFile> candidates = byName.get(key(found.file().name()));
    if (candidates == null) {
      return found.plugins();
    }
    List<ListedFile> fresh = new ArrayList<>();
    List<ListedFile> stale = new ArrayList<>();
    for (ListedFile listed : candidates) {
      if (!listed.hasFolder() || isAt(listed, found.file())) {
        (listed.stamp().fits(found) ? fresh : stale).add(listed);
      }
    }
    List<InstalledPlugin> plugins = new ArrayList<>();
    List<InstalledPlugin> listable = new ArrayList<>();
    for (InstalledPlugin plugin : found.plugins()) {
      (plugin.format() == candidates.get(0).format() ? listable : plugins).add(plugin);
    }
    plugins.addAll(0, listable.isEmpty() ? listable : Merge.of(listable, fresh, stale));
    return plugins;
  }

  /** Whether some DAW has loaded this very file. */
  public boolean showLoaded(FoundFile found) {
    return byName.getOrDefault(key(found.file().name()), List.of()).stream()
        .filter(listed -> listed.isShell() || !listed.plugins().isEmpty())
        .anyMatch(
            listed ->
                (!listed.hasFolder() || isAt(listed, found.file())) && listed.stamp().fits(found));
  }

  private boolean isAt(ListedFile listed, DiskFile file) {
    if (comparable(listed.path()).equals(comparable(file.path()))) {
      return true;
    }
    return machine.locate(listed.path()).stream().anyMatch(at -> at.local().equals(file.local()));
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
