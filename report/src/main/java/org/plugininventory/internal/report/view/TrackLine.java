package org.plugininventory.internal.report.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tracks that hold the same plugins.
 *
 * @param chained whether the plugins are known to follow one another on one track
 */
public record TrackLine(List<String> tracks, List<String> plugins, boolean chained) {
  /** Joins the lines whose plugins read the same. */
  static List<TrackLine> merged(List<TrackLine> lines) {
    Map<String, TrackLine> byPlugins = new LinkedHashMap<>();
    for (TrackLine line : lines) {
      TrackLine empty = new TrackLine(new ArrayList<>(), line.plugins, line.chained);
      byPlugins.computeIfAbsent(line.joinedPlugins(), key -> empty).tracks.addAll(line.tracks);
    }
    return List.copyOf(byPlugins.values());
  }

  private String joinedPlugins() {
    return String.join(chained ? " > " : ", ", plugins);
  }

  /** "Vocal, Double: Glass Comp 2 > Glass EQ 3". */
  public String text() {
    return String.join(", ", tracks) + ": " + joinedPlugins();
  }
}
