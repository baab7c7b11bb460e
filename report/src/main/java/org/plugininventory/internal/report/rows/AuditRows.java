package org.plugininventory.internal.report.rows;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.view.DawPhrases;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.Hosts;
import org.plugininventory.internal.report.view.LossView;
import org.plugininventory.internal.report.view.MediaPhrases;
import org.plugininventory.internal.report.view.MediaView;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.Reason;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.TrackLabels;
import org.plugininventory.internal.report.view.VendorStep;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;

/** Gives an audit's rows in the order of the sheet. Every id counts from 1. */
public final class AuditRows {
  /** Writes the part of each row that its format has. */
  public interface Sink {
    void add(Row row) throws IOException;
  }

  private final Sink sink;
  private final ReportView view;
  private final Audit audit;
  private final Row machine;
  private final int firstInstalledId;
  private final Map<List<@Nullable String>, Integer> installedIds = new HashMap<>();

  private AuditRows(Sink sink, ReportView view, int machineId, int firstInstalledId) {
    this.sink = sink;
    this.view = view;
    this.firstInstalledId = firstInstalledId;
    audit = view.audit();
    machine =
        Row.of("machines", null)
            .sql("id", machineId)
            .both("name", Header.MACHINE, view.machineName())
            .sql("os", audit.target().os())
            .sql("cpu", audit.target().cpu())
            .sql("headline", view.headline());
    for (int i = 0; i < audit.installed().size(); i++) {
      installedIds.putIfAbsent(keyOf(audit.installed().get(i).plugin()), firstInstalledId + i);
    }
  }

  public static void write(ReportView view, Sink sink) throws IOException {
    shared(view, sink);
    int machineId = 1;
    int installedId = 1;
    for (ReportView target : view.targets()) {
      new AuditRows(sink, target, machineId++, installedId).target();
      installedId += target.audit().installed().size();
    }
  }

  /** The rows that are the same on every target. The sheet repeats their cells instead. */
  private static void shared(ReportView view, Sink sink) throws IOException {
    Audit audit = view.audit();
    sink.add(
        Row.of("audit", null)
            .sql("created_at", audit.createdAt())
            .sql("folder", audit.folder())
            .sql("not_checked", view.notChecked())
            .sql("failed", audit.failed()));
    for (int i = 0; i < audit.plugins().size(); i++) {
      PluginAudit one = audit.plugins().get(i);
      sink.add(
          pluginRow(i, one.plugin())
              .sql("last_used", one.lastUsed())
              .sql("ignored", one.ignored()));
    }
    for (int i = 0; i < audit.sessions().size(); i++) {
      sink.add(sessionRow(i, audit.sessions().get(i)));
      TrackLabels tracks = new TrackLabels(audit.sessions().get(i).session());
      for (UsedPlugin used : audit.sessions().get(i).plugins()) {
        for (PluginInstance one : used.instances()) {
          sink.add(
              Row.of("instances", null)
                  .sql("session", i + 1)
                  .sql("plugin", used.row() + 1)
                  .sql("track", one.track())
                  .sql("bypassed", one.bypassed())
                  .sql("content", one.content())
                  .sql("hosted_by", one.hostedBy())
                  .sql("namesake", tracks.number(one))
                  .sql("stage", one.stage()));
        }
      }
    }
  }

  private static Row pluginRow(int index, PluginRef plugin) {
    return Row.of("plugins", null)
        .sql("id", index + 1)
        .both(Header.FORMAT, plugin.format())
        .both("uid", Header.ID, plugin.id())
        .both("name", Header.PLUGIN, plugin.name())
        .both(Header.VENDOR, plugin.vendor());
  }

  private static Row sessionRow(int index, SessionAudit audit) {
    Session session = audit.session();
    return Row.of("sessions", null)
        .sql("id", index + 1)
        .both("path", Header.SESSION, session.path())
        .both(Header.DAW, session.daw())
        .both("saved_at", Header.DATE, session.savedAt())
        .both(Header.READ, session.read())
        .both(Header.IGNORED, audit.ignored())
        .both(Header.DATE_SOURCE, session.dateSource())
        .both(Header.VERSION_OF, session.versionOf())
        .both(Header.LEFT_OUT, session.leftOut())
        .sql("application", session.application())
        .sql("daw_version", session.dawVersion())
        .sql("kind", session.kind())
        .sql("backup", session.backup())
        .csv(Header.KIND, Phrases.kind(session));
  }

