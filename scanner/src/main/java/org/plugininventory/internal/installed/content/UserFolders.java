package org.plugininventory.internal.installed.content;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daw.DawFolder;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.registry.RegistryKey;
import org.plugininventory.internal.installed.registry.UserRegistry;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Os;

/** The folders that one user has set in the DAWs, or else the usual ones. */
final class UserFolders {
  private static final List<String> IMAGE_LINE = List.of("Software", "Image-Line");

  /** A search folder's value is its path, perhaps in quotes, then a comma and its name. */
  private static final Pattern FIRST_FIELD = Pattern.compile("\"([^\"]+)\".*|([^,]+).*");

  /** An item of a list in Qt's settings, which is quoted if it holds a comma. */
  private static final Pattern QT_ITEM = Pattern.compile("\"([^\"]+)\"|([^,\" ][^,\"]*)");

  private static final String PACKS_FOLDER = "PreferredFactoryPacksInstallationPath";

  private final MachineLayout machine;
  private final String home;
  private @Nullable List<String> documents;
  private @Nullable RegistryKey imageLine;
  private @Nullable List<XmlElement> liveLibraries;

  private UserFolders(MachineLayout machine, String home) {
    this.machine = machine;
    this.home = home;
  }

  static List<UserFolders> on(MachineLayout machine) {
    List<String> homes = machine.homes().isEmpty() ? List.of("~") : machine.homes();
    return homes.stream().map(home -> new UserFolders(machine, home)).toList();
  }

  /** The places of a folder, as the computer itself writes them. They need not exist. */
  List<String> of(DawFolder folder) {
    return switch (folder) {
      case FL_PROGRAM -> flPath("Install path");
      case FL_USER_DATA ->
          orElse(
              below(flPath("Shared data"), "FL Studio"),
              () -> below(documents(), "Image-Line/FL Studio", "Image-Line/Data/FL Studio"));
      case FL_BROWSER -> flSearchFolders();
      case LIVE_USER_LIBRARY -> orElse(liveUserLibraries(), () -> below(ableton(), "User Library"));
      case LIVE_PACKS -> livePackFolders();
      case LMMS_WORKING -> orElse(lmms("workingdir"), this::usualLmmsFolders);
      case LMMS_SOUNDFONTS -> lmms("sf2dir", "samples/soundfonts");
      case LMMS_GIG -> lmms("gigdir", "samples/gig");
      case LMMS_VST -> lmms("vstdir", "plugins/vst");
      case CARLA_SF2 ->
          carla(
              "SF2",
              "~/.sounds/sf2",
              "~/.sounds/sf3",
              "/usr/share/sounds/sf2",
              "/usr/share/sounds/sf3",
              "/usr/share/soundfonts");
      case CARLA_SFZ -> carla("SFZ", "~/.sounds/sfz", "/usr/share/sounds/sfz");
      case LIVE_RESOURCES, LMMS_DATA -> List.of();
    };
  }

  /** Where Live has registered the pack of this name. */
  List<String> livePack(String name) {
    return liveLibraries().stream()
        .flatMap(library -> Stream.ofNullable(library.child("SliceInfoList")))
        .flatMap(list -> list.children().stream())
        .filter(pack -> name.equals(pack.attribute("DisplayName")))
        .flatMap(pack -> stated(pack.attribute("Path")))
        .toList();
  }

  private List<String> documents() {
    if (documents == null) {
      documents = DocumentsFolders.of(machine, home);
    }
    return documents;
  }

  private RegistryKey imageLine() {
    if (imageLine == null) {
      imageLine = UserRegistry.read(machine, home, IMAGE_LINE);
    }
    return imageLine;
  }

  private List<String> flPath(String name) {
    return stated(imageLine().at(List.of("Shared", "Paths")).values().get(name)).toList();
  }

  /** Each version keeps its own list, and the newest one's counts. */
  private List<String> flSearchFolders() {
    return imageLine().keys().entrySet().stream()
        .filter(key -> key.getKey().matches("FL Studio \\d{1,4}"))
        .max(Comparator.comparingInt(key -> Integer.parseInt(key.getKey().replaceAll("\\D", ""))))
        .stream()
        .flatMap(key -> key.getValue().at(List.of("Search paths")).values().values().stream())
        .map(FIRST_FIELD::matcher)
        .filter(Matcher::matches)
        .flatMap(field -> stated(requireNonNullElse(field.group(1), field.group(2))))
        .toList();
  }

