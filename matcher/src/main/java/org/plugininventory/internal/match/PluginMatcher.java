package org.plugininventory.internal.match;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.identity.IndexedPlugin;
import org.plugininventory.internal.match.identity.Similarity;
import org.plugininventory.internal.match.link.Alias;
import org.plugininventory.internal.match.link.Aliases;
import org.plugininventory.internal.match.link.Link;
import org.plugininventory.internal.match.link.Link.Kind;
import org.plugininventory.internal.match.link.LinkFinder;
import org.plugininventory.internal.match.link.Substitutes;
import org.plugininventory.internal.match.loading.Availability;
import org.plugininventory.internal.match.loading.DawSupport;
import org.plugininventory.internal.match.loading.Doubts;
import org.plugininventory.internal.match.loading.Loading;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;

/** Decides the status of a session's plugin on one computer. The order of input plays no part. */
public final class PluginMatcher {
  /** A link, with the match and rank that it gives once its loading is judged. */
  private record Judged(Link link, Match match, Rank rank) {
    Identity found() {
      return link.entry().identity();
    }
  }

  private final Target target;
  private final List<IndexedPlugin> entries;
  private final LinkFinder finder;
  private final Aliases aliases;
  private final Catalog catalog;
  private final Map<Daw, Map<PluginRef, MatchedPlugins>> known = new EnumMap<>(Daw.class);

  public PluginMatcher(
      List<InstalledPlugin> installed, Target target, List<Alias> aliases, Catalog catalog) {
    this.target = target;
    this.catalog = catalog;
    this.entries = IndexedPlugin.allOf(installed);
    this.finder = new LinkFinder(entries, catalog);
    this.aliases = new Aliases(aliases, entries);
  }

