package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.report.view.Label.Tone;
import org.plugininventory.model.Keyed;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/**
 * The files that songs play, by folder, drive and pack.
 *
 * @param sections those that have a place, from most to least urgent
 */
public record MediaView(List<Section> sections) {

  /** What a section lists. */
  public enum Kind implements Keyed {
    DRIVE,
    MISSING,
    CANDIDATE,
    MOVED,
    LIBRARY,
    SAMPLER,
    OUTSIDE,
    DEVICE,
    PACK
  }

  /** A list of places, and what to do about them. */
  public record Section(Kind kind, Tone tone, String title, String advice, List<Place> places) {}

  /**
   * A folder, drive, pack, library, device or file.
   *
   * @param remark such as "not connected"; may be empty
   * @param files 0 for a library, whose files are not listed
   * @param former where a folder that has moved was
   * @param played its files, once for each song that plays them
   */
  public record Place(
      String name,
      String remark,
      int files,
      long bytes,
      List<Session> songs,
      @Nullable String former,
      List<MediaFile> played) {

    /** The name, or "Samples is now Sample Library". */
    public String title() {
      return former == null ? name : text("audio.isNow", former, name);
    }

    /** The remark for a table that has the bare name. */
    public String detail() {
      return former == null ? remark : text("audio.was", former);
    }

    /** "3 files, 12 MB". A move and a library also count their songs. */
    public String amount() {
      return Stream.of(
              files == 0 ? "" : plural("count.files", files),
              files == 0 || former != null ? plural("count.songs", songs.size()) : "",
              bytes == 0 || former != null ? "" : Phrases.size(bytes))
          .filter(part -> !part.isEmpty())
          .collect(joining(", "));
    }

    /** "Samples/Drums: 3 files, 12 MB (on D:)". */
    public String line() {
      return (former == null && name.endsWith(":")
              ? text("audio.drive", name) + " "
              : title() + ": ")
          + amount()
          + (remark.isEmpty() ? "" : " (" + remark + ")");
    }
  }

  static MediaView of(Audit audit, Front front) {
    if (!hasAnyFile(audit)) {
      return new MediaView(List.of());
    }
    LostSections lost = new LostSections(audit, front);
    Section packs = packsToInstall(audit);
    return new MediaView(
        Stream.of(
                lost.sections(),
                Stream.of(lost.moved(), packs),
                LibrarySections.of(audit, front),
                Stream.of(outside(audit), devices(audit), otherPacks(audit, packs)))
            .flatMap(sections -> sections)
            .filter(section -> !section.places().isEmpty())
            .sorted(comparing(section -> section.tone() == Tone.UNSURE))
            .toList());
  }

