package org.plugininventory.internal.installed.content;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.io.Node;
import org.plugininventory.internal.io.json.Json5;
import org.plugininventory.internal.io.plist.Plists;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.model.Os;
import org.plugininventory.model.SampleLibrary;

/** Lists the sample libraries that their makers' installers have recorded, and that are there. */
public final class SampleLibraries {
  private static final String NATIVE_INSTRUMENTS = "Native Instruments";
  private static final String PLIST_START = "com.native-instruments.";
  private static final String CONTENT = "ContentDir";
  private static final String SPITFIRE = "/Spitfire Audio/Settings/Spitfire.properties";

  private final MachineLayout machine;
  private final Predicate<String> measured;
  private final Map<String, SampleLibrary> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private SampleLibraries(MachineLayout machine, Predicate<String> measured) {
    this.machine = machine;
    this.measured = measured;
  }

  /**
   * By name. A record that cannot be read is a problem of the layout.
   *
   * @param measured takes the names of those whose size is wanted, which means listing every file
   */
  public static List<SampleLibrary> find(MachineLayout machine, Predicate<String> measured) {
    SampleLibraries all = new SampleLibraries(machine, measured);
    all.ofNativeAccess();
    all.ofSpitfire();
    return List.copyOf(all.found.values());
  }

  /** Native Access writes a JSON file for each product, and on a Mac also a property list. */
  private void ofNativeAccess() {
    String shared =
        switch (machine.os()) {
          case MACOS -> "/Users/Shared";
          case WINDOWS -> "%SystemDrive%/Users/Public/Documents";
          case LINUX -> null;
        };
    if (shared != null) {
      for (DiskFile file :
          machine.search(shared + "/Native Instruments/installed_products/*.json")) {
        add(file.stem(), NATIVE_INSTRUMENTS, json(file).get(CONTENT).text());
      }
    }
    if (machine.os() == Os.MACOS) {
      for (DiskFile file : machine.search("/Library/Preferences/" + PLIST_START + "*.plist")) {
        Node plist = machine.problems().read(file, () -> Plists.parse(file.bytes()));
        if (plist != null && file.stem().length() > PLIST_START.length()) {
          String name = file.stem().substring(PLIST_START.length());
          add(name, NATIVE_INSTRUMENTS, fromColons(plist.get(CONTENT).text()));
        }
      }
    }
  }

  /** Each product has a list of folders for its samples. */
  private void ofSpitfire() {
    for (DiskFile file :
        machine.locate((machine.os() == Os.WINDOWS ? "%APPDATA%" : "~/Music") + SPITFIRE)) {
      Node products = json(file);
      if (products.value() instanceof Map<?, ?> names) {
        for (Object name : names.keySet()) {
          for (Node folder : products.get(String.valueOf(name)).get("samples").items()) {
            add(String.valueOf(name), "Spitfire Audio", folder.text());
          }
        }
      }
    }
  }

  private Node json(DiskFile file) {
    return requireNonNullElse(
        machine.problems().read(file, () -> Json5.parse(file.bytes())), Node.ABSENT);
  }

  /** An old Mac path starts with its volume's name, and has colons between names. */
  private @Nullable String fromColons(@Nullable String path) {
    if (path == null || path.startsWith("/") || !path.contains(":")) {
      return path;
    }
    String onVolume = "/Volumes/" + path.replace(':', '/');
    return machine.disk().locate(onVolume) != null
        ? onVolume
        : path.substring(path.indexOf(':')).replace(':', '/');
  }

  /** A record outlives its library, so it counts only while its folder holds something. */
  private void add(String name, String maker, @Nullable String path) {
    if (path == null
        || found.containsKey(name)
        || Drives.isOnNetwork(path)
        || machine.disk().isOnOtherDrive(path)) {
      return;
    }
    DiskFile folder = machine.disk().locate(path);
    if (folder != null
        && machine.problems().childrenOf(folder).stream()
            .anyMatch(one -> !one.name().startsWith("."))) {
      Long size = measured.test(name) ? folder.totalSize() : null;
      found.put(name, new SampleLibrary(name, maker, folder.path(), size));
    }
  }
}
