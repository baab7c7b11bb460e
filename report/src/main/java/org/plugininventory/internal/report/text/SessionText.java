package org.plugininventory.internal.report.text;

import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.internal.report.view.Hosts;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.Reason;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.SessionFiles;
import org.plugininventory.internal.report.view.TrackLabels;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/** One session and its plugins. */
public record SessionText(ReportView view, Document page) {
  private static final int FILES_NAMED = 8;
  private static final int REASONS_SHOWN = 6;

  /** A session with each plugin's tracks and evidence. */
  public static String of(SessionAudit audit, ReportView view, TextStyle style) {
    Document page = new Document(style.verbose());
    new SessionText(view, page).whole(audit);
    return new TextLayout(style).render(page);
  }

  private void whole(SessionAudit audit) {
    title(audit, 0);
    view.reasonsBesidesPlugins(audit).forEach(reason -> page.line(2, reason.clause()));
    for (SessionFiles files : view.files(audit)) {
      if (!files.place().isEmpty()) {
        page.list(2, files.label().text() + ". " + files.place() + ":", files.names(), FILES_NAMED);
      }
    }
    TrackLabels tracks = new TrackLabels(audit.session());
    for (UsedPlugin used : Hosts.underTheirHosts(audit)) {
      List<String> hosts = Hosts.of(used);
      int indent = hosts.isEmpty() ? 2 : 4;
      String evidence = CommonText.evidence(used.plugin(), used.match(), used.ignored());
      page.line(indent, Label.of(used.match().status()).tone().emphasis(), evidence);
      String label =
          text(hosts.isEmpty() ? "terminal.onTracks" : "terminal.insideOn", Phrases.and(hosts));
      page.list(indent + 2, label, tracks.of(used), Integer.MAX_VALUE);
    }
    if (audit.plugins().isEmpty() && audit.session().read() == ReadState.COMPLETE) {
      page.line(2, text("terminal.noThirdParty"));
    }
  }

  /** The outcome, and a line for each thing in the way. */
  void why(Folded<SessionAudit> song) {
    SessionAudit audit = song.first();
    page.line(2, Folded.name(audit.session(), 0) + ": " + Label.of(audit.outcome()).words());
    page.lines(view.reasons(audit), REASONS_SHOWN, reason -> page.line(4, reason.withFiles()));
    List<String> older = new ArrayList<>();
    song.older().forEach(one -> older.add(one.session().path()));
    page.list(4, text("versions.alsoNotReady"), older, CommonText.SESSIONS_NAMED);
  }

  /** The steps name the DAW to install and the files, so a song only counts and points to them. */
  void brief(Folded<SessionAudit> song, List<String> steps) {
    SessionAudit audit = song.first();
    title(audit, 2);
    Set<String> inSteps = Set.of(Concern.DAW_NOT_FOUND.key(), Concern.DAW_NOT_ON_SYSTEM.key());
    List<String> reasons = new ArrayList<>();
    for (Reason reason : view.reasonsBesidesPlugins(audit)) {
      if (steps.isEmpty() || !inSteps.contains(reason.key())) {
        reasons.add(reason.files().size() == 1 ? reason.withFiles() : reason.clause());
      }
    }
    if (!steps.isEmpty()) {
      reasons.add(Messages.plural("todo.seeSteps", steps.size(), Phrases.and(steps)));
    }
    if (!reasons.isEmpty()) {
      page.line(4, String.join("; ", reasons));
    }
    List<String> plugins = Hosts.underTheirHosts(audit).stream().map(SessionText::plugin).toList();
    page.list(4, "", plugins, Integer.MAX_VALUE);
    song.older().forEach(older -> title(older, 6));
  }

  private static String plugin(UsedPlugin used) {
    Status status = used.match().status();
    return Hosts.withHosts(Phrases.plugin(used.plugin()), used)
        + (status == Status.INSTALLED ? "" : " " + Label.of(status).words());
  }

  private void title(SessionAudit audit, int indent) {
    Session session = audit.session();
    String tag = Phrases.tag(session);
    String about = Phrases.daw(session) + (tag == null ? "" : ", " + tag);
    Label outcome = Label.of(audit.outcome());
    String line = session.path() + ": " + outcome.words() + " (" + about + ")";
    page.line(indent, outcome.tone().emphasis(), line);
    session.causes().forEach(cause -> page.line(indent + 2, text("terminal.notReadIn", cause)));
  }
}
