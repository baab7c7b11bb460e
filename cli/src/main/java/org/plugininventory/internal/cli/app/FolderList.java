package org.plugininventory.internal.cli.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Folders that the user ticks: those of a job's songs, or the further places in which every job
 * looks for files that have moved.
 *
 * @param added those that the user has added, ticked or not
 */
record FolderList(List<Path> added, List<Path> ticked) {
  FolderList ticking(List<Path> now) {
    return new FolderList(added, now);
  }

  FolderList plus(List<Path> picked) {
    return new FolderList(union(added, picked), union(ticked, picked));
  }

  FolderList minus(List<Path> dropped) {
    return new FolderList(without(added, dropped), without(ticked, dropped));
  }

  static List<Path> union(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  static List<Path> without(List<Path> all, List<Path> some) {
    return all.stream().filter(path -> !some.contains(path)).distinct().toList();
  }
}
