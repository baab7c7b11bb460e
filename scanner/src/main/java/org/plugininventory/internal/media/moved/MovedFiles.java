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
import java.util.function.Supplier;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.media.head.FileHead;
import org.plugininventory.internal.media.moved.Lost.Claimant;
import org.plugininventory.internal.media.place.FileJudge;
import org.plugininventory.internal.media.place.FolderListings;
import org.plugininventory.internal.media.place.InPlace;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Namesake;

/** Looks for the files that are not where their sessions expect them. */
public final class MovedFiles {
  /** One session's files, which are changed in place. */
  public record Wanted(InPlace.Home home, List<MediaFile> files) {}

  private final FolderListings listings;
  private final FileJudge judge;
  private final List<FolderMove> stated;

  /** {@code stated} are the moves that the user gave, of folders or of single files. */
  public MovedFiles(FolderListings listings, FileJudge judge, List<FolderMove> stated) {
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
    Set<String> names =
        sessions.stream()
            .flatMap(session -> session.files().stream())
            .filter(MovedFiles::isLost)
            .map(file -> PathNames.folded(file.ref().name()))
            .collect(toSet());
    if (names.isEmpty()) {
      return;
    }
    Set<Path> unread = otherProjects.get();
    Namesakes namesakes = new Namesakes(listings.index(), names);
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
    Set<Path> read = sessions.stream().map(session -> session.home().project()).collect(toSet());
    Owners owners = new Owners(read, unread);
    for (Wanted session : sessions) {
      for (MediaFile file : session.files()) {
        if (file.status() == MediaFile.Status.FOUND
            && file.ref().entry() == null
            && names.contains(PathNames.folded(file.ref().name()))) {
          owners.add(Path.of(requireNonNull(file.foundAt())), session.home().project());
        }
      }
    }
    return owners;
  }

  private Wanted followStatedMoves(Wanted session) {
    session.files().replaceAll(file -> afterStatedMove(file, session.home()));
    return session;
  }

  private MediaFile afterStatedMove(MediaFile file, InPlace.Home home) {
    if (!isLost(file)
        && file.finding() != Finding.ON_NETWORK
        && file.finding() != Finding.STAND_IN) {
      return file;
    }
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
        Lost lost = new Lost(i, file, expected, new ArrayList<>());
        namesakes.of(file.ref(), expected).forEach(copy -> addClaimant(lost, copy));
        all.add(lost);
      }
    }
    return all;
  }

  private void addClaimant(Lost lost, Namesakes.Copy copy) {
    MediaRef ref = lost.file().ref();
    Location place = copy.place();
    FileJudge.Judged judged = judge.judge(ref.withRole(MediaRef.Role.USED), place);
    FileHead head = judged == null || judged.finding() != Finding.FOUND ? null : judged.head();
    if (judged != null && head != null && !head.contradicts(ref, judged.size())) {
      Namesake shown = new Namesake(place.path().toString(), judged.size(), head.seconds());
      int shared = lost.expected().sharedEnd(copy.folder().names());
      FolderMove move = lost.moveTo(copy, shared);
      lost.claimants()
          .add(new Claimant(copy, place.path(), shown, shared, head.canProve(ref), move));
    }
  }

  private Wanted settle(
      Wanted session, List<Lost> all, Evidence evidence, Map<FolderMove, FolderMove> moves) {
    Map<FolderMove, Integer> support = new HashMap<>();
    all.stream()
        .flatMap(lost -> lost.claimants().stream().map(Claimant::move).distinct())
        .forEach(move -> support.merge(move, 1, Integer::sum));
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
      if (claimant != null && taken) {
        FolderMove move = moves.computeIfAbsent(narrowed(claimant, lost, evidence), same -> same);
        Location place = claimant.copy().place();
        MediaFile file = moved(lost.file(), place, claimant.shown().size(), move, session.home());
        session.files().set(lost.index(), file);
      } else {
        session.files().set(lost.index(), lost.withCandidates());
      }
    }
    return session;
  }

  /** A folder that is still there has not moved itself, but one below it has. */
  private static FolderMove narrowed(Claimant claimant, Lost lost, Evidence evidence) {
    int last = claimant.sharedEnd();
    while (last > 0 && evidence.exists(lost.expected().without(last))) {
      last--;
    }
    return lost.moveTo(claimant.copy(), last);
  }

  private static MediaFile moved(
      MediaFile file, Location place, long size, FolderMove move, InPlace.Home home) {
    String folder = place.parent().path().toString();
    boolean outside = !place.path().startsWith(home.project());
    return new MediaFile(
        file.ref(), Finding.ELSEWHERE, folder, place.name(), size, outside, move, List.of());
  }
}
