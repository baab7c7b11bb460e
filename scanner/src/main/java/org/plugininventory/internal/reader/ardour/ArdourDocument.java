package org.plugininventory.internal.reader.ardour;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginInstance.Stage;
import org.plugininventory.model.PluginRef;

/** Finds the plugins in a session or template. */
final class ArdourDocument {
  static final XmlSelection SELECTION = selection();

  private static final int AU_ID_LENGTH = "aufx-subt-manu".length();

  private static final String REASONABLE_SYNTH = "https://community.ardour.org/node/7596";

  // Mixbus stores the parts of its own channel strips as plugins.
  private static final int FIRST_MIXBUS_STRIP = 9300;
  private static final int LAST_MIXBUS_STRIP = 9399;
  private static final String MIXBUS_VBM_STRIP = "http://harrisonconsoles.com/lv2/vbm-";

  private ArdourDocument() {}

  static XmlSelection selection() {
    return new XmlSelection()
        .keep("@unique-id", "ProgramVersion", "Tempo", "Routes", "Insert")
        .keep("chunk", "@state-dir", "freeze-info")
        .keepIn("ConfiguredInput", "Channels")
        .keepIn("ConfiguredOutput", "Channels")
        .keepIn("Redirect", "IO")
        .keepIn("Route", "IO");
  }

  static void read(XmlTree tree, XmlTexts chunks, Findings findings) throws UnreadableException {
    XmlElement root = tree.root(Cause.of("song.notArdourSessionTemplate"), "Session", "Route");
    readProgram(root, findings);
    findings.timing().sampleRate(root.attribute("sample-rate"));
    readFormat(root.attribute("version", ""), findings);
    Map<String, XmlElement> routes = new HashMap<>();
    for (XmlElement element : tree.elements()) {
      if (element.is("Route")) {
        routes.put(element.attribute("id", ""), element);
      }
      if (element.is("Tempo") && element.ancestor("TempoMap") != null) {
        String tempo = element.attribute("npm", element.attribute("beats-per-minute", ""));
        findings.timing().tempo(tempo);
      }
      PluginRef plugin = pluginOf(element);
      if (plugin == null
          && !"luaproc".equals(element.attribute("type"))
          && isMixbusStrip(element.attribute("unique-id", ""))) {
        findings.device("Mixbus channel strip");
      }
      if (plugin != null) {
        XmlElement track = trackOf(element, routes);
        PluginInstance instance =
            new PluginInstance(plugin, nameOf(track), isOff(element))
                .withRole(roleOf(element))
                .withFrozen(isFrozen(element))
                .withStage(element.ancestor("Playlist") == null ? Stage.CHAIN : Stage.CLIP);
        findings.add(instance, stateOf(element, chunks, findings), track);
      } else if (element.child("lv2") != null) {
        String name = element.attribute("name", "");
        PluginRef own = PluginRef.of(PluginFormat.LV2, element.attribute("unique-id"), name, null);
        PluginState state = stateOf(element, chunks, findings);
        findings.states().listRecordedFiles(own, state, nameOf(trackOf(element, routes)));
      }
    }
    tree.requireWhole();
    if (root.is("Session") && root.child("Routes") == null) {
      findings.partial(Cause.of("song.noRoutesElement"));
    }
  }

  /** An LV2's state is a file beside the session. A VST's lies below an element named for it. */
  private static PluginState stateOf(XmlElement plugin, XmlTexts chunks, Findings findings)
      throws UnreadableException {
    XmlElement lv2 = plugin.child("lv2");
    if (lv2 != null) {
      ArdourLv2State state = new ArdourLv2State(plugin, lv2, findings.neighbours());
      if (state.isLost()) {
        findings.settingsLost(plugin.attribute("name", ""));
      }
      return state;
    }
    Stream<XmlElement> saved = plugin.children().stream().map(child -> child.child("chunk"));
    XmlElement chunk = saved.filter(Objects::nonNull).findFirst().orElse(null);
    return limit -> chunks.base64(chunk, limit);
  }

  /**
   * The format is a number such as 7003. Ardour reads the dotted versions of its first releases as
   * 2000 or 3000.
   */
  private static void readFormat(String version, Findings findings) {
    long number =
        version.contains(".") ? (version.startsWith("2.") ? 2000 : 3000) : Decimals.whole(version);
    if (number > 0 && number <= Integer.MAX_VALUE) {
      findings.formatVersion((int) number);
    }
  }