  private void target() throws IOException {
    sink.add(machine);
    for (int i = 0; i < audit.sessions().size(); i++) {
      session(sessionRow(i, audit.sessions().get(i)), audit.sessions().get(i));
    }
    dawsAndPlaces();
    LossView loss = view.loss();
    if (loss != null) {
      loss(loss);
    }
    plan();
    for (int i = 0; i < audit.installed().size(); i++) {
      installed(firstInstalledId + i, audit.installed().get(i));
    }
    remarks();
  }

  private Row row(@Nullable String table, @Nullable String record) {
    return Row.of(table, record).about("machine", machine);
  }

  private void session(Row session, SessionAudit one) throws IOException {
    Row verdict =
        row("verdicts", null)
            .about("session", session)
            .both(Header.VERDICT, one.verdict())
            .both(Header.OUTCOME, one.outcome())
            .both(Header.DAW_CHECK, one.dawCheck().status())
            .both(Header.MEDIA_READ, one.mediaRead());
    sink.add(verdict);
    session.cells().putAll(verdict.cells());
    if (one.plugins().isEmpty()) {
      String causes = String.join("; ", one.session().causes());
      sink.add(row(null, "session").about("session", session).csv(Header.DETAIL, causes));
    }
    for (UsedPlugin used : one.plugins()) {
      Match match = used.match();
      InstalledPlugin found = match.installed();
      sink.add(
          row("matches", "use")
              .about("session", session)
              .about("plugin", pluginRow(used.row(), used.plugin()))
              .both(Header.STATUS, match.status())
              .both(Header.TIER, match.tier())
              .both("reason", Header.DETAIL, match.reason())
              .sql("bridged", match.bridged())
              .sql("installed", found == null ? null : installedIds.get(keyOf(found)))
              .csv(Header.PATH, found == null ? null : found.path())
              .csv(Header.INSTANCES, used.instances().size())
              .csv(Header.BYPASSED, used.bypassed())
              .csv(Header.TRACKS, String.join(", ", used.tracks()))
              .csv(Header.IGNORED, used.ignored())
              .csv(Header.HOSTED_BY, String.join(", ", Hosts.of(used))));
    }
    for (Reason reason : view.reasons(one)) {
      sink.add(
          row("reasons", "reason")
              .about("session", session)
              .both("reason", Header.STATUS, reason.key())
              .both("text", Header.DETAIL, reason.withFiles()));
    }
    for (MediaFile file : one.media()) {
      MediaRef ref = file.ref();
      sink.add(
          row("media", "media")
              .about("session", session)
              .both("name", Header.FILE, ref.name())
              .both(Header.PATH, ref.path())
              .both("kind", Header.FORMAT, ref.kind())
              .both(Header.ROLE, ref.role())
              .both(Header.ORIGIN, ref.origin())
              .both(Header.STATUS, file.status())
              .both(Header.FOUND_AT, file.foundAt())
              .both(Header.SIZE, known(file.size()))
              .both(Header.LOADED_BY, ref.use().loadedBy())
              .sql("finding", file.finding())
              .sql("outside", file.outside())
              .sql("pack", ref.pack())
              .csv(Header.DETAIL, MediaPhrases.state(file.finding())));
    }
  }

  private void dawsAndPlaces() throws IOException {
    for (DawStep step : audit.dawPlan()) {
      sink.add(
          row("daw_plan", "daw")
              .both(Header.DAW, step.daw())
              .both(Header.VERSION, step.version())
              .both(Header.STATUS, step.check().status())
              .both("advice", Header.DETAIL, DawPhrases.advice(step, audit.target()))
              .sql("application", step.application())
              .sql("basis", step.check().basis())
              .sql("songs", step.songs().size()));
    }
    for (MediaView.Section section : view.media().sections()) {
      for (MediaView.Place place : section.places()) {
        sink.add(
            row("places", "place")
                .both("kind", Header.STATUS, section.kind())
                .both("name", Header.PATH, place.name())
                .both("remark", Header.DETAIL, place.detail())
                .both(Header.FILES, place.files())
                .both(Header.SIZE, known(place.bytes()))
                .sql("songs", place.songs().size()));
      }
    }
  }

  private void loss(LossView loss) throws IOException {
    Map<String, Integer> ids = new HashMap<>();
    audit.sessions().forEach(one -> ids.put(one.session().path(), ids.size() + 1));
    for (Removal.Loss one : loss.removal().losses()) {
      sink.add(
          row("losses", "loss")
              .sql("session", ids.get(one.session().path()))
              .both("effect", Header.STATUS, one.effect())
              .both(Header.TRACKS, String.join("; ", LossView.tracks(one)))
              .csv(Header.SESSION, one.session().path())
              .csv(Header.KIND, Phrases.kind(one.session()))
              .csv(Header.DATE, one.session().savedAt()));
    }
    List<String> suggestions = new ArrayList<>();
    for (Removal.LostPlugin lost : loss.removal().lost()) {
      Row row = row(null, "lost").about("plugin", pluginRow(0, lost.plugin()));
      if (!lost.similar().isEmpty()) {
        suggestions.add(LossView.suggestion(lost));
        row.csv(Header.DETAIL, LossView.suggestion(lost));
      }
      sink.add(row);
    }
    int step = 0;
    for (String keep : loss.keep()) {
      sink.add(note("keep", "keep", keep).csv(Header.STEP, ++step));
    }
    notes("suggestion", null, suggestions);
  }

