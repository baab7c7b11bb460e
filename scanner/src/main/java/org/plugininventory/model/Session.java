package org.plugininventory.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A session file, with the third-party plugins and the media that it names.
 *
 * @param path relative to the scanned folder, with {@code /} between names
 * @param application the program's own name, which tells Nuendo from Cubase
 * @param savedAt the date inside the file where it has one, else its modification time
 * @param causes why {@code read} is not complete
 * @param formatVersion the number of the file format, where the DAW goes by it, as Ardour does
 * @param project its project's folder, relative to the scanned folder
 * @param file the file that was read, which differs from {@code path} in a bundle or a zip
 * @param versionOf the path of the newest version of the same song; null for that one itself
 * @param leftOut the audit was asked only for newer songs or versions
 */
public record Session(
    String path,
    Daw daw,
    String application,
    @Nullable String dawVersion,
    SessionKind kind,
    boolean backup,
    @Nullable Instant savedAt,
    ReadState read,
    List<String> causes,
    List<PluginInstance> instances,
    DateSource dateSource,
    @Nullable Integer formatVersion,
    SessionMedia media,
    DawNeeds needs,
    String project,
    String file,
    @Nullable String versionOf,
    boolean leftOut,
    Timing timing) {

  public Session {
    causes = List.copyOf(causes);
    instances = List.copyOf(instances);
  }

  /**
   * The tracks that hold third-party plugins, in the order of their first instances. A track comes
   * once for each {@link PluginInstance.Stage} that has some.
   */
  public List<Track> tracks() {
    Map<List<?>, List<PluginInstance>> chains = new LinkedHashMap<>();
    for (PluginInstance instance : instances) {
      chains
          .computeIfAbsent(
              Arrays.asList(instance.track(), instance.trackNumber(), instance.stage()),
              unseen -> new ArrayList<>())
          .add(instance);
    }
    return chains.values().stream()
        .map(
            chain ->
                new Track(
                    chain.get(0).track(), chain.stream().anyMatch(PluginInstance::frozen), chain))
        .toList();
  }

  /**
   * True for a song that is neither a backup nor left out: the sessions that the headline counts.
   */
  public boolean isSong() {
    return kind == SessionKind.SONG && !backup && !leftOut;
  }

  /** The path of its song's newest version, which may be its own. */
  public String newestVersion() {
    return versionOf == null ? path : versionOf;
  }
}
