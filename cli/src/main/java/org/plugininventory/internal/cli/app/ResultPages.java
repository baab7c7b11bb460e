package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.ContentNeed;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.html.Embedding;
import org.plugininventory.internal.report.html.HtmlReport;
import org.plugininventory.internal.report.html.Markup;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.report.view.Removals;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.MediaFile;

/** A check's page: its progress while it runs, and then its result. */
record ResultPages(Environment environment, SpacePages space) {

  private static final int PROBLEMS_SHOWN = 10;
  private static final int PROBLEMS_TRIED = 200;

  record Running(ResultFrame result, Meter progress) {}

  record NoResult(ResultFrame result, String title, List<String> lines) {}

  record Handoff(
      ResultFrame result,
      ReportView view,
      boolean knowsComputer,
      boolean sending,
      List<String> message) {}

  /** What stands above the full report. */
  record Banner(ResultFrame result, boolean offersFind, List<HomePage.Sound> unseen) {}

  /** The redirect to a check's page, at a view of the report such as "#plugins". */
  static Response redirectTo(Check check, String view) {
    return Response.redirect(
        "result?check=" + check.id + (view.matches("#[\\w?=&%.+-]+") ? view : ""));
  }

  Response show(Check check, boolean wantsReport) throws IOException, AuditException {
    ResultFrame frame =
        new ResultFrame(check.id, check.choices.job(), check.occasion, List.of(), null, null);
    return switch (check.state()) {
      case RUNNING -> Pages.page("progress", new Running(frame, check.progress()));
      case CANCELLED ->
          noResult(frame, "app.cancelled", Stream.of(Messages.text("app.checkCancelled")));
      case FAILED -> noResult(frame, "app.unfinished", check.failure().lines());
      case DONE -> result(check, wantsReport);
    };
  }

  private static Response noResult(ResultFrame frame, String titleKey, Stream<String> lines)
      throws IOException {
    return Pages.page("no-result", new NoResult(frame, Messages.text(titleKey), lines.toList()));
  }

  private Response result(Check check, boolean wantsReport) throws IOException, AuditException {
    ReportView view = check.view();
    Audit audit = view.audit();
    Job job = check.choices.job();
    ComputerChoice computer = check.choices.computer();
    boolean isMessage = job == Job.HANDOFF && !(wantsReport && computer.isKnown());
    String howToAllow = wasRefused(audit) ? new Folders(environment).howToAllow() : null;
    ResultFrame frame =
        new ResultFrame(
            check.id,
            job,
            check.occasion,
            Download.offered(isMessage),
            howToAllow,
            check.result().change());
    if (audit.sessions().isEmpty()) {
      String folders =
          NameList.of(
              check.choices.folders().stream().map(Path::toString).toList(), PROBLEMS_SHOWN);
      return audit.gaps().isEmpty()
          ? noResult(frame, "app.noSessions", Stream.of(Messages.text("app.noSessionsIn", folders)))
          : noResult(
              frame,
              "app.nothingRead",
              audit.gaps().stream().limit(PROBLEMS_SHOWN).map(Phrases::unread));
    }
    List<String> unknown = Removals.of(view).unmatched();
    if (!unknown.isEmpty()) {
      return noResult(
          frame,
          "app.unknownVendor",
          unknown.stream().map(name -> Messages.text("app.noSuchVendor", name)));
    }
    if (job == Job.FIND && !wantsReport) {
      return new RelinkPages(environment).show(check, frame);
    }
    if (job == Job.SPACE && !wantsReport) {
      return space.show(check, frame);
    }
    if (isMessage) {
      List<String> message = new Downloads(environment).handoff(check).text().lines().toList();
      boolean sending = !computer.equals(ComputerChoice.HERE);
      return Pages.page("handoff", new Handoff(frame, view, computer.isKnown(), sending, message));
    }
    return check.report(() -> report(view, frame));
  }

  private static Response report(ReportView view, ResultFrame frame) throws IOException {
    List<HomePage.Sound> unseen =
        view.audit().media().libraries().stream()
            .map(MediaSummary.Content::need)
            .filter(ContentNeed::needsALook)
            .map(need -> new HomePage.Sound(new Form.Text(need.name()), need.library() != null))
            .toList();
    Banner banner = new Banner(frame, frame.job() == Job.CHECK && hasLostFiles(view), unseen);
    Embedding app =
        new Embedding(
            Markup.of(Pages.fragment("head", banner)),
            Markup.of(Pages.fragment("banner", banner)),
            "settle?check=" + frame.id());
    return Response.html(stream -> HtmlReport.write(view, stream, app));
  }

  private static boolean hasLostFiles(ReportView view) {
    return view.songs().stream()
        .flatMap(one -> one.media().stream())
        .filter(MediaFile::used)
        .anyMatch(file -> file.status() == MediaFile.Status.MOVED || file.finding().mayHaveMoved());
  }

  /** Whether the system refused a folder or a session that exists. */
  private static boolean wasRefused(Audit audit) {
    Path folder = Path.of(audit.folder());
    return audit.problems().stream()
        .limit(PROBLEMS_TRIED)
        .anyMatch(problem -> Folders.isRefused(folder, problem.path()));
  }
}
