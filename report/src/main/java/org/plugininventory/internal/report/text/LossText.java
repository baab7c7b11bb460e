package org.plugininventory.internal.report.text;

import static org.plugininventory.internal.base.Messages.text;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.plugininventory.audit.Removal;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.internal.report.view.LossView;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.Removals;
import org.plugininventory.internal.report.view.ReportView;

/** What a removal would cost. The songs to print come last. */
record LossText(Removals.Part part, Document page) {
  private static final int PLUGINS_SHOWN = 6;
  private static final int SONGS_SHOWN = 5;
  private static final int TRACKS_SHOWN = 4;

  static void write(ReportView view, Document page) {
    Removals.of(view).parts().forEach(part -> new LossText(part, page).write());
  }

  private void write() {
    LossView loss = part.loss();
    plugins(loss);
    List<LossView.Group> groups = new ArrayList<>(loss.groups());
    Collections.reverse(groups);
    for (LossView.Group group : groups) {
      page.heading(group.tone().emphasis(), part.placed(group.title()));
      page.details(group.songs(), SONGS_SHOWN, this::song, one -> one.first().session().path());
    }
    page.section(Emphasis.STRONG, part.placed(text("loss.orKeepFew")), loss.keep(), PLUGINS_SHOWN);
  }

  private void plugins(LossView loss) {
    List<Removal.LostPlugin> lost = loss.removal().lost();
    if (!lost.isEmpty()) {
      String title = Messages.plural("loss.whatIfWithout", lost.size(), loss.without());
      page.heading(Emphasis.STRONG, part.placed(title));
      page.details(lost, PLUGINS_SHOWN, this::plugin, one -> one.plugin().name());
    }
    if (loss.hasSuggestions()) {
      page.line(2, Emphasis.FAINT, text("loss.notDropIn"));
    }
    if (!loss.missingAlready().isEmpty()) {
      page.heading(Emphasis.FAINT, part.placed(loss.missingAlready()));
    }
  }

  private void plugin(Removal.LostPlugin lost) {
    String name = lost.plugin().name();
    int songs = lost.songs().size();
    String uses =
        songs == 0 ? text("loss.inNoSong", name) : Messages.plural("loss.inSongs", songs, name);
    String suggestions = text("loss.youCouldTry", LossView.suggestions(lost));
    page.line(2, lost.similar().isEmpty() ? uses : uses + "; " + suggestions);
  }

  private void song(Folded<Removal.Loss> song) {
    version(song.first(), Folded.name(song.first().session(), song.older().size()));
    if (page.verbose()) {
      song.older().forEach(one -> version(one, text("versions.below", one.session().path())));
    }
  }

  private void version(Removal.Loss one, String name) {
    Instant saved = one.session().savedAt();
    page.line(2, name + (saved == null ? "" : ", " + Phrases.date(saved)));
    List<String> tracks = LossView.tracks(one);
    List<String> shown = page.first(tracks, TRACKS_SHOWN);
    shown.forEach(track -> page.line(4, track));
    if (shown.size() < tracks.size()) {
      page.line(
          4, Emphasis.FAINT, Messages.plural("loss.moreLinesV", tracks.size() - shown.size()));
    }
  }
}
