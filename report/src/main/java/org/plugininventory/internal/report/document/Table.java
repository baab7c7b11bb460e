package org.plugininventory.internal.report.document;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plugininventory.model.Keyed;

/** Rows of text under a heading, for the formats that are only tables. */
public record Table(List<String> columns, List<List<String>> rows) {
  public static Table of(String... columns) {
    return new Table(List.of(columns), new ArrayList<>());
  }

  /** Builds a table that has a row for each item, column by column. */
  public static final class Of<T> {
    private final List<T> items;
    private final Table table = new Table(new ArrayList<>(), new ArrayList<>());

    public Of(List<T> items) {
      this.items = items;
      items.forEach(item -> table.rows.add(new ArrayList<>()));
    }

    public Of<T> column(String heading, Function<T, @Nullable Object> value) {
      table.columns.add(heading);
      for (int row = 0; row < items.size(); row++) {
        table.rows.get(row).add(cell(value.apply(items.get(row))));
      }
      return this;
    }

    public Table table() {
      return table;
    }
  }

  /** Adds a row. An unknown value is an empty cell. */
  public void add(@Nullable Object... cells) {
    rows.add(Arrays.stream(cells).map(Table::cell).toList());
  }

  /** A row whose cells are given by their columns' headings. The others stay empty. */
  public record Row(List<String> columns, List<String> cells) {
    public Row with(String column, @Nullable Object value) {
      cells.set(columns.indexOf(column), cell(value));
      return this;
    }
  }

  public Row addRow() {
    rows.add(new ArrayList<>(Collections.nCopies(columns.size(), "")));
    return new Row(columns, rows.get(rows.size() - 1));
  }

  /** A value as text: an enum's key, an instant's date, and nothing for null. */
  public static String cell(@Nullable Object value) {
    if (value instanceof Instant time) {
      return LocalDate.ofInstant(time, ZoneId.systemDefault()).toString();
    }
    return value instanceof Keyed keyed ? keyed.key() : Objects.toString(value, "");
  }
}
