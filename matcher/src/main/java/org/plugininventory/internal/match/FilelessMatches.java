package org.plugininventory.internal.match;

import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Match.Cause;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Target;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.match.loading.DawSupport;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.ProjectScript;

/**
 * Matches that need no installed file: a project's own scripts, Apple's plugins, unsearchable
 * formats, and no match.
 */
final class FilelessMatches {
  private static final String APPLE_CODE = ":appl";

  private FilelessMatches() {}

  /** The final match, given the best that the installed plugins offer. */
  static Match overrule(PluginRef ref, @Nullable Match best, Target target) {
    ProjectScript script = ref.projectScript();
    if (best != null && best.status() == Status.INSTALLED && (script == null || !script.chosen())) {
      return best;
    }
    if (script != null) {
      return ownScript(ref, script);
    }
    PluginFormat format = ref.format();
    String absent = Messages.text("loading.noSuchFormat", format, target.os().title());
    if (isApples(ref) && target.os() == Os.MACOS) {
      InstalledPlugin system =
          InstalledPlugin.builder(format, ref.name())
              .id(ref.id())
              .vendor("Apple")
              .role(InstalledPlugin.Role.SYSTEM)
              .build();
      return exact(Status.INSTALLED, Cause.SAME_PLUGIN, Messages.text("match.partOfMacos"), system);
    }
    if (isApples(ref) && target.machine().os() == Os.MACOS) {
      String reason = Messages.text("match.onlyOnMacos", absent);
      return exact(Status.UNLOADABLE, Cause.FORMAT_NOT_ON_SYSTEM, reason, null);
    }
    if (format == PluginFormat.UNKNOWN) {
      return unsearched(Messages.text("match.unknownFormat"), best);
    }
    if (format == PluginFormat.DX && target.os() == Os.WINDOWS) {
      return unsearched(Messages.text("match.directX"), best);
    }
    if (format == PluginFormat.DSSI && target.os() == Os.LINUX) {
      return unsearched(Messages.text("match.dssi"), best);
    }
    if (best != null) {
      return best;
    }
    return DawSupport.exists(format, target.os())
        ? unlinked(Status.MISSING, Cause.NOT_FOUND, Messages.text("match.notFound", format))
        : unlinked(Status.MISSING, Cause.FORMAT_NOT_ON_SYSTEM, absent);
  }

  /** A JSFX that lies in its project's own folder. */
  private static Match ownScript(PluginRef ref, ProjectScript script) {
    String doubt =
        script.chosen() || script.doubt() != null
            ? script.doubt()
            : Messages.text("match.unnamedCopy");
    InstalledPlugin copy =
        InstalledPlugin.builder(PluginFormat.JSFX, ref.name())
            .path(script.path())
            .defect(script.defect())
            .doubt(doubt)
            .build();
    String reason = Messages.text("match.projectScript", script.path());
    if (script.defect() != null) {
      return exact(Status.UNLOADABLE, Cause.DEFECT, reason + "; " + script.defect(), copy);
    }
    return doubt != null
        ? exact(Status.UNCERTAIN, Cause.DOUBT, reason + "; " + doubt, copy)
        : exact(Status.INSTALLED, Cause.SAME_PLUGIN, reason, copy);
  }

  private static Match unsearched(String why, @Nullable Match best) {
    InstalledPlugin candidate = best == null ? null : best.installed();
    if (best == null || candidate == null) {
      return unlinked(Status.UNCERTAIN, Cause.CANNOT_BE_LOOKED_FOR, why);
    }
    String reason =
        Messages.text("match.unsearchedCandidate", why, candidate.formatName(), candidate.name());
    return new Match(
        Status.UNCERTAIN, best.tier(), Cause.CANNOT_BE_LOOKED_FOR, reason, candidate, false);
  }

  private static Match exact(
      Status status, Cause cause, String reason, @Nullable InstalledPlugin found) {
    return new Match(status, Tier.EXACT, cause, reason, found, false);
  }

  private static Match unlinked(Status status, Cause cause, String reason) {
    return new Match(status, null, cause, reason, null, false);
  }

  private static boolean isApples(PluginRef ref) {
    return ref.format() == PluginFormat.AU
        && (ref.id() == null ? "Apple".equals(ref.vendor()) : ref.id().endsWith(APPLE_CODE));
  }
}
