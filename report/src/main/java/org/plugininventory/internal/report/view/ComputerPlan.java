package org.plugininventory.internal.report.view;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.plan.ToDoStep;

/**
 * The steps of a group's to-do list that are done on its computers. The songs' files need theirs
 * only once.
 */
public record ComputerPlan(ComputerGroup group, List<ToDoRow> rows) {
  private static final Set<ToDoStep.Kind> ON_THE_COMPUTER =
      EnumSet.of(
          ToDoStep.Kind.DAW,
          ToDoStep.Kind.EDITION,
          ToDoStep.Kind.PLUGINS,
          ToDoStep.Kind.PACK,
          ToDoStep.Kind.LIBRARY,
          ToDoStep.Kind.CONFIRM_PLUGIN);

  /** The groups that have something to do. */
  public static List<ComputerPlan> allOf(ReportView view) {
    List<ComputerPlan> plans = new ArrayList<>();
    for (ComputerGroup group : view.groups()) {
      List<ToDoRow> rows = new ArrayList<>(group.first().toDo().rows());
      rows.removeIf(row -> !ON_THE_COMPUTER.contains(row.step().kind()));
      if (!rows.isEmpty()) {
        plans.add(new ComputerPlan(group, rows));
      }
    }
    return plans;
  }

  public String title() {
    return Messages.plural("lab.plan", rows.size(), group.title());
  }
}
