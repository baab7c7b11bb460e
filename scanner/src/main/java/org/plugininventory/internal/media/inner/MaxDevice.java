package org.plugininventory.internal.media.inner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;

/**
 * A Max for Live device that is not frozen lists the scripts, patches and sounds that it needs. Max
 * looks for each by name: beside the device, then where it was when the device was saved.
 */
final class MaxDevice {
  private static final String PATCH = "ptch";
  private static final String FROZEN = "mx@c";
  private static final int FIRST_CHUNK = 12;

  /** Pictures and the like change only how the device looks. */
  private static final Pattern DECORATION =
      Pattern.compile("(?i).*\\.(png|jpe?g|gif|svg|tiff?|pct|maxsnap|maxhelp)");

  private static final Pattern PLUGIN_HOST = Pattern.compile("\"text\"\\s*:\\s*\"(mcs?\\.)?vst~");

  private MaxDevice() {}

  static InnerFiles.Needs read(Location file) throws IOException {
    byte[] patch;
    try (Input input = file.open()) {
      Cursor in = Cursor.over(input, ByteOrder.LITTLE_ENDIAN).seek(FIRST_CHUNK);
      while (!in.text(PATCH.length(), ISO_8859_1).equals(PATCH)) {
        in.skip(in.u32());
      }
      long length = in.u32();
      in.after(length);
      patch = input.bytesAt(in.position(), Math.min(length, Limits.BYTES_IN_MEMORY));
    }
    String text = new String(patch, ISO_8859_1);
    boolean hostsPlugins = PLUGIN_HOST.matcher(text).find();
    return new InnerFiles.Needs(
        text.startsWith(FROZEN) ? List.of() : dependencies(patch), hostsPlugins);
  }

  private static List<MediaRef> dependencies(byte[] patch) throws IOException {
    List<MediaRef> needs = new ArrayList<>();
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(patch)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        JsonStreamContext place = json.getParsingContext();
        if (token == JsonToken.VALUE_STRING && isInList(place.getParent())) {
          fields.put(String.valueOf(json.currentName()), json.getText());
        } else if (token == JsonToken.END_OBJECT && isInList(place)) {
          add(fields, needs);
          fields.clear();
        } else if (token == JsonToken.END_OBJECT && place.inRoot()) {
          break;
        }
      }
    }
    return needs;
  }

  private static boolean isInList(@Nullable JsonStreamContext place) {
    return place != null
        && place.inArray()
        && "dependency_cache".equals(place.getParent().getCurrentName());
  }

  /** Max's own files start at {@code C74:}, and an external that is built in has no folder. */
  private static void add(Map<String, String> fields, List<MediaRef> needs)
      throws LimitExceededException {
    String name = fields.getOrDefault("name", "");
    String saved = fields.getOrDefault("bootpath", "");
    Limits.checkName(saved + name);
    if (!name.isEmpty()
        && !saved.isEmpty()
        && !saved.startsWith("C74:")
        && !DECORATION.matcher(name).matches()) {
      String relative = MediaPath.folderOf(fields.getOrDefault("patcherrelativepath", "."));
      String whole = MediaPath.folderOf(saved.replaceFirst("^[^/:]{2,}:/", "/"));
      List<String> folders = List.of(MediaPath.HERE, relative, MediaPath.ALL_BELOW, whole);
      needs.add(MediaPath.of(name).in(folders, MediaRef.Role.USED));
    }
  }
}
