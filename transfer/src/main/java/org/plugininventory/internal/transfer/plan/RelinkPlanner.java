package org.plugininventory.internal.transfer.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.internal.daw.ProjectLayout;
import org.plugininventory.internal.policy.PlayedSessions;
import org.plugininventory.internal.versions.SongName;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/** Plans a repaired copy of each song whose files have moved, or whose subproject gets one. */
public final class RelinkPlanner {

  /** A copy bears its song's date, which exFAT and FAT round. */
  private static final Duration COARSEST_DATE = Duration.ofSeconds(2);

  private final Sources disk;
  private final Map<String, SessionAudit> byRealPath = new HashMap<>();
  private final List<RelinkPlan.Repair> repairs = new ArrayList<>();
  private final List<RelinkPlan.Skipped> skipped = new ArrayList<>();
  private final Set<String> targets = new HashSet<>();

  /** By a session's path: the whole path of its repaired copy, if it has or gets one. */
  private final Map<String, Optional<String>> copies = new HashMap<>();

  /** By a repaired copy's whole path: the date that it has or gets. */
  private final Map<String, Instant> dates = new HashMap<>();

  private RelinkPlanner(Sources disk) {
    this.disk = disk;
  }

  public static RelinkPlan plan(Audit audit, Sources disk) {
    RelinkPlanner planner = new RelinkPlanner(disk);
    List<SessionAudit> songs = songsOf(audit);
    Set<String> played =
        songs.stream().flatMap(song -> song.subprojects().stream()).collect(toSet());
    for (SessionAudit song : songs) {
      Sources.Item file =
          played.contains(song.session().path())
              ? disk.at(disk.whole(song.session().file()))
              : null;
      if (file != null) {
        planner.byRealPath.put(file.real(), song);
      }
    }
    songs.forEach(planner::copyOf);
    return new RelinkPlan(planner.repairs, planner.skipped);
  }

  /** The songs that count, and the subprojects that they play. */
  public static List<SessionAudit> songsOf(Audit audit) {
    return PlayedSessions.from(audit.sessions(), one -> one.session().isSong());
  }

  private Optional<String> copyOf(SessionAudit song) {
    String path = song.session().path();
    // The empty entry ends a circle of subprojects.
    if (copies.putIfAbsent(path, Optional.empty()) == null) {
      copies.put(path, Optional.ofNullable(planCopy(song)));
    }
    return requireNonNull(copies.get(path));
  }

  /** The whole paths to which the session's paths must lead instead. */
  private Map<String, String> newPlaces(SessionAudit song) {
    Map<String, String> places = new HashMap<>();
    for (MediaFile file : song.media()) {
      if (file.foundAt() == null || file.ref().use().namedIn() != null) {
        continue;
      }
      String place = disk.whole(requireNonNull(file.foundAt()));
      if (file.status() == MediaFile.Status.MOVED) {
        places.put(file.ref().path(), place);
      }
      Sources.Item played = file.ref().kind() == MediaRef.Kind.SESSION ? disk.at(place) : null;
      SessionAudit subproject = played == null ? null : byRealPath.get(played.real());
      if (subproject != null) {
        copyOf(subproject).ifPresent(copy -> places.put(file.ref().path(), copy));
      }
    }
    return places;
  }

  private @Nullable String planCopy(SessionAudit song) {
    Session session = song.session();
    Map<String, String> moved = newPlaces(song);
    Sources.Item source = moved.isEmpty() ? null : disk.at(disk.whole(session.file()));
    if (source == null) {
      return null;
    }
    // A copy that is older than its subproject's copy plays an earlier one.
    Instant date = source.modified();
    for (String place : moved.values()) {
      date = ObjectUtils.max(date, dates.get(place));
    }
    String target = nameOfCopy(source.path());
    String current = null;
    for (Sources.Item there;
        (there = disk.at(target)) != null || targets.contains(target);
        target = nameOfCopy(target)) {
      if (there != null && !there.modified().plus(COARSEST_DATE).isBefore(date)) {
        current = target;
        dates.put(target, there.modified());
      }
    }
    moved.values().removeIf(disk::isInZip);
    RelinkPlan.Why why = current != null ? RelinkPlan.Why.DONE : whyNot(session, source, moved);
    if (why != null) {
      skipped.add(new RelinkPlan.Skipped(song, why, current));
      return current;
    }
    Map<String, NewPlace> places = new HashMap<>();
    String project = disk.whole(session.project());
    for (Map.Entry<String, String> one : moved.entrySet()) {
      places.put(one.getKey(), Ways.placeOf(one.getValue(), target, project, false));
    }
    targets.add(target);
    dates.put(target, date);
    repairs.add(new RelinkPlan.Repair(song, source, target, places, date));
    return target;
  }

  private RelinkPlan.@Nullable Why whyNot(
      Session session, Sources.Item source, Map<String, String> moved) {
    if (!ProjectLayout.of(session.daw()).rewritten()) {
      return RelinkPlan.Why.NOT_REWRITTEN;
    }
    return moved.isEmpty()
            || disk.isInZip(source.path())
            || !session.file().equals(session.path())
            || Ways.isZip(session.path())
        ? RelinkPlan.Why.IN_A_ZIP
        : null;
  }

  private static String nameOfCopy(String path) {
    String stem = Ways.stem(path);
    String marked = SongName.relinked(stem);
    return Ways.join(Ways.parent(path), marked + Ways.name(path).substring(stem.length()));
  }
}
