package org.plugininventory.internal.report.markdown;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.plugininventory.internal.base.Messages.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Cleanup;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PluginAudit;
import org.plugininventory.audit.Removal;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.report.Destination;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Table;
import org.plugininventory.internal.report.view.CleanupView;
import org.plugininventory.internal.report.view.Comparison;
import org.plugininventory.internal.report.view.Explanations;
import org.plugininventory.internal.report.view.Folded;
import org.plugininventory.internal.report.view.Hosts;
import org.plugininventory.internal.report.view.Label;
import org.plugininventory.internal.report.view.LossView;
import org.plugininventory.internal.report.view.MediaView;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.PluginUses;
import org.plugininventory.internal.report.view.PolicyView;
import org.plugininventory.internal.report.view.Removals;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.SessionFiles;
import org.plugininventory.internal.report.view.ToDoRow;
import org.plugininventory.internal.report.view.ToDoView;
import org.plugininventory.internal.report.view.VendorStep;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Session;

/** The audit as a Markdown page. */
public record MarkdownReport(ReportView view, Document page) {
  private static final int SESSIONS_NAMED = 10;
  private static final int FILES_NAMED = 10;

  public static void write(ReportView view, Destination to) throws IOException {
    Document page = new Document(to.style().verbose());
    MarkdownReport report = new MarkdownReport(view, page);
    page.heading(1, text("markdown.pluginAudit"));
    page.paragraph(view.headline());
    page.paragraph(text("markdown.onTarget", view.target()) + " " + view.notChecked());
    report.paragraphIfAny(view.dates());
    page.bullets(view.notes());
    Removals.of(view).parts().forEach(report::loss);
    report.toDo();
    report.targets();
    report.media();
    report.plugins(text("markdown.needsLook"), view.needsALook());
    report.plugins(text("markdown.matched"), view.matched());
    report.sessions(text("markdown.songs"), view.foldedSongs());
    report.sessions(text("summary.otherSessions"), view.foldedOthers());
    report.files();
    report.cleanup();
    report.problems();
    Markdown.write(page, view.homes(), to);
  }

  private void targets() {
    if (view.otherTargets().isEmpty()) {
      return;
    }
    List<Comparison> songs =
        view.comparisons().stream().filter(row -> row.session().isSong()).toList();
    Table.Of<Comparison> table =
        new Table.Of<>(Folded.unfolded(Folded.of(songs, Comparison::session)));
    table.column(text("markdown.song"), row -> below(row.session()));
    for (ReportView target : view.targets()) {
      int number = view.targets().indexOf(target);
      table.column(target.target(), row -> Label.of(row.onTargets().get(number).outcome()).words());
    }
    page.section(text("markdown.computerOpensWhat"), table.table());
    for (ReportView other : view.otherTargets()) {
      String name = other.machineName();
      page.bullets(
          other.notes().stream().map(note -> text("markdown.onLabel", name, note)).toList());
    }
  }

  private void toDo() {
    ToDoView toDo = view.toDo();
    if (toDo.isEmpty()) {
      if (!toDo.before().isEmpty()) {
        page.heading(2, text("plan.before"));
        page.bullets(toDo.before());
      }
      return;
    }
    page.heading(2, toDo.title());
    paragraphIfAny(toDo.hint());
    if (!toDo.before().isEmpty()) {
      page.paragraph(text("plan.before") + ":");
      page.bullets(toDo.before());
    }
    toDo.rows().forEach(this::step);
  }

  private void step(ToDoRow row) {
    page.heading(3, row.line());
    VendorStep vendor = row.vendor();
    String how = vendor == null ? null : vendor.how();
    String url = vendor == null ? null : vendor.url();
    if (how != null && url != null) {
      page.link(how, url);
    } else {
      paragraphIfAny(row.how());
    }
    paragraphIfAny(row.someNames());
    if (!row.step().makesReady().isEmpty()) {
      page.paragraph(text("markdown.readyThen", names(row.step().makesReady())));
    }
    if (vendor != null) {
      missingPlugins(vendor);
    } else if (row.step().sessions().size() > row.step().makesReady().size()) {
      page.paragraph(text("markdown.forSongs", names(row.step().sessions())));
    }
  }

