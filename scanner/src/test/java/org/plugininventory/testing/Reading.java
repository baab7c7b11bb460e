package org.plugininventory.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionFile;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.scan.walk.FolderWalk;
import org.plugininventory.internal.scan.walk.Found;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.internal.song.SharedValues;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.SessionMedia;

/** Runs one reader on one file. */
public final class Reading {
  private Reading() {}

  public static Contents of(SessionReader reader, byte[] bytes) {
    Findings findings = new Findings();
    return findings.finish(
        Attempt.failureOf(() -> reader.read(Input.of(bytes), songName(reader), findings)));
  }

  /** A name with the reader's first ending. */
  public static String songName(SessionReader reader) {
    return "a." + reader.format().endings().iterator().next();
  }

  /** The folder of its samples below testdata/samples, and its fuzz target. */
  public static String keyOf(SessionReader reader) {
    Daw daw = reader.format().daw();
    return daw == null ? "other-daws" : daw.key();
  }

  public static Contents of(SessionReader reader, Path file) {
    return Findings.read(reader, Location.of(file), Facet.ALL, new SharedValues());
  }

  /** The sessions under a folder, unread. */
  public static List<Found> sessionsIn(Path folder) {
    try (Workers workers = new Workers()) {
      return new FolderWalk(
              new org.plugininventory.internal.scan.walk.Claims(Readers.all()),
              workers,
              Progress.NONE,
              packages -> Set.of())
          .walk(List.of(folder), null)
          .found();
    }
  }

  /** The media as they are for a session at that place. */
  public static SessionMedia placed(SessionReader reader, Candidate session, SessionMedia media) {
    Location data = Location.of(session.data());
    return reader.placeMedia(
        new SessionFile(session, data, reader.projectFolder(session, data)), media);
  }

  /** Each instance as {@code format|id|name|vendor|track}, with {@code |bypassed} where it is. */
  public static List<String> lines(Contents contents) {
    return contents.instances().stream().map(Reading::line).toList();
  }

  private static String line(PluginInstance instance) {
    PluginRef plugin = instance.plugin();
    return Stream.of(plugin.format(), plugin.id(), plugin.name(), plugin.vendor(), instance.track())
            .map(part -> Objects.toString(part, "-"))
            .collect(Collectors.joining("|"))
        + (instance.bypassed() ? "|bypassed" : "");
  }

  /** Each file as {@code name|role|origin|first folder}. */
  public static List<String> mediaLines(SessionMedia media) {
    return media.files().stream()
        .map(
            file ->
                String.join(
                    "|",
                    file.name(),
                    file.role().key(),
                    file.origin().key(),
                    file.folders().isEmpty()
                        ? String.valueOf(file.entry())
                        : file.folders().get(0)))
        .toList();
  }
}
