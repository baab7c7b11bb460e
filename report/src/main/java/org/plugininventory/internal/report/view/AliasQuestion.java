package org.plugininventory.internal.report.view;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.Match;
import org.plugininventory.audit.Status;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.PluginRef;

/** "Is this the same plugin?", with the two names that a policy's alias takes. */
public record AliasQuestion(String plugin, String installed) {
  private static final Set<Match.Cause> ABOUT_IDENTITY =
      EnumSet.of(
          Match.Cause.SIMILAR_NAME, Match.Cause.CONFLICTING_SIGNS, Match.Cause.MAY_BE_IN_SHELL);

  /** The question about a match; null unless an alias would settle it. */
  public static @Nullable AliasQuestion of(PluginRef plugin, Match match) {
    InstalledPlugin found = match.installed();
    if (found == null
        || match.status() != Status.UNCERTAIN
        || !ABOUT_IDENTITY.contains(match.cause())) {
      return null;
    }
    // An alias cannot join two formats, nor two known ids outside a shell.
    boolean otherId = plugin.id() != null && found.id() != null && !plugin.id().equals(found.id());
    return found.format() != plugin.format()
            || (otherId && match.cause() != Match.Cause.MAY_BE_IN_SHELL)
        ? null
        : new AliasQuestion(plugin.name(), found.name());
  }
}
