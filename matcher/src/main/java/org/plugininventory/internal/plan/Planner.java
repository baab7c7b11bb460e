package org.plugininventory.internal.plan;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.LicenceStep;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Shop;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Summary;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.outcome.VerdictRule;
import org.plugininventory.model.Session;

/**
 * Builds the install plan greedily: each step is the vendor that then unblocks the most songs.
 * Where none does alone, it is the one that brings the most songs nearest to opening.
 */
public final class Planner {

  /**
   * From first to last, for the steps and for the items within one. A step has that of its first
   * item.
   */
  private enum Urgency {
    FOR_SONGS,
    /** For songs too, but with no one place to get them from. */
    VENDOR_UNKNOWN,
    FOR_OTHER_SESSIONS,
    NO_INSTALLER,
    NOT_HEARD;

    static Urgency of(PlanStep.Item item) {
      if (!item.changesSound()) {
        return NOT_HEARD;
      } else if (!item.installable()) {
        return NO_INSTALLER;
      } else if (item.blocks().stream().noneMatch(Session::isSong)) {
        return FOR_OTHER_SESSIONS;
      }
      return item.plugin().plugin().vendor() == null ? VENDOR_UNKNOWN : FOR_SONGS;
    }
  }

  private static final class Step extends GreedyOrder.Step {
    final List<PlanStep.Item> items = new ArrayList<>();
    final List<SessionAudit> unblocks = new ArrayList<>();
    final @Nullable String vendor;
    Urgency urgency = Urgency.NOT_HEARD;

    Step(@Nullable String vendor) {
      this.vendor = vendor;
    }
  }

  private static final Comparator<Step> BEST_FIRST =
      comparing((Step step) -> step.urgency)
          .thenComparingInt(step -> -step.gain)
          .thenComparingLong(step -> -step.progress)
          .thenComparingInt(step -> step.place);

  private final List<SessionAudit> sessions;
  private final List<PluginAudit> plugins;
  private final Target target;
  private final Catalog catalog;
  private final Set<Integer> impossibleRows = new HashSet<>();

  private final Map<String, Step> steps = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Integer, Step> stepOfRow = new HashMap<>();

  public Planner(
      List<SessionAudit> sessions, List<PluginAudit> plugins, Target target, Catalog catalog) {
    this.sessions = sessions;
    this.plugins = plugins;
    this.target = target;
    this.catalog = catalog;

    for (PlanItems.Needed needed : PlanItems.of(plugins, target, catalog)) {
      PlanStep.Item item = needed.item();
      String vendor = item.plugin().plugin().vendor();
      Step step = steps.computeIfAbsent(requireNonNullElse(vendor, ""), key -> new Step(vendor));
      step.urgency = Collections.min(List.of(step.urgency, Urgency.of(item)));
      step.items.add(item);
      needed.rows().forEach(row -> stepOfRow.put(row, step));
      if (!item.installable()) {
        impossibleRows.addAll(needed.rows());
      }
    }
    int place = 0;
    for (Step step : steps.values()) {
      step.place = place++;
    }
  }

  /**
   * The licences of the vendors in the plan and, for another computer, of all that the sessions
   * use.
   */
  public List<LicenceStep> licences() {
    Stream<@Nullable String> vendors =
        target.isAnotherComputer()
            ? plugins.stream()
                .filter(row -> !row.uses().isEmpty())
                .map(row -> row.plugin().vendor())
            : steps.values().stream().map(step -> step.vendor);
    Map<String, List<String>> byManager = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String vendor : vendors.filter(Objects::nonNull).distinct().sorted().toList()) {
      String manager = catalog.shop(vendor).licenceManager();
      if (manager != null) {
        byManager.computeIfAbsent(manager, key -> new ArrayList<>()).add(vendor);
      }
    }
    return byManager.entrySet().stream()
        .map(one -> new LicenceStep(one.getKey(), List.copyOf(one.getValue())))
        .toList();
  }

  /** The steps in order, given the counts before the first. */
  public List<PlanStep> plan(Summary summary) {
    List<SessionAudit> songs = sessions.stream().filter(this::isOpenedByInstalling).toList();
    List<Step> order =
        GreedyOrder.of(steps.values(), songs.stream().map(this::stepsFor).toList(), BEST_FIRST);
    songs.forEach(song -> GreedyOrder.last(stepsFor(song)).unblocks.add(song));
    List<PlanStep> plan = new ArrayList<>();
    int ready = summary.ready();
    int open = VerdictRule.readyWithDaws(sessions);
    for (Step step : order) {
      for (SessionAudit song : step.unblocks) {
        SessionAudit installed = VerdictRule.afterInstalling(song);
        ready += installed.verdict() == Verdict.READY ? 1 : 0;
        open += installed.outcome() == Verdict.READY ? 1 : 0;
      }
      step.items.sort(comparing(Urgency::of).thenComparingInt(item -> -item.blocks().size()));
      List<Session> unblocked = step.unblocks.stream().map(SessionAudit::session).toList();
      Shop shop = catalog.shop(step.vendor);
      plan.add(new PlanStep(step.vendor, List.copyOf(step.items), unblocked, ready, open, shop));
    }
    return List.copyOf(plan);
  }

  /** No step may promise a song that lacks a plugin which cannot be installed. */
  private boolean isOpenedByInstalling(SessionAudit one) {
    List<UsedPlugin> lacking =
        one.session().isSong() ? one.plugins(Status.Group.MISSING) : List.of();
    return !lacking.isEmpty()
        && lacking.stream().noneMatch(used -> impossibleRows.contains(used.row()));
  }

  private Set<Step> stepsFor(SessionAudit song) {
    return song.plugins(Status.Group.MISSING).stream()
        .map(used -> requireNonNull(stepOfRow.get(used.row())))
        .collect(toSet());
  }
}
