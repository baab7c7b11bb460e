package org.plugininventory.internal.report.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Breach;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.InstalledAudit;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PlanStep;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.view.Column;
import org.plugininventory.internal.report.view.DawPhrases;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.Hosts;
import org.plugininventory.internal.report.view.LossView;
import org.plugininventory.internal.report.view.MediaPhrases;
import org.plugininventory.internal.report.view.MediaView;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.Reason;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.VendorStep;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Problem;

/** The audit as one sheet. The first column says what a row is, to filter by. */
public final class CsvReport {
  /** The sheet's columns. Scripts count on their order, so a new one goes last. */
  private enum Header {
    RECORD,
    MACHINE,
    SESSION,
    DAW,
    KIND,
    READ,
    VERDICT,
    PLUGIN,
    FORMAT,
    ID,
    VENDOR,
    STATUS,
    TIER,
    INSTANCES,
    BYPASSED,
    TRACKS,
    USAGE,
    VERSION,
    SIZE,
    PATH,
    STEP,
    DATE,
    IGNORED,
    DETAIL,
    FILE,
    ROLE,
    ORIGIN,
    FOUND_AT,
    FILES,
    HOSTED_BY,
    OUTCOME,
    DAW_CHECK,
    MEDIA_READ,
    DATE_SOURCE,
    LOADED_BY,
    VERSION_OF,
    LEFT_OUT;

    private final String text = name().toLowerCase(Locale.ROOT);
  }

  private final Csv csv;

  /** The row being filled, in the columns' order. */
  private final Map<String, @Nullable Object> cells = new LinkedHashMap<>();

  private String machine = "";

  private CsvReport(ReportView view, OutputStream stream) throws IOException {
    Arrays.stream(Header.values()).forEach(header -> cells.put(header.text, ""));
    csv = new Csv(cells.keySet(), view.homes(), stream);
  }

  public static void write(ReportView view, Destination to) throws IOException {
    to.write(stream -> new CsvReport(view, stream).targets(view));
  }

  private void targets(ReportView view) throws IOException {
    for (ReportView target : view.targets()) {
      machine = target.machineName();
      for (SessionAudit session : target.audit().sessions()) {
        session(session);
        reasonsAndFiles(session, target);
      }
      daws(target.audit());
      places(target.media());
      LossView loss = target.loss();
      if (loss != null) {
        loss(loss);
      }
      List<PlanStep> plan = target.audit().plan();
      for (int i = 0; i < plan.size(); i++) {
        step(i + 1, new VendorStep(plan.get(i)), target.audit().summary().songs());
      }
      for (InstalledAudit installed : target.audit().installed()) {
        installed(installed);
      }
      remarks(target);
    }
    csv.finish();
  }

  private void session(SessionAudit audit) throws IOException {
    if (audit.plugins().isEmpty()) {
      sessionCells(audit);
      set(Header.DETAIL, String.join("; ", audit.session().causes())).end("session");
    }
    for (UsedPlugin used : audit.plugins()) {
      Match match = used.match();
      sessionCells(audit);
      pluginCells(used.plugin());
      set(Header.STATUS, match.status()).set(Header.TIER, match.tier());
      set(Header.INSTANCES, used.instances().size()).set(Header.BYPASSED, used.bypassed());
      set(Header.TRACKS, String.join(", ", used.tracks())).set(Header.IGNORED, used.ignored());
      set(Header.PATH, match.installed() == null ? null : match.installed().path());
      set(Header.HOSTED_BY, String.join(", ", Hosts.of(used)));
      set(Header.DETAIL, match.reason()).end("use");
    }
  }

  private void reasonsAndFiles(SessionAudit audit, ReportView view) throws IOException {
    for (Reason reason : view.reasons(audit)) {
      sessionCells(audit);
      set(Header.STATUS, reason.key()).set(Header.DETAIL, reason.withFiles()).end("reason");
    }
    for (MediaFile file : audit.media()) {
      sessionCells(audit);
      fill(Column.MEDIA, file);
      set(Header.DETAIL, MediaPhrases.state(file.finding())).end("media");
    }
  }

  private void daws(Audit audit) throws IOException {
    for (DawStep step : audit.dawPlan()) {
      set(Header.DAW, step.daw())
          .set(Header.VERSION, step.version())
          .set(Header.STATUS, step.check().status());
      set(Header.DETAIL, DawPhrases.advice(step, audit.target())).end("daw");
    }
  }

