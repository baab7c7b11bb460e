package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNull;
import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;
import static org.plugininventory.internal.report.view.Abridged.NAMES;
import static org.plugininventory.internal.report.view.Abridged.whole;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Breach;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Note;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** Turns an audit's notes, caveats, advice and breaches into sentences. */
public final class Explanations {
  private static final int NAMES_SHOWN = 5;
  private static final int SONGS_SHOWN = 3;

  private Explanations() {}

  static List<Abridged> notes(Audit audit, Removals whatIf) {
    List<Abridged> notes = new ArrayList<>();
    for (Note note : audit.assumptions()) {
      if (note.kind() != Note.Kind.NOTHING_REMOVED
          || whatIf.unmatched().containsAll(note.subjects())) {
        notes.add(assumption(note, audit.target(), whatIf));
      }
    }
    // A VST2 that is switched off counts as installed, so no list of missing plugins has it.
    List<String> off =
        audit.plugins().stream()
            .filter(Explanations::isSwitchedOff)
            .map(one -> one.plugin().name())
            .toList();
    if (!off.isEmpty()) {
      notes.add(Abridged.of(text("explain.cubaseNuendoLater", NAMES), off, NAMES_SHOWN));
    }
    return notes;
  }

  private static boolean isSwitchedOff(PluginAudit plugin) {
    return plugin.songs().stream()
        .anyMatch(use -> use.plugin().match().cause() == Match.Cause.VST2_OFF_BY_DEFAULT);
  }

  public static List<String> caveats(Cleanup cleanup) {
    return cleanup.limits().stream().map(note -> of(note).text()).toList();
  }

  public static @Nullable String usage(InstalledAudit installed) {
    return installed.whyUnknown() == null ? null : of(installed.whyUnknown()).text();
  }

  private static Abridged assumption(Note note, Target target, Removals whatIf) {
    String system = target.os().title();
    String computer = Phrases.computer(target.os(), target.cpu());
    return switch (note.kind()) {
      case OTHER_SYSTEM ->
          whole(text("explain.assumesYouInstall", target.machine().os().title(), system));
      case UNKNOWN_CPU -> whole(plural("explain.notKnownProcessor", note.count(), computer));
      case REMOVED -> whole(whatIf.note());
      default -> of(note);
    };
  }

  public static Abridged of(Note note) {
    int count = note.count();
    String all = String.join(", ", note.subjects());
    return switch (note.kind()) {
      case OTHER_SYSTEM, UNKNOWN_CPU, REMOVED -> whole(note.summary());
      case BRIDGED -> counted("explain.pluginsMadeFor", note);
      case UNREAD_PLUGINS -> whole(plural("explain.pluginFilesOr", count));
      case NOTHING_REMOVED -> whole(text("explain.noInstalledPlugin", all));
      case NO_SESSIONS -> whole(text("explain.noSessionFound"));
      case FEW_SONGS ->
          whole(
              count == 0
                  ? text("explain.noSongChecked")
                  : plural("explain.onlySongsChecked", count));
      case ONLY_SCANNED_SESSIONS -> whole(text("explain.onlyScannedSessions"));
      case UNREAD_DAWS -> whole(text("explain.sessionsDawsNot", all));
      case UNREAD_SESSIONS -> counted("explain.sessionsCouldNot", note);
      case EMPTY_SESSIONS -> counted("explain.sessionFilesEmpty", note);
      case UNREAD_TEMPLATES -> counted("explain.templatesOrFx", note);
      case UNREAD_FOLDERS -> counted("explain.placesCouldNot", note);
      case HOSTS -> whole(text("explain.sessionsUsePlugins", all));
      case KNOWN_BY_FILE_NAME -> whole(text("explain.doesNotSay", all));
      case MAY_BE_MEANT -> whole(text("explain.sessionMayNeed", all));
      case SHELL -> whole(text("explain.holdsSeveralPlugins"));
      case LOADED_BY_SHELL -> whole(text("explain.loadedThroughAnother"));
      case PART_OF_SYSTEM -> whole(text("explain.partMacos"));
      case LINKED -> whole(text("explain.filesAlsoUsed", all));
      case COMES_WITH_DAW -> whole(text("explain.comesWith", all));
      case MAY_BE_BUILT_IN -> whole(text("explain.mayOneOwn", all));
      case UNKNOWN_FORMAT -> whole(text("explain.formatNotKnown"));
      case UNREADABLE -> whole(text("explain.couldNotRead"));
    };
  }

  private static Abridged counted(String key, Note note) {
    return Abridged.of(plural(key, note.count(), NAMES), note.subjects(), NAMES_SHOWN);
  }

