package org.plugininventory.internal.reader.waveform;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.JuceIds;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.text.EncodedBytes;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTexts;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.xml.sieve.XmlSelection;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginInstance.Stage;
import org.plugininventory.model.PluginRef;

/** Finds the plugins and media in an edit. */
final class Edit {
  /** Tracktion 7 and earlier call a plugin a filter. */
  static final String[] PLUGINS = {"PLUGIN", "FILTER"};

  static final XmlSelection SELECTION =
      new XmlSelection()
          .keep(PLUGINS)
          .keepIn("TEMPOSEQUENCE", "TEMPO")
          .keep("TRACK", "AUDIOCLIP", "EDITCLIP", "CLIP", "TAKE", "SOUND", "VIDEO");

  /** Every format's type. Others are Waveform's own. */
  private static final String EXTERNAL = "vst";

  private static final Set<String> HOLDERS = Set.of("TRACK", "FOLDERTRACK", "RACK", "RACKFILTER");
  private static final String STRETCHED_BY_ARA = "5";
  private static final Pattern PROGRAM = Pattern.compile("(Waveform|Tracktion)\\D*(\\d[\\d.]*)");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{1,16}");

  /** A slot with the instances in it: a plugin and those that it hosts, or none for a rack. */
  private record Slot(XmlElement element, List<PluginInstance> instances) {}

  private final Findings findings;
  private final IdentityHashMap<XmlElement, Integer> trackNumbers = new IdentityHashMap<>();
  private final List<Slot> onTracks = new ArrayList<>();
  private final Map<String, List<Slot>> inRacks = new LinkedHashMap<>();

  private long instanceCount;

  Edit(Findings findings) {
    this.findings = findings;
  }

  void read(XmlTree tree, XmlTexts states) throws UnreadableException {
    XmlElement root = tree.root(Cause.of("song.notWaveformEdit"), "EDIT");
    Matcher program = PROGRAM.matcher(root.attribute("appVersion", ""));
    if (program.lookingAt()) {
      findings.savedBy(program.group(1), program.group(2));
    }
    findings.savedOn(Instant.ofEpochMilli(hex(root.attribute("lastSignificantChange", ""))));
    findings.timing().tempo(root.attributeAt("bpm", "TEMPOSEQUENCE", "TEMPO"));
    findings.media().begin();
    for (XmlElement element : tree.elements()) {
      switch (element.name()) {
        case "TRACK" -> trackNumbers.put(element, trackNumbers.size() + 1);
        case "PLUGIN", "FILTER" -> readSlot(element, states);
        default -> readSource(element);
      }
    }
    report();
    tree.requireWhole();
  }

  private void readSlot(XmlElement slot, XmlTexts states) throws UnreadableException {
    List<PluginInstance> instances = List.of();
    if (EXTERNAL.equals(slot.attribute("type"))) {
      PluginInstance instance = new PluginInstance(pluginOf(slot), null, isOff(slot));
      PluginState state = limit -> EncodedBytes.juce(states.attribute(slot, "state"), limit);
      instances = findings.open(instance, state, () -> nameOf(slot.closest(HOLDERS::contains)));
    }
    instanceCount += instances.size();
    Limits.checkInstanceCount(instanceCount);
    XmlElement rack = slot.closest(name -> name.equals("RACK") || name.equals("RACKFILTER"));
    List<Slot> slots =
        rack == null
            ? onTracks
            : inRacks.computeIfAbsent(rack.attribute("id", ""), id -> new ArrayList<>());
    slots.add(new Slot(slot, instances));
  }

  /** A rack runs once however many tracks feed it, so its plugins count on the first of them. */
  private void report() throws UnreadableException {
    for (Slot slot : onTracks) {
      add(slot, slot.element());
      List<Slot> rack = inRacks.remove(slot.element().attribute("rackType"));
      for (Slot inner : rack == null ? List.<Slot>of() : rack) {
        add(inner, slot.element());
      }
    }
    for (List<Slot> unused : inRacks.values()) {
      for (Slot slot : unused) {
        add(slot, slot.element());
      }
    }
  }

  private void add(Slot slot, XmlElement place) throws UnreadableException {
    XmlElement holder = place.closest(HOLDERS::contains);
    XmlElement track = place.ancestor("TRACK");
    boolean frozen =
        "1".equals(place.attribute("frozen"))
            || (track != null && "1".equals(track.attribute("frozen")));
    Stage stage = place.closest(name -> name.endsWith("CLIP")) == null ? Stage.CHAIN : Stage.CLIP;
    for (PluginInstance instance : slot.instances()) {
      findings.add(
          instance.on(nameOf(holder), isOff(place)).withFrozen(frozen).withStage(stage), holder);
    }
  }

  private String nameOf(@Nullable XmlElement holder) {
    if (holder == null) {
      return "Master";
    }
    String name = holder.attribute("name", "");
    return !name.isEmpty()
        ? name
        : switch (holder.name()) {
          case "TRACK" -> "Track " + trackNumbers.get(holder);
          case "FOLDERTRACK" -> "Folder";
          default -> "Rack";
        };
  }

  private static boolean isOff(XmlElement slot) {
    return "0".equals(slot.attribute("enabled")) || "0".equals(slot.attribute("process"));
  }

  /** Only a VST2's number is its id. For other formats it is a hash. */
  private static PluginRef pluginOf(XmlElement slot) {
    String file = slot.attribute("filename", "");
    PluginFormat format = JuceIds.formatOf(file);
    long number = hex(slot.attribute("uniqueId", ""));
    String id =
        switch (format) {
          case VST2 -> PluginIds.vst2(number != 0 ? number : hex(slot.attribute("uid", "")));
          case AU -> JuceIds.audioUnit(file);
          case LV2 -> file;
          default -> null;
        };
    PluginRef plugin =
        PluginRef.of(format, id, slot.attribute("name", ""), slot.attribute("manufacturer"));
    return format == PluginFormat.AU || format == PluginFormat.LV2
        ? plugin
        : plugin.withFileName(PathNames.last(file));
  }

  private static long hex(String text) {
    return HEX.matcher(text).matches() ? HexFormat.fromHexDigitsToLong(text) : 0;
  }

  private void readSource(XmlElement element) {
    if (STRETCHED_BY_ARA.equals(element.attribute("elastiqueMode"))) {
      findings.partial(Cause.of("song.clipEditedAraPlugin"));
    }
    String source =
        switch (element.name()) {
          case "AUDIOCLIP", "EDITCLIP", "TAKE", "SOUND" -> element.attribute("source", "");
          case "CLIP" ->
              "midi".equals(element.attribute("type")) ? "" : element.attribute("source", "");
          case "VIDEO" -> element.attribute("videoSource", "");
          default -> "";
        };
    if (findings.wantsMedia() && !source.isEmpty() && !source.equals(ProjectItems.NO_ITEM)) {
      XmlElement track = element.ancestor("TRACK");
      MediaUse use = MediaUse.of(track == null ? null : nameOf(track), null);
      MediaRef.Role role = element.is("TAKE") ? MediaRef.Role.POOL : MediaRef.Role.USED;
      findings.media().add(ProjectItems.fileAt(source, role).withUse(use));
    }
  }
}
