package org.plugininventory.internal.auditing;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Use;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Session;

/** Sets the sessions after a removal against the same ones before it. */
final class Losses {
  private final List<Removal.Loss> losses = new ArrayList<>();
  private final List<Session> breaks = new ArrayList<>();
  private final Set<Integer> lostRows = new HashSet<>();
  private final Map<PluginRef, String> products;

  Losses(List<SessionAudit> before, List<SessionAudit> after) {
    for (int i = 0; i < after.size(); i++) {
      compare(before.get(i), after.get(i));
    }
    losses.sort(
        comparing(
            loss -> loss.session().savedAt(), Comparator.nullsLast(Comparator.reverseOrder())));
    products = productKeys(losses);
  }

  /** One licence covers a product's formats, and its mono and stereo builds. */
  private static Map<PluginRef, String> productKeys(List<Removal.Loss> losses) {
    Map<PluginRef, Identity> identities = new LinkedHashMap<>();
    for (Removal.Loss loss : losses) {
      loss.plugins().forEach(used -> identities.computeIfAbsent(used.plugin(), Identity::of));
    }
    Products<PluginRef> products = new Products<>();
    identities.forEach(
        (plugin, identity) -> products.add(plugin, identity.productKey(), identity.maker()));
    Map<PluginRef, String> keys = new HashMap<>();
    for (List<PluginRef> group : products.groups()) {
      // The name orders the report, and the number keeps two vendors' products of one name apart.
      String key = requireNonNull(identities.get(group.get(0))).productKey() + "\0" + keys.size();
      group.forEach(plugin -> keys.put(plugin, key));
    }
    return keys;
  }

  private void compare(SessionAudit before, SessionAudit after) {
    List<UsedPlugin> lost =
        IntStream.range(0, after.plugins().size())
            .filter(k -> group(after, k).compareTo(group(before, k)) > 0)
            .mapToObj(after.plugins()::get)
            .toList();
    if (!lost.isEmpty()) {
      breaks.add(after.session());
    } else if (after.outcome() == before.outcome()) {
      return;
    }
    lost.forEach(used -> lostRows.add(used.row()));
    Removal.Effect effect =
        before.outcome() == Verdict.BLOCKED
            ? Removal.Effect.BLOCKED_ALREADY
            : after.outcome() == Verdict.BLOCKED
                ? Removal.Effect.STOPS_WORKING
                : Removal.Effect.NEEDS_A_LOOK;
    losses.add(new Removal.Loss(after.session(), effect, lost));
  }

  private static Status.Group group(SessionAudit session, int plugin) {
    return session.plugins().get(plugin).match().status().group();
  }

  Removal removal(RemovalSimulation taken, List<PluginAudit> plugins, SimilarPlugins similar) {
    Map<String, List<Use>> byProduct = new TreeMap<>();
    List<PluginsToKeep.Song> stopped = new ArrayList<>();
    for (Removal.Loss loss : losses) {
      Set<String> needs = new TreeSet<>();
      for (UsedPlugin used : loss.plugins()) {
        String product = requireNonNull(products.get(used.plugin()));
        byProduct
            .computeIfAbsent(product, key -> new ArrayList<>())
            .add(new Use(loss.session(), used));
        if (used.match().status().blocks()) {
          needs.add(product);
        }
      }
      if (loss.effect() == Removal.Effect.STOPS_WORKING && loss.session().isSong()) {
        stopped.add(new PluginsToKeep.Song(loss.session(), needs));
      }
    }

    Map<String, Removal.LostPlugin> lost = new TreeMap<>();
    byProduct.forEach((product, uses) -> lost.put(product, lostPlugin(uses, similar)));
    List<PluginRef> missingAlready =
        IntStream.range(0, plugins.size())
            .filter(row -> !lostRows.contains(row))
            .mapToObj(plugins::get)
            .filter(one -> one.uses().stream().anyMatch(use -> taken.isGivenUp(use.plugin())))
            .map(PluginAudit::plugin)
            .toList();
    return new Removal(
        taken.texts,
        List.copyOf(taken.removed),
        List.copyOf(breaks),
        List.copyOf(losses),
        lost.values().stream().sorted(comparingInt(one -> -one.songs().size())).toList(),
        PluginsToKeep.of(stopped, product -> requireNonNull(lost.get(product)).plugin()),
        missingAlready);
  }

  private static Removal.LostPlugin lostPlugin(List<Use> uses, SimilarPlugins similar) {
    Use shortest =
        Collections.min(uses, comparingInt(use -> use.plugin().plugin().name().length()));
    Map<String, Session> songs = new LinkedHashMap<>();
    uses.stream()
        .map(Use::session)
        .filter(Session::isSong)
        .forEach(one -> songs.put(one.path(), one));
    PluginRef plugin = shortest.plugin().plugin();
    return new Removal.LostPlugin(plugin, List.copyOf(songs.values()), similar.to(plugin));
  }
}
