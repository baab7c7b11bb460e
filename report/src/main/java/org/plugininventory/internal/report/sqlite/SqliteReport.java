package org.plugininventory.internal.report.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.rows.AuditRows;
import org.plugininventory.internal.report.rows.Row;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.PluginFormat;
import org.sqlite.JDBC;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteConnection;

/** Writes the audit into the tables of {@code schema.sql}. Values are bound, never put into SQL. */
public final class SqliteReport {
  private final Connection connection;

  /** By table. Closing the connection closes them. */
  private final Map<String, PreparedStatement> inserts = new HashMap<>();

  private SqliteReport(Connection connection) {
    this.connection = connection;
  }

  /** Builds the database in memory, so that it can go to a stream like any other format. */
  public static void write(ReportView view, Destination to) throws IOException {
    Path temporary = temporaryFolder();
    try (InputStream schema = SqliteReport.class.getResourceAsStream("schema.sql");
        SQLiteConnection connection =
            JDBC.createConnection("jdbc:sqlite::memory:", new Properties());
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.executeUpdate(new String(schema.readAllBytes(), UTF_8));
      AuditRows.write(view, new SqliteReport(connection)::insert);
      connection.commit();
      to.stream().write(connection.serialize("main"));
    } catch (SQLException e) {
      String cause =
          e.getCause() instanceof NativeLibraryNotFoundException
              ? Messages.text("database.sqliteCouldNot", temporary)
              : e.getMessage();
      throw new IOException(cause, e);
    }
  }

  /** The folder into which the driver unpacks its native library. */
  private static Path temporaryFolder() throws IOException {
    Path folder =
        Path.of(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")));
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new IOException(
          Files.isDirectory(folder)
              ? Messages.text("database.sqliteNeedsTemporary", folder)
              : Messages.text("database.sqliteNeedsExist", folder));
    }
    return folder;
  }

  private void insert(Row row) throws IOException {
    if (row.table() == null) {
      return;
    }
    try {
      PreparedStatement insert = inserts.get(row.table());
      if (insert == null) {
        String names = String.join(", ", row.columns().keySet());
        String marks = String.join(", ", Collections.nCopies(row.columns().size(), "?"));
        insert =
            connection.prepareStatement(
                "INSERT INTO " + row.table() + " (" + names + ") VALUES (" + marks + ")");
        inserts.put(row.table(), insert);
      }
      int place = 1;
      for (Object value : row.columns().values()) {
        boolean asText = value instanceof Instant || value instanceof PluginFormat;
        insert.setObject(
            place++,
            value instanceof Keyed keyed ? keyed.key() : asText ? String.valueOf(value) : value);
      }
      insert.executeUpdate();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
