package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.plan.ToDoStep;
import org.plugininventory.model.Session;

/** One step of the to-do list, numbered from 1. It is worded only when asked. */
public record ToDoRow(int number, ToDoStep step, ReportView view) {
  private static final int NAMES_IN_TITLE = 3;
  private static final int NAMES_SHOWN = 12;

  /** What to do, without a full stop: "Connect the drive /Volumes/Samples". */
  public String title() {
    String subject = step.subject();
    return switch (step.kind()) {
      case DAW -> daw(requireNonNull(step.daw()));
      case EDITION -> text("todo.edition", subject);
      case DRIVE -> text("todo.drive", subject);
      case FILE -> text("todo.file", subject);
      case FOLDER -> files("todo.folder");
      case SONG_FILES -> files("todo.songFiles");
      case FOREIGN_DRIVE -> files("todo.foreignDrive");
      case DAMAGED_FILES -> files("todo.damaged");
      case CLOUD_FILES -> files("todo.cloud");
      case LOCKED_FILES -> files("todo.locked");
      case RIVAL_FOLDERS -> text("todo.rivalFolders", place());
      case LOST_SETTINGS -> text("todo.lostSettings", place());
      case PLUGINS -> plugins();
      case PACK -> text("todo.pack", subject);
      case LIBRARY -> text("todo.library", library(), Phrases.and(step.names()));
      case RENAME_FILES -> files("todo.rename");
      case CONFIRM_PLUGIN ->
          text("todo.confirmPlugin", Phrases.plugin(requireNonNull(step.doubt()).plugin()));
      case CONFIRM_HOST -> text("todo.confirmHost", subject);
      case CONFIRM_SOUNDS -> text("todo.confirmSounds", subject);
      case CONFIRM_FILES -> files("todo.confirmFiles");
      case CONFIRM_DRIVE -> text("todo.confirmDrive", subject);
      case UNREAD -> files("todo.unread");
      case POINT -> files("todo.point");
      case RELINK -> files(view.front() == Front.APP ? "todo.relinkInApp" : "todo.relink");
      case COLLECT -> files(view.front() == Front.APP ? "todo.collectInApp" : "todo.collect");
    };
  }

  /** What the step achieves, as a clause: "makes 3 songs ready". */
  public String effect() {
    if (!step.makesReady().isEmpty()) {
      return plural("todo.makesReady", step.makesReady().size());
    }
    if (step.prepares() > 0) {
      return plural(
          view.toDo().ending().size() == 1 ? "todo.prepares" : "todo.preparesForSeveral",
          step.prepares());
    }
    if (step.songs() > 0) {
      return plural("todo.neededBy", step.songs());
    }
    return step.sessions().isEmpty() ? text("todo.forNoSong") : text("todo.forOlderVersions");
  }

  /** The effect in whole sentences, with the songs that need more than this step. */
  public String promise() {
    int ready = step.makesReady().isEmpty() ? step.prepares() : step.makesReady().size();
    int others = step.songs() - ready;
    if (others == 0) {
      return Phrases.sentence(effect());
    }
    return ready == 0
        ? plural("todo.notEnough", others)
        : Phrases.sentence(effect()) + " " + plural("todo.othersNeedMore", others);
  }

  /** "1. Find Piano.sf2 (makes 3 songs ready)". */
  public String line() {
    return line(title());
  }

  public String line(String title) {
    return text("todo.line", number, title, effect());
  }

  /** How to do it, in sentences; empty if the title says it all. */
  public String how() {
    Front front = view.front();
    return switch (step.kind()) {
      case DAW -> dawAdvice(requireNonNull(step.daw()));
      case EDITION -> text("todo.editionHow");
      case DRIVE -> front.text("todo.driveHow", "todo.driveHowInApp");
      case FILE, FOLDER, SONG_FILES -> front.text("todo.findHow", "todo.findHowInApp");
      case FOREIGN_DRIVE -> front.text("audio.mapOrSearch", "audio.mapInApp", step.subject());
      case DAMAGED_FILES -> text("todo.damagedHow");
      case RIVAL_FOLDERS -> text("todo.rivalFoldersHow");
      case LOST_SETTINGS -> text("todo.lostSettingsHow");
      case PLUGINS -> requireNonNullElse(requireNonNull(vendor()).where(), "");
      case PACK -> text("todo.packHow");
      case LIBRARY -> front.text("todo.libraryHow", "todo.libraryHowInApp");
      case RENAME_FILES -> text("todo.renameHow");
      case CONFIRM_PLUGIN -> {
        UsedPlugin doubt = requireNonNull(step.doubt());
        yield Phrases.sentence(view.why(doubt.plugin(), doubt.match()));
      }
      case CONFIRM_HOST -> text("todo.confirmHostHow");
      case CONFIRM_SOUNDS -> front.text("audio.listenOrVouch", "audio.listenOrVouchInApp");
      case CONFIRM_FILES -> text("todo.confirmFilesHow");
      case CONFIRM_DRIVE -> text("todo.confirmDriveHow");
      case UNREAD -> text("todo.unreadHow");
      case POINT -> text("todo.pointHow");
      case RELINK -> front.text("audio.relink", "audio.relinkInApp");
      case COLLECT -> front.text("todo.collectHow", "todo.collectHowInApp");
      case CLOUD_FILES, LOCKED_FILES -> "";
    };
  }

