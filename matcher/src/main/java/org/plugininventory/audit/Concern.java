package org.plugininventory.audit;

import org.plugininventory.model.Keyed;

/**
 * Something besides its plugin files that keeps a session from being ready. From worst to least.
 */
public enum Concern implements Keyed {
  DAW_NOT_ON_SYSTEM(Verdict.BLOCKED),
  /** The DAW is older, and its maker says that it refuses newer sessions. */
  DAW_TOO_OLD(Verdict.BLOCKED),
  /** The DAW's edition lacks a device or allows too few tracks. */
  DAW_EDITION_LACKS(Verdict.BLOCKED),
  /** The project has {@link DawNeeds#rivalFolders}. */
  RIVAL_FOLDERS(Verdict.BLOCKED),
  MEDIA_MISSING(Verdict.BLOCKED),
  DEVICE_MISSING(Verdict.BLOCKED),
  SUBPROJECT_BLOCKED(Verdict.BLOCKED),
  MEDIA_UNREAD(Verdict.UNKNOWN),
  SUBPROJECT_UNREAD(Verdict.UNKNOWN),
  DAW_NOT_FOUND(Verdict.CHECK),
  /** The DAW is older, and no rule says whether it opens the session. */
  DAW_OLDER(Verdict.CHECK),
  /** The DAW's edition may lack a device. */
  DAW_EDITION_UNSURE(Verdict.CHECK),
  /** In a what-if, a plugin is not known to be made for the target. */
  PLUGIN_UNCONFIRMED(Verdict.CHECK),
  MEDIA_MOVED(Verdict.CHECK),
  /** A file is there, but something speaks against it, such as its size or its name. */
  MEDIA_DOUBTFUL(Verdict.CHECK),
  /** A file that only a general search of a plugin's state saw is missing. */
  MEDIA_MAY_BE_MISSING(Verdict.CHECK),
  /** A file is on a drive that was not contacted or did not answer. */
  MEDIA_UNREACHABLE(Verdict.CHECK),
  /** A file lies outside the project, and the target is another computer. */
  MEDIA_OUTSIDE(Verdict.CHECK),
  /** The DAW is installed, and a file of its factory packs is not in any of its places. */
  PACK_MISSING(Verdict.CHECK),
  /** A plugin loads sounds that could not be seen or found. */
  CONTENT_UNSEEN(Verdict.CHECK),
  /** The session has {@link DawNeeds#lostSettings}. */
  SETTINGS_LOST(Verdict.CHECK),
  /** A plugin that hosts plugins could not be looked into. */
  HOST_UNREAD(Verdict.CHECK),
  SUBPROJECT_NEEDS_A_LOOK(Verdict.CHECK);

  private final Verdict outcome;

  Concern(Verdict outcome) {
    this.outcome = outcome;
  }

  /** The best outcome that a session with this concern can have. */
  public Verdict outcome() {
    return outcome;
  }
}
