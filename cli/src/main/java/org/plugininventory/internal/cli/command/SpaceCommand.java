package org.plugininventory.internal.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.cli.job.SpaceJob;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.transfer.space.Space;
import org.plugininventory.model.SampleLibrary;

/** {@code space PATH...}. */
final class SpaceCommand {
  private SpaceCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Environment environment = context.environment();
    Delivery delivery = context.delivery(given, given.inputs());
    Audited audited = context.audited(given.request());
    Audit audit = audited.audit();
    Space space = measure(audited, given, context);
    List<SampleLibrary> libraries = SpaceJob.libraries(audit, given.machines(), environment);
    delivery.send(
        SpaceJob.of(audit, space, libraries, !given.has(Option.NO_DUPLICATES), environment));
    return ExitStatus.RAN;
  }

  static Space measure(Audited audited, Arguments given, Context context) throws AuditException {
    List<Path> paths =
        context.existing(given.paths().isEmpty() ? List.of(Path.of("")) : given.paths());
    return SpaceJob.measure(audited, paths, given.has(Option.FORCE), context.environment());
  }
}
