package org.plugininventory.internal.scan.walk;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.daw.ProjectLayout;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.ZipFolder;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.SessionFormat;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.model.SessionKind;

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
  public @Nullable Found file(Location file, String name) {
    // macOS keeps a file's metadata under this prefix on drives that are not its own.
    if (name.startsWith("._")) {
      return null;
    }
    Found shared = null;
    for (SessionReader reader : byEnding.getOrDefault(PathNames.extension(name), List.of())) {
      Candidate candidate = reader.claimFile(file.path(), name);
      if (candidate != null && reader.confirms(file)) {
        if (!candidate.sharedName()) {
          return new Found(reader, candidate, file, null);
        }
        shared = shared == null ? new Found(reader, candidate, file, null) : shared;
      }
    }
    return shared;
  }

  /**
   * Whether a session's ending is followed by one more or by {@code ~}, in a name that is no DAW's
   * own. Only {@link #byBytes} can tell what such a file is.
   */
  public boolean mayBeRenamed(String name) {
    return byEnding.containsKey(PathNames.extension(formerName(name)))
        && !name.startsWith("._")
        && ArchiveKind.of(name) == null
        && song(name) == null;
  }

  /** As {@link #file}, but a file that {@link #mayBeRenamed} is opened, and may be a backup. */
  public @Nullable Found byBytes(Location file, String name) {
    Found named = file(file, name);
    if ((named != null && !named.candidate().sharedName()) || !mayBeRenamed(name)) {
      return named;
    }
    String former = formerName(name);
    for (SessionReader reader : byEnding.getOrDefault(PathNames.extension(former), List.of())) {
      Candidate was = reader.claimFile(file.path(), former);
      if (was != null
          && was.kind() != SessionKind.PRESET
          && was.problem() == null
          && !ProjectLayout.of(was.daw()).keepsApart(file.path())
          && SessionBytes.belongTo(reader, file)) {
        Candidate backup = Candidate.of(was.daw(), file.path(), was.kind(), true);
        return new Found(reader, backup.withSharedName(), file, null);
      }
    }
    return named;
  }

  private static String formerName(String name) {
    return name.substring(
        0, name.endsWith("~") ? name.length() - 1 : Math.max(0, name.lastIndexOf('.')));
  }

  /** The song or template that a file is by its name alone, or null. */
  @Nullable Found song(String name) {
    String ending = PathNames.extension(name);
    Found found =
        byEnding.containsKey(ending)
            ? file(Location.of(Path.of("/no folder/entry." + ending)), name)
            : null;
    return found == null
            || found.candidate().sharedName()
            || found.candidate().kind() == SessionKind.PRESET
        ? null
        : found;
  }

  /** Says so if a zip is itself a song, as after a browser or a mail service has renamed it. */
  public @Nullable Cause renamedSong(ZipFolder zip) {
    for (SessionReader reader : readers) {
      SessionFormat format = reader.format();
      String entry = format.songEntry();
      if (entry != null
          && zip.top().resolve(entry).exists()
          && SessionBytes.belongTo(reader, zip.file())) {
        String daw = requireNonNull(format.daw()).title();
        return Cause.of("scan.songNamedZip", daw, format.endings().iterator().next());
      }
    }
    return null;
  }

  /** Reports what cannot be opened, as a session or a possible folder, going by its name. */
  void unopened(
      Location place, Cause cause, Consumer<Found> session, Consumer<Walk.Unreachable> folder) {
    String name = FolderWalk.nameOf(place.path());
    Found claimed = file(place, name);
    List<Found> sessions = claimed == null ? bundle(place, name) : List.of(claimed);
    sessions.forEach(one -> session.accept(one.unread(cause)));
    if (sessions.isEmpty() && FileEndings.mayBeAFolder(name)) {
      folder.accept(new Walk.Unreachable(place.path(), cause));
    }
  }

  public List<Found> bundle(Location folder, String name) {
    List<Found> found = new ArrayList<>(0);
    for (int i = 0; i < readers.size() && found.isEmpty(); i++) {
      for (Candidate candidate : readers.get(i).claimFolder(folder, name)) {
        found.add(new Found(readers.get(i), candidate, folder.at(candidate.data()), null));
      }
    }
    return found;
  }
}
