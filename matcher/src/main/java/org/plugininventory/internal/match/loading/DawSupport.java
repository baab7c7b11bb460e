package org.plugininventory.internal.match.loading;

import static org.plugininventory.model.PluginFormat.AAX;
import static org.plugininventory.model.PluginFormat.AU;
import static org.plugininventory.model.PluginFormat.DX;
import static org.plugininventory.model.PluginFormat.VST2;
import static org.plugininventory.model.PluginFormat.VST3;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.daw.DawFacts;
import org.plugininventory.internal.daw.DawTable;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;

/**
 * What each system can load, and the exceptions to {@link DawFacts}. docs/reference/matching.md
 * gives the sources.
 */
public final class DawSupport {
  private static final String FIRST_CARLA_WITH_CLAP = "2.6";

  private DawSupport() {}

  public static boolean exists(PluginFormat format, Os os) {
    return switch (format) {
      case AU -> os == Os.MACOS;
      case AAX -> os != Os.LINUX;
      case DX -> os == Os.WINDOWS;
      case DSSI -> os == Os.LINUX;
      default -> true;
    };
  }

  public static boolean hosts(Daw daw, PluginFormat format) {
    return DawTable.facts(daw).formats().contains(format);
  }

  static boolean bridges(Daw daw, Os os) {
    return DawTable.facts(daw).bridgesOn().contains(os);
  }

  /** Whether the DAW's maker says that its bridge takes this format. */
  static boolean bridgeTakes(Daw daw, PluginFormat format) {
    return daw == Daw.BITWIG || format == VST2 || format == VST3;
  }

  /** The kinds of process in which the DAW's best build for Windows on Arm loads plugins. */
  static Set<Cpu> hostsOnWindowsArm(Daw daw) {
    return switch (daw) {
      case STUDIO_ONE -> Set.of(Cpu.ARM64);
      // Bitwig has a plugin host of each kind, and any DAW may open an export.
      case BITWIG, DAWPROJECT -> Set.of(Cpu.ARM64, Cpu.ARM64EC);
      // An x86_64 DAW under emulation loads what an Arm64EC one does.
      default -> Set.of(Cpu.ARM64EC);
    };
  }

  /** Whether a DAW that elsewhere loads this format does not on the target. */
  public static boolean dropped(Daw daw, PluginFormat format, Target target) {
    return daw == Daw.CUBASE
        && format == VST2
        && target.cpu() == Cpu.ARM64
        && target.os() != Os.LINUX;
  }

  /** Whether an installed Cubase starts with VST2 off, and is not shown to have it on. */
  public static boolean mayHaveVst2Off(Target target) {
    return installed(Daw.CUBASE, target).stream()
        .anyMatch(one -> !one.vst2On() && !Versions.isBefore(one.version(), "14"));
  }

  /** True for a VST2 in Cubase, unless each installed version is known to load it. */
  public static boolean offByDefault(Daw daw, PluginFormat format, Target target) {
    return daw == Daw.CUBASE
        && format == VST2
        && (installed(daw, target).isEmpty() || mayHaveVst2Off(target));
  }

  /**
   * The program whose rules decide whether an instance loads. A plugin that hosts others has none
   * of its DAW's bridges or restrictions, so one without rules of its own is judged as any DAW is.
   */
  public static Daw loaderOf(PluginInstance instance, Daw daw) {
    return switch (instance.loader()) {
      case DAW -> daw;
      case CARLA -> Daw.CARLA;
      case OTHER_HOST -> Daw.DAWPROJECT;
    };
  }

  /**
   * Whether the DAW's build for this system has no host for the format, and none for a stand-in.
   */
  public static boolean lacks(Daw daw, PluginFormat format, Os os) {
    return daw == Daw.LMMS && format == VST2 && os == Os.MACOS;
  }

  /**
   * Whether the target has a Carla, but none that is known to be of 2.6 or later, which loads CLAP.
   */
  public static boolean tooOldFor(Daw daw, PluginFormat format, Target target) {
    if (daw != Daw.CARLA || format != PluginFormat.CLAP) {
      return false;
    }
    List<InstalledDaw> carlas = installed(daw, target);
    return !carlas.isEmpty()
        && carlas.stream()
            .allMatch(one -> Versions.compare(one.version(), FIRST_CARLA_WITH_CLAP) < 0);
  }

  public static List<InstalledDaw> installed(Daw daw, Target target) {
    return Stream.ofNullable(target.otherOs() ? null : target.machine().daws())
        .flatMap(List::stream)
        .filter(installed -> installed.daw() == daw)
        .toList();
  }

  /** Whether the DAW itself runs this Windows plugin on Linux. */
  static boolean runsUnderWine(Daw daw, InstalledPlugin plugin, Target target) {
    return daw == Daw.LMMS
        && plugin.format() == VST2
        && plugin.builtFor() == Os.WINDOWS
        && target.os() == Os.LINUX
        && target.cpu() == Cpu.X86_64
        && !plugin.cpus().contains(Cpu.ARM64);
  }
}
