package org.plugininventory.internal.cli.prompt;

import java.nio.file.Path;
import java.util.List;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.pipeline.MachineChoice;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.Os;

/** A kind of computer that the user does not have yet. */
public enum WhatIf implements Keyed {
  APPLE_SILICON(Os.MACOS, Cpu.ARM64),
  INTEL_MAC(Os.MACOS, Cpu.X86_64),
  WINDOWS(Os.WINDOWS, Cpu.X86_64),
  WINDOWS_ON_ARM(Os.WINDOWS, Cpu.ARM64),
  LINUX(Os.LINUX, Cpu.X86_64);

  private final Os os;
  private final Cpu cpu;

  WhatIf(Os os, Cpu cpu) {
    this.os = os;
    this.cpu = cpu;
  }

  /** That kind of computer, with the plugins of these snapshots or else of this one. */
  public MachineChoice choice(List<Path> snapshots) {
    return new MachineChoice(List.of(), true, null, snapshots, os, cpu);
  }

  /** The same as {@link #choice}, for a command line. */
  List<String> options() {
    return List.of("--os", os.key(), "--cpu", cpu.key());
  }

  /** "an Apple silicon Mac". */
  public String title() {
    return Messages.text(
        switch (this) {
          case APPLE_SILICON -> "prompt.appleSilicon";
          case INTEL_MAC -> "prompt.intelMac";
          case WINDOWS -> "prompt.windows";
          case WINDOWS_ON_ARM -> "prompt.windowsOnArm";
          case LINUX -> "prompt.linux";
        });
  }
}
