package org.plugininventory.internal.media.moved;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.media.moved.Lost.Claimant;
import org.plugininventory.internal.media.place.FolderListings;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaRef;

/**
 * Picks one namesake for a lost file, or none. The strongest evidence comes first: what the session
 * states, a folder's move that explains the song's other files, the longest shared end of the path,
 * a name that occurs once.
 */
final class Evidence {
  private final Owners owners;
  private final FolderListings listings;
  private final Map<Path, String> digests = new ConcurrentHashMap<>();

  /** For each namesake, the longest end that any lost file's path shares with it. */
  private final Map<Path, Integer> bestClaims = new HashMap<>();

  /** The moves that lost files' whole folders agree on, by where the folder was. */
  private final Map<String, Set<String>> knownMoves = new HashMap<>();

  Evidence(Owners owners, FolderListings listings) {
    this.owners = owners;
    this.listings = listings;
  }

  /** Hears every lost file of the library, before any is judged. */
  void hear(Lost lost) {
    int longest = lost.claimants().stream().mapToInt(Claimant::sharedEnd).max().orElse(0);
    List<Claimant> best =
        lost.claimants().stream().filter(one -> one.sharedEnd() == longest).toList();
    if (longest > 0 && best.size() == 1) {
      bestClaims.merge(best.get(0).path(), longest, Math::max);
      knownMoves
          .computeIfAbsent(best.get(0).move().from(), absent -> new HashSet<>())
          .add(best.get(0).move().to());
    }
  }

  /** {@code support} counts the song's lost files that each move would explain. */
  @Nullable Claimant choose(Lost lost, Map<FolderMove, Integer> support, Path project) {
    ToIntFunction<Claimant> explained = claimant -> support.getOrDefault(claimant.move(), 1);
    List<Claimant> left = lost.claimants().stream().filter(Claimant::proved).toList();
    if (left.isEmpty()) {
      Predicate<Claimant> explainsOthers = one -> explained.applyAsInt(one) > 1;
      left =
          lost.claimants().stream()
              .filter(one -> mayBeTaken(one, lost, explainsOthers.test(one), project))
              .toList();
      // A name that other projects have too says little, unless the file lies in the song's own.
      Predicate<Claimant> hasMore =
          explainsOthers.or(one -> one.sharedEnd() > 0 || one.path().startsWith(project));
      if (left.size() < lost.claimants().size()
          && left.stream().noneMatch(hasMore)
          && !haveEqualBytes(lost.claimants())) {
        return null;
      }
    }
    left = best(best(left, explained), Claimant::sharedEnd);
    return left.isEmpty() || !haveEqualBytes(left)
        ? null
        : best(left, one -> nearness(one.path(), project)).get(0);
  }

  private boolean mayBeTaken(Claimant claimant, Lost lost, boolean explainsOthers, Path project) {
    Path owner = owners.otherOwner(claimant.path(), project);
    if (owner != null) {
      int depthInOwner = claimant.path().getNameCount() - 1 - owner.getNameCount();
      boolean ownerMoved =
          claimant.sharedEnd() > depthInOwner
              && lost.file().ref().origin() != MediaRef.Origin.PROJECT;
      // Two songs often call their takes alike, so what the other song plays is not this one's.
      boolean isOwnersTake =
          lost.file().ref().origin() == MediaRef.Origin.PROJECT
              && (owners.plays(owner, claimant.path()) || !owners.isKnown(owner));
      return ownerMoved || (explainsOthers && !isOwnersTake);
    }
    return !isAnothersFile(claimant, lost, project) && !folderLivesOnElsewhere(claimant, lost);
  }

  /** Whether a path that fits the namesake better is known to lead to it. */
  private boolean isAnothersFile(Claimant claimant, Lost lost, Path project) {
    return bestClaims.getOrDefault(claimant.path(), 0) > claimant.sharedEnd()
        || (claimant.sharedEnd() == 0
            && !claimant.path().startsWith(project)
            && owners.isPlayedByAnother(project, claimant.path())
            && !exists(lost.expected().without(0)));
  }

  /** A lost kit's folder that is seen at a new place, without the file, rules out other kits. */
  private boolean folderLivesOnElsewhere(Claimant claimant, Lost lost) {
    FolderNames expected = lost.expected();
    if (exists(expected.without(0))) {
      return false;
    }
    String own = claimant.copy().folder().names().without(0);
    List<String> places = new ArrayList<>();
    for (int last = 1; last < expected.size(); last++) {
      String rest =
          String.join("/", expected.names().subList(expected.size() - last, expected.size()));
      knownMoves
          .getOrDefault(expected.without(last), Set.of())
          .forEach(to -> places.add(to + "/" + rest));
      if (last == claimant.sharedEnd() + 1 && last < claimant.copy().folder().names().size()) {
        places.add(claimant.copy().folder().names().without(last) + "/" + rest);
      }
    }
    return places.stream().anyMatch(place -> !own.startsWith(place) && isScanned(place));
  }

  boolean exists(String folder) {
    return isScanned(folder) || listings.isOnSystemDisk(folder);
  }

  private boolean isScanned(String folder) {
    return Attempt.of(() -> listings.index().folder(Path.of(folder)) != null)
        .orElse(notAPathHere -> false);
  }

  private static List<Claimant> best(List<Claimant> claimants, ToIntFunction<Claimant> score) {
    int best = claimants.stream().mapToInt(score).max().orElse(0);
    return claimants.stream().filter(claimant -> score.applyAsInt(claimant) == best).toList();
  }

  private static int nearness(Path file, Path project) {
    int shared = 0;
    while (shared < Math.min(file.getNameCount(), project.getNameCount())
        && file.getName(shared).equals(project.getName(shared))) {
      shared++;
    }
    return shared;
  }

  private boolean haveEqualBytes(List<Claimant> claimants) {
    Claimant first = claimants.get(0);
    return claimants.size() == 1
        || (claimants.stream().allMatch(one -> one.shown().size() == first.shown().size())
            && claimants.stream().allMatch(one -> digest(one).equals(digest(first))));
  }

  /** A file that cannot be read equals no other. */
  private String digest(Claimant claimant) {
    Attempt.Work<String> hashing =
        () -> {
          try (InputStream bytes = claimant.copy().place().stream()) {
            return DigestUtils.sha256Hex(bytes);
          }
        };
    return digests.computeIfAbsent(
        claimant.path(), path -> Attempt.of(hashing).orElse(failure -> path.toString()));
  }
}
