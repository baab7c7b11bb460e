package org.plugininventory.internal.cli.command;

import java.util.List;
import java.util.Set;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.SnapshotJob;
import org.plugininventory.internal.cli.output.OutputFile;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.Machine;

/** {@code snapshot -o FILE}. */
final class SnapshotCommand {
  private SnapshotCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    String name = given.has(Option.NAME) ? given.text(Option.NAME) : null;
    if (name != null && name.isBlank()) {
      throw Arguments.mistake("command.blankName");
    }
    List<OutputFile> outputs = context.outputs(given.paths(Option.SNAPSHOT_FILES), given.inputs());
    for (OutputFile output : outputs) {
      if (Set.of("html", "htm", "sqlite").contains(output.ending())) {
        throw Arguments.mistake("command.snapshotEndings", output.given());
      }
    }
    SnapshotJob job = SnapshotJob.of(given.machines(), name, context.environment());
    Machine machine = job.target().machine();
    for (OutputFile output : outputs) {
      output.write(job.content(output.format()));
      int plugins = machine.plugins().size();
      String computer = Phrases.target(job.target());
      context
          .streams()
          .tell(Messages.plural("command.wroteSnapshot", plugins, output.given(), computer));
    }
    if (outputs.isEmpty() || given.format() != ReportFormat.TEXT) {
      context.streams().print(job.content(given.format()));
    }
    context.tellProblems(machine.problems(), given.has(Option.VERBOSE));
    return ExitStatus.RAN;
  }
}
