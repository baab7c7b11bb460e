package org.plugininventory.internal.installed;

import static org.plugininventory.model.PluginFormat.AAX;
import static org.plugininventory.model.PluginFormat.AU;
import static org.plugininventory.model.PluginFormat.CLAP;
import static org.plugininventory.model.PluginFormat.JSFX;
import static org.plugininventory.model.PluginFormat.LADSPA;
import static org.plugininventory.model.PluginFormat.LV2;
import static org.plugininventory.model.PluginFormat.UNKNOWN;
import static org.plugininventory.model.PluginFormat.VST2;
import static org.plugininventory.model.PluginFormat.VST3;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.installed.SearchFolder.Scope;
import org.plugininventory.internal.installed.dawlist.ReaperLists;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.registry.WindowsRegistry;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;

/** Where each system, and the DAWs on it, keep plugins. A user's own folders come first. */
final class DefaultFolders {
  /** A folder or a variable, and the format that DAWs look for in it. */
  private record Place(String name, PluginFormat format) {}

  private static final List<Place> PATH_VARIABLES =
      List.of(
          new Place("VST_PATH", VST2),
          new Place("LXVST_PATH", VST2),
          new Place("VST_PLUGINS", VST2),
          new Place("LXVST_PLUGINS", VST2),
          new Place("VST3_PATH", VST3),
          new Place("CLAP_PATH", CLAP),
          new Place("LV2_PATH", LV2),
          new Place("LADSPA_PATH", LADSPA));

  private static final List<Place> ON_MAC =
      List.of(
          new Place("VST", VST2),
          new Place("VST3", VST3),
          new Place("Components", AU),
          new Place("CLAP", CLAP),
          new Place("LV2", LV2),
          new Place("LADSPA", LADSPA));

  private static final List<Place> IN_COMMON_FILES =
      List.of(
          new Place("VST3", VST3),
          new Place("VST2", VST2),
          new Place("Steinberg/VST2", VST2),
          new Place("CLAP", CLAP),
          new Place("LV2", LV2),
          new Place("Avid/Audio/Plug-Ins", AAX));

  private static final List<Place> ON_LINUX =
      List.of(
          new Place("vst", VST2),
          new Place("lxvst", VST2),
          new Place("linux_vst", VST2),
          new Place("vst3", VST3),
          new Place("clap", CLAP),
          new Place("lv2", LV2),
          new Place("ladspa", LADSPA));

  private static final String FLATPAK_PLUGINS =
      "/runtime/org.freedesktop.LinuxAudio.Plugins.*/*/*/active/files";

  private final MachineLayout machine;
  private final List<SearchFolder> folders = new ArrayList<>();

  private DefaultFolders(MachineLayout machine) {
    this.machine = machine;
  }

  static List<SearchFolder> of(MachineLayout machine, Workers workers) {
    DefaultFolders defaults = new DefaultFolders(machine);
    switch (machine.os()) {
      case MACOS -> defaults.addMac();
      case WINDOWS -> defaults.addWindows();
      case LINUX -> defaults.addLinux();
    }
    List<DiskFile> reaper = ReaperLists.resourceFolders(machine);
    defaults.add(machine.search(reaper, "Effects"), Scope.SCRIPTS, Set.of(JSFX), null);
    defaults.add(
        machine.search(reaper, "UserPlugins/FX"), Scope.PLUGINS, Set.of(VST2, VST3, CLAP), null);
    Environment environment = machine.environment();
    if (environment != null) {
      defaults.addConfigured(environment, workers);
    }
    return defaults.folders;
  }

  /** The folder to which a stray plugin should be moved; null if the system has none for it. */
  static @Nullable String homeOf(PluginFormat format, Os os) {
    if (format == JSFX) {
      return "REAPER's Effects folder";
    }
    return switch (os) {
      case MACOS ->
          format == AAX
              ? "/Library/Application Support/Avid/Audio/Plug-Ins"
              : homeAmong(ON_MAC, format, "/Library/Audio/Plug-Ins/", '/');
      case WINDOWS ->
          format == VST2
              ? "C:\\Program Files\\VSTPlugins"
              : homeAmong(IN_COMMON_FILES, format, "C:\\Program Files\\Common Files\\", '\\');
      case LINUX -> homeAmong(ON_LINUX, format, "~/.", '/');
    };
  }

  private static @Nullable String homeAmong(
      List<Place> places, PluginFormat format, String start, char separator) {
    return places.stream()
        .filter(place -> place.format == format)
        .map(place -> start + place.name.replace('/', separator))
        .findFirst()
        .orElse(null);
  }

