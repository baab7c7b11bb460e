package org.plugininventory.internal.report.text;

import static org.plugininventory.internal.base.Messages.text;

import java.util.List;
import java.util.function.Function;
import org.plugininventory.internal.diff.Difference;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.Changes;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;

/** What differs between two machines. */
public final class DiffText {
  private DiffText() {}

  public static String of(Difference difference, TextStyle style) {
    Document page = new Document(style.verbose());
    page.line(0, Emphasis.STRONG, Changes.headline(difference));
    section(page, Emphasis.STRONG, "diff.daws", difference.daws(), DiffText::daw);
    section(page, Emphasis.GOOD, "diff.added", difference.added(), one -> "+ " + plugin(one));
    section(page, Emphasis.BAD, "diff.gone", difference.gone(), one -> "- " + plugin(one));
    section(page, Emphasis.UNSURE, "diff.changed", difference.changed(), DiffText::changed);
    section(page, Emphasis.STRONG, "diff.sessions", difference.sessions(), DiffText::session);
    if (!difference.comparesDaws()) {
      page.heading(Emphasis.FAINT, text("diff.dawsNotCompared"));
    }
    for (Machine machine : List.of(difference.before().machine(), difference.after().machine())) {
      CommonText.problems(text("diff.couldNotRead", machine.name()), machine.problems(), page);
    }
    return new TextLayout(style).render(page);
  }

  private static <T> void section(
      Document page, Emphasis tone, String titleKey, List<T> items, Function<T, String> line) {
    page.section(tone, text(titleKey), items.stream().map(line).toList(), items.size());
  }

  private static String daw(Difference.DawChange change) {
    String sign = change.before() == null ? "+ " : change.after() == null ? "- " : "~ ";
    return sign + change.daw().application() + " " + Changes.describe(change);
  }

  private static String changed(Difference.Change change) {
    return "~ " + Phrases.plugin(change.after()) + ": " + Changes.describe(change);
  }

  private static String session(Difference.SessionChange change) {
    return change.path() + ": " + Changes.describe(change);
  }

  private static String plugin(InstalledPlugin plugin) {
    return Phrases.plugin(plugin)
        + (plugin.version() == null ? "" : " " + plugin.version())
        + (plugin.vendor() == null ? "" : ", " + plugin.vendor());
  }
}
