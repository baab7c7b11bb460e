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
import org.plugininventory.internal.cli.output.Delivery;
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

/** Writes the files that the browser saves, with the command line's writers. */
record Downloads(Environment environment) {

  Response of(Check check, Form query) throws IOException {
    Download download = Keyed.find(Download.values(), query.get("as"));
    if (download == null) {
      throw Refusal.notFound();
    }
    ReportFormat format = download.format;
    String ending =
        "-"
            + Phrases.date(check.view().audit().createdAt())
            + "."
            + (format == ReportFormat.TEXT ? "txt" : format.key());
    return switch (download.content) {
      case REPORT -> of(Product.NAME + ending, new ReportJob(check.view(), false), format);
      case HANDOFF -> of("handoff" + ending, handoff(check), format);
      case SCRIPT -> script(check, !query.get("anyway").isEmpty());
      case CHECKSUMS ->
          Response.download("checksums" + ending, out -> checksums(check).writeTo(out));
    };
  }

  static Response of(String name, Delivery.Answer answer, ReportFormat format) throws IOException {
    return Response.download(name, Response.whole(answer.content(format)));
  }

  HandoffJob handoff(Check check) {
    return HandoffJob.of(check.view().audit(), check.choices.computer().isKnown(), environment);
  }

  static Response list(SnapshotJob here) throws IOException {
    return of(here.target().machine().name() + ".json", here, ReportFormat.JSON);
  }

  private Response script(Check check, boolean anyway) throws IOException {
    if (check.choices.job() != Job.SPACE) {
      throw Refusal.notFound();
    }
    CleanupJob job = CleanupJob.of(check.view().audit(), Set.of());
    SetAsideView view = job.view();
    if (!anyway && !view.objections().isEmpty()) {
      throw new Refusal(409, "app.noScript", String.join("; ", view.objections()));
    }
    ScriptLanguage language = ScriptLanguage.of(environment.os());
    return Response.download(
        "set-plugins-aside." + (language == ScriptLanguage.SH ? "sh" : "ps1"),
        Response.whole(job.script(language, UnaryOperator.identity())));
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
