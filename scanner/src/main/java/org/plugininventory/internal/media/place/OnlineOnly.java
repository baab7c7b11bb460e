package org.plugininventory.internal.media.place;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.io.location.CloudFiles;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.OnDisk;
import org.plugininventory.model.Os;

/** Tells the cloud placeholders among files, which opening would download. */
public final class OnlineOnly {
  private final Os running;
  private final Function<List<Path>, Set<Path>> picker;
  private final Map<Path, Set<Path>> byFolder = new ConcurrentHashMap<>();

  public OnlineOnly(Os running) {
    this(running, files -> CloudFiles.onlineOnly(files, running));
  }

  public OnlineOnly(Os running, Function<List<Path>, Set<Path>> picker) {
    this.running = running;
    this.picker = picker;
  }

  public boolean includes(Location file) {
    if (running == Os.LINUX || !(file instanceof OnDisk)) {
      return false;
    }
    if (running == Os.WINDOWS) {
      return !picker.apply(List.of(file.path())).isEmpty();
    }
    // On a Mac each question starts a program, so a whole folder is asked about at once.
    return byFolder
        .computeIfAbsent(file.parent().path(), same -> beside(file))
        .contains(file.path());
  }

  private Set<Path> beside(Location file) {
    List<Location> all = Attempt.of(file.parent()::children).orElse(failure -> List.of(file));
    return picker.apply(all.stream().map(Location::path).toList());
  }
}
