package org.plugininventory.internal.song;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.model.DawNeeds;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.model.Timing;

/** What one file's bytes say, apart from its name and place. This is what the cache keeps. */
public record Contents(
    boolean isSession,
    @Nullable String application,
    @Nullable String dawVersion,
    @Nullable Instant savedAt,
    ReadState read,
    List<Cause> reasons,
    List<PluginInstance> instances,
    @Nullable Integer formatVersion,
    SessionMedia media,
    DawNeeds needs,
    Timing timing,
    List<Neighbours.Seen> neighbours) {

  public Contents withMedia(SessionMedia other) {
    return new Contents(
        isSession,
        application,
        dawVersion,
        savedAt,
        read,
        reasons,
        instances,
        formatVersion,
        other,
        needs,
        timing,
        neighbours);
  }

  public Contents mediaAlone() {
    return new Contents(
        isSession,
        null,
        null,
        null,
        read,
        reasons,
        List.of(),
        null,
        media,
        DawNeeds.NONE,
        Timing.NOT_STATED,
        neighbours);
  }
}
