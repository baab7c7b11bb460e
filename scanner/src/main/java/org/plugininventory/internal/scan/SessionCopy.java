package org.plugininventory.internal.scan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.Relinker;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.scan.walk.Claims;
import org.plugininventory.internal.scan.walk.FolderWalk;
import org.plugininventory.internal.scan.walk.Found;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.internal.song.SharedValues;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.SessionMedia;

/** Writes one session with new paths, and proves that nothing else in it has changed. */
public final class SessionCopy {
  private final Found found;
  private final Contents original;
  private final Map<String, NewPlace> places;

  /** {@code places} are by {@link MediaRef#path}. */
  public SessionCopy(Location session, Map<String, NewPlace> places) throws UnreadableException {
    Found claimed = new Claims(Readers.all()).file(session, FolderWalk.nameOf(session.path()));
    if (claimed == null || claimed.reader().relinker() == null) {
      throw new UnreadableException(Cause.of("copy.notRewritten"));
    }
    this.found = claimed;
    this.places = places;
    this.original = read(session);
    if (original.read() != ReadState.COMPLETE || original.media().read() != MediaRead.COMPLETE) {
      throw new UnreadableException(Cause.of("copy.notReadInFull"));
    }
  }

  private Contents read(Location bytes) {
    return Findings.read(found.reader(), found.data(), bytes, Facet.ALL, new SharedValues());
  }

  public void write(OutputStream copy) throws IOException, XMLStreamException {
    // A session may spell one file in several ways, of which only the first is listed.
    Map<String, NewPlace> byKey = new HashMap<>();
    Set<String> listed = placed(original.media()).stream().map(MediaRef::path).collect(toSet());
    for (MediaRef file : original.media().files()) {
      // A file that is named by a number gets its path only once it is placed.
      List<MediaRef> asListed =
          listed.contains(file.path())
              ? List.of(file)
              : placed(new SessionMedia(MediaRead.COMPLETE, List.of(), List.of(file)));
      asListed.forEach(one -> byKey.put(MediaList.keyOf(file), places.get(one.path())));
    }
    Relinker.Places lookup =
        new Relinker.Places() {
          @Override
          public @Nullable NewPlace of(MediaRef file) {
            return byKey.getOrDefault(MediaList.keyOf(file), places.get(file.path()));
          }

          @Override
          public @Nullable String collectedTo() {
            return places.isEmpty() ? null : places.values().iterator().next().collectedTo();
          }
        };
    try (Input input = found.data().open()) {
      requireNonNull(found.reader().relinker()).relink(input, lookup, copy);
    }
  }

  /**
   * Reads the copy as if it lay in the session's place.
   *
   * @return the paths that a plugin's own state holds, and that the copy therefore still has
   * @throws UnreadableException if the copy differs in anything but the paths
   */
  public Set<String> readBack(Location draft) throws UnreadableException {
    Contents copy = read(draft);
    if (copy.read() != ReadState.COMPLETE
        || copy.media().read() != MediaRead.COMPLETE
        || !copy.instances().equals(original.instances())) {
      throw new UnreadableException(Cause.of("copy.otherPlugins"));
    }
    List<MediaRef> before = placed(original.media());
    List<MediaRef> after = placed(copy.media());
    Map<String, List<MediaRef>> byName = after.stream().collect(groupingBy(MediaRef::name));
    Set<String> unchanged = new HashSet<>();
    for (MediaRef file : before) {
      NewPlace place = places.get(file.path());
      if (place != null
          && byName.getOrDefault(place.name(), List.of()).stream()
              .anyMatch(now -> leadsTo(now, place))) {
        continue;
      }
      boolean kept = byName.containsKey(file.name());
      if (!kept || (place != null && file.use().loadedBy() == null)) {
        throw new UnreadableException(Cause.of("copy.otherFile", file.name()));
      }
      if (place != null) {
        unchanged.add(file.path());
      }
    }
    // A file that a clip and a plugin shared is now two, since the plugin keeps the old path.
    int shared = 0;
    for (MediaRef file : after) {
      NewPlace place = places.get(file.path());
      if (file.use().loadedBy() != null
          && place != null
          && !leadsTo(file, place)
          && unchanged.add(file.path())) {
        shared++;
      }
    }
    if (after.size() > before.size() + shared) {
      throw new UnreadableException(Cause.of("copy.moreFiles"));
    }
    return unchanged;
  }

  private List<MediaRef> placed(SessionMedia media) {
    SessionReader reader = found.reader();
    Candidate candidate = found.candidate();
    return reader
        .placeMedia(
            new SessionFile(candidate, found.data(), reader.projectFolder(candidate, found.data())),
            media)
        .files();
  }

  private static boolean leadsTo(MediaRef file, NewPlace place) {
    for (String folder : file.folders()) {
      String pattern = plain(folder).replace("/" + MediaPath.ALL_BELOW, MediaRef.ANY);
      if (Stream.of(place.whole(), place.fromSession())
          .anyMatch(one -> one != null && MediaRef.fits(pattern, plain(one)))) {
        return true;
      }
    }
    return false;
  }

  private static String plain(String folder) {
    return String.join("/", PathNames.normalized(folder));
  }
}
