package org.plugininventory.internal.session.walk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.session.Candidate;
import org.plugininventory.internal.session.SessionReader;

/** Asks the readers whose a file or a bundle is. */
public final class Claims {
  private final List<SessionReader> readers;
  private final Map<String, List<SessionReader>> byEnding = new HashMap<>();

  public Claims(List<SessionReader> readers) {
    this.readers = readers;
    for (SessionReader reader : readers) {
      for (String ending : reader.format().endings()) {
        byEnding.computeIfAbsent(ending, key -> new ArrayList<>()).add(reader);
      }
    }
  }

  /** A claim to a name that other programs use too, such as any {@code .bak}, counts last. */
  public @Nullable Found file(Path file, String name, @Nullable String knownCause) {
    // macOS keeps a file's metadata under this prefix on drives that are not its own.
    if (name.startsWith("._")) {
      return null;
    }
    Found shared = null;
    for (SessionReader reader : byEnding.getOrDefault(PathNames.extension(name), List.of())) {
      Candidate candidate = reader.claimFile(file, name);
      if (candidate != null && !candidate.sharedName()) {
        return new Found(reader, candidate, knownCause);
      }
      if (candidate != null && shared == null) {
        shared = new Found(reader, candidate, knownCause);
      }
    }
    return shared;
  }

  public List<Found> bundle(Path folder, String name, @Nullable String knownCause) {
    List<Found> found = new ArrayList<>(0);
    for (int i = 0; i < readers.size() && found.isEmpty(); i++) {
      for (Candidate candidate : readers.get(i).claimFolder(folder, name)) {
        found.add(new Found(readers.get(i), candidate, knownCause));
      }
    }
    return found;
  }
}
