package org.plugininventory.internal.reader;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.internal.song.SharedValues;
import org.plugininventory.internal.song.TrackNumbers;
import org.plugininventory.model.DateSource;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.model.Timing;

/** Makes every {@link Session}, so that a new component has one place to be passed on in. */
public final class Sessions {
  private Sessions() {}

  /**
   * The session in one file.
   *
   * @param modifiedAt the file's date on disk
   * @param problem what went wrong apart from the file's bytes
   */
  public static Session of(
      String path,
      String project,
      String file,
      Candidate candidate,
      Contents contents,
      @Nullable Instant modifiedAt,
      @Nullable Cause problem) {

    boolean failed = contents.read() == ReadState.FAILED;
    // Where nothing was read, the cause that the path gives is the better one: "LUNA is not read".
    List<String> causes =
        failed && candidate.problem() != null
            ? List.of(candidate.problem().toString())
            : Stream.concat(contents.reasons().stream(), Stream.of(problem, candidate.problem()))
                .filter(Objects::nonNull)
                .map(Cause::toString)
                .distinct()
                .toList();
    String application =
        contents.application() != null ? contents.application() : candidate.application();
    return new Session(
        path,
        candidate.daw(),
        Objects.requireNonNullElse(application, candidate.daw().title()),
        contents.dawVersion() != null ? contents.dawVersion() : candidate.dawVersion(),
        candidate.kind(),
        candidate.backup(),
        contents.savedAt() != null ? contents.savedAt() : modifiedAt,
        failed || causes.isEmpty() ? contents.read() : ReadState.PARTIAL,
        causes,
        contents.instances(),
        contents.savedAt() != null ? DateSource.SESSION : DateSource.FILE_TIME,
        contents.formatVersion(),
        limitedBy(causes, contents.media()),
        contents.needs(),
        project,
        file,
        null,
        false,
        contents.timing());
  }

  /** If the session was only partly read, its media list is partial as well. */
  private static SessionMedia limitedBy(List<String> sessionCauses, SessionMedia media) {
    if (sessionCauses.isEmpty() || media.read() == MediaRead.NOT_READ) {
      return media;
    }
    List<String> causes =
        Stream.concat(media.causes().stream(), sessionCauses.stream()).distinct().toList();
    return new SessionMedia(MediaRead.PARTIAL, causes, media.files());
  }

  /** A zip's only song, listed under the zip's path, from which its media's folders then start. */
  public static Session listedAs(Session song, String path, SessionMedia media) {
    Draft draft = new Draft(song);
    draft.path = path;
    draft.media = media;
    return draft.copy();
  }

  /** The same session with its place among its song's versions. */
  public static Session asVersion(Session session, @Nullable String versionOf, boolean leftOut) {
    Draft draft = new Draft(session);
    draft.versionOf = versionOf;
    draft.leftOut = leftOut;
    return draft.copy();
  }

  /**
   * A session outside the scan that another plays. It is no song, so it stays out of the headline.
   */
  public static Session asSubproject(Session session, String path) {
    Draft draft = new Draft(session);
    draft.place(path, MediaPath.of(path).folder(), SessionKind.ALTERNATIVE, false);
    return draft.copy();
  }

  /** The same session with what its place on disk tells of its plugins and its DAW. */
  public static Session completed(Session session, List<PluginInstance> instances, DawNeeds needs) {
    Draft draft = new Draft(session);
    draft.instances = instances;
    draft.needs = needs;
    return draft.copy();
  }

  public static Session withMedia(Session session, SessionMedia media) {
    return listedAs(session, session.path(), media);
  }

  public static Session withTiming(Session session, Timing timing) {
    Draft draft = new Draft(session);
    draft.timing = timing;
    return draft.copy();
  }

  /** One song with the plugins and media of all the projects, and the other facts of the last. */
  public static Session joined(String path, Candidate zip, List<Session> projects) {
    Draft song = new Draft(projects.get(projects.size() - 1));
    song.place(path, path, zip.kind(), zip.backup());
    song.dateSource = DateSource.SESSION;
    song.causes = projects.stream().flatMap(one -> one.causes().stream()).distinct().toList();
    song.instances = new ArrayList<>();
    TrackNumbers tracks = new TrackNumbers();
    MediaList media = new MediaList(true);
    media.begin();
    List<String> gaps = new ArrayList<>();
    for (Session project : projects) {
      for (PluginInstance one : project.instances()) {
        int number = tracks.of(one.track(), List.of(project.path(), one.trackNumber()));
        song.instances.add(one.withTrackNumber(number));
      }
      project.media().files().forEach(media::add);
      gaps.addAll(project.media().causes());
      gaps.addAll(project.causes());
    }
    boolean failed = projects.stream().allMatch(one -> one.read() == ReadState.FAILED);
    song.read =
        failed ? ReadState.FAILED : song.causes.isEmpty() ? ReadState.COMPLETE : ReadState.PARTIAL;
    song.media = failed ? SessionMedia.NOT_READ : limitedBy(gaps, media.finish(new SharedValues()));
    return song.copy();
  }

  /** The components of a session that may change in a copy. */
  private static final class Draft {
    final Session original;
    String path;
    SessionKind kind;
    boolean backup;
    ReadState read;
    List<String> causes;
    List<PluginInstance> instances;
    DateSource dateSource;
    SessionMedia media;
    DawNeeds needs;
    String project;
    String file;
    @Nullable String versionOf;
    boolean leftOut;
    Timing timing;

    Draft(Session session) {
      original = session;
      path = session.path();
      kind = session.kind();
      backup = session.backup();
      read = session.read();
      causes = session.causes();
      instances = session.instances();
      dateSource = session.dateSource();
      media = session.media();
      needs = session.needs();
      project = session.project();
      file = session.file();
      versionOf = session.versionOf();
      leftOut = session.leftOut();
      timing = session.timing();
    }

    void place(String newPath, String newProject, SessionKind newKind, boolean isBackup) {
      path = newPath;
      file = newPath;
      project = newProject;
      kind = newKind;
      backup = isBackup;
    }

    Session copy() {
      return new Session(
          path,
          original.daw(),
          original.application(),
          original.dawVersion(),
          kind,
          backup,
          original.savedAt(),
          read,
          causes,
          instances,
          dateSource,
          original.formatVersion(),
          media,
          needs,
          project,
          file,
          versionOf,
          leftOut,
          timing);
    }
  }
}
