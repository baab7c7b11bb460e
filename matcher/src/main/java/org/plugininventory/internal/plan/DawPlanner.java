package org.plugininventory.internal.plan;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.DawStep;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.Session;

/** The first steps of the plan: the DAWs that songs need and the target lacks. */
public final class DawPlanner {
  private DawPlanner() {}

  /** One step for each application, the one with the most songs first. */
  public static List<DawStep> plan(List<SessionAudit> sessions) {
    return sessions.stream()
        .filter(one -> one.session().isSong() && needsAStep(one.dawCheck()))
        .collect(groupingBy(one -> one.session().application(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(DawPlanner::step)
        .sorted(comparingInt(step -> -step.songs().size()))
        .toList();
  }

  /** Makes one step of those for the editions of a DAW, such as Cubase and Cubase Elements. */
  static List<DawStep> withEditionsJoined(List<DawStep> steps) {
    Map<String, DawStep> byFamily = new LinkedHashMap<>();
    for (DawStep step : steps) {
      String title = step.daw().title();
      String family = step.application().startsWith(title) ? title : step.application();
      DawStep named = new DawStep(step.daw(), family, step.version(), step.check(), step.songs());
      byFamily.merge(family, named, DawPlanner::joined);
    }
    return List.copyOf(byFamily.values());
  }

  private static DawStep joined(DawStep one, DawStep other) {
    DawStep newer = Versions.compare(one.daw(), one.version(), other.version()) < 0 ? other : one;
    List<Session> songs = Stream.concat(one.songs().stream(), other.songs().stream()).toList();
    return new DawStep(other.daw(), one.application(), newer.version(), newer.check(), songs);
  }

  static boolean needsAStep(DawCheck check) {
    return check.status() != DawCheck.Status.OK && check.status() != DawCheck.Status.NOT_CHECKED;
  }

  private static DawStep step(List<SessionAudit> songs) {
    Map<@Nullable String, SessionAudit> firstOfEachVersion = new LinkedHashMap<>();
    songs.forEach(song -> firstOfEachVersion.putIfAbsent(song.session().dawVersion(), song));
    SessionAudit newest =
        Collections.max(
            firstOfEachVersion.values(),
            (one, other) ->
                Versions.compare(
                    one.session().daw(), one.session().dawVersion(), other.session().dawVersion()));
    Session session = newest.session();
    return new DawStep(
        session.daw(),
        session.application(),
        session.dawVersion(),
        newest.dawCheck(),
        songs.stream().map(SessionAudit::session).toList());
  }
}
