package org.plugininventory.internal.installed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.installed.disk.Problems;
import org.plugininventory.internal.installed.file.FormatReader;
import org.plugininventory.internal.installed.file.FoundFile;
import org.plugininventory.internal.installed.file.PluginFile;
import org.plugininventory.internal.installed.lv2.Lv2Reader;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;

/**
 * Walks folders and reads the plugins in them. It goes level by level, each in parallel, and takes
 * links last, so a file with several ways to it is always listed under the same, most direct one.
 */
final class PluginFolderWalk {
  private static final String CLOUD_PLACEHOLDER = "icloud";
  private static final String SHORTCUT = "lnk";

  private final Os preferredOs;
  private final Problems problems;
  private final BundleCache cache;
  private final Workers workers;
  private final Map<Path, Set<String>> claims = new HashMap<>();
  private final List<FoundFile> found = new ArrayList<>();
  private final Map<Path, List<Path>> linksByTarget = new HashMap<>();
  private final List<String> searched = new ArrayList<>();

  PluginFolderWalk(Os preferredOs, Problems problems, BundleCache cache, Workers workers) {
    this.cache = cache;
    this.preferredOs = preferredOs;
    this.problems = problems;
    this.workers = workers;
  }

  List<FoundFile> found() {
    return found;
  }

  /** For each file or folder, where the links to it lie, whether or not they were followed. */
  Map<Path, List<Path>> linksByTarget() {
    return linksByTarget;
  }

  /** The search folders that were there and had not been walked already. */
  List<String> searched() {
    return searched;
  }

  void walk(List<SearchFolder> folders) {
    List<Visit> level = new ArrayList<>();
    for (SearchFolder folder : folders) {
      Visit visit = new Visit(folder.folder(), folder, 0);
      if (claim(visit)) {
        level.add(visit);
        searched.add(folder.folder().path());
      }
    }
    List<Visit> links = new ArrayList<>();
    while (!level.isEmpty()) {
      workers.map(level, Visit::run);
      List<Visit> next = new ArrayList<>();
      for (Visit visit : level) {
        if (visit.result != null && (!visit.alias || isKnownByName(visit.result))) {
          found.add(visit.result);
        }
        for (Visit below : visit.below) {
          (below.file.isLink() ? links : next).add(below);
          if (below.file.isLink()) {
            linksByTarget
                .computeIfAbsent(below.file.local(), unseen -> new ArrayList<>())
                .add(visit.file.local().resolve(below.file.name()));
          }
        }
      }
      level = claimed(next);
      if (level.isEmpty()) {
        level = claimed(links);
        links.clear();
      }
    }
  }

  /** A link's name matters only where sessions can find the plugin by nothing else. */
  private static boolean isKnownByName(FoundFile file) {
    return file.plugins().stream()
        .allMatch(plugin -> plugin.source() == InstalledPlugin.Source.FILE_NAME);
  }

  private List<Visit> claimed(List<Visit> visits) {
    return visits.stream().filter(this::claim).toList();
  }

  /**
   * Returns false if the file was already visited for the same purpose: its name for a plugin, the
   * scope for a folder. One library that is linked under two names, or as both a VST3 and a CLAP,
   * is read twice.
   */
  private boolean claim(Visit visit) {
    Set<String> purposes = claims.computeIfAbsent(visit.file.local(), unseen -> new HashSet<>());
    if (visit.reader != null) {
      visit.alias = !purposes.add(visit.file.ending());
      return purposes.add("/" + PathNames.folded(visit.file.name()));
    }
    SearchFolder.Scope scope = visit.origin.scope();
    boolean covered =
        scope == SearchFolder.Scope.NEIGHBOURS
            && purposes.contains(SearchFolder.Scope.PLUGINS.name());
    return !covered && purposes.add(scope.name());
  }

  /** The work on one file or folder. */
  private final class Visit {
    private final DiskFile file;
    private final SearchFolder origin;
    private final int depth;
    private final @Nullable FormatReader reader;
    private final List<Visit> below = new ArrayList<>();
    private @Nullable FoundFile result;

    /** This file has been read in this format under another name. */
    private boolean alias;

    Visit(DiskFile file, SearchFolder origin, int depth) {
      this.file = file;
      this.origin = origin;
      this.depth = depth;
      this.reader = Formats.readerOf(file, origin);
    }

    boolean run() {
      return problems.attempt(file, this::visit);
    }

    private void visit() throws IOException {
      if (reader != null && !(file.isFolder() && Formats.onlyLooksLikeBundle(file))) {
        read(reader);
      } else if (seeksPlugins() && file.child(Lv2Reader.MANIFEST) != null) {
        // An LV2 bundle's name need not end in .lv2.
        read(new Lv2Reader());
        if (isFolderOfBundles()) {
          result = result == null ? null : result.with(this::asLooseFiles);
          considerChildren();
        }
      } else {
        considerChildren();
      }
    }

    /** A search folder stays one, even if a bundle's files were unpacked straight into it. */
    private boolean isFolderOfBundles() throws IOException {
      return depth == 0
          && (!origin.formats().equals(SearchFolder.ANY_FORMAT)
              || file.children().stream().anyMatch(entry -> entry.ending().equals("lv2")));
    }

    /** The path is the manifest's, so that nothing takes the whole folder for this plugin. */
    private InstalledPlugin asLooseFiles(InstalledPlugin plugin) {
      String bundle = file.pathOf(plugin.name() + ".lv2");
      return plugin.toBuilder()
          .path(file.pathOf(Lv2Reader.MANIFEST))
          .size(null)
          .moveTo(bundle)
          .doubt(Messages.text("installed.looseFiles", file.path(), bundle))
          .build();
    }

    private void considerChildren() throws IOException {
      for (DiskFile entry : file.children()) {
        if (entry.ending().equals(SHORTCUT) && seeksPlugins()) {
          problems.attempt(entry, () -> consider(entry.shortcutTarget()));
        } else {
          consider(entry);
        }
      }
    }

    private boolean seeksPlugins() {
      return origin.scope() == SearchFolder.Scope.PLUGINS;
    }

    private void consider(@Nullable DiskFile entry) {
      if (entry == null) {
        return;
      }
      Visit visit = new Visit(entry, origin, depth + 1);
      // A dead link without an ending probably led to a folder, so it is visited and reported.
      boolean folder =
          entry.isFolder()
              || (entry.linkFailure() != null && entry.ending().isEmpty() && seeksPlugins());
      if (visit.reader != null
          || (folder && visit.depth < origin.scope().depth() && !Formats.isClosed(entry))) {
        below.add(visit);
      } else if (entry.ending().equals(CLOUD_PLACEHOLDER) && seeksPlugins()) {
        problems.add(entry.path(), Cause.of("installed.inICloud"));
      }
    }

    private void read(FormatReader format) throws IOException {
      FoundFile resolved = cache.read(format, new PluginFile(file, preferredOs, problems));
      Limits.checkPluginCount(resolved.plugins().size());
      if (!resolved.plugins().isEmpty()) {
        result =
            origin.bundledWith() == null
                ? resolved
                : resolved.with(one -> one.toBuilder().bundledWith(origin.bundledWith()).build());
      }
    }
  }
}