  /** The installed plugins, sorted. */
  public List<IndexedPlugin> entries() {
    return entries;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The aliases that have had an effect so far. */
  public Set<Alias> usedAliases() {
    return aliases.used();
  }

  /** Matches a plugin once for each DAW, however many sessions and templates name it. */
  public MatchedPlugins find(PluginRef ref, Daw daw) {
    return known
        .computeIfAbsent(daw, key -> new HashMap<>())
        .computeIfAbsent(ref, key -> match(ref, daw));
  }

  private MatchedPlugins match(PluginRef ref, Daw daw) {
    Identity wanted = Identity.of(ref);
    List<Judged> judged = bestFirst(ref, wanted, daw);
    Match best = judged.isEmpty() ? null : judged.get(0).match;
    Match match = FilelessMatches.overrule(ref, best, target);
    if (Substitutes.isOfEitherFormat(ref)) {
      match =
          MatchedPlugins.restated(
              match,
              match.status(),
              match.cause(),
              Messages.text("match.eitherFormat", match.reason()));
    }
    match = withVst2Switch(match, daw);

    List<IndexedPlugin> needed = new ArrayList<>();
    List<IndexedPlugin> possible = new ArrayList<>();
    for (Judged one : judged) {
      Kind kind = one.link.kind();
      if (kind == Kind.SAME || (kind == Kind.STAND_IN && match.status() == Status.REPLACEABLE)) {
        needed.add(one.link.entry());
      } else if (match.status() != Status.INSTALLED || kind == Kind.DOUBTFUL) {
        possible.add(one.link.entry());
      }
    }
    if (match.status() != Status.INSTALLED) {
      possible.addAll(finder.formerly(wanted));
    }
    return new MatchedPlugins(match, needed, possible);
  }

  private Match withVst2Switch(Match match, Daw daw) {
    InstalledPlugin found = match.installed();
    if (match.status() != Status.INSTALLED
        || found == null
        || !DawSupport.offByDefault(daw, found.format(), target)) {
      return match;
    }
    String reason = Messages.text("match.vst2Off", match.reason());
    boolean look = DawSupport.mayHaveVst2Off(target);
    Match.Cause cause =
        !look && (match.bridged() || match.cause() == Match.Cause.NOT_CONFIRMED_FOR_TARGET)
            ? match.cause()
            : Match.Cause.VST2_OFF_BY_DEFAULT;
    return MatchedPlugins.restated(match, look ? Status.UNCERTAIN : match.status(), cause, reason);
  }

  /** All links, best first. The fuzzy search runs only if no exact or normalized link loads. */
  private List<Judged> bestFirst(PluginRef ref, Identity wanted, Daw daw) {
    Identity twin = Substitutes.twinOf(ref, daw);
    List<Link> own = finder.near(wanted);
    List<Link> ofTwin = new ArrayList<>();
    if (twin != null) {
      ofTwin.addAll(Substitutes.fromTwin(twin, finder.near(twin)));
    }
    List<Judged> judged = judge(ref, wanted, daw, own, ofTwin);
    if (!judged.isEmpty() && judged.get(0).match.status() == Status.INSTALLED) {
      return judged;
    }
    own.addAll(finder.known(ref, wanted));
    own.addAll(finder.far(wanted, ref.nameCut()));
    if (twin != null) {
      ofTwin.addAll(Substitutes.fromTwin(twin, finder.far(twin, false)));
    }
    return judge(ref, wanted, daw, own, ofTwin);
  }

  private List<Judged> judge(
      PluginRef ref, Identity wanted, Daw daw, List<Link> own, List<Link> ofTwin) {
    List<Link> links = new ArrayList<>(own);
    links.addAll(ofTwin);
    aliases.apply(wanted, links);
    List<Judged> judged = new ArrayList<>(links.size());
    for (Link link : links) {
      Daw owner = link.entry().plugin().bundledWith();
      boolean foreignStandIn =
          link.kind() == Kind.STAND_IN && !DawSupport.hosts(daw, link.entry().plugin().format());
      if ((owner == null || owner == daw || daw == Daw.DAWPROJECT) && !foreignStandIn) {
        judged.add(judge(Substitutes.promoted(link, ref, daw), ref, daw));
      }
    }
    judged.sort(bestFirstFor(wanted));
    return judged;
  }

  private Judged judge(Link link, PluginRef ref, Daw daw) {
    InstalledPlugin plugin = link.entry().plugin();
    Kind kind = link.kind();
    Loading loading = kind.status.blocks() ? Loading.NATIVE : loading(ref, plugin, daw);
    Status status =
        switch (loading.outcome()) {
          case NATIVE, BRIDGED -> kind.status;
          case DOUBTFUL -> Status.UNCERTAIN;
          case NO -> Status.UNLOADABLE;
        };
    String reason =
        switch (loading.outcome()) {
          case NATIVE, BRIDGED ->
              link.reason() + (loading.why().isEmpty() ? "" : "; " + loading.why());
          case DOUBTFUL -> Messages.text("match.mayNotLoad", link.reason(), loading.why());
          case NO ->
              kind == Kind.SAME
                  ? Messages.text("match.foundButCannotLoad", loading.why(), link.reason())
                  : Messages.text("match.cannotLoad", link.reason(), loading.why());
        };
    boolean loadingDecides =
        loading.outcome() == Loading.Outcome.NO
            || loading.cause() == Match.Cause.NEWER_WAVES_SHELL
            || (kind == Kind.SAME && loading.cause() != Match.Cause.SAME_PLUGIN);
    Match.Cause cause = loadingDecides ? loading.cause() : kind.cause;
    boolean bridged = loading.outcome() == Loading.Outcome.BRIDGED;
    Match match = new Match(status, link.tier(), cause, reason, plugin, bridged);
    return new Judged(link, match, Rank.of(kind, loading.outcome()));
  }

  private Loading loading(PluginRef ref, InstalledPlugin plugin, Daw daw) {
    Loading loading = Availability.judge(ref, plugin, daw, target, catalog);
    return loading.loads()
        ? requireNonNullElse(Doubts.about(ref, plugin, daw, target), loading)
        : loading;
  }

  private static Comparator<Judged> bestFirstFor(Identity wanted) {
    return comparing(Judged::rank)
        .thenComparing(one -> one.rank == Rank.UNLOADABLE ? one.link.kind() : Kind.SAME)
        .thenComparing(one -> one.match.cause() == Match.Cause.NEWER_WAVES_SHELL)
        .thenComparing(one -> one.match.cause() == Match.Cause.NOT_CONFIRMED_FOR_TARGET)
        .thenComparing(one -> one.found().format != wanted.format)
        .thenComparing(one -> one.link.tier())
        .thenComparing(one -> one.found().id == null)
        .thenComparingDouble(
            one ->
                one.link.kind() == Kind.SIMILAR
                    ? -Similarity.score(wanted.productKey(), one.found().productKey())
                    : 0)
        .thenComparingInt(one -> one.link.entry().number());
  }
}
