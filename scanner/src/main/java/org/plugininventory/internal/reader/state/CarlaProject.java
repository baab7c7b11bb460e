package org.plugininventory.internal.reader.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.LimitExceededException;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.daw.DawFolder;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.JuceIds;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.text.EncodedBytes;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.SavedFile;

/** A Carla project: a file of its own, a plugin's state, or an element of another document. */
public final class CarlaProject {
  public static final String ROOT = "CARLA-PROJECT";

  /** The values that are read, in a plugin's Info and Data. Carla takes tags in any letter case. */
  private static final Set<String> VALUES =
      Set.of(
          "type",
          "name",
          "label",
          "uri",
          "identifier",
          "binary",
          "filename",
          "uniqueid",
          "active",
          "chunk");

  /** What Carla adds to the name of a second instance. */
  private static final Pattern COPY_NUMBER = Pattern.compile(" \\(\\d{1,2}\\)$");

  private static final int PLUGIN_DEPTH = 2;
  private static final int SETTING_DEPTH = 3;
  private static final int VALUE_DEPTH = 4;

  /** The formats that Carla loads by their files, each under the tag of its search folders. */
  private static final Map<String, PluginFormat> BY_FILE =
      Map.of(
          "ladspa_path",
          PluginFormat.LADSPA,
          "vst2_path",
          PluginFormat.VST2,
          "vst3_path",
          PluginFormat.VST3,
          "clap_path",
          PluginFormat.CLAP);

  /** Windows puts a semicolon between folders, and the other systems a colon. */
  private static final Pattern WINDOWS_FOLDERS = Pattern.compile("[A-Za-z]:[/\\\\]|\\\\");

  private final List<SavedPlugin> plugins = new ArrayList<>();
  private final List<MediaRef> files = new ArrayList<>();

  // Of the open plugin's custom data: the type of the open entry, the paths, and the other texts.
  private String dataType = "";
  private final List<String> paths = new ArrayList<>();
  private final StringBuilder texts = new StringBuilder();
  private final Map<String, String> values = new HashMap<>();

  /** The search folders that a rack saves before its plugins. The application saves none. */
  private final Map<PluginFormat, List<String>> folders = new EnumMap<>(PluginFormat.class);

  private CarlaProject() {}

