package org.plugininventory.internal.installed.content;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plugininventory.internal.installed.dawlist.IniLine;
import org.plugininventory.internal.installed.dawlist.ReaperLists;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;

/** Where DAWs keep a user's templates, FX chains and monitoring chain. */
public final class TemplatePlaces {
  /** Patterns below a user's home, Documents and Music folders. */
  private static final String[] IN_USER_FOLDERS = {
    "Audio Music Apps/Project Templates",
    "Audio Music Apps/Channel Strip Settings",
    "Audio Music Apps/Patches",
    "Bitwig Studio/Library/Templates",
    "Bitwig Studio/Library/Presets",
    "Image-Line/FL Studio/Projects/Templates",
    "Image-Line/FL Studio/Presets/Channel presets",
    "Image-Line/FL Studio/Presets/Mixer presets",
    "lmms/templates",
    "Pro Tools/Session Templates",
    "Renoise/User Library/Templates",
    "Renoise/User Library/Effect Chains",
    "Studio One/Templates",
    "Studio One/Presets"
  };

  /** Patterns below the system's folders for settings. */
  private static final String[] IN_SETTINGS = {
    "Ableton/Live*/Template.als",
    "Ableton/Live*/Preferences/Template.als",
    "Ardour*/templates",
    "Ardour*/route_templates",
    "Mixbus*/templates",
    "Mixbus*/route_templates",
    "Renoise/V*/Template.xrns",
    "Steinberg/Track Presets",
    "Steinberg/FX Chain Presets",
    "Tracktion/Waveform/Templates"
  };

  private TemplatePlaces() {}

  /**
   * The files and folders that are there. What cannot be looked into is a problem of the layout.
   */
  public static List<Path> on(MachineLayout machine) {
    List<DiskFile> user = machine.searchEach("~", "~/Documents", "~/Music", "~/OneDrive/Documents");
    List<DiskFile> settings =
        switch (machine.os()) {
          case MACOS ->
              machine.searchEach("~/Library/Preferences", "~/Library/Application Support");
          case WINDOWS -> machine.searchEach("%APPDATA%", "%LOCALAPPDATA%");
          case LINUX -> machine.searchEach("~/.config", "~/.var/app/org.ardour.Ardour/config");
        };
    List<DiskFile> live = new ArrayList<>(machine.search(user, "Ableton/User Library"));
    List<DiskFile> lmms = new ArrayList<>();
    for (UserFolders set : UserFolders.on(machine)) {
      set.liveUserLibraries().forEach(path -> live.addAll(machine.locate(path)));
      set.lmms("workingdir").forEach(path -> lmms.addAll(machine.locate(path)));
    }
    List<DiskFile> cubase =
        machine.search(settings, "Cubase*", "Nuendo*", "Steinberg/Cubase*", "Steinberg/Nuendo*");
    return Stream.of(
            machine.search(user, IN_USER_FOLDERS),
            machine.search(settings, IN_SETTINGS),
            ofReaper(machine),
            machine.search(live, "Templates", "Defaults", "Presets", "Clips"),
            machine.search(cubase, "Project Templates", "ControlRoomSetup.pref"),
            machine.search(lmms, "templates"))
        .flatMap(List::stream)
        .map(DiskFile::local)
        .distinct()
        .toList();
  }

  private static List<DiskFile> ofReaper(MachineLayout machine) {
    List<DiskFile> folders = ReaperLists.resourceFolders(machine);
    List<DiskFile> places =
        new ArrayList<>(machine.search(folders, "ProjectTemplates", "TrackTemplates", "FXChains"));
    places.addAll(machine.search(folders, "reaper-hwoutfx.ini", "reaper-convertfx.ini"));
    // The template for new projects may lie anywhere.
    for (DiskFile settings : machine.search(folders, "reaper.ini")) {
      for (String path : IniLine.valuesOf("newprojtmpl", settings, machine.problems())) {
        places.addAll(machine.locate(ReaperLists.absolute(path, settings)));
      }
    }
    return places;
  }
}
