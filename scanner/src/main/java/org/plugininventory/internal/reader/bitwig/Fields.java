package org.plugininventory.internal.reader.bitwig;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.Markers;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** The fields of one object that say whether it is a plugin, and where it sits. */
final class Fields {
  private static final int VST2_CLASS = 421;
  private static final int VST3_CLASS = 1832;
  private static final int CLAP_CLASS = 4114;

  private static final int INSTRUMENT_TYPE = 2;

  private static final int PATH = 0x3B;
  private static final int NAME = 0x9A;
  private static final int VENDOR = 0x9B;
  private static final int DEVICE_TYPE = 0x9D;
  private static final int ENABLED = 0xA3;
  private static final int TRACK_NAME = 0x15B;
  private static final int FIRST_FIELD = 0x2B9;
  private static final int STATE_FILE = 0xBE5;
  private static final int LOCATIONS = 0xC5A;
  private static final int VST_ID = 0xCE4;
  private static final int CLAP_ID = 0x2EC9;

  static final Markers PLUGIN_STARTS =
      new Markers(start(VST2_CLASS), start(VST3_CLASS), start(CLAP_CLASS));

  private final int number;
  private Tracks.@Nullable Track track;
  private PluginInstance.Role role = PluginInstance.Role.UNKNOWN;

  /** How many objects the open field has had. */
  private int members;

  private boolean bypassed;

  /** The enclosing plugin, if this object lies in its list of file locations. */
  private final @Nullable Fields located;

  /** The sample that this object is, or that directly holds it in the field {@code holder}. */
  private final @Nullable SampleFile sample;

  private final int holder;
  private int openField;
  private @Nullable String name;
  private @Nullable String vendor;
  private @Nullable String id;
  private @Nullable String path;
  private @Nullable String stateFile;

  Fields(@Nullable Fields parent, int objectClass, int number) {
    this.number = number;
    SampleFile own = SampleFile.of(objectClass);
    if (own == null && parent != null && parent.holder == 0 && parent.sample != null) {
      sample = parent.sample;
      holder = parent.openField;
    } else {
      sample = own;
      holder = 0;
    }
    if (parent == null) {
      located = null;
      return;
    }
    track = parent.track;
    bypassed = parent.bypassed;
    located = parent.openField == LOCATIONS ? parent : parent.located;
  }

  private static byte[] start(int objectClass) {
    return ByteBuffer.allocate(2 * Integer.BYTES).putInt(objectClass).putInt(FIRST_FIELD).array();
  }

  /** Says that the objects that follow belong to this field. */
  void enter(int key) {
    openField = key;
    members = 0;
  }

  /** Takes the next object of the open field, saved here or elsewhere. */
  void addMember(int objectNumber, Tracks tracks) throws UnreadableException {
    if (track != null && track.number() == number && Tracks.isList(openField)) {
      tracks.place(objectNumber, track, openField, ++members);
    }
  }

  void setNumber(int key, long value) {
    if (sample != null) {
      sample.setNumber(holder, key, value);
    }
    if (key == VST_ID) {
      id = PluginIds.vst2(value);
    } else if (key == DEVICE_TYPE) {
      role = PluginInstance.Role.of(value == INSTRUMENT_TYPE);
    }
  }

  void setFlag(int key, boolean value) {
    bypassed |= key == ENABLED && !value;
  }

  boolean wantsText(int key) {
    return isOfSample(key)
        || switch (key) {
          case NAME, VENDOR, TRACK_NAME, STATE_FILE, VST_ID, CLAP_ID -> true;
          case PATH -> located != null;
          default -> false;
        };
  }

  private boolean isOfSample(int key) {
    return sample != null && SampleFile.wantsText(holder, key);
  }

  void setText(int key, String text) {
    if (sample != null && isOfSample(key)) {
      sample.setText(key, text);
      return;
    }
    switch (key) {
      case NAME -> name = text;
      case VENDOR -> vendor = text;
      case TRACK_NAME -> {
        // A track may be nested in a device that refers to it, and must not inherit that bypass.
        track = new Tracks.Track(number, text);
        bypassed = false;
      }
      case STATE_FILE -> stateFile = text;
      case VST_ID -> id = PluginIds.vst3(text);
      case CLAP_ID -> id = text.isEmpty() ? null : text;
      default -> Objects.requireNonNull(located).path = text;
    }
  }

  /** Adds the object if it is a plugin or a sample, and tells whether it is a plugin. */
  boolean report(int objectClass, SavedStates states, Tracks tracks, Findings findings)
      throws UnreadableException {
    if (sample != null && holder == 0 && findings.wantsMedia()) {
      Tracks.Track player = track;
      sample.report(findings.media(), () -> tracks.title(player));
    }
    PluginFormat format =
        switch (objectClass) {
          case VST2_CLASS -> PluginFormat.VST2;
          case VST3_CLASS -> PluginFormat.VST3;
          case CLAP_CLASS -> PluginFormat.CLAP;
          default -> PluginFormat.UNKNOWN;
        };
    boolean known = format != PluginFormat.UNKNOWN;
    if ((name == null && id == null) || !(known || stateFile != null || id != null)) {
      return false;
    }
    PluginRef plugin =
        PluginRef.of(format, known ? id : null, Objects.requireNonNullElse(name, ""), vendor);
    plugin = plugin.withFileName(path == null ? null : PathNames.last(path));
    tracks.add(
        new PluginInstance(plugin, null, bypassed).withRole(role), track, states.named(stateFile));
    return true;
  }
}
