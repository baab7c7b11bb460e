package org.plugininventory.internal.media.moved;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.MediaRef;

/** The files in the scanned and searched folders that have the name of a missing one. */
final class Namesakes {
  /** One such file. {@code folder} is shared by all in it. */
  record Copy(Folder folder, String name) {
    Location place() {
      return folder.place().resolve(name);
    }
  }

  record Folder(Location place, FolderNames names, String backwards) {}

  /** Of a very common name, only so many on either side of the expected path are weighed. */
  private static final int NEAREST = 100;

  private static final Comparator<Copy> BY_END =
      comparing((Copy copy) -> copy.folder().backwards())
          .thenComparing(copy -> copy.place().path());

  private final Map<String, List<Copy>> byName = new HashMap<>();
  private final Map<String, Map<Long, List<Copy>>> bySize = new ConcurrentHashMap<>();

  /** Indexes only the files whose folded names are wanted. */
  Namesakes(FileIndex files, Set<String> wanted) {
    for (FileIndex.Folder listed : files.folders()) {
      Folder folder = null;
      for (String name : listed.names()) {
        String key = PathNames.folded(name);
        if (wanted.contains(key)) {
          if (folder == null) {
            FolderNames names = FolderNames.of(listed.place().path().toString());
            folder = new Folder(listed.place(), names, names.backwards());
          }
          byName.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(new Copy(folder, name));
        }
      }
    }
    byName.values().forEach(copies -> copies.sort(BY_END));
  }

  boolean hasAny(MediaRef ref) {
    return byName.containsKey(PathNames.folded(ref.name()));
  }

  /** Those of the stated size, if there is one, whose paths end most like the expected folder's. */
  List<Copy> of(MediaRef ref, FolderNames expected) {
    String key = PathNames.folded(ref.name());
    List<Copy> copies = byName.getOrDefault(key, List.of());
    if (copies.size() > 2 * NEAREST && ref.size() != null && ref.size() > 0) {
      copies = bySize.computeIfAbsent(key, this::bySize).getOrDefault(ref.size(), List.of());
    }
    if (copies.size() <= 2 * NEAREST) {
      return copies;
    }
    String end = expected.backwards();
    int low = 0;
    for (int high = copies.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (copies.get(middle).folder().backwards().compareTo(end) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return copies.subList(Math.max(0, low - NEAREST), Math.min(copies.size(), low + NEAREST));
  }

  private Map<Long, List<Copy>> bySize(String key) {
    return byName.getOrDefault(key, List.of()).stream()
        .collect(
            groupingBy(
                copy -> Attempt.of(() -> copy.place().stamp().size()).orElse(failure -> 0L)));
  }
}
