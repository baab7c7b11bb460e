package org.plugininventory.internal.report.copy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.outcome.ExpectedFolders;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.document.Document;
import org.plugininventory.internal.report.document.Emphasis;
import org.plugininventory.internal.report.view.MediaPhrases;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.plan.ReadBack;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Session;

/** The lists that the answers of collect and relink, and a copy's own page, have in common. */
final class CopyLines {
  static final int LISTED = 8;

  private CopyLines() {}

  static String nameOf(Session song) {
    return PathNames.last(song.path());
  }

  /** A file that a song needs, and what to say of it. */
  private record Wanted(Session song, MediaFile file, String line) {}

  /**
   * One line for each file, with the songs that need it. Namesakes in two folders are two files.
   */
  private static void byFile(
      Document page, Emphasis emphasis, String titleKey, Stream<Wanted> files) {
    record Entry(String place, String line) {}
    Map<Entry, Set<String>> songs = new LinkedHashMap<>();
    for (Wanted one : files.toList()) {
      Entry entry = new Entry(new ExpectedFolders(one.song).placeOf(one.file), one.line);
      songs.computeIfAbsent(entry, absent -> new LinkedHashSet<>()).add(nameOf(one.song));
    }
    List<String> lines = new ArrayList<>();
    songs.forEach(
        (entry, names) ->
            lines.add(
                Messages.text("copied.forSongs", entry.line, NameList.of(List.copyOf(names), 3))));
    page.section(emphasis, Messages.plural(titleKey, lines.size()), lines, LISTED);
  }

  static void files(
      Document page, Emphasis emphasis, String titleKey, Stream<ReadBack.Need> needs) {
    byFile(
        page,
        emphasis,
        titleKey,
        needs.map(one -> new Wanted(one.session(), one.file(), stateOf(one.file()))));
  }

  /**
   * As in the audit, the count of missing files leaves out drives, and sessions that are no songs.
   */
  static void stillMissing(Document page, ReadBack readBack) {
    List<ReadBack.Need> needs = new ArrayList<>(readBack.lacking());
    readBack.doubtful().stream()
        .filter(need -> need.file().status() == MediaFile.Status.MISSING)
        .forEach(needs::add);
    List<ReadBack.Need> ofSongs = needs.stream().filter(one -> one.session().isSong()).toList();
    Predicate<ReadBack.Need> onDrive = one -> one.file().finding().isAboutDrive();
    files(page, Emphasis.BAD, "copied.stillMissing", ofSongs.stream().filter(onDrive.negate()));
    files(page, Emphasis.BAD, "copied.stillOnDrives", ofSongs.stream().filter(onDrive));
    needs.removeIf(one -> one.session().isSong());
    files(page, Emphasis.BAD, "copied.missingForNoSong", needs.stream());
  }

  static String stateOf(MediaFile file) {
    return file.candidates().isEmpty()
        ? Messages.text("copied.file", file.ref().name(), MediaPhrases.state(file.finding()))
        : Messages.plural("copied.fileWithCandidates", file.candidates().size(), file.ref().name());
  }

  static void lacks(Document page, List<CopyPlan.Lack> lacks) {
    byFile(page, Emphasis.BAD, "copied.lacks", lacks.stream().map(CopyLines::wanted));
  }

  private static Wanted wanted(CopyPlan.Lack lack) {
    String refused = Messages.text("copied.refused", lack.file().ref().name());
    return new Wanted(lack.session(), lack.file(), lack.refused() ? refused : stateOf(lack.file()));
  }

  static void settingsLost(Document page, List<Session> sessions) {
    Stream<String> lines =
        sessions.stream()
            .map(
                one ->
                    Messages.text(
                        "copied.file",
                        nameOf(one),
                        NameList.of(one.needs().lostSettings(), LISTED)));
    section(page, Emphasis.BAD, "copied.settingsLost", lines);
  }

  /** A DAW is pointed to a folder, and a plugin to its file. */
  static void pointers(Document page, List<CopyPlan.Pointer> pointers) {
    pointers(page, pointers.stream().map(one -> pointer(one.session(), one.file(), one.target())));
  }

  static void pointers(Document page, Stream<String> lines) {
    section(page, Emphasis.UNSURE, "copied.pointers", lines.distinct());
  }

  static void section(Document page, Emphasis emphasis, String titleKey, Stream<String> lines) {
    page.section(emphasis, Messages.text(titleKey), lines.toList(), LISTED);
  }

  static String pointer(Session song, MediaRef file, String place) {
    MediaUse use = file.use();
    if (use.loadedBy() == null) {
      String folder = FilenameUtils.getFullPathNoEndSeparator(place);
      return Messages.text("copied.pointDaw", nameOf(song), song.application(), folder);
    }
    String tracks = NameList.of(use.tracks(), 3);
    return use.tracks().isEmpty()
        ? Messages.text("copied.pointPlugin", nameOf(song), use.loadedBy(), place)
        : Messages.text("copied.pointPluginOnTrack", nameOf(song), use.loadedBy(), tracks, place);
  }

  static void problems(Document page, String titleKey, List<Problem> problems) {
    Stream<String> lines =
        problems.stream().map(one -> Messages.text("copied.file", one.path(), one.cause()));
    section(page, Emphasis.BAD, titleKey, lines);
  }

  static void leftOut(Document page, List<CopyPlan.ProjectCopy> projects) {
    Map<CopyPlan.LeftOut, Integer> counts = new EnumMap<>(CopyPlan.LeftOut.class);
    for (CopyPlan.ProjectCopy project : projects) {
      project.leftOut().forEach((why, count) -> counts.merge(why, count, Integer::sum));
    }
    List<String> lines = new ArrayList<>();
    counts.forEach((why, count) -> lines.add(Messages.plural(leftOutKey(why), count)));
    long loose = projects.stream().filter(project -> !project.wholeFolder()).count();
    if (loose > 0) {
      lines.add(Messages.plural("copied.leftNeighbours", loose));
    }
    projects.stream()
        .flatMap(project -> project.packs().stream())
        .distinct()
        .sorted()
        .forEach(pack -> lines.add(Messages.text("copied.leftPack", pack)));
    projects.stream()
        .flatMap(project -> project.sessions().stream())
        .flatMap(one -> one.session().instances().stream())
        .filter(slot -> slot.content() != null)
        .map(slot -> Messages.text("copied.leftLibrary", slot.content(), slot.plugin().name()))
        .distinct()
        .forEach(lines::add);
    section(page, Emphasis.STRONG, "copied.leftOut", lines.stream());
  }

  private static String leftOutKey(CopyPlan.LeftOut why) {
    return switch (why) {
      case CACHES -> "copied.leftCaches";
      case BACKUPS -> "copied.leftBackups";
      case OTHER_SONGS -> "copied.leftSongs";
      case OTHER_FILES -> "copied.leftOthers";
      case LINKS -> "copied.leftLinks";
    };
  }
}
