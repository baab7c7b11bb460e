package org.plugininventory.internal.reader.logic;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.Markers;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.internal.song.MediaPath;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** One pass over the records of an alternative. */
final class ProjectData {
  static final byte[] MAGIC = HexFormat.of().parseHex("2347C0AB");
  private static final int STATED_SIZE_AT = 16;
  private static final int HEADER_BYTES = 24;

  private static final int CHANNEL_NUMBER_AT = 14;
  private static final int BODY_SIZE_AT = 28;
  private static final int RECORD_HEAD_BYTES = 36;

  private static final int CHANNEL = code("AuCO");
  private static final int CHANNEL_PART = code("AuCU");
  private static final int ENVIRONMENT_OBJECT = code("Envi");
  private static final int AUDIO_FILE = code("AuFl");
  private static final int FILE_NAME_AT = 8;

  private static final int PART_KIND_AT = 4;
  private static final int AUDIO_SLOT = 1;
  private static final int MIDI_SLOT = 2;
  private static final int BYPASS_AT = 112;
  private static final int NAME_AT = 120;
  private static final int NAME_BYTES = 12;
  private static final int SLOT_BYTES = 144;

  /** This many zeros in place of a unit's codes and state mean damage: an empty slot has fewer. */
  private static final byte[] ZEROS = new byte[256];

  private static final Markers ZERO_RUNS = new Markers(ZEROS);

  /** Logic's own plugins, its samplers, and the units that come with macOS. */
  private static final Set<Integer> APPLE = Set.of(code("EMAG"), code("CLEM"), code("appl"));

  private record Slot(PluginRef plugin, int channel, boolean bypassed, PluginState state) {}

  private final Cursor in;
  private final Findings findings;
  private final MixerChannels channels = new MixerChannels();
  private final List<Slot> slots = new ArrayList<>();

  /** Units whose state was met outside any slot, by id. */
  private final Map<String, Slot> strays = new LinkedHashMap<>();

  ProjectData(Input input, Findings findings) {
    this.in = Cursor.over(input, ByteOrder.LITTLE_ENDIAN);
    this.findings = findings;
  }

  private static int code(String fourChars) {
    return ByteBuffer.wrap(Cursor.mark(fourChars)).getInt();
  }

  void read() throws IOException {
    long statedEnd = in.seek(STATED_SIZE_AT).u32() + HEADER_BYTES;
    in.seek(HEADER_BYTES);
    findings.media().begin();
    readRecords();
    if (statedEnd > in.size()) {
      throw UnreadableException.endsEarly();
    }
    if (channels.isEmpty()) {
      findings.partial(Cause.of("song.unknownMixerLayout"));
    }
  }

  /** Reads the records from the cursor to the end, and reports their plugins. */
  void readRecords() throws IOException {
    try {
      while (in.remaining() > 0) {
        readRecord();
      }
    } finally {
      report();
    }
  }

  private void readRecord() throws IOException {
    long head = in.position();
    int tag = in.i32();
    if (tag == 0) {
      throw new UnreadableException(Cause.of("song.projectDataDamaged"));
    }
    int channel = in.seek(head + CHANNEL_NUMBER_AT).u16();
    long length = in.seek(head + BODY_SIZE_AT).u32();
    long end = in.seek(head + RECORD_HEAD_BYTES).after(length);
    if (tag == CHANNEL) {
      channels.readChannel(in, length, channel);
    } else if (tag == ENVIRONMENT_OBJECT) {
      channels.readTrackName(in, length);
    } else if (tag == AUDIO_FILE && findings.wantsMedia()) {
      readFileName(end);
    } else if (tag == CHANNEL_PART && length >= SLOT_BYTES) {
      readPart(end, channel);
      Limits.checkInstanceCount(slots.size() + strays.size());
    }
    in.seek(end);
  }

  private void readFileName(long end) throws IOException {
    long room = end - in.position() - FILE_NAME_AT - Short.BYTES;
    long length = room < 0 ? 0 : 2L * in.skip(FILE_NAME_AT).u16();
    if (length > Math.min(room, Limits.NAME_CHARS)) {
      findings.media().partial(Cause.of("song.unknownFileLayout"));
    } else {
      // macOS shows a colon in a file's name as a slash.
      findings.media().add(MediaPath.of(in.text(length, UTF_16LE).replace('/', ':')).loaded());
    }
  }

  private void readPart(long end, int channel) throws IOException {
    long body = in.position();
    int kind = in.skip(PART_KIND_AT).u16();
    if ((kind == AUDIO_SLOT || kind == MIDI_SLOT) && readSlot(body, end, channel)) {
      return;
    }
    UnitCodes codes = UnitCodes.inState(in.seek(body), end);
    if (codes.isWhole() && !APPLE.contains(codes.manufacturer())) {
      PluginRef unnamed = PluginRef.of(PluginFormat.AU, codes.id(), "", null).withName("", true);
      strays.put(codes.id(), new Slot(unnamed, channel, false, PluginState.NONE));
    }
  }

  /** Returns false if the slot names no unit where it should. */
  private boolean readSlot(long body, long end, int channel) throws IOException {
    int manufacturer = in.seek(body + NAME_AT + NAME_BYTES).i32();
    if (APPLE.contains(manufacturer)) {
      return true;
    }
    if (manufacturer == 0) {
      if (end - in.position() >= ZEROS.length && in.isAt(ZEROS)) {
        findings.zeroed();
      }
      return false;
    }
    UnitCodes codes = new UnitCodes(in.i32(), in.i32(), manufacturer);
    boolean bypassed = in.seek(body + BYPASS_AT).u8() != 0;
    boolean cut = in.seek(body + NAME_AT + NAME_BYTES - 2).u8() != 0;
    String name = in.seek(body + NAME_AT).text(NAME_BYTES);
    if (codes.type() == 0 && isLettered(manufacturer)) {
      // Logic Pro X 10.0 leaves the type out.
      codes = new UnitCodes(UnitCodes.inState(in, end).type(), codes.subtype(), manufacturer);
      if (!codes.isWhole() && in.seek(body).find(ZERO_RUNS, end) != null) {
        findings.zeroed();
      }
    } else if (!codes.isWhole()) {
      findings.partial(Cause.of("song.unknownPluginLayout"));
      return false;
    }
    PluginRef plugin = PluginRef.of(PluginFormat.AU, codes.isWhole() ? codes.id() : null, "", null);
    cut &= name.getBytes(UTF_8).length >= NAME_BYTES - 1;
    PluginState state = PluginState.in(in, body + SLOT_BYTES, end - body - SLOT_BYTES);
    slots.add(new Slot(plugin.withName(name, cut), channel, bypassed, state));
    return true;
  }

  private static boolean isLettered(int code) {
    return PluginIds.fourChars(code).chars().allMatch(c -> c >= ' ');
  }

  private void report() throws UnreadableException {
    for (Slot slot : slots) {
      strays.remove(slot.plugin().id());
    }
    if (!strays.isEmpty()) {
      findings.partial(Cause.of("song.unknownPluginLayout"));
      slots.addAll(strays.values());
    }
    Map<Integer, String> tracks = slots.isEmpty() ? Map.of() : channels.titles();
    for (Slot slot : slots) {
      String track = tracks.get(slot.channel());
      PluginInstance instance = new PluginInstance(slot.plugin(), track, slot.bypassed());
      findings.add(instance, slot.state(), slot.channel());
    }
  }
}
