package org.plugininventory.internal.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Verdict;

/** The sessions worst first, with the songs apart from the rest. */
public record SessionLists(ReportView view) {
  public List<Folded<SessionAudit>> songs() {
    return worstFirst(view.foldedSongs());
  }

  public List<Folded<SessionAudit>> others() {
    return worstFirst(view.foldedOthers());
  }

  private static List<Folded<SessionAudit>> worstFirst(List<Folded<SessionAudit>> songs) {
    return songs.stream()
        .sorted(
            Comparator.comparing((Folded<SessionAudit> song) -> song.first().outcome()).reversed())
        .toList();
  }

  /**
   * Each outcome that a session has. It counts the songs, as the headline does, if there are any.
   */
  public List<LabelCount> byOutcome() {
    List<SessionAudit> counted = view.songs().isEmpty() ? view.audit().sessions() : view.songs();
    List<Verdict> outcomes = new ArrayList<>(Label.OUTCOMES);
    outcomes.retainAll(view.audit().sessions().stream().map(SessionAudit::outcome).toList());
    return LabelCount.of(outcomes, Label::of, counted.stream().map(SessionAudit::outcome).toList());
  }

  public List<Folded<Comparison>> comparedSongs() {
    return Folded.of(compared(true), Comparison::session);
  }

  public List<Folded<Comparison>> comparedOthers() {
    return Folded.of(compared(false), Comparison::session);
  }

  private List<Comparison> compared(boolean songs) {
    return view.comparisons().stream()
        .filter(row -> row.session().isSong() == songs)
        .sorted(Comparator.comparing(Comparison::reach))
        .toList();
  }

  public List<LabelCount> byReach() {
    return LabelCount.of(
        List.of(Comparison.Reach.EVERY, Comparison.Reach.SOME, Comparison.Reach.NONE),
        Label::of,
        compared(!view.songs().isEmpty()).stream().map(Comparison::reach).toList());
  }
}
