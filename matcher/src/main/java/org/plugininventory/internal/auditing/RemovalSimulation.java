package org.plugininventory.internal.auditing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Use;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.names.Query;
import org.plugininventory.internal.policy.Ignores;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;

/** Works out which installed plugins go when a vendor, a plugin or a format is removed. */
final class RemovalSimulation {
  final List<String> texts;
  final List<InstalledPlugin> kept = new ArrayList<>();
  final List<InstalledPlugin> removed = new ArrayList<>();
  final List<String> unmatched = new ArrayList<>();

  /** The rows of the sessions' plugins that the texts name, installed or not. */
  private final Set<Integer> named = new HashSet<>();

  RemovalSimulation(List<String> texts, SessionMatcher whole, Target target) {
    this.texts = texts;
    List<InstalledAudit> installed =
        texts.isEmpty()
            ? List.of()
            : new Usages(whole, target, List.of()).installed(new BitSet(), new Ignores(List.of()));
    BitSet gone = new BitSet();
    for (String text : texts) {
      Stream<@Nullable String> inSessions =
          whole.answers.stream().map(one -> one.plugin().vendor());
      Query query =
          new Query(
              text, Stream.concat(installed.stream().map(InstalledAudit::vendor), inSessions));
      // "Waves" must not take Wavesfactory along, but half a name should still find its plugin.
      BitSet found = matching(query::matchesWholeWords, installed, whole);
      if (found.isEmpty() && !query.namesVendorOrFormat()) {
        found = matching(query::matches, installed, whole);
      }
      if (found.isEmpty()) {
        unmatched.add(text);
      }
      gone.or(found);
      whole.answers.stream()
          .filter(answer -> query.matchesWholeWords(answer.plugin()))
          .forEach(answer -> named.add(answer.row()));
    }
    for (IndexedPlugin entry : whole.matcher.entries()) {
      (gone.get(entry.number()) ? removed : kept).add(entry.plugin());
    }
  }

  private static BitSet matching(
      Predicate<PluginRef> test, List<InstalledAudit> installed, SessionMatcher whole) {
    BitSet found = new BitSet();
    for (int i = 0; i < installed.size(); i++) {
      InstalledPlugin plugin = installed.get(i).plugin();
      found.set(
          i, test.test(PluginRef.of(plugin.format(), plugin.id(), plugin.name(), plugin.vendor())));
    }
    // The user may know a plugin by the name that the sessions give it.
    for (SessionMatcher.Answer answer : whole.answers) {
      for (IndexedPlugin entry : answer.result().needed()) {
        PluginRef ref = answer.plugin();
        if (test.test(PluginRef.of(entry.plugin().format(), ref.id(), ref.name(), ref.vendor()))) {
          found.set(entry.number());
        }
      }
    }
    return found;
  }

  /**
   * Whether the plugin blocks its session and is among what is given up, so that no plan may ask
   * for it.
   */
  boolean isGivenUp(UsedPlugin used) {
    return used.match().status().blocks()
        && (used.match().cause() == Match.Cause.ASSUMED_REMOVED || named.contains(used.row()));
  }

  /** The sessions that installing other plugins could still open. */
  List<SessionAudit> stillPlanned(List<SessionAudit> sessions) {
    return sessions.stream()
        .filter(one -> one.plugins().stream().noneMatch(this::isGivenUp))
        .toList();
  }

  /** The same rows, with only the uses that the plan is for. */
  List<PluginAudit> stillWanted(List<PluginAudit> plugins) {
    Predicate<Use> isWanted = use -> !use.session().leftOut() && !isGivenUp(use.plugin());
    List<PluginAudit> rows = new ArrayList<>();
    for (PluginAudit one : plugins) {
      List<Use> uses = one.uses().stream().filter(isWanted).toList();
      rows.add(new PluginAudit(one.plugin(), one.match(), uses, one.ignored()));
    }
    return rows;
  }
}