  /** What to do about a plugin of the plan, and what else helps to decide. */
  public static String advice(PlanStep.Item item) {
    List<String> clauses = remarks(item);
    clauses.add(0, remedy(item));
    return String.join("; ", clauses);
  }

  static List<String> remarks(PlanStep.Item item) {
    List<String> remarks = new ArrayList<>();
    List<String> later = item.laterGenerations();
    if (item.installable()
        && item.remedy() != PlanStep.Remedy.INSTALL_THIS_GENERATION
        && !later.isEmpty()) {
      remarks.add(text("explain.mindGenerationThere", later.get(later.size() - 1)));
    }
    if (item.installable() && item.free()) {
      remarks.add(text("explain.free"));
    }
    if (!item.changesSound()) {
      remarks.add(item.meter() ? text("explain.meterDoesNot") : text("explain.alwaysBypassedDoes"));
    }
    return remarks;
  }

  private static String remedy(PlanStep.Item item) {
    PluginRef plugin = item.plugin().plugin();
    InstalledPlugin found = item.match().installed();
    String name = plugin.name() + (item.variant() == null ? "" : " (" + item.variant() + ")");
    boolean either =
        plugin.format() == PluginFormat.VST2
            && item.plugin().uses().stream()
                .allMatch(use -> use.plugin().plugin().classId() != null);
    String format = either ? text("explain.vst3OrVst2") : plugin.format().name();
    String computer = Phrases.computer(item.os(), item.cpu());
    String system = item.os().title();
    boolean appleSilicon = item.os() == Os.MACOS && item.cpu() == Cpu.ARM64;
    String rosetta = appleSilicon ? "; " + text("explain.runningDawUnder") : "";
    if (!item.installable() && !item.changesSound()) {
      return text("explain.cannotInstalledOn", name, computer);
    }
    String vst3 = text("explain.installVst3On", name);
    return switch (item.remedy()) {
      case INSTALL -> text("explain.install", format, name);
      case INSTALL_THIS_FORMAT ->
          text("explain.installTooWont", format, name, requireNonNull(found).formatName());
      case INSTALL_THIS_GENERATION -> text("explain.youNeedItself", name);
      case INSTALL_FOR_TARGET ->
          text("explain.installForOr", format, name, computer)
              + (item.match().cause() == Match.Cause.INTEL_ONLY ? rosetta : "");
      case INSTALL_VST3 -> vst3;
      case INSTALL_VST3_BESIDE -> vst3 + rosetta;
      case PRINT_DISCONTINUED -> text("explain.discontinuedPrintTracks", name);
      case PRINT_32_BIT -> text("explain.onlyEverBit", name, computer);
      case PRINT_INTEL_ONLY -> text("explain.neverMadeFor", name);
      case PRINT_OTHER_SYSTEM -> text("explain.neverMadeFirst", name, system);
      case UPDATE_HOST -> text("explain.clapNeedsCarla", name);
      case REINSTALL -> text("explain.installAgain", format, name);
      case REPLACE_OR_PRINT -> text("explain.thereNoPlugins", plugin.format(), system, name);
      case PRINT -> text("explain.songsDawNot", system, name);
    };
  }

  private static String pluginBreachKey(String status) {
    return switch (requireNonNull(Keyed.find(Status.values(), status))) {
      case INSTALLED -> "explain.installedIn";
      case MISSING -> "explain.missingIn";
      case UNCERTAIN -> "explain.uncertainIn";
      case REPLACEABLE -> "explain.hasOnlyStand";
      case UNLOADABLE -> "explain.cannotLoadIn";
      case OTHER_FORMAT -> "explain.thereOnlyIn";
      case OTHER_VERSION -> "explain.thereOnlyVersion";
    };
  }

  public static Abridged breach(Breach breach) {
    String subject = breach.subject();
    int count = breach.details().size();
    String message =
        switch (breach.kind()) {
          case PLUGIN -> text(pluginBreachKey(breach.rule()), subject, NAMES);
          case UNREAD -> text("explain.notReadIn", subject, NAMES);
          case MEDIA -> plural("explain.lacksFiles", count, subject, NAMES);
          case DAW_OLDER -> text("explain.savedByNewer", subject, NAMES);
          case DAW_NOT_ON_SYSTEM -> text("explain.needsNotMade", subject, NAMES);
          case BLOCKED -> text("explain.blockedBecause", subject, NAMES);
          case OUTSIDE -> plural("explain.playsFilesOutside", count, subject, NAMES);
          case UNUSED_IGNORE -> text("explain.ignoreForOn", subject, NAMES);
          case UNUSED_KEEP -> text("explain.keepForOn", subject, NAMES);
          case UNUSED_ALIAS -> text("explain.aliasForOn", subject, NAMES);
        };
    return Abridged.of(message, breach.details(), SONGS_SHOWN);
  }
}
