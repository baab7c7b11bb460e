package org.plugininventory.internal.reader.renoise;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Finds the plugins in a song, an instrument or an effect chain. */
final class RenoiseDocument {
  private static final String[] VALUES = {
    "PluginType", "PluginIdentifier", "PluginDisplayName", "PluginShortDisplayName"
  };
  private static final String CHUNK = "ParameterChunk";
  private static final XmlSelection SELECTION =
      new XmlSelection()
          .keep(VALUES)
          .keep(CHUNK, "Tracks", "AudioPluginDevice")
          .keepIn("GlobalSongData", "BeatsPerMin")
          .withText("BeatsPerMin")
          .keepIn("Instruments", "Instrument")
          .keepIn("Instrument", "Name")
          .keepTwoBelow("Tracks", "Name")
          .keepIn("AudioPluginDevice", "IsActive")
          .keepIn("PluginDevice", "IsActive")
          .keepIn("DooferDevice", "IsActive")
          .keepIn("IsActive", "Value")
          .withText(VALUES)
          .withText("Name", "IsActive", "Value");

  /** The first release that writes each version of the song format. */
  private static final NavigableMap<Integer, String> RELEASES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(10, "1.9"),
              Map.entry(14, "2.0"),
              Map.entry(15, "2.1"),
              Map.entry(21, "2.5"),
              Map.entry(22, "2.6"),
              Map.entry(30, "2.7"),
              Map.entry(37, "2.8"),
              Map.entry(54, "3.0"),
              Map.entry(63, "3.1"),
              Map.entry(64, "3.2"),
              Map.entry(65, "3.3"),
              Map.entry(66, "3.4"),
              Map.entry(67, "3.5")));

  private static final String[] ROOTS = {"RenoiseSong", "RenoiseInstrument", "RenoiseDeviceChain"};

  private RenoiseDocument() {}

  static void read(XmlTree.Source source, Findings findings) throws IOException {
    XmlTree tree = XmlTree.readSifted(source, SELECTION);
    XmlElement root = tree.root(Cause.of("song.notRenoiseSong"), ROOTS);
    if (root.is("RenoiseSong")) {
      readVersion((int) Decimals.whole(root.attribute("doc_version")), findings);
    }
    XmlElement song = root.child("GlobalSongData");
    findings.timing().tempo(song == null ? null : song.textOf("BeatsPerMin"));
    try (XmlTexts chunks = new XmlTexts(source, tree, CHUNK)) {
      String track = null;
      XmlElement holder = null;
      int instruments = 0;
      for (XmlElement element : tree.elements()) {
        XmlElement parent = element.parent();
        if (parent != null && parent.is("Instruments")) {
          track =
              element.textOf("Name").isEmpty()
                  ? String.format(Locale.ROOT, "Instrument %02X", instruments)
                  : element.textOf("Name");
          instruments++;
          holder = element;
        } else if (parent != null && parent.is("Tracks")) {
          track = element.textOf("Name");
          holder = element;
        } else if (isPlugin(element)) {
          PluginInstance instance = new PluginInstance(pluginOf(element), track, isOff(element));
          findings.add(
              instance.withRole(PluginInstance.Role.of(element.is("PluginDevice"))),
              limit -> chunks.base64(element.child(CHUNK), limit),
              holder);
        }
      }
    }
    tree.requireWhole();
    if (root.is("RenoiseSong") && root.child("Tracks") == null) {
      findings.partial(Cause.of("song.noRenoiseTracks"));
    }
  }

  private static void readVersion(int format, Findings findings) throws UnreadableException {
    Map.Entry<Integer, String> release = RELEASES.floorEntry(format);
    if (release == null) {
      findings.partial(Cause.of("song.oldRenoise"));
    } else {
      findings.formatVersion(format);
      findings.savedBy(null, release.getValue());
    }
  }

  /** A device's A and B settings are whole copies of it, and do not count. */
  private static boolean isPlugin(XmlElement element) {
    return (element.is("AudioPluginDevice") || !element.textOf("PluginIdentifier").isEmpty())
        && element.ancestor("RunTimePresetA") == null
        && element.ancestor("RunTimePresetB") == null;
  }

  private static PluginRef pluginOf(XmlElement device) {
    String identifier = device.textOf("PluginIdentifier");
    // "VST: Maker: Name", or without the maker.
    String[] display = device.textOf("PluginDisplayName").split(": ", 3);
    String vendor = display.length == 3 ? display[1] : null;
    String name =
        display.length > 1 ? display[display.length - 1] : device.textOf("PluginShortDisplayName");
    // A LADSPA or DSSI is "file:label".
    String[] library = identifier.split(":", 2);
    String nameOrLabel = name.isEmpty() ? library[library.length - 1] : name;
    String type = device.textOf("PluginType");
    return switch (type) {
      case "VST" -> PluginRef.of(PluginFormat.VST2, null, name, vendor).withFileName(identifier);
      case "VST3" -> PluginRef.of(PluginFormat.VST3, PluginIds.vst3(identifier), name, vendor);
      case "AU" -> PluginRef.of(PluginFormat.AU, audioUnitId(identifier), name, vendor);
      case "LADSPA", "DSSI" ->
          PluginRef.of(PluginFormat.named(type), null, nameOrLabel, vendor)
              .withFileName(PathNames.last(library[0]));
      default -> PluginRef.of(PluginFormat.UNKNOWN, null, nameOrLabel, vendor);
    };
  }

  /** The spaces at the end of the last code are not saved. */
  private static @Nullable String audioUnitId(String saved) {
    return saved.matches(".{4}:.{4}:.{1,4}") ? String.format(Locale.ROOT, "%-14s", saved) : null;
  }

  /**
   * Switched off itself, or with a Doofer around it. Before Renoise 3 the switch is not a
   * parameter.
   */
  private static boolean isOff(XmlElement device) {
    for (XmlElement outer = device; outer != null; outer = outer.parent()) {
      XmlElement active = outer.child("IsActive");
      if (active != null
          && (active.text().strip().equals("false")
              || active.textOf("Value").matches("0(\\.0*)?"))) {
        return true;
      }
    }
    return false;
  }
}
