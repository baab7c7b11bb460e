package org.plugininventory.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A track, bus or mixer channel that holds third-party plugins.
 *
 * @param name null where the session does not tell; two tracks may have one name
 * @param frozen some of its chain plays from audio that the DAW has rendered
 * @param chain in the order of the signal, with a hosted plugin right after its host. The plugins
 *     on a track's clips stand in the order of the clips.
 */
public record Track(@Nullable String name, boolean frozen, List<PluginInstance> chain) {
  public Track {
    chain = List.copyOf(chain);
  }
}
