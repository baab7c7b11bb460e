package org.plugininventory.internal.report.html;

import org.plugininventory.audit.Removal;
import org.plugininventory.internal.names.Count;
import org.plugininventory.internal.report.view.LossView;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.ReportView;

/** What a removal would cost. */
record LossModel(ReportView view, LossView loss, SessionLinks links) {
  Fields fields() {
    Removal removal = loss.removal();
    return new Fields()
        .text("without", loss.without())
        .text("headline", loss.headline())
        .text("whatIf", loss.whatIf())
        .number("size", removal.losses().size())
        .number("stopping", loss.songs(Removal.Effect.STOPS_WORKING).size())
        .rows(
            "groups",
            loss.groups(),
            group ->
                new Fields()
                    .text("title", group.title())
                    .rows("rows", group.losses(), this::session))
        .texts("keep", loss.keep())
        .rows("lost", removal.lost(), this::plugin)
        .text("notDropIn", loss.hasSuggestions() ? LossView.NOT_DROP_IN : "")
        .text("missingAlready", loss.missingAlready())
        .rows("removed", removal.removed(), new CleanupModel(view)::file);
  }

  private Fields session(Removal.Loss one) {
    return links
        .cell(one.session())
        .date("saved", one.session().savedAt())
        .texts("tracks", LossView.tracks(one));
  }

  private Fields plugin(Removal.LostPlugin lost) {
    return new Fields()
        .text("name", Phrases.name(lost.plugin()))
        .text("songs", Count.of(lost.songs().size(), "song"))
        .text("similar", LossView.suggestions(lost));
  }
}
