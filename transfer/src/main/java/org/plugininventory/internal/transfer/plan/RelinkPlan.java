package org.plugininventory.internal.transfer.plan;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.internal.daw.NewPlace;
import org.plugininventory.model.Keyed;

/**
 * What {@code relink} will write: a repaired copy beside each song whose files have moved.
 *
 * @param repairs a subproject comes before the song that plays it
 * @param skipped the songs with moved files that get no copy
 */
public record RelinkPlan(List<Repair> repairs, List<Skipped> skipped) {

  /**
   * One copy. Both paths are whole.
   *
   * @param places by {@link MediaRef#path}
   * @param date that of the song, or of a subproject's copy that is later
   */
  public record Repair(
      SessionAudit song,
      Sources.Item source,
      String target,
      Map<String, NewPlace> places,
      Instant date) {}

  /** Why a song gets no copy. */
  public enum Why implements Keyed {
    /** Its repaired copy is there already. */
    DONE,
    /** Its DAW's sessions are never rewritten. */
    NOT_REWRITTEN,
    IN_A_ZIP
  }

  /** {@code copy} is the whole path of the repaired copy that is there, or null. */
  public record Skipped(SessionAudit song, Why why, @Nullable String copy) {}
}
