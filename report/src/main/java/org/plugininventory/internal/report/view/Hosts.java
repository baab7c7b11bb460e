package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.PluginInstance;

/** Plugins that sit inside other plugins, and what samplers hold. */
public final class Hosts {
  private Hosts() {}

  /** The names of the plugins that hold its instances. */
  public static List<String> of(UsedPlugin used) {
    return stated(used, PluginInstance::hostedBy);
  }

  /** The libraries and instruments that the plugin's instances load. */
  public static List<String> content(UsedPlugin used) {
    return stated(used, PluginInstance::content);
  }

  private static List<String> stated(
      UsedPlugin used, Function<PluginInstance, @Nullable String> fact) {
    return used.instances().stream().map(fact).filter(Objects::nonNull).distinct().toList();
  }

  /** "Grit inside Carla", or only the name of a plugin that has no host. */
  public static String withHosts(String name, UsedPlugin used) {
    List<String> hosts = of(used);
    return hosts.isEmpty() ? name : Messages.text("reason.inside", name, Phrases.and(hosts));
  }

  /** The session's plugins, each hosted one after its host. */
  public static List<UsedPlugin> underTheirHosts(SessionAudit audit) {
    return audit.plugins().stream()
        .sorted(
            comparing(
                    (UsedPlugin used) -> of(used).stream().findFirst().orElse(used.plugin().name()),
                    String.CASE_INSENSITIVE_ORDER)
                .thenComparing(used -> !of(used).isEmpty()))
        .toList();
  }
}