  private void places(MediaView media) throws IOException {
    for (MediaView.Section section : media.sections()) {
      for (MediaView.Place place : section.places()) {
        set(Header.STATUS, section.kind())
            .set(Header.PATH, place.name())
            .set(Header.FILES, place.files());
        set(Header.SIZE, place.bytes() == 0 ? null : place.bytes())
            .set(Header.DETAIL, place.detail())
            .end("place");
      }
    }
  }

  private void loss(LossView loss) throws IOException {
    for (Removal.Loss one : loss.removal().losses()) {
      set(Header.SESSION, one.session().path())
          .set(Header.KIND, Phrases.kind(one.session()))
          .set(Header.DATE, one.session().savedAt());
      set(Header.STATUS, one.effect())
          .set(Header.TRACKS, String.join("; ", LossView.tracks(one)))
          .end("loss");
    }
    for (Removal.LostPlugin lost : loss.removal().lost()) {
      pluginCells(lost.plugin());
      set(Header.DETAIL, lost.similar().isEmpty() ? null : LossView.suggestion(lost)).end("lost");
    }
    int step = 0;
    for (String keep : loss.keep()) {
      set(Header.STEP, ++step).set(Header.DETAIL, keep).end("keep");
    }
  }

  private void sessionCells(SessionAudit audit) {
    fill(Column.SESSION, audit);
    fill(Column.OUTCOME, audit);
    set(Header.KIND, Phrases.kind(audit.session()));
  }

  private <T> void fill(List<Column<T>> columns, T row) {
    for (Column<T> column : columns) {
      if (column.inCsv() != null) {
        cells.put(column.inCsv(), column.value().apply(row));
      }
    }
  }

  private void pluginCells(PluginRef plugin) {
    set(Header.PLUGIN, plugin.name()).set(Header.FORMAT, plugin.format());
    set(Header.ID, plugin.id()).set(Header.VENDOR, plugin.vendor());
  }

  private void step(int number, VendorStep step, int songs) throws IOException {
    for (PlanStep.Item item : step.items()) {
      pluginCells(item.plugin().plugin());
      set(Header.STEP, number).set(Header.STATUS, item.match().status());
      set(Header.DATE, item.plugin().lastUsed()).set(Header.IGNORED, item.plugin().ignored());
      set(Header.DETAIL, step.explain(item, songs)).end("plan");
    }
  }

  private void installed(InstalledAudit audit) throws IOException {
    InstalledPlugin plugin = audit.plugin();
    pluginCells(PluginRef.of(plugin.format(), plugin.id(), plugin.name(), plugin.vendor()));
    set(Header.FORMAT, plugin.formatName()).set(Header.USAGE, audit.usage());
    set(Header.VERSION, plugin.version())
        .set(Header.SIZE, plugin.size())
        .set(Header.PATH, plugin.path());
    Stream<@Nullable String> details =
        Stream.of(
            audit.duplicate() ? Messages.text("database.duplicate") : null,
            audit.kept() == null ? null : Messages.text("database.kept", audit.kept()),
            Explanations.usage(audit),
            audit.cannotLoad());
    set(Header.DETAIL, details.filter(Objects::nonNull).collect(Collectors.joining("; ")))
        .end("installed");
  }

  private void remarks(ReportView view) throws IOException {
    Audit audit = view.audit();
    for (Problem problem : audit.problems()) {
      set(Header.PATH, problem.path()).set(Header.DETAIL, problem.cause()).end("problem");
    }
    for (Breach breach : audit.breaches()) {
      set(Header.DETAIL, Explanations.breach(breach).text()).end(Phrases.level(breach));
    }
    List<String> notes = new ArrayList<>(List.of(view.headline(), view.notChecked()));
    notes.addAll(view.notes());
    Stream.of(view.media().summary(), view.dates())
        .filter(note -> !note.isEmpty())
        .forEach(notes::add);
    notes.addAll(view.cleanup().caveats());
    for (String note : notes) {
      set(Header.DETAIL, note).end("note");
    }
  }

  private CsvReport set(Header header, @Nullable Object value) {
    if (value != null) {
      cells.put(header.text, value);
    }
    return this;
  }

  private void end(String record) throws IOException {
    set(Header.RECORD, record).set(Header.MACHINE, machine);
    csv.row(cells.values());
    cells.replaceAll((column, value) -> "");
  }
}
