package org.plugininventory.internal.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.installed.MachineRequest;
import org.plugininventory.internal.installed.MachineScanner;
import org.plugininventory.internal.installed.content.SampleLibraries;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.HostName;
import org.plugininventory.internal.snapshot.StoredFile;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.Problem;
import org.plugininventory.model.SampleLibrary;

/** Turns the user's choice into the computers that the sessions must open on. */
public final class Targets {
  private final MachineChoice choice;
  private final Environment environment;
  private final List<Path> folders = new ArrayList<>();
  private final List<StoredFile> stored;
  private final @Nullable Path root;

  /** Checks all that was given, so that a mistake is reported before the scan starts. */
  public Targets(MachineChoice choice, Environment environment) throws AuditException {
    this.choice = choice;
    this.environment = environment;
    if (choice.cpu() != null && choice.cpu() != Cpu.ARM64 && choice.cpu() != Cpu.X86_64) {
      throw new AuditException(Messages.text("mistake.targetCpu"));
    }
    if (choice.root() != null && !choice.snapshots().isEmpty()) {
      throw new AuditException(Messages.text("mistake.diskAndSnapshot"));
    }
    root = choice.root() == null ? null : GivenFiles.existing(choice.root(), environment);
    if (root != null && Files.isRegularFile(root)) {
      throw new AuditException(
          Messages.text("mistake.diskNotAFolder", String.valueOf(choice.root())));
    }
    for (Path folder : choice.pluginFolders()) {
      folders.add(GivenFiles.existing(folder, environment));
    }
    stored = GivenFiles.stored(choice.snapshots(), environment);
  }

  /** One for each snapshot, or one for the disk. */
  public List<Target> find(Caches caches, Workers workers) {
    if (stored.isEmpty()) {
      Machine machine = scan(choice.defaultFolders(), caches, workers);
      if (choice.defaultFolders()) {
        machine =
            machine.withTemplates(DawTemplates.read(request(true), caches, environment, workers));
      }
      Os os = Objects.requireNonNullElse(choice.os(), machine.os());
      boolean looseFolders = root == null && !choice.defaultFolders() && choice.os() != null;
      return List.of(
          target(
              looseFolders ? joined(machine, systemOfBinaries(machine, os), null) : machine, os));
    }
    Machine extra = folders.isEmpty() ? null : scan(false, caches, workers);
    List<Target> targets = new ArrayList<>();
    for (StoredFile file : stored) {
      Machine machine = joined(file.machine(), file.machine().os(), extra);
      targets.add(target(machine, Objects.requireNonNullElse(choice.os(), file.targetOs())));
    }
    return targets;
  }

  /**
   * Takes a snapshot of the one machine. With no name given, this computer gets its host's name and
   * any other keeps its own.
   */
  public Target snapshot(@Nullable String name) throws AuditException {
    if (stored.size() > 1) {
      throw new AuditException(Messages.text("mistake.severalComputers", stored.size()));
    }
    try (Workers workers = new Workers()) {
      Target target = find(Caches.OFF, workers).get(0);
      Machine machine = target.machine();
      if (!target.snapshot() && machine.libraries() != null) {
        machine = machine.withLibraries(libraries(any -> true));
      }
      String chosen =
          name != null || target.snapshot() || root != null ? name : HostName.of(environment);
      return new Target(
          chosen == null ? machine : machine.withName(chosen), target.os(), target.cpu(), true);
    }
  }

  private Machine scan(boolean defaults, Caches caches, Workers workers) {
    return MachineScanner.scan(request(defaults), environment, caches, workers);
  }

  private MachineRequest request(boolean defaults) {
    return new MachineRequest(folders, defaults, root, choice.os());
  }

  private Target target(Machine machine, Os os) {
    return new Target(
        machine, os, Objects.requireNonNullElse(choice.cpu(), machine.cpu()), !stored.isEmpty());
  }

  /** Takes the system from the binaries, since given folders may be copies from another machine. */
  private static Os systemOfBinaries(Machine machine, Os target) {
    Set<Os> systems = EnumSet.noneOf(Os.class);
    machine.plugins().stream()
        .map(InstalledPlugin::builtFor)
        .filter(Objects::nonNull)
        .forEach(systems::add);
    return systems.isEmpty() || systems.contains(target) ? target : Collections.min(systems);
  }

  private static Machine joined(Machine machine, Os os, @Nullable Machine extra) {
    List<InstalledPlugin> plugins = new ArrayList<>(machine.plugins());
    List<String> searched = new ArrayList<>(machine.folders());
    List<Problem> problems = new ArrayList<>(machine.problems());
    if (extra != null) {
      plugins.addAll(extra.plugins());
      searched.addAll(extra.folders());
      problems.addAll(extra.problems());
    }
    return new Machine(
        machine.name(),
        os,
        machine.cpu(),
        plugins,
        searched,
        problems,
        machine.daws(),
        machine.id(),
        machine.scannedAt(),
        machine.lmmsVstFolder(),
        machine.templates(),
        machine.libraries());
  }

  /** The libraries of the given disk or else of this computer, with the sizes of those named. */
  public List<SampleLibrary> libraries(Predicate<String> measured) {
    return choice.defaultFolders()
        ? SampleLibraries.find(MachineScanner.layout(request(true), environment), measured)
        : List.of();
  }

  /** The disk that stands for the target, or null. */
  @Nullable Path root() {
    return root;
  }
}
