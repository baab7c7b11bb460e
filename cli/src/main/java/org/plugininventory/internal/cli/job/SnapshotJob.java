package org.plugininventory.internal.cli.job;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.pipeline.Targets;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.json.SnapshotJson;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.SnapshotTable;

/** A computer's plugins and DAWs, written down. */
public record SnapshotJob(Target target, String home) implements Delivery.Answer {
  public static SnapshotJob of(
      MachineChoice machine, @Nullable String name, Environment environment) throws AuditException {
    return new SnapshotJob(
        new Targets(machine, environment).snapshot(name), environment.home().toString());
  }

  /** A table for CSV and Markdown, and the snapshot itself for any other format. */
  @Override
  public void write(ReportFormat format, Destination to) throws IOException {
    HomeFolders homes = new HomeFolders(home);
    switch (format) {
      case CSV, MD -> format.write(SnapshotTable.of(target.machine(), homes), homes, to);
      default -> SnapshotJson.write(target, home, to.stream());
    }
  }
}
