package org.plugininventory.internal.report.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.base.Messages;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.Session;
import org.plugininventory.model.Track;

/**
 * Names a session's tracks so that no two chains are called alike: "Vocal (1 of 2)", "Bass
 * (input)".
 */
public final class TrackLabels {
  /** How many tracks with third-party plugins bear each name that several bear. */
  private final Map<String, Integer> counts = new HashMap<>();

  public TrackLabels(Session session) {
    for (PluginInstance one : session.instances()) {
      if (one.track() != null && one.trackNumber() > 0) {
        counts.merge(one.track(), one.trackNumber() + 1, Math::max);
      }
    }
  }

  /** The track's number among its namesakes, from 1; null if it has none. */
  public @Nullable Integer number(PluginInstance instance) {
    return counts.containsKey(instance.track()) ? instance.trackNumber() + 1 : null;
  }

  /** Null for a track without a name. */
  public @Nullable String of(PluginInstance instance) {
    String name = instance.track();
    if (name == null) {
      return null;
    }
    Integer count = counts.get(name);
    String label =
        count == null
            ? name
            : Messages.text("summary.namesake", name, instance.trackNumber() + 1, count);
    return switch (instance.stage()) {
      case CHAIN -> label;
      case INPUT -> Messages.text("summary.trackInput", label);
      case CLIP -> Messages.text("summary.trackClips", label);
    };
  }

  public @Nullable String of(Track track) {
    return of(track.chain().get(0));
  }

  /** The named tracks that hold the plugin, in the session's order. */
  public List<String> of(UsedPlugin used) {
    return used.instances().stream().map(this::of).filter(Objects::nonNull).distinct().toList();
  }
}