  /**
   * The program is written like {@code Ardour 8.6.0} or {@code Mixbus32C 7.2.0}. Debian puts "1:"
   * before the version.
   */
  private static void readProgram(XmlElement root, Findings findings) throws UnreadableException {
    String program = root.attributeAt("modified-with", "ProgramVersion");
    int space = program == null ? -1 : program.lastIndexOf(' ');
    if (program != null && space > 0) {
      findings.savedBy(
          program.substring(0, space), program.substring(space + 1).replaceFirst("^\\d+:", ""));
    }
  }

  /** Null for anything that is not a third-party plugin. */
  private static @Nullable PluginRef pluginOf(XmlElement element) {
    String type = element.attribute("type", "").toLowerCase(Locale.ROOT);
    String written = element.attribute("unique-id");
    PluginFormat format =
        switch (type) {
          case "lv2" -> PluginFormat.LV2;
          case "ladspa" -> PluginFormat.LADSPA;
          case "vst", "lxvst", "windows-vst", "mac-vst" -> PluginFormat.VST2;
          case "vst3" -> PluginFormat.VST3;
          case "audiounit" -> PluginFormat.AU;
          case "clap" -> PluginFormat.CLAP;
          case "luaproc", "" -> null;
          default -> written == null ? null : PluginFormat.UNKNOWN;
        };
    String id = written == null ? "" : written;
    if (format == null || (written == null && !element.is("Insert")) || isBuiltIn(format, id)) {
      return null;
    }
    // Ardour 2 keeps the name one level down.
    String oldName = element.attributeAt("name", "Redirect", "IO");
    String name = element.attribute("name", oldName == null ? "" : oldName);
    return PluginRef.of(format, canonical(format, id), name, null);
  }

  private static boolean isBuiltIn(PluginFormat format, String id) {
    return id.startsWith("urn:ardour:")
        || id.equals(REASONABLE_SYNTH)
        || ((format == PluginFormat.LADSPA || format == PluginFormat.LV2) && isMixbusStrip(id));
  }

  private static boolean isMixbusStrip(String id) {
    long number = Decimals.whole(id);
    return (number >= FIRST_MIXBUS_STRIP && number <= LAST_MIXBUS_STRIP)
        || id.startsWith(MIXBUS_VBM_STRIP);
  }

  private static @Nullable String canonical(PluginFormat format, String id) {
    return switch (format) {
      case VST2 -> PluginIds.vst2(Decimals.whole(id));
      case VST3 -> PluginIds.vst3(id);
      case AU -> audioUnitId(id);
      default -> id.isEmpty() ? null : id;
    };
  }

  /** Three codes joined by hyphens, which a code may hold too. Older sessions have numbers. */
  private static @Nullable String audioUnitId(String id) {
    if (id.length() == AU_ID_LENGTH && id.charAt(4) == '-' && id.charAt(9) == '-') {
      return id.substring(0, 4) + ':' + id.substring(5, 9) + ':' + id.substring(10);
    }
    String[] numbers = id.split("-", -1);
    return numbers.length == 3 ? Decimals.audioUnit(numbers[0], numbers[1], numbers[2]) : null;
  }

  private static boolean isOff(XmlElement plugin) {
    return isNo(requireNonNullElse(plugin.child("Redirect"), plugin).attribute("active", ""));
  }

  static boolean isNo(String flag) {
    return flag.equals("0") || flag.equals("no") || flag.equals("false");
  }

  /** A region's effects lie in a playlist, which has the id of its track. */
  private static @Nullable XmlElement trackOf(XmlElement plugin, Map<String, XmlElement> routes) {
    XmlElement playlist = plugin.ancestor("Playlist");
    return playlist == null
        ? plugin.ancestor("Route")
        : routes.getOrDefault(playlist.attribute("orig-track-id"), playlist);
  }

  static @Nullable String nameOf(@Nullable XmlElement track) {
    if (track == null) {
      return null;
    }
    String name = track.attribute("name");
    return name != null ? name : track.attributeAt("name", "IO");
  }

  /**
   * An instrument takes MIDI and no audio, and gives audio. Ardour 4 does not save the channels.
   */
  private static PluginInstance.Role roleOf(XmlElement plugin) {
    XmlElement input = plugin.child("ConfiguredInput");
    XmlElement output = plugin.child("ConfiguredOutput");
    return input == null || output == null
        ? PluginInstance.Role.UNKNOWN
        : PluginInstance.Role.of(
            has(input, "midi") && !has(input, "audio") && has(output, "audio"));
  }

  private static boolean has(XmlElement side, String type) {
    XmlElement channels = side.childWith("type", type);
    return channels != null && !"0".equals(channels.attribute("count"));
  }

  private static boolean isFrozen(XmlElement plugin) {
    XmlElement track = plugin.ancestor("Route");
    return track != null && "Frozen".equals(track.attributeAt("state", "freeze-info"));
  }
}
