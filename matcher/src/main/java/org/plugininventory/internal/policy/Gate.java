package org.plugininventory.internal.policy;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.plugininventory.audit.Breach;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Tier;
import org.plugininventory.audit.Use;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.match.link.Alias;
import org.plugininventory.internal.outcome.VerdictRule;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/** Checks the songs against a policy and the statuses that must fail the audit. */
public final class Gate {
  private static final Set<Concern> NAMED_BY_FILE =
      Set.of(Concern.MEDIA_MISSING, Concern.DEVICE_MISSING, Concern.SUBPROJECT_BLOCKED);
  private static final Set<Concern> NAMED_BY_DAW_CHECK =
      Set.of(Concern.DAW_NOT_ON_SYSTEM, Concern.DAW_TOO_OLD);

  private final Policy policy;
  private final FailOn failOn;
  private final Ignores ignores;
  private final List<Breach> breaches = new ArrayList<>();

  public Gate(Policy policy, FailOn failOn, Ignores ignores) {
    this.policy = policy;
    this.failOn = failOn;
    this.ignores = ignores;
  }

  /** Those of the songs with errors first, and then those of idle rules. */
  public List<Breach> breaches() {
    return List.copyOf(breaches);
  }

  /** Checks the songs. {@code unreadPlaces} could not be read, and so may hide songs. */
  public void check(
      List<SessionAudit> sessions, List<PluginAudit> plugins, List<Problem> unreadPlaces) {
    if (policy.levels().isEmpty() && failOn.isEmpty()) {
      return;
    }
    List<SessionAudit> heard =
        PlayedSessions.from(sessions, one -> one.session().isSong() && one.ignored() == null);
    Set<String> played = heard.stream().map(one -> one.session().path()).collect(toSet());
    Predicate<Session> isPlayed = session -> session.isSong() || played.contains(session.path());
    plugins.forEach(plugin -> plugin(plugin, isPlayed));
    List<Problem> unread = new ArrayList<>(unreadPlaces);
    for (SessionAudit audit : sessions) {
      if (!isPlayed.test(audit.session())) {
        continue;
      }
      Problem problem = VerdictRule.unread(audit);
      if (problem != null && (audit.session().read() != ReadState.COMPLETE || judgesMedia())) {
        unread.add(problem);
      }
      if (audit.ignored() == null) {
        mediaAndDaw(audit);
        blocked(audit);
        outside(audit);
      }
    }
    Level level = failOn.isEmpty() ? policy.unread() : Level.ERROR;
    for (Problem problem : unread) {
      if (ignores.ofPath(problem.path()) == null) {
        add(level, Breach.Kind.UNREAD, "unread", problem.path(), List.of(problem.cause()));
      }
    }
    breaches.sort(comparing(Breach::error).reversed());
  }

  /** Without details there is nothing to object to. */
  private void add(
      Level level, Breach.Kind kind, String rule, String subject, List<String> details) {
    if (level != Level.OFF && !details.isEmpty()) {
      breaches.add(new Breach(level == Level.ERROR, kind, rule, subject, List.copyOf(details)));
    }
  }

  private boolean judgesMedia() {
    return mediaLevel() != Level.OFF
        || failOn.has(FailOn.Rule.BLOCKED)
        || failOn.has(FailOn.Rule.OUTSIDE);
  }

  private Level dawLevel() {
    return failOn.has(FailOn.Rule.DAW) ? Level.ERROR : policy.daw();
  }

  private Level mediaLevel() {
    return failOn.has(FailOn.Rule.MEDIA) ? Level.ERROR : policy.media();
  }

  private void mediaAndDaw(SessionAudit song) {
    String path = song.session().path();
    add(mediaLevel(), Breach.Kind.MEDIA, "media", path, missingFiles(song));
    List<String> application = List.of(song.session().application());
    switch (song.dawCheck().status()) {
      case OLDER -> add(dawLevel(), Breach.Kind.DAW_OLDER, "daw", path, application);
      case NOT_ON_THIS_SYSTEM ->
          add(dawLevel(), Breach.Kind.DAW_NOT_ON_SYSTEM, "daw", path, application);
      default -> {}
    }
  }

