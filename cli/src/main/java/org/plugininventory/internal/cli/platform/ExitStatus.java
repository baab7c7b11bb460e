package org.plugininventory.internal.cli.platform;

/** The program's exit statuses. */
public final class ExitStatus {
  public static final int RAN = 0;
  public static final int COULD_NOT_RUN = 1;
  public static final int FAILED = 2;
  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