  private List<String> ableton() {
    List<String> tops = new ArrayList<>(documents());
    tops.add(machine.os() == Os.WINDOWS ? tops.size() : 0, home + "/Music");
    return below(tops, "Ableton");
  }

  /** The {@code ContentLibrary} of each version of Live. */
  private List<XmlElement> liveLibraries() {
    if (liveLibraries == null) {
      XmlSelection wanted =
          new XmlSelection().keep("ProjectPath", "ProjectName", "LibrarySliceInfo", PACKS_FOLDER);
      List<DiskFile> files =
          new ArrayList<>(inHome("Library/Preferences/Ableton/Live*/Library.cfg"));
      // The running Windows may keep its settings outside the home folder.
      String onWindows = "/Ableton/Live*/Preferences/Library.cfg";
      files.addAll(
          machine.environment() != null
              ? machine.search("%APPDATA%" + onWindows)
              : inHome("AppData/Roaming" + onWindows));
      liveLibraries =
          xml(files, wanted)
              .flatMap(root -> Stream.ofNullable(root.child("ContentLibrary")))
              .toList();
    }
    return liveLibraries;
  }

  List<String> liveUserLibraries() {
    List<String> folders = new ArrayList<>();
    for (XmlElement library : liveLibraries()) {
      String name = library.attributeAt("Value", "UserLibrary", "LibraryProject", "ProjectName");
      stated(library.attributeAt("Value", "UserLibrary", "LibraryProject", "ProjectPath"))
          .forEach(path -> folders.add(path + "/" + requireNonNullElse(name, "User Library")));
    }
    return folders;
  }

  /** A pack that was installed before the setting changed stays in the usual folder. */
  private List<String> livePackFolders() {
    Stream<String> set =
        liveLibraries().stream().flatMap(one -> stated(one.attributeAt("Value", PACKS_FOLDER)));
    return Stream.concat(set, below(ableton(), "Factory Packs").stream()).toList();
  }

  private List<String> usualLmmsFolders() {
    return Stream.concat(below(documents(), "lmms").stream(), Stream.of(home + "/lmms")).toList();
  }

  private List<String> lmms(String setting, String usual) {
    return orElse(lmms(setting), () -> below(of(DawFolder.LMMS_WORKING), usual));
  }

  List<String> lmms(String setting) {
    return xml(inHome(".lmmsrc.xml"), new XmlSelection().keep("paths"))
        .flatMap(root -> stated(root.attributeAt(setting, "paths")))
        .toList();
  }

  private List<String> carla(String format, String... usual) {
    List<String> folders = new ArrayList<>();
    for (DiskFile file : machine.locate(home + "/.config/falkTX/Carla2.conf")) {
      String text = requireNonNullElse(machine.problems().read(file, file::text), "");
      text.lines()
          .filter(line -> line.startsWith(format + "="))
          .flatMap(line -> QT_ITEM.matcher(line.substring(format.length() + 1)).results())
          .flatMap(item -> stated(requireNonNullElse(item.group(1), item.group(2))))
          .forEach(folders::add);
    }
    return orElse(folders, () -> List.of(usual));
  }

  private List<DiskFile> inHome(String pattern) {
    return machine.search(machine.locate(home), pattern);
  }

  private Stream<XmlElement> xml(List<DiskFile> files, XmlSelection wanted) {
    return files.stream()
        .map(file -> machine.problems().read(file, () -> file.xml(wanted).root()))
        .filter(Objects::nonNull);
  }

  /** A setting's folder, if it is a whole path. LMMS saves an unset one as a slash. */
  private Stream<String> stated(@Nullable String setting) {
    String path =
        PathNames.slashed(
            requireNonNullElse(setting, "")
                .replaceFirst("(?i)^%USERPROFILE%", Matcher.quoteReplacement(home)));
    return path.length() > 1 && (path.startsWith("/") || Drives.hasLetter(path))
        ? Stream.of(path.endsWith("/") ? path.substring(0, path.length() - 1) : path)
        : Stream.empty();
  }

  private static List<String> below(List<String> folders, String... names) {
    return folders.stream().flatMap(top -> Stream.of(names).map(name -> top + "/" + name)).toList();
  }

  private static List<String> orElse(List<String> set, Supplier<List<String>> usual) {
    return set.isEmpty() ? usual.get() : set;
  }
}
