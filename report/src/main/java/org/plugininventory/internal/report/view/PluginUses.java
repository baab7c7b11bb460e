package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.List;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Use;
import org.plugininventory.model.Session;

/** A plugin and those of its uses whose status is in one group. */
public record PluginUses(PluginAudit plugin, List<Use> uses) {
  public static List<PluginUses> mostUsedFirst(List<PluginUses> plugins) {
    return plugins.stream().sorted(comparingInt(one -> -one.plugin().uses().size())).toList();
  }

  /** A plugin that one song's DAW cannot load is not matched, even if another DAW loads it. */
  static List<PluginUses> matched(Audit audit) {
    return audit.plugins().stream()
        .filter(plugin -> plugin.match().status() == Status.INSTALLED)
        .map(plugin -> of(plugin, Status.Group.MATCHED))
        .toList();
  }

  static List<PluginUses> toCheck(Audit audit) {
    return audit.plugins().stream()
        .map(plugin -> of(plugin, Status.Group.CHECK))
        .filter(one -> !one.uses().isEmpty())
        .toList();
  }

  private static PluginUses of(PluginAudit plugin, Status.Group group) {
    return new PluginUses(
        plugin,
        plugin.uses().stream()
            .filter(use -> use.plugin().match().status().group() == group)
            .toList());
  }

  /** The match to show: the first that needs a bridge, or else the first. */
  public Match match() {
    return uses.stream()
        .map(use -> use.plugin().match())
        .max(comparing(Match::bridged))
        .orElseThrow();
  }

  public List<Session> sessions() {
    return uses.stream().map(Use::session).toList();
  }
}
