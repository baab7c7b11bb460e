package org.plugininventory.internal.reader.cubase;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Markers;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Parses the trees of keyed values in which Cubase 4 and later save the mixer. */
final class Attributes {
  private static final int INTEGER = 1;
  private static final int COMPOUND = 2;
  private static final int FLOAT = 4;
  private static final int STRING = 8;
  private static final int OBJECT = 20;
  private static final int REFERENCE = 21;

  // What a compound value holds, when it is not an object or a reference.
  private static final int INTEGERS = 2;
  private static final int FLOATS = 3;
  private static final int STRINGS = 4;
  private static final int GROUPS = 5;
  private static final int GROUP = 6;
  private static final int BYTES = 7;
  private static final int VALUES = 201;

  /** Failed parses are re-read. This caps the re-read bytes, as a multiple of the file's size. */
  private static final int RETRIES = 8;

  private static final int LONGEST_KEY = 1024;
  private static final int SMALLEST_ENTRY_BYTES = 8;

  /** This many zeros where parsing fails mean damage, rather than a value of an unknown type. */
  private static final byte[] ZEROS = new byte[64];

  // A VST2's state is its bank behind a header, or the bare bank if it has not loaded since SX.
  private static final byte[] VST2_HEADER = Cursor.mark("VstW");
  private static final byte[] VST2_BANK = Cursor.mark("CcnK");
  private static final int VST2_BYPASS_AT = 12;

  /** Only JUCE's VST3 wrapper ends a state with this, even one that it saves as a VST2's bank. */
  private static final Markers JUCE_VST3 = new Markers(Cursor.mark("JUCEPrivateData"));

  private static final int JUCE_TAIL_BYTES = 256;

  private static final Mixer.Channel NO_CHANNEL = new Mixer.Channel(null, "");

  /** What is known of one group, and what it inherits from those around it. */
  static final class Group {
    Mixer.Channel track = NO_CHANNEL;
    PluginInstance.Role role = PluginInstance.Role.UNKNOWN;
    PluginState state = PluginState.NONE;
    @Nullable String guid;
    @Nullable String name;
    private boolean bypassed;
    private @Nullable String originalName;
    private @Nullable String string;
    private boolean hasState;

    /** False once the state shows a VST3. An empty one shows nothing. */
    boolean vst2State = true;

    PluginInstance instance(PluginRef plugin) {
      return new PluginInstance(plugin, track.name(), bypassed).withRole(role);
    }
  }

  private final Cursor in;
  private final Mixer mixer;
  private final ArchiveSearch search;
  private long end;

  /** The offset after the last key that was parsed, from which a failed parse resumes. */
  private long understood;

  private long retracedBytes;

  Attributes(Cursor in, Mixer mixer, ArchiveSearch search) {
    this.in = in;
    this.mixer = mixer;
    this.search = search;
  }

  /**
   * Reads the group at {@code start}. At a value of an unknown type it returns false, with the
   * cursor where a search for the remaining plugins should go on.
   */
  boolean read(long start, long limit, int depth) throws IOException {
    long outerEnd = end;
    end = limit;
    understood = in.position();
    Group outer = new Group();
    outer.track = new Mixer.Channel(mixer.track(), "");
    in.seek(Math.min(start, limit));
    boolean whole = fits(Integer.BYTES) && group(outer, Key.OTHER, depth);
    if (!whole) {
      if (fits(ZEROS.length) && in.isAt(ZEROS)) {
        mixer.noteZeros();
      }
      retracedBytes += Math.max(0, in.position() - understood);
      if (retracedBytes > RETRIES * in.size()) {
        throw new UnreadableException(Cause.of("song.projectMixerSettingsDamaged"));
      }
      in.seek(understood);
    }
    end = outerEnd;
    return whole;
  }

  private boolean group(Group outer, Key ownKey, int depth) throws IOException {
    Limits.checkNesting(depth, Limits.CUBASE_NESTING);
    Group group = new Group();
    group.track = outer.track;
    group.bypassed = outer.bypassed;
    group.role =
        switch (ownKey) {
          case INSTRUMENT, RACK -> PluginInstance.Role.INSTRUMENT;
          case INSERTS, OUTPUT -> PluginInstance.Role.EFFECT;
          default -> outer.role;
        };
    try {
      return entries(group, ownKey, depth);
    } finally {
      finish(group, outer, ownKey);
    }
  }

