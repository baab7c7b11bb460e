package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;
import static org.plugininventory.internal.base.Messages.plural;
import static org.plugininventory.internal.base.Messages.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.ContentNeed;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.report.view.Label.Tone;
import org.plugininventory.internal.report.view.MediaView.Kind;
import org.plugininventory.internal.report.view.MediaView.Place;
import org.plugininventory.internal.report.view.MediaView.Section;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Os;
import org.plugininventory.model.Session;

/** Sorts the files that songs play into the sections of a {@link MediaView}. */
record MediaSections(ReportView view, Audit audit, Front front, List<Section> sections) {
  private static final int CANDIDATES_NAMED = 5;

  static List<Section> of(ReportView view) {
    MediaSections all = new MediaSections(view, view.audit(), view.front(), new ArrayList<>());
    all.drives();
    all.missing();
    all.moved();
    List<Place> packsToInstall = all.packsToInstall();
    all.libraries();
    all.outside();
    all.devices();
    all.otherPacks(packsToInstall);
    all.sections.sort(comparing(section -> section.tone() == Tone.UNSURE));
    return all.sections;
  }

  private void add(Kind kind, Tone tone, String title, String advice, List<Place> places) {
    if (!places.isEmpty()) {
      sections.add(new Section(kind, tone, title, advice, places));
    }
  }

  private void drives() {
    List<Place> drives = drives(finding -> !finding.isOfAnotherSystem());
    String title = plural("audio.drivesCouldNot", drives.size());
    add(Kind.DRIVE, Tone.BAD, title, plural("audio.connect", drives.size()), drives);
    foreignDrives(drives(Finding.WINDOWS_DRIVE::equals), "audio.pathsFromWindows");
    foreignDrives(drives(Finding.UNIX_DRIVE::equals), "audio.pathsFromUnix");
  }

  private List<Place> drives(Predicate<Finding> test) {
    return audit.media().drives().stream()
        .filter(drive -> test.test(drive.finding()))
        .map(drive -> place(drive.files(), MediaPhrases.drive(drive.finding()), null))
        .toList();
  }

  private void foreignDrives(List<Place> drives, String titleKey) {
    String first = drives.isEmpty() ? "" : drives.get(0).name();
    String advice = front.text("audio.mapOrSearch", "audio.mapInApp", first);
    add(Kind.DRIVE, Tone.BAD, plural(titleKey, files(drives)), advice, drives);
  }

  private void missing() {
    List<Place> folders =
        audit.media().missing().stream().map(one -> place(one, otherSystem(one), null)).toList();
    long count = files(folders);
    String search = front.text("audio.searchOrMap", "audio.searchInApp");
    String advice = plural("audio.expectedHere", count) + " " + search;
    add(Kind.MISSING, Tone.BAD, plural("audio.filesMissing", count), advice, folders);

    List<Place> files =
        tally(
            played(file -> !file.candidates().isEmpty()),
            file -> file.ref().name(),
            this::candidates);
    String choose = front.text("audio.chooseCandidate", "audio.chooseCandidateInApp");
    add(Kind.CANDIDATE, Tone.WARN, plural("audio.haveCandidates", files.size()), choose, files);
  }

  private String candidates(MediaFile file) {
    return text(
        "audio.mayBeClause", MediaPhrases.candidates(file, audit.folder(), CANDIDATES_NAMED));
  }

  private String otherSystem(MediaSummary.Group group) {
    String folder = group.name();
    boolean onWindows = audit.target().machine().os() == Os.WINDOWS;
    if (!onWindows && Drives.hasLetter(PathNames.slashed(folder))) {
      return MediaPhrases.drive(Finding.WINDOWS_DRIVE);
    }
    boolean inUnixHome = folder.startsWith("/Users/") || folder.startsWith("/home/");
    return onWindows && inUnixHome ? MediaPhrases.drive(Finding.UNIX_DRIVE) : "";
  }

  /** Each folder's move once, and then the files that are only spelt differently. */
  private void moved() {
    List<Place> places = new ArrayList<>();
    audit
        .media()
        .moves()
        .forEach(one -> places.add(place(one.files(), "", view.folderName(one.from()))));
    places.addAll(
        tally(
            played(file -> file.status() == MediaFile.Status.MOVED && file.move() == null),
            file -> view.folderName(requireNonNull(file.folder())),
            file -> MediaPhrases.state(file.finding())));
    String advice = front.text("audio.relink", "audio.relinkInApp");
    add(Kind.MOVED, Tone.WARN, plural("audio.filesHaveMoved", files(places)), advice, places);
  }

  private List<Place> packsToInstall() {
    List<Place> packs = tally(SessionAudit::absentFromPacks, MediaPhrases::pack, file -> "");
    String title = plural("audio.packsNotInstalled", packs.size());
    add(Kind.PACK, Tone.WARN, title, plural("audio.installPack", packs.size()), packs);
    return packs;
  }

  private void otherPacks(List<Place> toInstall) {
    Set<String> listed = toInstall.stream().map(Place::name).collect(toSet());
    List<Place> packs = new ArrayList<>();
    for (MediaSummary.Group pack : audit.media().packs()) {
      String key = pack.unseen() == pack.files() ? "audio.notCheckedClause" : "audio.foundInPart";
      if (!listed.contains(pack.name())) {
        packs.add(place(pack, text(pack.unseen() == 0 ? "audio.foundClause" : key), null));
      }
    }
    String title = plural("audio.songsPlayFactory", packs.size());
    add(Kind.PACK, Tone.UNSURE, title, text("audio.installWithDaw"), packs);
  }

