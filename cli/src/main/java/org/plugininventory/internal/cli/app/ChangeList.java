package org.plugininventory.internal.cli.app;

import static java.util.Comparator.comparing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.diff.Differ;
import org.plugininventory.internal.diff.Difference;
import org.plugininventory.internal.diff.SessionState;
import org.plugininventory.internal.report.view.Changes;
import org.plugininventory.model.MediaFile;

/**
 * What differs between two computers, or between two answers to one question.
 *
 * @param rows the songs first, and what was only added last
 */
record ChangeList(List<Changes.Row> rows, String summary) {
  static ChangeList of(Difference difference) {
    List<Changes.Row> rows = Changes.rows(difference);
    rows.sort(comparing(Changes.Row::change));
    return new ChangeList(rows, Changes.summary(difference));
  }

  static ChangeList between(Audit before, Audit after) {
    Difference difference =
        Differ.between(before.target(), outcomes(before), after.target(), outcomes(after));
    ChangeList all = of(difference);
    long files = filesBack(before, after);
    String back = Messages.plural("app.filesBack", files);
    return files == 0
        ? all
        : new ChangeList(all.rows, difference.isEmpty() ? back : all.summary + " " + back);
  }

  /** How many files that were missing are found now, or have turned up elsewhere. */
  private static long filesBack(Audit before, Audit after) {
    Set<List<String>> wereMissing = new HashSet<>();
    for (SessionAudit song : before.sessions()) {
      for (MediaFile file : song.usedMedia(MediaFile.Status.MISSING)) {
        wereMissing.add(List.of(song.session().path(), file.ref().path()));
      }
    }
    Set<String> back = new HashSet<>();
    for (SessionAudit song : after.sessions()) {
      for (MediaFile file : song.media()) {
        if (file.foundAt() != null
            && wereMissing.contains(List.of(song.session().path(), file.ref().path()))) {
          back.add(file.foundAt());
        }
      }
    }
    return back.size();
  }

  private static Map<String, SessionState> outcomes(Audit audit) {
    return audit.sessions().stream()
        .filter(one -> one.session().isSong())
        .collect(
            Collectors.toMap(
                one -> one.session().path(),
                SessionState::of,
                (one, other) ->
                    one.outcome().worse(other.outcome()) == one.outcome() ? one : other));
  }
}
