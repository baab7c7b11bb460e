package org.plugininventory.internal.outcome;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Concern;
import org.plugininventory.audit.DawCheck;
import org.plugininventory.audit.EditionGap;
import org.plugininventory.audit.SessionAudit;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.audit.Verdict;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;

/** The one rule for a session's outcome, as things are or as a plan will leave them. */
public final class VerdictRule {
  private static final Set<Concern> MENDED_BY_THE_DAW_PLAN =
      EnumSet.of(Concern.DAW_NOT_FOUND, Concern.DAW_OLDER, Concern.DAW_TOO_OLD);

  private VerdictRule() {}

  public static Verdict outcome(
      Session session, List<UsedPlugin> plugins, Collection<Concern> concerns) {
    Verdict outcome = session.read() == ReadState.COMPLETE ? Verdict.READY : Verdict.UNKNOWN;
    for (UsedPlugin used : plugins) {
      outcome = outcome.worse(used.match().status().outcome());
    }
    for (Concern concern : concerns) {
      outcome = outcome.worse(concern.outcome());
    }
    return outcome;
  }

  /** How many songs are ready once the plan's DAWs are installed or updated, and nothing else. */
  public static int readyWithDaws(List<SessionAudit> sessions) {
    Stream<SessionAudit> songs = sessions.stream().filter(one -> one.session().isSong());
    return (int)
        songs.filter(one -> withDaw(one, one.plugins()).outcome() == Verdict.READY).count();
  }

  private static SessionAudit withDaw(SessionAudit audit, List<UsedPlugin> plugins) {
    List<Concern> left = new ArrayList<>(audit.concerns());
    left.removeAll(MENDED_BY_THE_DAW_PLAN);
    return judged(audit, plugins, left);
  }

  /**
   * The audit as it will be once the DAW and every plugin that blocks the session are installed.
   */
  public static SessionAudit afterInstalling(SessionAudit audit) {
    return withDaw(
        audit, audit.plugins().stream().filter(used -> !used.match().status().blocks()).toList());
  }

  /** The audit of a session that plays a subproject of this worse outcome. */
  public static SessionAudit withSubproject(SessionAudit audit, Verdict outcome) {
    Set<Concern> concerns =
        EnumSet.of(
            switch (outcome) {
              case BLOCKED -> Concern.SUBPROJECT_BLOCKED;
              case UNKNOWN -> Concern.SUBPROJECT_UNREAD;
              default -> Concern.SUBPROJECT_NEEDS_A_LOOK;
            });
    concerns.addAll(audit.concerns());
    return judged(audit, audit.plugins(), List.copyOf(concerns));
  }

  /** Why the session or the list of its files was not read in full; null if both were. */
  public static @Nullable Problem unread(SessionAudit audit) {
    Session session = audit.session();
    boolean whole = session.read() == ReadState.COMPLETE;
    return whole && audit.mediaRead() != MediaRead.PARTIAL
        ? null
        : new Problem(
            session.path(), String.join("; ", whole ? session.media().causes() : session.causes()));
  }

  private static SessionAudit judged(
      SessionAudit audit, List<UsedPlugin> plugins, List<Concern> concerns) {
    return new SessionAudit(
        audit.session(),
        outcome(audit.session(), plugins, concerns),
        plugins,
        audit.ignored(),
        audit.dawCheck(),
        audit.mediaRead(),
        audit.media(),
        concerns,
        audit.subprojects(),
        audit.content());
  }

  /** The concerns that the DAW check and the media raise. */
  public static Set<Concern> concerns(
      DawCheck daw, MediaRead mediaRead, List<MediaFile> media, Target target) {
    Set<Concern> concerns = EnumSet.noneOf(Concern.class);
    switch (daw.status()) {
      case NOT_ON_THIS_SYSTEM -> concerns.add(Concern.DAW_NOT_ON_SYSTEM);
      case OLDER -> concerns.add(daw.refuses() ? Concern.DAW_TOO_OLD : Concern.DAW_OLDER);
      case NOT_FOUND -> concerns.add(Concern.DAW_NOT_FOUND);
      case OK, NOT_CHECKED -> {}
    }
    EditionGap gap = daw.editionGap();
    if (gap != null) {
      concerns.add(gap.blocks() ? Concern.DAW_EDITION_LACKS : Concern.DAW_EDITION_UNSURE);
    }
    if (mediaRead == MediaRead.PARTIAL) {
      concerns.add(Concern.MEDIA_UNREAD);
    }
    for (MediaFile file : media) {
      if (!file.used()) {
        continue;
      }
      if (file.status() == MediaFile.Status.FOUND && file.finding() != MediaFile.Finding.FOUND) {
        concerns.add(Concern.MEDIA_DOUBTFUL);
      }
      if (file.status() == MediaFile.Status.MISSING && file.ref().use().suspected()) {
        concerns.add(Concern.MEDIA_MAY_BE_MISSING);
      } else if (file.status() == MediaFile.Status.MISSING) {
        concerns.add(
            file.ref().kind() == MediaRef.Kind.DEVICE
                ? Concern.DEVICE_MISSING
                : Concern.MEDIA_MISSING);
      } else if (file.status() == MediaFile.Status.MOVED) {
        concerns.add(Concern.MEDIA_MOVED);
      } else if (file.finding().isAboutDrive()) {
        concerns.add(Concern.MEDIA_UNREACHABLE);
      } else if (file.isAbsentFromPack() && showsItsPacks(daw, target)) {
        concerns.add(Concern.PACK_MISSING);
      } else if (file.outside() && target.isAnotherComputer()) {
        concerns.add(Concern.MEDIA_OUTSIDE);
      }
    }
    return concerns;
  }

  /** Whether the DAW is on the disk on which files were looked for. An AppImage hides its own. */
  private static boolean showsItsPacks(DawCheck daw, Target target) {
    InstalledDaw installed = daw.installed();
    return installed != null
        && !target.isAnotherComputer()
        && !PathNames.extension(requireNonNullElse(installed.path(), ""))
            .equalsIgnoreCase("AppImage");
  }
}
