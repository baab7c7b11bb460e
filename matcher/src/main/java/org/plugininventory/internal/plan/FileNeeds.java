package org.plugininventory.internal.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.daw.ProjectLayout;
import org.plugininventory.internal.outcome.ExpectedFolders;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/** Turns what was found for one session's files into tasks. */
final class FileNeeds {
  private static final Pattern IN_A_ZIP = Pattern.compile("(?i)\\.zipx?(/|$)");

  private final SessionAudit audit;
  private final Target target;
  private final Tasks tasks;
  private final WaitingSong song;
  private final ExpectedFolders expected;

  FileNeeds(SessionAudit audit, Target target, Tasks tasks, WaitingSong song) {
    this.audit = audit;
    this.target = target;
    this.tasks = tasks;
    this.song = song;
    this.expected = new ExpectedFolders(audit.session());
  }

  /** An instrument that several songs lack gets a task of its own, wherever they expect it. */
  void add(Set<String> sharedInstruments) {
    for (MediaFile file : audit.media()) {
      if (file.used()) {
        Task task =
            isLostInstrument(file) && sharedInstruments.contains(file.ref().name())
                ? need(ToDoStep.Kind.FILE, file.ref().name())
                : taskFor(file);
        if (task != null) {
          add(file, task);
        }
        if (file.outside() && target.isAnotherComputer()) {
          add(file, need(ToDoStep.Kind.COLLECT, ""));
        }
      }
    }
    for (MediaFile file : audit.absentFromPacks()) {
      String pack = requireNonNullElse(file.ref().pack(), audit.session().application());
      add(file, need(ToDoStep.Kind.PACK, pack));
    }
  }

  private static void add(MediaFile file, Task task) {
    String name = file.ref().name();
    boolean severalFolders =
        switch (task.kind) {
          case DRIVE, FOREIGN_DRIVE, CONFIRM_DRIVE, PACK, POINT, RELINK, COLLECT -> true;
          default -> false;
        };
    task.file(name, severalFolders ? requireNonNullElse(file.foundAt(), file.ref().path()) : name);
  }

  private @Nullable Task taskFor(MediaFile file) {
    String folder = requireNonNullElse(file.folder(), "");
    return switch (file.finding()) {
      case FOUND, IN_PACK -> null;
      case GONE -> need(ToDoStep.Kind.FOLDER, expected.of(file));
      case WINDOWS_DRIVE, UNIX_DRIVE -> need(ToDoStep.Kind.FOREIGN_DRIVE, folder);
      case DRIVE_NOT_CONNECTED -> need(ToDoStep.Kind.DRIVE, folder);
      case ON_NETWORK, DRIVE_NOT_ANSWERING -> need(ToDoStep.Kind.CONFIRM_DRIVE, folder);
      case EMPTY, DAMAGED -> need(ToDoStep.Kind.DAMAGED_FILES, expected.of(file));
      case ONLINE_ONLY -> need(ToDoStep.Kind.CLOUD_FILES, expected.of(file));
      case UNREADABLE -> need(ToDoStep.Kind.LOCKED_FILES, expected.of(file));
      case NAME_COLLIDES, NAME_NOT_ALLOWED -> need(ToDoStep.Kind.RENAME_FILES, folder);
      case CHANGED, STAND_IN, CONTENTS_UNREAD, HOSTS_PLUGINS ->
          need(ToDoStep.Kind.CONFIRM_FILES, folder);
      case ELSEWHERE, SPELT_DIFFERENTLY -> need(repairOf(file), "");
    };
  }

  static boolean isLostInstrument(MediaFile file) {
    MediaRef.Kind kind = file.ref().kind();
    return file.used()
        && (kind == MediaRef.Kind.OTHER || kind == MediaRef.Kind.DEVICE)
        && (file.finding() == MediaFile.Finding.GONE || file.finding().isOfAnotherSystem());
  }

  /** No command rewrites a plugin's own settings, and {@code relink} writes into no zip. */
  private ToDoStep.Kind repairOf(MediaFile file) {
    Session session = audit.session();
    if (!ProjectLayout.of(session.daw()).rewritten()
        || file.ref().use().namedIn() != null
        || isInPluginSettings(file)) {
      return ToDoStep.Kind.POINT;
    }
    return IN_A_ZIP.matcher(session.file()).find() ? ToDoStep.Kind.COLLECT : ToDoStep.Kind.RELINK;
  }

  private boolean isInPluginSettings(MediaFile file) {
    String loader = file.ref().use().loadedBy();
    return loader != null
        && audit.plugins().stream().anyMatch(used -> used.plugin().name().equals(loader));
  }

  private Task need(ToDoStep.Kind kind, String subject) {
    return tasks.need(song, kind, subject);
  }
}
