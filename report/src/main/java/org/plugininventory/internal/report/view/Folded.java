package org.plugininventory.internal.report.view;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.Session;

/**
 * One song's entries in a list: its newest version that the list has, and the others.
 *
 * @param older from newest to oldest, with the backups last
 */
public record Folded<T>(T first, List<T> older) {
  /** Negative if the first is listed before the second, which is a version of the same song. */
  static int newestFirst(Session one, Session other) {
    int order = Integer.compare(standing(one), standing(other));
    return order != 0
        ? order
        : requireNonNullElse(other.savedAt(), Instant.EPOCH)
            .compareTo(requireNonNullElse(one.savedAt(), Instant.EPOCH));
  }

  private static int standing(Session session) {
    return session.versionOf() == null ? 0 : session.backup() ? 2 : 1;
  }

  /** Each song stands where its first entry did. */
  public static <T> List<Folded<T>> of(List<T> entries, Function<T, Session> session) {
    Map<String, List<T>> bySong = new LinkedHashMap<>();
    for (T entry : entries) {
      bySong
          .computeIfAbsent(session.apply(entry).newestVersion(), song -> new ArrayList<>(1))
          .add(entry);
    }
    List<Folded<T>> songs = new ArrayList<>();
    for (List<T> versions : bySong.values()) {
      versions.sort((one, other) -> newestFirst(session.apply(one), session.apply(other)));
      songs.add(new Folded<>(versions.get(0), versions.subList(1, versions.size())));
    }
    return songs;
  }

  /** Sessions in the order in which a sentence names them: the songs before the others. */
  public static List<Folded<Session>> songsFirst(List<Session> sessions) {
    return of(sessions.stream().sorted(comparing(one -> !one.isSong())).toList(), one -> one);
  }

  /** "Song.als (and 3 older versions)", for each song. */
  public static List<String> names(List<Session> sessions) {
    List<String> names = new ArrayList<>();
    for (Folded<Session> song : songsFirst(sessions)) {
      names.add(name(song.first(), song.older().size()));
    }
    return names;
  }

  public static String name(Session session, int older) {
    String remark = remark(session, older);
    return session.path() + (remark == null ? "" : " (" + remark + ")");
  }

  /**
   * What the session is, unless it is a song's newest version, and how many are folded below it.
   */
  public static @Nullable String remark(Session session, int older) {
    String tag = Phrases.tag(session);
    if (older == 0) {
      return tag;
    }
    return tag == null
        ? Messages.plural("versions.andOlder", older)
        : Messages.text("versions.andMore", tag, older);
  }

  /** Every entry, with each song's versions after it. */
  public static <T> List<T> unfolded(List<Folded<T>> songs) {
    return songs.stream().flatMap(song -> song.all().stream()).toList();
  }

  public List<T> all() {
    return Stream.concat(Stream.of(first), older.stream()).toList();
  }
}
