package org.plugininventory.internal.reader.studioone;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.PresetHeader;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.xml.XmlElement;
import org.plugininventory.internal.io.xml.XmlTree;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** One pass over the documents in a song, a project or a preset. */
final class SongArchive {

  private final Archive archive;
  private final Findings findings;
  private final int nesting;

  /** The plugins reported so far. A file can name one in several ways, and it counts once. */
  private final Set<String> reported;

  private final List<Slot> slots = new ArrayList<>();
  private final List<DeviceClass> presetParts = new ArrayList<>();
  private final InstrumentTracks instrumentTracks = new InstrumentTracks();
  private final SongMedia media;
  private boolean hasAudioEvents;
  private @Nullable DeviceClass presetClass;

  // What shows the archive to be Studio One's.
  private boolean hasMixer;
  private boolean hasMetaInfo;
  private boolean hasOtherDocument;

  /** It has a slot in any document, even one with a built-in device. */
  private boolean hasSlot;

  /** It has a preset's class or parts, or slots in a document at its top. */
  private boolean isPreset;

  SongArchive(Archive archive, Findings findings, int nesting, Set<String> reported) {
    this.archive = archive;
    this.findings = findings;
    this.nesting = nesting;
    this.reported = reported;

    this.media = new SongMedia(archive, findings.media());
  }

  /** Reports the plugins. {@code song} is false for mastering projects, shows and presets. */
  void read(boolean song) throws IOException {
    UnreadableException failure = null;
    List<Archive.Entry> innerPresets = new ArrayList<>();
    List<Archive.Entry> entries = archive.entriesEndingWith(".xml", ".multipreset");
    Archive.checkTotalSize(entries);
    for (Archive.Entry entry : entries) {
      String name = entry.name().toLowerCase(Locale.ROOT);
      if (isOfNoInterest(name)) {
        continue;
      }
      try {
        if (name.endsWith(".xml")) {
          readDocument(entry, name);
        } else {
          innerPresets.add(entry);
        }
      } catch (UnreadableException e) {
        // The other documents may be sound.
        failure = failure == null ? e : failure;
      }
    }
    reportSlots();
    reportPresetParts();
    if (findings.wantsMedia()) {
      media.readDevices(hasAudioEvents);
    }
    if (failure != null) {
      throw failure;
    }
    for (Archive.Entry preset : innerPresets) {
      readInnerPreset(preset);
    }
    reportSavedStates();
    // A song must show where its plugins are. Less is asked of files with undocumented layouts.
    if (!hasMixer && !isPreset && !hasSlot && (song || !hasMetaInfo || !hasOtherDocument)) {
      findings.partial(Cause.of("song.noMixerPresetDescription"));
    }
  }

  /** Window layouts, notes, and what macOS adds when it zips a folder. */
  private static boolean isOfNoInterest(String name) {
    return name.equals("workspace/perspective.xml")
        || name.equals("song/editor.xml")
        || name.equals("devices/mixerconsole.xml")
        || name.equals("notepad.xml")
        || PathNames.isAppleDouble(name);
  }

  private void readDocument(Archive.Entry entry, String name) throws IOException {
    String document = PathNames.last(name);
    hasOtherDocument |= !document.equals("metainfo.xml");
    switch (document) {
      case "metainfo.xml" -> readMetaInfo(entry);
      case "presetparts.xml" -> readPresetParts(entry);
      case "audiomixer.xml" -> {
        hasMixer = true;
        XmlTree mixer = Documents.read(archive, entry, Documents.MIXER);
        instrumentTracks.addMixer(mixer);
        readRack(entry, mixer);
      }
      case "mediapool.xml" -> {
        if (findings.wantsMedia()) {
          media.readPool(entry);
        }
      }
      case "musictrackdevice.xml" -> {
        XmlTree tracks = Documents.read(archive, entry, Documents.MUSIC_TRACKS);
        instrumentTracks.addMusicTracks(tracks);
        readSlots(entry, tracks);
      }
      case "audiosynthfolder.xml" ->
          readRack(entry, Documents.read(archive, entry, Documents.INSTRUMENTS));
      default -> {
        XmlTree tree =
            document.equals("song.xml") && findings.wantsMedia()
                ? media.readSong(entry)
                : Documents.read(archive, entry, Documents.SLOTS);
        hasAudioEvents |= document.equals("song.xml") && tree.count(Documents.AUDIO_EVENT) > 0;
        isPreset |= name.indexOf('/') < 0 && Documents.hasSlots(tree);
        readSlots(entry, tree);
      }
    }
  }

  private void readRack(Archive.Entry entry, XmlTree tree) throws IOException {
    readSlots(entry, tree);
    if (Documents.hasUndescribedDevice(archive, entry, tree)) {
      findings.partial(Cause.of("song.undescribedDevice", entry.name()));
    }
  }

