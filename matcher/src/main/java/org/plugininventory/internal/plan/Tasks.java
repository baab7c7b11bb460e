package org.plugininventory.internal.plan;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plugininventory.model.Session;

/** The tasks so far. Songs that need the same thing get the same task. */
final class Tasks {
  private static final int MOST_OWN_FOLDERS = 2;

  private final Map<String, Task> byKey = new LinkedHashMap<>();
  private int made;

  Task get(ToDoStep.Kind kind, String subject) {
    return get(kind, subject, subject);
  }

  Task get(ToDoStep.Kind kind, String subject, String identity) {
    return byKey.computeIfAbsent(key(kind, identity), absent -> new Task(kind, subject, made++));
  }

  /** Adds the task to the song's, and returns it. */
  Task need(WaitingSong song, ToDoStep.Kind kind, String subject) {
    Task task = get(kind, subject);
    song.tasks.add(task);
    return task;
  }

  /** Makes one task of the folders that only this song needs, if they are many. */
  void joinOwnFolders(WaitingSong song) {
    List<Task> own = song.tasks.stream().filter(task -> isOwnFolder(song, task)).toList();
    if (own.size() <= MOST_OWN_FOLDERS) {
      return;
    }
    Task joined = need(song, ToDoStep.Kind.SONG_FILES, song.session.path());
    joined.songs = 1;
    Map<String, Session> versions = new TreeMap<>();
    for (Task folder : own) {
      joined.absorb(folder);
      folder.sessions.forEach(version -> versions.put(version.path(), version));
      song.tasks.remove(folder);
      byKey.remove(key(folder.kind, folder.subject));
    }
    joined.sessions.addAll(versions.values());
  }

  private static boolean isOwnFolder(WaitingSong song, Task task) {
    return task.kind == ToDoStep.Kind.FOLDER
        && task.songs == 1
        && task.sessions.stream()
            .map(Session::newestVersion)
            .allMatch(song.session.newestVersion()::equals);
  }

  private static String key(ToDoStep.Kind kind, String identity) {
    return kind.name() + " " + identity;
  }

  Collection<Task> all() {
    return byKey.values();
  }
}
