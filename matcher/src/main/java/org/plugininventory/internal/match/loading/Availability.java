package org.plugininventory.internal.match.loading;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PlanStep.Remedy;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.catalog.Product;
import org.plugininventory.internal.catalog.Trait;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** Whether a product can be had for the target, where no installed file shows it. */
public final class Availability {
  private Availability() {}

  /** Judges by the plugin's file or, in a what-if where that says nothing, by the catalogue. */
  public static Loading judge(
      PluginRef wanted, InstalledPlugin found, Daw daw, Target target, Catalog catalog) {
    Loading loading = Loading.of(found, daw, target);
    if (loading.outcome() != Loading.Outcome.NATIVE || !isAssumed(found, target)) {
      return loading;
    }
    PluginRef plugin = described(wanted, found, catalog);
    Product product = catalog.find(plugin);
    Remedy obstacle = product == null ? null : obstacle(plugin, product.traits(), daw, target);
    // On the same system a discontinued plugin's files can come along.
    if (obstacle != null && (target.otherOs() || obstacle != Remedy.PRINT_DISCONTINUED)) {
      return Loading.no(Match.Cause.NOT_AVAILABLE_FOR_TARGET, "match.notAvailable");
    }
    return catalog.isMadeFor(plugin, target.os(), target.cpu())
        ? loading
        : new Loading(
            Loading.Outcome.NATIVE,
            Match.Cause.NOT_CONFIRMED_FOR_TARGET,
            Messages.text("match.notConfirmed"));
  }

  private static boolean isAssumed(InstalledPlugin found, Target target) {
    if (found.format() == PluginFormat.JSFX
        || found.role() == InstalledPlugin.Role.SYSTEM
        || found.bundledWith() != null) {
      return false;
    }
    return target.otherOs()
        ? found.builtFor() != target.os()
        : target.cpu() != target.machine().cpu() && found.cpus().isEmpty();
  }

  /** The installed plugin may tell a vendor or a name that the session lacks. */
  private static PluginRef described(PluginRef wanted, InstalledPlugin found, Catalog catalog) {
    return catalog.find(wanted) != null
        ? wanted
        : PluginRef.of(
            found.format(),
            found.id() == null && found.format() == wanted.format() ? wanted.id() : found.id(),
            found.name(),
            found.vendor() == null ? wanted.vendor() : found.vendor());
  }

  /** Why no build of the product can be had that loads in this DAW on the target, or null. */
  public static @Nullable Remedy obstacle(
      PluginRef plugin, Set<Trait> traits, Daw daw, Target target) {
    if (traits.contains(Trait.WINDOWS_ONLY) && target.os() != Os.WINDOWS) {
      return Remedy.PRINT_OTHER_SYSTEM;
    }
    if (traits.contains(Trait.ONLY_32_BIT) && refusal(plugin, Cpu.X86, daw, target) != null) {
      return Remedy.PRINT_32_BIT;
    }
    Match.Cause intel =
        traits.contains(Trait.INTEL_ONLY) && target.os() == Os.MACOS
            ? refusal(plugin, Cpu.X86_64, daw, target)
            : null;
    // A bridge can keep an old plugin alive, but its installer is not made for a new kind of Mac.
    boolean installedAnew =
        traits.contains(Trait.INTEL_ONLY)
            && target.otherOs()
            && target.os() == Os.MACOS
            && target.cpu() == Cpu.ARM64;
    if (installedAnew
        || intel == Match.Cause.INTEL_ONLY
        || intel == Match.Cause.FORMAT_DROPPED_BY_DAW) {
      return Remedy.PRINT_INTEL_ONLY;
    }
    return traits.contains(Trait.DISCONTINUED) ? Remedy.PRINT_DISCONTINUED : null;
  }

  private static Match.@Nullable Cause refusal(PluginRef plugin, Cpu cpu, Daw daw, Target target) {
    InstalledPlugin.Builder build = InstalledPlugin.builder(plugin.format(), plugin.name());
    Loading loading =
        Loading.of(build.cpus(List.of(cpu)).builtFor(target.os()).build(), daw, target);
    return loading.outcome() == Loading.Outcome.NO ? loading.cause() : null;
  }
}
