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
import org.plugininventory.internal.report.view.Phrases;
import org.plugininventory.internal.transfer.write.Relinked;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Namesake;
import org.plugininventory.model.Session;

/** The answer of "Find missing audio": the ties to settle, what can be repaired, and the repair. */
record RelinkPages(Environment environment) {

  /** A missing file that has namesakes, by the path at which songs expect it. */
  record Tie(String expected, MediaFile file, Set<String> songs) {
    public Form.Text from() {
      return new Form.Text(expected);
    }

    public String someSongs() {
      return NameList.of(List.copyOf(songs), 3);
    }

    public List<Candidate> candidates() {
      return file.candidates().stream().map(RelinkPages::candidate).toList();
    }
  }

  record Candidate(Form.Text to, String folder, String facts) {}

  record Page(
      ResultFrame result,
      Writing.Answer answer,
      boolean repairs,
      boolean lacking,
      List<Tie> ties) {}

  Response show(Check check, ResultFrame frame) throws IOException {
    Relinked planned = new RelinkJob(check.audited(), environment).planned();
    int repairs = planned.repairs().size();
    Writing.Answer answer = answer(planned);
    if (repairs > 0) {
      String verdict = Messages.plural("app.canRepair", repairs);
      answer = new Writing.Answer(verdict, Writing.End.UNFINISHED, answer.details());
    }
    boolean lacking = !planned.readBack().lacking().isEmpty();
    return Pages.page(
        "relink", new Page(frame, answer, repairs > 0, lacking, ties(check.view().audit())));
  }

  Response start(Check check, Writings writings) {
    return writings.start(
        check.choices.job().title(),
        check,
        progress -> answer(new RelinkJob(check.audited(), environment).run(progress)));
  }

  private static Writing.Answer answer(Relinked result) {
    Writing.End end = result.isWhole() ? Writing.End.WHOLE : Writing.End.LACKING;
    return new Writing.Answer(RelinkText.state(result), end, RelinkText.details(result, true));
  }

  /** The move that a form names. It must be one that the check offered. */
  static FolderMove chosen(Check check, Form form) {
    FolderMove move = new FolderMove(form.text("from"), form.text("to"));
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

  private static Candidate candidate(Namesake one) {
    String size = Phrases.size(one.size());
    String seconds = String.format(Locale.ROOT, "%.1f", one.seconds());
    return new Candidate(
        new Form.Text(one.path()),
        FilenameUtils.getFullPathNoEndSeparator(one.path()),
        one.seconds() > 0 ? Messages.text("app.sizeAndLength", size, seconds) : size);
  }
}
