package org.plugininventory.internal.cli.app;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.cli.job.CleanupJob;
import org.plugininventory.internal.cli.job.SpaceJob;
import org.plugininventory.internal.pipeline.AuditPipeline;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.SetAsideView;
import org.plugininventory.internal.transfer.plan.ExtraKind;
import org.plugininventory.internal.transfer.plan.SetAsidePlan;
import org.plugininventory.internal.transfer.space.Space;
import org.plugininventory.internal.transfer.write.ScriptLanguage;
import org.plugininventory.internal.transfer.write.ScriptRun;
import org.plugininventory.internal.transfer.write.SetAsideScript;

/** Asks, sets aside and puts back, with the script that the command line writes. */
record SetAsidePages(
    Environment environment, Settings settings, SpacePages space, Writings writings) {
  private static final String PLUGINS = "plugins";

  /** The last question before anything moves. */
  record Question(String check, SetAsideView chosen, List<String> kinds, List<String> groups) {}

  Response ask(Check check, Form form) throws IOException, AuditException {
    SetAsideView chosen = chosen(check, form);
    List<String> groups = new ArrayList<>();
    chosen.plan().groups().forEach(group -> groups.add(chosen.heading(group)));
    chosen.plan().files().forEach(group -> groups.add(chosen.heading(group)));
    return Pages.page("set-aside", new Question(check.id, chosen, form.all("kind"), groups));
  }

  Response start(Check check, Form form) throws AuditException {
    Set<SetAsidePlan.Move> agreed = Set.copyOf(allMoves(chosen(check, form).plan()));
    return writings.start(
        Messages.text("aside.title"), check, progress -> setAside(check, agreed, progress));
  }

  Response putBack() {
    return writings.start(Messages.text("aside.putBackTitle"), null, this::putBack);
  }

  private SetAsideView chosen(Check check, Form form) throws AuditException {
    List<String> keys = form.all("kind");
    Set<ExtraKind> kinds =
        ExtraKind.OF_PROJECTS.stream().filter(kind -> keys.contains(kind.key())).collect(toSet());
    Audit audit = check.view().audit();
    SetAsidePlan all = plan(audit, space.view(check, false).space(), kinds);
    SetAsidePlan plan = keys.contains(PLUGINS) ? all : all.withoutPlugins();
    if (allMoves(plan).isEmpty()) {
      throw new Refusal(409, "aside.nothingChosen");
    }
    return new SetAsideView(audit, plan);
  }

  private static SetAsidePlan plan(Audit audit, Space measured, Set<ExtraKind> kinds) {
    return CleanupJob.of(audit, Set.of()).withFiles(measured, kinds, false).view().plan();
  }

  /** Songs may have been saved since the list was shown, so they are read again first. */
  private Writing.Answer setAside(Check check, Set<SetAsidePlan.Move> agreed, Progress progress)
      throws AuditException {
    List<Path> folders = check.choices.folders();
    AuditRequest request =
        AuditRequest.of(folders, ComputerChoice.HERE.machine(settings.lists))
            .withPolicy(settings.decisions.policy());
    Audited now = new AuditPipeline(request, environment, progress).runWithFiles();
    Space measured = SpaceJob.measure(now, folders, false, environment);
    SetAsidePlan plan =
        plan(now.audit(), measured, Set.copyOf(ExtraKind.OF_PROJECTS)).only(agreed::contains);
    SetAsideView view = new SetAsideView(now.audit(), plan);
    int planned = allMoves(plan).size();
    Document details = new Document(true);
    if (planned < agreed.size()) {
      details.paragraph(Messages.plural("aside.changedSince", agreed.size() - planned));
    }
    if (planned == 0) {
      return new Writing.Answer(Messages.text("aside.nothingMoved"), Writing.End.LACKING, details);
    }
    boolean whole = run(plan, view, false, progress, details);
    details.list(0, Messages.text("aside.deleteLater"), shelves(), Integer.MAX_VALUE);
    return whole
        ? new Writing.Answer(Messages.text("aside.done", view.total()), Writing.End.WHOLE, details)
        : new Writing.Answer(Messages.text("aside.partly"), Writing.End.LACKING, details);
  }

  private Writing.Answer putBack(Progress progress) throws AuditException {
    Document details = new Document(true);
    SetAsideScript.Wording wording = SetAsideView.onlyUndo(environment.clock().instant());
    return run(SetAsidePlan.NOTHING, wording, true, progress, details)
        ? new Writing.Answer(Messages.text("aside.putBack"), Writing.End.WHOLE, details)
        : new Writing.Answer(Messages.text("aside.partlyBack"), Writing.End.UNFINISHED, details);
  }

  /** Whether the script left nothing in place. What it did leave is added to the details. */
  private boolean run(
      SetAsidePlan plan,
      SetAsideScript.Wording wording,
      boolean undo,
      Progress progress,
      Document details)
      throws AuditException {
    ScriptLanguage language = ScriptLanguage.of(environment.os());
    int files = allMoves(plan).size();
    try {
      String script = SetAsideScript.of(plan, wording, language, UnaryOperator.identity());
      ScriptRun.Result result =
          ScriptRun.of(script, undo, environment, lines -> progress.moved(lines, files));
      if (!result.whole()) {
        details.heading(Emphasis.BAD, Messages.text("aside.left"));
        details.bullets(result.complaints());
      }
      return result.whole();
    } catch (IOException e) {
      throw new AuditException(Messages.text("aside.notRun", Causes.of(e)), e);
    }
  }

  private static List<SetAsidePlan.Move> allMoves(SetAsidePlan plan) {
    return Stream.concat(plan.moves().stream(), plan.fileMoves().stream()).toList();
  }

  /** The folders whose files can be put back. */
  List<String> shelves() {
    return ScriptRun.shelves(environment).stream().map(Path::toString).toList();
  }
}
