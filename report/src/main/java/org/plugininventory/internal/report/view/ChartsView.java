package org.plugininventory.internal.report.view;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.plan.ToDoList;
import org.plugininventory.internal.plan.ToDoStep;

/** The figures behind the overview's charts. A chart without rows is left out. */
public record ChartsView(Audit audit, ToDoList toDo) {
  private static final int STEPS_SHOWN = 6;
  private static final int PLUGINS_SHOWN = 8;
  private static final int YEARS_SHOWN = 8;

  /** How many songs are ready before and after some steps of the plan. */
  public record Progress(String name, int before, int after) {}

  public record Ranked(PluginAudit plugin, int songs) {}

  /** The plugins that were last used in one year, and how many of them are missing. */
  public record Year(String name, int plugins, long missing) {}

  public List<Progress> steps() {
    List<ToDoStep> plan = toDo.steps();
    int before = toDo.ready();
    if (plan.isEmpty() || plan.get(plan.size() - 1).readyAfter() == before) {
      return List.of();
    }
    List<Progress> columns = new ArrayList<>();
    columns.add(new Progress(Messages.text("page.now"), before, before));
    for (int i = 0; i < Math.min(plan.size(), STEPS_SHOWN); i++) {
      // A long plan is sampled geometrically: 32 steps give columns for 1, 2, 4, 8, 16 and 32.
      int step = Math.max(i + 1, (int) Math.round(Math.pow(plan.size(), i / (STEPS_SHOWN - 1.0))));
      int after = plan.get(step - 1).readyAfter();
      columns.add(new Progress(Messages.number(step), before, after));
      before = after;
    }
    return columns;
  }

  public List<Ranked> mostUsed() {
    return audit.plugins().stream()
        .map(plugin -> new Ranked(plugin, plugin.songs().size()))
        .filter(ranked -> ranked.songs() > 0)
        .sorted(Comparator.comparingInt(Ranked::songs).reversed())
        .limit(PLUGINS_SHOWN)
        .toList();
  }

  public List<Year> years() {
    Map<Integer, List<PluginAudit>> byYear = new TreeMap<>(Comparator.reverseOrder());
    for (PluginAudit plugin : audit.plugins()) {
      Instant last = plugin.lastUsed();
      if (last != null) {
        int year = last.atZone(ZoneId.systemDefault()).getYear();
        byYear.computeIfAbsent(year, key -> new ArrayList<>()).add(plugin);
      }
    }
    List<Year> years = new ArrayList<>();
    for (Map.Entry<Integer, List<PluginAudit>> year : byYear.entrySet()) {
      List<PluginAudit> plugins = year.getValue();
      long missing = plugins.stream().filter(one -> one.match().status().blocks()).count();
      if (years.size() < YEARS_SHOWN) {
        years.add(new Year(year.getKey().toString(), plugins.size(), missing));
      } else {
        Year last = years.remove(YEARS_SHOWN - 1);
        years.add(
            new Year(
                Messages.text("page.earlier"),
                last.plugins + plugins.size(),
                last.missing + missing));
      }
    }
    return years.size() < 2 ? List.of() : years;
  }
}
