package org.plugininventory.internal.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.names.NameList;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.Os;

/** The lists of drives that could not be looked at, and of files that are missing or have moved. */
record LostSections(Audit audit, Front front) {
  private static final int CANDIDATES_NAMED = 5;

  Stream<MediaView.Section> sections() {
    List<MediaView.Place> drives = drives(finding -> !finding.isOfAnotherSystem());
    return Stream.of(
        new MediaView.Section(
            MediaView.Kind.DRIVE,
            Label.Tone.BAD,
            Messages.plural("audio.drivesCouldNot", drives.size()),
            Messages.plural("audio.connect", drives.size()),
            drives),
        ofAnotherSystem(MediaFile.Finding.WINDOWS_DRIVE, "audio.pathsFromWindows"),
        ofAnotherSystem(MediaFile.Finding.UNIX_DRIVE, "audio.pathsFromUnix"),
        missing(),
        candidates());
  }

  private List<MediaView.Place> drives(Predicate<MediaFile.Finding> test) {
    return audit.media().drives().stream()
        .filter(drive -> test.test(drive.finding()))
        .map(drive -> MediaView.place(drive.files(), MediaPhrases.drive(drive.finding()), audit))
        .toList();
  }

  private MediaView.Section ofAnotherSystem(MediaFile.Finding finding, String title) {
    List<MediaView.Place> drives = drives(finding::equals);
    return new MediaView.Section(
        MediaView.Kind.DRIVE,
        Label.Tone.BAD,
        Messages.plural(title, MediaView.files(drives)),
        front.text(
            "audio.mapOrSearch", "audio.mapInApp", drives.isEmpty() ? "" : drives.get(0).name()),
        drives);
  }

  private MediaView.Section missing() {
    List<MediaView.Place> folders =
        audit.media().missing().stream()
            .map(group -> MediaView.place(group, otherSystem(group.name()), audit))
            .toList();
    long files = MediaView.files(folders);
    return new MediaView.Section(
        MediaView.Kind.MISSING,
        Label.Tone.BAD,
        Messages.plural("audio.filesMissing", files),
        Messages.plural("audio.expectedHere", files)
            + " "
            + front.text("audio.searchOrMap", "audio.searchInApp"),
        folders);
  }

  private String otherSystem(String folder) {
    boolean onWindows = audit.target().machine().os() == Os.WINDOWS;
    if (!onWindows && Drives.hasLetter(PathNames.slashed(folder))) {
      return MediaPhrases.drive(MediaFile.Finding.WINDOWS_DRIVE);
    }
    return onWindows && (folder.startsWith("/Users/") || folder.startsWith("/home/"))
        ? MediaPhrases.drive(MediaFile.Finding.UNIX_DRIVE)
        : "";
  }

  private MediaView.Section candidates() {
    List<MediaView.Place> files =
        MediaView.tally(
            audit,
            file -> !file.candidates().isEmpty(),
            file -> file.ref().name(),
            file ->
                Messages.text(
                    "audio.mayBeClause", candidates(file, audit.folder(), CANDIDATES_NAMED)));
    return new MediaView.Section(
        MediaView.Kind.CANDIDATE,
        Label.Tone.WARN,
        Messages.plural("audio.haveCandidates", files.size()),
        front.text("audio.chooseCandidate", "audio.chooseCandidateInApp"),
        files);
  }

  static String candidates(MediaFile file, String scanned, int named) {
    return NameList.of(
        file.candidates().stream().map(one -> MediaPhrases.shortened(one.path(), scanned)).toList(),
        named);
  }

  /** Each folder's move once, and then the files that are only spelt differently. */
  MediaView.Section moved() {
    List<MediaView.Place> places = new ArrayList<>();
    for (MediaSummary.Move move : audit.media().moves()) {
      MediaView.Place now = MediaView.place(move.files(), "", audit);
      String former = MediaPhrases.shortened(move.from(), audit.folder());
      places.add(
          new MediaView.Place(
              now.name(), "", now.files(), now.bytes(), now.songs(), former, now.played()));
    }
    places.addAll(
        MediaView.tally(
            audit,
            file -> file.status() == MediaFile.Status.MOVED && file.move() == null,
            file -> MediaPhrases.shortened(requireNonNull(file.folder()), audit.folder()),
            file -> MediaPhrases.state(file.finding())));
    return new MediaView.Section(
        MediaView.Kind.MOVED,
        Label.Tone.WARN,
        Messages.plural("audio.filesHaveMoved", MediaView.files(places)),
        front.text("audio.relink", "audio.relinkInApp"),
        places);
  }
}
