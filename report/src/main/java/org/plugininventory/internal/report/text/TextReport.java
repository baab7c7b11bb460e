package org.plugininventory.internal.report.text;

import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.MediaView;
import org.plugininventory.internal.report.view.PluginUses;
import org.plugininventory.internal.report.view.PolicyView;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.Problem;

/** The audit for a terminal: what to do first, the rest in brief, and the verdict last. */
public record TextReport(ReportView view, Document page) {
  /** 60 lines, less one for "Wrote" and one for the prompt. */
  private static final int MOST_ROWS = 58;

  private static final int MOST_ROWS_OF_VERDICT = 30;
  private static final int ROWS_PER_BLOCK = 3;

  /** How many entries each list may have, as tried until the report fits. */
  private static final int[] LIST_LENGTHS = {24, 10, 6, 4, 2, 1};

  private static final int NOTES_SHOWN = 6;
  private static final int COMPUTERS_SHOWN = 12;
  private static final int BREACHES_SHOWN = 8;

  public static void write(ReportView view, Destination to) throws IOException {
    TextStyle style = to.style();
    if (style.verbose()) {
      TextReport report = new TextReport(view, new Document(true));
      report.everything();
      to.print(new TextLayout(style).render(report.page));
    } else {
      to.print(TextLayout.joined(fitted(view, style)));
    }
  }

  private static List<String> fitted(ReportView view, TextStyle style) {
    TextReport end = new TextReport(view, new Document(false));
    end.verdict();
    List<String> verdict = new TextLayout(style, 2 * ROWS_PER_BLOCK).rows(end.page);
    for (int rows = ROWS_PER_BLOCK; rows > 0 && verdict.size() > MOST_ROWS_OF_VERDICT; rows--) {
      verdict = new TextLayout(style, rows).rows(end.page);
    }
    List<String> rows = body(view, style, MOST_ROWS - verdict.size() - 1);
    if (!rows.isEmpty()) {
      rows.add("");
    }
    rows.addAll(verdict);
    return rows;
  }

  /** The report with the longest lists that fit the room. It is cut off if none do. */
  private static List<String> body(ReportView view, TextStyle style, int room) {
    List<String> rows = List.of();
    for (int length : LIST_LENGTHS) {
      TextReport report = new TextReport(view, Document.withListsOf(length));
      report.inBrief(style.width());
      // A block takes at least a row, so a page of too many blocks is not laid out.
      if (report.page.blocks().size() <= room + 1 || length == 1) {
        rows = new TextLayout(style, ROWS_PER_BLOCK).rows(report.page);
        if (rows.size() <= room) {
          return rows;
        }
      }
    }
    Document cut = new Document(false);
    cut.line(0, Emphasis.FAINT, text("terminal.cut"));
    rows.subList(room - 1, rows.size()).clear();
    rows.addAll(new TextLayout(style, 1).rows(cut));
    return rows;
  }

  /** A what-if is about its loss, so that comes first and the lists of plugins are left out. */
  private void inBrief(int width) {
    LossText.write(view, page);
    new ToDoText(view, page).firstSteps(width);
    policy();
    problems();
    computers();
    if (view.loss() == null) {
      new BriefText(view, page).write();
    }
  }

  private void everything() {
    LossText.write(view, page);
    new ToDoText(view, page).whole(true);
    needsALook();
    matched();
    media();
    sessions(text("terminal.songs"), view.foldedSongs());
    sessions(text("summary.otherSessions"), view.foldedOthers());
    if (!view.dates().isEmpty() && !view.audit().plan().isEmpty()) {
      page.heading(Emphasis.FAINT, view.dates());
    }
    if (!view.audit().installed().isEmpty()) {
      new CleanupText(view, page).write();
    }
    computers();
    problems();
    policy();
    verdict();
  }

  private void computers() {
    int computers = view.audit().otherMachines().size() + 1;
    if (computers > 1 && (page.verbose() || computers <= COMPUTERS_SHOWN)) {
      new MachinesText(view, page).write();
    }
  }

  private void problems() {
    List<Problem> problems = view.audit().problems();
    CommonText.problems(plural("terminal.couldNotRead", problems.size()), problems, page);
  }

