package org.plugininventory.internal.transfer.space;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.Session;

/** Picks the backups beyond the newest few of each song. */
public final class OldBackups {
  public static final int KEPT = 3;

  /** The time or the rising number that a DAW puts into a backup's name. */
  private static final Pattern STAMP =
      Pattern.compile("\\d{4}-?\\d\\d-?\\d\\d[ _-]\\d{4,6}|(?<=\\.bak\\.)\\d{3}");

  /** Copying a folder gives its files dates as close as this, in no useful order. */
  private static final Duration COPIED_TOGETHER = Duration.ofMinutes(1);

  private OldBackups() {}

  /**
   * Their files. A song that is gone keeps all its backups, as does one whose order is unknown. A
   * renamed copy is not the DAW's, and stays.
   */
  static List<String> of(Audit audit) {
    List<Session> all = audit.sessions().stream().map(SessionAudit::session).toList();
    List<Session> songs = all.stream().filter(one -> !one.backup()).toList();
    Set<String> saved = songs.stream().map(Session::path).collect(toSet());
    Set<String> songEndings = songs.stream().map(OldBackups::dawAndEnding).collect(toSet());
    Map<String, List<Session>> bySong =
        all.stream()
            .filter(one -> one.backup() && one.savedAt() != null && !isUntouchedOriginal(one))
            .filter(one -> songEndings.contains(dawAndEnding(one)) || hasTheDawsBackupEnding(one))
            .collect(groupingBy(Session::newestVersion));
    return bySong.entrySet().stream()
        .filter(song -> saved.contains(song.getKey()) && song.getValue().size() > KEPT)
        .flatMap(song -> newestFirst(song.getValue()).stream().skip(KEPT))
        .map(Session::file)
        .toList();
  }

  /** Otherwise a DAW gives a backup the ending of its songs, and any other ending is the user's. */
  private static boolean hasTheDawsBackupEnding(Session backup) {
    String name = lowerName(backup);
    return switch (backup.daw()) {
      case REAPER -> name.endsWith(".rpp-bak");
      case STUDIO_ONE -> name.endsWith(".autosave");
      case CUBASE -> name.endsWith(".bak") && !name.matches("(?s).*\\.(cpr|npr|bak)\\.bak");
      case ARDOUR -> name.endsWith(".ardour.bak") || name.endsWith(".pending");
      case LMMS -> name.endsWith(".mmp.bak") || name.endsWith(".mmpz.bak");
      default -> false;
    };
  }

  private static String dawAndEnding(Session session) {
    return session.daw() + PathNames.extension(lowerName(session));
  }

  private static String lowerName(Session session) {
    return PathNames.last(session.file()).toLowerCase(Locale.ROOT);
  }

  /** What {@code collect} keeps of a session that it rewrote. */
  private static boolean isUntouchedOriginal(Session backup) {
    return PathNames.last(backup.file()).contains(" (original).");
  }

  private static List<Session> newestFirst(List<Session> backups) {
    List<Session> byDate = new ArrayList<>(backups);
    byDate.sort(comparing(OldBackups::date).thenComparing(Session::path).reversed());
    boolean datesTell =
        Duration.between(date(byDate.get(byDate.size() - 1)), date(byDate.get(0)))
                .compareTo(COPIED_TOGETHER)
            > 0;
    List<Session> stamped = byDate.stream().filter(one -> !stamp(one).isEmpty()).toList();
    boolean allHaveTimes = byDate.stream().allMatch(one -> stamp(one).length() > "000".length());
    return datesTell && !allHaveTimes
        ? byDate
        : stamped.stream().sorted(comparing(OldBackups::stamp).reversed()).toList();
  }

  private static Instant date(Session backup) {
    return requireNonNull(backup.savedAt());
  }

  private static String stamp(Session backup) {
    return STAMP
        .matcher(PathNames.last(backup.file()))
        .results()
        .reduce((earlier, last) -> last)
        .map(MatchResult::group)
        .orElse("");
  }
}
