package org.plugininventory.internal.auditing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Summary;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.match.PluginMatcher;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.link.Alias;
import org.plugininventory.internal.outcome.VerdictRule;
import org.plugininventory.internal.plan.DawPlanner;
import org.plugininventory.internal.plan.Planner;
import org.plugininventory.internal.policy.FailOn;
import org.plugininventory.internal.policy.Gate;
import org.plugininventory.internal.policy.Ignores;
import org.plugininventory.internal.policy.Policy;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Library;
import org.plugininventory.model.Problem;
import org.plugininventory.model.SampleLibrary;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/** Puts together the audit of one library on each of several computers. */
public final class Auditor {
  private final Library library;
  private final SessionPluginIndex index;
  private final FoundMedia media;
  private final Policy policy;
  private final Catalog catalog;
  private final FailOn failOn;
  private final List<String> without;
  private final Instant now;
  private final Ignores ignores;
  private final Set<Alias> usedAliases = new HashSet<>();

  public Auditor(
      Library library,
      FoundMedia media,
      Policy policy,
      Catalog catalog,
      FailOn failOn,
      List<String> without,
      Instant now) {
    this.catalog = catalog;
    List<Session> sessions = new ArrayList<>(library.sessions());
    sessions.sort(comparing(Session::path));
    this.library =
        new Library(
            library.folder(), sessions, library.problems(), library.emptyFiles(), library.roots());
    this.index = new SessionPluginIndex(sessions);
    this.media = media;
    this.policy = policy;
    this.failOn = failOn;
    this.without = List.copyOf(without);
    this.now = Instant.ofEpochSecond(now.getEpochSecond());
    this.ignores = new Ignores(policy.ignores());
  }

  /** The audit on the first computer, with those on the others inside it. */
  public Audit audit(List<Target> targets) {
    List<Audit> others = new ArrayList<>();
    for (Target target : targets.subList(1, targets.size())) {
      others.add(audit(target, List.of(), false));
    }
    return audit(targets.get(0), List.copyOf(others), true);
  }

  private Audit audit(Target target, List<Audit> others, boolean last) {
    SessionMatcher matched = judge(target.machine().plugins(), target, null);
    RemovalSimulation taken = new RemovalSimulation(without, matched, target);
    List<SessionAudit> before = List.of();
    if (!without.isEmpty()) {
      before = WholeSessions.of(matched.sessions, media, ignores, target);
      matched = judge(taken.kept, target, matched);
    }
    List<SessionAudit> sessions = WholeSessions.of(matched.sessions, media, ignores, target);
    List<SampleLibrary> measured = new ArrayList<>(media.libraries());
    measured.addAll(requireNonNullElse(target.machine().libraries(), List.of()));
    MediaSummary mediaSummary = MediaGroups.of(sessions, measured);
    List<PluginAudit> plugins = matched.plugins();
    List<IndexedPlugin> entries = matched.matcher.entries();
    Duplicates duplicates = new Duplicates(entries);
    List<InstalledAudit> installed =
        new Usages(matched, target, policy.aliases()).installed(duplicates.numbers(), ignores);
    List<Cleanup.Item> unused = UnusedFiles.of(entries, installed);
    Summary summary = summary(sessions);
    Removal removal =
        without.isEmpty()
            ? null
            : new Losses(before, sessions)
                .removal(taken, plugins, new SimilarPlugins(installed, catalog));
    Planner planner =
        new Planner(taken.stillPlanned(sessions), taken.stillWanted(plugins), target, catalog);
    Gate gate = new Gate(policy, failOn, ignores);
    gate.check(sessions, plugins, library.problems());
    if (last) {
      gate.checkIdleRules(usedAliases);
    }
    return new Audit(
        now,
        library.folder(),
        target,
        summary,
        sessions,
        plugins,
        installed,
        planner.plan(summary),
        new Cleanup(
            unused,
            duplicates.groups(installed),
            Notes.cleanupLimits(library, plugins, installed, target),
            UnusedFiles.products(unused, entries, installed)),
        problems(sessions, target),
        library.problems(),
        Notes.assumptions(target, plugins, taken),
        removal,
        gate.breaches(),
        others,
        DawPlanner.plan(sessions),
        mediaSummary,
        WholeSessions.unchecked(sessions, target),
        planner.licences(),
        library.roots());
  }

  private SessionMatcher judge(
      List<InstalledPlugin> installed, Target target, @Nullable SessionMatcher before) {
    PluginMatcher matcher = new PluginMatcher(installed, target, policy.aliases(), catalog);
    SessionMatcher matched =
        new SessionMatcher(library.sessions(), index, matcher, ignores, before);
    usedAliases.addAll(matcher.usedAliases());
    return matched;
  }

  private List<Problem> problems(List<SessionAudit> sessions, Target target) {
    List<Problem> problems = new ArrayList<>(library.problems());
    sessions.stream().map(VerdictRule::unread).filter(Objects::nonNull).forEach(problems::add);
    problems.addAll(target.machine().problems());
    return List.copyOf(problems);
  }

  private static Summary summary(List<SessionAudit> sessions) {
    List<SessionAudit> songs = sessions.stream().filter(one -> one.session().isSong()).toList();
    int backups = (int) sessions.stream().filter(one -> one.session().backup()).count();
    int leftOut =
        (int)
            sessions.stream()
                .map(SessionAudit::session)
                .filter(one -> one.leftOut() && !one.backup() && one.kind() == SessionKind.SONG)
                .count();
    Summary.Outcomes verdicts = count(songs.stream().map(SessionAudit::verdict).toList());
    return new Summary(
        verdicts.ready(),
        verdicts.check(),
        verdicts.unknown(),
        verdicts.blocked(),
        backups,
        sessions.size() - songs.size() - backups - leftOut,
        count(songs.stream().map(SessionAudit::outcome).toList()),
        leftOut);
  }

  private static Summary.Outcomes count(List<Verdict> all) {
    return new Summary.Outcomes(
        Collections.frequency(all, Verdict.READY),
        Collections.frequency(all, Verdict.CHECK),
        Collections.frequency(all, Verdict.UNKNOWN),
        Collections.frequency(all, Verdict.BLOCKED));
  }
}
