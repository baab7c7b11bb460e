package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Status;

/** What one vendor's plugins mean to the songs. */
public record VendorView(String name, List<PluginAudit> plugins, List<Cleanup.Item> unused) {
  /** The vendors that block the most songs come first, and the unknown vendor last. */
  public static List<VendorView> allOf(ReportView view) {
    Map<String, VendorView> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Function<String, VendorView> empty =
        name -> new VendorView(name, new ArrayList<>(), new ArrayList<>());
    for (PluginAudit one : view.audit().plugins()) {
      byName.computeIfAbsent(Phrases.vendor(one.plugin().vendor()), empty).plugins.add(one);
    }
    for (Cleanup.Item item : view.cleanup().unused()) {
      byName
          .computeIfAbsent(Phrases.vendor(view.cleanup().vendor(item.first())), empty)
          .unused
          .add(item);
    }
    VendorView unknown = byName.remove(Phrases.vendor(null));
    record Ranked(VendorView vendor, long blocked, long songs) {}
    List<Ranked> ranked = new ArrayList<>();
    byName.values().forEach(one -> ranked.add(new Ranked(one, one.blocked(), one.songs())));
    ranked.sort(comparing(Ranked::blocked).thenComparing(Ranked::songs).reversed());
    return Stream.concat(ranked.stream().map(Ranked::vendor), Stream.ofNullable(unknown)).toList();
  }

  public long installed() {
    return pluginsIn(Status.Group.MATCHED);
  }

  public long toCheck() {
    return pluginsIn(Status.Group.CHECK);
  }

  public long missing() {
    return pluginsIn(Status.Group.MISSING);
  }

  public long songs() {
    return songsWith(any -> true);
  }

  public long blocked() {
    return songsWith(Status::blocks);
  }

  public long unusedBytes() {
    return unused.stream().mapToLong(Cleanup.Item::bytes).sum();
  }

  private long pluginsIn(Status.Group group) {
    return plugins.stream().filter(one -> one.match().status().group() == group).count();
  }

  private long songsWith(Predicate<Status> counted) {
    return plugins.stream()
        .flatMap(one -> one.songs().stream())
        .filter(use -> counted.test(use.plugin().match().status()))
        .map(use -> use.session().path())
        .distinct()
        .count();
  }
}