  /** Reads from the root's start tag, where the parser stands, to its end tag. */
  public static StateContents read(XMLStreamReader xml)
      throws XMLStreamException, LimitExceededException {
    CarlaProject project = new CarlaProject();
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        text.setLength(0);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        project.close(xml.getLocalName().toLowerCase(Locale.ROOT), depth--, text);
      } else if (xml.isCharacters()
          && depth >= SETTING_DEPTH
          && text.length() < Limits.STATE_BYTES) {
        text.append(xml.getText());
      }
    }
    return new StateContents(project.plugins, true, project.files, null);
  }

  private void close(String tag, int depth, StringBuilder text) throws LimitExceededException {
    if (depth == VALUE_DEPTH && VALUES.contains(tag)) {
      values.put(tag, text.toString().strip());
    } else if (depth == VALUE_DEPTH + 1 && tag.equals("key")) {
      values.put(tag, text.toString().strip());
    } else if (depth == VALUE_DEPTH + 1 && tag.equals("type")) {
      dataType = text.toString().strip();
    } else if (depth == VALUE_DEPTH + 1 && tag.equals("value")) {
      takeData(text.toString().strip());
    } else if (depth == SETTING_DEPTH && BY_FILE.containsKey(tag)) {
      String list = text.toString().strip();
      Limits.checkName(list);
      String separator = WINDOWS_FOLDERS.matcher(list).lookingAt() ? ";" : ":";
      folders.put(
          BY_FILE.get(tag),
          List.copyOf(Stream.of(list.split(separator, -1)).filter(one -> !one.isEmpty()).toList()));
    } else if (depth == PLUGIN_DEPTH) {
      if (tag.equals("plugin")) {
        addPlugin();
        Limits.checkInstanceCount((long) plugins.size() + files.size());
      }
      values.clear();
      paths.clear();
      texts.setLength(0);
    }
  }

  private void takeData(String text) throws LimitExceededException {
    if (value("key").equals("file")) {
      values.put("file", text);
    }
    if (dataType.equals(Lv2State.PATH_TYPE)) {
      Limits.check(paths.size() + 1L, Limits.MEDIA_FILES, "limit.mediaFilesSession");
      paths.add(text);
    } else if (!dataType.isEmpty() && texts.length() < Limits.SEARCHED_STATE_BYTES) {
      texts.append(text).append('\0');
    }
    dataType = "";
  }

  /** A relative path starts in a folder that is named for Carla's client, then for the plugin. */
  private MediaRef recorded(String written) {
    MediaPath path = MediaPath.of(written);
    return path.isAbsolute()
        ? path.loaded()
        : path.in(
                List.of(
                    MediaPath.join(MediaRef.ANY + "/" + value("name"), path.folder()),
                    path.folder()),
                MediaRef.Role.USED,
                MediaRef.Origin.PROJECT)
            .withUse(MediaUse.suspectedOf(""));
  }

  /** Carla looks for a SoundFont or an SFZ that is gone by its name, below its search folders. */
  private void addPlayed(String path, DawFolder... searched) {
    String player = value("name").isEmpty() ? "Carla" : value("name");
    MediaRef file = MediaPath.of(path).loaded();
    List<String> folders = new ArrayList<>(file.folders());
    Stream.of(searched).forEach(folder -> folders.add(folder.at(MediaPath.ALL_BELOW)));
    files.add(file.withPlaces(file.origin(), folders).withUse(MediaUse.of(null, player)));
  }

  private void addPlugin() {
    String type = value("type").toUpperCase(Locale.ROOT);
    switch (type) {
      case "SF2" -> addPlayed(value("filename"), DawFolder.CARLA_SF2);
      case "SFZ" -> addPlayed(value("filename"), DawFolder.CARLA_SFZ);
      case "GIG" -> addPlayed(value("filename"));
      case "INTERNAL", "NATIVE" -> {
        if (value("label").startsWith("carla")) {
          add(PluginRef.of(PluginFormat.UNKNOWN, null, "Carla", null), true);
        } else if (Set.of("audiofile", "midifile").contains(value("label"))) {
          addPlayed(value("file"));
        }
      }
      case "JACK" -> {} // A program that Carla starts.
      case "DSSI" -> add(PluginFormat.DSSI, null, value("name"));
      case "LV2" -> add(PluginFormat.LV2, value("uri"), value("name"));
      case "LADSPA" -> add(PluginFormat.LADSPA, value("uniqueid"), value("name"));
      case "VST", "VST2" ->
          add(PluginFormat.VST2, PluginIds.vst2(Decimals.whole(value("uniqueid"))), value("name"));
      // The user can change the name, but not the label.
      case "VST3" ->
          add(PluginFormat.VST3, null, value("label").isEmpty() ? value("name") : value("label"));
      case "CLAP" -> add(PluginFormat.CLAP, value("identifier"), value("name"));
      case "AU", "AUDIOUNIT" ->
          add(PluginFormat.AU, JuceIds.audioUnit(value("identifier")), value("name"));
      case "JSFX" -> add(PluginFormat.JSFX, null, value("label"));
      default -> add(PluginFormat.UNKNOWN, null, value("name"));
    }
  }

  private void add(PluginFormat format, @Nullable String id, String name) {
    add(
        PluginRef.of(
                format,
                id == null || id.isEmpty() ? null : id,
                COPY_NUMBER.matcher(name).replaceFirst(""),
                null)
            .withFileName(PathNames.last(value("binary") + value("filename")))
            .withSavedFile(savedFile(format)),
        false);
  }

  private @Nullable SavedFile savedFile(PluginFormat format) {
    return BY_FILE.containsValue(format) && !value("binary").isEmpty()
        ? new SavedFile(
            value("binary"), SavedFile.Search.AT_ANY_DEPTH, folders.getOrDefault(format, List.of()))
        : null;
  }

  private void add(PluginRef plugin, boolean builtIn) {
    String chunk = value("chunk");
    String data = texts.toString();
    PluginState state =
        limit -> chunk.isEmpty() ? data.getBytes(UTF_8) : EncodedBytes.base64(chunk);
    boolean off = Set.of("no", "false").contains(value("active").toLowerCase(Locale.ROOT));
    plugins.add(
        new SavedPlugin(
            new PluginInstance(plugin, null, off),
            state.with(paths.stream().map(this::recorded).toList()),
            builtIn));
  }

  private String value(String tag) {
    return values.getOrDefault(tag, "");
  }
}
