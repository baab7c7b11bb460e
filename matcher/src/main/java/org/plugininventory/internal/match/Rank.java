package org.plugininventory.internal.match;

import org.plugininventory.internal.match.link.Link;
import org.plugininventory.internal.match.loading.Loading;

/** How good an answer a link is once its loading is judged, from best to worst. */
enum Rank {
  SAME,
  SAME_BRIDGED,
  STAND_IN,
  STAND_IN_BRIDGED,
  /** The same plugin or its stand-in, with a doubt that it loads. */
  MAY_NOT_LOAD,
  DOUBTFUL,
  DOUBTFUL_BRIDGED,
  IN_SHELL,
  IN_SHELL_BRIDGED,
  /** Found but unloadable. Among these, the link's kind decides. */
  UNLOADABLE,
  OTHER_FORMAT,
  OTHER_VERSION,
  SIMILAR,
  SIMILAR_BRIDGED,
  SIMILAR_UNLOADABLE;

  static Rank of(Link.Kind kind, Loading.Outcome loading) {
    boolean bridged = loading == Loading.Outcome.BRIDGED;
    if (loading == Loading.Outcome.NO) {
      return kind == Link.Kind.SIMILAR ? SIMILAR_UNLOADABLE : UNLOADABLE;
    }
    if (loading == Loading.Outcome.DOUBTFUL
        && (kind == Link.Kind.SAME || kind == Link.Kind.STAND_IN)) {
      return MAY_NOT_LOAD;
    }
    return switch (kind) {
      case SAME -> bridged ? SAME_BRIDGED : SAME;
      case STAND_IN -> bridged ? STAND_IN_BRIDGED : STAND_IN;
      case DOUBTFUL, NAMESAKE -> bridged ? DOUBTFUL_BRIDGED : DOUBTFUL;
      case IN_SHELL -> bridged ? IN_SHELL_BRIDGED : IN_SHELL;
      case OTHER_FORMAT -> OTHER_FORMAT;
      case OTHER_VERSION -> OTHER_VERSION;
      case SIMILAR -> bridged ? SIMILAR_BRIDGED : SIMILAR;
    };
  }
}
