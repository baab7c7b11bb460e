package org.plugininventory.internal.report.text;

import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.io.IOException;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.internal.report.view.Front;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.ToDoRow;
import org.plugininventory.internal.report.view.ToDoView;
import org.plugininventory.internal.report.view.VendorStep;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Session;

/** The to-do list for a terminal: its first steps at a line each, or all of it. */
public record ToDoText(ReportView view, Document page) {
  private static final int STEPS_SHOWN = 10;
  private static final int SHORTEST_TITLE = 30;

  /** The whole list, and nothing else but the verdict. */
  public static void write(ReportView view, Destination to) throws IOException {
    Document page = new Document(true);
    for (ReportView target : view.targets()) {
      if (!view.otherTargets().isEmpty()) {
        page.heading(Emphasis.STRONG, text("terminal.onLabel", view.nameOf(target)));
      }
      new ToDoText(target, page).whole(to.style().verbose());
      page.heading(Emphasis.FAINT, target.notChecked());
      page.line(0, target.tone().emphasis(), target.headline());
    }
    to.print(new TextLayout(to.style()).render(page));
  }

  /** The steps that end the list are always shown. A width of 0 shortens no line. */
  void firstSteps(int width) {
    ToDoView toDo = view.toDo();
    opening(toDo);
    List<ToDoRow> ordered = toDo.ordered();
    List<ToDoRow> shown =
        page.first(ordered, ordered.size() == STEPS_SHOWN + 1 ? STEPS_SHOWN + 1 : STEPS_SHOWN);
    boolean seeksFiles = false;
    for (ToDoRow row : shown) {
      oneLine(row, width);
      seeksFiles |= row.step().kind().seeksFiles();
    }
    if (shown.size() < ordered.size()) {
      page.line(2, Emphasis.FAINT, plural("todo.moreSteps", ordered.size() - shown.size()));
    }
    for (ToDoRow row : toDo.ending()) {
      oneLine(row, width);
    }
    if (seeksFiles) {
      page.line(2, Emphasis.FAINT, view.front().text("audio.searchOrMap", "audio.searchInApp"));
    }
    if (!toDo.isEmpty() && view.front() == Front.COMMAND_LINE) {
      page.line(2, Emphasis.FAINT, text("todo.wholeList"));
    }
  }

  private void oneLine(ToDoRow row, int width) {
    String title = row.title();
    int room = Math.max(SHORTEST_TITLE, width - 2 - TextLayout.columns(row.line("")));
    page.line(2, row.line(width == 0 ? title : TextLayout.withoutMiddle(title, room)));
  }

  private void opening(ToDoView toDo) {
    if (toDo.isEmpty()) {
      if (!toDo.before().isEmpty()) {
        page.heading(Emphasis.STRONG, text("plan.before"));
        toDo.before().forEach(task -> page.line(2, task + "."));
      }
      return;
    }
    page.heading(Emphasis.STRONG, toDo.title());
    if (!toDo.hint().isEmpty() && (page.verbose() || toDo.countsVersionsOnce())) {
      page.line(2, Emphasis.FAINT, toDo.hint());
    }
    if (!toDo.before().isEmpty()) {
      page.line(2, Emphasis.STRONG, text("plan.before") + ":");
      toDo.before().forEach(task -> page.line(5, task + "."));
    }
  }

  /** Every step. Advice that several steps share stands only at the first. */
  void whole(boolean evidence) {
    opening(view.toDo());
    Set<String> said = new HashSet<>();
    for (ToDoRow row : view.toDo().rows()) {
      page.line(2, Emphasis.STRONG, row.line());
      VendorStep vendor = row.vendor();
      if (!row.how().isEmpty()
          && (said.add(row.how()) || vendor != null || row.step().doubt() != null)) {
        page.line(5, row.how());
      }
      if (!row.someNames().isEmpty()) {
        page.line(5, row.someNames());
      }
      if (vendor == null) {
        songs(5, text("audio.forSongs"), row.sessions());
      } else {
        vendor.items().forEach(item -> item(vendor, item, evidence));
      }
    }
  }

  private void item(VendorStep vendor, PlanStep.Item item, boolean evidence) {
    PluginRef plugin = item.plugin().plugin();
    String ignored = item.plugin().ignored();
    Instant lastUsed = item.plugin().lastUsed();
    String why = Phrases.plugin(plugin) + ": " + view.why(plugin, item.match());
    page.line(
        5,
        evidence
            ? CommonText.evidence(plugin, item.match(), ignored)
            : why + CommonText.ignored(ignored));
    if (VendorStep.needsWords(item)) {
      page.line(7, Explanations.advice(item));
    }
    songs(
        7,
        lastUsed == null
            ? text("plan.blocks")
            : text("plan.lastUsedBlocks", Phrases.date(lastUsed)),
        item.blocks());
    vendor.tracksToPrint(item).forEach(tracks -> page.line(7, text("plan.printIn", tracks)));
    songs(7, text("plan.onlyBypassedIn"), item.onlyBypassedIn());
  }

  private void songs(int indent, String label, List<Session> songs) {
    page.few(indent, label, Folded.names(songs), CommonText.SESSIONS_NAMED);
  }
}
