package org.plugininventory.internal.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.ContentNeed;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.EditionGap;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Use;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.audit.Verdict;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/** Turns all that keeps a song from being ready into tasks. */
final class SongNeeds {
  /** A song that plays more subprojects is never promised, which keeps the cost linear. */
  private static final int MOST_SUBPROJECTS = 256;

  final Tasks tasks = new Tasks();
  private final Target target;
  private final Map<String, SessionAudit> byPath = new HashMap<>();
  private final Set<String> sharedInstruments = new HashSet<>();
  private final Map<String, Task> dawOfApplication = new HashMap<>();
  private final IdentityHashMap<UsedPlugin, Task> vendorOfUse = new IdentityHashMap<>();
  private final IdentityHashMap<UsedPlugin, PlanStep.Item> itemOfUse = new IdentityHashMap<>();

  SongNeeds(Audit audit) {
    target = audit.target();
    Map<String, String> firstSongOfInstrument = new HashMap<>();
    for (SessionAudit one : audit.sessions()) {
      byPath.put(one.session().path(), one);
      for (MediaFile file : one.session().isSong() ? one.media() : List.<MediaFile>of()) {
        if (FileNeeds.isLostInstrument(file)) {
          String song = one.session().newestVersion();
          String first = firstSongOfInstrument.putIfAbsent(file.ref().name(), song);
          if (first != null && !first.equals(song)) {
            sharedInstruments.add(file.ref().name());
          }
        }
      }
    }
    for (DawStep step : DawPlanner.withEditionsJoined(audit.dawPlan())) {
      Task task = tasks.get(ToDoStep.Kind.DAW, step.application());
      task.daw = step;
      for (Session song : step.songs()) {
        dawOfApplication.put(song.application(), task);
      }
    }
    for (PlanStep step : audit.plan()) {
      Task task = tasks.get(ToDoStep.Kind.PLUGINS, requireNonNullElse(step.vendor(), ""));
      task.plugins = step;
      task.minor = true;
      for (PlanStep.Item item : step.items()) {
        task.minor &= !item.changesSound() || item.remedy() == PlanStep.Remedy.PRINT;
        for (Use use : item.plugin().uses()) {
          vendorOfUse.put(use.plugin(), task);
          itemOfUse.put(use.plugin(), item);
        }
      }
    }
  }

  /** What the song needs, with what its subprojects need. */
  WaitingSong of(SessionAudit audit) {
    WaitingSong song = new WaitingSong(audit.session());
    Set<String> seen = new HashSet<>();
    seen.add(audit.session().path());
    Deque<SessionAudit> parts = new ArrayDeque<>();
    for (SessionAudit part = audit; part != null; part = parts.poll()) {
      add(part, song);
      for (String path : part.subprojects()) {
        SessionAudit child = requireNonNull(byPath.get(path));
        if (child.outcome() != Verdict.READY && seen.add(path)) {
          parts.add(child);
        }
      }
      if (seen.size() > MOST_SUBPROJECTS) {
        song.canBeReady = false;
        break;
      }
    }
    song.canBeReady &= !song.tasks.isEmpty();
    return song;
  }

  private void add(SessionAudit audit, WaitingSong song) {
    Session session = audit.session();
    List<Concern> concerns = audit.concerns();
    if (session.read() != ReadState.COMPLETE || concerns.contains(Concern.MEDIA_UNREAD)) {
      tasks.need(song, ToDoStep.Kind.UNREAD, "").file(session.path(), session.path());
      song.canBeReady = false;
    }
    if (concerns.contains(Concern.RIVAL_FOLDERS)) {
      tasks.need(song, ToDoStep.Kind.RIVAL_FOLDERS, session.project());
    }
    for (String plugin : session.needs().lostSettings()) {
      tasks.need(song, ToDoStep.Kind.LOST_SETTINGS, session.project()).name(plugin);
      song.canBeReady = false; // The settings may name further files.
    }
    daw(audit, song);
    for (UsedPlugin used : audit.plugins()) {
      plugin(used, song);
    }
    for (ContentNeed need : audit.content()) {
      if (need.needsALook()) {
        ToDoStep.Kind kind =
            need.library() == null ? ToDoStep.Kind.CONFIRM_SOUNDS : ToDoStep.Kind.LIBRARY;
        tasks.need(song, kind, need.name()).name(need.plugin());
      }
    }
    if (!audit.media().isEmpty()) {
      new FileNeeds(audit, target, tasks, song).add(sharedInstruments);
    }
  }

  private void daw(SessionAudit audit, WaitingSong song) {
    DawCheck check = audit.dawCheck();
    if (DawPlanner.needsAStep(check)) {
      Task task = dawOfApplication.get(audit.session().application());
      if (task != null) {
        song.tasks.add(task);
      }
      song.canBeReady &= task != null && check.status() != DawCheck.Status.NOT_ON_THIS_SYSTEM;
    }
    EditionGap gap = check.editionGap();
    if (gap != null) {
      Task task = tasks.need(song, ToDoStep.Kind.EDITION, gap.edition());
      gap.lacking().forEach(task::name);
      gap.unsure().forEach(task::name);
    }
  }

  private void plugin(UsedPlugin used, WaitingSong song) {
    Status status = used.match().status();
    if (status.blocks()) {
      Task task = vendorOfUse.get(used);
      PlanStep.Item item = itemOfUse.get(used);
      if (task != null) {
        song.tasks.add(task);
      }
      song.canBeReady &= item != null && item.installable();
    } else if (status.outcome() != Verdict.READY || used.unconfirmed()) {
      Task task =
          tasks.get(
              ToDoStep.Kind.CONFIRM_PLUGIN, used.plugin().name(), Integer.toString(used.row()));
      task.doubt = requireNonNullElse(task.doubt, used);
      song.tasks.add(task);
    }
    if (used.hostUnread()) {
      tasks.need(song, ToDoStep.Kind.CONFIRM_HOST, used.plugin().name());
    }
  }
}
