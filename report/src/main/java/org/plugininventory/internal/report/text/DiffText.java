package org.plugininventory.internal.report.text;

import java.util.List;
import java.util.function.Function;
import org.plugininventory.internal.diff.Difference;
import org.plugininventory.internal.report.Changes;
import org.plugininventory.internal.report.text.Page.Tone;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;

/** What differs between two machines. */
public final class DiffText {
  private DiffText() {}

  public static String of(Difference difference, TextStyle style) {
    Page page = new Page(style);
    page.line(0, Tone.STRONG, Changes.headline(difference));
    section(
        page,
        Tone.STRONG,
        "DAWs",
        difference.daws(),
        change ->
            (change.before() == null ? "+ " : change.after() == null ? "- " : "~ ")
                + change.daw().application()
                + " "
                + Changes.describe(change));
    section(page, Tone.GOOD, "Added", difference.added(), plugin -> "+ " + plugin(plugin));
    section(page, Tone.BAD, "Gone", difference.gone(), plugin -> "- " + plugin(plugin));
    section(
        page,
        Tone.UNSURE,
        "Changed",
        difference.changed(),
        change -> "~ " + Phrases.plugin(change.after()) + ": " + Changes.describe(change));
    section(
        page,
        Tone.STRONG,
        "Sessions",
        difference.sessions(),
        change -> change.path() + ": " + Changes.describe(change));
    if (!difference.comparesDaws()) {
      page.heading(Tone.FAINT, "DAWs were not compared: only newer snapshots list them.");
    }
    for (Machine machine : List.of(difference.before().machine(), difference.after().machine())) {
      TextReport.problems("Could not be read on " + machine.name(), machine.problems(), page);
    }
    return page.toString();
  }

  private static <T> void section(
      Page page, Tone tone, String title, List<T> items, Function<T, String> line) {
    if (!items.isEmpty()) {
      page.heading(tone, title);
      items.forEach(item -> page.line(2, line.apply(item)));
    }
  }

  private static String plugin(InstalledPlugin plugin) {
    return Phrases.plugin(plugin)
        + (plugin.version() == null ? "" : " " + plugin.version())
        + (plugin.vendor() == null ? "" : ", " + plugin.vendor());
  }
}
