package org.plugininventory.internal.cli.command;

import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.cli.job.RelinkJob;
import org.plugininventory.internal.cli.output.ProgressBar;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.copy.RelinkText;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.json.CopyJson;
import org.plugininventory.internal.transfer.write.Relinked;

/** {@code relink PATH...}. */
final class RelinkCommand {
  private RelinkCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Audited audited = context.audited(given.request(given.paths(), MachineChoice.none(null)));
    RelinkJob job = new RelinkJob(audited, context.environment());
    Relinked result;
    try (ProgressBar bar = context.progressBar()) {
      result = given.has(Option.DRY_RUN) ? job.planned() : job.run(bar);
    }
    if (given.format() == ReportFormat.JSON) {
      context.streams().print(stream -> CopyJson.write(result, stream));
    } else {
      TextStyle style = context.style(given.has(Option.VERBOSE));
      context.print(RelinkText.of(result, style.verbose()), style);
    }
    return result.isWhole() ? ExitStatus.RAN : ExitStatus.FAILED;
  }
}
