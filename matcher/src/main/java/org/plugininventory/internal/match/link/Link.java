package org.plugininventory.internal.match.link;

import org.plugininventory.audit.Match.Cause;
import org.plugininventory.audit.Status;
import org.plugininventory.audit.Tier;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.internal.match.identity.IndexedPlugin;

/** Evidence that relates an installed plugin to a wanted one. It does not say whether it loads. */
public record Link(IndexedPlugin entry, Kind kind, Tier tier, String reason) {
  /** From the strongest claim to the weakest. */
  public enum Kind {
    SAME(Status.INSTALLED, Cause.SAME_PLUGIN),
    STAND_IN(Status.REPLACEABLE, Cause.STAND_IN),
    /** Most signs say that it is the same, but one speaks against it. */
    DOUBTFUL(Status.UNCERTAIN, Cause.CONFLICTING_SIGNS),
    /** Another plugin, which the DAW loads in its place because of its name. */
    NAMESAKE(Status.UNCERTAIN, Cause.NAMESAKE_LOADED),
    IN_SHELL(Status.UNCERTAIN, Cause.MAY_BE_IN_SHELL),
    OTHER_FORMAT(Status.OTHER_FORMAT, Cause.OTHER_FORMAT),
    OTHER_VERSION(Status.OTHER_VERSION, Cause.OTHER_VERSION),
    SIMILAR(Status.UNCERTAIN, Cause.SIMILAR_NAME);

    public final Cause cause;
    public final Status status;

    Kind(Status status, Cause cause) {
      this.cause = cause;
      this.status = status;
    }
  }

  /** A link for the reason of this key, whose text may name the plugin {0} and its format {1}. */
  static Link of(IndexedPlugin entry, Kind kind, Tier tier, String reasonKey) {
    String reason = Messages.text(reasonKey, quoted(entry), entry.plugin().formatName());
    return new Link(entry, kind, tier, reason);
  }

  Link as(Kind other, String reasonKey) {
    return of(entry, other, tier, reasonKey);
  }

  static String quoted(IndexedPlugin entry) {
    return "\"" + entry.plugin().name() + "\"";
  }
}