  /** Spares an audit of plugins alone the work of building empty lists. */
  private static boolean hasAnyFile(Audit audit) {
    for (SessionAudit session : audit.sessions()) {
      if (!session.media().isEmpty() || !session.content().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static Section devices(Audit audit) {
    List<Place> devices =
        tally(
            audit,
            file -> file.ref().kind() == MediaRef.Kind.DEVICE,
            file -> file.ref().name(),
            file ->
                file.ref().origin() == MediaRef.Origin.FACTORY
                    ? text("audio.fromAbleton")
                    : MediaPhrases.label(file).words());
    return new Section(
        Kind.DEVICE,
        Tone.UNSURE,
        plural("audio.songsUseMax", devices.size()),
        text("audio.theyNeedMax"),
        devices);
  }

  private static Section packsToInstall(Audit audit) {
    List<Place> packs =
        tallyOf(audit, song -> song.absentFromPacks().stream(), MediaPhrases::pack, file -> "");
    return new Section(
        Kind.PACK,
        Tone.WARN,
        plural("audio.packsNotInstalled", packs.size()),
        plural("audio.installPack", packs.size()),
        packs);
  }

  private static Section otherPacks(Audit audit, Section toInstall) {
    Set<String> listed = toInstall.places().stream().map(Place::name).collect(toSet());
    List<Place> packs = new ArrayList<>();
    for (MediaSummary.Group pack : audit.media().packs()) {
      String unseen =
          pack.unseen() == pack.files() ? "audio.notCheckedClause" : "audio.foundInPart";
      if (!listed.contains(pack.name())) {
        packs.add(place(pack, text(pack.unseen() == 0 ? "audio.foundClause" : unseen), audit));
      }
    }
    return new Section(
        Kind.PACK,
        Tone.UNSURE,
        plural("audio.songsPlayFactory", packs.size()),
        text("audio.installWithDaw"),
        packs);
  }

  /** The titles of the sections that ask for something, as one line; may be empty. */
  public String summary() {
    return sections.stream()
        .filter(section -> section.tone() != Tone.UNSURE)
        .map(section -> section.title() + ".")
        .collect(joining(" "));
  }

  public int places() {
    return sections.stream().mapToInt(section -> section.places().size()).sum();
  }

  static long files(List<Place> places) {
    return places.stream().mapToLong(Place::files).sum();
  }

  /** The folders stand by drive, and the drive that holds the largest comes first. */
  private static Section outside(Audit audit) {
    List<MediaSummary.Group> folders = audit.media().outside();
    Map<String, List<MediaSummary.Group>> byDrive = new LinkedHashMap<>();
    for (MediaSummary.Group folder : folders) {
      String drive = requireNonNullElse(folder.drive(), text("audio.computersOwnDrive"));
      byDrive.computeIfAbsent(drive, key -> new ArrayList<>()).add(folder);
    }
    List<Place> places = new ArrayList<>();
    List<String> totals = new ArrayList<>();
    byDrive.forEach(
        (drive, own) -> {
          String remark = byDrive.size() > 1 ? text("audio.onDrive", drive) : "";
          own.forEach(folder -> places.add(place(folder, remark, audit)));
          long bytes = own.stream().mapToLong(MediaSummary.Group::bytes).sum();
          totals.add(text("audio.sizeOnDrive", Phrases.size(bytes), drive));
        });
    String key =
        audit.target().isAnotherComputer() ? "audio.alsoCopyFolders" : "audio.foldersOutside";
    String title = plural(key, folders.size(), Phrases.size(audit.media().outsideBytes()));
    String advice =
        text(
            totals.size() > 1 ? "audio.filesLieOutside" : "audio.filesLieBehind",
            Phrases.and(totals));
    return new Section(Kind.OUTSIDE, Tone.WARN, title, advice, places);
  }

  static Place place(MediaSummary.Group group, String remark, Audit audit) {
    String name =
        group.name().equals(".")
            ? audit.folder()
            : MediaPhrases.shortened(group.name(), audit.folder());
    return new Place(
        name, remark, group.files(), group.bytes(), group.songs(), null, group.played());
  }

  /** Sums up the songs' played files that pass the test, each name once in each place. */
  static List<Place> tally(
      Audit audit,
      Predicate<MediaFile> test,
      Function<MediaFile, String> name,
      Function<MediaFile, String> remark) {
    return tallyOf(
        audit,
        song -> song.media().stream().filter(file -> file.used() && test.test(file)),
        name,
        remark);
  }

  private static List<Place> tallyOf(
      Audit audit,
      Function<SessionAudit, Stream<MediaFile>> files,
      Function<MediaFile, String> name,
      Function<MediaFile, String> remark) {
    Map<String, Map<String, Tally>> tallies = new TreeMap<>();
    for (SessionAudit song : audit.sessions()) {
      if (song.session().isSong()) {
        for (MediaFile file : files.apply(song).toList()) {
          tallies
              .computeIfAbsent(name.apply(file), key -> new TreeMap<>())
              .computeIfAbsent(remark.apply(file), key -> new Tally())
              .add(file, song.session());
        }
      }
    }
    List<Place> places = new ArrayList<>();
    tallies.forEach(
        (place, byRemark) ->
            byRemark.forEach((words, tally) -> places.add(tally.place(place, words))));
    return places;
  }

  /** The files of one place so far. Each name counts once. */
  private static final class Tally {
    private final Map<String, Long> sizes = new HashMap<>();
    private final Map<String, Session> songs = new LinkedHashMap<>();
    private final List<MediaFile> played = new ArrayList<>();

    void add(MediaFile file, Session song) {
      played.add(file);
      sizes.put(file.ref().name(), file.size());
      songs.put(song.path(), song);
    }

    Place place(String name, String remark) {
      long bytes = sizes.values().stream().mapToLong(Long::longValue).sum();
      return new Place(
          name, remark, sizes.size(), bytes, List.copyOf(songs.values()), null, played);
    }
  }
}
