package org.plugininventory.internal.reader.logic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Node;
import org.plugininventory.internal.io.plist.Plists;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.internal.song.SharedValues;
import org.plugininventory.internal.song.StatedTiming;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.model.Timing;

/** Reads the lists of files in the {@code MetaData.plist} beside an alternative's project data. */
final class LogicMedia {
  private static final String LIST = "MetaData.plist";
  private static final String POOL_KEY = "UnusedAudioFiles";
  private static final MediaUse SUSPECTED = new MediaUse(List.of(), null, true, null);

  /** Apple's content, by where it is installed. */
  private static final Map<String, String> PACKS =
      Map.of(
          "/Library/Application Support/Logic", "Logic Pro Sound Library",
          "/Library/Application Support/GarageBand", "GarageBand Sound Library",
          "/Library/Audio/Impulse Responses/Apple", "Apple Impulse Responses",
          "/Library/Audio/Apple Loops/Apple", "Apple Loops");

  /** Inside the program, whose name changes between versions, or in its library bundle. */
  private static final Pattern IN_PROGRAM =
      Pattern.compile("/Applications/(Logic Pro|GarageBand)[^/]*\\.app(/.*)");

  private static final String LIBRARY_BUNDLE = "/Logic Pro Library.bundle/";

  private LogicMedia() {}

  /** {@code inData} has the names of the audio files, and the files that plugins load. */
  static SessionMedia read(SessionFile session, SessionMedia inData) {
    MediaList media = new MediaList(true);
    media.begin();
    List<String> roots = roots(session.candidate());
    Set<String> listed = new HashSet<>();
    Cause failure = Attempt.failureOf(() -> list(session, roots, media, listed));
    if (failure != null) {
      media.partial(Cause.of("song.unreadFileList", LIST, failure));
    }
    for (MediaRef file : inData.files()) {
      if (file.use().loadedBy() != null) {
        media.add(file);
      } else if (!listed.contains(PathNames.composed(file.name()))) {
        // Logic lists no file that it had lost when it saved. Whether a track plays it is not
        // known.
        MediaPath path = MediaPath.of(file.name(), "Audio Files/" + file.name());
        media.add(fileOf(path, roots, MediaRef.Role.USED).withUse(SUSPECTED));
      }
    }
    SessionMedia all = media.finish(new SharedValues());
    List<String> causes = Stream.concat(all.causes().stream(), inData.causes().stream()).toList();
    return new SessionMedia(causes.isEmpty() ? all.read() : MediaRead.PARTIAL, causes, all.files());
  }

  /** A list that cannot be read states none, and {@link #read} names the cause. */
  static Timing timing(SessionFile session) {
    Node facts = Attempt.of(() -> listOf(session)).orElse(failure -> Node.ABSENT);
    StatedTiming timing = new StatedTiming();
    timing.sampleRate(String.valueOf(facts.get("SampleRate").value()));
    timing.tempo(String.valueOf(facts.get("BeatsPerMinute").value()));
    return timing.toTiming();
  }

  private static Node listOf(SessionFile session) throws IOException {
    return Plists.parse(session.data().parent().resolve(LIST).bytes());
  }

  private static void list(
      SessionFile session, List<String> roots, MediaList media, Set<String> listed)
      throws IOException {
    Node lists = listOf(session);
    if (!(lists.value() instanceof Map<?, ?> keys)) {
      throw new UnreadableException(Cause.of("song.holdsNoLists"));
    }
    for (String key : keys.keySet().stream().map(String::valueOf).sorted().toList()) {
      if (key.endsWith("Files")) {
        MediaRef.Role role = key.equals(POOL_KEY) ? MediaRef.Role.POOL : MediaRef.Role.USED;
        for (Node item : lists.get(key).items()) {
          String path = item.text();
          if (path == null) {
            throw new UnreadableException(Cause.of("song.entryNotPath"));
          }
          MediaPath file = MediaPath.of(path);
          // An entry without an ending is a folder that a plugin browses.
          if (!file.ending().isEmpty()) {
            media.add(fileOf(file, roots, role));
            listed.add(PathNames.composed(file.name()));
          }
        }
      }
    }
  }

  /** A package keeps its files below Media, and a project with a folder keeps them beside it. */
  private static List<String> roots(Candidate session) {
    Path bundle = Bundle.around(session);
    return Stream.of("Media", "..")
        .map(folder -> session.folder().relativize(bundle.resolve(folder).normalize()))
        .map(folder -> MediaPath.folderOf(folder.toString()))
        .toList();
  }

  private static MediaRef fileOf(MediaPath path, List<String> roots, MediaRef.Role role) {
    if (!path.isAbsolute()) {
      return path.in(MediaPath.joinEach(roots, path.folder()), role);
    }
    for (Map.Entry<String, String> pack : PACKS.entrySet()) {
      if ((path.written() + "/").startsWith(pack.getKey() + "/")) {
        return path.factory(List.of(path.folder()), role, pack.getValue());
      }
    }
    Matcher program = IN_PROGRAM.matcher(path.folder());
    if (program.matches()) {
      String folder =
          "/Applications/" + program.group(1) + MediaRef.ANY + ".app" + program.group(2);
      return path.factory(List.of(folder), role, program.group(1));
    }
    if (path.written().contains(LIBRARY_BUNDLE)) {
      return path.factory(List.of(path.folder()), role, "Logic Pro Sound Library");
    }
    List<String> folders = new ArrayList<>(List.of(path.folder()));
    folders.addAll(MediaPath.joinEach(roots, "Audio Files"));
    return path.in(folders, role, MediaRef.Origin.EXTERNAL);
  }
}
