package org.plugininventory.internal.transfer.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.model.Problem;
import org.plugininventory.model.Project;
import org.plugininventory.model.Session;
import org.plugininventory.model.SessionKind;

/** Plans a copy of each project with every file that its songs need. */
public final class CollectPlanner {
  private final Sources disk;
  private final List<String> given;
  private final CopyNames names = new CopyNames();

  private CollectPlanner(Sources disk, List<String> given) {
    this.disk = disk;
    this.given = given;
    Stream.of(CopyPlan.SUMS, CopyPlan.PAGE, CopyPlan.UNFINISHED)
        .forEach(name -> names.file(".", name));
  }

  /**
   * Makes the plan.
   *
   * @param given the whole paths that the user named
   * @param top the whole path that the copy's top will have
   */
  public static CopyPlan plan(
      Audit audit, Sources disk, List<String> given, String top, Set<CopyPlan.LeftOut> also) {
    return new CollectPlanner(disk, given).plan(audit, top, also);
  }

  private CopyPlan plan(Audit audit, String top, Set<CopyPlan.LeftOut> also) {
    Set<String> subprojects =
        audit.sessions().stream()
            .filter(one -> !one.session().leftOut())
            .flatMap(one -> one.subprojects().stream())
            .collect(toSet());
    Predicate<SessionAudit> isPlayed = one -> subprojects.contains(one.session().path());
    Map<String, SessionAudit> wanted = new LinkedHashMap<>();
    SortedSet<String> songFolders = new TreeSet<>();
    for (SessionAudit one : audit.sessions()) {
      Session session = one.session();

      boolean played = isPlayed.test(one);
      if (played || isWanted(session)) {
        wanted.put(session.path(), one);
      }
      if (!played && session.kind() == SessionKind.SONG && !session.backup()) {
        songFolders.add(disk.whole(session.project()));
      }
    }
    SortedMap<String, List<SessionAudit>> byFolder = new TreeMap<>();
    for (Project project :
        Project.of(wanted.values().stream().map(SessionAudit::session).toList())) {
      for (Session one : project.sessions()) {
        byFolder
            .computeIfAbsent(folderOf(one), absent -> new ArrayList<>())
            .add(requireNonNull(wanted.get(one.path())));
      }
    }
    // The folders that were given are named first, so that they keep their names.
    Map<String, @Nullable String> kept = new HashMap<>();
    byFolder.keySet().forEach(folder -> kept.put(folder, placeBelowGiven(folder)));
    List<Problem> unread = new ArrayList<>(audit.gaps());
    List<ProjectPlanner> planners = new ArrayList<>();
    while (!byFolder.isEmpty()) {
      String folder = byFolder.firstKey();
      List<SessionAudit> sessions = requireNonNull(byFolder.remove(folder));
      Collection<List<SessionAudit>> below =
          byFolder.subMap(folder + "/", folder + "/" + Character.MAX_VALUE).values();
      List<SessionAudit> nested = below.stream().flatMap(List::stream).filter(isPlayed).toList();
      OwnFiles own =
          new OwnFiles(
              disk, folder, sessions, nested, reachOf(folder, songFolders), also, unread::add);
      String target =
          Objects.requireNonNullElseGet(kept.get(folder), () -> newPlace(folder, sessions));
      // A folder that is copied whole holds the subprojects below it already.
      if (own.whole) {
        sessions.addAll(nested);
        below.forEach(others -> others.removeIf(isPlayed));
        below.removeIf(List::isEmpty);
      }
      planners.add(new ProjectPlanner(disk, names, own, target, sessions));
    }
    Map<String, String> sessionTargets = new HashMap<>();
    planners.forEach(planner -> planner.takeOwnFiles(sessionTargets));
    return new CopyPlan(
        planners.stream().map(planner -> planner.finish(top, sessionTargets)).toList(),
        List.copyOf(unread));
  }

  /** A zip that its DAW opens as one song is copied as it is, as a file of the folder around it. */
  private String folderOf(Session session) {
    String project = disk.whole(session.project());
    Sources.Item file = session.project().equals(session.file()) ? disk.at(project) : null;
    return file != null && file.size() >= 0 ? Ways.parent(project) : project;
  }

  private OwnFiles.Reach reachOf(String folder, SortedSet<String> songFolders) {
    String inside = folder.endsWith("/") ? folder : folder + "/";
    if (!songFolders.subSet(inside, inside + Character.MAX_VALUE).isEmpty()) {
      return OwnFiles.Reach.SHARED;
    } else if (given.contains(folder)) {
      return OwnFiles.Reach.GIVEN;
    }
    boolean below = given.stream().anyMatch(start -> Ways.below(start, folder) != null);
    return below ? OwnFiles.Reach.BELOW_GIVEN : OwnFiles.Reach.BY_A_SESSION;
  }

  /** A backup is a session of its own only if the user named it. */
  private boolean isWanted(Session session) {
    return !session.leftOut() && (!session.backup() || given.contains(disk.whole(session.path())));
  }

  /**
   * The project keeps its place below the path that was given, and nothing of what is above that.
   * Null if it lies below none, or is a given home, which bears a person's name.
   */
  private @Nullable String placeBelowGiven(String folder) {
    for (String start : given) {
      String below = Ways.below(start, folder);
      if (below != null && !(below.equals(".") && disk.isHome(start))) {
        boolean alone = given.size() == 1 && !below.equals(".") && !Ways.isZip(start);
        String above = alone ? "." : names.folder(".", labelOf(start));
        return names.folder(above, below.replaceAll("(?i)\\.zip(?=/|$)", ""));
      }
    }
    return null;
  }

  /** Songs that lie among a person's other files get a folder that is named after one of them. */
  private String newPlace(String folder, List<SessionAudit> sessions) {
    List<String> paths = sessions.stream().map(one -> disk.whole(one.session().path())).toList();
    String song = given.stream().filter(paths::contains).findFirst().orElse(paths.get(0));
    return names.freshFolder(".", disk.isPersonal(folder) ? Ways.stem(song) : Ways.name(folder));
  }

  /** Two given folders of one name stay two. */
  private String labelOf(String start) {
    List<String> upToThis =
        given.subList(0, given.indexOf(start) + 1).stream()
            .map(one -> disk.isHome(one) ? "" : Ways.name(one).replaceFirst("(?i)\\.zip$", ""))
            .toList();
    String name = upToThis.get(upToThis.size() - 1);
    int number = Collections.frequency(upToThis, name);
    return (name.isEmpty() ? "Songs" : name) + (number == 1 ? "" : " (" + number + ")");
  }
}
