package org.plugininventory.internal.cli.app;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.cli.job.RelinkJob;
import org.plugininventory.internal.media.MediaFinder;
import org.plugininventory.internal.media.moved.MovedFiles;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.copy.RelinkText;
import org.plugininventory.internal.report.html.TemplateValues;
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.transfer.write.Relinked;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Session;

/** The answer of "Find missing audio": the ties to settle, what can be repaired, and the repair. */
record RelinkPages(Environment environment) {
  private static final int TIES_SHOWN = 100;

  /** A missing file that has namesakes, by the path at which songs expect it. */
  record Tie(String expected, MediaFile file, Set<String> songs) {}

  Response show(Check check, TemplateValues page) throws IOException {
    Relinked planned = new RelinkJob(check.audited(), environment).planned();
    List<Tie> ties = ties(check.view().audit());
    int repairs = planned.repairs().size();
    return Pages.page(
        "relink",
        page.part(
                "answer",
                Writings.fields(
                    new Writing.Answer(
                        repairs > 0
                            ? Messages.plural("app.canRepair", repairs)
                            : RelinkText.state(planned),
                        repairs == 0 ? endOf(planned) : Writing.End.UNFINISHED,
                        RelinkText.details(planned, true))))
            .flag("repairs", repairs > 0)
            .flag("lacking", !planned.readBack().lacking().isEmpty())
            .number("moreTies", Math.max(0, ties.size() - TIES_SHOWN))
            .rows("ties", ties.subList(0, Math.min(ties.size(), TIES_SHOWN)), RelinkPages::fields));
  }

  Response start(Check check, Writings writings) {
    return writings.start(
        check.choices.job().title,
        check,
        progress -> {
          Relinked result = new RelinkJob(check.audited(), environment).run(progress);
          return new Writing.Answer(
              RelinkText.state(result), endOf(result), RelinkText.details(result, true));
        });
  }

  private static Writing.End endOf(Relinked result) {
    return result.isWhole() ? Writing.End.WHOLE : Writing.End.LACKING;
  }

  /** The move that a form names. It must be one that the check offered. */
  static FolderMove chosen(Check check, Form form) {
    FolderMove move = new FolderMove(Form.decode(form.get("from")), Form.decode(form.get("to")));
    if (ties(check.view().audit()).stream()
        .filter(tie -> tie.expected().equals(move.from()))
        .flatMap(tie -> tie.file().candidates().stream())
        .noneMatch(candidate -> candidate.path().equals(move.to()))) {
      throw Refusal.badRequest();
    }
    return move;
  }

  private static List<Tie> ties(Audit audit) {
    Map<String, Tie> ties = new LinkedHashMap<>();
    for (SessionAudit song : audit.sessions()) {
      for (MediaFile file : song.usedMedia(MediaFile.Status.MISSING)) {
        if (song.session().isSong() && !file.candidates().isEmpty()) {
          ties.computeIfAbsent(
                  expected(file, song.session(), audit),
                  path -> new Tie(path, file, new LinkedHashSet<>()))
              .songs()
              .add(PathNames.last(song.session().path()));
        }
      }
    }
    return List.copyOf(ties.values());
  }

  /** A whole path, so that the answer does not reach another project's file of that name. */
  private static String expected(MediaFile file, Session song, Audit audit) {
    return MovedFiles.expectedFolder(file.ref(), MediaFinder.homeOf(song, audit.folder()))
        + "/"
        + file.ref().name();
  }

  private static TemplateValues fields(Tie tie) {
    return new TemplateValues()
        .text("name", tie.file().ref().name())
        .text("expected", tie.expected())
        .text("from", Form.encode(tie.expected()))
        .text("songs", NameList.of(List.copyOf(tie.songs()), 3))
        .rows(
            "candidates",
            tie.file().candidates(),
            one ->
                new TemplateValues()
                    .text("to", Form.encode(one.path()))
                    .text("folder", FilenameUtils.getFullPathNoEndSeparator(one.path()))
                    .text(
                        "facts",
                        one.seconds() > 0
                            ? Messages.text(
                                "app.sizeAndLength",
                                Phrases.size(one.size()),
                                String.format(Locale.ROOT, "%.1f", one.seconds()))
                            : Phrases.size(one.size())));
  }
}
