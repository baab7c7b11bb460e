package org.plugininventory.internal.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Verdict;
import org.plugininventory.model.Session;

/**
 * Everything that stands between the songs and "ready", as steps in order. A song counts once with
 * its versions, and is ready when the newest of them that counts is.
 *
 * @param ready how many of the songs are ready before the first step
 */
public record ToDoList(int songs, int ready, List<ToDoStep> steps) {
  public static ToDoList of(Audit audit) {
    List<SessionAudit> all = new ArrayList<>();
    Map<String, Session> newest = new HashMap<>();
    for (SessionAudit one : audit.sessions()) {
      Session session = one.session();
      if (session.isSong()) {
        all.add(one);
        newest.merge(
            session.newestVersion(), session, (known, next) -> isNewer(next, known) ? next : known);
      }
    }
    SongNeeds needs = new SongNeeds(audit);
    List<WaitingSong> waiting = new ArrayList<>();
    int ready = 0;
    for (SessionAudit one : all) {
      String path = one.session().path();
      boolean counts =
          requireNonNull(newest.get(one.session().newestVersion())).path().equals(path);
      if (one.outcome() == Verdict.READY) {
        ready += counts ? 1 : 0;
      } else {
        WaitingSong song = needs.of(one);
        for (Task task : song.tasks) {
          task.sessions.add(one.session());
          task.songs += counts ? 1 : 0;
        }
        if (counts) {
          waiting.add(song);
        }
      }
    }
    waiting.forEach(needs.tasks::joinOwnFolders);
    waiting.removeIf(song -> !song.canBeReady);
    return new ToDoList(newest.size(), ready, ordered(needs.tasks.all(), waiting, ready));
  }

  private static boolean isNewer(Session one, Session other) {
    return other.versionOf() != null
        && (one.versionOf() == null
            || requireNonNullElse(one.savedAt(), Instant.EPOCH)
                .isAfter(requireNonNullElse(other.savedAt(), Instant.EPOCH)));
  }

  /** A song becomes ready with the last of its steps. */
  private static List<ToDoStep> ordered(
      Collection<Task> tasks, List<WaitingSong> songs, int readyNow) {
    List<Set<Task>> waitingFor = songs.stream().map(WaitingSong::tasksBeforeEnding).toList();
    List<Task> order = GreedyOrder.of(tasks, waitingFor, Comparator.naturalOrder());
    for (WaitingSong song : songs) {
      Task last = GreedyOrder.last(song.tasks);
      last.makesReady.add(song.session);
      if (last.kind.ends() && !song.tasksBeforeEnding().isEmpty()) {
        GreedyOrder.last(song.tasksBeforeEnding()).prepares++;
      }
    }
    List<ToDoStep> steps = new ArrayList<>();
    int ready = readyNow;
    for (Task task : order) {
      ready += task.makesReady.size();
      steps.add(task.step(ready));
    }
    return List.copyOf(steps);
  }
}
