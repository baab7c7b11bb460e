package org.plugininventory.internal.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.output.Delivery;
import org.plugininventory.internal.cli.output.OutputFile;
import org.plugininventory.internal.cli.output.ProgressBar;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.cli.prompt.Terminals;
import org.plugininventory.internal.pipeline.AuditPipeline;
import org.plugininventory.internal.pipeline.AuditRequest;
import org.plugininventory.internal.pipeline.Audited;
import org.plugininventory.internal.pipeline.GivenFiles;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.text.TextLayout;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.model.Problem;

/** What a command runs in: the standard streams and the computer. */
public record Context(Streams streams, Environment environment) {
  private static final int USUAL_WIDTH = 80;
  private static final int PROBLEMS_NAMED = 5;

  public TextStyle style(boolean verbose) {
    boolean colour =
        streams.outIsTerminal()
            && environment.variable("NO_COLOR") == null
            && !"dumb".equals(environment.variable("TERM"));
    int width = 0;
    String columns = environment.variable("COLUMNS");
    if (columns != null && columns.matches("[1-9]\\d{0,3}")) {
      width = Integer.parseInt(columns);
    }
    if (streams.outIsTerminal()) {
      // On Windows, opening the terminal also turns its colours on.
      int measured = Terminals.width();
      width = width > 0 ? width : measured > 0 ? measured : USUAL_WIDTH;
    }
    return new TextStyle(width, colour, verbose);
  }

  /** Runs an audit, with a progress bar if standard error is a terminal. */
  Audit audit(AuditRequest request) throws AuditException {
    return audited(request).audit();
  }

  Audited audited(AuditRequest request) throws AuditException {
    try (ProgressBar bar = progressBar()) {
      return new AuditPipeline(request, environment, bar).runWithFiles();
    }
  }

  void tellProblems(List<Problem> problems, boolean all) {
    int shown = all ? problems.size() : Math.min(problems.size(), PROBLEMS_NAMED);
    problems.subList(0, shown).forEach(problem -> streams.tell(Phrases.unread(problem)));
    if (shown < problems.size()) {
      streams.tell(Messages.plural("command.moreProblems", problems.size() - shown));
    }
  }

  ProgressBar progressBar() {
    return new ProgressBar(streams.errIsTerminal() ? streams::say : line -> {}, System::nanoTime);
  }

  /** The whole form of each path, which must exist. */
  List<Path> existing(List<Path> given) throws AuditException {
    List<Path> paths = new ArrayList<>();
    for (Path path : given) {
      paths.add(GivenFiles.existing(path, environment));
    }
    return paths;
  }

  void print(Document document, TextStyle style) throws AuditException {
    streams.print(new TextLayout(style).render(document));
  }

  /** Where the answer of a command goes that is text, JSON or one table. */
  Delivery delivery(Arguments given, List<Path> inputs) throws AuditException {
    boolean html = given.command() == Command.DIFF || given.command() == Command.SPACE;
    Map<OutputFile, ReportFormat> outputs = new LinkedHashMap<>();
    for (OutputFile output : outputs(given.paths(Option.ANSWER_FILES), inputs)) {
      boolean text = output.ending().equals("txt");
      if (!text
          && !Set.of("json", "csv", "md").contains(output.ending())
          && !(html && output.ending().startsWith("htm"))) {
        throw Arguments.mistake(
            html ? "command.diffEndings" : "command.answerEndings", output.given());
      }
      outputs.put(output, text ? ReportFormat.TEXT : output.format());
    }
    return new Delivery(streams, given.format(), style(given.has(Option.VERBOSE)), outputs);
  }

  /** Checks the files to write before any work is done. None may be one of the run's inputs. */
  List<OutputFile> outputs(List<Path> given, List<Path> inputs) throws AuditException {
    List<Path> read = given.isEmpty() ? inputs : GivenFiles.snapshotFiles(inputs, environment);
    List<OutputFile> outputs = new ArrayList<>();
    for (Path path : given) {
      outputs.add(OutputFile.checked(path, read, environment));
    }
    return outputs;
  }
}
