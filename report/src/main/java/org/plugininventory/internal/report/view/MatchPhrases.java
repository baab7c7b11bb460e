package org.plugininventory.internal.report.view;

import static org.plugininventory.internal.base.Messages.text;

import java.util.Objects;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.SavedFile;

/** A match in a musician's words. {@link Match#reason} is the evidence behind them. */
public final class MatchPhrases {

  private MatchPhrases() {}

  /** A clause such as "not installed", about a session's plugin on the target. */
  public static String of(Match match, PluginRef plugin, Target target) {
    InstalledPlugin found = match.installed();
    String name = found == null ? plugin.name() : found.name();
    String format = found == null ? plugin.format().name() : found.formatName();
    String doubt = Objects.requireNonNullElse(found == null ? null : found.doubt(), match.reason());
    String defect =
        Objects.requireNonNullElse(found == null ? null : found.defect(), match.reason());
    if (match.bridged() && match.status() == Status.INSTALLED) {
      return bridged(match, target);
    }
    return switch (match.cause()) {
      case SAME_PLUGIN -> text("finding.installed");
      case STAND_IN -> text("finding.onlyInstalledSome", format);
      case CONFLICTING_SIGNS -> text("finding.installedProbablySame", name);
      case MAY_BE_IN_SHELL -> text("finding.mayInsideDoes", name);
      case OTHER_FORMAT -> text("finding.onlyInstalledSong", format, plugin.format());
      case OTHER_VERSION ->
          text(
              name.equalsIgnoreCase(plugin.name())
                  ? "finding.onlyAnotherVersion"
                  : "finding.onlyThatVersion",
              name);
      case SIMILAR_NAME -> text("finding.notFoundBut", name);
      case DOUBT -> text("finding.installedButMay", doubt);
      case DEFECT -> text("finding.installedButBroken", defect);
      case FORMAT_NOT_ON_SYSTEM ->
          text("finding.thereNoPlugins", plugin.format(), target.os().title());
      case FORMAT_DROPPED_BY_DAW -> text("finding.installedButOn", plugin.format());
      case BUILT_FOR_OTHER_SYSTEM -> text("finding.installedCopyNot", target.os().title());
      case INTEL_ONLY -> text("finding.installedCopyFor");
      case ARM_ONLY ->
          text(
              target.os() == Os.MACOS
                  ? "finding.installedCopyOnly"
                  : "finding.installedCopyProcessors");
      case ONLY_32_BIT -> text("finding.installedCopyBit");
      case OTHER_CPU -> text("finding.installedCopyProcessor");
      case CANNOT_BE_LOOKED_FOR -> text("finding.kindPluginCannot");
      case NOT_FOUND ->
          text(
              plugin.format() == PluginFormat.VST2 && plugin.classId() != null
                  ? "finding.vst2OrVst3"
                  : "finding.notInstalled");
      case WRONG_FOLDER -> text("finding.installedBut", doubt);
      case THROUGH_BRIDGE -> bridged(match, target);
      case BRIDGE_NOT_CONFIRMED -> text("finding.installedCopyBridge", format);
      case OTHER_KIND_OF_ARM -> text("finding.installedCopyArm");
      case VST2_OFF_BY_DEFAULT -> text("finding.installedInCubase");
      case NEWER_WAVES_SHELL -> text("finding.songSavedWith");
      case NOT_AT_SAVED_PATH -> savedPath(plugin);
      case NOT_THE_SAVED_FILE -> hostLooks(plugin);
      case FOLDER_OF_OTHER_DAW ->
          text(
              "finding.installedInFolder",
              Phrases.and(
                  Objects.requireNonNull(found).searchedOnlyBy().stream()
                      .map(Daw::title)
                      .toList()));
      case ACROSS_FLATPAK -> text("finding.installedButOnly");
      case HOST_TOO_OLD -> text("finding.installedButCarla", format);
      case NAMESAKE_LOADED -> text("finding.waveformWillLoad", format);
      case NOT_AVAILABLE_FOR_TARGET ->
          text("finding.installedTodayBut", Phrases.computer(target.os(), target.cpu()));
      case NOT_CONFIRMED_FOR_TARGET ->
          text("finding.installedTodayFirst", Phrases.computer(target.os(), target.cpu()));
      case ASSUMED_REMOVED -> text("finding.willStopWorking");
    };
  }

  private static String bridged(Match match, Target target) {
    InstalledPlugin found = match.installed();
    return switch (match.cause()) {
      case THROUGH_BRIDGE ->
          text(
              "finding.installedButRuns",
              Objects.requireNonNullElse(
                  found == null ? null : found.bridge(), text("finding.wine")));
      case INTEL_ONLY ->
          text(
              target.os() == Os.MACOS
                  ? "finding.installedButMade"
                  : "finding.installedButEmulation");
      case ONLY_32_BIT -> text("finding.installedButBit");
      default -> text("finding.installedButBridge");
    };
  }

  private static String hostLooks(PluginRef plugin) {
    SavedFile saved = Objects.requireNonNull(plugin.savedFile());
    return text(
        switch (saved.search()) {
          case DIRECTLY_IN_FOLDERS -> "finding.notInQtractorFolders";
          case AT_ANY_DEPTH ->
              saved.folders().isEmpty() ? "finding.notInCarlaFolders" : "finding.notInRackFolders";
        },
        saved.path());
  }

  private static String savedPath(PluginRef plugin) {
    String path = Objects.requireNonNullElse(plugin.onlyPath(), "");
    return path.matches("(?s)([/\\\\]|[A-Za-z]+:).*")
        ? text("finding.installedButLmms", path)
        : text("finding.installedButIn", path);
  }
}
