package org.plugininventory.internal.plan;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.model.Session;

/** A step of the to-do list while the list is made. Tasks compare from first to last. */
final class Task extends GreedyOrder.Step implements Comparable<Task> {

  /** Progress counts for a quarter, so only what very many songs wait for passes a sure gain. */
  private static final int PROGRESS_DISCOUNT = 4;

  final ToDoStep.Kind kind;
  final String subject;
  final List<Session> sessions = new ArrayList<>();
  final List<Session> makesReady = new ArrayList<>();

  private final Map<String, Integer> uses = new HashMap<>();
  private final Set<String> files = new HashSet<>();
  @Nullable PlanStep plugins;
  @Nullable DawStep daw;
  @Nullable UsedPlugin doubt;

  /** Its plugins do not change the sound, or their songs' tracks must all be exported anyway. */
  boolean minor;

  int songs;
  int prepares;

  Task(ToDoStep.Kind kind, String subject, int place) {
    this.kind = kind;
    this.subject = subject;
    this.place = place;
  }

  void name(String name) {
    uses.merge(name, 1, Integer::sum);
  }

  void file(String name, String place) {
    name(name);
    files.add(place);
  }

  /** Takes over the files of a folder's task, by their paths. */
  void absorb(Task folder) {
    for (String name : folder.uses.keySet()) {
      String path = folder.subject.equals(".") ? name : folder.subject + "/" + name;
      file(path, path);
    }
  }

  private long worth() {
    return Math.max(gain * GreedyOrder.WHOLE_SONG, progress / PROGRESS_DISCOUNT);
  }

  @Override
  public int compareTo(Task other) {
    if (kind.ends() || other.kind.ends()) {
      return kind.compareTo(other.kind);
    }
    int order = Long.compare(other.worth(), worth());
    order = order != 0 ? order : Long.compare(other.progress, progress);
    order = order != 0 ? order : Boolean.compare(songs == 0, other.songs == 0);
    order = order != 0 ? order : Boolean.compare(minor, other.minor);
    order = order != 0 ? order : Integer.compare(other.songs, songs);
    order = order != 0 ? order : kind.compareTo(other.kind);
    return order != 0 ? order : Integer.compare(place, other.place);
  }

  ToDoStep step(int readyAfter) {
    List<String> names = new ArrayList<>(uses.keySet());
    Collections.sort(names);
    names.sort(comparingInt(name -> -uses.getOrDefault(name, 0)));
    return new ToDoStep(
        kind,
        subject,
        List.copyOf(names),
        files.size(),
        List.copyOf(sessions),
        songs,
        List.copyOf(makesReady),
        prepares,
        readyAfter,
        plugins,
        daw,
        doubt);
  }
}
