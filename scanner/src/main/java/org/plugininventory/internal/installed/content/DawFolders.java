package org.plugininventory.internal.installed.content;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daw.DawFolder;
import org.plugininventory.internal.installed.daw.DawFinder;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.MediaRef;

/**
 * Puts one computer's real folders in the place of each {@link DawFolder}. A DAW's settings are
 * read only once a file needs them. Any thread may use it.
 */
public final class DawFolders {
  /** So many last names of a path are tried below each of FL Studio's search folders. */
  private static final int MOST_NAMES_TRIED = 8;

  private final MachineLayout machine;
  private final List<UserFolders> users;
  private final Map<DawFolder, List<String>> roots = new EnumMap<>(DawFolder.class);
  private final Map<List<String>, List<String>> resolved = new ConcurrentHashMap<>();
  private @Nullable List<InstalledDaw> daws;

  /** {@code root} is another computer's disk, or null for this one. */
  public DawFolders(Environment environment, @Nullable Path root) {
    machine =
        root == null
            ? MachineLayout.running(environment, new Problems())
            : MachineLayout.below(root, environment.os(), new Problems());
    users = UserFolders.on(machine);
  }

  /** The file with no token left among its folders. */
  public MediaRef resolve(MediaRef file) {
    for (String folder : file.folders()) {
      if (DawFolder.of(folder) != null) {
        return file.withPlaces(
            file.origin(), resolved.computeIfAbsent(file.folders(), this::places));
      }
    }
    return file;
  }

  private List<String> places(List<String> folders) {
    return List.copyOf(folders.stream().flatMap(this::places).distinct().toList());
  }

  /** FL Studio's search folders that are here and not on the network. */
  public synchronized List<Path> flStudioSearchFolders() {
    return rootsOf(DawFolder.FL_BROWSER).stream()
        .filter(folder -> !Drives.isOnNetwork(folder) && !machine.disk().isOnOtherDrive(folder))
        .flatMap(folder -> machine.locate(folder).stream())
        .map(DiskFile::local)
        .toList();
  }

  private synchronized Stream<String> places(String folder) {
    DawFolder start = DawFolder.of(folder);
    if (start == null) {
      return Stream.of(folder);
    }
    String rest = folder.substring(start.token().length());
    List<String> places = new ArrayList<>();
    if (start == DawFolder.LIVE_PACKS && !rest.isEmpty()) {
      String pack = rest.split("/", 3)[1];
      users.stream()
          .flatMap(user -> user.livePack(pack).stream())
          .forEach(place -> places.add(place + rest.substring(pack.length() + 1)));
    }
    for (String root : rootsOf(start)) {
      places.addAll(start == DawFolder.FL_BROWSER ? endsBelow(root, rest) : List.of(root + rest));
    }
    return places.stream();
  }

  /** A namesake in a folder of another name may be another kit's, so it is not in place. */
  private static List<String> endsBelow(String root, String path) {
    List<String> places = new ArrayList<>();
    int at = path.lastIndexOf('/');
    for (; at >= 0 && places.size() < MOST_NAMES_TRIED; at = path.lastIndexOf('/', at - 1)) {
      places.add(0, root + path.substring(at));
    }
    if (PathNames.last(root).equalsIgnoreCase(PathNames.last(path))) {
      places.add(root);
    }
    return places;
  }

  private List<String> rootsOf(DawFolder folder) {
    if (!roots.containsKey(folder)) {
      Stream<String> set =
          users.stream().flatMap(user -> user.of(folder).stream()).map(PathNames::slashed);
      roots.put(folder, Stream.concat(set, ofProgram(folder)).distinct().toList());
    }
    return roots.get(folder);
  }

  /** The usual places of a DAW's own files, and those of each installation that was found. */
  private Stream<String> ofProgram(DawFolder folder) {
    return switch (folder) {
      case FL_PROGRAM ->
          installed(
              Daw.FL_STUDIO,
              "/Contents/Resources/FL",
              "",
              "C:/Program Files*/Image-Line/FL Studio*",
              "/Applications/FL Studio*.app/Contents/Resources/FL");
      case LIVE_RESOURCES ->
          installed(
              Daw.LIVE,
              "/Contents/App-Resources",
              "/../Resources",
              "/Applications/Ableton Live*.app/Contents/App-Resources",
              "C:/ProgramData/Ableton/Live*/Resources");
      case LMMS_DATA ->
          installed(
              Daw.LMMS,
              "/Contents/share/lmms",
              "/data",
              "/usr/share/lmms",
              "/usr/local/share/lmms",
              "/var/lib/flatpak/app/io.lmms.LMMS/*/*/*/files/share/lmms",
              "~/.local/share/flatpak/app/io.lmms.LMMS/*/*/*/files/share/lmms",
              "C:/Program Files*/LMMS/data",
              "/Applications/LMMS.app/Contents/share/lmms");
      default -> Stream.empty();
    };
  }

  private Stream<String> installed(Daw daw, String inApp, String besideProgram, String... usual) {
    if (daws == null) {
      daws = DawFinder.find(machine);
    }
    return Stream.concat(
        Stream.of(usual).map(pattern -> pattern.replace("*", MediaRef.ANY)),
        daws.stream()
            .filter(one -> one.daw() == daw)
            .flatMap(one -> Stream.ofNullable(one.path()))
            .map(PathNames::slashed)
            .map(
                path ->
                    path.endsWith(".app") ? path + inApp : PathNames.parent(path) + besideProgram));
  }
}
