package org.plugininventory.internal.transfer.space;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.daw.ProjectLayout;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.transfer.plan.Ways;
import org.plugininventory.model.Daw;

/** Tells the kind of each file of one folder, and whether it must stay. */
final class FolderFiles {

  private final DiskTree.Folder folder;
  private final @Nullable ProjectFolder project;
  private final NamedFiles named;
  private final Map<String, SpaceKind> kinds;
  private final Set<Daw> daws;
  private final String below;
  private final boolean inBackups;
  private final boolean inMixdowns;
  private final List<Daw> recordingHere;
  private @Nullable Set<String> namedTakes;

  FolderFiles(DiskTree.Folder folder, @Nullable ProjectFolder project, NamedFiles named) {
    this.folder = folder;
    this.project = project;
    this.named = named;
    this.kinds = named.in(folder.path());
    this.daws = project == null ? Set.of() : project.daws;
    String rest =
        project == null ? PathNames.last(folder.path()) : Ways.below(project.path, folder.path());
    this.below = rest == null || rest.equals(".") ? "" : rest;
    List<String> names = List.of(below.split("/", -1));
    this.inBackups = names.stream().anyMatch(ProjectLayout::holdsBackups);
    this.inMixdowns = names.stream().anyMatch(ProjectLayout::holdsMixdowns);
    this.recordingHere = daws.stream().filter(this::recordsHere).toList();
  }

  /** REAPER records beside the song unless it is given a folder. */
  private boolean recordsHere(Daw daw) {
    return ProjectLayout.of(daw).recordsInto(below) || (daw == Daw.REAPER && below.isEmpty());
  }

  SpaceKind kindOf(String name) {
    SpaceKind kind = kinds.get(name);
    if (kind != null) {
      return kind;
    }
    if (inBackups) {
      return SpaceKind.BACKUPS;
    }
    if (ProjectLayout.isCache(daws, pathBelow(name))) {
      return SpaceKind.CACHES;
    }
    if (!NameClues.isAudio(name)) {
      return SpaceKind.OTHER;
    }
    if (inMixdowns) {
      return SpaceKind.EXPORTS;
    }
    if (project == null) {
      return SpaceKind.OTHER;
    }
    return NameClues.soundsLikeAMixdown(name) || project.isNamedAfterASong(name)
        ? SpaceKind.EXPORTS
        : SpaceKind.UNNAMED;
  }

  private String pathBelow(String name) {
    return below.isEmpty() ? name : below + "/" + name;
  }

  /** Why a cache, old backup or unnamed recording must stay; null if it may go. */
  @Nullable Doubt doubtAbout(DiskTree.Entry file, SpaceKind kind) {
    if (project == null) {
      return Doubt.NOT_A_WHOLE_PROJECT;
    }
    Doubt doubt = project.doubtAbout(kind);
    if (doubt != null) {
      return doubt;
    }
    if (file.inode() != null || named.isReached(folder.pathOf(file))) {
      return Doubt.MAY_BE_MEANT;
    }
    if (kind == SpaceKind.BACKUPS) {
      return null;
    }
    if (kind == SpaceKind.CACHES && !ProjectLayout.isMadeAgain(daws, pathBelow(file.name()))) {
      return Doubt.MAY_HOLD_WORK;
    }
    if (kind == SpaceKind.UNNAMED && recordingHere.isEmpty()) {
      return Doubt.NOT_IN_AUDIO_FOLDER;
    }
    if (NameClues.isAudio(file.name()) && mayBeMeant(NameClues.take(file.name()), project)) {
      return Doubt.MAY_BE_MEANT;
    }
    return kind == SpaceKind.UNNAMED && !isTake(file.name(), project) ? Doubt.NOT_A_TAKE : null;
  }

  private boolean isTake(String name, ProjectFolder owner) {
    String take = NameClues.take(name);
    return !owner.startsWithASongsName(name)
        && recordingHere.stream().anyMatch(daw -> owner.takeNames(daw).includes(take));
  }

  private boolean mayBeMeant(String take, ProjectFolder owner) {
    if (namedTakes == null) {
      namedTakes = kinds.keySet().stream().map(NameClues::take).collect(toSet());
    }
    return namedTakes.contains(take) || named.isLost(take) || owner.names(take);
  }
}
