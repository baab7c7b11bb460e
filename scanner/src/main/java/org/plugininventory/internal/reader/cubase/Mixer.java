package org.plugininventory.internal.reader.cubase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Turns plugin records into instances: leaves out Cubase's own, and those it writes twice. */
final class Mixer {
  /** The id of an empty slot in projects that began in SX. */
  private static final String NO_PLUGIN = "22334455005566770661098800000774";

  private final Findings findings;

  /** Whether anything showed that plugins are saved in a way that is known. */
  boolean recognised;

  private boolean inTrack;
  private boolean inInstrument;
  private @Nullable String track;
  private long oldTrackEnd;

  /** Plugins of one track share a number, and each other plugin has its own. */
  private record Placed(int chain, PluginInstance instance, PluginState state, Object track) {}

  /**
   * A named mixer channel.
   *
   * @param identity equal for one channel only
   */
  record Channel(@Nullable String name, Object identity) {}

  private final List<Placed> plugins = new ArrayList<>();
  private int chain;

  /**
   * The last plugin lies in the instrument rack, where the first channel that follows is its own.
   */
  private boolean awaitsChannel;

  /** An instrument track's inserts, by id. Cubase 8 and later repeat them on its first output. */
  private final Map<String, Integer> trackInserts = new HashMap<>();

  Mixer(Findings findings) {
    this.findings = findings;
  }

  void noteZeros() {
    findings.zeroed();
  }

  void enterTrack() {
    chain++;
    awaitsChannel = false;
    inTrack = true;
  }

  void enterOldTrack(String name, long end, boolean ofInstrument) {
    if (ofInstrument) {
      nameRackInstrument(new Channel(name, end));
    }
    awaitsChannel = false;
    track = name;
    oldTrackEnd = end;
  }

  void nameTrack(Channel channel) {
    nameRackInstrument(channel);
    if (inTrack && track == null) {
      track = channel.name();
    }
  }

  @Nullable String track() {
    return inTrack ? track : null;
  }

  void enterInstrument() {
    inInstrument = true;
  }

  void leaveTrack() {
    oldTrackEnd = 0;
    inTrack = false;
    inInstrument = false;
    track = null;
    trackInserts.clear();
  }

  /** Adds the plugin that a group of the settings describes. */
  void add(Attributes.Group slot) throws UnreadableException {
    String guid = slot.guid;
    recognised = true;
    awaitsChannel = false;
    if (NO_PLUGIN.equals(guid) || addedAsDevice(guid)) {
      return;
    }
    String shown = Objects.requireNonNullElse(slot.name, "");
    String classId = PluginIds.vst3(guid);
    if (classId == null) {
      if (guid == null || (guid.isEmpty() && !shown.isEmpty())) {
        findings.partial(Cause.of("song.unknownIdLayout"));
      }
      if (!shown.isEmpty()) {
        PluginRef unknown = PluginRef.of(PluginFormat.UNKNOWN, null, shown, null);
        place(slot.instance(unknown), slot.state, slot.track.identity());
      }
      return;
    }
    if (addedAsDevice(classId) || isSecondCopy(classId)) {
      return;
    }
    place(slot.instance(plugin(classId, shown, slot.vst2State)), slot.state, slot.track.identity());
    awaitsChannel = slot.track.name() == null && slot.role == PluginInstance.Role.INSTRUMENT;
  }

  /** A class id that was made from a VST2 id stands for that VST2, unless more is known. */
  static PluginRef plugin(String classId, String name, boolean mayBeVst2) {
    String vst2Id = mayBeVst2 ? PluginIds.embeddedVst2(classId) : null;
    return vst2Id == null
        ? PluginRef.of(PluginFormat.VST3, classId, name, null)
        : PluginRef.of(PluginFormat.VST2, vst2Id, name, null).withClassId(classId);
  }

  /** Adds a VST2 of Cubase SX that was found at this position in the file. */
  void addOld(@Nullable String id, String name, long position, PluginState state)
      throws UnreadableException {
    recognised = true;
    awaitsChannel = false;
    if (!addedAsDevice(id)) {
      awaitsChannel = position >= oldTrackEnd;
      PluginInstance instance =
          new PluginInstance(PluginRef.of(PluginFormat.VST2, id, name, null), null, false);
      place(
          awaitsChannel ? instance : instance.on(track, false).withRole(PluginInstance.Role.EFFECT),
          state,
          oldTrackEnd);
    }
  }

  /** Adds the plugin to the session's devices if it is one of Cubase's own. */
  private boolean addedAsDevice(@Nullable String id) throws UnreadableException {
    String name = BuiltIns.nameOf(id);
    if (name != null) {
      findings.device(name);
    }
    return name != null;
  }

  private boolean isSecondCopy(String classId) {
    if (!inTrack) {
      return false;
    }
    int waiting = trackInserts.getOrDefault(classId, 0);
    if (!inInstrument) {
      trackInserts.put(classId, waiting + 1);
    } else if (waiting > 0) {
      trackInserts.put(classId, waiting - 1);
      return true;
    }
    return false;
  }

  private void place(PluginInstance instance, PluginState state, Object channel)
      throws UnreadableException {
    Limits.checkInstanceCount(plugins.size() + 1L);
    plugins.add(new Placed(inTrack ? chain : ++chain, instance, state, inTrack ? chain : channel));
  }

  private void nameRackInstrument(Channel channel) {
    if (awaitsChannel) {
      awaitsChannel = false;
      Placed last = plugins.remove(plugins.size() - 1);
      PluginInstance named =
          last.instance().on(channel.name(), false).withRole(PluginInstance.Role.INSTRUMENT);
      plugins.add(new Placed(last.chain(), named, last.state(), channel.identity()));
    }
  }

  /** A track's instrument is saved after its inserts, and is reported before them. */
  void report() throws UnreadableException {
    plugins.sort(
        Comparator.comparingInt(Placed::chain)
            .thenComparing(one -> one.instance().role() != PluginInstance.Role.INSTRUMENT));
    for (Placed one : plugins) {
      findings.add(one.instance(), one.state(), one.track());
    }
  }
}
