package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.FolderMove;

/** Keeps a user's answer or takes it back, and checks the songs again by it. */
record Answers(Settings settings, Checks checks) {
  /** Changes the stored answers. */
  interface Change {
    void make() throws IOException;
  }

  Response settle(Request request) throws IOException {
    Form form = request.form();
    boolean same = Boolean.parseBoolean(form.get("same"));
    String plugin = form.get("plugin");
    String installed = form.get("installed");
    String said = Messages.text(same ? "app.keptSame" : "app.keptOther", plugin, installed);
    return keep(request, said, () -> settings.decisions.settle(plugin, installed, same));
  }

  Response vouch(Request request) throws IOException {
    String name = request.form().text("name");
    boolean isLibrary = Boolean.parseBoolean(request.form().get("library"));
    String said = Messages.text("app.vouched", name);
    return keep(request, said, () -> settings.decisions.vouch(name, isLibrary));
  }

  Response choose(Request request) throws IOException {
    FolderMove move = RelinkPages.chosen(checks.of(request.query()), request.form());
    String said = Messages.text("app.keptFile", PathNames.last(move.from()), move.to());
    return keep(request, said, () -> settings.decisions.settle(move));
  }

  Response keep(Request request, String said, Change change) throws IOException {
    Occasion occasion = new Occasion(said, settings.decisions.text());
    change.make();
    return checks.find(request.query()).isPresent()
        ? again(request, occasion)
        : Pages.message(
            200, Messages.text("app.answerKept"), said + "\n" + Messages.text("app.resultGone"));
  }

  /** Takes back the answer that led to this check. */
  Response undo(Request request) throws IOException {
    Check check = checks.of(request.query());
    String before = check.occasion.rulesBefore();
    if (before == null || !settings.decisions.replace(check.rules, before)) {
      throw new Refusal(409, "app.cannotUndo");
    }
    return again(request, Occasion.of("app.undone"));
  }

  Response again(Request request, Occasion occasion) throws IOException {
    return start(checks.of(request.query()).choices, occasion, request.form().get("view"));
  }

  /** The way to a result that holds, if answers have changed since this one was worked out. */
  @Nullable Response insteadOf(Check check) throws IOException {
    String rules = settings.decisions.text();
    if (check.state() != Check.State.DONE || check.rules.equals(rules)) {
      return null;
    }
    Optional<Check> newer = checks.laterThan(check, rules);
    return newer.isPresent()
        ? ResultPages.redirectTo(newer.get(), "")
        : start(check.choices, Occasion.of("app.answersChanged"), "");
  }

  private Response start(JobChoices choices, Occasion occasion, String view) throws IOException {
    return choices.computer().isGoneFrom(settings.lists)
        ? Response.redirect("job?problem=1&job=" + choices.job().key())
        : ResultPages.redirectTo(checks.start(choices, occasion, settings), view);
  }
}