  /** The sample libraries, and the samplers whose sounds could not be seen. */
  private void libraries() {
    List<Place> wanted = libraries(need -> need.needsALook() && need.library() != null);
    String install = front.text("audio.installOrVouch", "audio.installOrVouchInApp");
    add(Kind.LIBRARY, Tone.WARN, plural("audio.librariesNotSeen", wanted.size()), install, wanted);
    List<Place> unseen = libraries(need -> need.state() == ContentNeed.State.UNSEEN);
    String listen = front.text("audio.listenOrVouch", "audio.listenOrVouchInApp");
    add(Kind.SAMPLER, Tone.WARN, plural("audio.samplersUnseen", unseen.size()), listen, unseen);
    List<Place> there = libraries(need -> !need.needsALook());
    String take = text("audio.takeLibrariesAlong");
    add(Kind.LIBRARY, Tone.UNSURE, plural("audio.librariesThere", there.size()), take, there);
  }

  private List<Place> libraries(Predicate<ContentNeed> test) {
    List<Place> places = new ArrayList<>();
    for (MediaSummary.Content one : audit.media().libraries()) {
      ContentNeed need = one.need();
      if (test.test(need)) {
        long bytes = requireNonNullElse(one.bytes(), 0L);
        String remark = MediaPhrases.library(need);
        places.add(new Place(need.name(), remark, 0, bytes, one.songs(), null, List.of()));
      }
    }
    return places;
  }

  /** The folders stand by drive, and the drive that holds the largest comes first. */
  private void outside() {
    Map<String, List<MediaSummary.Group>> byDrive = new LinkedHashMap<>();
    for (MediaSummary.Group folder : audit.media().outside()) {
      String drive = requireNonNullElse(folder.drive(), text("audio.computersOwnDrive"));
      byDrive.computeIfAbsent(drive, key -> new ArrayList<>()).add(folder);
    }
    List<Place> places = new ArrayList<>();
    List<String> totals = new ArrayList<>();
    byDrive.forEach(
        (drive, own) -> {
          String remark = byDrive.size() > 1 ? text("audio.onDrive", drive) : "";
          own.forEach(folder -> places.add(place(folder, remark, null)));
          long bytes = own.stream().mapToLong(MediaSummary.Group::bytes).sum();
          totals.add(text("audio.sizeOnDrive", Phrases.size(bytes), drive));
        });
    String key =
        audit.target().isAnotherComputer() ? "audio.alsoCopyFolders" : "audio.foldersOutside";
    String title = plural(key, places.size(), Phrases.size(audit.media().outsideBytes()));
    String advice = totals.size() > 1 ? "audio.filesLieOutside" : "audio.filesLieBehind";
    add(Kind.OUTSIDE, Tone.WARN, title, text(advice, Phrases.and(totals)), places);
  }

  private void devices() {
    List<Place> devices =
        tally(
            played(file -> file.ref().kind() == MediaRef.Kind.DEVICE),
            file -> file.ref().name(),
            file ->
                file.ref().origin() == MediaRef.Origin.FACTORY
                    ? text("audio.fromAbleton")
                    : MediaPhrases.label(file).words());
    String title = plural("audio.songsUseMax", devices.size());
    add(Kind.DEVICE, Tone.UNSURE, title, text("audio.theyNeedMax"), devices);
  }

  private Place place(MediaSummary.Group one, String remark, @Nullable String former) {
    String name = view.folderName(one.name());
    return new Place(name, remark, one.files(), one.bytes(), one.songs(), former, one.played());
  }

  private static long files(List<Place> places) {
    return places.stream().mapToLong(Place::files).sum();
  }

  private static Function<SessionAudit, List<MediaFile>> played(Predicate<MediaFile> test) {
    return song -> song.media().stream().filter(file -> file.used() && test.test(file)).toList();
  }

  /** Sums up some of each song's files, with a place for each name and remark. */
  private List<Place> tally(
      Function<SessionAudit, List<MediaFile>> files,
      Function<MediaFile, String> name,
      Function<MediaFile, String> remark) {
    Map<String, Map<String, Tally>> tallies = new TreeMap<>();
    for (SessionAudit song : audit.sessions()) {
      for (MediaFile file : song.session().isSong() ? files.apply(song) : List.<MediaFile>of()) {
        tallies
            .computeIfAbsent(name.apply(file), key -> new TreeMap<>())
            .computeIfAbsent(remark.apply(file), key -> new Tally())
            .add(file, song.session());
      }
    }
    List<Place> places = new ArrayList<>();
    tallies.forEach((place, own) -> own.forEach((words, sum) -> places.add(sum.as(place, words))));
    return places;
  }

  /** The files of one place so far. Each name counts once. */
  private static final class Tally {
    private final Map<String, Long> sizes = new HashMap<>();
    private final Map<String, Session> songs = new LinkedHashMap<>();
    private final List<MediaFile> all = new ArrayList<>();

    void add(MediaFile file, Session song) {
      all.add(file);
      sizes.put(file.ref().name(), file.size());
      songs.put(song.path(), song);
    }

    Place as(String name, String remark) {
      long bytes = sizes.values().stream().mapToLong(Long::longValue).sum();
      return new Place(name, remark, sizes.size(), bytes, List.copyOf(songs.values()), null, all);
    }
  }
}
