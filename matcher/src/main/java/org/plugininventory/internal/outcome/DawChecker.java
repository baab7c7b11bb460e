package org.plugininventory.internal.outcome;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.EditionGap;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.catalog.Edition;
import org.plugininventory.internal.daw.DawTable;
import org.plugininventory.internal.names.Versions;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.Session;

/**
 * Decides whether a target has a DAW that opens a session. docs/reference/daws.md has the rules.
 */
public final class DawChecker {
  private static final String GARAGEBAND = "GarageBand";

  private static final Set<Daw> SOLD_IN_EDITIONS =
      Set.of(
          Daw.LIVE,
          Daw.CUBASE,
          Daw.STUDIO_ONE,
          Daw.FL_STUDIO,
          Daw.BITWIG,
          Daw.PRO_TOOLS,
          Daw.WAVEFORM);

  private DawChecker() {}

  public static DawCheck check(Session session, Target target) {
    Daw daw = session.daw();
    if (daw == Daw.DAWPROJECT) {
      return without(DawCheck.Status.OK, DawCheck.Basis.NONE);
    }
    if (isNotMadeFor(daw, target)) {
      return without(DawCheck.Status.NOT_ON_THIS_SYSTEM, DawCheck.Basis.MAKER);
    }
    List<InstalledDaw> daws = target.machine().daws();
    if (daws == null || target.otherOs()) {
      return without(DawCheck.Status.NOT_CHECKED, DawCheck.Basis.NONE);
    }
    boolean lookedFor = !DawTable.facts(daw).products().isEmpty();
    DawCheck.Status absent = lookedFor ? DawCheck.Status.NOT_FOUND : DawCheck.Status.NOT_CHECKED;
    return daws.stream()
        .filter(installed -> opens(installed, session))
        .map(installed -> compare(session, installed))
        .min(bestFirst(session))
        .orElse(without(absent, DawCheck.Basis.NONE));
  }

  public static boolean isNotMadeFor(Daw daw, Target target) {
    return !DawTable.facts(daw).systems().contains(target.os());
  }

  /** Whether the installed DAW comes in editions, and its files do not show which one it is. */
  public static boolean hidesEdition(DawCheck check) {
    InstalledDaw installed = check.installed();
    return installed != null
        && SOLD_IN_EDITIONS.contains(installed.daw())
        && Edition.of(installed) == null;
  }

  private static DawCheck without(DawCheck.Status status, DawCheck.Basis basis) {
    return new DawCheck(status, null, false, basis, null);
  }

  /**
   * Programs of one family open each other's sessions, except that GarageBand opens no Logic one.
   */
  private static boolean opens(InstalledDaw installed, Session session) {
    return installed.daw() == session.daw()
        && (!installed.application().equals(GARAGEBAND)
            || session.application().equals(GARAGEBAND));
  }

  private static Comparator<DawCheck> bestFirst(Session session) {
    Comparator<InstalledDaw> ownThenNewest =
        Comparator.comparing(
                (InstalledDaw one) -> !session.application().startsWith(one.application()))
            .thenComparing(InstalledDaw::version, Collections.reverseOrder(Versions::compare))
            .thenComparing(InstalledDaw::toString);
    return Comparator.comparing(DawCheck::status)
        .thenComparing(check -> check.editionGap() != null && check.editionGap().blocks())
        .thenComparing(check -> check.editionGap() != null)
        .thenComparing(check -> check.basis() == DawCheck.Basis.VERSION_UNKNOWN)
        .thenComparing(check -> Objects.requireNonNull(check.installed()), ownThenNewest);
  }

  private static DawCheck compare(Session session, InstalledDaw installed) {
    Edition edition = Edition.of(installed);
    EditionGap gap = edition == null ? null : edition.gapFor(session.needs());
    // Logic imports GarageBand's projects, and their version numbers are unrelated.
    boolean imported =
        session.application().equals(GARAGEBAND) && !installed.application().equals(GARAGEBAND);
    BigDecimal[] needed = imported ? new BigDecimal[0] : VersionRule.neededBy(session);
    BigDecimal[] present = VersionRule.offeredBy(installed);
    int shared = Math.min(needed.length, present.length);
    int order = Arrays.compare(present, 0, shared, needed, 0, shared);
    // "12", from a folder's name, may or may not be as new as a session of 12.3.
    boolean undecided =
        needed.length == 0
            || (order == 0 && Stream.of(needed).skip(shared).anyMatch(part -> part.signum() > 0));
    Daw daw = session.daw();
    return new DawCheck(
        order < 0 ? DawCheck.Status.OLDER : DawCheck.Status.OK,
        installed,
        order < 0 && VersionRule.refusesNewer(daw),
        undecided ? DawCheck.Basis.VERSION_UNKNOWN : VersionRule.basis(daw),
        gap);
  }
}
