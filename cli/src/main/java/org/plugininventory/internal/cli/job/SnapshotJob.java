package org.plugininventory.internal.cli.job;

import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.pipeline.Targets;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.csv.Csv;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.json.SnapshotJson;
import org.plugininventory.internal.report.markdown.Markdown;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.SnapshotTable;

/** A computer's plugins and DAWs, written down. */
public record SnapshotJob(Target target, String home) {
  public static SnapshotJob of(
      MachineChoice machine, @Nullable String name, Environment environment) throws AuditException {
    return new SnapshotJob(
        new Targets(machine, environment).snapshot(name), environment.home().toString());
  }

  /** A table for CSV and Markdown, and the snapshot itself for any other format. */
  public Destination.Content content(ReportFormat format) {
    HomeFolders homes = new HomeFolders(home);
    return switch (format) {
      case CSV -> stream -> Csv.write(SnapshotTable.of(target.machine(), home), homes, stream);
      case MD -> stream -> Markdown.write(SnapshotTable.of(target.machine(), home), homes, stream);
      default -> stream -> SnapshotJson.write(target, home, stream);
    };
  }
}
