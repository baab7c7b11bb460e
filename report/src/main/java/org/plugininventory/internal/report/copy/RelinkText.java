package org.plugininventory.internal.report.copy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.transfer.plan.ReadBack;
import org.plugininventory.internal.transfer.plan.RelinkPlan;
import org.plugininventory.internal.transfer.write.Relinked;
import org.plugininventory.model.Problem;

/** Which songs were repaired, and what is left to do. */
public final class RelinkText {
  private RelinkText() {}

  public static Document of(Relinked result, boolean verbose) {
    Document page = details(result, verbose);
    page.blank();
    String verdict = result.dryRun() ? Messages.text("copied.dryRun") : state(result);
    page.line(0, result.isWhole() ? Emphasis.GOOD : Emphasis.BAD, verdict);
    if (!result.readBack().lacking().isEmpty()) {
      page.paragraph(Messages.text("copied.searchFurther"));
    }
    return page;
  }

  public static Document details(Relinked result, boolean verbose) {
    Document page = new Document(verbose);
    List<String> repairs = result.repairs().stream().map(RelinkText::line).toList();
    String title =
        Messages.plural(result.dryRun() ? "copied.wouldRelink" : "copied.relinked", repairs.size());
    page.section(Emphasis.GOOD, title, repairs, CopyLines.LISTED);
    List<Problem> problems = new ArrayList<>(result.failures());
    for (RelinkPlan.Skipped one : result.plan().skipped()) {
      if (one.copy() == null) {
        problems.add(new Problem(one.song().session().path(), whyNot(one)));
      }
    }
    CopyLines.problems(page, "copied.notRelinked", problems);
    CopyLines.pointers(page, result.toPoint().stream().map(RelinkText::pointer));
    CopyLines.stillMissing(page, result.readBack());
    CopyLines.settingsLost(page, result.readBack().settingsLost());
    CopyLines.problems(page, "copied.unread", result.readBack().unread());
    return page;
  }

  private static String line(RelinkPlan.Repair repair) {
    String song = repair.song().session().path();
    return Messages.plural(
        "copied.repair", repair.places().size(), song, PathNames.last(repair.target()));
  }

  private static String pointer(ReadBack.Need need) {
    return CopyLines.pointer(
        need.session(), need.file().ref(), requireNonNull(need.file().foundAt()));
  }

  private static String whyNot(RelinkPlan.Skipped skipped) {
    return skipped.why() == RelinkPlan.Why.IN_A_ZIP
        ? Messages.text("copied.inAZip")
        : Messages.text("copied.neverRewritten", skipped.song().session().application());
  }

  /** How the songs stand once the repairs are written. */
  public static String state(Relinked result) {
    if (!result.readBack().lacking().isEmpty()) {
      return Messages.text("copied.relinkLacking");
    }
    if (!result.readBack().settingsLost().isEmpty()) {
      return Messages.text("copied.relinkSettingsLost");
    }
    if (!result.readBack().unread().isEmpty()) {
      return Messages.text("copied.relinkUnproved");
    }
    if (!result.isWhole()) {
      return Messages.text("copied.relinkByHand");
    }
    String none =
        result.plan().skipped().isEmpty() ? "copied.nothingMoved" : "copied.relinkedBefore";
    return Messages.text(result.repairs().isEmpty() ? none : "copied.relinkDone");
  }
}
