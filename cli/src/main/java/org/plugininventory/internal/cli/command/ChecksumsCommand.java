package org.plugininventory.internal.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.ChecksumsJob;
import org.plugininventory.internal.cli.output.OutputFile;
import org.plugininventory.internal.cli.output.ProgressBar;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.pipeline.GivenFiles;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.view.ChecksumPhrases;
import org.plugininventory.internal.transfer.write.Checksums;
import org.plugininventory.internal.transfer.write.VerifyCommand;
import org.plugininventory.model.Os;

/** {@code checksums PATH -o FILE}. */
final class ChecksumsCommand {
  private ChecksumsCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Environment environment = context.environment();
    Path file = given.path(Option.CHECKSUMS_FILE);
    OutputFile output = file == null ? null : OutputFile.checked(file, List.of(), environment);
    List<Path> real = new ArrayList<>();
    for (Path path : given.paths()) {
      real.add(GivenFiles.real(path, environment));
    }
    // As on a Mac, a file counts whatever the letter case of its name.

    Audit audit = context.audit(given.request(real, MachineChoice.none(Os.MACOS)));
    ChecksumsJob job;
    try (ProgressBar bar = context.progressBar()) {
      job = ChecksumsJob.of(audit, real, manifestFile(output), environment, bar);
    }
    Checksums checksums = job.checksums();
    if (checksums.sums().isEmpty()) {
      throw new AuditException(Messages.text("command.noChecksums"));
    }
    Path folder = output == null ? environment.workingFolder() : output.place().getParent();
    Destination.Content content = job.manifest(requireNonNull(folder), List.of());
    Streams streams = context.streams();
    if (output == null) {
      streams.print(content);
    } else {
      output.write(content);
      String verify = VerifyCommand.of(PathNames.last(output.given().toString()), environment.os());
      streams.tell(
          Messages.plural(
              "command.wroteChecksums", checksums.sums().size(), output.given(), verify));
    }
    ChecksumPhrases.gaps(checksums).forEach(streams::tell);
    context.tellProblems(checksums.problems(), given.has(Option.VERBOSE));
    return checksums.isComplete() ? ExitStatus.RAN : ExitStatus.FAILED;
  }

  /**
   * The real path of the file that takes the checksums, which the shell may have opened already.
   */
  private static @Nullable Path manifestFile(@Nullable OutputFile output) {
    Path file = output == null ? Path.of("/dev/stdout") : output.place();
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return null;
    }
  }
}
