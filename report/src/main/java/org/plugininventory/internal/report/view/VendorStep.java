package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNullElse;
import static org.plugininventory.internal.base.Messages.text;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** Where to get one vendor's missing plugins, and what to say of each. */
public record VendorStep(PlanStep step) {

  private static final int PATHS_SHOWN = 20;

  public List<PlanStep.Item> items() {
    return step.items();
  }

  /** The item's advice with all that its step says, for a row that stands alone. */
  public String explain(PlanStep.Item item, int songs) {
    List<String> bypassed = Folded.names(item.onlyBypassedIn());
    StringJoiner sentences = new StringJoiner(". ").add(Explanations.advice(item));
    sentences.add(text("plan.afterThisStep", Phrases.ready(step.openAfter(), songs)));
    if (where() != null) {
      sentences.add(where());
    }
    if (!bypassed.isEmpty()) {
      sentences.add(text("plan.onlyBypassedInLabel", NameList.of(bypassed, PATHS_SHOWN)));
    }
    return sentences.toString();
  }

  private List<PlanStep.Item> toInstall() {
    return items().stream().filter(PlanStep.Item::installable).toList();
  }

  /** "Get the VST3 and AU through Native Access", or null where there is nothing to get. */
  public @Nullable String how() {
    List<String> formats =
        toInstall().stream()
            .map(item -> item.format())
            .distinct()
            .sorted()
            .map(PluginFormat::name)
            .toList();
    if (formats.isEmpty()) {
      return null;
    }
    String installer = step.shop().installer();
    return installer == null
        ? text("plan.get", Phrases.and(formats))
        : text("plan.getThrough", Phrases.and(formats), installer);
  }

  /** The catalogue's link, where there is something to get. */
  public @Nullable String url() {
    return toInstall().isEmpty() ? null : step.shop().url();
  }

  /** Words to search the web for, where the vendor is known and its site is not. */
  public @Nullable String search() {
    return step.vendor() == null || step.shop().url() != null || toInstall().isEmpty()
        ? null
        : text("plan.vendorSearch", step.vendor());
  }

  /** {@link #how} and the place, for outputs that have no links. */
  public @Nullable String where() {
    String words = search();
    String search = words == null ? text("plan.searchWebName") : text("plan.searchWebFor", words);
    return how() == null ? null : how() + ": " + requireNonNullElse(url(), search);
  }

  /** Words to search the web for, where the plugin's vendor is not known. */
  public @Nullable String searchFor(PlanStep.Item item) {
    PluginRef plugin = item.plugin().plugin();
    boolean needsSearch = step.vendor() == null && item.installable();
    return needsSearch ? text("plan.pluginSearch", plugin.name(), plugin.format()) : null;
  }

  /** For a plugin to print: each session that names its tracks, as "Song.als: Bass, Pad". */
  public List<String> tracksToPrint(PlanStep.Item item) {
    if (item.installable() || !item.changesSound()) {
      return List.of();
    }
    return item.plugin().uses().stream()
        .filter(
            use ->
                use.plugin().match().status().blocks()
                    && !use.plugin().tracks().isEmpty()
                    && !use.session().backup())
        .map(
            use ->
                use.session().path()
                    + ": "
                    + String.join(", ", new TrackLabels(use.session()).of(use.plugin())))
        .toList();
  }

  /** Whether the advice says more than "install it". */
  public static boolean needsWords(PlanStep.Item item) {
    return item.remedy() != PlanStep.Remedy.INSTALL || !Explanations.remarks(item).isEmpty();
  }
}
