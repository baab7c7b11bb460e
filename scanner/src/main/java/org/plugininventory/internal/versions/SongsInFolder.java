package org.plugininventory.internal.versions;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.DateSource;
import org.plugininventory.model.Daw;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/** Sorts the sessions of one DAW in one project folder into songs. In doubt, two stay apart. */
final class SongsInFolder {
  /** More dated names than this, with no undated one, are a diary of different pieces. */
  private static final int MOST_DATED_VERSIONS = 6;

  /** Copying a folder gives its files dates as close as this, in no useful order. */
  private static final Duration COPIED_TOGETHER = Duration.ofMinutes(1);

  /** In a song's key, in place of a date: the name before it is a whole stem. */
  private static final String ALONE = "alone";

  private record Named(Session session, String stem, SongName name) {
    String source() {
      return SongName.beforeRelinking(stem);
    }
  }

  private final Map<String, Session> byStem = new HashMap<>();

  // A song's key is its title and, in a diary, its date.
  private final Map<String, List<String>> songOfStem = new HashMap<>();
  private final Map<List<String>, List<Named>> songs = new HashMap<>();

  private SongsInFolder() {}

  /** For the path of each session that has a newer version, the path of the newest. */
  static Map<String, String> newestOf(List<Session> sessions) {
    SongsInFolder folder = new SongsInFolder();
    List<Session> saved = sessions.stream().filter(one -> !one.backup()).toList();
    saved.forEach(one -> folder.byStem.putIfAbsent(DawNaming.stem(one), one));
    Map<String, List<Named>> byTitle = new HashMap<>();
    saved.stream().map(folder::named).forEach(one -> add(byTitle, one.name().key(), one));
    byTitle.values().forEach(folder::addNamesakes);
    sessions.stream().filter(Session::backup).forEach(folder::addBackup);
    Map<String, String> newest = new HashMap<>();
    for (List<Named> versions : folder.songs.values()) {
      String path = newest(versions).session().path();
      versions.forEach(one -> newest.put(one.session().path(), path));
      newest.remove(path);
    }
    return newest;
  }

  private static <K> void add(Map<K, List<Named>> groups, K key, Named one) {
    groups.computeIfAbsent(key, unseen -> new ArrayList<>()).add(one);
  }

  /** A bare number is a mark only in the DAW's own form, and beside the song without it. */
  private Named named(Session session) {
    String stem = DawNaming.stem(session);
    SongName name = SongName.of(stem);
    if (session.daw() == Daw.ARDOUR && name.isOnlyADate()) {
      // Ardour names a quick snapshot by its time.
      return new Named(
          session, stem, new SongName(PathNames.last(session.project()), "", List.of(stem)));
    }
    String bare = DawNaming.withoutCounter(name.title(), session.daw());
    Session first = bare.equals(name.title()) ? null : byStem.get(bare);
    if (first == null || SongName.of(bare).hasCommonTitle() || shareNoAudio(first, session)) {
      return new Named(session, stem, name);
    }
    SongName base = SongName.of(bare);
    List<String> marks = new ArrayList<>(base.marks());
    marks.add(name.title().substring(bare.length()));
    marks.addAll(name.marks());
    return new Named(session, stem, new SongName(base.title(), base.date(), marks));
  }

  private void addNamesakes(List<Named> namesakes) {
    // "HEAVY" and "Heavy" were named apart, and neither is marked as a version.
    Stream<SongName> unmarked =
        namesakes.stream().map(Named::name).filter(name -> name.marks().isEmpty());
    boolean bySpelling = unmarked.map(SongName::title).distinct().count() > 1;
    boolean byDate = namesakes.size() > 1 && isDiary(namesakes);
    Map<String, Set<String>> players = new HashMap<>();
    Set<String> withAudio = new HashSet<>();
    for (Named one : namesakes.size() > 1 ? namesakes : List.<Named>of()) {
      for (String file : audio(one.session())) {
        players.computeIfAbsent(file, unseen -> new HashSet<>()).add(one.source());
        withAudio.add(one.source());
      }
    }
    for (Named one : namesakes) {
      SongName name = one.name();
      Set<String> audio = players.isEmpty() ? Set.of() : audio(one.session());
      boolean alone =
          audio.stream().allMatch(file -> players.getOrDefault(file, Set.of()).size() == 1)
              && !one.source().equals(name.title())
              && (mayEndATitle(one.source()) || (!audio.isEmpty() && withAudio.size() > 1));
      List<String> song =
          alone
              ? List.of(one.source(), ALONE)
              : List.of(bySpelling ? name.title() : name.key(), byDate ? name.date() : "");
      songOfStem.put(one.stem(), song);
      add(songs, song, one);
    }
  }

