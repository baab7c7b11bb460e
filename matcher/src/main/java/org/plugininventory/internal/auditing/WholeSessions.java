package org.plugininventory.internal.auditing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.ContentNeed;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Unchecked;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.outcome.DawChecker;
import org.plugininventory.internal.outcome.VerdictRule;
import org.plugininventory.internal.policy.Ignores;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/** Adds the DAW, the media and subprojects to what the plugins say of each session. */
final class WholeSessions {
  private final FoundMedia found;
  private final Ignores ignores;
  private final Target target;
  private final ContentNeeds contentNeeds;
  private final Map<List<@Nullable Object>, DawCheck> dawChecks = new HashMap<>();

  private WholeSessions(FoundMedia found, Ignores ignores, Target target) {
    this.found = found;
    this.ignores = ignores;
    this.target = target;
    this.contentNeeds = new ContentNeeds(target, ignores);
  }

  static List<SessionAudit> of(
      List<SessionMatcher.Matched> sessions, FoundMedia found, Ignores ignores, Target target) {
    Map<String, SessionAudit> audits = new LinkedHashMap<>();
    WholeSessions whole = new WholeSessions(found, ignores, target);
    for (SessionMatcher.Matched matched : sessions) {
      audits.put(matched.session().path(), whole.audit(matched));
    }
    inheritFromSubprojects(audits, found.subprojects());
    return List.copyOf(audits.values());
  }

  private SessionAudit audit(SessionMatcher.Matched matched) {
    Session session = matched.session();
    List<MediaFile> files = found.of(session, target.os());
    MediaRead mediaRead = files == null ? MediaRead.NOT_READ : session.media().read();
    List<MediaFile> media = requireNonNullElse(files, List.of());
    List<@Nullable Object> asked =
        Arrays.asList(
            session.daw(),
            session.application(),
            session.dawVersion(),
            session.formatVersion(),
            session.needs());
    DawCheck daw = dawChecks.computeIfAbsent(asked, same -> DawChecker.check(session, target));
    Set<Concern> concerns = VerdictRule.concerns(daw, mediaRead, media, target);
    if (matched.plugins().stream().anyMatch(UsedPlugin::hostUnread)) {
      concerns.add(Concern.HOST_UNREAD);
    }
    if (matched.plugins().stream().anyMatch(UsedPlugin::unconfirmed)) {
      concerns.add(Concern.PLUGIN_UNCONFIRMED);
    }
    if (!session.needs().rivalFolders().isEmpty()) {
      concerns.add(Concern.RIVAL_FOLDERS);
    }
    if (!session.needs().lostSettings().isEmpty()) {
      concerns.add(Concern.SETTINGS_LOST);
    }
    List<ContentNeed> content =
        files == null ? List.of() : contentNeeds.of(matched.plugins(), files);
    if (content.stream().anyMatch(ContentNeed::needsALook)) {
      concerns.add(Concern.CONTENT_UNSEEN);
    }
    return new SessionAudit(
        session,
        VerdictRule.outcome(session, matched.plugins(), concerns),
        matched.plugins(),
        ignores.ofPath(session.path()),
        daw,
        mediaRead,
        media,
        List.copyOf(concerns),
        List.copyOf(found.subprojects().getOrDefault(session.path(), List.of())),
        content);
  }

  /**
   * Passes outcomes up to the parents. An outcome only gets worse, so a loop of subprojects ends.
   */
  private static void inheritFromSubprojects(
      Map<String, SessionAudit> audits, Map<String, List<String>> subprojects) {
    Map<String, List<String>> parents = new TreeMap<>();
    for (String parent : new TreeSet<>(subprojects.keySet())) {
      for (String child : subprojects.getOrDefault(parent, List.of())) {
        parents.computeIfAbsent(child, key -> new ArrayList<>()).add(parent);
      }
    }
    Deque<String> waiting = new ArrayDeque<>(parents.keySet());
    while (!waiting.isEmpty()) {
      String child = waiting.remove();
      Verdict outcome = requireNonNull(audits.get(child)).outcome();
      for (String path : parents.getOrDefault(child, List.of())) {
        SessionAudit parent = requireNonNull(audits.get(path));
        if (outcome.compareTo(parent.outcome()) > 0) {
          audits.put(path, VerdictRule.withSubproject(parent, outcome));
          waiting.add(path);
        }
      }
    }
  }

  static List<Unchecked> unchecked(List<SessionAudit> sessions, Target target) {
    Set<Unchecked> unchecked = EnumSet.allOf(Unchecked.class);
    unchecked.removeIf(what -> sessions.stream().noneMatch(one -> lacksCheck(one, what, target)));
    unchecked.add(Unchecked.LICENCES);
    return List.copyOf(unchecked);
  }

  private static boolean lacksCheck(SessionAudit audit, Unchecked what, Target target) {
    boolean opened = audit.session().read() != ReadState.FAILED;
    return switch (what) {
      case LICENCES -> true;
      case MEDIA -> opened && audit.mediaRead() == MediaRead.NOT_READ;
      case DAW -> audit.dawCheck().status() == DawCheck.Status.NOT_CHECKED;
      case DAW_VERSION -> opened && audit.dawCheck().basis() == DawCheck.Basis.VERSION_UNKNOWN;
      case DAW_EDITION -> DawChecker.hidesEdition(audit.dawCheck());
      case MEDIA_ON_TARGET -> target.isAnotherComputer() && !audit.media().isEmpty();
      case SAMPLER_CONTENT -> audit.mediaRead() == MediaRead.NOT_READ && !audit.plugins().isEmpty();
      case FACTORY_CONTENT ->
          audit.session().isSong()
              && audit.media().stream()
                      .filter(file -> file.used() && file.finding() == MediaFile.Finding.IN_PACK)
                      .count()
                  > audit.absentFromPacks().size();
    };
  }
}
