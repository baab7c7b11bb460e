package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Summary;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Session;

/**
 * What every format shows of an audit on one target. Writers lay these parts out and select nothing
 * themselves. Each part is computed on first use, and once.
 */
public final class ReportView {
  private static final int FEWEST_FILES_NAMED = 3;
  private static final int FILES_NAMED_IN_ALL = 15_000;
  private static final int NAMES_IN_A_REASON = 5;

  private final Audit audit;

  private final HomeFolders ownHome;
  private final Lazy<HomeFolders> homes;
  private final Front front;
  private final boolean neverAMove;
  private final Lazy<MediaView> media = new Lazy<>(() -> MediaView.of(this));
  private final Lazy<List<ReportView>> targets = new Lazy<>(this::viewsOfTargets);
  private final Lazy<List<ComputerGroup>> groups = new Lazy<>(() -> ComputerGroup.allOf(this));
  private final Lazy<ToDoView> toDo = new Lazy<>(() -> ToDoView.of(this, isAMove()));
  private final Lazy<List<PluginUses>> matched = new Lazy<>(() -> PluginUses.matched(audit()));
  private final Lazy<List<PluginUses>> toCheck = new Lazy<>(() -> PluginUses.toCheck(audit()));
  private final Lazy<CleanupView> cleanup = new Lazy<>(() -> CleanupView.of(audit()));
  private final Lazy<PolicyView> policy = new Lazy<>(() -> PolicyView.of(audit()));
  private final Lazy<List<Comparison>> comparisons = new Lazy<>(() -> Comparison.of(audit()));

  private final Lazy<Map<String, Session>> readyVersions = new Lazy<>(this::findReadyVersions);

  private ReportView(
      Audit audit, HomeFolders ownHome, Lazy<HomeFolders> homes, Front front, boolean neverAMove) {
    this.front = front;
    this.neverAMove = neverAMove;
    this.ownHome = ownHome;
    this.homes = homes;
    this.audit = audit;
  }

  public static ReportView of(Audit audit) {
    return of(audit, new HomeFolders(""), Front.COMMAND_LINE);
  }

  /** {@code homes} has the user's own home folder, which reports and messages must not name. */
  public static ReportView of(Audit audit, HomeFolders homes, Front front) {
    return new ReportView(audit, homes, new Lazy<>(() -> homes.in(audit)), front, false);
  }

  /** The same report about someone else's computer, to which the user does not move. */
  public ReportView forHandoff() {
    return new ReportView(audit, ownHome, homes, front, true);
  }

  public Front front() {
    return front;
  }

  public HomeFolders homes() {
    return homes.get();
  }

  public Audit audit() {
    return audit;
  }

  /** This view, then one for each further target. */
  public List<ReportView> targets() {
    return targets.get();
  }

  /** The targets, with those on which all sessions fare alike together. */
  public List<ComputerGroup> groups() {
    return groups.get();
  }

  public List<ReportView> otherTargets() {
    return targets().subList(1, targets().size());
  }

  /** A target's name. Machines of one name are told apart by their place on the command line. */
  public String nameOf(ReportView target) {
    String name = target.machineName();
    boolean shared = targets().stream().filter(one -> one.machineName().equals(name)).count() > 1;
    return shared ? name + " (" + (targets().indexOf(target) + 1) + ")" : name;
  }

  public String machineName() {
    return audit.target().machine().name();
  }

  /**
   * The target, and what is assumed to be removed from it: "new-mac (Intel Mac), without Waves".
   */
  public String target() {
    Removal removal = audit.removal();
    String computer = Phrases.target(audit.target());
    return removal == null
        ? computer
        : Messages.text("summary.ifWithout", computer, Phrases.and(removal.texts()));
  }

  /** Why a plugin has its status, as a clause in a musician's words. */
  public String why(PluginRef plugin, Match match) {
    return MatchPhrases.of(match, plugin, audit.target());
  }

  /** Why a plugin of {@link CleanupView#unloadable} cannot load, in the words of {@link #why}. */
  public String whyUnloadable(InstalledAudit one) {
    InstalledPlugin plugin = one.plugin();
    Match.Cause cause = Objects.requireNonNull(one.cannotLoadCause());
    String reason = String.valueOf(one.cannotLoad());
    Match match = new Match(Status.UNLOADABLE, null, cause, reason, plugin, false);
    return why(PluginRef.of(plugin.format(), plugin.id(), plugin.name(), plugin.vendor()), match);
  }

  public String headline() {
    LossView loss = loss();
    if (loss == null) {
      return Phrases.headline(audit);
    }
    String key = loss.removal().removed().isEmpty() ? "loss.notAnswered" : "summary.asIfWithout";
    return Messages.text(key, loss.without()) + " " + Phrases.headline(audit);
  }

  /** The cost of a removal; null unless something is assumed to be removed. */
  public @Nullable LossView loss() {
    return LossView.of(audit);
  }

  public MediaView media() {
    return media.get();
  }

  /** Everything that the session's outcome rests on, and what was not checked for it. */
  public List<Reason> reasons(SessionAudit session) {
    SessionReasons all = reasonsOf(session, NAMES_IN_A_REASON);
    List<Reason> reasons = all.ofPlugins();
    reasons.addAll(all.besidesPlugins());
    return reasons;
  }

  /** The reasons for a page that lists the session's plugins anyway. */
  public List<Reason> reasonsBesidesPlugins(SessionAudit session) {
    return reasonsOf(session, NAMES_IN_A_REASON).besidesPlugins();
  }

  private SessionReasons reasonsOf(SessionAudit session, int namesShown) {
    Session older =
        session.outcome() == Verdict.READY
            ? null
            : readyVersions.get().get(session.session().path());
    return new SessionReasons(session, audit.target(), older, namesShown);
  }

