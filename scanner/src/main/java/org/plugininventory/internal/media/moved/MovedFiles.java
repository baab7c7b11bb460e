package org.plugininventory.internal.media.moved;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.io.location.FileIndex;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.media.head.FileHead;
import org.plugininventory.internal.media.place.FileJudge;
import org.plugininventory.internal.media.place.FolderListings;
import org.plugininventory.internal.media.place.InPlace;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaRef;

/** Looks for the files that are not where their sessions expect them. */
public final class MovedFiles {
  /** One session's files, which are changed in place. */
  public record Wanted(InPlace.Home home, List<MediaFile> files) {}

  private static final int CANDIDATES_LISTED = 20;

  private final FileIndex index;
  private final FolderListings listings;
  private final FileJudge judge;
  private final List<FolderMove> stated;

  /** {@code stated} are the moves that the user gave, of folders or of single files. */
  public MovedFiles(
      FileIndex index, FolderListings listings, FileJudge judge, List<FolderMove> stated) {
    this.index = index;
    this.listings = listings;
    this.judge = judge;
    this.stated = stated.stream().sorted(comparingInt(move -> -move.from().length())).toList();
  }

  /**
   * Marks each lost file as moved, or gives it its candidates.
   *
   * @param otherProjects lists the further places to search, and gives the project folders in them
   */
  public void find(List<Wanted> sessions, Supplier<Set<Path>> otherProjects, Workers workers) {
    if (!stated.isEmpty()) {
      workers.map(sessions, this::followStatedMoves);
    }
    Set<String> names = new HashSet<>();
    sessions.forEach(
        session ->
            session.files().stream()
                .filter(MovedFiles::isLost)
                .forEach(file -> names.add(PathNames.folded(file.ref().name()))));
    if (names.isEmpty()) {
      return;
    }
    Set<Path> unread = otherProjects.get();
    Namesakes namesakes = new Namesakes(index, names);
    Evidence evidence = new Evidence(owners(sessions, unread, names), listings);
    // The claimants of a large library would fill the memory, so they are worked out twice.
    workers.map(
        sessions,
        session -> {
          List<Lost> lost = lostOf(session, namesakes);
          synchronized (evidence) {
            lost.forEach(evidence::hear);
          }
          return session;
        });
    Map<FolderMove, FolderMove> moves = new ConcurrentHashMap<>();
    workers.map(sessions, session -> settle(session, lostOf(session, namesakes), evidence, moves));
  }

  /** The whole path of the folder in which a session expects a file. */
  public static String expectedFolder(MediaRef ref, InPlace.Home home) {
    return Lost.expectedFolder(ref, home.base()).without(0);
  }

  private static boolean isLost(MediaFile file) {
    return file.ref().entry() == null && file.finding().mayHaveMoved();
  }

  private static Owners owners(List<Wanted> sessions, Set<Path> unread, Set<String> names) {
    Owners owners =
        new Owners(
            sessions.stream().map(session -> session.home().project()).collect(toSet()), unread);
    for (Wanted session : sessions) {
      for (MediaFile file : session.files()) {
        if (file.status() == MediaFile.Status.FOUND
            && file.ref().entry() == null
            && names.contains(PathNames.folded(file.ref().name()))) {
          owners.add(
              Path.of(requireNonNull(file.folder()), requireNonNull(file.fileName())),
              session.home().project());
        }
      }
    }
    return owners;
  }

  private Wanted followStatedMoves(Wanted session) {
    session
        .files()
        .replaceAll(
            file ->
                isLost(file) || file.finding() == Finding.ON_NETWORK
                    ? afterStatedMove(file, session.home())
                    : file);
    return session;
  }

  private MediaFile afterStatedMove(MediaFile file, InPlace.Home home) {
    MediaRef ref = file.ref();
    List<String> folders = new ArrayList<>(List.of(MediaPath.of(ref.path()).folder()));
    folders.addAll(ref.folders());
    for (FolderMove move : stated) {
      FolderNames from = FolderNames.of(move.from());
      for (String folder : folders) {
        List<String> rest = Lost.resolved(folder + "/" + ref.name(), home.base()).below(from);
        rest = rest != null ? rest : FolderNames.of(folder + "/" + ref.name()).below(from);
        Location place = rest == null ? null : listings.find(Path.of(move.to()), rest);
        FileJudge.Judged judged = place == null ? null : judge.judge(ref, place);
        if (place != null && judged != null && judged.finding() == Finding.FOUND) {
          return moved(file, place, judged.size(), move, home);
        }
      }
    }
    return file;
  }

