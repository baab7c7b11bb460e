package org.plugininventory.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plugininventory.audit.AuditException;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.app.App;
import org.plugininventory.internal.cli.command.AuditCommand;
import org.plugininventory.internal.cli.command.Context;
import org.plugininventory.internal.cli.job.ReportJob;
import org.plugininventory.internal.cli.output.Browser;
import org.plugininventory.internal.cli.output.OutputFile;
import org.plugininventory.internal.cli.platform.ExitStatus;
import org.plugininventory.internal.cli.platform.Streams;
import org.plugininventory.internal.cli.prompt.Asker;
import org.plugininventory.internal.cli.prompt.FolderQuestion;
import org.plugininventory.internal.cli.prompt.LookupQuestion;
import org.plugininventory.internal.cli.prompt.MoveQuestion;
import org.plugininventory.internal.cli.prompt.TypedPaths;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.report.Product;
import org.plugininventory.internal.report.TextStyle;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.scan.Readers;

/** With no arguments: asks three questions, audits, and shows the command that does the same. */
record Interview(Streams streams, Environment environment) {

  int run() throws AuditException {
    Asker asker = Asker.on(streams);
    try {
      List<Path> folders = new FolderQuestion(asker, streams, environment).ask();
      List<String> words = new ArrayList<>(folders.stream().map(Path::toString).toList());
      if (asker.confirm(Messages.text("prompt.saveReport"))) {
        words.addAll(List.of("-o", reportFor(folders.get(0), "").toString()));
      }
      if (asker.confirm(Messages.text("prompt.verbose"))) {
        words.add("-v");
      }
      AuditCommand.Result result = audit(words);
      boolean wantsApp =
          streams.interactive() && followUp(asker, result, folders, words.contains("-v"));
      tellCommand(words);
      if (wantsApp) {
        new App(streams, environment, true).run(0, App.IDLE);
      }
      return result.exitStatus();
    } catch (Asker.Left left) {
      return ExitStatus.INTERRUPTED;
    }
  }

  /** What only a person at a terminal is asked. Returns whether they want the app. */
  private boolean followUp(
      Asker asker, AuditCommand.Result result, List<Path> folders, boolean verbose)
      throws AuditException {
    streams.tell("");
    offerReport(asker, result, folders.get(0), "");
    if (!result.audit().sessions().isEmpty()) {
      TextStyle style = new Context(streams, environment).style(verbose);
      new LookupQuestion(asker, streams, environment, result.audit(), style).ask();
      List<String> move = new MoveQuestion(asker, streams, environment).ask();
      if (!move.isEmpty()) {
        List<String> words =
            Stream.concat(folders.stream().map(Path::toString), move.stream()).toList();
        offerReport(asker, audit(words), folders.get(0), "move-");
        tellCommand(words);
      }
    }
    return asker.confirm(Messages.text("prompt.app"));
  }

  private void offerReport(Asker asker, AuditCommand.Result result, Path scanned, String subject)
      throws AuditException {
    if (result.page() != null) {
      if (asker.confirm(Messages.text("prompt.openReport"))) {
        Browser.open(result.page().toString(), streams, environment);
      }
    } else if (!result.audit().sessions().isEmpty()
        && asker.confirm(Messages.text("prompt.keepReport"), true)) {
      OutputFile page = OutputFile.checked(reportFor(scanned, subject), List.of(), environment);
      page.write(ReportJob.of(result.audit(), environment, false).content(ReportFormat.HTML));
      streams.tell(Messages.text("output.wrote", page.given()));
      Browser.open(page.place().toString(), streams, environment);
    }
  }

  private AuditCommand.Result audit(List<String> words) throws AuditException {
    return AuditCommand.report(words, new Context(streams, environment));
  }

  private void tellCommand(List<String> words) {
    streams.tell("");
    streams.tell(
        Messages.text("prompt.sameCommand", TypedPaths.commandLine(words, environment.os())));
  }

  /** In the scanned folder or, where that cannot be written to, the first place that can. */
  private Path reportFor(Path scanned, String subject) {
    String name =
        Product.NAME + "-" + subject + Phrases.date(environment.clock().instant()) + ".html";
    Path own =
        Files.isDirectory(scanned) && !Readers.isSessionPath(scanned.resolve(name))
            ? scanned
            : scanned.resolveSibling("");
    for (Path folder : List.of(own, environment.workingFolder(), environment.home())) {
      if (Files.isWritable(folder)) {
        if (!folder.equals(own)) {
          streams.tell(Messages.text("prompt.otherFolder", own, folder));
        }
        return folder.resolve(name);
      }
    }
    return own.resolve(name);
  }
}
