package org.plugininventory.internal.transfer.write;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.transfer.plan.CopyPlan;
import org.plugininventory.internal.transfer.plan.ReadBack;
import org.plugininventory.model.Session;

/**
 * What {@code collect} planned and did.
 *
 * @param free the bytes that were free at the target
 * @param written null for a dry run
 * @param readBack the audit of the copy; null if it is unfinished, or nothing was written
 * @param unseen the planned sessions that this audit did not find
 */
public record Collected(
    CopyPlan plan,
    String target,
    long free,
    Collector.@Nullable Written written,
    @Nullable ReadBack readBack,
    List<Session> unseen) {
  public List<CopyPlan.Lack> lacks() {
    return plan.projects().stream().flatMap(project -> project.lacks().stream()).toList();
  }

  public List<CopyPlan.Pointer> pointers() {
    return written != null
        ? written.pointers()
        : plan.projects().stream().flatMap(project -> project.pointers().stream()).toList();
  }

  public List<Session> settingsLost() {
    return readBack == null ? ReadBack.withLostSettings(plan.sessions()) : readBack.settingsLost();
  }

  /** Whether the copy lacks no song or file or, for a dry run, would lack none. */
  public boolean isWhole() {
    return songsLacking() == 0
        && unseen.isEmpty()
        && settingsLost().isEmpty()
        && (written == null ? plan.unread().isEmpty() : readBack != null && readBack.isWhole());
  }

  /** A song that lacked a file in the plan still does, even if it finds a namesake in the copy. */
  public long songsLacking() {
    Stream<Session> planned =
        lacks().stream()
            .filter(lack -> !lack.file().ref().use().suspected())
            .map(CopyPlan.Lack::session);
    List<ReadBack.Need> found = readBack == null ? List.of() : readBack.lacking();
    return Math.max(
        planned.map(Session::path).distinct().count(),
        found.stream().map(need -> need.session().path()).distinct().count());
  }
}