  /** "Puppet Master" is a version of "Puppet" only if both play the same audio. */
  private static boolean mayEndATitle(String stem) {
    String words = stem.toLowerCase(Locale.ROOT);
    String before = StringUtils.substringBeforeLast(words, " ");
    return (words.endsWith(" master") || words.endsWith(" mix"))
        && !before.isEmpty()
        && Character.isLetter(before.charAt(before.length() - 1));
  }

  private static boolean isDiary(List<Named> namesakes) {
    long dates = namesakes.stream().map(one -> one.name().date()).distinct().count();
    if (dates == 1) {
      return false;
    }
    boolean allDated = namesakes.stream().noneMatch(one -> one.name().date().isEmpty());
    List<Session> all = namesakes.stream().map(Named::session).toList();
    return namesakes.get(0).name().hasCommonTitle()
        || (allDated && dates > MOST_DATED_VERSIONS)
        || IntStream.range(1, all.size())
            .anyMatch(at -> shareNoAudio(all.get(at - 1), all.get(at)));
  }

  private static boolean shareNoAudio(Session one, Session other) {
    Set<String> first = audio(one);
    Set<String> second = audio(other);
    return !first.isEmpty() && !second.isEmpty() && Collections.disjoint(first, second);
  }

  private static Set<String> audio(Session session) {
    return session.media().files().stream()
        .filter(
            file -> file.role() == MediaRef.Role.USED && file.origin() != MediaRef.Origin.FACTORY)
        .map(MediaRef::name)
        .collect(Collectors.toSet());
  }

  /** The backups of a song that is gone are a group of their own. */
  private void addBackup(Session backup) {
    String stem = DawNaming.stem(backup);
    String bare = songOfStem.containsKey(stem) ? stem : DawNaming.withoutStamp(stem, backup.daw());
    SongName name = SongName.of(bare);
    List<String> song = songOfStem.get(bare);
    if (song == null) {
      song = List.of(name.key(), name.hasCommonTitle() ? name.date() : "");
      List<Named> others = songs.getOrDefault(song, List.of());
      boolean apart =
          !name.marks().isEmpty()
              && (mayEndATitle(bare)
                  || (!others.isEmpty() && shareNoAudio(others.get(0).session(), backup)));
      song = apart ? List.of(bare, ALONE) : song;
    }
    add(songs, song, new Named(backup, stem, name));
  }

  private static Named newest(List<Named> versions) {
    Named latest = Collections.max(versions, SongsInFolder::compareDates);
    List<Named> rivals =
        versions.stream()
            .filter(one -> standing(one) == standing(latest) && savedTogether(one, latest))
            .toList();
    return Collections.max(rivals, SongsInFolder::compareNames);
  }

  /** A song stands above an alternative, and that above a backup, whatever their dates. */
  private static int standing(Named one) {
    return one.session().isSong() ? 2 : one.session().backup() ? 0 : 1;
  }

  private static int compareDates(Named one, Named other) {
    int order = Integer.compare(standing(one), standing(other));
    return order != 0 ? order : date(one).compareTo(date(other));
  }

  private static int compareNames(Named one, Named other) {
    int order = Arrays.compare(one.name().rank(), other.name().rank());
    return order != 0 ? order : one.session().path().compareTo(other.session().path());
  }

  private static boolean savedTogether(Named one, Named latest) {
    Duration apart = Duration.between(date(one), date(latest));
    return apart.isZero()
        || (one.session().dateSource() == DateSource.FILE_TIME
            && apart.compareTo(COPIED_TOGETHER) < 0);
  }

  private static Instant date(Named one) {
    return Objects.requireNonNullElse(one.session().savedAt(), Instant.EPOCH);
  }
}