  /** By a song's newest version: the latest older version or backup that is ready. */
  private Map<String, Session> findReadyVersions() {
    Map<String, Session> latest = new HashMap<>();
    for (SessionAudit one : audit.sessions()) {
      Session session = one.session();
      if (one.outcome() == Verdict.READY && session.versionOf() != null) {
        Session known = latest.get(session.versionOf());
        if (known == null || Folded.newestFirst(session, known) < 0) {
          latest.put(session.versionOf(), session);
        }
      }
    }
    return latest;
  }

  /** The reasons with the plugins only counted and all else named, worst first. */
  public List<Reason> reasonsInBrief(SessionAudit session) {
    SessionReasons all = reasonsOf(session, Integer.MAX_VALUE);
    List<Reason> reasons = all.pluginsCounted();
    reasons.addAll(all.besidesPlugins());
    reasons.sort(comparing(reason -> reason.tone() != Label.Tone.BAD));
    return reasons;
  }

  public Obstacles obstacles(SessionAudit session) {
    return Obstacles.of(session, reasonsBesidesPlugins(session));
  }

  public List<SessionFiles> files(SessionAudit session) {
    return SessionFiles.of(session, this);
  }

  /**
   * A folder as sentences name it. A home straight in the scanned folder keeps its whole path, by
   * which {@link HomeFolders} knows it.
   */
  String folderName(String folder) {
    String name = MediaPhrases.shortened(folder, audit.folder());
    if (name.equals(".") || name.isEmpty()) {
      return audit.folder();
    }
    String top = PathNames.slashed(audit.folder());
    String whole = top + (top.endsWith("/") ? "" : "/") + name;
    return name.indexOf('/') < 0 && ownHome.isHome(whole) ? whole : name;
  }

  /** The handoff message. Without a receiver it names every plugin. */
  public HandoffMessage handoff(SessionAudit session, @Nullable Target receiver) {
    // The more sessions there are, the fewer files each names, so that the page stays small.
    int files = Math.max(FEWEST_FILES_NAMED, FILES_NAMED_IN_ALL / audit.sessions().size());
    return new HandoffMessage(
        HandoffView.of(session, receiver, homes()),
        Math.min(HandoffMessage.USUAL_FILES_NAMED, files));
  }

  /** Where the songs' dates come from; empty if there is no date. */
  public String dates() {
    return Phrases.dates(songs().stream().map(SessionAudit::session).toList());
  }

  /** The songs that are not ready, worst first. */
  public List<SessionAudit> songsNotReady() {
    return songs().stream()
        .filter(one -> one.outcome() != Verdict.READY)
        .sorted(Comparator.comparing(SessionAudit::outcome).reversed())
        .toList();
  }

  /** The headline's colour. It is good only if every song is ready and no folder went unread. */
  public Label.Tone tone() {
    Summary summary = audit.summary();
    if (summary.outcomes().blocked() > 0) {
      return Label.Tone.BAD;
    }
    boolean allReady = summary.songs() > 0 && summary.outcomes().ready() == summary.songs();
    return allReady && audit.gaps().isEmpty() ? Label.Tone.GOOD : Label.Tone.WARN;
  }

  /** The sessions that the headline neither counts nor names, such as "2 backups"; may be empty. */
  public String notCounted() {
    return audit.summary().songs() == 0 ? "" : Phrases.otherSessions(audit.summary());
  }

  /** What the headline is about: "On new-mac (Intel Mac), with 212 plugins." */
  public String scope() {
    String others =
        notCounted().isEmpty() ? "" : " " + Messages.text("summary.notCountedSongs", notCounted());
    return Messages.plural("summary.onWithPlugins", audit.installed().size(), target()) + others;
  }

  public String notChecked() {
    return Phrases.notChecked(audit.unchecked());
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Abridged note : abridgedNotes()) {
      notes.add(note.text());
    }
    return notes;
  }

  public List<Abridged> abridgedNotes() {
    return Explanations.notes(audit, Removals.of(this));
  }

  public ToDoView toDo() {
    return toDo.get();
  }

  private boolean isAMove() {
    return !neverAMove && OldComputer.isAMove(audit);
  }

  /** The plugins that every song finds, by name. */
  public List<PluginUses> matched() {
    return matched.get();
  }

  /** The plugins that need a look in some session, by name. */
  public List<PluginUses> needsALook() {
    return toCheck.get();
  }

  public List<SessionAudit> songs() {
    return audit.sessions().stream().filter(one -> one.session().isSong()).toList();
  }

  /** Each song that counts, with all its versions and backups. */
  public List<Folded<SessionAudit>> foldedSongs() {
    return folded(true);
  }

  /** Templates, presets, songs that do not count, and backups whose song is gone. */
  public List<Folded<SessionAudit>> foldedOthers() {
    return folded(false);
  }

  private List<Folded<SessionAudit>> folded(boolean songs) {
    return Folded.of(audit.sessions(), SessionAudit::session).stream()
        .filter(song -> song.all().stream().anyMatch(one -> one.session().isSong()) == songs)
        .sorted(comparing(song -> song.first().session().path()))
        .toList();
  }

  public CleanupView cleanup() {
    return cleanup.get();
  }

  /** What could not be read on any target, and what each may hide. */
  public List<ProblemView> problems() {
    return ProblemView.allOf(audit);
  }

  public PolicyView policy() {
    return policy.get();
  }

  /** Each session on all targets, by path. */
  public List<Comparison> comparisons() {
    return comparisons.get();
  }

  private List<ReportView> viewsOfTargets() {
    Stream<ReportView> others =
        audit.otherMachines().stream()
            .map(other -> new ReportView(other, ownHome, homes, front, true));
    return Stream.concat(Stream.of(this), others).toList();
  }
}
