package org.plugininventory.internal.report.copy;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.Product;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.text.TextLayout;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.TrackLabels;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.write.Collected;
import org.plugininventory.internal.transfer.write.VerifyCommand;
import org.plugininventory.model.DateSource;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.model.Track;

/**
 * The page at the top of a copy, for a stranger who opens it years later. It names only the copy.
 */
public final class CopyPage {
  private CopyPage() {}

  public static String of(Collected copy, String id, Instant now, HomeFolders homes) {
    Document page = new Document(true);
    page.heading(Emphasis.STRONG, Messages.text("copied.pageTitle"));
    page.paragraph(Messages.text("copied.pageIntro", Phrases.date(now), Product.NAME, id));
    for (CopyPlan.ProjectCopy project : copy.plan().projects()) {
      page.heading(Emphasis.STRONG, Messages.text("copied.pageProject", project.folder()));
      project.sessions().forEach(session -> session(page, session));
      CopyLines.leftOut(page, List.of(project));
      Stream<String> renamed =
          project.renamed().stream()
              .map(
                  one ->
                      Messages.text("copied.pageRenamedFile", one.source().name(), one.target()));
      CopyLines.section(page, Emphasis.STRONG, "copied.pageRenamed", renamed);
      Stream<String> originals = project.rewrites().stream().map(CopyPlan.Rewrite::original);
      CopyLines.section(page, Emphasis.STRONG, "copied.pageOriginals", originals);
      CopyLines.lacks(page, project.lacks());
    }
    CopyLines.settingsLost(page, copy.settingsLost());
    CopyLines.pointers(page, copy.pointers());
    CopyLines.problems(page, "copied.notRewritten", requireNonNull(copy.written()).notRewritten());
    CopyLines.problems(
        page,
        "copied.unread",
        copy.plan().unread().stream()
            .map(one -> new Problem(PathNames.last(one.path()), one.cause()))
            .toList());
    page.blank();
    page.paragraph(Messages.text("copied.pageCheck"));
    // A command must stay on one line.
    return homes.apply(new TextLayout(TextStyle.OF_FILE).render(page))
        + Stream.of(Os.LINUX, Os.MACOS, Os.WINDOWS)
            .map(os -> "  " + VerifyCommand.of("SHA256SUMS", os) + "\n")
            .collect(Collectors.joining());
  }

  private static void session(Document page, SessionAudit audit) {
    Session session = audit.session();
    page.blank();
    String name = CopyLines.nameOf(session);
    Instant saved = session.dateSource() == DateSource.FILE_TIME ? null : session.savedAt();
    page.paragraph(
        saved == null
            ? Messages.text("copied.file", name, Phrases.daw(session))
            : Messages.text("copied.pageSong", name, Phrases.daw(session), Phrases.date(saved)));
    if (session.instances().isEmpty() && session.read() == ReadState.COMPLETE) {
      page.line(2, Messages.text("copied.pageNoPlugins"));
    }
    Map<PluginInstance, UsedPlugin> known = new HashMap<>();
    audit.plugins().forEach(used -> used.instances().forEach(slot -> known.put(slot, used)));
    TrackLabels labels = new TrackLabels(session);
    for (Track track : session.tracks()) {
      String title = labels.of(track);
      page.line(
          2,
          title == null
              ? Messages.text("copied.pageNoTrack")
              : Messages.text("copied.pageTrack", title));
      track.chain().forEach(slot -> page.line(4, plugin(slot, known.get(slot))));
    }
  }

  /** The version is that of the very plugin on the computer that made the copy. */
  private static String plugin(PluginInstance slot, @Nullable UsedPlugin used) {
    InstalledPlugin installed =
        used != null && used.match().status() == Status.INSTALLED ? used.match().installed() : null;
    String vendor = used == null ? slot.plugin().vendor() : used.plugin().vendor();
    return Messages.text(
        slot.bypassed() ? "copied.pagePluginOff" : "copied.pagePlugin",
        slot.plugin().name(),
        Phrases.vendor(vendor == null && installed != null ? installed.vendor() : vendor),
        slot.plugin().format().name(),
        installed == null || installed.version() == null
            ? Messages.text("copied.pageNoVersion")
            : Messages.text("copied.pageVersion", installed.version()));
  }
}
