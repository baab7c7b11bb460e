package org.plugininventory.internal.reader.flstudio;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.UnreadableException;
import org.plugininventory.internal.ids.Decimals;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.model.MediaUse;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** One pass over the events of a project or preset. */
final class Project {
  static final byte[] MAGIC = Cursor.mark("FLhd");
  private static final byte[] EVENTS_TAG = Cursor.mark("FLdt");
  private static final int SONG = 0;

  // An event's code tells the size of its value: 1, 2 or 4 bytes, or a stated length.
  private static final int CODES_PER_SIZE = 64;
  private static final int FIRST_WITH_LENGTH = 192;
  private static final int LONGEST_LENGTH_BITS = 35;

  /** Zeros parse as "channel off" events. No project repeats that event, so a run is damage. */
  private static final byte[] ZERO_EVENTS = new byte[8];

  private static final int NEW_CHANNEL = 64;
  private static final int WHOLE_TEMPO = 66;
  private static final int TEMPO_THOUSANDTHS = 93;
  private static final int INSERT_END = 147;
  private static final int TEMPO_IN_THOUSANDTHS = 156;
  private static final int THREE_BYTE_EVENT = 172;
  private static final int OLD_CHANNEL_NAME = 192;
  static final int SAMPLE = 196;
  static final int VERSION = 199;
  private static final int MODULE = 201;
  private static final int LABEL = 203;
  private static final int INSERT_NAME = 204;
  private static final int SLOT = 212;
  private static final int STATE = 213;
  private static final int MIXER_SETTINGS = 225;
  private static final int INSERT_FLAGS = 236;

  private static final int SLOT_BYTES_USED = 17;
  private static final int GENERATOR_FLAG = 0x10;
  private static final int HOSTS_VST = 0;
  private static final int HOSTS_DIRECTX = 1;
  private static final int HOSTS_NATIVE = 2;

  private final Cursor in;
  private final Findings findings;
  private final Samples samples;
  private final Rack rack = new Rack();
  private boolean wideText;
  private int channels;

  /** In thousandths. Older versions state its whole part and the rest apart. */
  private long tempo;

  private String module = "";
  private int hosting = HOSTS_NATIVE;
  private Rack.Slot slot = rack.generatorSlot();

  Project(Cursor in, Findings findings) {
    this.samples = new Samples(findings.media());
    this.in = in;
    this.findings = findings;
  }

  void read() throws IOException {
    long headerEnd = in.after(in.seek(MAGIC.length).u32());
    boolean song = in.u16() == SONG;
    int statedChannels = in.u16();
    if (!Arrays.equals(in.seek(headerEnd).bytes(EVENTS_TAG.length), EVENTS_TAG)) {
      throw new UnreadableException(Cause.of("song.projectHeaderDamaged"));
    }
    long end = in.u32() + in.position();
    try {
      readEvents(end);
    } finally {
      rack.report(findings);
      findings.timing().tempo(song ? tempo / 1000.0 : 0);
    }
    // Events have no delimiters, so a misparse shows only in the end offset or the channel count.
    if (in.position() != end || (song && channels < statedChannels)) {
      findings.partial(Cause.of("song.damagedEvents"));
    } else if (end < in.size()) {
      findings.partial(Cause.of("song.dataAfterProject"));
    }
  }

  private void readEvents(long end) throws IOException {
    while (in.position() < end) {
      int code = in.u8();
      long length = sizeOfValue(code, in);
      long next = in.after(length);
      if (code == 0 && in.isAt(ZERO_EVENTS)) {
        findings.zeroed();
      }
      switch (code) {
        case WHOLE_TEMPO -> tempo = tempo % 1000 + 1000L * in.u16();
        case TEMPO_THOUSANDTHS -> tempo = tempo - tempo % 1000 + in.u16();
        case TEMPO_IN_THOUSANDTHS -> tempo = in.u32();
        case NEW_CHANNEL -> {
          channels++;
          rack.startChannel();
        }
        case INSERT_END -> rack.endInsert();
        default -> readValue(code, length);
      }
      in.seek(next);
    }
  }

