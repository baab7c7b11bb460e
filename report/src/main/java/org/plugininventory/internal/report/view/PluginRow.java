package org.plugininventory.internal.report.view;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Use;
import org.plugininventory.internal.base.Messages;

/** A plugin that sessions use, as a row of the list of plugins. */
public record PluginRow(PluginAudit audit) {
  public static final Comparator<PluginAudit> WORST_FIRST =
      Comparator.comparing((PluginAudit plugin) -> plugin.match().status())
          .thenComparingInt(plugin -> plugin.uses().size())
          .reversed();

  /** The DAWs in which the plugin has another status than the one in its row. */
  public record InOtherDaws(Label status, String daws) {}

  public static List<PluginRow> allOf(Audit audit) {
    return audit.plugins().stream().sorted(WORST_FIRST).map(PluginRow::new).toList();
  }

  public static List<LabelCount> byStatus(Audit audit) {
    List<Status> all = audit.plugins().stream().map(one -> one.match().status()).toList();
    return LabelCount.of(all.stream().distinct().sorted().toList(), Label::of, all);
  }

  public List<InOtherDaws> differences() {
    Map<Status, Set<String>> daws = new EnumMap<>(Status.class);
    for (Use use : audit.uses()) {
      Match match = use.plugin().match();
      if (match.status() != audit.match().status() || match.bridged() != audit.match().bridged()) {
        String daw = use.session().application();
        daws.computeIfAbsent(match.status(), status -> new TreeSet<>())
            .add(match.bridged() ? Messages.text("page.throughBridge", daw) : daw);
      }
    }
    return daws.entrySet().stream()
        .map(
            one ->
                new InOtherDaws(Label.of(one.getKey()), Phrases.and(List.copyOf(one.getValue()))))
        .toList();
  }
}
