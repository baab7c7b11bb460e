package org.plugininventory.internal.media.inner;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.OnDisk;
import org.plugininventory.internal.platform.Links;
import org.plugininventory.internal.platform.MusicEndings;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaFile.Finding;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;

/** Reads each file that names further files, once for all sessions. */
public final class InnerFiles {
  /**
   * What one file names.
   *
   * @param finding what the file itself turned out to be
   */
  public record Named(List<MediaRef> files, Finding finding) {}

  /**
   * What a file needs.
   *
   * @param files with folders that start from the naming file's
   * @param hostsPlugins it is a device that loads plugins, which are not known
   */
  record Needs(List<MediaRef> files, boolean hostsPlugins) {}

  private static final Set<String> ENDINGS = Set.of("sfz", "dspreset", "amxd");

  private final Map<Path, Attempt<Needs>> known = new ConcurrentHashMap<>();

  /** The maker's own devices are whole, and an entry of a session's archive cannot be reached. */
  public static boolean mayName(MediaFile file) {
    MediaRef ref = file.ref();
    return (ref.kind() == MediaRef.Kind.OTHER || ref.kind() == MediaRef.Kind.DEVICE)
        && file.used()
        && ref.entry() == null
        && ref.origin() != MediaRef.Origin.FACTORY
        && ENDINGS.contains(MusicEndings.of(ref.name()))
        // An included file was read with the instrument, from whose folder its paths start.
        && ref.use().namedIn() == null;
  }

  /** {@code base} is the folder from which the session's relative paths start. */
  public Named of(MediaFile file, Location place, Path base) {
    Location real =
        place instanceof OnDisk
            ? Location.of(requireNonNullElse(Links.targetOf(place.path()), place.path()))
            : place;
    MediaRef ref = file.ref();
    Attempt.Work<Needs> reading =
        () ->
            switch (MusicEndings.of(ref.name())) {
              case "sfz" -> SfzFile.read(real);
              case "dspreset" -> DecentSamplerPreset.read(real);
              default -> MaxDevice.read(real);
            };
    Needs needs = known.computeIfAbsent(real.path(), path -> Attempt.of(reading)).value();
    if (needs == null) {
      return new Named(List.of(), Finding.CONTENTS_UNREAD);
    }
    Path folder = real.parent().path();
    Path way = Objects.equals(folder.getRoot(), base.getRoot()) ? base.relativize(folder) : folder;
    MediaUse use =
        new MediaUse(
            ref.use().tracks(),
            requireNonNullElse(ref.use().loadedBy(), ref.name()),
            ref.use().suspected(),
            ref.path());
    UnaryOperator<MediaRef> placed = MediaPath.startingFrom(MediaPath.folderOf(way.toString()));
    List<MediaRef> files = new ArrayList<>();
    for (MediaRef need : needs.files()) {
      MediaRef used = placed.apply(need).withUse(use);
      files.add(file.outside() ? used.withPlaces(MediaRef.Origin.EXTERNAL, used.folders()) : used);
    }
    return new Named(files, needs.hostsPlugins() ? Finding.HOSTS_PLUGINS : Finding.FOUND);
  }
}
