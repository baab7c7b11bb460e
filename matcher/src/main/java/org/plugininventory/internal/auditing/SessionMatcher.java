package org.plugininventory.internal.auditing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Use;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.match.MatchedPlugins;
import org.plugininventory.internal.match.PluginMatcher;
import org.plugininventory.internal.match.loading.DawSupport;
import org.plugininventory.internal.policy.Ignores;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginKind;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Session;

/** Matches all sessions against one list of installed plugins, each distinct plugin once. */
final class SessionMatcher {
  /** One plugin as one DAW's sessions name it, and what was found. They are numbered from 0. */
  record Answer(
      int number,
      int row,
      PluginRef plugin,
      MatchedPlugins result,
      @Nullable String ignored,
      PluginKind kind) {}

  /** A session with the matches of its plugins. */
  record Matched(Session session, List<UsedPlugin> plugins) {}

  final PluginMatcher matcher;
  final VendorClues vendors;
  final List<Answer> answers = new ArrayList<>();
  final List<Matched> sessions = new ArrayList<>();

  /** The numbers of the answers that a session has which is no backup. */
  final BitSet outsideBackups = new BitSet();

  private final SessionPluginIndex index;
  private final Ignores ignores;
  private final Map<Daw, Map<PluginRef, Answer>> known = new EnumMap<>(Daw.class);
  private final @Nullable SessionMatcher before;

  /**
   * Matches the plugins of all sessions.
   *
   * @param before the result for the same sessions before some plugins were assumed to be removed
   */
  SessionMatcher(
      List<Session> library,
      SessionPluginIndex index,
      PluginMatcher matcher,
      Ignores ignores,
      @Nullable SessionMatcher before) {
    this.index = index;
    this.matcher = matcher;
    this.ignores = ignores;
    this.before = before;
    this.vendors = new VendorClues(matcher.catalog());
    library.forEach(session -> sessions.add(judge(session)));
  }

  private Matched judge(Session session) {
    Map<Integer, Answer> worst = new TreeMap<>();
    Map<Integer, List<PluginInstance>> instances = new HashMap<>();
    for (PluginInstance instance : session.instances()) {
      Answer answer = answer(instance.plugin(), DawSupport.loaderOf(instance, session.daw()));
      if (!session.backup()) {
        outsideBackups.set(answer.number);
      }
      worst.merge(
          answer.row,
          answer,
          (old, next) -> isWorse(next.result.match(), old.result.match()) ? next : old);
      instances.computeIfAbsent(answer.row, row -> new ArrayList<>()).add(instance);
    }
    List<UsedPlugin> plugins = new ArrayList<>(worst.size());

    for (Answer answer : worst.values()) {
      Match match = answer.result.match();
      List<PluginInstance> own = List.copyOf(Objects.requireNonNull(instances.get(answer.row)));
      plugins.add(
          new UsedPlugin(answer.row, answer.plugin, match, own, answer.ignored, answer.kind));
    }
    return new Matched(session, List.copyOf(plugins));
  }

  private static boolean isUnnamed(PluginRef plugin) {
    return plugin.nameCut() || plugin.name().equals(plugin.id());
  }

  private static boolean isWorse(Match one, Match other) {
    int order = one.status().compareTo(other.status());
    return order > 0 || (order == 0 && one.bridged() && !other.bridged());
  }

  private Answer answer(PluginRef ref, Daw daw) {
    Map<PluginRef, Answer> ofDaw = known.computeIfAbsent(daw, key -> new HashMap<>());
    Answer answer = ofDaw.get(ref);
    if (answer == null) {
      answer = newAnswer(ref, daw);
      ofDaw.put(ref, answer);
      answers.add(answer);
    }
    return answer;
  }

  private Answer newAnswer(PluginRef ref, Daw daw) {
    int row = index.rowOf(ref);
    PluginRef best = index.rows().get(row);
    PluginRef plugin = ref.vendor() == null ? ref.withVendor(best.vendor()) : ref;
    // Another session may know the name that this one lacks.
    MatchedPlugins result =
        matcher.find(isUnnamed(ref) ? plugin.withName(best.name(), best.nameCut()) : plugin, daw);
    Match match = result.match();
    if (before != null) {
      Answer earlier = before.answer(ref, daw);
      if (isWorse(match, earlier.result.match())) {
        String reason =
            match.installed() == null
                ? Messages.text("match.removed")
                : Messages.text("match.removedBut", match.reason());
        match = MatchedPlugins.restated(match, match.status(), Match.Cause.ASSUMED_REMOVED, reason);
        result = new MatchedPlugins(match, result.needed(), result.possible());
      }
      return new Answer(answers.size(), row, earlier.plugin, result, earlier.ignored, earlier.kind);
    }
    plugin = plugin.withVendor(vendors.of(plugin, match));
    InstalledPlugin found = match.installed();
    if (isUnnamed(plugin)
        && found != null
        && found.id() != null
        && found.id().equals(plugin.id())
        && match.status() != Status.UNCERTAIN
        && found.role() != InstalledPlugin.Role.SYSTEM) {
      plugin = plugin.withName(found.name(), false);
    }
    if (plugin.format() == PluginFormat.LV2 && plugin.name().equals(plugin.id())) {
      plugin = plugin.withName(PluginIds.nameInUri(plugin.name()), false);
    }
    return new Answer(
        answers.size(), row, plugin, result, ignores.ofPlugin(plugin), kindOf(plugin, match));
  }

  /** The installed plugin with the same id has the name that no user has changed. */
  private PluginKind kindOf(PluginRef plugin, Match match) {
    PluginKind own = matcher.catalog().kind(plugin);
    InstalledPlugin found = match.installed();
    if (found == null
        || found.id() == null
        || !found.id().equals(plugin.id())
        || found.name().equals(plugin.name())) {
      return own;
    }
    PluginKind installed = matcher.catalog().kind(plugin.withName(found.name(), false));
    boolean trusted =
        match.status() == Status.INSTALLED
            && found.source() != InstalledPlugin.Source.FILE_NAME
            && !found.name().equals(found.id());
    return installed == PluginKind.HOST
            || (trusted && (own == PluginKind.HOST || own == PluginKind.UNKNOWN))
        ? installed
        : own;
  }

  /** The index's rows with their uses. */
  List<PluginAudit> plugins() {
    List<List<Use>> uses = new ArrayList<>();
    index.rows().forEach(row -> uses.add(new ArrayList<>()));
    for (Matched session : sessions) {
      for (UsedPlugin used : session.plugins()) {
        uses.get(used.row()).add(new Use(session.session(), used));
      }
    }
    return IntStream.range(0, uses.size())
        .mapToObj(i -> row(index.rows().get(i), uses.get(i)))
        .toList();
  }

  private PluginAudit row(PluginRef indexed, List<Use> uses) {
    PluginRef plugin = indexed;
    Use worst = uses.get(0);
    for (Use use : uses) {
      int song = Boolean.compare(use.session().isSong(), worst.session().isSong());
      if (song > 0 || (song == 0 && isWorse(use.plugin().match(), worst.plugin().match()))) {
        worst = use;
      }
      PluginRef filled = use.plugin().plugin();
      plugin = plugin.vendor() == null ? plugin.withVendor(filled.vendor()) : plugin;
      if (isUnnamed(plugin) && !isUnnamed(filled)) {
        plugin = plugin.withName(filled.name(), false);
      }
    }
    return new PluginAudit(
        plugin.withVendor(vendors.unified(plugin.vendor())),
        worst.plugin().match(),
        List.copyOf(uses),
        worst.plugin().ignored());
  }
}
