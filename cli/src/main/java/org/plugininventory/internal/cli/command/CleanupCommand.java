package org.plugininventory.internal.cli.command;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.CleanupJob;
import org.plugininventory.internal.cli.output.OutputFile;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.installed.disk.MountedPaths;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.pipeline.GivenFiles;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.SetAsideView;
import org.plugininventory.internal.report.view.SpacePhrases;
import org.plugininventory.internal.transfer.plan.ExtraKind;
import org.plugininventory.internal.transfer.space.Space;
import org.plugininventory.internal.transfer.write.ScriptLanguage;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.Os;

/** {@code cleanup [PATH...] -o FILE.sh}. */
final class CleanupCommand {
  private static final int NAMES_SHOWN = 5;

  private CleanupCommand() {}

  static int run(Arguments given, Context context) throws AuditException {
    Environment environment = context.environment();
    Path file = given.path(Option.SCRIPT_FILE);
    if (file == null || !Set.of("sh", "ps1").contains(OutputFile.ending(file))) {
      throw Arguments.mistake("command.scriptEndings");
    }
    Set<ExtraKind> also = also(given.texts(Option.ALSO));
    OutputFile output = context.outputs(List.of(file), given.inputs()).get(0);
    ScriptLanguage language =
        output.ending().equals("sh") ? ScriptLanguage.SH : ScriptLanguage.POWERSHELL;
    Audited audited = context.audited(given.request());
    Audit audit = audited.audit();
    if (!audit.otherMachines().isEmpty()) {
      throw Arguments.mistake("command.oneScript");
    }
    Os os = audit.target().machine().os();
    if (language == ScriptLanguage.SH
        && (audit.target().snapshot() ? os : environment.os()) == Os.WINDOWS) {
      throw Arguments.mistake("command.windowsScript");
    }
    CleanupJob job = CleanupJob.of(audit, also);
    List<String> notes = new ArrayList<>();
    if (!Collections.disjoint(also, ExtraKind.OF_PROJECTS) && !audit.sessions().isEmpty()) {
      Space space = SpaceCommand.measure(audited, given, context);
      if (!given.has(Option.FORCE)) {
        job.view().objections().forEach(why -> notes.add(Messages.text("space.pluginsStay", why)));
      }
      notes.addAll(SpacePhrases.held(space));
      notes.addAll(SpacePhrases.poolAdvice(space));
      if (also.contains(ExtraKind.UNNAMED)) {
        notes.add(Messages.text("space.onlyScanned"));
      }
      job = job.withFiles(space, also, given.has(Option.FORCE));
    }
    SetAsideView view = job.view();
    Streams streams = context.streams();
    view.idleRules().forEach(streams::tell);
    if (!given.has(Option.FORCE) && !view.objections().isEmpty()) {
      throw new AuditException(
          Messages.text("command.noScript", String.join(";\n", view.objections())));
    }
    output.write(job.script(language, reach(given.machines(), environment, os)));

    streams.tell(Messages.text("command.wroteScript", output.given(), view.total()));
    if (notes.isEmpty() || !view.plan().groups().isEmpty()) {
      Explanations.caveats(audit.cleanup()).forEach(streams::tell);
    }
    notes.forEach(streams::tell);
    view.left(given.has(Option.VERBOSE) ? Integer.MAX_VALUE : NAMES_SHOWN).forEach(streams::tell);
    streams.tell(
        Messages.text(
            language == ScriptLanguage.SH ? "command.runSh" : "command.runPowerShell",
            output.given()));
    return ExitStatus.RAN;
  }

  private static Set<ExtraKind> also(List<String> extraKinds) throws AuditException {
    Set<ExtraKind> kinds = EnumSet.noneOf(ExtraKind.class);
    for (String word : extraKinds) {
      ExtraKind kind = Keyed.find(ExtraKind.values(), word.strip());
      if (kind == null) {
        throw Arguments.mistake(
            "command.badKind",
            Stream.of(ExtraKind.values()).map(ExtraKind::key).collect(joining(", ")),
            word);
      }
      kinds.add(kind);
    }
    return kinds;
  }

  /**
   * Paths on another computer's disk are reached below its folder, never on this computer's own.
   */
  private static UnaryOperator<String> reach(MachineChoice machines, Environment environment, Os os)
      throws AuditException {
    if (machines.root() == null) {
      return UnaryOperator.identity();
    }
    Path root = GivenFiles.real(machines.root(), environment);
    List<Path> given = new ArrayList<>();
    for (Path folder : machines.pluginFolders()) {
      given.add(GivenFiles.existing(folder, environment));
      given.add(GivenFiles.real(folder, environment));
    }
    MountedPaths mounted = new MountedPaths(root, os);
    return path ->
        given.stream()
                .anyMatch(
                    folder ->
                        path.equals(folder.toString()) || path.startsWith(folder + File.separator))
            ? path
            : mounted.local(path);
  }
}
