package org.plugininventory.internal.transfer.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.daw.ProjectLayout;
import org.plugininventory.internal.names.DesktopFiles;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.versions.SongName;
import org.plugininventory.model.Daw;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/** The files of a project's folder that go with its songs. */
final class OwnFiles {
  /** How the user's paths lead to a project's folder. */
  enum Reach {
    GIVEN,
    BELOW_GIVEN,
    /** Only a session in it was named, or is played as a subproject. */
    BY_A_SESSION,
    /** Other projects lie below it. */
    SHARED
  }

  /** What a DAW makes only in a folder that is one project's. */
  private static final Set<String> PROJECT_MARKS =
      Set.of(
          "Ableton Project Info",
          "interchange",
          ".bitwig-project",
          "Session File Backups",
          "History");

  private static final int SHORTEST_TELLING_NAME = 3;

  final String folder;
  final List<Sources.Item> files = new ArrayList<>();
  final Map<CopyPlan.LeftOut, Integer> leftOut = new EnumMap<>(CopyPlan.LeftOut.class);
  final boolean whole;

  /** Nothing shows that the folder is the project's own, so it may hold private papers. */
  private final boolean musicOnly;

  private final Sources disk;
  private final String realFolder;
  private final Set<Daw> daws;

  /** The whole paths of the sessions to take. */
  private final Set<String> chosen;

  private final Map<String, List<SongName>> titles;
  private final Set<CopyPlan.LeftOut> also;
  private final Consumer<Problem> unread;

  OwnFiles(
      Sources disk,
      String folder,
      List<SessionAudit> audits,
      List<SessionAudit> subprojectsBelow,
      Reach reach,
      Set<CopyPlan.LeftOut> also,
      Consumer<Problem> unread) {
    this.disk = disk;
    this.folder = folder;
    List<Session> sessions = audits.stream().map(SessionAudit::session).toList();
    this.chosen =
        sessions.stream()
            .flatMap(one -> Stream.of(one.path(), one.file()))
            .map(disk::whole)
            .collect(toCollection(HashSet::new));
    this.also = also;
    this.unread = unread;
    this.daws = sessions.stream().map(Session::daw).collect(toSet());
    Sources.Item top = disk.at(folder);
    this.realFolder = top == null ? folder : top.real();
    this.titles =
        chosen.stream().map(Ways::stem).map(SongName::of).collect(groupingBy(SongName::key));
    List<Sources.Item> items = disk.in(folder, unread);
    boolean isOwn =
        reach == Reach.GIVEN
            || chosen.stream().anyMatch(disk::isInZip)
            || isNamedAfterASong()
            || items.stream().anyMatch(item -> PROJECT_MARKS.contains(item.name()));
    this.musicOnly = !isOwn;
    this.whole =
        reach != Reach.SHARED
            && (isOwn || reach == Reach.BELOW_GIVEN)
            && !disk.isPersonal(folder)
            && sessions.stream()
                .map(Session::kind)
                .anyMatch(kind -> kind != SessionKind.PRESET && kind != SessionKind.TEMPLATE)
            && items.stream().noneMatch(item -> isOtherSong(item) && !bearsChosenName(item));
    if (whole) {
      subprojectsBelow.forEach(one -> chosen.add(disk.whole(one.session().file())));
      items.forEach(item -> take(item, false));
    } else {
      takeNamesakes(items, true);
    }
  }

  private boolean isNamedAfterASong() {
    String name =
        SongName.of(chosen.contains(folder) ? Ways.stem(folder) : Ways.name(folder)).key();
    return titles.keySet().stream()
        .anyMatch(
            title ->
                title.equals(name)
                    || (title.length() >= SHORTEST_TELLING_NAME
                        && (" " + name + " ").contains(" " + title + " ")));
  }

