package org.plugininventory.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a session asks of its DAW besides a version.
 *
 * @param devices the DAW's own devices that it uses, where editions differ in those; sorted
 * @param tracks its audio and MIDI tracks, where editions limit those; else 0
 * @param rivalFolders folders of the project that the DAW refuses to choose between
 * @param lostSettings the plugins whose settings beside the session are gone or damaged; sorted
 */
public record DawNeeds(
    List<String> devices, int tracks, List<String> rivalFolders, List<String> lostSettings) {
  public static final DawNeeds NONE = new DawNeeds(List.of(), 0, List.of(), List.of());

  public DawNeeds {
    devices = List.copyOf(devices);
    rivalFolders = List.copyOf(rivalFolders);
    lostSettings = List.copyOf(lostSettings);
  }

  // Written out, since Java builds a record's own equals and hashCode slowly at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DawNeeds that
        && Objects.equals(devices, that.devices)
        && tracks == that.tracks
        && Objects.equals(rivalFolders, that.rivalFolders)
        && Objects.equals(lostSettings, that.lostSettings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(devices, tracks, rivalFolders, lostSettings);
  }
}
