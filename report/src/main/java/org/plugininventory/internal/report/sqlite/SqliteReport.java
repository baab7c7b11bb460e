package org.plugininventory.internal.report.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Breach;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.LicenceStep;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.view.Column;
import org.plugininventory.internal.report.view.DawPhrases;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.LossView;
import org.plugininventory.internal.report.view.MediaView;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.Reason;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;
import org.sqlite.JDBC;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteConnection;

/** Writes the audit into the tables of {@code schema.sql}. Every id counts from 1. */
public final class SqliteReport {
  private static final String MEDIA = Rows.target("media", "machine, session", Column.MEDIA);

  private final Rows rows;

  private int installedSoFar;

  private SqliteReport(Rows rows) {
    this.rows = rows;
  }

  /** Builds the database in memory, so that it can go to a stream like any other format. */
  public static void write(ReportView view, Destination to) throws IOException {
    Path temporary = temporaryFolder();
    try (InputStream schema = SqliteReport.class.getResourceAsStream("schema.sql");
        SQLiteConnection connection =
            JDBC.createConnection("jdbc:sqlite::memory:", new Properties());
        Statement statement = connection.createStatement();
        Rows rows = new Rows(connection)) {
      connection.setAutoCommit(false);
      statement.executeUpdate(new String(schema.readAllBytes(), UTF_8));
      new SqliteReport(rows).report(view);
      connection.commit();
      byte[] database = connection.serialize("main");
      to.write(stream -> stream.write(database));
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

  private void report(ReportView view) throws SQLException {
    Audit audit = view.audit();
    rows.add("audit", audit.createdAt(), audit.folder(), view.notChecked(), audit.failed());
    for (int i = 0; i < audit.plugins().size(); i++) {
      PluginAudit row = audit.plugins().get(i);
      PluginRef plugin = row.plugin();
      rows.add(
          "plugins",
          i + 1,
          plugin.format(),
          plugin.id(),
          plugin.name(),
          plugin.vendor(),
          row.lastUsed(),
          row.ignored());
    }
    String sessions = Rows.target("sessions", "id", Column.SESSION);
    for (int i = 0; i < audit.sessions().size(); i++) {
      SessionAudit session = audit.sessions().get(i);
      rows.add(sessions, Column.SESSION, session, i + 1);
      instances(i + 1, session);
    }
    for (int i = 0; i < view.targets().size(); i++) {
      machine(i + 1, view.targets().get(i));
    }
  }

  private void instances(int id, SessionAudit audit) throws SQLException {
    for (UsedPlugin used : audit.plugins()) {
      for (PluginInstance instance : used.instances()) {
        rows.add(
            "instances",
            id,
            used.row() + 1,
            instance.track(),
            instance.bypassed(),
            instance.content(),
            instance.hostedBy());
      }
    }
  }

  private void machine(int id, ReportView view) throws SQLException {
    Audit audit = view.audit();
    Target target = audit.target();
    rows.add("machines", id, view.machineName(), target.os(), target.cpu(), view.headline());
    Map<List<@Nullable String>, Integer> installedIds = installed(id, audit);
    String verdicts = Rows.target("verdicts", "machine, session", Column.OUTCOME);
    for (int i = 0; i < audit.sessions().size(); i++) {
      SessionAudit session = audit.sessions().get(i);
      rows.add(verdicts, Column.OUTCOME, session, id, i + 1);
      reasonsAndFiles(id, i + 1, session, view);
      for (UsedPlugin used : session.plugins()) {
        Match match = used.match();
        Integer installed =
            match.installed() == null ? null : installedIds.get(keyOf(match.installed()));
        rows.add(
            "matches",
            id,
            i + 1,
            used.row() + 1,
            match.status(),
            match.tier(),
            match.reason(),
            match.bridged(),
            installed);
      }
    }
    int number = 0;
    for (PlanStep step : audit.plan()) {
      number++;
      int unblocks = step.unblocks().size();
      for (PlanStep.Item item : step.items()) {
        int plugin = item.plugin().uses().get(0).plugin().row() + 1;
        String advice = Explanations.advice(item);
        rows.add(
            "plan",
            id,
            number,
            plugin,
            advice,
            unblocks,
            step.readyAfter(),
            step.openAfter(),
            step.shop().url(),
            step.shop().installer(),
            item.installable(),
            item.changesSound());
      }
    }
    for (LicenceStep step : audit.licences()) {
      for (String vendor : step.vendors()) {
        rows.add("licences", id, vendor, step.manager());
      }
    }
    dawsAndPlaces(id, view);
    LossView loss = view.loss();
    if (loss != null) {
      loss(id, loss, audit);
    }
    for (Problem problem : audit.problems()) {
      rows.add("problems", id, problem.path(), problem.cause());
    }
    for (String note : view.notes()) {
      rows.add("notes", id, "note", note);
    }
    for (String caveat : view.cleanup().caveats()) {
      rows.add("notes", id, "caveat", caveat);
    }
    for (Breach breach : audit.breaches()) {
      rows.add("notes", id, Phrases.level(breach), Explanations.breach(breach).text());
    }
  }

  private void reasonsAndFiles(int machine, int session, SessionAudit audit, ReportView view)
      throws SQLException {
    for (Reason reason : view.reasons(audit)) {
      rows.add("reasons", machine, session, reason.key(), reason.withFiles());
    }
    for (MediaFile file : audit.media()) {
      rows.add(MEDIA, Column.MEDIA, file, machine, session);
    }
  }

  private void dawsAndPlaces(int machine, ReportView view) throws SQLException {
    for (DawStep step : view.audit().dawPlan()) {
      rows.add(
          "daw_plan",
          machine,
          step.daw(),
          step.application(),
          step.version(),
          step.check().status(),
          step.check().basis(),
          DawPhrases.advice(step, view.audit().target()),
          step.songs().size());
    }
    for (MediaView.Section section : view.media().sections()) {
      for (MediaView.Place place : section.places()) {
        rows.add(
            "places",
            machine,
            section.kind(),
            place.name(),
            place.detail(),
            place.files(),
            known(place.bytes()),
            place.songs().size());
      }
    }
  }

  private void loss(int machine, LossView loss, Audit audit) throws SQLException {
    Map<String, Integer> ids = new HashMap<>();
    audit.sessions().forEach(one -> ids.put(one.session().path(), ids.size() + 1));
    for (Removal.Loss one : loss.removal().losses()) {
      rows.add(
          "losses",
          machine,
          ids.get(one.session().path()),
          one.effect(),
          String.join("; ", LossView.tracks(one)));
    }
    for (String keep : loss.keep()) {
      rows.add("notes", machine, "keep", keep);
    }
    for (Removal.LostPlugin lost : loss.removal().lost()) {
      if (!lost.similar().isEmpty()) {
        rows.add("notes", machine, "suggestion", LossView.suggestion(lost));
      }
    }
  }

  private static @Nullable Long known(long size) {
    return size == 0 ? null : size;
  }

  private Map<List<@Nullable String>, Integer> installed(int machine, Audit audit)
      throws SQLException {
    Map<List<@Nullable String>, Integer> ids = new HashMap<>();
    for (InstalledAudit one : audit.installed()) {
      InstalledPlugin plugin = one.plugin();
      ids.putIfAbsent(keyOf(plugin), ++installedSoFar);
      rows.add(
          "installed",
          installedSoFar,
          machine,
          plugin.formatName(),
          plugin.id(),
          plugin.name(),
          plugin.vendor(),
          plugin.version(),
          Phrases.cpus(plugin),
          plugin.path(),
          plugin.size(),
          one.usage(),
          one.duplicate(),
          one.cannotLoad(),
          one.kept());
    }
    return ids;
  }

  /**
   * Identifies a plugin without its vendor, which the installed list fills in and a match may lack.
   */
  private static List<@Nullable String> keyOf(InstalledPlugin plugin) {
    return Arrays.asList(
        plugin.formatName(), plugin.id(), plugin.name(), plugin.version(), plugin.path());
  }
}
