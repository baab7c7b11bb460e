package org.plugininventory.internal.report.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.Visible;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.LabView;
import org.plugininventory.internal.report.view.LabView.Computer;
import org.plugininventory.internal.report.view.LabView.Row;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.Machine;

/** The table of plugins and DAWs by computer, cut into blocks of columns that fit the terminal. */
public final class LabText {
  private static final int USUAL_WIDTH = 80;
  private static final int NAME_COLUMNS = 26;
  private static final int CELL_COLUMNS = 16;
  private static final int GAP = 2;

  /** A column of the table: its heading, and its text in each row. */
  private record Column(String heading, Function<Row, String> cell, int width) {}

  private LabText() {}

  public static String of(LabView lab, TextStyle style) {
    int width = style.width() == 0 ? USUAL_WIDTH : style.width();
    Document page = new Document(style.verbose());
    page.line(0, Emphasis.STRONG, lab.headline());
    Column names = column("", Row::title, lab.rows(), Math.max(NAME_COLUMNS, width / 3));
    String name = lab.baseline().machine().name();
    Column baseline = column(name, Row::baseline, lab.rows(), CELL_COLUMNS - GAP - GAP);
    List<List<Computer>> groups = lab.groups();
    for (int next = 0; next < groups.size(); ) {
      List<Column> columns = new ArrayList<>(List.of(names, baseline));
      int first = next;
      for (; next < groups.size(); next++) {
        Column column = column(groups.get(next), next);
        int taken = columns.stream().mapToInt(one -> one.width() + GAP).sum();
        if (next > first && taken + column.width() > width) {
          break;
        }
        columns.add(column);
      }
      block(lab, columns, groups.subList(first, next), page);
    }
    for (LabView.Remark remark : lab.remarks()) {
      page.blank();
      page.list(0, remark.label() + ":", remark.computers(), Integer.MAX_VALUE);
    }
    return new TextLayout(new TextStyle(width, style.colour(), style.verbose())).render(page);
  }

  private static void block(
      LabView lab, List<Column> columns, List<List<Computer>> groups, Document page) {
    page.blank();
    for (int i = 0; i < groups.size(); i++) {
      String heading = columns.get(i + 2).heading();
      Machine first = groups.get(i).get(0).machine();
      if (!heading.equals(first.name())) {
        List<String> names = groups.get(i).stream().map(Computer::title).toList();
        page.list(0, heading + ":", names, names.size());
      } else if (first.scannedAt() != null) {
        page.line(0, Messages.text("diff.asOf", heading, Phrases.date(first.scannedAt())));
      }
    }
    page.line(0, Emphasis.STRONG, line(columns, Column::heading));
    lab.rows().stream()
        .filter(row -> groups.stream().anyMatch(group -> group.get(0).cells().containsKey(row)))
        .forEach(row -> page.line(0, line(columns, column -> column.cell().apply(row))));
  }

  /** Several computers, or one with a long name, get a number that is explained above the block. */
  private static Column column(List<Computer> group, int index) {
    Computer first = group.get(0);
    String name = first.machine().name();
    String heading =
        group.size() == 1 && TextLayout.columns(Visible.of(name)) <= CELL_COLUMNS
            ? name
            : Messages.text("diff.group", (index + 1));
    return column(heading, row -> first.text(row, "."), first.cells().keySet(), CELL_COLUMNS);
  }

  private static Column column(
      String heading, Function<Row, String> cell, Collection<Row> rows, int most) {
    int widest =
        Stream.concat(Stream.of(heading), rows.stream().map(cell))
            .mapToInt(text -> TextLayout.columns(Visible.of(text)))
            .max()
            .orElse(0);
    return new Column(heading, cell, Math.min(most, widest));
  }

  private static String line(List<Column> columns, Function<Column, String> text) {
    return columns.stream()
        .map(column -> fit(Visible.of(text.apply(column)), column.width()))
        .collect(joining(" ".repeat(GAP)))
        .stripTrailing();
  }

  /** Pads a text, or drops its middle: the end of a plugin's name holds its format. */
  private static String fit(String text, int width) {
    String fitted = text;
    for (int length = width; TextLayout.columns(fitted) > width && length > 2; length--) {
      fitted = StringUtils.abbreviateMiddle(text, "…", Math.min(length, text.length() - 1));
    }
    return fitted + " ".repeat(Math.max(0, width - TextLayout.columns(fitted)));
  }
}