  private void verdict() {
    page.heading(Emphasis.PLAIN, view.scope());
    if (view.audit().installed().isEmpty()) {
      page.line(0, Emphasis.UNSURE, text("terminal.noInstalledPlugin"));
    }
    page.line(0, Emphasis.FAINT, view.notChecked());
    page.lines(view.notes(), NOTES_SHOWN, note -> page.line(0, Emphasis.UNSURE, note));
    if (view.loss() == null && !view.media().summary().isEmpty()) {
      page.line(0, Emphasis.UNSURE, view.media().summary());
    }
    List<ReportView> targets = new ArrayList<>(view.targets());
    if (page.first(targets, COMPUTERS_SHOWN).size() < targets.size()) {
      targets.sort(Comparator.comparingInt(one -> one.audit().summary().outcomes().ready()));
      page.line(
          0, Emphasis.FAINT, text("terminal.worstComputers", COMPUTERS_SHOWN, targets.size()));
    }
    for (ReportView target : page.first(targets, COMPUTERS_SHOWN)) {
      String where =
          targets.size() == 1 ? "" : text("terminal.onLabel", target.machineName()) + " ";
      page.line(0, target.tone().emphasis(), where + target.headline());
    }
  }

  private void needsALook() {
    List<String> lines = new ArrayList<>();
    for (PluginUses one : PluginUses.mostUsedFirst(view.needsALook())) {
      lines.add(CommonText.evidence(one.plugin().plugin(), one.match(), one.plugin().ignored()));
    }
    page.section(
        Emphasis.UNSURE, plural("terminal.needsLookPlugins", lines.size()), lines, lines.size());
  }

  private void matched() {
    if (!view.matched().isEmpty()) {
      page.heading(Emphasis.GOOD, plural("terminal.matchedPlugins", view.matched().size()));
    }
    for (PluginUses one : PluginUses.mostUsedFirst(view.matched())) {
      Match match = one.match();
      String tier = match.tier() == null ? "" : " [" + match.tier().key() + "]";
      page.line(
          2, CommonText.evidence(one.plugin().plugin(), match, one.plugin().ignored()) + tier);
      if (match.installed() != null && match.installed().path() != null) {
        page.line(4, Emphasis.FAINT, match.installed().path());
      }
    }
  }

  /** The files that songs play, apart from those that the to-do list has by the same place. */
  private void media() {
    Set<MediaView.Kind> inSteps =
        Set.of(MediaView.Kind.DRIVE, MediaView.Kind.MISSING, MediaView.Kind.SAMPLER);
    for (MediaView.Section section : view.media().sections()) {
      if (!inSteps.contains(section.kind())) {
        Label.Tone tone = section.tone();
        page.heading(
            tone == Label.Tone.UNSURE ? Emphasis.STRONG : tone.emphasis(), section.title());
        page.line(2, Emphasis.FAINT, section.advice());
        section.places().forEach(place -> page.line(2, place.line()));
      }
    }
  }

  private void sessions(String title, List<Folded<SessionAudit>> sessions) {
    if (!sessions.isEmpty()) {
      page.heading(Emphasis.STRONG, title);
      Map<String, List<String>> steps = view.toDo().numbersBySession();
      for (Folded<SessionAudit> song : sessions) {
        List<String> own = steps.getOrDefault(song.first().session().path(), List.of());
        new SessionText(view, page).brief(song, own);
      }
    }
  }

  private void policy() {
    PolicyView policy = view.policy();
    if (policy.isEmpty()) {
      return;
    }
    page.heading(policy.failed() ? Emphasis.BAD : Emphasis.UNSURE, policy.outcome());
    page.lines(policy.lines(), BREACHES_SHOWN, line -> page.line(2, line));
    List<String> ignored = new ArrayList<>();
    for (SessionAudit one : policy.ignoredSessions()) {
      ignored.add(one.session().path() + " (" + one.ignored() + ")");
    }
    for (PluginAudit one : policy.ignoredPlugins()) {
      ignored.add(one.plugin().name() + " (" + one.ignored() + ")");
    }
    page.list(2, text("terminal.ignoredClause"), ignored, BREACHES_SHOWN);
  }
}
