package org.plugininventory.internal.report.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;

/** The lines that several parts of the text report share. */
final class CommonText {
  static final int SESSIONS_NAMED = 3;
  private static final int PROBLEMS_SHOWN = 5;

  private CommonText() {}

  /** "Pro-Q 3 (VST3), installed: same class id". */
  static String evidence(PluginRef plugin, Match match, @Nullable String ignored) {
    return Phrases.plugin(plugin)
        + ", "
        + match.status().key()
        + ": "
        + match.reason()
        + ignored(ignored);
  }

  static String ignored(@Nullable String reason) {
    return reason == null ? "" : " " + Messages.text("terminal.ignored", reason);
  }

  static void problems(String title, List<Problem> problems, Document page) {
    if (!problems.isEmpty()) {
      page.heading(Emphasis.UNSURE, title);
      page.lines(problems, PROBLEMS_SHOWN, one -> page.line(2, one.path() + ": " + one.cause()));
    }
  }
}
