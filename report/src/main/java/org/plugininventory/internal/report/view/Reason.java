package org.plugininventory.internal.report.view;

import java.util.List;
import org.plugininventory.internal.names.NameList;

/**
 * One thing that keeps a session from being ready, or that its owner should know.
 *
 * @param key its name in CSV and SQLite: a concern's key, or one of the few that {@link
 *     SessionReasons} adds
 * @param brief a few words, for a list of sessions; empty where such a list needs none
 * @param files the names of the files that {@code clause} counts
 */
public record Reason(String key, Label.Tone tone, String brief, String clause, List<String> files) {
  private static final int FILES_NAMED = 3;

  /** "2 files are missing: Kick.wav, Snare.wav". */
  public String withFiles() {
    return files.isEmpty() ? clause : clause + ": " + NameList.of(files, FILES_NAMED);
  }
}
