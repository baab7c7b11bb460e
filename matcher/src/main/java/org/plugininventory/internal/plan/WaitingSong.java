package org.plugininventory.internal.plan;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashSet;
import java.util.Set;
import org.plugininventory.model.Session;

/** A song that is not ready, and the tasks that it needs. */
final class WaitingSong {
  final Session session;
  final Set<Task> tasks = new LinkedHashSet<>();

  /** False if something is in the way that no task removes, such as a discontinued plugin. */
  boolean canBeReady = true;

  WaitingSong(Session session) {
    this.session = session;
  }

  /** The tasks that affect the order: all but those that end the list. */
  Set<Task> tasksBeforeEnding() {
    return tasks.stream().filter(task -> !task.kind.ends()).collect(toSet());
  }
}
