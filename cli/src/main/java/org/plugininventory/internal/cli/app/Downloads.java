package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.cli.job.ChecksumsJob;
import org.plugininventory.internal.cli.job.CleanupJob;
import org.plugininventory.internal.cli.job.HandoffJob;
import org.plugininventory.internal.cli.job.ReportJob;
import org.plugininventory.internal.cli.job.SnapshotJob;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.Product;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.SetAsideView;
import org.plugininventory.internal.transfer.write.ScriptLanguage;
import org.plugininventory.internal.transfer.write.VerifyCommand;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.Os;

/** Writes the files that the browser saves, with the command line's writers. */
record Downloads(Environment environment) {

  Response of(Check check, Form query) throws IOException {
    Download download = Keyed.find(Download.values(), query.get("as"));
    if (download == null) {
      throw Refusal.notFound();
    }
    Audit audit = check.view().audit();
    String datedEnding =
        Phrases.date(audit.createdAt())
            + "."
            + (download.format == ReportFormat.TEXT ? "txt" : download.format.key());
    return switch (download.content) {
      case REPORT ->
          Response.download(
              Product.NAME + "-" + datedEnding,
              Response.whole(new ReportJob(check.view(), false).content(download.format)));
      case HANDOFF ->
          Response.download(
              "handoff-" + datedEnding, Response.whole(handoff(check).content(download.format)));
      case SCRIPT -> script(check, !query.get("anyway").isEmpty());
      case CHECKSUMS ->
          Response.download("checksums-" + datedEnding, stream -> checksums(check).writeTo(stream));
    };
  }

  HandoffJob handoff(Check check) {
    return HandoffJob.of(check.view().audit(), check.choices.knowsComputer(), environment);
  }

  Response list(SnapshotJob here) throws IOException {
    return Response.download(
        here.target().machine().name() + ".json", Response.whole(here.content(ReportFormat.JSON)));
  }

  private Response script(Check check, boolean anyway) throws IOException {
    if (check.choices.job() != Job.SPACE) {
      throw Refusal.notFound();
    }
    CleanupJob job = CleanupJob.of(check.view().audit(), Set.of());
    SetAsideView view = job.view();
    if (!anyway && !view.objections().isEmpty()) {
      throw new Refusal(409, Messages.text("app.noScript", String.join("; ", view.objections())));
    }
    boolean windows = environment.os() == Os.WINDOWS;
    return Response.download(
        "set-plugins-aside." + (windows ? "ps1" : "sh"),
        Response.whole(
            job.script(
                windows ? ScriptLanguage.POWERSHELL : ScriptLanguage.SH,
                UnaryOperator.identity())));
  }

  private Destination.Content checksums(Check check) {
    Audit audit = check.view().audit();
    ChecksumsJob job =
        ChecksumsJob.of(audit, check.choices.folders(), null, environment, Progress.NONE);
    String keep =
        Messages.text(
            "app.keepChecksums",
            PathNames.last(job.homes().apply(audit.folder())),
            VerifyCommand.of("FILE", environment.os()));
    return job.manifest(Path.of(audit.folder()), List.of(keep));
  }
}
