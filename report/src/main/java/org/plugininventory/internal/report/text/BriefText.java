package org.plugininventory.internal.report.text;

import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.CleanupView;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.PluginUses;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.ToDoRow;
import org.plugininventory.internal.transfer.plan.IdlePlugins;

/** What is missing, matched and unused, at a line or two each. */
record BriefText(ReportView view, Document page) {
  private static final int NAMES_SHOWN = 6;
  private static final int SONGS_EXPLAINED = 3;

  void write() {
    notReady();
    page.blank();
    List<String> missing = new ArrayList<>();
    for (ToDoRow row : view.toDo().rows()) {
      PlanStep step = row.step().plugins();
      for (PlanStep.Item item : step == null ? List.<PlanStep.Item>of() : step.items()) {
        missing.add(Phrases.plugin(item.plugin().plugin()));
      }
    }
    names(Emphasis.BAD, "plan.missingPlugins", missing);
    names(Emphasis.UNSURE, "terminal.needsLookPlugins", mostUsedFirst(view.needsALook()));
    names(Emphasis.GOOD, "terminal.matchedPlugins", mostUsedFirst(view.matched()));
    if (!view.audit().installed().isEmpty()) {
      installed(view.cleanup());
    }
  }

  /** A few songs are explained. More are only named, since the steps say what they lack. */
  private void notReady() {
    List<SessionAudit> songs = view.songsNotReady();
    if (songs.isEmpty()) {
      return;
    }
    page.heading(Emphasis.STRONG, plural("terminal.notReadySongs", songs.size()));
    List<Folded<SessionAudit>> folded = Folded.of(songs, SessionAudit::session);
    if (page.first(folded, SONGS_EXPLAINED).size() == folded.size()) {
      for (Folded<SessionAudit> song : folded) {
        new SessionText(view, page).why(song);
      }
    } else {
      List<String> names = new ArrayList<>();
      for (Folded<SessionAudit> song : folded) {
        names.add(Folded.name(song.first().session(), song.older().size()));
      }
      page.list(2, "", names, NAMES_SHOWN);
    }
  }

  private static List<String> mostUsedFirst(List<PluginUses> plugins) {

    List<String> names = new ArrayList<>();
    for (PluginUses one : PluginUses.mostUsedFirst(plugins)) {
      String name = Phrases.plugin(one.plugin().plugin());
      names.add(one.match().bridged() ? text("terminal.throughBridge", name) : name);
    }
    return names;
  }

  private void names(Emphasis emphasis, String title, List<String> names) {
    if (!names.isEmpty()) {
      page.line(0, emphasis, plural(title, names.size()));
      page.list(2, "", names, NAMES_SHOWN);
    }
  }

  private void installed(CleanupView lists) {
    if (lists.supported()) {
      List<String> unused = new ArrayList<>();
      for (Cleanup.Product product : lists.products()) {
        unused.add(product.name());
      }
      List<String> left = new ArrayList<>();
      for (IdlePlugins.Left one : lists.left()) {
        left.add(Phrases.plugin(one.file().first()));
      }
      if (!unused.isEmpty() || left.isEmpty()) {
        page.line(0, Emphasis.STRONG, text("cleanup.unused", lists.total()));
        page.list(2, "", unused, NAMES_SHOWN);
      }
      names(Emphasis.STRONG, "cleanup.unusedButLeft", left);
      if (!unused.isEmpty() || !left.isEmpty()) {
        page.line(2, Emphasis.FAINT, text("cleanup.readBeforeRemoving"));
      }
    } else {
      page.line(0, Emphasis.FAINT, lists.whyNotSupported());
    }
    int duplicates = lists.cleanup().duplicates().size();
    if (duplicates > 0) {
      page.line(0, Emphasis.STRONG, plural("cleanup.duplicatesPlugins", duplicates));
    }
    new CleanupText(view, page).cannotLoad(lists.unloadable(), 2);
  }
}
