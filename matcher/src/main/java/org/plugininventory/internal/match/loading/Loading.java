package org.plugininventory.internal.match.loading;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match.Cause;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;

/** Whether an installed plugin loads on the target. Unless it loads natively, it says why. */
public record Loading(Outcome outcome, Cause cause, String why) {
  /** From best to worst. */
  public enum Outcome {
    NATIVE,
    BRIDGED,
    DOUBTFUL,
    NO
  }

  public static final Loading NATIVE = new Loading(Outcome.NATIVE, Cause.SAME_PLUGIN, "");

  /**
   * Judges one plugin.
   *
   * @param daw the session's DAW, or null to ask for a DAW without a bridge
   */
  public static Loading of(InstalledPlugin plugin, @Nullable Daw daw, Target target) {
    if (!DawSupport.exists(plugin.format(), target.os())) {
      return no(
          Cause.FORMAT_NOT_ON_SYSTEM,
          "loading.noSuchFormat",
          plugin.formatName(),
          target.os().title());
    }
    if (plugin.defect() != null) {
      return new Loading(Outcome.NO, Cause.DEFECT, plugin.defect());
    }
    if (daw != null && DawSupport.dropped(daw, plugin.format(), target)) {
      return no(
          Cause.FORMAT_DROPPED_BY_DAW,
          target.os() == Os.MACOS ? "loading.cubaseOnAppleSilicon" : "loading.cubaseOnArm");
    }
    if (daw != null && DawSupport.lacks(daw, plugin.format(), target.os())) {
      return no(
          Cause.FORMAT_DROPPED_BY_DAW,
          "loading.dawLacksFormat",
          daw.title(),
          plugin.format(),
          target.os().title());
    }
    if (daw != null && DawSupport.tooOldFor(daw, plugin.format(), target)) {
      return DawSupport.installed(daw, target).stream()
              .allMatch(one -> Versions.isKnown(one.version()))
          ? no(Cause.HOST_TOO_OLD, "loading.oldCarla")
          : doubtful(Cause.HOST_TOO_OLD, "loading.oldCarla");
    }
    if (daw != null && DawSupport.runsUnderWine(daw, plugin, target)) {
      return bridged(Cause.THROUGH_BRIDGE, "loading.wine");
    }
    Os builtFor = plugin.builtFor();
    if (target.otherOs() && builtFor != target.os()) {
      return NATIVE; // Today's binary says nothing of another system, so Availability judges it.
    }
    if (builtFor != null && builtFor != target.os()) {
      return no(
          Cause.BUILT_FOR_OTHER_SYSTEM,
          "loading.otherSystem",
          builtFor.title(),
          target.os().title());
    }
    Loading byCpu = byCpu(plugin, daw, target);
    if (byCpu.outcome == Outcome.NO) {
      return byCpu;
    }
    if (plugin.doubt() != null) {
      Cause cause = plugin.moveTo() == null ? Cause.DOUBT : Cause.WRONG_FOLDER;
      return new Loading(Outcome.DOUBTFUL, cause, plugin.doubt());
    }
    return plugin.bridge() != null && byCpu.outcome == Outcome.NATIVE
        ? bridged(Cause.THROUGH_BRIDGE, "loading.throughBridge", plugin.bridge())
        : byCpu;
  }

  private static Loading byCpu(InstalledPlugin plugin, @Nullable Daw daw, Target target) {
    List<Cpu> cpus = plugin.cpus();
    Os os = target.os();
    boolean arm = cpus.contains(Cpu.ARM64) || cpus.contains(Cpu.ARM64EC);
    if (os == Os.WINDOWS && target.cpu() == Cpu.ARM64 && (arm || cpus.contains(Cpu.X86_64))) {
      return onWindowsArm(cpus, daw);
    }
    if (cpus.isEmpty() || cpus.contains(target.cpu())) {
      return NATIVE;
    }
    if (cpus.contains(Cpu.X86_64)) {
      return os == Os.MACOS
          ? intelOnAppleSilicon(plugin, daw)
          : no(Cause.INTEL_ONLY, "loading.intelOnly");
    }
    if (arm) {
      return no(Cause.ARM_ONLY, "loading.armOnly");
    }
    if (cpus.contains(Cpu.X86)) {
      if (os == Os.MACOS) {
        return no(Cause.ONLY_32_BIT, "loading.no32BitOnMac");
      }
      return daw != null
              && DawSupport.bridges(daw, os)
              && (os == Os.WINDOWS || target.cpu() == Cpu.X86_64)
          ? inDawsBridge(
              plugin, daw, Cause.ONLY_32_BIT, "loading.bridged32Bit", "loading.unsure32Bit")
          : no(Cause.ONLY_32_BIT, "loading.only32Bit");
    }
    return no(Cause.OTHER_CPU, "loading.otherCpu", cpus.get(0).key());
  }

  /** A process loads either classic Arm64 code, or Arm64EC and x86_64 code; never both kinds. */
  private static Loading onWindowsArm(List<Cpu> cpus, @Nullable Daw daw) {
    Daw host = Objects.requireNonNullElse(daw, Daw.DAWPROJECT);
    Set<Cpu> hosts = DawSupport.hostsOnWindowsArm(host);
    if (cpus.stream().anyMatch(hosts::contains)) {
      return NATIVE;
    }
    if (!hosts.contains(Cpu.ARM64EC)) {
      return doubtful(Cause.OTHER_KIND_OF_ARM, "loading.needsX64Build", host.title());
    }
    return cpus.contains(Cpu.X86_64)
        ? bridged(Cause.INTEL_ONLY, "loading.emulated")
        : no(Cause.OTHER_KIND_OF_ARM, "loading.classicArm", host.title());
  }

  private static Loading intelOnAppleSilicon(InstalledPlugin plugin, @Nullable Daw daw) {
    if (plugin.format() == PluginFormat.AU) {
      return bridged(Cause.INTEL_ONLY, "loading.auBridge");
    }
    return daw != null && DawSupport.bridges(daw, Os.MACOS)
        ? inDawsBridge(plugin, daw, Cause.INTEL_ONLY, "loading.bridgedIntel", "loading.unsureIntel")
        : no(Cause.INTEL_ONLY, "loading.needsRosetta");
  }

  private static Loading inDawsBridge(
      InstalledPlugin plugin, Daw daw, Cause cause, String bridgedKey, String unsureKey) {
    return DawSupport.bridgeTakes(daw, plugin.format())
        ? bridged(cause, bridgedKey, daw.title())
        : doubtful(Cause.BRIDGE_NOT_CONFIRMED, unsureKey, daw.title());
  }

  public boolean loads() {
    return outcome == Outcome.NATIVE || outcome == Outcome.BRIDGED;
  }

  static Loading doubtful(Cause cause, String key, Object... arguments) {
    return new Loading(Outcome.DOUBTFUL, cause, Messages.text(key, arguments));
  }

  private static Loading bridged(Cause cause, String key, Object... arguments) {
    return new Loading(Outcome.BRIDGED, cause, Messages.text(key, arguments));
  }

  static Loading no(Cause cause, String key, Object... arguments) {
    return new Loading(Outcome.NO, cause, Messages.text(key, arguments));
  }
}
