package org.plugininventory.internal.auditing;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.audit.UsedPlugin;
import org.plugininventory.internal.platform.MusicEndings;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.PluginInstance;

/**
 * Tells which instances of a sampler have their files listed. A file knows only its tracks' names,
 * so where instances share a name, each needs an instrument of its own.
 */
final class SamplerFiles {
  private static final Set<String> INSTRUMENTS =
      Set.of("sfz", "sf2", "sf3", "dspreset", "dslibrary");

  /** By a track's name, which is null where it is not known. */
  private final Map<@Nullable String, Integer> instances = new HashMap<>();

  private final Map<@Nullable String, Integer> instruments = new HashMap<>();
  private final Map<@Nullable String, Set<String>> fileNames = new HashMap<>();

  SamplerFiles(UsedPlugin sampler, List<MediaFile> files) {
    sampler.instances().forEach(one -> instances.merge(one.track(), 1, Integer::sum));
    Set<String> names =
        sampler.instances().stream().map(one -> one.plugin().name()).collect(toSet());
    for (MediaFile file : files) {
      MediaUse use = file.ref().use();
      if (file.used() && use.namedIn() == null && names.contains(use.loadedBy())) {
        List<@Nullable String> tracks = new ArrayList<>(use.tracks());
        if (tracks.isEmpty()) {
          tracks.add(instances.size() == 1 ? sampler.instances().get(0).track() : null);
        }
        tracks.forEach(track -> add(track, file.ref().name()));
      }
    }
  }

  private void add(@Nullable String track, String file) {
    fileNames.computeIfAbsent(track, first -> new HashSet<>()).add(file);
    instruments.merge(track, INSTRUMENTS.contains(MusicEndings.of(file)) ? 1 : 0, Integer::sum);
  }

  boolean areListedFor(PluginInstance instance) {
    Set<String> listed = fileNames.get(instance.track());
    int sharing = instances.getOrDefault(instance.track(), 1);
    return listed != null
        && (sharing == 1
            || listed.contains(instance.content())
            || instruments.getOrDefault(instance.track(), 0) >= sharing);
  }
}
