package org.plugininventory.internal.transfer.space;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.ContentNeed;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.versions.SongName;
import org.plugininventory.model.Daw;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.SessionKind;

/** The sessions of every DAW that share a project's folder, and what is not known about them. */
final class ProjectFolder {
  final String path;
  final List<SessionAudit> sessions = new ArrayList<>();
  final Set<Daw> daws = EnumSet.noneOf(Daw.class);
  final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
  private @Nullable Set<String> takes;
  private @Nullable Set<String> titles;
  private @Nullable Set<String> titleStarts;
  private final Map<Daw, TakeNames> takeNames = new EnumMap<>(Daw.class);

  private ProjectFolder(String path) {
    this.path = path;
  }

  /** The projects by their real folders. */
  static NavigableMap<String, ProjectFolder> allOf(Audit audit, DiskTree tree, Places places) {
    NavigableMap<String, ProjectFolder> all = new TreeMap<>();
    Map<String, String> real = new HashMap<>();
    Map<String, Doubt> doubtful = new HashMap<>();
    for (SessionAudit one : audit.sessions()) {
      String folder = real.computeIfAbsent(one.session().project(), places::real);
      SessionKind kind = one.session().kind();
      if (kind == SessionKind.SONG || kind == SessionKind.ALTERNATIVE) {
        ProjectFolder project = all.computeIfAbsent(folder, ProjectFolder::new);
        project.sessions.add(one);
        project.daws.add(one.session().daw());
      }
      if (isUnread(one)) {
        doubtful.put(folder, Doubt.UNREAD);
      } else if (loadsUnseen(one)) {
        doubtful.putIfAbsent(folder, Doubt.CONTENT_UNSEEN);
      }
    }
    Stream.concat(audit.gaps().stream(), tree.unread().stream())
        .forEach(gap -> doubtful.put(places.real(gap.path()), Doubt.UNREAD));
    doubtful.forEach(
        (place, doubt) -> {
          above(place, all).forEach(project -> project.doubts.add(doubt));
          String start = DiskTree.join(place, "");
          all.subMap(start, start + Character.MAX_VALUE)
              .values()
              .forEach(project -> project.doubts.add(doubt));
        });
    Set<String> whole = new HashSet<>();
    for (DiskTree.Folder folder : tree.folders()) {
      if (folder.whole()) {
        whole.add(folder.path());
      }
      if (folder.files().stream().anyMatch(file -> NameClues.mayListAudio(file.name()))) {
        above(folder.path(), all).forEach(project -> project.doubts.add(Doubt.OTHER_LISTS));
      }
    }
    for (ProjectFolder project : all.values()) {
      if (!whole.contains(project.path) || places.isPersonal(project.path)) {
        project.doubts.add(Doubt.NOT_A_WHOLE_PROJECT);
      }
      if (project.daws.contains(Daw.LOGIC)) {
        project.doubts.add(Doubt.IN_BUNDLE);
      }
    }
    return all;
  }

  /** The projects at and above a path, the nearest first. */
  static List<ProjectFolder> above(String path, Map<String, ProjectFolder> all) {
    List<ProjectFolder> found = new ArrayList<>();
    for (String at = path; at != null; at = DiskTree.parent(at)) {
      ProjectFolder project = all.get(at);
      if (project != null) {
        found.add(project);
      }
    }
    return found;
  }

  static boolean isUnread(SessionAudit one) {
    return one.session().read() != ReadState.COMPLETE
        || one.mediaRead() != MediaRead.COMPLETE
        || one.concerns().contains(Concern.SUBPROJECT_UNREAD)
        || one.media().stream().anyMatch(MediaFile::isLostSubproject);
  }

  /** That the user vouches for a sampler's sounds does not tell which files they are. */
  private static boolean loadsUnseen(SessionAudit one) {
    return one.concerns().contains(Concern.HOST_UNREAD)
        || one.concerns().contains(Concern.SETTINGS_LOST)
        || one.content().stream().anyMatch(need -> need.state() != ContentNeed.State.INSTALLED)
        || one.media().stream()
            .anyMatch(
                file ->
                    file.finding() == MediaFile.Finding.CONTENTS_UNREAD
                        || file.finding() == MediaFile.Finding.HOSTS_PLUGINS);
  }

  /** The first doubt that keeps files of this kind in place, or null. */
  @Nullable Doubt doubtAbout(SpaceKind kind) {
    return doubts.stream()
        .filter(doubt -> doubt != Doubt.OTHER_LISTS || kind == SpaceKind.UNNAMED)
        .findFirst()
        .orElse(null);
  }

  /** Whether one of its sessions names this take, in whichever folder. */
  boolean names(String take) {
    return takes().contains(take);
  }

  TakeNames takeNames(Daw daw) {
    return takeNames.computeIfAbsent(daw, unseen -> new TakeNames(daw, takes()));
  }

  private Set<String> takes() {
    if (takes == null) {
      takes =
          sessions.stream()
              .flatMap(one -> one.media().stream())
              .map(file -> file.ref().name())
              .distinct()
              .map(NameClues::take)
              .collect(toSet());
    }
    return takes;
  }

  /** Whether a file bears the name of one of its songs. */
  boolean isNamedAfterASong(String name) {
    return titles().contains(title(name));
  }

  /** The folder's name counts too, as a song's file may be called just "project". */
  boolean startsWithASongsName(String name) {
    if (titleStarts == null) {
      titleStarts =
          Stream.concat(titles().stream(), Stream.of(SongName.of(PathNames.last(path)).key()))
              .map(NameClues::withoutGaps)
              .collect(toSet());
    }
    return titleStarts.stream().anyMatch(NameClues.withoutGaps(name)::startsWith);
  }

  private Set<String> titles() {
    if (titles == null) {
      titles =
          sessions.stream()
              .map(one -> title(PathNames.last(one.session().path())))
              .collect(toSet());
    }
    return titles;
  }

  private static String title(String name) {
    return SongName.of(NameClues.take(name)).key();
  }
}
