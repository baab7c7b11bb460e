package org.plugininventory.internal.media.place;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Os;

/**
 * The names in a folder, or in several, looked up without regard to letter case and accent form.
 */
public final class FolderEntries {
  /** One name in one folder. */
  record Entry(Location folder, String name) {
    Location place() {
      return folder.resolve(name);
    }

    Path path() {
      return folder.path().resolve(name);
    }
  }

  private final Map<String, List<Entry>> byKey = new HashMap<>();
  private boolean hasHiddenNames;

  /**
   * Whether the system takes the two for one name: macOS ignores case and accent form, Windows only
   * case.
   */
  static boolean isSameName(String wanted, String found, Os os) {
    return switch (os) {
      case MACOS -> PathNames.folded(wanted).equals(PathNames.folded(found));
      case WINDOWS -> wanted.equalsIgnoreCase(found);
      case LINUX -> wanted.equals(found);
    };
  }

  void add(Entry entry) {
    hasHiddenNames |= entry.name().startsWith(".");
    byKey.computeIfAbsent(PathNames.folded(entry.name()), key -> new ArrayList<>(1)).add(entry);
  }

  List<Entry> named(String name) {
    return byKey.isEmpty() ? List.of() : byKey.getOrDefault(PathNames.folded(name), List.of());
  }

  /** What iCloud leaves in place of a file that is not downloaded. */
  List<Entry> cloudStubsOf(String name) {
    return hasHiddenNames ? named("." + name + ".icloud") : List.of();
  }

  List<Entry> all() {
    return byKey.values().stream().flatMap(List::stream).sorted(comparing(Entry::name)).toList();
  }

  boolean isEmpty() {
    return byKey.isEmpty();
  }
}
