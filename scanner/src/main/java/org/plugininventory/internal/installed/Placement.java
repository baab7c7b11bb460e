package org.plugininventory.internal.installed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;

/**
 * Marks the plugins that lie where DAWs do not look for their format, and says where they belong.
 */
final class Placement {
  private final Os os;
  private final Map<Path, List<SearchFolder>> folders;
  private final Set<Path> given;
  private final Map<Path, List<Path>> links;

  /**
   * All paths are {@link DiskFile#local} ones.
   *
   * @param given the folders that the user named: everything below them is taken to be in its place
   * @param links for each file or folder, the links that lead to it
   */
  Placement(
      Os os, List<SearchFolder> folders, List<SearchFolder> given, Map<Path, List<Path>> links) {
    this.os = os;
    this.folders = folders.stream().collect(Collectors.groupingBy(one -> one.folder().local()));
    this.given = given.stream().map(one -> one.folder().local()).collect(Collectors.toSet());
    this.links = links;
  }

  FoundFile judge(FoundFile found) {
    return found.with(plugin -> judge(plugin, found));
  }

  private InstalledPlugin judge(InstalledPlugin plugin, FoundFile found) {
    if (plugin.defect() != null || plugin.doubt() != null) {
      return plugin;
    }
    PluginFormat format = plugin.format();
    DiskFile file = found.file();
    String home =
        isSearchedByAnyWay(file.local(), format) ? null : DefaultFolders.homeOf(format, os);
    if (home != null) {
      String advice = format == PluginFormat.LV2 ? "installed.strayLv2" : "installed.stray";
      return moved(
          plugin, home, Messages.text(advice, format, PathNames.parent(file.path()), home));
    }
    String parent = PathNames.parent(file.path());
    if (format == PluginFormat.VST3
        && PathNames.extension(PathNames.folded(PathNames.last(parent))).equals("vst3")) {
      String renamed = parent.substring(0, parent.lastIndexOf('.'));
      return moved(
          plugin, renamed, Messages.text("installed.folderLikeBundle", PathNames.last(renamed)));
    }
    DiskFile binary = found.binary();
    if (format == PluginFormat.VST3
        && binary != null
        && isMisnamed(file, binary, plugin.builtFor())) {
      String name = binary.stem() + ".vst3";
      String path = file.path().substring(0, file.path().length() - file.name().length()) + name;
      return moved(plugin, path, Messages.text("installed.misnamedBundle", binary.name(), name));
    }
    return plugin;
  }

  private static InstalledPlugin moved(InstalledPlugin plugin, String moveTo, String doubt) {
    return plugin.toBuilder().moveTo(moveTo).doubt(doubt).build();
  }

  /** On a Mac, Info.plist names the binary instead. */
  private static boolean isMisnamed(DiskFile bundle, DiskFile binary, @Nullable Os builtFor) {
    UnaryOperator<String> compared = builtFor == Os.LINUX ? name -> name : PathNames::folded;
    return bundle.isFolder()
        && builtFor != Os.MACOS
        && !compared.apply(bundle.stem()).equals(compared.apply(binary.stem()));
  }

  /**
   * Names the DAWs that look where a plugin lies, if only their own settings or lists lead there.
   */
  FoundFile withSearchers(FoundFile found, Set<Daw> listing) {
    List<Path> ways = waysTo(found.file().local());
    if (ways.stream().anyMatch(this::isGiven)) {
      return found;
    }
    return found.with(
        plugin -> {
          List<SearchFolder> leading = foldersLeadingTo(ways, plugin.format());
          if (leading.isEmpty() || leading.stream().anyMatch(folder -> folder.setIn().isEmpty())) {
            return plugin;
          }
          Set<Daw> daws = new TreeSet<>(listing);
          leading.forEach(folder -> daws.addAll(folder.setIn()));
          return plugin.toBuilder().searchedOnlyBy(List.copyOf(daws)).build();
        });
  }

  private boolean isSearchedByAnyWay(Path file, PluginFormat format) {
    List<Path> ways = waysTo(file);
    return ways.stream().anyMatch(this::isGiven) || !foldersLeadingTo(ways, format).isEmpty();
  }

  private boolean isGiven(Path file) {
    return given.stream().anyMatch(file::startsWith);
  }

  /** LV2 hosts load only a folder's direct children; other formats are searched at any depth. */
  private List<SearchFolder> foldersLeadingTo(List<Path> ways, PluginFormat format) {
    List<SearchFolder> leading = new ArrayList<>();
    for (Path way : ways) {
      int depth = 0;
      for (Path above = way; above != null; above = above.getParent(), depth++) {
        for (SearchFolder folder : folders.getOrDefault(above, List.of())) {
          boolean shallow =
              format == PluginFormat.LV2 || folder.scope() == SearchFolder.Scope.NEIGHBOURS;
          if (folder.formats().contains(format) && (depth <= 1 || !shallow)) {
            leading.add(folder);
          }
        }
      }
    }
    return leading;
  }

  /** The file's own path, and those through links to it or to a folder above it. */
  private List<Path> waysTo(Path file) {
    List<Path> ways = new ArrayList<>(List.of(file));
    Set<Path> used = new HashSet<>();
    for (int i = 0; i < ways.size(); i++) {
      Path way = ways.get(i);
      for (Path above = way; above != null; above = above.getParent()) {
        for (Path link : links.getOrDefault(above, List.of())) {
          if (used.add(link)) {
            ways.add(link.resolve(above.relativize(way)));
          }
        }
      }
    }
    return ways;
  }
}