  private void readSlots(Archive.Entry entry, XmlTree tree) throws UnreadableException {
    hasSlot |= Documents.describesADevice(tree);
    for (XmlElement element : tree.elements()) {
      Slot slot = Slot.describedBy(element);
      if (slot != null && !slot.device().isBuiltIn()) {
        Limits.checkInstanceCount(slots.size() + 1L);
        slots.add(slot);
      }
    }
    Documents.requireWhole(entry, tree);
  }

  private void readMetaInfo(Archive.Entry entry) throws IOException {
    XmlTree tree = Documents.read(archive, entry, Documents.ROWS);
    Documents.requireWhole(entry, tree);
    hasMetaInfo |= tree.root().is("MetaInformation");
    DeviceClass described = DeviceClass.ofRows(tree.root());
    if (described.isDevice()) {
      presetClass = described;
      isPreset = true;
    }
    String generator = DeviceClass.row(tree.root(), "Document:Generator");
    int slash = generator.lastIndexOf('/');
    if (nesting == 0 && slash > 0) {
      findings.savedBy(generator.substring(0, slash), generator.substring(slash + 1));
      findings.timing().sampleRate(DeviceClass.row(tree.root(), "Media:SampleRate"));
      findings.timing().tempo(DeviceClass.row(tree.root(), "Media:Tempo"));
      // Studio One writes every entry anew when it saves.
      findings.savedOnClock(entry.written());
    }
  }

  private void readPresetParts(Archive.Entry entry) throws IOException {
    XmlTree tree = Documents.read(archive, entry, Documents.ROWS);
    for (XmlElement element : tree.elements()) {
      if (element.is("PresetPart")) {
        isPreset = true;
        DeviceClass part =
            DeviceClass.ofRows(Objects.requireNonNullElse(element.child("Attributes"), element));
        if (part.isDevice()) {
          presetParts.add(part);
        }
      }
    }
    Documents.requireWhole(entry, tree);
  }

  /** A chain or a Multi Instrument may be stored as an archive of its own. */
  private void readInnerPreset(Archive.Entry entry) throws IOException {
    Limits.check(nesting + 1L, Limits.PRESET_NESTING, "limit.presetNesting");
    try (Input inner = Input.of(archive.bytes(entry))) {
      new SongArchive(Archive.of(inner).countedWith(archive), findings, nesting + 1, reported)
          .read(false);
    }
  }

  private void reportSlots() throws IOException {
    Set<String> before = new HashSet<>(reported);
    // An instrument starts its chain, but lies in a document of its own.
    slots.sort(Comparator.comparing(slot -> slot.device().role()));
    for (Slot slot : slots) {
      PluginInstance instance =
          slot.device().toInstance().on(instrumentTracks.of(slot), slot.bypassed());
      PluginState state = PluginState.in(archive, slot.presetPath());
      report(
          instance.withFrozen(slot.frozen()).withStage(slot.stage()),
          state,
          slot.trackIdentity(),
          before);
    }
  }

  private void reportPresetParts() throws UnreadableException {
    if (presetParts.isEmpty() && presetClass != null) {
      presetParts.add(presetClass);
    }
    Set<String> before = new HashSet<>(reported);
    for (DeviceClass part : presetParts) {
      if (!part.isBuiltIn()) {
        report(part.toInstance(), PluginState.NONE, null, before);
      }
    }
  }

  /** Adds the plugins that have settings here, though the XML did not name them. */
  private void reportSavedStates() throws IOException {
    List<Archive.Entry> states = DevicePresets.ofPlugins(archive, hasMixer);
    // In a song or preset each slot has one settings file, so only a surplus needs a look.
    if (states.isEmpty() || ((hasMixer || isPreset) && states.size() <= slots.size())) {
      return;
    }
    Set<String> before = new HashSet<>(reported);
    for (Archive.Entry state : states) {
      PluginRef plugin = PresetHeader.pluginIn(archive, state, DevicePresets.nameOf(state.name()));
      if (plugin != null) {
        PluginInstance instance = new PluginInstance(plugin, null, false);
        report(instance, PluginState.in(archive, state.name()), null, before);
      }
    }
    if (reported.isEmpty() || ((hasMixer || !isPreset) && reported.size() > before.size())) {
      findings.partial(Cause.of("song.unlistedSettings"));
    }
  }

  private void report(
      PluginInstance instance, PluginState state, @Nullable Object track, Set<String> before)
      throws UnreadableException {
    PluginRef plugin = instance.plugin();
    String key = Objects.requireNonNullElse(plugin.id(), plugin.name());
    if (!before.contains(key)) {
      findings.add(instance, state, track);
      reported.add(key);
    }
  }
}