  /** An ignored plugin does not block, and a subproject is judged by itself. */
  private void blocked(SessionAudit song) {
    List<Concern> blocking =
        song.concerns().stream()
            .filter(one -> one.outcome() == Verdict.BLOCKED && !NAMED_BY_FILE.contains(one))
            .toList();
    List<String> causes = new ArrayList<>();
    Level level = Level.ERROR;
    if (failOn.has(FailOn.Rule.BLOCKED)) {
      song.plugins(Status.Group.MISSING).stream()
          .filter(used -> used.ignored() == null)
          .forEach(used -> causes.add(used.plugin().name()));
      causes.addAll(missingFiles(song));
      if (!blocking.isEmpty()) {
        causes.add(song.session().application());
      }
    } else if (!NAMED_BY_DAW_CHECK.containsAll(blocking)) {
      // Any other reason for which the DAW refuses the song has the DAW's level.
      causes.add(song.session().application());
      level = dawLevel();
    }
    add(level, Breach.Kind.BLOCKED, "blocked", song.session().path(), causes);
  }

  private void outside(SessionAudit song) {
    if (failOn.has(FailOn.Rule.OUTSIDE)) {
      List<String> files =
          song.media().stream()
              .filter(Gate::isPlayedFromOutside)
              .map(file -> file.ref().name())
              .toList();
      add(Level.ERROR, Breach.Kind.OUTSIDE, "outside", song.session().path(), files);
    }
  }

  private static boolean isPlayedFromOutside(MediaFile file) {
    boolean lostOutside = file.foundAt() == null && file.ref().origin() == MediaRef.Origin.EXTERNAL;
    return file.used() && (file.outside() || lostOutside);
  }

  private static List<String> missingFiles(SessionAudit song) {
    return song.usedMedia(MediaFile.Status.MISSING).stream()
        .map(file -> file.ref().name())
        .toList();
  }

  private void plugin(PluginAudit plugin, Predicate<Session> counts) {
    Map<Status, List<String>> songs = new EnumMap<>(Status.class);
    Map<Status, Level> worst = new EnumMap<>(Status.class);
    for (Use use : plugin.uses()) {
      Match match = use.plugin().match();
      Level level = levelOf(match);
      String path = use.session().path();
      if (level != Level.OFF
          && counts.test(use.session())
          && use.plugin().ignored() == null
          && ignores.ofPath(path) == null) {
        songs.computeIfAbsent(match.status(), status -> new ArrayList<>()).add(path);
        worst.merge(match.status(), level, Level::atLeast);
      }
    }
    String name = plugin.plugin().name() + " (" + plugin.plugin().format() + ")";
    worst.forEach(
        (status, level) ->
            add(level, Breach.Kind.PLUGIN, status.key(), name, requireNonNull(songs.get(status))));
  }

  private Level levelOf(Match match) {
    if (failOn.statuses().contains(match.status())) {
      return Level.ERROR;
    }
    Level level = policy.levelOf(match.status());
    // A similar name proves nothing, so its level is at least that of a missing plugin.
    boolean fuzzy = match.status() == Status.UNCERTAIN && match.tier() == Tier.FUZZY;
    return fuzzy ? level.atLeast(policy.levelOf(Status.MISSING)) : level;
  }

  /** Objects to each rule that matched nothing. */
  public void checkIdleRules(Set<Alias> usedAliases) {
    for (Ignore rule : ignores.idle()) {
      switch (rule.subject()) {
        case PLUGIN, PATH -> idle(Breach.Kind.UNUSED_IGNORE, rule.pattern(), rule.line());
        case KEPT_PLUGIN, KEPT_VENDOR -> idle(Breach.Kind.UNUSED_KEEP, rule.pattern(), rule.line());
        // A vouch is a fact about the computer, whichever songs are checked.
        case VOUCHED_PLUGIN, VOUCHED_LIBRARY -> {}
      }
    }
    for (Alias alias : policy.aliases()) {
      if (!usedAliases.contains(alias)) {
        idle(Breach.Kind.UNUSED_ALIAS, alias.plugin(), alias.line());
      }
    }
  }

  private void idle(Breach.Kind kind, String text, int line) {
    String where = Messages.text("brief.line", String.valueOf(line));
    add(policy.unusedRule(), kind, "unused-rule", text, List.of(where));
  }
}