  private void missingPlugins(VendorStep step) {
    page.table(
        new Table.Of<>(step.items())
            .column(text("markdown.plugin"), item -> Phrases.plugin(item.plugin().plugin()))
            .column(text("markdown.status"), item -> status(item.plugin(), item.match()))
            .column(text("markdown.why"), item -> why(item.plugin().plugin(), item.match()))
            .column(text("markdown.whatDo"), Explanations::advice)
            .column(text("markdown.lastUsed"), item -> item.plugin().lastUsed())
            .column(text("markdown.blocks"), item -> names(item.blocks()))
            .column(text("markdown.onlyBypassedIn"), item -> names(item.onlyBypassedIn()))
            .table());
  }

  private void loss(Removals.Part part) {
    LossView loss = part.loss();
    for (LossView.Group group : loss.groups()) {
      Table table = table("markdown.session", "markdown.saved", "markdown.tracksPlugins");
      for (Folded<Removal.Loss> song : group.songs()) {
        lossRow(table, song.first().session().path(), song.first());
        song.older().forEach(one -> lossRow(table, below(one.session()), one));
      }
      page.section(part.placed(group.title()), table);
    }
    if (!loss.keep().isEmpty()) {
      page.heading(2, part.placed(text("loss.orKeepFew")));
      page.bullets(loss.keep());
    }
    Table lost = table("markdown.plugin", "markdown.songs", "markdown.youCouldTry");
    for (Removal.LostPlugin one : loss.removal().lost()) {
      lost.add(one.plugin().name(), one.songs().size(), LossView.suggestions(one));
    }
    page.section(part.placed(text("markdown.pluginsSessionsWould")), lost);
    if (loss.hasSuggestions()) {
      page.paragraph(text("loss.notDropIn"));
    }
    if (!loss.missingAlready().isEmpty()) {
      page.paragraph(part.placed(loss.missingAlready()));
    }
  }

  private void media() {
    for (MediaView.Section section : view.media().sections()) {
      Table table = table("markdown.where", "markdown.howMuch", "markdown.note", "markdown.songs");
      for (MediaView.Place place : section.places()) {
        table.add(place.title(), place.amount(), place.remark(), names(place.songs()));
      }
      page.heading(2, section.title());
      page.paragraph(section.advice());
      page.table(table);
    }
  }

  private void files() {
    Table table = table("markdown.song", "markdown.status", "markdown.where", "markdown.files");
    for (SessionAudit song : view.songs()) {
      for (SessionFiles files : view.files(song)) {
        if (!files.place().isEmpty()) {
          String names =
              NameList.of(files.names(), page.verbose() ? Integer.MAX_VALUE : FILES_NAMED);
          table.add(song.session().path(), files.label().words(), files.place(), names);
        }
      }
    }
    page.section(text("markdown.filesBySong"), table);
  }

  private void plugins(String title, List<PluginUses> plugins) {
    page.section(
        title,
        new Table.Of<>(plugins)
            .column(text("markdown.plugin"), one -> Phrases.plugin(one.plugin().plugin()))
            .column(text("markdown.vendor"), one -> one.plugin().plugin().vendor())
            .column(text("markdown.status"), one -> status(one.plugin(), one.match()))
            .column(text("markdown.why"), one -> why(one.plugin().plugin(), one.match()))
            .column(text("markdown.sessions"), one -> names(one.sessions()))
            .table());
  }

  private static String status(PluginAudit plugin, Match match) {
    return Label.of(match.status()).words() + ignored(plugin.ignored());
  }

  /** When verbose, the evidence and its tier follow. */
  private String why(PluginRef plugin, Match match) {
    String tier = match.tier() == null ? "" : match.tier().key() + ": ";
    return view.why(plugin, match) + (page.verbose() ? " (" + tier + match.reason() + ")" : "");
  }

