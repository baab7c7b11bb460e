package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.plugininventory.audit.AuditException;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.DiffJob;
import org.plugininventory.internal.pipeline.GivenFiles;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Product;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.html.Assets;
import org.plugininventory.internal.report.view.Changes;
import org.plugininventory.internal.report.view.Phrases;

/** Every address of the app. None names a file to serve, and only a POST writes. */
final class Routes {
  static final String QUIT = "POST quit";

  /** Requests of the page's script, which shows a refusal's text in place. */
  private static final Set<String> SCRIPTED =
      Set.of(
          Guard.UPLOAD,
          "POST remember",
          "GET progress",
          "GET picker",
          "GET count",
          "GET vendors",
          "GET written",
          "GET save");

  /** Requests that show or act on a check's result, which must agree with today's answers. */
  private static final Set<String> OF_A_RESULT =
      Set.of("GET result", "GET save", "GET copy", "POST relink", "GET aside");

  /** Another computer's list against this computer. */
  record Comparison(String other, String list, ChangeList change) {}

  private final Environment environment;
  private final Settings settings;
  private final Checks checks;
  private final Writings writings;
  private final JobForm form;

  private final SpacePages space;
  private final SetAsidePages aside;

  Routes(Environment environment, Settings settings, Checks checks, Writings writings) {
    this.writings = writings;
    this.space = new SpacePages(environment, settings);
    this.aside = new SetAsidePages(environment, settings, space, writings);
    this.environment = environment;
    this.settings = settings;
    this.checks = checks;
    this.form = new JobForm(environment, settings, checks);
  }

  Response answer(Request request) throws IOException {
    Attempt<Response> answer = Attempt.of(() -> answerOrRefuse(request));
    Response response = answer.value();
    return response != null
        ? response
        : refusal(request, 500, Phrases.sentence(String.valueOf(answer.failure())));
  }

  private Response answerOrRefuse(Request request) throws IOException {
    try {
      return route(request);
    } catch (Refusal refusal) {
      return refusal(request, refusal.status, String.valueOf(refusal.getMessage()));
    } catch (AuditException e) {
      return refusal(request, 422, String.valueOf(e.getMessage()));
    }
  }

  private static Response refusal(Request request, int status, String text) throws IOException {
    return SCRIPTED.contains(request.route())
        ? Response.text(status, text)
        : Pages.message(status, Messages.text("app.failed"), text);
  }

  private Response route(Request request) throws IOException, AuditException {
    Form query = request.query();
    Answers answers = new Answers(settings, checks);
    Response instead =
        OF_A_RESULT.contains(request.route()) ? answers.insteadOf(checks.of(query)) : null;
    if (instead != null) {
      return instead;
    }
    return switch (request.route()) {
      case "GET " -> home();
      case "GET theme.css" -> Response.of(200, "text/css", Assets.theme());
      case "GET dark.css" -> Response.of(200, "text/css", Assets.darkTheme());
      case "GET theme.js" -> Pages.asset("theme.js", "text/javascript");
      case "GET app.css" -> Pages.asset("app.css", "text/css");
      case "GET app.js" -> Pages.asset("app.js", "text/javascript");
      case "GET icon.svg" -> Pages.asset("icon.svg", "image/svg+xml");
      case "GET alive" -> Response.NOTHING;
      case "GET job" -> form.show(query);
      case "POST job" -> form.submit(request.form());
      case "POST remember" -> {
        form.remember(request.form());
        yield Response.NOTHING;
      }
      case "GET picker" -> picker(query);
      case "GET count" ->
          Response.text(200, new Folders(environment).songCount(Form.path(query.get("at"))));
      case "GET vendors" -> form.vendors();
      case Guard.UPLOAD -> form.upload(request);
      case "GET list" -> Downloads.list(form.here());
      case "GET compare" -> compare(query);
      case "GET result" ->
          new ResultPages(environment, space)
              .show(checks.of(query), !query.get("report").isEmpty());
      case "GET progress" -> progress(checks.of(query));
      case "POST cancel" -> {
        checks.of(query).cancel();
        yield ResultPages.redirectTo(checks.of(query), "");
      }
      case "POST again" -> answers.again(request, Occasion.NONE);
      case "POST settle" -> answers.settle(request);
      case "POST vouch" -> answers.vouch(request);
      case "POST choose" -> answers.choose(request);
      case "POST undo" -> answers.undo(request);
      case "POST withdraw", "POST unsettle", "POST unchoose", "POST unkeep" -> takeBack(request);
      case "POST relink" -> new RelinkPages(environment).start(checks.of(query), writings);
      case "GET copy" -> new CopyPages(environment, checks, writings).show(query);
      case "POST copy" -> new CopyPages(environment, checks, writings).start(request.form());
      case "POST duplicates" -> space.findDuplicates(checks.of(query));
      case "POST keep" -> {
        String name = request.form().text("name");
        String said = Messages.text("aside.kept", name);
        yield answers.keep(request, said, () -> space.keep(checks.of(query), name));
      }
      case "GET aside" -> aside.ask(checks.of(query), query);
      case "POST aside" -> aside.start(checks.of(query), request.form());
      case "POST back" -> aside.putBack();
      case "GET writing" -> Pages.page("writing", writings.of(query).page(aside.shelves()));
      case "GET written" -> writings.progress(query);
      case "POST stop" -> writings.cancel(query);
      case "POST resume" -> writings.again(query);
      case "GET save" -> new Downloads(environment).of(checks.of(query), query);
      case QUIT -> Pages.page("ended", new Pages.Message(Product.NAME, List.of()));
      default -> throw Refusal.notFound();
    };
  }

  private Response home() throws IOException {
    HomePage.Latest latest = checks.latest().map(HomePage::latestOf).orElse(null);
    Writing.Page writing = writings.running().map(one -> one.page(List.of())).orElse(null);
    return Pages.page("home", new HomePage(settings.decisions, latest, writing, aside.shelves()));
  }

  /** Takes back one of the answers that the first page lists. */
  private Response takeBack(Request request) throws IOException {
    Form fields = request.form();
    Decisions decisions = settings.decisions;
    switch (request.route()) {
      case "POST unsettle" -> decisions.forget(fields.text("plugin"), fields.text("installed"));
      case "POST unchoose" -> decisions.forget(fields.text("from"));
      case "POST unkeep" -> decisions.release(fields.text("name"));
      default -> {
        decisions.withdraw(fields.text("name"), Boolean.parseBoolean(fields.get("library")));
        return Response.redirect("./#vouched");
      }
    }
    return Response.redirect("./#settled");
  }

  private Response picker(Form query) throws IOException {
    Path folder = environment.home().resolve(Form.path(query.get("at")));
    return Pages.page("picker", new Folders(environment).picker(folder, query.get("field")));
  }

  private static Response progress(Check check) throws IOException {
    return Pages.meter(check.state() == Check.State.RUNNING, check.progress());
  }

  /** Another computer's list against this computer, as a page or a table to save. */
  private Response compare(Form query) throws IOException, AuditException {
    Target other = GivenFiles.stored(settings.lists.file(query.get("list")), environment).target();
    DiffJob job = DiffJob.of(other, form.here().target(), environment);
    if (!query.get("save").isEmpty()) {
      return Downloads.of("differences.csv", job, ReportFormat.CSV);
    }
    ChangeList change = ChangeList.of(job.differences().get(0));
    return Pages.page(
        "compare", new Comparison(Changes.dated(other), Form.encode(query.get("list")), change));
  }
}