  private List<Lost> lostOf(Wanted session, Namesakes namesakes) {
    List<Lost> all = new ArrayList<>();
    for (int i = 0; i < session.files().size(); i++) {
      MediaFile file = session.files().get(i);
      if (isLost(file) && namesakes.hasAny(file.ref())) {
        FolderNames expected = Lost.expectedFolder(file.ref(), session.home().base());
        all.add(new Lost(i, file, expected, claimantsFor(file.ref(), expected, namesakes)));
      }
    }
    return all;
  }

  private List<Claimant> claimantsFor(MediaRef ref, FolderNames expected, Namesakes namesakes) {
    List<Claimant> claimants = new ArrayList<>();
    for (Namesakes.Copy copy : namesakes.of(ref, expected)) {
      Location place = copy.place();
      FileJudge.Judged judged = judge.judge(ref.withRole(MediaRef.Role.USED), place);
      FileHead head = judged == null || judged.finding() != Finding.FOUND ? null : judged.head();
      if (judged != null && head != null && !head.contradicts(ref, judged.size())) {
        int shared = expected.sharedEnd(copy.folder().names());
        claimants.add(
            new Claimant(
                copy,
                place.path(),
                judged,
                shared,
                head.canProve(ref),
                new FolderMove(expected.without(shared), copy.folder().names().without(shared))));
      }
    }
    return claimants;
  }

  private Wanted settle(
      Wanted session, List<Lost> all, Evidence evidence, Map<FolderMove, FolderMove> moves) {
    Map<FolderMove, Integer> support = new HashMap<>();
    all.forEach(
        lost ->
            lost.claimants().stream()
                .map(Claimant::move)
                .distinct()
                .forEach(move -> support.merge(move, 1, Integer::sum)));
    Map<Integer, Claimant> chosen = new HashMap<>();
    Map<Path, Set<String>> takenFor = new HashMap<>();
    for (Lost lost : all) {
      Claimant claimant =
          lost.claimants().isEmpty()
              ? null
              : evidence.choose(lost, support, session.home().project());
      if (claimant != null) {
        chosen.put(lost.index(), claimant);
        takenFor.computeIfAbsent(claimant.path(), absent -> new HashSet<>()).add(lost.key());
      }
    }
    Set<String> inPlace =
        session.files().stream().map(MediaFile::foundAt).filter(Objects::nonNull).collect(toSet());
    for (Lost lost : all) {
      Claimant claimant = chosen.get(lost.index());
      // One file does not stand for two of a song's files on its name alone.
      boolean taken =
          claimant != null
              && (claimant.proved()
                  || claimant.sharedEnd() > 0
                  || (requireNonNull(takenFor.get(claimant.path())).size() == 1
                      && !inPlace.contains(claimant.path().toString())));
      session
          .files()
          .set(
              lost.index(),
              claimant != null && taken
                  ? moved(
                      lost.file(),
                      claimant.copy().place(),
                      claimant.judged().size(),
                      moves.computeIfAbsent(
                          narrowed(claimant, lost, evidence), Function.identity()),
                      session.home())
                  : lost.file()
                      .withCandidates(
                          lost.claimants().stream()
                              .sorted(comparingInt(one -> -one.sharedEnd()))
                              .limit(CANDIDATES_LISTED)
                              .map(Claimant::shown)
                              .toList()));
    }
    return session;
  }

  /** A folder that is still there has not moved itself, but one below it has. */
  private static FolderMove narrowed(Claimant claimant, Lost lost, Evidence evidence) {
    int last = claimant.sharedEnd();
    while (last > 0 && evidence.exists(lost.expected().without(last))) {
      last--;
    }
    return new FolderMove(
        lost.expected().without(last), claimant.copy().folder().names().without(last));
  }

  private static MediaFile moved(
      MediaFile file, Location place, long size, FolderMove move, InPlace.Home home) {
    return new MediaFile(
        file.ref(),
        Finding.ELSEWHERE,
        place.parent().path().toString(),
        place.name(),
        size,
        !place.path().startsWith(home.project()),
        move,
        List.of());
  }
}