  /** The files or devices that the title does not name. */
  public List<String> names() {
    boolean inTitle =
        switch (step.kind()) {
          case LIBRARY, CONFIRM_SOUNDS, FILE -> true;
          case FOLDER, FOREIGN_DRIVE, DAMAGED_FILES, CLOUD_FILES, LOCKED_FILES -> step.files() == 1;
          case RENAME_FILES, CONFIRM_FILES, UNREAD, POINT -> step.files() == 1;
          default -> false;
        };
    return inTitle ? List.of() : step.names();
  }

  /** The first of {@link #names} after their label; empty if there is none. */
  public String someNames() {
    return names().isEmpty() ? "" : labelled(NameList.of(names(), NAMES_SHOWN));
  }

  /** Some of its names, after the label that says what they are. */
  public String labelled(String some) {
    return switch (step.kind()) {
      case EDITION -> text("todo.devices", some);
      case LOST_SETTINGS -> text("todo.ofPlugins", some);
      default -> text("todo.files", some);
    };
  }

  /** The songs that need the step, starting with those that it makes ready. */
  public List<Session> sessions() {
    Map<String, Session> byPath = new LinkedHashMap<>();
    for (List<Session> songs : List.of(step.makesReady(), step.sessions())) {
      for (Session song : songs) {
        byPath.putIfAbsent(song.path(), song);
      }
    }
    return List.copyOf(byPath.values());
  }

  /** Where to get the step's plugins; null for a step of another kind. */
  public @Nullable VendorStep vendor() {
    return step.plugins() == null ? null : new VendorStep(step.plugins());
  }

  private String files(String key) {
    return plural(key, step.files(), place(), step.names().get(0));
  }

  private String place() {
    return view.folderName(step.subject());
  }

  private String library() {
    for (MediaSummary.Content content : view.audit().media().libraries()) {
      if (content.bytes() != null && content.need().name().equals(step.subject())) {
        return step.subject() + " (" + Phrases.size(content.bytes()) + ")";
      }
    }
    return step.subject();
  }

  private String plugins() {
    Set<String> toInstall = new LinkedHashSet<>();
    Set<String> toPrint = new LinkedHashSet<>();
    boolean heard = false;
    int installs = 0;
    for (PlanStep.Item item : requireNonNull(step.plugins()).items()) {
      (item.installable() ? toInstall : toPrint).add(Phrases.name(item.plugin().plugin()));
      heard |= item.changesSound();
      installs += item.installable() ? 1 : 0;
    }
    List<String> names = List.copyOf(toInstall.isEmpty() ? toPrint : toInstall);
    String some =
        names.size() > NAMES_IN_TITLE ? NameList.of(names, NAMES_IN_TITLE - 1) : Phrases.and(names);
    if (toInstall.isEmpty()) {
      return text(heard ? "todo.print" : "todo.doWithout", some);
    }
    if (names.size() > NAMES_IN_TITLE) {
      return text(
          step.subject().isEmpty() ? "todo.installMany" : "todo.installManyFrom",
          installs,
          step.subject());
    }
    return step.subject().isEmpty()
        ? text("todo.install", some)
        : text("todo.installFrom", some, step.subject());
  }

  private static String daw(DawStep daw) {
    if (daw.check().status() == DawCheck.Status.NOT_ON_THIS_SYSTEM) {
      return text("todo.export", daw.application());
    }
    return text(
        daw.check().status() == DawCheck.Status.OLDER ? "todo.update" : "todo.install",
        DawPhrases.needed(daw));
  }

  private String dawAdvice(DawStep daw) {
    return daw.check().status() == DawCheck.Status.NOT_FOUND
        ? text("todo.dawNotFound")
        : Phrases.sentence(DawPhrases.advice(daw, view.audit().target()));
  }
}
