package org.plugininventory.internal.reader.qtractor;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.SavedFile;

/** Finds the plugins and media in a session or template. */
final class QtractorSession {
  private static final String CONFIG = "config";
  private static final XmlSelection SELECTION =
      new XmlSelection()
          .keep("plugin", "tracks", CONFIG, "directory", "file")
          .keepIn("plugin", "filename", "label", "activated")
          .keepIn("audio-clip", "filename")
          .keepIn("midi-clip", "filename")
          .keepIn("curve-file", "filename")
          .keepIn("properties", "tempo", "sample-rate")
          .withText("tempo", "sample-rate")
          .withLongText(CONFIG)
          .withText("filename", "label", "activated", "directory", "file");

  /** Qtractor's own inserts, sends and MIDI controllers. */
  private static final Set<String> BUILT_IN = Set.of("Insert", "AuxSend", "Control");

  static final Set<String> PLAYERS = Set.of("audio-clip", "midi-clip", "curve-file");

  private QtractorSession() {}

  /** {@code placed} may move a file into the session's archive. */
  static void read(XmlTree.Source source, Findings findings, UnaryOperator<MediaRef> placed)
      throws IOException {
    XmlTree tree = XmlTree.readSifted(source, SELECTION);
    XmlElement root = tree.root(Cause.of("song.notQtractorSession"), "session");
    findings.savedBy(null, root.attribute("version", "").replace("Qtractor", ""));
    MediaList media = findings.media();
    media.begin();
    XmlElement properties = root.child("properties");
    if (properties != null) {
      findings.timing().sampleRate(properties.textOf("sample-rate"));
      findings.timing().tempo(properties.textOf("tempo"));
    }
    String directory = MediaPath.folderOf(properties == null ? "" : properties.textOf("directory"));
    Function<String, MediaRef> played =
        path -> placed.apply(fileAt(path, directory, MediaRef.Role.USED));
    try (XmlTexts configs = new XmlTexts(source, tree, CONFIG)) {
      for (XmlElement element : tree.elements()) {
        if (element.is("plugin") && !BUILT_IN.contains(element.attribute("type", ""))) {
          XmlElement owner = ownerOf(element);
          findings.add(
              instanceOf(element, owner), new QtractorState(element, configs, played), owner);
        } else if (media.isWanted() && PLAYERS.contains(element.name())) {
          XmlElement owner = ownerOf(element);
          MediaUse use = MediaUse.of(owner == null ? null : owner.attribute("name"), null);
          media.add(played.apply(element.textOf("filename")).withUse(use));
        } else if (media.isWanted() && element.is("file") && element.ancestor("files") != null) {
          media.add(placed.apply(fileAt(element.text().strip(), directory, MediaRef.Role.POOL)));
        }
      }
    }
    tree.requireWhole();
    if (root.child("tracks") == null) {
      findings.partial(Cause.of("song.noTracksElement"));
    }
  }

  private static @Nullable XmlElement ownerOf(XmlElement plugin) {
    return plugin.closest(name -> name.equals("track") || name.endsWith("-bus"));
  }

  private static PluginInstance instanceOf(XmlElement plugin, @Nullable XmlElement owner) {
    // On a MIDI track or bus, the session does not tell an instrument from an effect.
    boolean audio =
        owner != null && (owner.is("audio-bus") || "audio".equals(owner.attribute("type")));
    return new PluginInstance(
            pluginOf(plugin),
            owner == null ? null : owner.attribute("name"),
            Set.of("0", "false", "off", "no").contains(plugin.textOf("activated")))
        .withRole(audio ? PluginInstance.Role.EFFECT : PluginInstance.Role.UNKNOWN);
  }

  /** The saved unique-id is not the plugin's: Qtractor adds a count to it. */
  private static PluginRef pluginOf(XmlElement plugin) {
    String type = plugin.attribute("type", "");
    PluginFormat format = type.equals("VST") ? PluginFormat.VST2 : PluginFormat.named(type);
    String file = plugin.textOf("filename");
    // Except for a LADSPA, the label is the name with _ for spaces, dots and hyphens.
    String name =
        format == PluginFormat.LADSPA
            ? plugin.textOf("label")
            : plugin.textOf("label").replace('_', ' ');
    if (format == PluginFormat.LV2) {
      return PluginRef.of(format, file.isEmpty() ? null : file, name, null);
    }
    return PluginRef.of(format, null, name, null)
        .withFileName(PathNames.last(file))
        .withSavedFile(
            file.isEmpty()
                ? null
                : new SavedFile(file, SavedFile.Search.DIRECTLY_IN_FOLDERS, List.of()));
  }

  /** Paths start at the session's stated directory or, if that is gone, beside the session. */
  private static MediaRef fileAt(String written, String directory, MediaRef.Role role) {
    MediaPath path = MediaPath.of(written);
    return path.isAbsolute()
        ? path.external(role)
        : path.in(MediaPath.joinEach(List.of(directory, MediaPath.HERE), path.folder()), role);
  }
}
