package org.plugininventory.internal.reader.ardour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Attempt;
import org.plugininventory.internal.base.Limits;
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
  /** Any other name could lead out of the project. */
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.]*");

  private final Neighbours neighbours;
  private final List<String> folder;
  private final boolean inTemplate;
  private final @Nullable String file;
  private @Nullable String turtle;
  private boolean tooLongToRead;

  ArdourLv2State(XmlElement plugin, XmlElement lv2, Neighbours neighbours) {
    List<String> names =
        List.of("plugins", plugin.attribute("id", ""), lv2.attribute("state-dir", ""));
    this.inTemplate = lv2.attribute("template-dir") != null;
    this.folder = inTemplate ? names.subList(1, names.size()) : names;
    this.neighbours = neighbours;
    // A copy in the folder of backups shares the states of the session above it.
    String start = neighbours.areIn("backup") && !neighbours.has("plugins") ? "../" : "";
    boolean saved = folder.stream().allMatch(name -> PLAIN_NAME.matcher(name).matches());
    this.file = saved ? start + String.join("/", folder) + "/state.ttl" : null;
  }

  /**
   * Whether it is gone or damaged, so that Ardour loads the plugin without it. A template's states
   * lie in a folder that is not known.
   */
  boolean isLost() {
    return file != null && !inTemplate && !Attempt.of(this::isWhole).orElse(unread -> false);
  }

  /** A whole file ends with the full stop of a statement that is no prefix. */
  private boolean isWhole() throws IOException {
    String text = turtle().stripTrailing();
    boolean ends = text.endsWith(" .") && !text.startsWith("@", text.lastIndexOf('\n') + 1);
    return text.indexOf('\0') < 0 && (ends || tooLongToRead);
  }

  private String turtle() throws IOException {
    if (turtle == null) {
      byte[] head = file == null ? new byte[0] : neighbours.head(file, Limits.STATE_BYTES);
      tooLongToRead = head.length == Limits.STATE_BYTES;
      turtle = new String(head, UTF_8);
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

  @Override
  public List<MediaRef> recordedFiles() throws IOException {
    return Lv2State.pathsIn(turtle()).stream()
        .map(path -> MediaPath.isAbsolute(path) ? path : String.join("/", folder) + "/" + path)
        .map(path -> MediaPath.of(path).loaded())
        .toList();
  }
}
