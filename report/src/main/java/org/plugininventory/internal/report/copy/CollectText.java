package org.plugininventory.internal.report.copy;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.function.Predicate;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.plan.ReadBack;
import org.plugininventory.internal.transfer.write.Collected;
import org.plugininventory.internal.transfer.write.Collector;
import org.plugininventory.model.Session;

/** The plan of a copy, and what came of it. */
public final class CollectText {
  private CollectText() {}

  public static Document plan(Collected planned, boolean verbose) {
    CopyPlan plan = planned.plan();
    Document page = new Document(verbose);
    String title = Messages.plural("copied.plan", plan.projects().size(), planned.target());
    page.section(
        Emphasis.STRONG,
        title,
        plan.projects().stream().map(CollectText::line).toList(),
        CopyLines.LISTED);
    page.line(
        0,
        plan.bytes() > planned.free() ? Emphasis.BAD : Emphasis.PLAIN,
        Messages.text("copied.room", Phrases.size(plan.bytes()), Phrases.size(planned.free())));
    CopyLines.leftOut(page, plan.projects());
    CopyLines.lacks(page, planned.lacks());
    CopyLines.settingsLost(page, planned.settingsLost());
    return page;
  }

  private static String line(CopyPlan.ProjectCopy project) {
    String size = Phrases.size(project.bytes());
    return Messages.plural("copied.project", project.fileCount(), project.folder(), size);
  }

  public static Document result(Collected result, boolean verbose) {
    Document page = details(result, verbose);
    if (result.settingsLost().size() > ReadBack.withLostSettings(result.plan().sessions()).size()) {
      CopyLines.settingsLost(page, result.settingsLost());
    }
    page.blank();
    page.line(0, result.isWhole() ? Emphasis.GOOD : Emphasis.BAD, verdict(result));
    return page;
  }

  /** Every file and plugin's setting that could not be taken along. */
  public static Document lacks(Collected result) {
    Document page = new Document(true);
    CopyLines.lacks(page, result.lacks());
    CopyLines.settingsLost(page, result.settingsLost());
    return page;
  }

  /** The findings of the writing and of the copy's audit, which the plan could not tell. */
  public static Document details(Collected result, boolean verbose) {
    Document page = new Document(verbose);
    Collector.Written written = result.written();
    ReadBack copy = result.readBack();
    CopyLines.section(
        page, Emphasis.BAD, "copied.unseen", result.unseen().stream().map(Session::path));
    CopyLines.pointers(page, result.pointers());
    CopyLines.problems(
        page, "copied.unread", copy == null ? result.plan().unread() : copy.unread());
    if (written != null) {
      CopyLines.problems(page, "copied.notRewritten", written.notRewritten());
      CopyLines.problems(page, "copied.failed", written.failed());
    }
    if (copy != null) {
      Set<String> told =
          result.lacks().stream().map(lack -> lack.file().ref().name()).collect(toSet());
      Predicate<ReadBack.Need> untold = need -> !told.contains(need.file().ref().name());
      CopyLines.files(page, Emphasis.BAD, "copied.lacks", copy.lacking().stream().filter(untold));
      CopyLines.files(
          page, Emphasis.UNSURE, "copied.doubtful", copy.doubtful().stream().filter(untold));
      CopyLines.section(
          page, Emphasis.UNSURE, "copied.tied", copy.tied().stream().map(Session::path));
    }
    return page;
  }

  public static String verdict(Collected result) {
    ReadBack copy = result.readBack();
    if (copy == null) {
      return Messages.text(result.written() == null ? "copied.dryRun" : "copied.unfinished");
    }
    if (!result.unseen().isEmpty()) {
      return Messages.plural("copied.doneUnseen", result.unseen().size());
    }
    long lacking = result.songsLacking();
    if (lacking > 0) {
      return Messages.plural("copied.doneLacking", lacking);
    }
    if (!copy.settingsLost().isEmpty()) {
      return Messages.plural("copied.doneSettingsLost", copy.settingsLost().size());
    } else if (!copy.unread().isEmpty()) {
      return Messages.text("copied.doneUnproved");
    } else if (!copy.doubtful().isEmpty()) {
      return Messages.plural("copied.doneDoubtful", copy.doubtful().size());
    }
    long songs = result.plan().sessions().stream().filter(Session::isSong).count();
    return songs == 0 ? Messages.text("copied.doneNoSong") : Messages.plural("copied.done", songs);
  }
}
