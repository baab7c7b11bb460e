package org.plugininventory.internal.cli.output;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.report.view.Phrases;

/**
 * One line on standard error. It appears only once a scan has taken a while, and is wiped after.
 */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = 400_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int CELLS = 16;

  private final Consumer<String> screen;
  private final LongSupplier nanos;
  private long nextDraw;
  private int drawn;

  public ProgressBar(Consumer<String> screen, LongSupplier nanos) {
    this.screen = screen;
    this.nanos = nanos;
    this.nextDraw = nanos.getAsLong() + QUIET_NANOS;
  }

  @Override
  public synchronized void found(int sessions) {
    if (isDue()) {
      draw(Messages.text("output.looking", sessions));
    }
  }

  @Override
  public synchronized void read(int done, int total) {
    if (isDue()) {
      draw(Messages.text("output.bar", bar(done, total), done, total));
    }
  }

  @Override
  public synchronized void copied(long done, long total) {
    if (isDue()) {
      draw(
          Messages.text(
              "output.copying", bar(done, total), Phrases.size(done), Phrases.size(total)));
    }
  }

  private static String bar(long done, long total) {
    int full = (int) (CELLS * done / Math.max(1, total));
    return "#".repeat(full) + "-".repeat(CELLS - full);
  }

  private boolean isDue() {
    return nanos.getAsLong() - nextDraw >= 0;
  }

  private void draw(String line) {
    screen.accept("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    drawn = Math.max(drawn, line.length());
    nextDraw = nanos.getAsLong() + REDRAW_NANOS;
  }

  @Override
  public synchronized void close() {
    if (drawn > 0) {
      screen.accept("\r" + " ".repeat(drawn) + "\r");
    }
  }
}
