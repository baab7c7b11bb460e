package org.plugininventory.internal.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.DiffJob;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.diff.Difference;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.pipeline.GivenFiles;
import org.plugininventory.internal.platform.Environment;

/** {@code diff OLD NEW...}. */
final class DiffCommand {
  private static final int COMPUTERS_NAMED = 10;

  private DiffCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Environment environment = context.environment();
    Path old = Path.of(given.firstOperand());
    List<Path> files = new ArrayList<>(GivenFiles.snapshotFiles(given.paths(), environment));
    boolean byComputer = !files.equals(given.paths()) || files.size() > 1;
    Path baseline = GivenFiles.existing(old, environment);
    if (Files.isDirectory(baseline)) {
      throw Arguments.mistake("command.baselineIsFolder", old);
    }
    if (files.size() > 1) {
      files.removeIf(
          file -> environment.workingFolder().resolve(file).normalize().equals(baseline));
    }
    files.add(0, old);
    Delivery delivery = context.delivery(given, files);
    DiffJob job = DiffJob.of(GivenFiles.stored(files, environment), byComputer, environment);
    delivery.send(job);
    int status = ExitStatus.RAN;
    for (Difference.Kind kind : Difference.Kind.values()) {
      List<String> failing = job.computersWith(kind);
      if (!failing.isEmpty() && given.keys(Option.FAIL_ON_CHANGE).contains(kind.key())) {
        String key =
            switch (kind) {
              case GONE -> "command.gone";
              case OLDER -> "command.older";
              case ADDED -> "command.added";
            };
        int named = given.has(Option.VERBOSE) ? failing.size() : COMPUTERS_NAMED;
        context.streams().tell(Messages.text(key, NameList.of(failing, named)));
        status = ExitStatus.FAILED;
      }
    }
    return status;
  }
}
