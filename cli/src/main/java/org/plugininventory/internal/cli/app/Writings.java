package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The jobs that write, and their pages. One runs at a time. */
final class Writings implements AutoCloseable {
  private static final int KEPT = 6;
  private static final Duration PATIENCE_ON_QUIT = Duration.ofSeconds(5);

  private final Deque<Writing> newestFirst = new ArrayDeque<>();
  private int started;

  /** Starts the work, and leads to its page. */
  synchronized Response start(String title, @Nullable Check check, Writing.Work work) {
    if (running().isPresent()) {
      throw new Refusal(409, "app.stillWriting");
    }
    Writing writing = new Writing(Integer.toString(++started), title, check, work);
    writing.start();
    newestFirst.addFirst(writing);
    if (newestFirst.size() > KEPT) {
      newestFirst.removeLast();
    }
    return redirectTo(writing);
  }

  synchronized Optional<Writing> running() {
    return newestFirst.stream().filter(writing -> writing.answer() == null).findFirst();
  }

  Response progress(Form query) throws IOException {
    Writing writing = of(query);
    return Pages.meter(writing.answer() == null, writing.progress());
  }

  Response cancel(Form query) {
    Writing writing = of(query);
    writing.cancel();
    return redirectTo(writing);
  }

  Response again(Form query) {
    Writing earlier = of(query);
    return start(earlier.title, earlier.check, earlier.work);
  }

  private static Response redirectTo(Writing writing) {
    return Response.redirect("writing?id=" + writing.id);
  }

  synchronized Writing of(Form query) {
    return newestFirst.stream()
        .filter(writing -> writing.id.equals(query.get("id")))
        .findFirst()
        .orElseThrow(() -> new Refusal(404, "app.resultGone"));
  }

  @Override
  public void close() {
    running().ifPresent(writing -> writing.cancelAndWait(PATIENCE_ON_QUIT));
  }
}
