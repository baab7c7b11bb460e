package org.plugininventory.internal.installed;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.installed.bridge.Bridges;
import org.plugininventory.internal.installed.bridge.Wine;
import org.plugininventory.internal.installed.content.SampleLibraries;
import org.plugininventory.internal.installed.daw.DawFinder;
import org.plugininventory.internal.installed.dawlist.DawLists;
import org.plugininventory.internal.installed.disk.Disk;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.MachineLayout;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.SampleLibrary;
import org.plugininventory.model.TemplateUse;

/** Lists the plugins of the running computer, or of another one's disk. */
public final class MachineScanner {
  /** The name that a stored report gives the computer on which it was made. */
  public static final String RUNNING_COMPUTER = "this computer";

  private MachineScanner() {}

  public static Machine scan(
      MachineRequest request, Environment environment, Caches caches, Workers workers) {
    MachineLayout machine = layout(request, environment);
    Problems problems = machine.problems();
    Os assumed = Objects.requireNonNullElse(request.osHint(), environment.os());
    Path root = request.root() == null ? null : absolute(request.root(), environment);

    BundleCache cache =
        new BundleCache(
            caches,
            request.defaultFolders() ? "installed" : "given",
            Stream.concat(
                    Stream.ofNullable(root),
                    request.pluginFolders().stream().map(folder -> absolute(folder, environment)))
                .toList());
    PluginFolderWalk walk =
        new PluginFolderWalk(root == null ? assumed : machine.os(), problems, cache, workers);
    DawLists lists = request.defaultFolders() ? DawLists.read(machine, workers) : null;
    List<SearchFolder> folders = new ArrayList<>();
    if (lists != null) {
      folders.addAll(DefaultFolders.of(machine, workers));
      folders.addAll(SearchFolder.all(lists.folders(), SearchFolder.Scope.PLUGINS));
      walk.walk(folders);
      List<SearchFolder> neighbours =
          SearchFolder.all(lists.foldersOfOtherFiles(walk.found()), SearchFolder.Scope.NEIGHBOURS);
      walk.walk(neighbours);
      folders.addAll(neighbours);
    }
    List<SearchFolder> given = requestedFolders(request, environment, problems);
    walk.walk(given);
    cache.save();
    Placement placement = new Placement(machine.os(), folders, given, walk.linksByTarget());
    List<FoundFile> files =
        walk.found().stream()
            .map(
                found ->
                    lists == null ? placement.judge(found) : described(found, lists, placement))
            .toList();
    List<InstalledPlugin> plugins =
        Wine.required(Bridges.joinPairs(SharedFiles.marked(files, walk.linksByTarget())), machine);
    List<InstalledDaw> daws =
        lists == null
            ? null
            : DawFinder.find(machine.quiet()).stream().map(lists::withVst2Switch).toList();
    List<SampleLibrary> libraries =
        lists == null ? null : SampleLibraries.find(machine.quiet(), name -> false);
    return new Machine(
        root == null ? RUNNING_COMPUTER : Objects.toString(root.getFileName(), root.toString()),
        machine.os(),
        root == null ? environment.cpu() : DiskCpu.of(machine, plugins, environment.cpu()),
        plugins,
        walk.searched(),
        problems.toList(),
        daws,
        MachineId.of(machine.quiet(), root),
        environment.clock().instant().truncatedTo(ChronoUnit.SECONDS),
        lists == null ? null : lists.lmmsVstFolder(),
        TemplateUse.NONE,
        libraries);
  }

  /** The computer that a request means, with no problem met yet. */
  public static MachineLayout layout(MachineRequest request, Environment environment) {
    return request.root() == null
        ? MachineLayout.running(environment, new Problems())
        : MachineLayout.below(
            absolute(request.root(), environment),
            Objects.requireNonNullElse(request.osHint(), environment.os()),
            new Problems());
  }

  /** A file that a DAW has loaded is in a place where that DAW looks. */
  private static FoundFile described(FoundFile found, DawLists lists, Placement placement) {
    FoundFile described = new FoundFile(found.file(), found.binary(), lists.describe(found));
    return placement.withSearchers(
        lists.showLoaded(found) ? described : placement.judge(described),
        lists.dawsThatList(found));
  }

  private static List<SearchFolder> requestedFolders(
      MachineRequest request, Environment environment, Problems problems) {
    Disk disk = Disk.running(problems);
    List<SearchFolder> folders = new ArrayList<>();
    for (Path given : request.pluginFolders()) {
      String path = absolute(given, environment).toString();
      DiskFile folder = disk.locate(path);
      if (folder == null) {
        problems.add(path, Cause.of("installed.unreachable"));
      } else {
        folders.add(
            new SearchFolder(
                folder, SearchFolder.Scope.PLUGINS, SearchFolder.ANY_FORMAT, null, Set.of()));
      }
    }
    return folders;
  }

  private static Path absolute(Path path, Environment environment) {
    return environment.workingFolder().resolve(path).normalize();
  }
}
