package org.plugininventory.internal.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.plan.ToDoStep;

/** Computers on which every session fares alike, so that one column and one plan serve them all. */
public record ComputerGroup(List<ReportView> members, List<String> names, int number) {
  /** A number from 1 is a computer's place on the command line, and a group has its first one's. */
  static List<ComputerGroup> allOf(ReportView view) {
    List<ReportView> targets = view.targets();
    Map<List<?>, List<ReportView>> alike = new LinkedHashMap<>();
    for (ReportView target : targets) {
      List<?> answers = targets.size() == 1 ? List.of() : answers(target);
      alike.computeIfAbsent(answers, key -> new ArrayList<>()).add(target);
    }
    List<ComputerGroup> groups = new ArrayList<>();
    for (List<ReportView> members : alike.values()) {
      List<String> names = members.stream().map(view::nameOf).toList();
      groups.add(new ComputerGroup(members, names, targets.indexOf(members.get(0)) + 1));
    }
    return groups;
  }

  /** All that a report says of a computer, other than its name and its unused plugins. */
  private static List<?> answers(ReportView target) {
    Audit audit = target.audit();
    Removal removal = audit.removal();
    return List.of(
        audit.target().os(),
        audit.target().cpu(),
        audit.assumptions(),
        new Overview(audit).nothingInstalled(),
        removal == null ? 0 : removal.removed().size(),
        audit.sessions().stream().map(session -> answers(target, session)).toList());
  }

  private static List<?> answers(ReportView target, SessionAudit session) {
    return List.of(
        session.outcome(),
        session.dawCheck().status(),
        target.reasonsBesidesPlugins(session).stream().map(Reason::clause).toList(),
        session.plugins().stream()
            .map(used -> List.of(used.match().status(), target.why(used.plugin(), used.match())))
            .toList());
  }

  /** The steps that are done on each of these computers. The songs' files need theirs only once. */
  public List<ToDoRow> plan() {
    return first().toDo().rows().stream().filter(row -> isOnTheComputer(row.step())).toList();
  }

  private static boolean isOnTheComputer(ToDoStep step) {
    return switch (step.kind()) {
      case DAW, EDITION, PLUGINS, PACK, LIBRARY, CONFIRM_PLUGIN -> true;
      default -> false;
    };
  }

  public String planTitle() {
    return Messages.plural("lab.plan", plan().size(), title());
  }

  public ReportView first() {
    return members.get(0);
  }

  /** "pc01, pc02 and pc07". */
  public String title() {
    return Phrases.and(names);
  }

  /** A column's heading: up to three names, or else "pc01 and 13 alike". */
  public String heading() {
    return names.size() <= 3
        ? title()
        : Messages.text("lab.andAlike", names.get(0), names.size() - 1);
  }
}
