package org.plugininventory.internal.media.moved;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.platform.PathNames;

/** A folder's path on any system as its names, compared in any letter case and accent form. */
record FolderNames(List<String> names, List<String> keys) {
  static FolderNames of(String path) {
    List<String> names = PathNames.normalized(PathNames.slashed(path));
    return new FolderNames(names, names.stream().map(PathNames::folded).toList());
  }

  int size() {
    return names.size();
  }

  /** How many of their last names the two share. A drive or the root is never counted. */
  int sharedEnd(FolderNames other) {
    int shared = 0;
    while (shared < Math.min(size(), other.size()) - 1
        && keys.get(size() - 1 - shared).equals(other.keys.get(other.size() - 1 - shared))) {
      shared++;
    }
    return shared;
  }

  /** The path without its last names. */
  String without(int last) {
    String path = String.join("/", names.subList(0, size() - last));
    return path.isEmpty() ? "/" : path;
  }

  /** What follows {@code start}, or null if this does not start with it. */
  @Nullable List<String> below(FolderNames start) {
    return size() >= start.size() && keys.subList(0, start.size()).equals(start.keys)
        ? names.subList(start.size(), size())
        : null;
  }

  /** Sorts the paths with the same end together. */
  String backwards() {
    StringBuilder text = new StringBuilder();
    for (int i = size() - 1; i >= 0; i--) {
      text.append(keys.get(i)).append('/');
    }
    return text.toString();
  }
}
