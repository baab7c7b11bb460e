package org.plugininventory.internal.report.rows;

import java.util.Locale;

/** The columns of the CSV sheet. Scripts count on their order, so a new one goes last. */
public enum Header {
  RECORD,
  MACHINE,
  SESSION,
  DAW,
  KIND,
  READ,
  VERDICT,
  PLUGIN,
  FORMAT,
  ID,
  VENDOR,
  STATUS,
  TIER,
  INSTANCES,
  BYPASSED,
  TRACKS,
  USAGE,
  VERSION,
  SIZE,
  PATH,
  STEP,
  DATE,
  IGNORED,
  DETAIL,
  FILE,
  ROLE,
  ORIGIN,
  FOUND_AT,
  FILES,
  HOSTED_BY,
  OUTCOME,
  DAW_CHECK,
  MEDIA_READ,
  DATE_SOURCE,
  LOADED_BY,
  VERSION_OF,
  LEFT_OUT;

  public final String text = name().toLowerCase(Locale.ROOT);
}
