package org.plugininventory.internal.report.view;

import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.LicenceStep;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.plan.ToDoList;
import org.plugininventory.internal.plan.ToDoStep;
import org.plugininventory.model.Session;

/** What to do before the old computer goes. */
final class OldComputer {
  private static final int NAMES_SHOWN = 12;

  private OldComputer() {}

  /** False for a check of this computer, of several computers, or of songs that came as a zip. */
  static boolean isAMove(Audit audit) {
    if (!audit.target().isAnotherComputer() || !audit.otherMachines().isEmpty()) {
      return false;
    }
    for (SessionAudit one : audit.sessions()) {
      if (!one.session().file().toLowerCase(Locale.ROOT).endsWith(".zip")) {
        return true;
      }
    }
    return false;
  }

  static List<String> tasks(Audit audit, ToDoList list) {
    List<String> tasks = new ArrayList<>();
    Set<String> lost = new LinkedHashSet<>();
    List<Session> sessions = new ArrayList<>();
    for (PlanStep step : audit.plan()) {
      for (PlanStep.Item item : step.items()) {
        if (!item.installable() && item.changesSound() && item.remedy() != PlanStep.Remedy.PRINT) {
          lost.add(item.plugin().plugin().name());
          sessions.addAll(item.blocks());
        }
      }
    }
    if (!lost.isEmpty()) {
      String names = NameList.of(List.copyOf(lost), NAMES_SHOWN);
      long songs = songsAmong(sessions);
      tasks.add(
          songs == 0
              ? text("plan.printTracksInNoSong", names)
              : plural("plan.printTracksIn", songs, names));
    }
    for (ToDoStep step : list.steps()) {
      DawStep daw = step.daw();
      if (daw != null && daw.check().status() == DawCheck.Status.NOT_ON_THIS_SYSTEM) {
        tasks.add(plural("plan.printAllTracks", songsAmong(daw.songs()), daw.application()));
      }
    }
    if (!audit.licences().isEmpty()) {
      StringJoiner managers = new StringJoiner("; ");
      for (LicenceStep step : audit.licences()) {
        managers.add(licence(step));
      }
      tasks.add(text("plan.deactivateAnyLicences", managers.toString()));
    }
    return tasks;
  }

  /** A song counts once with its versions. Backups, templates and presets do not count. */
  private static long songsAmong(List<Session> sessions) {
    return sessions.stream().filter(Session::isSong).map(Session::newestVersion).distinct().count();
  }

  private static String licence(LicenceStep step) {
    List<Word> words = Word.split(step.vendors().get(0));
    boolean named =
        step.vendors().size() == 1
            && !words.isEmpty()
            && Word.squash(step.manager()).contains(words.get(0).text());
    return step.manager() + (named ? "" : " (" + String.join(", ", step.vendors()) + ")");
  }
}
