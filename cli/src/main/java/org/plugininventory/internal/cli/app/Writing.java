package org.plugininventory.internal.cli.app;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.Keyed;

/** One run of a job that writes files, on a thread of its own. */
final class Writing implements Progress {
  /** How far the work came. */
  enum End implements Keyed {
    /** Nothing is left to do. */
    WHOLE,
    /** It ended, and its details say what is left for the user. */
    LACKING,
    /** Another run may bring it to its end. */
    UNFINISHED
  }

  record Answer(String verdict, End end, Document details) {
    public List<DocumentLine> lines() {
      return DocumentLine.of(details);
    }
  }

  /**
   * The work as a page shows it. {@code shelves} are the folders whose files it offers to put back.
   */
  record Page(
      String id,
      String title,
      @Nullable String check,
      Meter progress,
      @Nullable Answer answer,
      List<String> shelves) {}

  /** The work, which stops at its next word of progress once it is cancelled. */
  interface Work {
    Answer run(Progress progress) throws AuditException;
  }

  final String id;
  final String title;

  /** The check whose answer led here, if one did. */
  final @Nullable Check check;

  final Work work;

  private final Thread thread = new Thread(this::run, "writing");
  private volatile boolean cancelled;
  private volatile @Nullable Answer answer;
  private volatile Meter progress = new Meter(Messages.text("app.starting"), 0, 0);

  Writing(String id, String title, @Nullable Check check, Work work) {
    this.id = id;
    this.title = title;
    this.check = check;
    this.work = work;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    try {
      Attempt<Answer> attempt = Attempt.of(this::work);
      answer =
          Objects.requireNonNullElseGet(
              attempt.value(), () -> stopped(String.valueOf(attempt.failure())));
    } catch (CancellationException e) {
      answer = stopped(Messages.text("app.writingCancelled"));
    }
  }

  private Answer work() {
    try {
      return work.run(this);
    } catch (AuditException e) {
      return stopped(String.valueOf(e.getMessage()));
    }
  }

  private static Answer stopped(String cause) {
    return new Answer(Phrases.sentence(cause), End.UNFINISHED, new Document(true));
  }

  /** How the work ended; null while it runs. */
  @Nullable Answer answer() {
    return answer;
  }

  void cancel() {
    cancelled = true;
  }

  /** Lets the work take its drafts away. */
  void cancelAndWait(Duration patience) {
    cancel();
    try {
      thread.join(patience.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void found(int sessions) {
    report(0, 0, Messages.text("app.readingBack"));
  }

  @Override
  public void read(int songs, int all) {
    report(songs, all, Messages.text("app.songOf", songs, all));
  }

  @Override
  public void copied(long bytes, long all) {
    report(bytes, all, Messages.text("app.copying", Phrases.size(bytes), Phrases.size(all)));
  }

  @Override
  public void moved(int files, int all) {
    report(files, all, Messages.text("aside.moving", files));
  }

  private void report(long reached, long all, String text) {
    if (cancelled) {
      throw new CancellationException();
    }
    progress = new Meter(text, reached, all);
  }

  Meter progress() {
    return progress;
  }

  Page page(List<String> shelves) {
    boolean ofSpace = check != null && check.choices.job() == Job.SPACE;
    return new Page(
        id,
        title,
        check == null ? null : check.id,
        progress,
        answer,
        ofSpace ? shelves : List.of());
  }
}
