package org.plugininventory.internal.installed.daw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.daw.DawProduct;
import org.plugininventory.internal.daw.DawTable;
import org.plugininventory.internal.installed.binary.Binary;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.file.Texts;
import org.plugininventory.internal.io.Node;
import org.plugininventory.internal.io.plist.Plists;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledDaw;

/** Looks for each {@link DawProduct} in the places where its system's installers put it. */
public final class DawFinder {
  /** Programs that come with a DAW and are named like it, such as Reason Companion. */
  private static final Pattern ACCESSORY =
      Pattern.compile(
          "(?i)install|unins|setup|updat|companion|scanner|remote|manager|helper|asio|mobile|engine|index|\\.bak");

  private final MachineLayout machine;

  private DawFinder(MachineLayout machine) {
    this.machine = machine;
  }

  public static List<InstalledDaw> find(MachineLayout machine) {
    DawFinder finder = new DawFinder(machine);
    Stream<InstalledDaw> found =
        switch (machine.os()) {
          case MACOS -> finder.onMac();
          case WINDOWS -> finder.onWindows();
          case LINUX -> Stream.concat(finder.unpackedOnLinux(), new LinuxPackages(machine).daws());
        };
    // A package and its folder in /opt are one DAW, as are FL Studio's two programs.
    List<InstalledDaw> all = found.toList();
    Set<String> seen = new HashSet<>();
    return all.stream()
        .filter(daw -> all.stream().noneMatch(other -> tellsMore(other, daw)))
        .filter(daw -> seen.add(daw.application() + ' ' + daw.version()))
        .sorted(Comparator.comparing(InstalledDaw::daw))
        .toList();
  }

  /** Whether the first is the same program with a more exact version: 8.12 for 8, or 8 for none. */
  private static boolean tellsMore(InstalledDaw one, InstalledDaw other) {
    String version = one.version();
    return one.application().equals(other.application())
        && version != null
        && (other.version() == null || version.startsWith(other.version() + '.'));
  }

  private Stream<InstalledDaw> onMac() {
    List<DiskFile> tops = machine.searchEach("/Applications", "~/Applications");
    // People sort their apps into folders, and some installers make one.
    List<DiskFile> folders = new ArrayList<>(tops);
    machine.search(tops, "*").stream()
        .filter(one -> !one.ending().equals("app"))
        .forEach(folders::add);
    return each(
        folders, product -> product.apps().stream().map(name -> name + ".app"), this::versionOfApp);
  }

  private Stream<InstalledDaw> onWindows() {
    List<DiskFile> folders =
        machine.searchEach(
            "%ProgramW6432%",
            "%ProgramFiles(x86)%",
            "%ProgramData%",
            "%LOCALAPPDATA%/Programs",
            "%SystemDrive%/",
            "~");
    return each(folders, product -> product.windows().stream(), this::versionOfProgram);
  }

  private Stream<InstalledDaw> unpackedOnLinux() {
    List<DiskFile> folders =
        machine.searchEach(
            "/opt", "/usr/local/share", "~/opt", "~/.local/opt", "~/Applications", "~");
    return each(folders, product -> product.linux().stream(), this::versionInChangeLog);
  }

  private Stream<InstalledDaw> each(
      List<DiskFile> folders,
      Function<DawProduct, Stream<String>> patterns,
      Function<DiskFile, @Nullable String> statedVersion) {
    List<InstalledDaw> daws = new ArrayList<>();
    for (DawProduct product : DawTable.products()) {
      for (String pattern : patterns.apply(product).toList()) {
        for (DiskFile program : machine.search(folders, pattern)) {
          if (isProgram(program)) {
            String stated = VersionText.in(statedVersion.apply(program));
            String version = stated != null ? stated : versionInNames(program, pattern);
            daws.add(product.installed(version, program.path()));
          }
        }
      }
    }
    return daws.stream();
  }

  /** False for a dead link, an accessory, and the emptied bundle that an uninstaller may leave. */
  private boolean isProgram(DiskFile program) {
    if (program.linkFailure() != null || ACCESSORY.matcher(program.name()).find()) {
      return false;
    }
    return program.ending().equals("app")
        ? !machine.search(List.of(program), "Contents/Info.plist").isEmpty()
        : !program.isFolder();
  }

  /** The first version among the names that the pattern matched, as in Cubase 14/Cubase14.exe. */
  private static @Nullable String versionInNames(DiskFile program, String pattern) {
    List<String> names = List.of(program.path().split("[/\\\\]"));
    int matched = pattern.split("/", -1).length;
    return VersionText.in(String.join("/", names.subList(names.size() - matched, names.size())));
  }

  private @Nullable String versionOfApp(DiskFile app) {
    DiskFile info = machine.search(List.of(app), "Contents/Info.plist").get(0);
    Node plist = machine.problems().read(info, () -> Plists.parse(info.bytes()));
    return plist == null
        ? null
        : Texts.first(
            plist.get("CFBundleShortVersionString").text(), plist.get("CFBundleVersion").text());
  }

  private @Nullable String versionOfProgram(DiskFile program) {
    // A program that cannot be read is there all the same, and its folder may tell the version.
    Binary read = Attempt.of(() -> Binary.read(program, Set.of())).value();
    String version = read == null ? null : read.version();
    // A launcher that was never given a version says 1.0.0.0 or 0.0.0.0.
    return version == null || version.matches("[01](\\.0)+(\\.[01])?") ? null : version;
  }

  /** REAPER's change log starts with its version, as in "v7.16 - May 21 2024". */
  private @Nullable String versionInChangeLog(DiskFile program) {
    DiskFile log = machine.disk().locate(PathNames.parent(program.path()) + "/whatsnew.txt");
    String text = log == null ? null : machine.problems().read(log, log::text);
    return text == null ? null : text.strip().lines().findFirst().orElse(null);
  }
}
