package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.pipeline.AuditPipeline;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.view.Front;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.ReportView;

/** One run of a job, on a thread of its own. */
final class Check implements Progress {
  enum State {
    RUNNING,
    DONE,
    CANCELLED,
    FAILED
  }

  /** The answer, and what differs from the last one to the same question, if there was one. */
  record Result(Audited audited, ReportView view, @Nullable ChangeList change) {}

  final String id;
  final JobChoices choices;

  final Occasion occasion;

  /** The text of the user's answers when it started. */
  final String rules;

  private final AuditPipeline pipeline;
  private final HomeFolders homes;
  private @Nullable Audit earlier;
  private State state = State.RUNNING;
  private int found;
  private int read;
  private String failure = "";
  private @Nullable Result result;
  private @Nullable Response report;

  /** Prepares the run. {@code earlier} is the last answer to the same question. */
  Check(
      String id,
      JobChoices choices,
      Occasion occasion,
      String rules,
      AuditRequest request,
      Environment environment,
      @Nullable Audit earlier) {
    this.id = id;
    this.choices = choices;
    this.occasion = occasion;
    this.rules = rules;
    this.earlier = earlier;
    this.homes = HomeFolders.of(environment);
    this.pipeline = new AuditPipeline(request, environment, this);
  }

  void run() {
    try {
      Cause cause = Attempt.failureOf(this::audit);
      end(State.FAILED, Objects.toString(cause, ""));
    } catch (CancellationException e) {
      end(State.CANCELLED, "");
    }
  }

  private void audit() {
    try {
      finish(pipeline.runWithFiles());
    } catch (AuditException e) {
      end(State.FAILED, String.valueOf(e.getMessage()));
    }
  }

  private synchronized void finish(Audited audited) {
    if (state == State.RUNNING) {
      ReportView view = ReportView.of(audited.audit(), homes, Front.APP);
      ChangeList change = earlier == null ? null : ChangeList.between(earlier, audited.audit());
      result = new Result(audited, choices.job() == Job.HANDOFF ? view.forHandoff() : view, change);
      state = State.DONE;
    }
    earlier = null;
  }

  /** Whether it ended with songs to show. */
  synchronized boolean hasSongs() {
    return state == State.DONE && !view().audit().sessions().isEmpty();
  }

  /** Only the first ending counts. */
  private synchronized void end(State ending, String cause) {
    if (state == State.RUNNING) {
      state = ending;
      failure = cause;
    }
  }

  void cancel() {
    pipeline.cancel();
    end(State.CANCELLED, "");
  }

  @Override
  public synchronized void found(int sessions) {
    found = Math.max(found, sessions);
  }

  @Override
  public synchronized void read(int done, int total) {
    read = Math.max(read, done);
    found = total;
  }

  synchronized State state() {
    return state;
  }

  synchronized String failure() {
    return failure;
  }

  synchronized Result result() {
    if (result == null) {
      throw new Refusal(404, "app.noResult");
    }
    return result;
  }

  ReportView view() {
    return result().view();
  }

  Audited audited() {
    return result().audited();
  }

  /** Makes a page. */
  interface Rendering {
    Response page() throws IOException;
  }

  /**
   * The report's page. It is rendered once, so that Reload and Back are quick with thousands of
   * songs.
   */
  synchronized Response report(Rendering rendering) throws IOException {
    if (report == null) {
      report = rendering.page();
    }
    return report;
  }

  synchronized Meter progress() {
    if (read == 0) {
      return new Meter(Messages.text("app.looking", found), 0, 0);
    }
    String key = read < found ? "app.reading" : "app.lookingForPlugins";
    return new Meter(Messages.text(key, read, found), read, found);
  }
}
