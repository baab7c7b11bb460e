package org.plugininventory.internal.cli.command;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.cli.job.CollectJob;
import org.plugininventory.internal.cli.output.ProgressBar;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.copy.CollectText;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.json.CopyJson;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.write.Collected;

/** {@code collect PATH... -o DIR}. */
final class CollectCommand {
  private CollectCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Path target = given.path(Option.COPY_TARGET);
    if (target == null) {
      throw Arguments.mistake("command.collectWhere");
    }
    List<Path> paths = context.existing(given.paths());
    Set<CopyPlan.LeftOut> also = EnumSet.noneOf(CopyPlan.LeftOut.class);
    for (String key : given.keys(Option.ALSO_COPY)) {
      also.add(CopyPlan.LeftOut.valueOf(key.toUpperCase(Locale.ROOT)));
    }
    Audited audited = context.audited(given.request(paths, given.machines()));
    CollectJob job = new CollectJob(audited, paths, target, also, context.environment());
    boolean json = given.format() == ReportFormat.JSON;
    TextStyle style = context.style(given.has(Option.VERBOSE));
    if (!json) {
      context.print(CollectText.plan(job.planned(), style.verbose()), style);
    }
    Collected result;
    try (ProgressBar bar = context.progressBar()) {
      result = given.has(Option.DRY_RUN) ? job.planned() : job.run(bar);
    }
    if (json) {
      context.streams().print(stream -> CopyJson.write(result, stream));
    } else {
      context.print(CollectText.result(result, style.verbose()), style);
    }
    return result.isWhole() ? ExitStatus.RAN : ExitStatus.FAILED;
  }
}
