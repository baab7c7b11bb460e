package org.plugininventory.internal.transfer.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Usage;
import org.plugininventory.internal.match.link.ShellSigns;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.transfer.plan.IdlePlugins.Reason;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.PluginFormat;

/** Tells which unused plugin files cannot be moved without risk to something else. */
final class StayRule {
  private static final Pattern PLUGIN_PATH =
      Pattern.compile(
          "(?is)(/|~/|[a-z]:/)(?!(.*/)?\\.\\.(/|$))[^\\x00]*\\.(vst|vst3|component|clap|aaxplugin|lv2|dll|so|dylib)");
  private static final Pattern SYSTEM_PATH =
      Pattern.compile(
          "(?is)/System/.*|/(snap|nix)/.*|.*/flatpak/(runtime|app)/.*|[a-z]:/Windows/.*");

  private final Set<ExtraKind> also;
  private final Set<String> staying = new HashSet<>();
  private final Set<String> bridged = new HashSet<>();
  private final Set<String> holdingOthers;
  private final Set<String> dawFolders;

  StayRule(Audit audit, Set<ExtraKind> also) {
    this.also = also;
    for (InstalledAudit one : audit.installed()) {
      one.plugin().companionPaths().forEach(path -> bridged.add(PathNames.slashed(path)));
      if ((one.usage() != Usage.UNUSED || one.kept() != null) && one.plugin().path() != null) {
        staying.add(PathNames.slashed(one.plugin().path()));
      }
    }
    holdingOthers =
        Stream.concat(staying.stream(), bridged.stream())
            .flatMap(StayRule::foldersAbove)
            .collect(toSet());
    dawFolders = dawFolders(audit.target().machine());
  }

  /** Null if the file may move. */
  @Nullable Reason whyItStays(Cleanup.Item file) {
    String path = PathNames.slashed(requireNonNullElse(file.first().path(), ""));
    if (holdingOthers.contains(path)
        || staying.contains(path)
        || foldersAbove(path).anyMatch(staying::contains)) {
      return Reason.PART_OF_NEEDED_PLUGIN;
    } else if (foldersAbove(path.toLowerCase(Locale.ROOT)).anyMatch(dawFolders::contains)) {
      return Reason.IN_DAW_FOLDER;
    } else if (ShellSigns.shellHolding(file.plugins()) != null
        || file.plugins().stream()
            .anyMatch(plugin -> plugin.role() != InstalledPlugin.Role.PLUGIN)) {
      return Reason.SHELL;
    } else if (bridged.contains(path)
        || file.plugins().stream()
            .anyMatch(plugin -> plugin.bridge() != null || !plugin.companionPaths().isEmpty())) {
      return Reason.BRIDGED;
    } else if (SYSTEM_PATH.matcher(path).matches()
        || path.contains(".app/")
        || path.endsWith(".app")) {
      return Reason.PART_OF_SYSTEM;
    } else if (file.first().format() == PluginFormat.JSFX) {
      return Reason.SCRIPT;
    } else if (!PLUGIN_PATH.matcher(path).matches()) {
      return Reason.PLACE_UNKNOWN;
    }
    return file.usedAs().isEmpty() || also.contains(ExtraKind.SPARE_FORMATS)
        ? null
        : Reason.SPARE_FORMAT;
  }

  /** In lower case. A program that lies loose in a folder of no DAW's name has none. */
  private static Set<String> dawFolders(Machine machine) {
    Set<String> folders = new HashSet<>();
    for (InstalledDaw daw : requireNonNullElse(machine.daws(), List.<InstalledDaw>of())) {
      String name = daw.application().toLowerCase(Locale.ROOT);
      foldersAbove(
              PathNames.slashed(requireNonNullElse(daw.path(), "")).toLowerCase(Locale.ROOT) + "/")
          .filter(folder -> PathNames.last(folder).startsWith(name))
          .forEach(folders::add);
    }
    return folders;
  }

  private static Stream<String> foldersAbove(String path) {
    return IntStream.iterate(path.indexOf('/', 1), at -> at > 0, at -> path.indexOf('/', at + 1))
        .mapToObj(at -> path.substring(0, at));
  }
}
