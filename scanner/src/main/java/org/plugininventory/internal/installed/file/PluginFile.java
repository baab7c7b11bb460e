package org.plugininventory.internal.installed.file;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.installed.binary.Binary;
import org.plugininventory.internal.installed.disk.DeadLinkException;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Node;
import org.plugininventory.internal.io.plist.Plists;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;

/**
 * A library or bundle to be read. Each {@code inspect} method returns all that it finds.
 *
 * @param preferredOs the system whose binaries count, where a bundle has some for several
 * @param problems where anything unreadable is reported
 */
public record PluginFile(DiskFile file, Os preferredOs, Problems problems) {
  private interface HeaderReader {
    Binary read(Input input) throws IOException;
  }

  /** Another file of the same scan, such as a bundle inside this one. */
  public PluginFile other(DiskFile otherFile) {
    return new PluginFile(otherFile, preferredOs, problems);
  }

  /** The entry at these names inside the bundle. Null if absent, or unreadable, which is noted. */
  public @Nullable DiskFile part(String... names) {
    DiskFile part = file;
    for (String name : names) {
      if (part == null || !part.isFolder()) {
        return null;
      }
      part = DiskFile.named(problems.childrenOf(part), name);
    }
    return part;
  }

  /** The entries of a folder inside the bundle; none if it is absent. */
  public List<DiskFile> partsIn(String... names) {
    return problems.childrenOf(part(names));
  }

  /**
   * Reads the file as a single library or as a bundle, whichever it is.
   *
   * @param entryPoints the exported name by which hosts load this format, if it is to be checked
   */
  public Inspection inspect(String... entryPoints) {
    HeaderReader reader = input -> Binary.readPlugin(input, Set.of(entryPoints));
    Inspection found = file.isFolder() ? inspectBundle(reader) : inspectLibrary(file, reader);
    return entryPoints.length > 0
            && !found.headers().isEmpty()
            && found.headers().stream().allMatch(Binary::exportsOnlyOthers)
        ? found.orDoubt(Messages.text("installed.noEntryPoint", entryPoints[0]))
        : found;
  }

  /** Reads one library, which is this file or lies in it, and looks for these exported names. */
  public Inspection inspectLibrary(DiskFile library, Set<String> wantedExports) {
    return inspectLibrary(library, input -> Binary.read(input, wantedExports));
  }

  private Inspection inspectLibrary(DiskFile library, HeaderReader reader) {
    try (Input input = library.open()) {
      return Inspection.of(file).withBinary(library, List.of(reader.read(input)));
    } catch (IOException e) {
      return unreadable(library, e).withBinary(library, List.of());
    }
  }

  private Inspection inspectBundle(HeaderReader reader) {
    try {
      DiskFile contents = file.child("Contents");
      Inspection bundle = inspectPlist(contents == null ? file : contents);
      String stated = bundle.plist().get("CFBundleExecutable").text();
      BundleLayout layout = BundleLayout.of(file, stated, preferredOs);
      List<Inspection> binaries = new ArrayList<>();
      for (DiskFile binary : layout.binaries()) {
        binaries.add(byItsFolder(binary, inspectLibrary(binary, reader)));
      }
      return bundle.withBinaries(layout.os(), binaries).orDoubt(layout.doubt());
    } catch (IOException e) {
      return unreadable(file, e);
    }
  }

  /** An Arm64EC binary's header says x86_64, so its folder in the bundle decides. */
  private static Inspection byItsFolder(DiskFile binary, Inspection found) {
    return switch (PathNames.folded(PathNames.last(PathNames.parent(binary.path())))) {
      case "arm64ec-win" -> found.withCpus(List.of(Cpu.ARM64EC));
      case "arm64x-win" -> found.withCpus(List.of(Cpu.ARM64, Cpu.ARM64EC));
      default -> found;
    };
  }

  private Inspection inspectPlist(DiskFile folder) throws IOException {
    DiskFile info = folder.child("Info.plist");
    Node plist = info == null ? Node.ABSENT : problems.read(info, () -> Plists.parse(info.bytes()));
    return plist == null
        ? Inspection.of(file).orDoubt(Messages.text("installed.unreadInfoPlist"))
        : Inspection.of(file).withPlist(plist);
  }

  /** The result when the file, or a part that it needs in order to load, could not be read. */
  public Inspection unreadable(DiskFile part, IOException failure) {
    Cause cause = Causes.of(failure);
    if (failure instanceof DeadLinkException dead && dead.isCertain()) {
      boolean whole = part.path().equals(file.path()) && !file.isFolder();
      return Inspection.of(file)
          .withDefect(whole ? cause.toString() : Messages.text("installed.partMissing", cause));
    }
    problems.add(part.path(), cause);
    return Inspection.of(file)
        .orDoubt(
            Messages.text(
                part.isFolder() ? "installed.unreadBundle" : "installed.unreadBinary", cause));
  }

  /** The result for a file whose plugins need no binary of its own, or that holds none. */
  public FoundFile holding(List<InstalledPlugin> plugins) {
    return new FoundFile(file, null, plugins);
  }
}
