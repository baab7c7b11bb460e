package org.plugininventory.internal.installed.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Os;

/** The machine that is scanned: its system, its disk, and its users' folders. */
public final class MachineLayout {
  private static final String ANY = "*";

  private final Os os;
  private final Disk disk;
  private final Problems problems;
  private final @Nullable Environment running;
  private final List<String> homes;

  private MachineLayout(
      Os os, Disk disk, Problems problems, @Nullable Environment running, List<String> homes) {
    this.os = os;
    this.disk = disk;
    this.problems = problems;
    this.running = running;
    this.homes = homes;
  }

  public static MachineLayout running(Environment environment, Problems problems) {
    List<String> homes =
        List.of(environment.workingFolder().resolve(environment.home()).toString());
    return new MachineLayout(
        environment.os(), Disk.running(problems), problems, environment, homes);
  }

  /** The computer whose disk is this folder. The system is its layout's, else the one given. */
  public static MachineLayout below(Path root, Os otherwise, Problems problems) {
    Path real = root;
    try {
      real = root.toRealPath();
    } catch (IOException e) {
      problems.add(root.toString(), Causes.of(e));
    }
    Os os = Objects.requireNonNullElse(systemOf(real), otherwise);
    Disk disk = new MountedDisk(real, os, problems);
    // Listed only so that a root that we may not read is reported.
    problems.childrenOf(disk.locate("/"));
    List<String> homes = new ArrayList<>();
    for (DiskFile home : problems.childrenOf(disk.locate(os == Os.LINUX ? "/home" : "/Users"))) {
      if (home.isFolder()) {
        homes.add(home.path());
      }
    }
    // Closed to all but its owner on every Linux disk, which is not worth a warning.
    if (os == Os.LINUX && Files.isReadable(real.resolve("root"))) {
      homes.add("/root");
    }
    return new MachineLayout(os, disk, problems, null, homes);
  }

  private static @Nullable Os systemOf(Path root) {
    Problems ignored = new Problems();
    MachineLayout probe =
        new MachineLayout(
            Os.MACOS, new MountedDisk(root, Os.MACOS, ignored), ignored, null, List.of());
    if (probe.hasAny("/Library/Audio", "/System/Library")) {
      return Os.MACOS;
    }
    if (probe.hasAny("/Program Files*", "/Windows/System32", "/ProgramData", "/Users/*/AppData")) {
      return Os.WINDOWS;
    }
    if (probe.hasAny("/Library", "/Applications", "/Users/*/Library")) {
      return Os.MACOS;
    }
    if (probe.hasAny("/Windows")) {
      return Os.WINDOWS;
    }
    return probe.hasAny("/usr", "/home", "/etc") ? Os.LINUX : null;
  }

  /** The same machine, for searching places that hold no plugins: a closed one is not reported. */
  public MachineLayout quiet() {
    Problems ignored = new Problems();
    return new MachineLayout(os, disk.reportingTo(ignored), ignored, running, homes);
  }

  /** The users' home folders. */
  public List<String> homes() {
    return homes;
  }

  public Os os() {
    return os;
  }

  public Disk disk() {
    return disk;
  }

  public Problems problems() {
    return problems;
  }

  /** The environment, if this is the running computer. */
  public @Nullable Environment environment() {
    return running;
  }

  public boolean hasAny(String... patterns) {
    return Stream.of(patterns).anyMatch(pattern -> !search(pattern).isEmpty());
  }

  /** The files at a path, which may start with {@code ~} or {@code %NAME%}: one for each user. */
  public List<DiskFile> locate(String path) {
    return expand(path).stream().flatMap(one -> Stream.ofNullable(disk.locate(one))).toList();
  }

  /** As {@link #locate}, where each name after a slash may also hold one {@code *}. */
  public List<DiskFile> search(String pattern) {
    int star = pattern.indexOf(ANY);
    if (star < 0) {
      return locate(pattern);
    }
    int start = pattern.lastIndexOf('/', star) + 1;
    return search(locate(pattern.substring(0, start)), pattern.substring(start));
  }

  public List<DiskFile> searchEach(String... patterns) {
    return Stream.of(patterns).flatMap(pattern -> search(pattern).stream()).toList();
  }

  /** The files at this system's pattern. That of Linux is null where a DAW does not run there. */
  public List<DiskFile> searchBySystem(String mac, String windows, @Nullable String linux) {
    String pattern = os == Os.MACOS ? mac : os == Os.WINDOWS ? windows : linux;
    return pattern == null ? List.of() : search(pattern);
  }

  /** The files at relative patterns below these folders. */
  public List<DiskFile> search(List<DiskFile> folders, String... patterns) {
    List<DiskFile> found = new ArrayList<>();
    for (String pattern : patterns) {
      List<DiskFile> files = folders;
      for (String name : pattern.split("/", -1)) {
        files =
            files.stream()
                .filter(DiskFile::isFolder)
                .flatMap(folder -> matches(folder, name))
                .toList();
      }
      found.addAll(files);
    }
    return found;
  }

  private Stream<DiskFile> matches(DiskFile folder, String pattern) {
    int star = pattern.indexOf(ANY);
    if (star < 0) {
      return Stream.ofNullable(disk.locate(folder.pathOf(pattern)));
    }
    String start = PathNames.folded(pattern.substring(0, star));
    String end = PathNames.folded(pattern.substring(star + 1));
    return problems.childrenOf(folder).stream()
        .filter(entry -> PathNames.folded(entry.name()).startsWith(start))
        .filter(entry -> PathNames.folded(entry.name()).endsWith(end));
  }

  private List<String> expand(String path) {
    int variableEnd = path.startsWith("%") ? path.indexOf('%', 1) : -1;
    if (variableEnd > 0) {
      return append(variable(path.substring(1, variableEnd)), path.substring(variableEnd + 1));
    }
    if (path.equals("~") || path.startsWith("~/")) {
      return append(homes, path.substring(1));
    }
    return List.of(path);
  }

  /** The running computer's own value, else where Windows puts that folder. */
  private List<String> variable(String name) {
    String value = running == null ? null : running.variable(name);
    if (value != null) {
      return List.of(value);
    }
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "USERPROFILE", "HOME" -> homes;
      case "APPDATA" -> append(homes, "/AppData/Roaming");
      case "LOCALAPPDATA" -> append(homes, "/AppData/Local");
      case "SYSTEMDRIVE", "HOMEDRIVE" -> List.of("C:");
      case "PROGRAMDATA", "ALLUSERSPROFILE" -> List.of("C:/ProgramData");
      case "PROGRAMFILES" -> List.of("C:/Program Files");
      case "PROGRAMFILES(X86)" -> List.of("C:/Program Files (x86)");
      case "PROGRAMW6432" -> variable("ProgramFiles");
      case "COMMONPROGRAMW6432" -> variable("CommonProgramFiles");
      case "COMMONPROGRAMFILES" -> append(variable("ProgramFiles"), "/Common Files");
      case "COMMONPROGRAMFILES(X86)" -> append(variable("ProgramFiles(x86)"), "/Common Files");
      default -> List.of();
    };
  }

  private static List<String> append(List<String> starts, String rest) {
    return starts.stream().map(start -> start + rest).toList();
  }
}
