package org.plugininventory.internal.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.io.location.FileStamp;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.Sessions;
import org.plugininventory.internal.scan.walk.Found;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.internal.song.SharedValues;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionMedia;

/** Makes a session of a file that was found, from the cache or by its reader. */
final class SessionLoader {
  private final SessionCache cache;
  private final Path folder;
  private final Set<Facet> wanted;
  private final SharedValues shared = new SharedValues();

  SessionLoader(SessionCache cache, Path folder, Set<Facet> wanted) {
    this.cache = cache;
    this.folder = folder;
    this.wanted = wanted;
  }

  /** Nothing for another program's file. */
  Loaded load(Found found) {
    Cause known = found.knownCause();
    return known != null
        ? unopened(found, known)
        : Attempt.of(() -> read(found)).orElse(failure -> unopened(found, failure));
  }

  private Loaded read(Found found) throws IOException {
    Location data = found.data();
    FileStamp stamp = data.stamp();
    Contents contents = cache.get(data, stamp);
    Cause problem = null;
    if (contents == null) {
      if (found.candidate().sharedName()
          && !(stamp.size() > 0 && Files.isReadable(data.onDisk()))) {
        return Loaded.NOTHING;
      }
      contents = Findings.read(found.reader(), data, wanted, shared);
      if (data.stamp().equals(stamp)) {
        cache.put(data, stamp, contents);
      } else {
        problem = Cause.of("io.changedWhileRead");
      }
    }
    return loaded(found, contents, stamp.modifiedAt(), problem);
  }

  private Loaded unopened(Found found, Cause cause) {
    return found.candidate().sharedName() && !cause.is(Cause.NO_MEMORY)
        ? Loaded.NOTHING
        : loaded(found, new Findings().finish(cause), null, null);
  }

  private Loaded loaded(
      Found found, Contents contents, @Nullable Instant modifiedAt, @Nullable Cause problem) {
    if (!contents.isSession()) {
      return Loaded.NOTHING;
    }
    Candidate candidate = found.candidate();
    SessionFile file =
        new SessionFile(
            candidate, found.data(), found.reader().projectFolder(candidate, found.data()));
    SessionMedia media =
        contents.read() == ReadState.FAILED || !wanted.contains(Facet.MEDIA)
            ? SessionMedia.NOT_READ
            : found.reader().placeMedia(file, contents.media());
    Session session =
        Sessions.of(
            shown(candidate.path()),
            shown(file.project()),
            shown(found.data().path()),
            candidate,
            contents.withMedia(media),
            modifiedAt,
            problem);
    return new Loaded(
        List.of(found.reader().complete(file, session)),
        List.of(),
        contents.reasons().stream().anyMatch(one -> one.is(Cause.NO_MEMORY)));
  }

  Loaded unread(Path place, Cause cause) {
    return new Loaded(
        List.of(), List.of(new Problem(shown(place), cause.toString())), cause.is(Cause.NO_MEMORY));
  }

  /** The path as reports have it. A project's folder may lie above the scanned one. */
  String shown(Path path) {
    return path.equals(folder)
        ? "."
        : folder.startsWith(path)
            ? MediaPath.up(folder.getNameCount() - path.getNameCount())
            : PathNames.relativeTo(folder, path);
  }
}
