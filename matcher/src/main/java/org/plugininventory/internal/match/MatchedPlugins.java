package org.plugininventory.internal.match;

import java.util.List;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Status;
import org.plugininventory.internal.match.identity.IndexedPlugin;

/**
 * A match, and the installed plugins behind it.
 *
 * @param needed the installed plugins that the session would load
 * @param possible the installed plugins that the session may mean, or that are the nearest thing to
 *     it
 */
public record MatchedPlugins(
    Match match, List<IndexedPlugin> needed, List<IndexedPlugin> possible) {
  /** The match with the same evidence, and another status, cause and reason. */
  public static Match restated(Match match, Status status, Match.Cause cause, String reason) {
    return new Match(status, match.tier(), cause, reason, match.installed(), match.bridged());
  }
}
