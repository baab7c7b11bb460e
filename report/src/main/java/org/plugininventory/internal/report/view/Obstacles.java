package org.plugininventory.internal.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/**
 * Short labels for what keeps a session from being ready. What a what-if takes away comes first,
 * and the other plugins last.
 */
public record Obstacles(List<String> blockers, List<String> toCheck) {
  static Obstacles of(SessionAudit audit, List<Reason> besidesPlugins) {
    Set<String> inSeveralFormats = namesInSeveralFormats(audit);
    return new Obstacles(
        names(audit, Status.Group.MISSING, inSeveralFormats, besidesPlugins),
        names(audit, Status.Group.CHECK, inSeveralFormats, besidesPlugins));
  }

  private static List<String> names(
      SessionAudit audit, Status.Group group, Set<String> inSeveralFormats, List<Reason> reasons) {
    List<String> names = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (UsedPlugin used : audit.plugins(group)) {
      boolean isRemoved = used.match().cause() == Match.Cause.ASSUMED_REMOVED;
      (isRemoved ? names : others).add(name(used, inSeveralFormats));
    }
    for (Reason reason : reasons) {
      boolean blocks = reason.tone() == Label.Tone.BAD;
      if (!reason.brief().isEmpty() && blocks == (group == Status.Group.MISSING)) {
        names.add(reason.brief());
      }
    }
    names.addAll(others);
    return names;
  }

  /**
   * A plugin's name, with its format where it is installed in another one, or the session uses two.
   */
  private static String name(UsedPlugin used, Set<String> inSeveralFormats) {
    PluginRef plugin = used.plugin();
    boolean withFormat =
        used.match().status() == Status.OTHER_FORMAT || inSeveralFormats.contains(plugin.name());
    return Hosts.withHosts(Phrases.name(plugin) + (withFormat ? " " + plugin.format() : ""), used)
        + (used.ignored() == null ? "" : " " + Messages.text("reason.ignored"));
  }

  private static Set<String> namesInSeveralFormats(SessionAudit audit) {
    Map<String, PluginFormat> firstFormat = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (UsedPlugin used : audit.plugins()) {
      PluginRef plugin = used.plugin();
      if (firstFormat.computeIfAbsent(plugin.name(), name -> plugin.format()) != plugin.format()) {
        names.add(plugin.name());
      }
    }
    return names;
  }
}
