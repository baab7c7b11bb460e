package org.plugininventory.internal.auditing;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.outcome.ExpectedFolders;
import org.plugininventory.internal.platform.Drives;
import org.plugininventory.model.FolderMove;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.SampleLibrary;
import org.plugininventory.model.Session;

/** Sums up the files that songs play by folder, pack and drive. */
final class MediaGroups {
  /** The distinct files of one group so far. */
  private static final class Tally {
    private final Set<String> files = new HashSet<>();
    private final List<Session> songs = new ArrayList<>(1);
    private final List<MediaFile> played = new ArrayList<>(1);
    private long bytes;
    private int unseen;

    void add(String name, MediaFile file, Session song) {
      played.add(file);
      if (files.add(name)) {
        bytes += file.size();
        unseen += file.status() == MediaFile.Status.FOUND ? 0 : 1;
      }
      if (songs.isEmpty() || !songs.get(songs.size() - 1).path().equals(song.path())) {
        songs.add(song);
      }
    }

    MediaSummary.Group group(String name) {
      return new MediaSummary.Group(
          name,
          Drives.of(name),
          files.size(),
          bytes,
          unseen,
          List.copyOf(songs),
          List.copyOf(played));
    }
  }

  private final Map<String, Tally> outside = new HashMap<>();
  private final Map<String, Tally> missing = new HashMap<>();
  private final Map<String, Tally> packs = new HashMap<>();
  private final Map<MediaFile.Finding, Map<String, Tally>> drives =
      new EnumMap<>(MediaFile.Finding.class);

  private final Map<FolderMove, Tally> moves = new HashMap<>();

  private MediaGroups() {}

  static MediaSummary of(List<SessionAudit> sessions, List<SampleLibrary> measured) {
    MediaGroups all = new MediaGroups();
    for (SessionAudit audit : sessions) {
      if (audit.session().isSong()) {
        all.add(audit.session(), audit.media());
      }
    }
    List<MediaSummary.Drive> drives = new ArrayList<>();
    all.drives.forEach(
        (why, tallies) ->
            groups(tallies).forEach(one -> drives.add(new MediaSummary.Drive(why, one))));
    List<MediaSummary.Move> moves = new ArrayList<>();
    all.moves.forEach(
        (move, tally) -> moves.add(new MediaSummary.Move(move.from(), tally.group(move.to()))));
    moves.sort(
        comparingInt((MediaSummary.Move move) -> -move.files().files())
            .thenComparing(MediaSummary.Move::from)
            .thenComparing(MediaSummary.Move::to));
    return new MediaSummary(
        groups(all.outside),
        groups(all.missing),
        groups(all.packs),
        List.copyOf(drives),
        List.copyOf(moves),
        ContentNeeds.summary(sessions, measured));
  }

  private void add(Session song, List<MediaFile> files) {
    ExpectedFolders expected = new ExpectedFolders(song);
    for (MediaFile file : files) {
      MediaRef ref = file.ref();
      if (!file.used()) {
        continue;
      }
      if (file.move() != null) {
        tally(moves, file.move()).add(requireNonNull(file.foundAt()), file, song);
      }
      if (ref.origin() == MediaRef.Origin.FACTORY) {
        tally(packs, requireNonNullElse(ref.pack(), song.application()))
            .add(ref.path(), file, song);
      } else if (file.finding().isAboutDrive()) {
        tally(
                drives.computeIfAbsent(file.finding(), key -> new HashMap<>()),
                requireNonNull(file.folder()))
            .add(ref.path(), file, song);
      } else if (file.status() == MediaFile.Status.MISSING) {
        tally(missing, expected.of(file)).add(ref.name(), file, song);
      } else if (file.outside()) {
        tally(outside, requireNonNull(file.folder()))
            .add(requireNonNull(file.fileName()), file, song);
      }
    }
  }

  private static <K> Tally tally(Map<K, Tally> tallies, K name) {
    return tallies.computeIfAbsent(name, key -> new Tally());
  }

  private static List<MediaSummary.Group> groups(Map<String, Tally> tallies) {
    return tallies.entrySet().stream()
        .map(entry -> entry.getValue().group(entry.getKey()))
        .sorted(
            comparingLong((MediaSummary.Group group) -> -group.bytes())
                .thenComparingInt(group -> -group.files())
                .thenComparing(MediaSummary.Group::name))
        .toList();
  }
}