  private boolean isMusic(Sources.Item item, String below) {
    return chosen.stream().anyMatch(session -> Ways.below(session, item.path()) != null)
        || item.kind() != Sources.Kind.FILE
        || OutsideFiles.mayBeCopied(item, null)
        || bearsChosenName(item)
        || below.matches("(?i)(notes/)?[^/]*\\.(txt|md|rtf)")
        || isDawsOwnFolder(StringUtils.substringBefore(below, "/"));
  }

  private boolean bearsChosenName(Sources.Item item) {
    SongName name = SongName.of(Ways.stem(item.path()));
    return titles.getOrDefault(name.key(), List.of()).stream().anyMatch(name::isVersionOf);
  }

  private boolean isOtherSong(Sources.Item item) {
    return item.kind() == Sources.Kind.SONG && !chosen.contains(item.path());
  }

  /**
   * Among others' files, a song's mixdowns and notes are those that bear its name. A zip is an
   * earlier copy.
   */
  private void takeNamesakes(List<Sources.Item> items, boolean top) {
    for (Sources.Item item : items) {
      if (chosen.contains(item.path())
          || (item.kind() != Sources.Kind.FOLDER
              && bearsChosenName(item)
              && !PathNames.extension(item.name()).equalsIgnoreCase("zip"))
          || (top && isDawsOwnFolder(item.name()))) {
        take(item, false);
      } else if (top
          && item.kind() == Sources.Kind.FOLDER
          && (ProjectLayout.holdsMixdowns(item.name()) || item.name().equalsIgnoreCase("notes"))) {
        takeNamesakes(disk.in(item.path(), unread), false);
      }
    }
  }

  /** Parts of a project that no session lists, and without which it opens wrongly. */
  private boolean isDawsOwnFolder(String name) {
    return (daws.contains(Daw.ARDOUR) && name.equals("plugins"))
        || (daws.contains(Daw.REAPER) && name.equals("Effects"))
        || (daws.contains(Daw.LIVE) && name.equals("Ableton Project Info"))
        || (daws.contains(Daw.WAVEFORM) && name.endsWith(".tracktion"));
  }

  private void take(Sources.Item item, boolean inBackups) {
    String below = requireNonNull(Ways.below(folder, item.path()));
    boolean backup =
        inBackups || item.kind() == Sources.Kind.BACKUP || ProjectLayout.holdsBackups(item.name());
    boolean isFolder = item.size() < 0;
    boolean isChosen = chosen.contains(item.path());
    // What other programs hide, as in .git, .ssh and .env, may hold names and passwords.
    boolean hidden = item.name().startsWith(".") && !PROJECT_MARKS.contains(item.name());
    if ((hidden && !isChosen)
        || item.name().equals("__MACOSX")
        || DesktopFiles.includes(item.name())) {
      return;
    }
    if (!item.real().equals(Ways.join(realFolder, below))
        && !isChosen
        && (isFolder || Ways.below(realFolder, item.real()) == null)) {
      leave(CopyPlan.LeftOut.LINKS);
    } else if (isOtherSong(item)) {
      leave(CopyPlan.LeftOut.OTHER_SONGS);
    } else if (isFolder) {
      List<Sources.Item> inside = disk.in(item.path(), unread);
      inside.forEach(one -> take(one, backup));
      if (inside.isEmpty() && !backup && !isCache(below + "/")) {
        files.add(item);
      }
    } else if (backup && !also.contains(CopyPlan.LeftOut.BACKUPS) && !isChosen) {
      leave(CopyPlan.LeftOut.BACKUPS);
    } else if (isCache(below) && !also.contains(CopyPlan.LeftOut.CACHES)) {
      leave(CopyPlan.LeftOut.CACHES);
    } else if (musicOnly && !backup && !isCache(below) && !isMusic(item, below)) {
      leave(CopyPlan.LeftOut.OTHER_FILES);
    } else {
      files.add(item);
    }
  }

  private boolean isCache(String below) {
    return ProjectLayout.isCache(daws, below);
  }

  private void leave(CopyPlan.LeftOut why) {
    leftOut.merge(why, 1, Integer::sum);
  }
}
