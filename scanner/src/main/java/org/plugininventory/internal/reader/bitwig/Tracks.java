package org.plugininventory.internal.reader.bitwig;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.model.PluginInstance;

/**
 * The tracks, and the plugins on them. A track is saved where something first refers to it, so its
 * place is known only at the end. One that the user did not name is called by its place.
 */
final class Tracks {
  // A group's fields. Its own devices are on its master track.
  private static final int TRACKS = 0x4DE;
  private static final int EFFECT_TRACKS = 0x4DF;
  private static final int MASTER_TRACK = 0x4E0;

  /** A track or a group, by its number among the file's objects. */
  record Track(int number, String name) {}

  /** The place of a track in one of a group's lists, from 1. */
  private record Place(Track group, int list, int position) {}

  private record Placed(PluginInstance instance, @Nullable Track track, PluginState state) {}

  private final Map<Integer, Place> places = new HashMap<>();
  private final List<Placed> plugins = new ArrayList<>();

  static boolean isList(int key) {
    return key == TRACKS || key == EFFECT_TRACKS || key == MASTER_TRACK;
  }

  void place(int trackNumber, Track group, int list, int position) throws LimitExceededException {
    Limits.check(places.size(), Limits.INSTANCES, "limit.tracks");
    places.putIfAbsent(trackNumber, new Place(group, list, position));
  }

  void add(PluginInstance instance, @Nullable Track track, PluginState state)
      throws LimitExceededException {
    Limits.checkInstanceCount(plugins.size() + 1L);
    plugins.add(new Placed(instance, track, state));
  }

  void report(Findings findings) throws UnreadableException {
    for (Placed one : plugins) {
      Track track = one.track();
      PluginInstance instance = one.instance().on(title(track), false);
      findings.add(instance, one.state(), track == null ? null : track.number());
    }
  }

  @Nullable String title(@Nullable Track track) {
    if (track == null) {
      return null;
    }
    Place place = places.get(track.number());
    if (place == null || !track.name().isBlank()) {
      return track.name();
    }
    Place ofGroup = places.get(place.group().number());
    String group =
        ofGroup == null
            ? ""
            : place.group().name().isBlank() ? "Group " + ofGroup.position() : place.group().name();
    if (place.list() == MASTER_TRACK) {
      return group.isEmpty() ? "Master" : group;
    }
    return (place.list() == TRACKS ? "Track " : "FX ")
        + place.position()
        + (group.isEmpty() ? "" : " in " + group);
  }
}