  private void addMac() {
    for (String library : List.of("~/Library", "/Library", "/Network/Library")) {
      addBelow(library + "/Audio/Plug-Ins", ON_MAC);
    }
    add(LV2, "~/.lv2", "/usr/local/lib/lv2", "/opt/homebrew/lib/lv2");
    add(AAX, "/Library/Application Support/Avid/Audio/Plug-Ins");
    add(UNKNOWN, "/Applications/Waves/Plug-Ins V*");
    addOwn(Daw.PRO_TOOLS, "/Applications/Pro Tools*.app/Contents/PlugIns");
    addOwn(
        Daw.CUBASE,
        "/Applications/Cubase*.app/Contents/VST3",
        "/Applications/Nuendo*.app/Contents/VST3",
        "/Library/Application Support/Steinberg/VST3");
    addOwn(
        Daw.ARDOUR,
        "/Applications/Ardour*.app/Contents/lib/LV2",
        "/Applications/Mixbus*.app/Contents/lib/LV2");
    add(machine.search("/Applications"), Scope.APPS, Set.of(AU), null);
    add(machine.search("~/Applications"), Scope.APPS, Set.of(AU), null);
  }

  private void addWindows() {
    add(VST3, "%LOCALAPPDATA%/Programs/Common/VST3");
    add(CLAP, "%LOCALAPPDATA%/Programs/Common/CLAP");
    add(LV2, "%APPDATA%/LV2");
    add(VST2, "~/Documents/Plugins/VST", "~/OneDrive/Documents/Plugins/VST");
    // To a 32-bit Java, only the W6432 variables name the 64-bit folders.
    for (String kind : List.of("W6432", "Files", "Files(x86)")) {
      String common = "%CommonProgram" + kind + "%";
      String programs = "%Program" + kind + "%";
      addBelow(common, IN_COMMON_FILES);
      add(VST2, programs + "/VSTPlugins", programs + "/Steinberg/VSTPlugins");
      add(UNKNOWN, programs + "/Waves/Plug-Ins V*");
      addOwn(Daw.PRO_TOOLS, programs + "/Avid/Pro Tools*/Plug*Ins");
      addOwn(
          Daw.CUBASE,
          programs + "/Steinberg/Cubase*/VST3",
          programs + "/Steinberg/Nuendo*/VST3",
          common + "/Steinberg/VST3");
      addOwn(Daw.FL_STUDIO, programs + "/Image-Line/FL Studio*/Plugins/VST");
      addOwn(
          Daw.ARDOUR, programs + "/Ardour*/lib/ardour*/LV2", programs + "/Mixbus*/lib/ardour*/LV2");
    }
  }

  private void addLinux() {
    ON_LINUX.forEach(place -> add(place.format, "~/." + place.name));
    for (String prefix : List.of("/usr/local", "/usr")) {
      for (String libraries : List.of("/lib", "/lib64", "/lib/*-linux-gnu", "/lib/*-gnueabihf")) {
        addBelow(prefix + libraries, ON_LINUX);
        addOwn(Daw.ARDOUR, prefix + libraries + "/ardour*/LV2");
      }
    }
    addBelow("~/.nix-profile/lib", ON_LINUX);
    addBelow("/run/current-system/sw/lib", ON_LINUX);
    addBelow("~/.local/share/flatpak" + FLATPAK_PLUGINS, ON_LINUX);
    addBelow("/var/lib/flatpak" + FLATPAK_PLUGINS, ON_LINUX);
    addOwn(Daw.ARDOUR, "/opt/Ardour*/lib/LV2", "/opt/Mixbus*/lib/LV2");
    for (String flatpak : List.of("~/.local/share/flatpak", "/var/lib/flatpak")) {
      addOwn(Daw.ARDOUR, flatpak + "/app/org.ardour.Ardour/current/active/files/lib/ardour*/LV2");
    }
  }

  /** Folders from path variables and the registry, which cannot be read under --root. */
  private void addConfigured(Environment environment, Workers workers) {
    for (Place variable : PATH_VARIABLES) {
      String value = environment.variable(variable.name);
      if (value != null) {
        addPaths(List.of(value.split(machine.os() == Os.WINDOWS ? ";" : ":", -1)), variable.format);
      }
    }
    if (machine.os() == Os.WINDOWS) {
      addPaths(WindowsRegistry.vst2Folders(environment, machine.problems(), workers), VST2);
    }
  }

  private void addPaths(List<String> paths, PluginFormat format) {
    for (String path : paths) {
      add(machine.locate(path.replace("\"", "").strip()), Scope.PLUGINS, Set.of(format), null);
    }
  }

  private void addBelow(String parent, List<Place> places) {
    List<DiskFile> parents = machine.search(parent);
    for (Place place : places) {
      add(machine.search(parents, place.name), Scope.PLUGINS, Set.of(place.format), null);
    }
  }

  private void add(PluginFormat format, String... patterns) {
    for (String pattern : patterns) {
      add(machine.search(pattern), Scope.PLUGINS, Set.of(format), null);
    }
  }

  /** Folders whose plugins come with a DAW, which alone loads them. */
  private void addOwn(Daw daw, String... patterns) {
    for (String pattern : patterns) {
      add(machine.search(pattern), Scope.PLUGINS, SearchFolder.ANY_FORMAT, daw);
    }
  }

  private void add(
      List<DiskFile> found, Scope scope, Set<PluginFormat> formats, @Nullable Daw bundledWith) {
    found.forEach(
        folder -> folders.add(new SearchFolder(folder, scope, formats, bundledWith, Set.of())));
  }
}