  private void plan() throws IOException {
    int number = 0;
    for (PlanStep step : audit.plan()) {
      number++;
      for (PlanStep.Item item : step.items()) {
        PluginAudit plugin = item.plugin();
        sink.add(
            row("plan", "plan")
                .about("plugin", pluginRow(plugin.uses().get(0).plugin().row(), plugin.plugin()))
                .both(Header.STEP, number)
                .sql("advice", Explanations.advice(item))
                .sql("unblocks", step.unblocks().size())
                .sql("ready_after", step.readyAfter())
                .sql("open_after", step.openAfter())
                .sql("url", step.shop().url())
                .sql("installer", step.shop().installer())
                .sql("installable", item.installable())
                .sql("changes_sound", item.changesSound())
                .csv(Header.STATUS, item.match().status())
                .csv(Header.DATE, plugin.lastUsed())
                .csv(Header.IGNORED, plugin.ignored())
                .csv(Header.DETAIL, new VendorStep(step).explain(item, audit.summary().songs())));
      }
    }
    for (LicenceStep step : audit.licences()) {
      for (String vendor : step.vendors()) {
        sink.add(row("licences", null).sql("vendor", vendor).sql("manager", step.manager()));
      }
    }
  }

  private void installed(int id, InstalledAudit one) throws IOException {
    InstalledPlugin plugin = one.plugin();
    Stream<@Nullable String> details =
        Stream.of(
            one.duplicate() ? Messages.text("database.duplicate") : null,
            one.kept() == null ? null : Messages.text("database.kept", one.kept()),
            Explanations.usage(one),
            one.cannotLoad());
    sink.add(
        row("installed", "installed")
            .sql("id", id)
            .both(Header.FORMAT, plugin.formatName())
            .both("uid", Header.ID, plugin.id())
            .both("name", Header.PLUGIN, plugin.name())
            .both(Header.VENDOR, plugin.vendor())
            .both(Header.VERSION, plugin.version())
            .both(Header.PATH, plugin.path())
            .both(Header.SIZE, plugin.size())
            .both(Header.USAGE, one.usage())
            .sql("cpus", Phrases.cpus(plugin))
            .sql("duplicate", one.duplicate())
            .sql("cannot_load", one.cannotLoad())
            .sql("kept", one.kept())
            .csv(Header.DETAIL, details.filter(Objects::nonNull).collect(joining("; "))));
  }

  /** The sheet has the breaches before the notes, and the table has them after. */
  private void remarks() throws IOException {
    for (Problem problem : audit.problems()) {
      sink.add(
          row("problems", "problem")
              .both(Header.PATH, problem.path())
              .both("cause", Header.DETAIL, problem.cause()));
    }
    for (Breach breach : audit.breaches()) {
      sink.add(note(null, Phrases.level(breach), Explanations.breach(breach).text()));
    }
    notes(null, "note", List.of(view.headline(), view.notChecked()));
    notes("note", "note", view.notes());
    notes(null, "note", List.of(view.media().summary(), view.dates()));
    notes("caveat", "note", view.cleanup().caveats());
    for (Breach breach : audit.breaches()) {
      sink.add(note(Phrases.level(breach), null, Explanations.breach(breach).text()));
    }
  }

  private void notes(@Nullable String kind, @Nullable String record, List<String> texts)
      throws IOException {
    for (String text : texts) {
      if (!text.isEmpty()) {
        sink.add(note(kind, record, text));
      }
    }
  }

  /** The table takes a note that has a kind, and the sheet one that has a record. */
  private Row note(@Nullable String kind, @Nullable String record, String text) {
    return row(kind == null ? null : "notes", record)
        .sql("kind", kind)
        .both("text", Header.DETAIL, text);
  }

  private static @Nullable Long known(long size) {
    return size == 0 ? null : size;
  }

  /**
   * Identifies a plugin without its vendor, which the installed list fills in and a match may lack.
   */
  private static List<@Nullable String> keyOf(InstalledPlugin plugin) {
    return Arrays.asList(
        plugin.formatName(), plugin.id(), plugin.name(), plugin.version(), plugin.path());
  }
}
