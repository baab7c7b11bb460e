package org.plugininventory.internal.plan;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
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
    List<DawStep> ofEachSong = new ArrayList<>();
    for (SessionAudit one : sessions) {
      Session song = one.session();
      if (song.isSong() && needsAStep(one.dawCheck())) {
        ofEachSong.add(
            new DawStep(
                song.daw(), song.application(), song.dawVersion(), one.dawCheck(), List.of(song)));
      }
    }
    return joined(ofEachSong, DawStep::application).stream()
        .sorted(
            comparingInt((DawStep step) -> -step.songs().size())
                .thenComparing(DawStep::application))
        .toList();
  }

  /** Makes one step of those for the editions of a DAW, such as Cubase and Cubase Elements. */
  static List<DawStep> withEditionsJoined(List<DawStep> steps) {
    return joined(
        steps,
        one ->
            one.application().startsWith(one.daw().title())
                ? one.daw().title()
                : one.application());
  }

  static boolean needsAStep(DawCheck check) {
    return check.status() != DawCheck.Status.OK && check.status() != DawCheck.Status.NOT_CHECKED;
  }

  /** One step for each name, for the newest version and with all the songs. */
  private static List<DawStep> joined(List<DawStep> steps, Function<DawStep, String> nameOf) {
    Map<String, List<DawStep>> byName =
        steps.stream().collect(groupingBy(nameOf, LinkedHashMap::new, Collectors.toList()));
    List<DawStep> joined = new ArrayList<>();
    byName.forEach(
        (name, all) -> {
          Map<@Nullable String, DawStep> firstOfEachVersion = new LinkedHashMap<>();
          all.forEach(one -> firstOfEachVersion.putIfAbsent(one.version(), one));
          DawStep newest =
              Collections.max(
                  firstOfEachVersion.values(),
                  (a, b) -> Versions.compare(a.daw(), a.version(), b.version()));
          List<Session> songs = all.stream().flatMap(one -> one.songs().stream()).toList();
          joined.add(new DawStep(newest.daw(), name, newest.version(), newest.check(), songs));
        });
    return joined;
  }
}
