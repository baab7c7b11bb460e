package org.plugininventory.internal.report.view;

import static java.util.stream.Collectors.groupingBy;
import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.ContentNeed;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.report.view.Label.Tone;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/**
 * Says why a session has its outcome.
 *
 * @param readyOlder an older version that is ready, if this one is not
 */
record SessionReasons(
    SessionAudit audit, Target target, @Nullable Session readyOlder, int namesShown) {
  private static final int TRACKS_NAMED = 2;

  /** The reasons that concern the session's plugins. What a what-if takes away comes first. */
  List<Reason> ofPlugins() {
    List<Reason> reasons = new ArrayList<>();
    Predicate<UsedPlugin> removed = used -> used.match().cause() == Match.Cause.ASSUMED_REMOVED;
    Predicate<UsedPlugin> blocks = used -> used.match().status().blocks();
    plugins(reasons, "plugins-removed", Tone.BAD, "reason.wouldLose", blocks.and(removed));
    plugins(reasons, "plugins-missing", Tone.BAD, "reason.lacks", blocks.and(removed.negate()));
    for (String cause : audit.session().causes()) {
      reasons.add(new Reason("unread", Tone.UNSURE, text("reason.notReadIn"), cause, List.of()));
    }
    Predicate<UsedPlugin> unsure = used -> used.match().status().group() == Status.Group.CHECK;
    plugins(reasons, "plugins-to-check", Tone.WARN, "reason.mayNotFind", unsure);
    return reasons;
  }

  /** The plugins' reasons in numbers, for a page that lists the plugins below. */
  List<Reason> pluginsCounted() {
    int missing = audit.plugins(Status.Group.MISSING).size();
    int unsure = audit.plugins(Status.Group.CHECK).size();
    List<Reason> reasons = new ArrayList<>();
    if (missing > 0) {
      reasons.add(
          unlisted("plugins-missing", Tone.BAD, Messages.plural("reason.pluginsWillNot", missing)));
    }
    if (unsure > 0) {
      reasons.add(
          unlisted("plugins-to-check", Tone.WARN, Messages.plural("reason.pluginsMayNot", unsure)));
    }
    return reasons;
  }

  /** A reason that lists of sessions leave out. */
  private static Reason unlisted(String key, Tone tone, String clause) {
    return new Reason(key, tone, "", clause, List.of());
  }

  /** The reasons about the session's DAW, files, devices, hosts and samplers, worst first. */
  List<Reason> besidesPlugins() {
    List<Reason> reasons = new ArrayList<>();
    audit.concerns().forEach(concern -> reasons.addAll(of(concern)));

    List<String> devices =
        used(file -> isDevice(file) && !isMissing(file)).stream()
            .map(file -> file.ref().name())
            .toList();
    if (!devices.isEmpty()) {
      reasons.add(unlisted("max-devices", Tone.UNSURE, text("reason.needsMaxFor", some(devices))));
    }
    if (readyOlder != null) {
      String brief = text("versions.olderOpensBrief");
      String clause = text("versions.olderOpens", readyOlder.path());
      reasons.add(new Reason("older-version-ready", Tone.UNSURE, brief, clause, List.of()));
    }
    return reasons;
  }

  private List<Reason> of(Concern concern) {
    String daw = audit.session().application();
    return switch (concern) {
      case DAW_NOT_ON_SYSTEM -> daw(concern, text("reason.noOn", daw, target.os().title()));
      case DAW_TOO_OLD -> daw(concern, text("reason.needsNewer", daw));
      case DAW_OLDER -> daw(concern, text("reason.savedByNewer", daw));
      case DAW_NOT_FOUND -> daw(concern, text("reason.notFound", daw));
      case DAW_EDITION_LACKS -> edition(concern, text("reason.needsLargerEdition", daw));
      case DAW_EDITION_UNSURE -> edition(concern, text("reason.mayNeedAnother", daw));
      case RIVAL_FOLDERS ->
          one(
              concern,
              text("reason.tooManyAudio"),
              text("reason.refusesProjectWith", daw, some(audit.session().needs().rivalFolders())));
      case SETTINGS_LOST ->
          one(
              concern,
              text("reason.settingsLost"),
              text("reason.settingsLostOf", some(audit.session().needs().lostSettings())));
      case PLUGIN_UNCONFIRMED ->
          one(
              concern,
              text("reason.pluginsMayThere"),
              text(
                  "reason.notKnownMade",
                  Phrases.computer(target.os(), target.cpu()),
                  pluginNames(UsedPlugin::unconfirmed)));
      case MEDIA_MISSING ->
          files(
              concern, file -> isMissing(file) && !isDevice(file) && !file.ref().use().suspected());
      case MEDIA_MAY_BE_MISSING ->
          files(concern, file -> isMissing(file) && file.ref().use().suspected());
      case MEDIA_DOUBTFUL ->
          files(
              concern,
              file -> file.status() == MediaFile.Status.FOUND && file.finding() != Finding.FOUND);
      case DEVICE_MISSING -> files(concern, file -> isMissing(file) && isDevice(file));
      case MEDIA_MOVED -> files(concern, file -> file.status() == MediaFile.Status.MOVED);
      case MEDIA_UNREACHABLE ->
          files(
              concern,
              file ->
                  file.status() == MediaFile.Status.NOT_CHECKED && file.finding().isAboutDrive());
      case MEDIA_OUTSIDE ->
          files(concern, file -> file.outside() && file.finding() == Finding.FOUND);
      case MEDIA_UNREAD -> unreadList(concern);
      case PACK_MISSING -> packs(concern);
      case CONTENT_UNSEEN -> content(concern);
      case HOST_UNREAD ->
          one(
              concern,
              text("reason.holdsUnknownPlugins"),
              text("reason.couldNotLook", pluginNames(UsedPlugin::hostUnread)));
      case SUBPROJECT_BLOCKED ->
          one(concern, text("reason.subprojectBlocked"), text("reason.playsSubprojectBlocked"));
      case SUBPROJECT_UNREAD ->
          one(concern, text("reason.subprojectNotRead"), text("reason.playsSubprojectNot"));
      case SUBPROJECT_NEEDS_A_LOOK ->
          one(concern, text("reason.subprojectNeedsLook"), text("reason.playsSubprojectNeeds"));
    };
  }

  private List<Reason> unreadList(Concern concern) {
    List<String> clauses = new ArrayList<>(audit.session().media().causes());
    clauses.add(0, text("reason.listAudioFiles"));
    return one(concern, text("reason.listFilesNot"), String.join("; ", clauses));
  }

  private List<Reason> packs(Concern concern) {
    List<String> packs =
        audit.absentFromPacks().stream().map(MediaPhrases::pack).distinct().toList();
    String clause = plural("reason.installPack", packs.size(), some(packs));
    return one(concern, text("reason.packNotInstalled"), clause);
  }

  /** One reason for the libraries that are named, and one for the plugins that name none. */
  private List<Reason> content(Concern concern) {
    Set<String> libraries = new TreeSet<>();
    Set<String> samplers = new TreeSet<>();
    for (ContentNeed need : audit.content()) {
      if (need.needsALook()) {
        (need.library() == null ? samplers : libraries).add(need.name());
      }
    }
    List<Reason> reasons = new ArrayList<>();
    if (!libraries.isEmpty()) {
      String clause = plural("reason.loadsLibrary", libraries.size(), some(libraries));
      reasons.addAll(one(concern, text("reason.libraryNotSeen"), clause));
    }
    if (!samplers.isEmpty()) {
      String names =
          samplers.size() > namesShown ? some(samplers) : Phrases.and(List.copyOf(samplers));
      reasons.addAll(
          one(concern, text("reason.soundsNotSeen"), text("reason.couldNotSeeSounds", names)));
    }
    return reasons;
  }

  private String some(Collection<String> names) {
    return NameList.of(List.copyOf(names), namesShown);
  }

  private String pluginNames(Predicate<UsedPlugin> test) {
    return some(
        audit.plugins().stream()
            .filter(test)
            .map(used -> used.plugin().name())
            .distinct()
            .toList());
  }

  private List<Reason> edition(Concern concern, String brief) {
    return one(concern, brief, DawPhrases.edition(audit.session(), audit.dawCheck(), namesShown));
  }

  private List<Reason> daw(Concern concern, String brief) {
    return one(concern, brief, DawPhrases.of(audit.session(), audit.dawCheck(), target));
  }

  private static List<Reason> one(Concern concern, String brief, String clause) {
    return List.of(
        new Reason(concern.key(), Label.of(concern.outcome()).tone(), brief, clause, List.of()));
  }

  /** A reason for each thing that was found, such as gone or empty. */
  private List<Reason> files(Concern concern, Predicate<MediaFile> test) {
    Map<Finding, List<MediaFile>> byFinding =
        used(test).stream()
            .collect(groupingBy(MediaFile::finding, TreeMap::new, Collectors.toList()));
    List<Reason> reasons = new ArrayList<>();
    for (List<MediaFile> files : byFinding.values()) {
      String counted =
          plural(concern == Concern.DEVICE_MISSING ? "count.devices" : "count.files", files.size());
      FileKeys keys = FileKeys.of(files.get(0).finding());
      String clause = plural(keys.clause(), files.size(), counted);
      List<String> names = files.stream().map(SessionReasons::withLoader).toList();
      Tone tone = Label.of(concern.outcome()).tone();
      reasons.add(new Reason(concern.key(), tone, text(keys.brief(), counted), clause, names));
    }
    return reasons;
  }

  /**
   * The two messages about files with one finding. A found file is a reason only if it is outside.
   */
  private record FileKeys(String brief, String clause) {
    static FileKeys of(Finding finding) {
      return switch (finding) {
        case FOUND -> new FileKeys("reason.outside.brief", "reason.outside");
        case ELSEWHERE -> new FileKeys("reason.elsewhere.brief", "reason.elsewhere");
        case SPELT_DIFFERENTLY ->
            new FileKeys("reason.speltDifferently.brief", "reason.speltDifferently");
        case GONE -> new FileKeys("reason.gone.brief", "reason.gone");
        case EMPTY -> new FileKeys("reason.empty.brief", "reason.empty");
        case DAMAGED -> new FileKeys("reason.damaged.brief", "reason.damaged");
        case CHANGED -> new FileKeys("reason.changed.brief", "reason.changed");
        case STAND_IN -> new FileKeys("reason.standIn.brief", "reason.standIn");
        case NAME_COLLIDES -> new FileKeys("reason.nameCollides.brief", "reason.nameCollides");
        case NAME_NOT_ALLOWED ->
            new FileKeys("reason.nameNotAllowed.brief", "reason.nameNotAllowed");
        case CONTENTS_UNREAD ->
            new FileKeys("reason.contentsUnread.brief", "reason.contentsUnread");
        case HOSTS_PLUGINS -> new FileKeys("reason.hostsPlugins.brief", "reason.hostsPlugins");
        case ONLINE_ONLY -> new FileKeys("reason.onlineOnly.brief", "reason.onlineOnly");
        case UNREADABLE -> new FileKeys("reason.unreadable.brief", "reason.unreadable");
        case DRIVE_NOT_CONNECTED ->
            new FileKeys("reason.driveNotConnected.brief", "reason.driveNotConnected");
        case WINDOWS_DRIVE -> new FileKeys("reason.windowsDrive.brief", "reason.windowsDrive");
        case UNIX_DRIVE -> new FileKeys("reason.unixDrive.brief", "reason.unixDrive");
        case ON_NETWORK -> new FileKeys("reason.onNetwork.brief", "reason.onNetwork");
        case DRIVE_NOT_ANSWERING ->
            new FileKeys("reason.driveNotAnswering.brief", "reason.driveNotAnswering");
        case IN_PACK -> new FileKeys("reason.inPack.brief", "reason.inPack");
      };
    }
  }

  private void plugins(
      List<Reason> reasons, String key, Tone tone, String message, Predicate<UsedPlugin> test) {
    List<String> names =
        audit.plugins().stream()
            .filter(test)
            .map(used -> Hosts.withHosts(used.plugin().name(), used))
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      reasons.add(unlisted(key, tone, text(message, some(names))));
    }
  }

  private List<MediaFile> used(Predicate<MediaFile> test) {
    return audit.media().stream().filter(MediaFile::used).filter(test).toList();
  }

  private static String withLoader(MediaFile file) {
    String loader = MediaPhrases.loader(file, TRACKS_NAMED);
    return loader.isEmpty() ? file.ref().name() : text("reason.fileFor", file.ref().name(), loader);
  }

  private static boolean isDevice(MediaFile file) {
    return file.ref().kind() == MediaRef.Kind.DEVICE;
  }

  private static boolean isMissing(MediaFile file) {
    return file.status() == MediaFile.Status.MISSING;
  }
}
