package org.plugininventory.internal.report.text;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.Comparison;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.ReportView;

/** With several targets, the table of songs by targets. */
record MachinesText(ReportView view, Document page, int width) {
  private static final int SONGS_SHOWN = 24;

  MachinesText(ReportView view, Document page) {
    this(view, page, longestOutcome(view) + 2);
  }

  private static int longestOutcome(ReportView view) {
    Set<Verdict> outcomes = EnumSet.noneOf(Verdict.class);
    view.targets().forEach(target -> target.songs().forEach(song -> outcomes.add(song.outcome())));
    return outcomes.stream().mapToInt(outcome -> Label.of(outcome).text().length()).max().orElse(1);
  }

  void write() {

    page.heading(Emphasis.STRONG, Messages.text("terminal.computerOpensWhat"));
    StringBuilder header = new StringBuilder();
    int number = 0;
    for (ReportView target : view.targets()) {
      number++;
      page.line(2, number + ". " + target.target());
      if (number > 1) {
        target.notes().forEach(note -> page.line(5, Emphasis.FAINT, note));
      }
      header.append(cell(number + "."));
    }
    page.line(2, Emphasis.STRONG, header + Messages.text("terminal.song"));
    List<Comparison> songs =
        view.comparisons().stream()
            .filter(row -> row.session().isSong())
            .sorted(comparing(row -> row.reach() == Comparison.Reach.EVERY))
            .toList();
    page.lines(Folded.of(songs, Comparison::session), SONGS_SHOWN, this::song);
  }

  /** An older version has a line of its own only where it fares differently. */
  private void song(Folded<Comparison> song) {
    String cells = cells(song.first());
    List<Comparison> unlike =
        song.older().stream().filter(row -> !cells(row).equals(cells)).toList();
    page.line(2, cells + Folded.name(song.first().session(), song.older().size() - unlike.size()));
    unlike.forEach(
        row -> page.line(2, cells(row) + Messages.text("versions.below", row.session().path())));
  }

  private String cells(Comparison row) {
    return row.onTargets().stream()
        .map(one -> cell(Label.of(one.outcome()).words()))
        .collect(joining());
  }

  private String cell(String text) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }
}
