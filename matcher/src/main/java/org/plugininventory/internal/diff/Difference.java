package org.plugininventory.internal.diff;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Keyed;

/** What differs between an old computer and a new one. */
public record Difference(
    Target before,
    Target after,
    List<InstalledPlugin> added,
    List<InstalledPlugin> gone,
    List<Change> changed,
    List<SessionChange> sessions,
    List<DawChange> daws) {

  /** A kind of difference that can fail a comparison. */
  public enum Kind implements Keyed {
    GONE,
    OLDER,
    ADDED
  }

  /** One DAW, with null for a machine that lacks it. */
  public record DawChange(@Nullable InstalledDaw before, @Nullable InstalledDaw after) {
    public InstalledDaw daw() {
      return after != null ? after : requireNonNull(before);
    }

    public boolean older() {
      return before != null
          && after != null
          && Versions.compare(after.daw(), after.version(), before.version()) < 0;
    }
  }

  /** What about a plugin changed. */
  public enum Aspect implements Keyed {
    VERSION,
    FORMAT,
    CPU
  }

  /**
   * One plugin on both computers.
   *
   * @param older the new computer has the older version
   */
  public record Change(
      InstalledPlugin before, InstalledPlugin after, Set<Aspect> aspects, boolean older) {}

  /**
   * A session's outcome in each report; null where a report does not have the session.
   *
   * @param lostFiles the files that it plays, and that only the new report has as missing
   */
  public record SessionChange(
      String path, @Nullable Verdict before, @Nullable Verdict after, List<String> lostFiles) {}

  public boolean isEmpty() {
    return added.isEmpty()
        && gone.isEmpty()
        && changed.isEmpty()
        && sessions.isEmpty()
        && daws.isEmpty();
  }

  /** Whether both files list their DAWs, which those of version 1.0 do not. */
  public boolean comparesDaws() {
    return before.machine().daws() != null && after.machine().daws() != null;
  }

  /** A plugin that changed its format counts as gone and as added: songs need the old format. */
  public boolean has(Kind kind) {
    boolean reformatted =
        changed.stream().anyMatch(change -> change.aspects().contains(Aspect.FORMAT));
    return switch (kind) {
      case GONE ->
          !gone.isEmpty() || reformatted || daws.stream().anyMatch(daw -> daw.after() == null);
      case ADDED ->
          !added.isEmpty() || reformatted || daws.stream().anyMatch(daw -> daw.before() == null);
      case OLDER ->
          changed.stream().anyMatch(Change::older) || daws.stream().anyMatch(DawChange::older);
    };
  }
}
