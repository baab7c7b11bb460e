package org.plugininventory.internal.plan;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Use;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.catalog.Product;
import org.plugininventory.internal.catalog.Trait;
import org.plugininventory.internal.match.identity.Identity;
import org.plugininventory.internal.match.loading.Availability;
import org.plugininventory.internal.names.ProductName;
import org.plugininventory.internal.names.Word;
import org.plugininventory.internal.outcome.DawChecker;
import org.plugininventory.model.Daw;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** The plugins to get: one item for each, however the sessions name it. */
final class PlanItems {
  /** An item, with the rows of {@link Audit#plugins} that it stands for. */
  record Needed(PlanStep.Item item, List<Integer> rows) {}

  private PlanItems() {}

  static List<Needed> of(List<PluginAudit> plugins, Target target, Catalog catalog) {
    Map<String, List<Integer>> namesakes = new LinkedHashMap<>();
    Set<@Nullable String> vst3Ids =
        plugins.stream()
            .filter(one -> one.plugin().format() == PluginFormat.VST3 && blocksAny(one))
            .map(one -> one.plugin().id())
            .collect(toSet());
    Map<String, List<Integer>> servedByVst3 = new HashMap<>();
    for (int row = 0; row < plugins.size(); row++) {
      PluginRef plugin = plugins.get(row).plugin();
      String vst3 = vst3ThatWillDo(plugins.get(row));
      if (vst3 != null && vst3Ids.contains(vst3)) {
        servedByVst3.computeIfAbsent(vst3, key -> new ArrayList<>(1)).add(row);
      } else if (blocksAny(plugins.get(row))) {
        Identity identity = Identity.of(plugin);
        String key =
            plugin.format() + " " + identity.productKey() + " " + identity.product.channels();
        namesakes.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(row);
      }
    }
    List<Needed> needed = new ArrayList<>();
    for (List<Integer> rows : namesakes.values()) {
      List<List<Integer>> distinct = joinThoseWithoutId(rows, plugins);
      Function<List<Integer>, PluginRef> first = same -> plugins.get(same.get(0)).plugin();
      Map<String, Integer> names = new HashMap<>();
      distinct.forEach(same -> names.merge(Word.fold(first.apply(same).name()), 1, Integer::sum));
      for (List<Integer> same : distinct) {
        same.addAll(requireNonNullElse(servedByVst3.remove(first.apply(same).id()), List.of()));
        boolean ambiguous = names.getOrDefault(Word.fold(first.apply(same).name()), 0) > 1;
        List<PluginAudit> joined = same.stream().map(plugins::get).toList();
        needed.add(new Needed(item(joined, ambiguous, target, catalog), same));
      }
    }
    return needed;
  }

  /** The class id of the VST3, if every session that lacks this VST2 takes either format. */
  private static @Nullable String vst3ThatWillDo(PluginAudit plugin) {
    List<PluginRef> lacking =
        plugin.uses().stream().filter(PlanItems::blocks).map(use -> use.plugin().plugin()).toList();
    return plugin.plugin().format() == PluginFormat.VST2
            && !lacking.isEmpty()
            && lacking.stream().allMatch(ref -> ref.classId() != null)
        ? lacking.get(0).classId()
        : null;
  }

  /** A row that has only a name joins the first row of that name that has no other vendor. */
  private static List<List<Integer>> joinThoseWithoutId(
      List<Integer> rows, List<PluginAudit> plugins) {
    List<List<Integer>> distinct = new ArrayList<>();
    Map<String, List<Integer>> firstByVendor = new LinkedHashMap<>();
    for (int row :
        rows.stream().sorted(comparing(one -> plugins.get(one).plugin().id() == null)).toList()) {
      PluginRef plugin = plugins.get(row).plugin();
      List<Integer> known =
          plugin.id() != null || distinct.isEmpty()
              ? null
              : plugin.vendor() == null
                  ? distinct.get(0)
                  : firstByVendor.getOrDefault(plugin.vendor(), firstByVendor.get(""));
      if (known == null) {
        known = new ArrayList<>(1);
        distinct.add(known);
        firstByVendor.putIfAbsent(requireNonNullElse(plugin.vendor(), ""), known);
      }
      known.add(row);
    }
    return distinct;
  }

  private static PlanStep.Item item(
      List<PluginAudit> same, boolean ambiguous, Target target, Catalog catalog) {
    PluginAudit first = same.get(0);
    List<Use> all = same.stream().flatMap(one -> one.uses().stream()).toList();
    String vendor =
        same.stream()
            .map(one -> one.plugin().vendor())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    PluginAudit plugin =
        new PluginAudit(first.plugin().withVendor(vendor), first.match(), all, first.ignored());
    Map<String, List<Use>> bySession =
        all.stream()
            .filter(PlanItems::blocks)
            .collect(groupingBy(use -> use.session().path(), TreeMap::new, Collectors.toList()));
    List<Use> uses = bySession.values().stream().map(ofSession -> ofSession.get(0)).toList();
    // The advice is for a song if there is one, and for a DAW that the target can have.
    // If it cannot exist for one of the DAWs, that must be known before the old computer goes.
    Product product = catalog.find(plugin.plugin());
    Set<Trait> traits = product == null ? Set.of() : product.traits();
    Predicate<Daw> canBeHad =
        daw -> Availability.obstacle(plugin.plugin(), traits, daw, target) == null;
    Use shown =
        Collections.min(
            uses,
            comparing((Use use) -> DawChecker.isNotMadeFor(use.session().daw(), target))
                .thenComparing(use -> !use.session().isSong())
                .thenComparing(use -> canBeHad.test(use.session().daw())));
    Match match = shown.plugin().match();
    return new PlanStep.Item(
        plugin,
        match,
        Remedies.of(plugin.plugin(), traits, match, shown.session(), target),
        ambiguous ? variant(plugin.plugin()) : null,
        target.os(),
        target.cpu(),
        uses.stream().map(Use::session).toList(),
        bySession.values().stream()
            .filter(ofSession -> ofSession.stream().allMatch(use -> use.plugin().onlyBypassed()))
            .map(ofSession -> ofSession.get(0).session())
            .toList(),
        traits.contains(Trait.FREE),
        catalog.laterGenerations(plugin.plugin()));
  }

  private static @Nullable String variant(PluginRef plugin) {
    String file = plugin.fileName();
    return file != null && !Word.fold(ProductName.stemOf(file)).equals(Word.fold(plugin.name()))
        ? file
        : plugin.id() != null ? Messages.text("brief.id", plugin.id()) : plugin.vendor();
  }

  private static boolean blocksAny(PluginAudit plugin) {
    return plugin.uses().stream().anyMatch(PlanItems::blocks);
  }

  private static boolean blocks(Use use) {
    return use.plugin().match().status().blocks();
  }
}
