package org.plugininventory.internal.installed.daw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daw.DawProduct;
import org.plugininventory.internal.daw.DawTable;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledDaw;

/** The DAWs that a Linux machine's package managers have installed. */
final class LinuxPackages {
  /** A package, or a command whose name may hold its version, as {@code ardour8} does. */
  private record Installed(String name, @Nullable String version, @Nullable String path) {}

  private static final Pattern EPOCH = Pattern.compile("^\\d+:");
  private static final Pattern PACMAN_FOLDER = Pattern.compile("(.+)-([^-]+)-[^-]+");
  private static final Pattern VERSION_SUFFIX = Pattern.compile("-\\d[\\d.]*$");
  private static final Pattern RELEASE = Pattern.compile("<release\\s[^>]*?version=[\"']([^\"']+)");

  private final MachineLayout machine;

  LinuxPackages(MachineLayout machine) {
    this.machine = machine;
  }

  Stream<InstalledDaw> daws() {
    List<Installed> packages = Stream.of(dpkg(), pacman(), commands()).flatMap(one -> one).toList();
    return DawTable.products().stream()
        .flatMap(product -> Stream.concat(among(packages, product), flatpaks(product)));
  }

  private Stream<InstalledDaw> among(List<Installed> packages, DawProduct product) {
    if (product.packageName() == null) {
      return Stream.empty();
    }
    Predicate<String> isProduct =
        Pattern.compile(product.packageName(), Pattern.CASE_INSENSITIVE).asMatchPredicate();
    return packages.stream()
        .filter(one -> isProduct.test(one.name))
        .filter(one -> one.path == null || isLive(one.path))
        .map(one -> product.installed(version(one.version), one.path));
  }

  private boolean isLive(String command) {
    return machine.locate(command).stream().anyMatch(file -> file.linkFailure() == null);
  }

  /** {@code 7.3.0} from {@code 1:7.3.0+ds0-1}. */
  private static @Nullable String version(@Nullable String text) {
    return text == null ? null : VersionText.in(EPOCH.matcher(text).replaceFirst(""));
  }

  private Stream<Installed> dpkg() {
    return machine.search("/var/lib/dpkg/status").stream()
        .flatMap(
            status -> Stream.ofNullable(machine.problems().read(status, () -> installedIn(status))))
        .flatMap(List::stream);
  }

  /** Each package is a paragraph of "Field: value" lines. A removed one keeps its paragraph. */
  private static List<Installed> installedIn(DiskFile status) throws IOException {
    List<Installed> packages = new ArrayList<>();
    String name = "";
    boolean installed = false;
    for (String line : new String(status.bytes(), UTF_8).lines().toList()) {
      if (line.startsWith("Package: ")) {
        name = line.substring("Package: ".length());
        installed = false;
      } else if (line.startsWith("Status: ")) {
        installed = line.endsWith(" installed");
      } else if (line.startsWith("Version: ") && installed) {
        packages.add(new Installed(name, line.substring("Version: ".length()), null));
      }
    }
    return packages;
  }

  /** Each package is a folder named {@code name-version-release}. */
  private Stream<Installed> pacman() {
    return namesIn("/var/lib/pacman/local")
        .map(path -> PACMAN_FOLDER.matcher(PathNames.last(path)))
        .filter(Matcher::matches)
        .map(name -> new Installed(name.group(1), name.group(2), null));
  }

  /** This serves RPM systems, whose database is not read, and DAWs built from source. */
  private Stream<Installed> commands() {
    return Stream.of(
            "/usr/bin",
            "/usr/local/bin",
            "~/.local/bin",
            "/run/current-system/sw/bin",
            "~/.nix-profile/bin")
        .flatMap(this::namesIn)
        .map(
            path ->
                new Installed(
                    VERSION_SUFFIX.matcher(PathNames.last(path)).replaceFirst(""),
                    PathNames.last(path),
                    path));
  }

  /** Paths only: these folders hold thousands of entries, and nearly all are of no interest. */
  private Stream<String> namesIn(String path) {
    return machine.search(path).stream()
        .filter(DiskFile::isFolder)
        .flatMap(folder -> Stream.ofNullable(machine.problems().read(folder, folder::childPaths)))
        .flatMap(List::stream);
  }

  private Stream<InstalledDaw> flatpaks(DawProduct product) {
    if (product.flatpak() == null) {
      return Stream.empty();
    }
    String active = "/flatpak/app/" + product.flatpak() + "/current/active";
    return machine.searchEach("/var/lib" + active, "~/.local/share" + active).stream()
        .filter(DiskFile::isFolder)
        .map(app -> product.installed(newestRelease(app), app.path()));
  }

  /** An app's AppStream file lists its releases, newest first. */
  private @Nullable String newestRelease(DiskFile app) {
    List<DiskFile> shared = machine.search(List.of(app), "files/share");
    return machine.search(shared, "metainfo/*.xml", "appdata/*.xml").stream()
        .flatMap(file -> Stream.ofNullable(machine.problems().read(file, file::text)))
        .flatMap(text -> RELEASE.matcher(text).results())
        .flatMap(release -> Stream.ofNullable(VersionText.in(release.group(1))))
        .findFirst()
        .orElse(null);
  }
}
