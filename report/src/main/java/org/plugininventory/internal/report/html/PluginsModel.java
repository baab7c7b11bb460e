package org.plugininventory.internal.report.html;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Use;
import org.plugininventory.internal.names.Count;
import org.plugininventory.internal.report.view.AliasQuestion;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.PluginUses;
import org.plugininventory.internal.report.view.ReportView;

/** The plugins that sessions use, worst first. */
final class PluginsModel {

  private static final Comparator<PluginAudit> WORST_FIRST =
      comparing((PluginAudit plugin) -> plugin.match().status())
          .thenComparingInt(plugin -> plugin.uses().size())
          .reversed();

  private PluginsModel() {}

  static Fields of(ReportView view, SessionLinks links) {
    List<PluginAudit> plugins = view.audit().plugins().stream().sorted(WORST_FIRST).toList();
    List<Fields> filters = new ArrayList<>();
    for (Status status : Status.values()) {
      long count = plugins.stream().filter(plugin -> plugin.match().status() == status).count();
      if (count > 0) {
        filters.add(Fields.of(Label.of(status), count));
      }
    }
    List<PluginUses> toCheck =
        view.needsALook().stream().sorted(comparing(PluginUses::plugin, WORST_FIRST)).toList();
    return new Fields()
        .parts("filters", filters)
        .rows("rows", plugins, plugin -> row(plugin, view))
        .rows("toCheck", toCheck, plugin -> toCheck(plugin, view, links));
  }

  /** The plugin's name, and the number that links lead to. */
  static Fields link(PluginAudit plugin) {
    return new Fields()
        .number("number", number(plugin))
        .text("name", Phrases.name(plugin.plugin()))
        .text("format", plugin.plugin().format().name());
  }

  static int number(PluginAudit plugin) {
    return plugin.uses().get(0).plugin().row();
  }

  private static Fields row(PluginAudit plugin, ReportView view) {
    Match match = plugin.match();
    int songs = plugin.songs().size();
    int others = plugin.uses().size() - songs;
    return link(plugin)
        .text("vendor", Phrases.vendor(plugin.plugin().vendor()))
        .label("status", Label.of(match.status()))
        .sentence("reason", view.why(plugin.plugin(), match))
        .text("path", match.installed() == null ? null : match.installed().path())
        .flag("bridged", match.bridged())
        .part("question", question(plugin, match))
        .text("ignored", plugin.ignored())
        .parts("differences", differences(plugin))
        .text("songs", Count.of(songs, "song"))
        .some("others", others, "other")
        .date("lastUsed", plugin.lastUsed());
  }

  /** The DAWs in which the plugin has another status than the one in its row. */
  private static List<Fields> differences(PluginAudit plugin) {
    Map<Status, Set<String>> daws = new EnumMap<>(Status.class);
    for (Use use : plugin.uses()) {
      Match match = use.plugin().match();
      if (match.status() != plugin.match().status()
          || match.bridged() != plugin.match().bridged()) {
        daws.computeIfAbsent(match.status(), status -> new TreeSet<>())
            .add(use.session().application() + (match.bridged() ? " (through a bridge)" : ""));
      }
    }
    return daws.entrySet().stream()
        .map(
            entry ->
                Fields.of(Label.of(entry.getKey()))
                    .text("daws", Phrases.and(List.copyOf(entry.getValue()))))
        .toList();
  }

  private static Fields toCheck(PluginUses one, ReportView view, SessionLinks links) {
    return link(one.plugin())
        .label("status", Label.of(one.match().status()))
        .sentence("reason", view.why(one.plugin().plugin(), one.match()))
        .text("ignored", one.plugin().ignored())
        .part("sessions", links.few(one.sessions()))
        .part("question", question(one.plugin(), one.match()));
  }

  private static @Nullable Fields question(PluginAudit plugin, Match match) {
    AliasQuestion question = AliasQuestion.of(plugin.plugin(), match);
    return question == null
        ? null
        : new Fields().text("plugin", question.plugin()).text("installed", question.installed());
  }
}
