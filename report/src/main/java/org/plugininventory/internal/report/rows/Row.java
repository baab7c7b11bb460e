package org.plugininventory.internal.report.rows;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of one of the database's tables, of the CSV sheet, or of both.
 *
 * @param table null for a row that only the sheet has
 * @param columns the table's values
 * @param cells the sheet's values; the sheet has the row if they name its {@link Header#RECORD}
 */
public record Row(
    @Nullable String table, Map<String, @Nullable Object> columns, Map<Header, Object> cells) {
  static Row of(@Nullable String table, @Nullable String record) {
    return new Row(table, new LinkedHashMap<>(), new EnumMap<>(Header.class))
        .csv(Header.RECORD, record);
  }

  Row sql(String column, @Nullable Object value) {
    columns.put(column, value);
    return this;
  }

  Row csv(Header header, @Nullable Object value) {
    if (value != null) {
      cells.put(header, value);
    }
    return this;
  }

  Row both(String column, Header header, @Nullable Object value) {
    return sql(column, value).csv(header, value);
  }

  /** A column that has the same name in the table and in the sheet. */
  Row both(Header header, @Nullable Object value) {
    return both(header.text, header, value);
  }

  /** Refers to another row: the table by its id, and the sheet by repeating its cells. */
  Row about(String column, Row other) {
    other.cells.forEach(cells::putIfAbsent);
    return sql(column, other.columns.get("id"));
  }
}
