package org.plugininventory.internal.report.text;

import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.CleanupView;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.InstalledPlugin;

/** What could be removed, and what that list could not take into account. */
record CleanupText(ReportView view, Document page) {
  private static final int ENTRIES_SHOWN = 15;
  private static final int NAMES_SHOWN = 12;

  void write() {
    CleanupView lists = view.cleanup();
    if (lists.supported()) {
      unused(lists);
    } else {
      page.heading(Emphasis.FAINT, lists.whyNotSupported());
    }
    names(text("cleanup.installedNotIn"), lists.notInSessions());
    duplicates(lists.cleanup().duplicates());
    cannotLoad(lists.unloadable(), ENTRIES_SHOWN);
  }

  /** The saved reports have the rest. */
  private <T> void firstOf(List<T> entries, Consumer<T> write) {
    entries.stream().limit(ENTRIES_SHOWN).forEach(write);
    if (entries.size() > ENTRIES_SHOWN) {
      page.line(2, Emphasis.FAINT, text("cleanup.moreInReport", entries.size() - ENTRIES_SHOWN));
    }
  }

  private void unused(CleanupView lists) {
    page.heading(Emphasis.STRONG, text("cleanup.unused", lists.total()));
    firstOf(lists.products(), this::product);
    List<String> kept =
        lists.kept().stream()
            .map(one -> Phrases.plugin(one.plugin()) + " (" + one.kept() + ")")
            .toList();
    page.list(2, text("cleanup.keptByPolicy"), kept, NAMES_SHOWN);
    CleanupView.namesByReason(lists.left())
        .forEach((reason, names) -> page.few(2, CleanupView.leftLabel(reason), names, NAMES_SHOWN));
    names(text("cleanup.unusedButIn"), lists.inNeededFile());
    names(text("cleanup.onlyInBackups"), lists.backupOnly());
    names(text("cleanup.mayNeededNot"), lists.useUnknown());
    lists.caveats().forEach(caveat -> page.line(2, Emphasis.FAINT, caveat));
  }

  private void product(Cleanup.Product product) {
    boolean single = product.files().size() == 1;
    String size = product.bytes() == 0 ? "" : ": " + Phrases.size(product.bytes());
    page.line(
        2, product.name() + (single ? ": " + CleanupView.file(product.files().get(0)) : size));
    for (Cleanup.Item item : product.files()) {
      InstalledPlugin file = item.first();
      if (!single) {
        boolean ownName = !file.name().equals(product.name()) && item.plugins().size() == 1;
        page.line(4, CleanupView.file(item) + (ownName ? " (" + file.name() + ")" : ""));
      }
      if (file.path() != null) {
        page.line(single ? 4 : 6, Emphasis.FAINT, file.path());
      }
    }
  }

  private void names(String label, List<InstalledAudit> plugins) {
    List<String> names =
        plugins.stream().map(one -> Phrases.plugin(one.plugin())).distinct().toList();
    page.few(2, label, names, Math.min(NAMES_SHOWN, page.first(names, NAMES_SHOWN / 2).size()));
  }

  private void duplicates(List<List<InstalledPlugin>> all) {
    if (!all.isEmpty()) {
      page.heading(Emphasis.STRONG, Messages.plural("cleanup.duplicatesPlugins", all.size()));
      firstOf(all, this::copies);
    }
  }

  private void copies(List<InstalledPlugin> copies) {
    String name = Phrases.plugin(copies.get(0));
    if (copies.stream().allMatch(copy -> copy.path() == null)) {
      page.line(2, text("cleanup.copiesWithoutPlace", name, copies.size()));
    } else {
      page.list(2, name + ":", copies.stream().map(CleanupText::copy).toList(), NAMES_SHOWN);
    }
  }

  private static String copy(InstalledPlugin plugin) {
    String place = Objects.requireNonNullElse(plugin.path(), text("cleanup.unknownPlace"));
    return (plugin.version() == null
            ? place
            : text("cleanup.versionAtPlace", plugin.version(), place))
        + (plugin.size() == null ? "" : " (" + Phrases.size(plugin.size()) + ")");
  }

  void cannotLoad(List<InstalledAudit> plugins, int causesShown) {
    if (!plugins.isEmpty()) {
      page.heading(Emphasis.STRONG, text("cleanup.installedButCannot"));
      Map<String, List<InstalledAudit>> byCause = new TreeMap<>();
      for (InstalledAudit one : plugins) {
        byCause.computeIfAbsent(view.whyUnloadable(one) + ":", key -> new ArrayList<>()).add(one);
      }
      page.lines(
          List.copyOf(byCause.entrySet()), causesShown, one -> names(one.getKey(), one.getValue()));
    }
  }
}