  private boolean entries(Group group, Key ownKey, int depth) throws IOException {
    for (long left = in.u32(); left > 0; left--) {
      if (!fits(SMALLEST_ENTRY_BYTES)) {
        return false;
      }
      int length = in.i32();
      if (length < 1 || length > LONGEST_KEY || !fits(length + Short.BYTES)) {
        return false;
      }
      Key key = Key.at(in, length);
      if (key == Key.PLUGIN_UID && group.guid != null) {
        return false;
      }
      int type = in.skip(length).u16();
      if (!isValueType(type)) {
        return false;
      }
      understood = in.position();
      if (key == Key.INSTRUMENT) {
        mixer.enterInstrument();
      }
      if (type == INTEGER && (key == Key.ACTIVE || (key == Key.BYPASS && ownKey == Key.INSERTS))) {
        group.bypassed |= (in.i64() == 0) == (key == Key.ACTIVE);
      } else if (!value(type, group, key, depth)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isValueType(int type) {
    return switch (type) {
      case INTEGER, COMPOUND, FLOAT, STRING, OBJECT, REFERENCE -> true;
      default -> false;
    };
  }

  private void finish(Group group, Group outer, Key ownKey) throws UnreadableException {
    if (ownKey == Key.PLUGIN_UID) {
      outer.guid = Objects.requireNonNullElse(group.string, "");
    } else if (ownKey == Key.NAME && group.string != null) {
      outer.track = new Mixer.Channel(group.string, outer);
      mixer.nameTrack(outer.track);
    } else if (ownKey == Key.MIXER) {
      mixer.recognised = true;
    }
    if (group.guid != null || (group.name != null && group.hasState)) {
      // Where there is an original name, the other one is what the user called the instrument.
      if (group.originalName != null && !group.originalName.isEmpty()) {
        group.track =
            group.track.name() == null ? new Mixer.Channel(group.name, group) : group.track;
        group.name = group.originalName;
      }
      mixer.add(group);
    }
  }

  private boolean value(int type, Group group, Key key, int depth) throws IOException {
    Limits.checkNesting(depth, Limits.CUBASE_NESTING);
    return switch (type) {
      case INTEGER, FLOAT, REFERENCE -> skip(Long.BYTES);
      case STRING -> text(group, key);
      case OBJECT -> skip(in.u32() + Long.BYTES) && group(group, key, depth + 1);
      case COMPOUND -> compound(in.u16(), group, key, depth);
      default -> false;
    };
  }

  private boolean compound(int type, Group group, Key key, int depth) throws IOException {
    return switch (type) {
      case GROUP -> group(group, key, depth + 1);
      case OBJECT, REFERENCE -> value(type, group, key, depth);
      case INTEGERS, FLOATS -> skip(in.u32() * Long.BYTES);
      case BYTES -> bytes(group, key, depth);
      case STRINGS, GROUPS, VALUES -> list(type, group, depth);
      default -> false;
    };
  }

  private boolean list(int type, Group group, int depth) throws IOException {
    for (long left = in.u32(); left > 0; left--) {
      boolean whole =
          fits(Integer.BYTES)
              && switch (type) {
                case STRINGS -> skip(in.u32());
                case GROUPS -> group(group, Key.OTHER, depth + 1);
                default -> value(in.u16(), group, Key.OTHER, depth + 1);
              };
      if (!whole) {
        return false;
      }
    }
    return true;
  }

  private boolean text(Group group, Key key) throws IOException {
    long length = in.u32();
    // Notes and scripts are saved as a string too.
    if (!fits(length) || (key == Key.STRING && length > Limits.NAME_CHARS)) {
      return skip(length);
    }
    switch (key) {
      case GUID, STRING -> group.string = in.text(length);
      case PLUGIN_NAME -> group.name = in.text(length);
      case ORIGINAL_NAME -> group.originalName = in.text(length);
      default -> in.skip(length);
    }
    return true;
  }

  private boolean bytes(Group group, Key key, int depth) throws IOException {
    long length = in.u32();
    if (key == Key.PROCESSOR_STATE) {
      group.hasState = true;
      group.vst2State = length == 0 || in.isAt(VST2_HEADER) || in.isAt(VST2_BANK);
      group.state = PluginState.in(in, in.position(), length);
    }
    if (!fits(length)) {
      return false;
    }
    long next = in.after(length);
    if (key == Key.PROCESSOR_STATE && group.vst2State) {
      long start = in.position();
      group.vst2State =
          in.seek(Math.max(start, next - JUCE_TAIL_BYTES)).find(JUCE_VST3, next) == null;
      in.seek(start);
    }
    if (key != Key.PROCESSOR_STATE && key != Key.EDITOR_STATE) {
      search.within(next, depth + 1);
      understood = next;
    } else if (length >= VST2_BYPASS_AT + Integer.BYTES && in.isAt(VST2_HEADER)) {
      group.bypassed |= in.skip(VST2_BYPASS_AT).i32() == 1;
    }
    in.seek(next);
    return true;
  }

  private boolean fits(long length) {
    return length <= end - in.position();
  }

  private boolean skip(long length) throws UnreadableException {
    if (!fits(length)) {
      return false;
    }
    in.skip(length);
    return true;
  }
}
