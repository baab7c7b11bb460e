package org.plugininventory.internal.cli.command;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.ReportJob;
import org.plugininventory.internal.cli.output.Browser;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.cli.output.OutputFile;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.GivenFiles;
import org.plugininventory.internal.policy.FailOn;
import org.plugininventory.internal.report.format.ReportFormat;

/** The main job: audits sessions and writes the full report. */
public final class AuditCommand {
  /**
   * What a run gave.
   *
   * @param page the HTML report, if one was written
   */
  public record Result(Audit audit, @Nullable Path page) {
    public int exitStatus() {
      return audit.failed() ? ExitStatus.FAILED : ExitStatus.RAN;
    }
  }

  private AuditCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    if (given.has(Option.COMPLETION) || given.has(Option.MAN)) {
      context.streams().print(given.has(Option.COMPLETION) ? Help.completion() : ManPage.roff());
      return ExitStatus.RAN;
    }
    return report(given, context).exitStatus();
  }

  /** Runs the command line that the questions have put together. */
  public static Result report(List<String> words, Context context) throws AuditException {
    return report(Commands.parse(words), context);
  }

  private static Result report(Arguments given, Context context) throws AuditException {
    for (Path path : given.paths()) {
      if (GivenFiles.isSnapshot(path, context.environment())) {
        throw Arguments.mistake(
            "command.snapshotAsSession", path, requireNonNullElse(path.getParent(), "."));
      }
    }
    return report(given.request(), given, context);
  }

  static Result report(AuditRequest request, Arguments given, Context context)
      throws AuditException {
    if (given.has(Option.TODO) && given.format() != ReportFormat.TEXT) {
      throw Arguments.mistake("command.todoIsText");
    }
    Streams streams = context.streams();
    Map<OutputFile, ReportFormat> outputs = new LinkedHashMap<>();
    for (OutputFile file : context.outputs(given.paths(Option.REPORT_FILES), given.inputs())) {
      outputs.put(file, file.format());
    }
    if (given.has(Option.OPEN) && !outputs.containsValue(ReportFormat.HTML)) {
      outputs.put(Browser.temporaryPage(context.environment()), ReportFormat.HTML);
    }
    for (FailOn.Rule rule : List.of(FailOn.Rule.MEDIA, FailOn.Rule.OUTSIDE)) {
      if (given.has(Option.NO_MEDIA) && given.keys(Option.FAIL_ON).contains(rule.key())) {
        streams.tell(Messages.text("command.cannotFail", rule.key()));
      }
    }
    Audit audit = context.audit(request);
    ReportJob job = ReportJob.of(audit, context.environment(), given.has(Option.TODO));
    new Delivery(streams, given.format(), context.style(given.has(Option.VERBOSE)), outputs)
        .send(job);
    if (given.format() != ReportFormat.TEXT) {
      // A script's log should say why it failed, whatever standard output carries.
      job.view().policy().lines().forEach(streams::tell);
    }
    for (OutputFile file : outputs.keySet()) {
      if (file.format() == ReportFormat.HTML) {
        if (given.has(Option.OPEN)) {
          Browser.open(file.place().toString(), streams, context.environment());
        }
        return new Result(audit, file.place());
      }
    }
    return new Result(audit, null);
  }
}
