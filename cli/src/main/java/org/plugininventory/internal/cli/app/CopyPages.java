package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.CollectJob;
import org.plugininventory.internal.cli.prompt.TypedPaths;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.copy.CollectText;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.write.Collected;

/** "Copy my songs to a drive" and "Make a zip": where to, then the plan, then the copy. */
record CopyPages(Environment environment, Checks checks, Writings writings) {
  /** The form until a place is chosen, and then the {@code plan} or the {@code problem}. */
  record Page(
      String check,
      String title,
      boolean zip,
      String name,
      boolean backups,
      String into,
      List<Folders.Place> places,
      @Nullable List<DocumentLine> plan,
      @Nullable String problem) {}

  Response show(Form form) throws IOException {
    Check check = checks.of(form);
    Folders folders = new Folders(environment);
    Path into = into(form);
    List<DocumentLine> plan = null;
    String problem = null;
    if (!form.get("name").isEmpty() || into != null) {
      try {
        plan = DocumentLine.of(CollectText.plan(job(check, form).planned(), true));
      } catch (AuditException e) {
        problem = Phrases.sentence(String.valueOf(e.getMessage()));
      }
    }
    List<Path> places =
        FolderList.union(
            Stream.ofNullable(into).toList(), FolderList.union(folders.drives(), folders.own()));
    return Pages.page(
        "copy",
        new Page(
            check.id,
            title(check),
            isZip(check),
            name(check, form),
            !form.get("backups").isEmpty(),
            into == null ? "" : Form.encode(into),
            folders.places(places),
            plan,
            problem));
  }

  Response start(Form form) {
    Check check = checks.of(form);
    return writings.start(title(check), check, progress -> answer(job(check, form).run(progress)));
  }

  private static Writing.Answer answer(Collected result) {
    Document details = new Document(true);
    details.paragraph(Messages.text("app.copyIsAt", result.target()));
    details.add(CollectText.lacks(result));
    details.add(CollectText.details(result, true));
    Writing.End end = result.isWhole() ? Writing.End.WHOLE : Writing.End.LACKING;
    return new Writing.Answer(
        CollectText.verdict(result),
        result.readBack() == null ? Writing.End.UNFINISHED : end,
        details);
  }

  private CollectJob job(Check check, Form form) throws AuditException {
    Path into = into(form);
    if (into == null) {
      String typed = form.get("typed").strip();
      throw new AuditException(
          Messages.text(typed.isEmpty() ? "app.choosePlace" : "app.noSuchFolder", typed));
    }
    if (!Files.isDirectory(into)) {
      throw new AuditException(Messages.text("app.folderGone", into));
    }
    String name = name(check, form);
    if (!name.matches("[^./\\\\:*?\"<>|\\p{Cntrl}][^/\\\\:*?\"<>|\\p{Cntrl}]*")) {
      throw new AuditException(Messages.text("app.badName", name));
    }
    return new CollectJob(
        check.audited(),
        check.choices.folders(),
        into.resolve(isZip(check) ? name.replaceFirst("(?i)\\.zip$", "") + ".zip" : name),
        form.get("backups").isEmpty() ? Set.of() : Set.of(CopyPlan.LeftOut.BACKUPS),
        environment);
  }

  private @Nullable Path into(Form form) {
    if (!form.get("picked").isEmpty()) {
      return Form.path(form.get("picked"));
    }
    if (!form.get("typed").isBlank()) {
      return TypedPaths.existing(form.get("typed").strip(), environment);
    }
    return form.get("into").isEmpty() ? null : Form.path(form.get("into"));
  }

  private static String name(Check check, Form form) {
    if (!form.get("name").isBlank()) {
      return form.get("name").strip();
    }
    String first = PathNames.last(check.choices.folders().get(0).toString());
    return Messages.text(
        isZip(check) ? "app.zipName" : "app.copyName", FilenameUtils.removeExtension(first));
  }

  private static boolean isZip(Check check) {
    return check.choices.job() == Job.HANDOFF;
  }

  private static String title(Check check) {
    return Messages.text(isZip(check) ? "app.zipTitle" : "app.copyTitle");
  }
}
