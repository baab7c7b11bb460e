package org.plugininventory.internal.cli.command;

import java.util.List;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.names.Count;
import org.plugininventory.internal.report.Product;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.Problem;
import picocli.CommandLine.Option;

/** A command, with the options that all commands take. Picocli fills in the fields. */
public abstract class Action {
  private static final int PROBLEMS_NAMED = 5;

  @Option(
      names = {"-v", "--verbose"},
      description = "List every problem and session, with the evidence.")
  boolean verbose;

  @Option(
      names = "--no-cache",
      description = "Neither read nor write the cache of session results.")
  boolean noCache;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  /** Returns the exit status. */
  public abstract int run(Context context) throws AuditException;

  void tellProblems(List<Problem> problems, Streams streams) {
    int shown = verbose ? problems.size() : Math.min(problems.size(), PROBLEMS_NAMED);
    problems.subList(0, shown).forEach(problem -> streams.tell(Phrases.unread(problem)));
    if (shown < problems.size()) {
      streams.tell("and " + Count.of(problems.size() - shown, "more problem") + " (-v lists all)");
    }
  }

  static AuditException usageError(String message) {
    return new AuditException(message + "\nSee " + Product.NAME + " --help.");
  }
}
