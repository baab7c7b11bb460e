package org.plugininventory.internal.reader.lmms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.text.EncodedBytes;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.CarlaProject;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.internal.reader.state.SavedPlugin;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Finds the plugins in a project. LMMS's own instruments and effects are left out. */
final class LmmsProject {
  static final String[] STATES = {"vestige", "vsteffectcontrols", CarlaProject.ROOT};
  static final XmlSelection SELECTION =
      new XmlSelection()
          .keep(STATES)
          .keep("song", "songtemplate", "instrument", "effect", "@userwavefile", "tripleoscillator")
          .keep("head", "sampletco", "sampleclip", "audiofileprocessor", "slicert")
          .keep("sf2player", "gigplayer", "patman")
          .keepIn("head", "bpm")
          .keepIn("key", "attribute");

  private static final PluginRef CARLA = PluginRef.of(PluginFormat.UNKNOWN, null, "Carla", null);
  private static final String[] ROOTS = {"lmms-project", "multimedia-project", "multimediaproject"};
  private static final Set<String> TRACKS = Set.of("track", "fxchannel", "mixerchannel");
  private static final Pattern LIBRARY_ENDING = Pattern.compile("(?i)\\.(dll|so|exe)$");

  /** What LMMS 1.3 puts before a path to say where it starts, such as {@code uservst:}. */
  private static final Pattern BASE = Pattern.compile("^[a-z]{2,}:");

  private final XmlTexts states;
  private final Findings findings;

  LmmsProject(XmlTexts states, Findings findings) {
    this.states = states;
    this.findings = findings;
  }

  void read(XmlTree tree) throws UnreadableException {
    XmlElement root = tree.root(Cause.of("song.notLmmsProject"), ROOTS);
    findings.savedBy(null, root.attribute("creatorversion"));
    findings.timing().tempo(root.attributeAt("bpm", "head"));
    // An automated tempo is an element.
    findings.timing().tempo(root.attributeAt("value", "head", "bpm"));
    findings.media().begin();
    for (XmlElement element : tree.elements()) {
      if (element.is("vestige")) {
        addVst(element, element.attribute("plugin", ""), element);
      } else if (element.is("instrument") || element.is("effect")) {
        readSlot(element);
      } else if (findings.wantsMedia()) {
        LmmsMedia.read(element, findings.media());
      }
    }
    tree.requireWhole();
    if (root.attribute("type", "song").startsWith("song")
        && root.child("song") == null
        && root.child("songtemplate") == null) {
      findings.partial(Cause.of("song.noSongElement"));
    }
  }

  private void readSlot(XmlElement slot) throws UnreadableException {
    String kind = slot.attribute("name", "");
    Map<String, String> key = keyOf(slot);
    String file = key.getOrDefault("file", "");
    String uri = key.get("uri");
    if (kind.startsWith("carla")) {
      XmlElement settings = slot.child(kind);
      XmlElement project = settings == null ? null : settings.child(CarlaProject.ROOT);
      PluginState state = limit -> states.markup(project, limit).getBytes(UTF_8);
      findings.addSaved(new SavedPlugin(instance(slot, CARLA), state, true), trackOf(slot));
    } else if (kind.equals("vsteffect") && !file.isEmpty()) {
      addVst(slot, file, slot.child("vsteffectcontrols"));
    } else if (kind.equals("ladspaeffect") && !file.isEmpty()) {
      if (!ShippedLadspa.has(stemOf(file))) {
        PluginRef plugin =
            PluginRef.of(PluginFormat.LADSPA, null, key.getOrDefault("plugin", ""), null);
        findings.add(instance(slot, plugin.withFileName(stemOf(file) + ".so")), trackOf(slot));
      }
    } else if (kind.startsWith("lv2") && uri != null) {
      findings.add(instance(slot, PluginRef.of(PluginFormat.LV2, uri, "", null)), trackOf(slot));
    } else if (uri != null
        || !file.isEmpty()
        || kind.startsWith("lv2")
        || kind.equals("vsteffect")
        || kind.equals("ladspaeffect")) {
      findings.partial(Cause.of("song.unknownPluginLayout"));
    }
  }

  /** What names the plugin. An instrument keeps it one level down, in its settings. */
  private static Map<String, String> keyOf(XmlElement slot) {
    Map<String, String> values = new HashMap<>();
    for (XmlElement child : slot.children()) {
      XmlElement key = child.is("key") ? child : child.child("key");
      if (key != null) {
        key.children()
            .forEach(pair -> values.put(pair.attribute("name", ""), pair.attribute("value", "")));
      }
    }
    return values;
  }

  /** A project holds only a VST's file. An empty VeSTige has none. */
  private void addVst(XmlElement slot, String path, @Nullable XmlElement settings)
      throws UnreadableException {
    if (!path.isEmpty()) {
      PluginRef plugin =
          PluginRef.of(PluginFormat.VST2, null, stemOf(path), null)
              .withFileName(fileOf(path))
              .withOnlyPath(path.replaceFirst("^uservst:", ""));
      findings.add(
          instance(slot, plugin),
          limit -> EncodedBytes.base64(states.attribute(settings, "chunk")),
          trackOf(slot));
    }
  }

  private static String fileOf(String path) {
    return PathNames.last(BASE.matcher(path).replaceFirst(""));
  }

  private static String stemOf(String path) {
    return LIBRARY_ENDING.matcher(fileOf(path)).replaceFirst("");
  }

  private static PluginInstance instance(XmlElement slot, PluginRef plugin) {
    XmlElement chain = slot.ancestor("fxchain");
    boolean off =
        "0".equals(slot.attribute("on"))
            || (chain != null && "0".equals(chain.attribute("enabled")));
    return new PluginInstance(plugin, trackNameOf(slot), off)
        .withRole(PluginInstance.Role.of(!slot.is("effect")));
  }

  /** The nearest track or mixer channel. A preset has neither. */
  private static @Nullable XmlElement trackOf(XmlElement slot) {
    return slot.closest(TRACKS::contains);
  }

  static @Nullable String trackNameOf(XmlElement slot) {
    XmlElement track = trackOf(slot);
    return track == null ? null : track.attribute("name");
  }
}
