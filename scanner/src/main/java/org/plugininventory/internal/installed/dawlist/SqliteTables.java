package org.plugininventory.internal.installed.dawlist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.commons.io.file.PathUtils;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.installed.disk.DiskFile;
import org.plugininventory.internal.io.Tally;
import org.sqlite.JDBC;

/** Reads whole tables of another program's SQLite database, with no lock and no file beside it. */
final class SqliteTables {
  private static final String LOG = "-wal";

  private SqliteTables() {}

  /** The rows of those of the tables that exist, as text by column name, without nulls. */
  static Map<String, List<Map<String, String>>> read(DiskFile database, String... tables)
      throws IOException {
    // Refuses a pipe or a dead link by its cause, before SQLite waits on it.
    database.open().close();
    DiskFile log = database.disk().locate(database.path() + LOG);
    if (log == null
        || log.length() == 0
        || database.length() + log.length() > Limits.BYTES_IN_MEMORY) {
      return query(database.local().toUri() + "?immutable=1&mode=ro", tables);
    }
    // While its program runs, the newest rows are in the log. To read that, SQLite writes an index
    // beside the database, so it is given a copy.
    Path folder = Files.createTempDirectory("plugin-inventory");
    try {
      Files.write(folder.resolve("copy" + LOG), log.bytes());
      return query(
          Files.write(folder.resolve("copy"), database.bytes()).toUri().toString(), tables);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static Map<String, List<Map<String, String>>> query(String uri, String... tables)
      throws UnreadableException {
    Map<String, List<Map<String, String>>> rows = new HashMap<>();
    Tally tally = new Tally();
    try (Connection connection = JDBC.createConnection("jdbc:sqlite:" + uri, new Properties());
        // A view could run for ever, so only real tables are read.
        PreparedStatement isTable =
            connection.prepareStatement(
                "select 1 from sqlite_master where name = ? and sql like 'create table%'")) {
      for (String table : tables) {
        isTable.setString(1, table);
        try (ResultSet found = isTable.executeQuery()) {
          if (found.next()) {
            rows.put(table, rowsOf(connection, table, tally));
          }
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new UnreadableException(
          Cause.of("installed.unreadDatabase", String.valueOf(e.getMessage())), e);
    }
  }

  private static List<Map<String, String>> rowsOf(Connection connection, String table, Tally tally)
      throws SQLException, UnreadableException {
    List<Map<String, String>> rows = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery("select * from " + table)) {
      int columns = result.getMetaData().getColumnCount();
      while (result.next()) {
        Map<String, String> row = new HashMap<>();
        for (int column = 1; column <= columns; column++) {
          String value = result.getString(column);
          if (value != null) {
            row.put(result.getMetaData().getColumnName(column), value);
          }
        }
        tally.add(row.values().stream().mapToLong(String::length).sum());
        rows.add(row);
      }
    }
    return rows;
  }
}