  private void sessions(String title, List<Folded<SessionAudit>> songs) {
    page.section(
        title,
        new Table.Of<>(Folded.unfolded(songs))
            .column(text("markdown.session"), one -> below(one.session()))
            .column(
                text("markdown.kind"),
                one -> requireNonNullElse(Phrases.tag(one.session()), Phrases.kind(one.session())))
            .column("DAW", one -> one.session().application())
            .column(text("markdown.saved"), one -> one.session().savedAt())
            .column(text("markdown.dateFrom"), one -> Phrases.dateSource(one.session()))
            .column(
                text("markdown.outcome"),
                one -> Label.of(one.outcome()).words() + ignored(one.ignored()))
            .column(text("markdown.blockedBy"), one -> pluginNames(one, Status.Group.MISSING))
            .column(text("markdown.needsLook"), one -> pluginNames(one, Status.Group.CHECK))
            .column(text("markdown.matched"), one -> pluginNames(one, Status.Group.MATCHED))
            .column(text("markdown.filesDawMore"), this::besidesPlugins)
            .table());
  }

  private String besidesPlugins(SessionAudit session) {
    return view.reasonsBesidesPlugins(session).stream()
        .map(reason -> Phrases.sentence(reason.withFiles()))
        .collect(joining(" "));
  }

  private void cleanup() {
    CleanupView lists = view.cleanup();
    Table unused = table("markdown.plugin", "markdown.vendor", "markdown.size", "markdown.files");
    for (Cleanup.Product product : lists.products()) {
      String size = product.bytes() == 0 ? "" : Phrases.size(product.bytes());
      String files = product.files().stream().map(MarkdownReport::file).collect(joining("; "));
      unused.add(product.name(), product.vendor(), size, files);
    }
    page.heading(2, text("markdown.unused"));
    page.bullets(lists.caveats());
    if (!unused.rows().isEmpty()) {
      page.table(unused);
    }
    Table left = table("markdown.plugin", "markdown.reason");
    lists
        .left()
        .forEach(one -> left.add(Phrases.plugin(one.file().first()), CleanupView.whyLeft(one)));
    page.section(text("markdown.leftInPlace"), left);
    Table kept = table("markdown.plugin", "markdown.reason");
    lists.kept().forEach(one -> kept.add(Phrases.plugin(one.plugin()), one.kept()));
    page.section(text("markdown.keptByPolicy"), kept);
    Table copies = table("markdown.plugin", "markdown.version", "markdown.size", "markdown.path");
    lists.cleanup().duplicates().stream()
        .flatMap(List::stream)
        .forEach(copy -> copies.add(Phrases.plugin(copy), copy.version(), size(copy), copy.path()));
    page.section(text("markdown.duplicates"), copies);
  }

  private static String file(Cleanup.Item item) {
    String path = item.first().path();
    return CleanupView.file(item) + (path == null ? "" : " (" + path + ")");
  }

  private void problems() {
    Table problems = table("markdown.path", "markdown.cause");
    view.audit().problems().forEach(problem -> problems.add(problem.path(), problem.cause()));
    page.section(text("markdown.couldNotRead"), problems);
    Table breaches = table("markdown.level", "markdown.computer", "markdown.finding");
    for (PolicyView.Row row : view.policy().breaches()) {
      breaches.add(Phrases.level(row.breach()), row.machine(), row.message().text());
    }
    page.section(text("markdown.policy"), breaches);
  }

  private static Table table(String... headingKeys) {
    return new Table(Stream.of(headingKeys).map(Messages::text).toList(), new ArrayList<>());
  }

  private void paragraphIfAny(String text) {
    if (!text.isEmpty()) {
      page.paragraph(text);
    }
  }

  private static String ignored(@Nullable String reason) {
    return reason == null ? "" : " " + text("markdown.ignored", reason);
  }

  private static String pluginNames(SessionAudit session, Status.Group group) {
    return session.plugins(group).stream()
        .map(used -> Hosts.withHosts(used.plugin().name(), used))
        .collect(joining(", "));
  }

  private static String names(List<Session> sessions) {
    return NameList.of(Folded.names(sessions), SESSIONS_NAMED);
  }

  private static void lossRow(Table table, String name, Removal.Loss loss) {
    table.add(name, loss.session().savedAt(), String.join("; ", LossView.tracks(loss)));
  }

  /** A session's name in a table in which a song's versions follow it. */
  private static String below(Session session) {
    return session.versionOf() == null ? session.path() : text("versions.below", session.path());
  }

  private static String size(InstalledPlugin plugin) {
    return plugin.size() == null ? "" : Phrases.size(plugin.size());
  }
}
