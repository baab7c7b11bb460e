package org.plugininventory.internal.reader.ardour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.reader.state.Lv2State;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.internal.song.Neighbours;
import org.plugininventory.model.MediaRef;

/**
 * An LV2's Turtle file. Ardour puts a link to each of the plugin's files beside it, and the state
 * names the link.
 */
final class ArdourLv2State implements PluginState {
  private final Neighbours neighbours;
  private final List<String> folder;
  private final boolean inTemplate;
  private @Nullable String turtle;

  ArdourLv2State(XmlElement plugin, XmlElement lv2, Neighbours neighbours) {
    List<String> names =
        List.of("plugins", plugin.attribute("id", ""), lv2.attribute("state-dir", ""));
    this.inTemplate = lv2.attribute("template-dir") != null;
    this.folder = inTemplate ? names.subList(1, names.size()) : names;
    this.neighbours = neighbours;
  }

  private String turtle() throws IOException {
    if (turtle == null) {
      // A copy in the folder of backups shares the states of the session above it.
      boolean inBackups = neighbours.areIn("backup") && !neighbours.has("plugins");
      List<String> file = new ArrayList<>(folder);
      file.add("state.ttl");
      try {
        turtle = new String(neighbours.head(inBackups, file, Limits.STATE_BYTES), UTF_8);
      } catch (NoSuchFileException gone) {
        // A track's template keeps its states in a folder that is not known.
        Cause cause =
            inBackups || neighbours.has("plugins")
                ? Cause.of("song.stateGone", String.join("/", folder))
                : Cause.of("song.statesGone");
        throw inTemplate ? gone : new UnreadableException(cause);
      }
    }
    return turtle;
  }

  /** The file's text, without the backslashes that Turtle puts before quotes and backslashes. */
  @Override
  public byte[] head(int limit) throws IOException {
    String text = turtle();
    return text.substring(0, Math.min(limit, text.length()))
        .replaceAll("\\\\([\"\\\\])", "$1")
        .getBytes(UTF_8);
  }

  /**
   * Ardour loads a plugin whose state is gone without it, and so without the files that it named.
   */
  @Override
  public List<MediaRef> recordedFiles() throws IOException {
    return Lv2State.pathsIn(turtle()).stream()
        .map(path -> MediaPath.isAbsolute(path) ? path : String.join("/", folder) + "/" + path)
        .map(path -> MediaPath.of(path).loaded())
        .toList();
  }
}
