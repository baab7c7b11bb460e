package org.plugininventory.internal.plan;

import java.util.Set;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.PlanStep.Remedy;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.catalog.Trait;
import org.plugininventory.internal.match.loading.Availability;
import org.plugininventory.internal.match.loading.DawSupport;
import org.plugininventory.internal.outcome.DawChecker;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.Session;

/** Decides what to do about a plugin that blocks a session. */
final class Remedies {
  private Remedies() {}

  static Remedy of(
      PluginRef plugin, Set<Trait> traits, Match match, Session session, Target target) {
    Remedy impossible = Availability.obstacle(plugin, traits, session.daw(), target);
    if (DawChecker.isNotMadeFor(session.daw(), target)) {
      return Remedy.PRINT;
    } else if (impossible != null) {
      return impossible;
    } else if (DawSupport.tooOldFor(session.daw(), plugin.format(), target)
        || match.cause() == Match.Cause.HOST_TOO_OLD) {
      return Remedy.UPDATE_HOST;
    } else if (!DawSupport.exists(plugin.format(), target.os())
        || DawSupport.lacks(session.daw(), plugin.format(), target.os())) {
      return Remedy.REPLACE_OR_PRINT;
    } else if (DawSupport.dropped(session.daw(), plugin.format(), target)) {
      return match.cause() == Match.Cause.FORMAT_DROPPED_BY_DAW
          ? Remedy.INSTALL_VST3_BESIDE
          : Remedy.INSTALL_VST3;
    } else if (match.installed() == null) {
      return Remedy.INSTALL;
    }
    return switch (match.status()) {
      case OTHER_FORMAT -> Remedy.INSTALL_THIS_FORMAT;
      case OTHER_VERSION -> Remedy.INSTALL_THIS_GENERATION;
      default -> match.installed().defect() != null ? Remedy.REINSTALL : Remedy.INSTALL_FOR_TARGET;
    };
  }
}
