package org.plugininventory.internal.reader.logic;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Causes;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.io.Node;
import org.plugininventory.internal.io.location.CloudFiles;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.plist.Plists;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.model.Daw;
import org.plugininventory.model.SessionKind;

/** The sessions inside one project's folder: its alternatives, and their backups. */
final class Bundle {
  static final String GARAGEBAND = "GarageBand";

  static final String ALTERNATIVES = "Alternatives";
  private static final String BACKUPS = "Project File Backups";
  private static final String DATA = "ProjectData";

  private static final Cause NO_DATA = Cause.of("song.noProjectData");
  private static final String OLD_GARAGEBAND_DATA = "projectData";
  private static final String INFORMATION = "Resources/ProjectInformation.plist";

  private final Location folder;
  private final SessionKind kind;
  private String application;
  private @Nullable String version;
  private @Nullable Long activeNumber;
  private @Nullable Cause doubt;

  Bundle(Location folder, String usualApplication) {
    this.folder = folder;
    this.application = usualApplication;
    boolean template = Candidate.levelOf(folder.path(), 2, "project templates", "templates") > 0;
    this.kind = template ? SessionKind.TEMPLATE : SessionKind.SONG;
  }

  /** False for an ordinary folder with a name like "The.Band", which may hold other sessions. */
  static boolean looksLikeOne(Location folder) {
    return Stream.of(ALTERNATIVES, OLD_GARAGEBAND_DATA, INFORMATION, "Media", "Output")
            .anyMatch(part -> folder.resolve(part).exists())
        || Attempt.of(folder::names).orElse(failure -> List.of()).isEmpty();
  }

  /** The bundle of a song, an alternative or a backup. */
  static Path around(Candidate session) {
    for (Path above = session.data(); above != null; above = above.getParent()) {
      if (above.endsWith(ALTERNATIVES)) {
        return requireNonNullElse(above.getParent(), above);
      }
    }
    return session.path();
  }

  List<Candidate> sessions() {
    // Every alternative is read without this file; it only tells which is shown as the song.
    Attempt.failureOf(this::readInformation);
    List<Location> alternatives = numberedFolders(folder.resolve(ALTERNATIVES));
    if (alternatives.isEmpty()) {
      return List.of(withoutAlternatives());
    }
    Location active =
        alternatives.stream()
            .filter(one -> activeNumber != null && number(one) == activeNumber)
            .findFirst()
            .orElse(alternatives.get(0));
    List<Candidate> others = new ArrayList<>();
    for (Location alternative : alternatives) {
      SessionKind own = alternative.equals(active) ? kind : SessionKind.ALTERNATIVE;
      if (own == SessionKind.ALTERNATIVE) {
        others.add(session(alternative, alternative.resolve(DATA), own, false, null));
      }
      for (Location backup : numberedFolders(alternative.resolve(BACKUPS))) {
        others.add(session(backup, backup.resolve(DATA), own, true, null));
      }
    }
    others.add(0, session(folder, active.resolve(DATA), kind, false, doubt));
    return others;
  }

  private Candidate withoutAlternatives() {
    Location old = folder.resolve(OLD_GARAGEBAND_DATA);
    if (doubt == null && old.exists()) {
      return session(folder, old, kind, false, null);
    }
    Cause cause = requireNonNullElse(doubt, whyAbsent(folder.resolve(ALTERNATIVES)));
    return session(folder, folder.resolve(ALTERNATIVES).resolve(DATA), kind, false, cause);
  }

  private Candidate session(
      Location shown,
      Location data,
      SessionKind sessionKind,
      boolean backup,
      @Nullable Cause cause) {
    Cause why = cause == null && isAbsent(data) ? whyAbsent(data) : cause;
    return new Candidate(
        Daw.LOGIC,
        shown.path(),
        data.path(),
        sessionKind,
        backup,
        application,
        version,
        why,
        false);
  }

  private static boolean isAbsent(Location part) {
    return part.linkTarget() == null
        && Cause.of("io.gone").equals(Attempt.of(part::stamp).failure());
  }

  private static Cause whyAbsent(Location part) {
    return CloudFiles.hasStub(part) ? CloudFiles.NOT_DOWNLOADED : NO_DATA;
  }

  /** Whether a folder called Alternatives is a project's. */
  boolean hasProjectData() {
    return numberedFolders(folder.resolve(ALTERNATIVES)).stream()
        .map(alternative -> alternative.resolve(DATA))
        .anyMatch(data -> data.exists() || CloudFiles.hasStub(data));
  }

  /** Takes the version from text like "Logic Pro X 10.4.4 (4981.1)". */
  private void readInformation() throws IOException {
    Node information = Plists.parse(folder.resolve(INFORMATION).bytes());
    activeNumber = information.get("ActiveVariant").number();
    String savedFrom = requireNonNullElse(information.get("LastSavedFrom").text(), "");
    application = savedFrom.startsWith(GARAGEBAND) ? GARAGEBAND : application;
    version =
        Stream.of(savedFrom.split(" ", -1))
            .filter(word -> word.matches("\\d.*"))
            .findFirst()
            .orElse(null);
  }

  private List<Location> numberedFolders(Location parent) {
    try {
      return parent.children().stream()
          .filter(child -> number(child) >= 0 || child.resolve(DATA).exists())
          .toList();
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      doubt = Cause.of("song.unreadFolder", parent.name(), Causes.of(e));
      return List.of();
    }
  }

  private static long number(Location numberedFolder) {
    return numberedFolder.name().matches("\\d+") ? Decimals.whole(numberedFolder.name()) : -1;
  }
}