  /** The size of an event's value. One that is stated is passed. */
  static long sizeOfValue(int code, Cursor in) throws IOException {
    if (code < FIRST_WITH_LENGTH) {
      return code == THREE_BYTE_EVENT ? 3 : 1 << (code / CODES_PER_SIZE);
    }
    long length = 0;
    for (int shift = 0; shift < LONGEST_LENGTH_BITS; shift += 7) {
      int part = in.u8();
      length |= (part & 0x7FL) << shift;
      if (part < 0x80) {
        return length;
      }
    }
    throw new UnreadableException(Cause.of("song.eventLengthDamaged"));
  }

  private void readValue(int code, long length) throws IOException {
    switch (code) {
      case VERSION -> {
        String version = in.text(length);
        findings.savedBy(null, version);
        wideText = hasWideText(version);
      }
      case MODULE -> {
        module = text(length);
        hosting = HOSTS_NATIVE;
      }
      case SAMPLE -> {
        if (length > 2L * Limits.NAME_CHARS) {
          findings.media().partial(Cause.of("limit.charactersPath", (long) Limits.NAME_CHARS));
        } else if (findings.wantsMedia()) {
          Rack.Slot channel = rack.generatorSlot();
          samples.add(text(length), MediaUse.BY_THE_DAW, () -> Rack.track(channel));
        }
      }
      case SLOT -> readSlot(length);
      case LABEL -> rack.label(slot, text(length));
      case OLD_CHANNEL_NAME -> rack.nameChannel(text(length));
      case INSERT_NAME -> rack.nameInsert(text(length));
      case INSERT_FLAGS -> rack.readInsertFlags(in, length);
      case MIXER_SETTINGS -> rack.readMixerSettings(in, length);
      case STATE -> readState(in.after(length));
      default -> {}
    }
  }

  static boolean hasWideText(String version) {
    String[] parts = version.split("\\.", -1);
    long major = Decimals.whole(parts[0]);
    long minor = parts.length > 1 ? Decimals.whole(parts[1]) : 0;
    // A version that is no number is taken to be a later one.
    return major == 0 || major > 11 || (major == 11 && minor >= 5);
  }

  private String text(long length) throws IOException {
    return wideText ? in.text(length, StandardCharsets.UTF_16LE) : in.text(length);
  }

  private void readSlot(long length) throws IOException {
    if (length < SLOT_BYTES_USED) {
      slot = rack.generatorSlot();
      return;
    }
    int insert = in.i32();
    int position = in.i32();
    hosting = in.i32();
    boolean generator = (in.skip(Integer.BYTES).u8() & GENERATOR_FLAG) != 0;
    slot = generator ? rack.generatorSlot() : rack.effectSlot(insert, position);
  }

  private void readState(long end) throws IOException {
    Rack.Slot place = slot;
    Supplier<@Nullable String> track = () -> Rack.track(place);
    if (module.equalsIgnoreCase("Fruity Wrapper")) {
      add(WrapperState.read(in, end, findings, track));
    } else if (module.equalsIgnoreCase(PatcherState.NAME)) {
      add(PatcherState.read(in, end, findings, track));
    } else if (module.equalsIgnoreCase("Fruity Scratcher")) {
      if (findings.wantsMedia()) {
        samples.readScratcher(in, end, track);
      }
    } else if (module.isEmpty()) {
      // No module name came before this state, so search it for wrapper chunks.
      add(WrapperState.search(in, end, findings, track));
    } else if (hosting == HOSTS_VST || hosting == HOSTS_DIRECTX) {
      PluginFormat format = hosting == HOSTS_VST ? PluginFormat.VST2 : PluginFormat.DX;
      add(List.of(new PluginInstance(PluginRef.of(format, null, module, null), null, false)));
    } else if (findings.wantsMedia()) {
      DeviceFiles.read(module, in, end, samples, track);
    }
    module = "";
  }

  private void add(List<PluginInstance> instances) throws UnreadableException {
    for (PluginInstance instance : instances) {
      if (!isBuiltIn(instance.plugin())) {
        rack.add(instance, slot);
      }
    }
  }

  /** Up to version 10, FL Studio loads some of its own effects as VST2. */
  private static boolean isBuiltIn(PluginRef plugin) {
    String vendor = plugin.vendor();
    return plugin.name().toLowerCase(Locale.ROOT).startsWith("fruity ")
        && (vendor == null || vendor.isEmpty() || vendor.startsWith("Image-Line"));
  }
}
