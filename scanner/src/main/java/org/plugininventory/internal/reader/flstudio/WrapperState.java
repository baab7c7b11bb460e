package org.plugininventory.internal.reader.flstudio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.io.Cursor;
import org.plugininventory.internal.io.Markers;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.state.PluginState;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** What the Fruity Wrapper, FL Studio's host for other makers' plugins, saves about its plugin. */
final class WrapperState {
  static final int CHUNK_HEAD_BYTES = 12;
  private static final byte[] ZEROED_CHUNK = new byte[CHUNK_HEAD_BYTES];

  private static final int FIRST_LAYOUT_WITH_CHUNKS = 5;
  private static final int OLD_KIND_AT = 12;
  private static final int OLD_NAME_AT = 20;

  private static final int KIND = 50;
  private static final int VST2_ID = 51;
  private static final int CLASS_ID = 52;
  private static final int PLUGIN_STATE = 53;
  private static final int NAME = 54;
  private static final int PATH = 55;
  private static final int VENDOR = 56;
  private static final int CLAP_ID = 58;
  private static final int LAST_PLUGIN_CHUNK = 99;
  private static final int CLASS_ID_BYTES = 16;
  private static final int NO_KIND = -1;

  private static final Markers KIND_CHUNKS = new Markers(new byte[] {KIND, 0, 0, 0});
  private static final int LONGEST_KIND_CHUNK = 255;

  private int kind = NO_KIND;
  private @Nullable String vst2Id;
  private @Nullable String classId;
  private @Nullable String clapId;
  private @Nullable String vendor;
  private String name = "";
  private String path = "";

  /** What {@link Findings#open} made of the plugin's own state. */
  private @Nullable List<PluginInstance> opened;

  private final Findings findings;

  private final Supplier<@Nullable String> track;

  private WrapperState(Findings findings, Supplier<@Nullable String> track) {
    this.track = track;
    this.findings = findings;
  }

  /** The plugin in a state that starts at the cursor, and those inside it. None if it is empty. */
  static List<PluginInstance> read(
      Cursor in, long end, Findings findings, Supplier<@Nullable String> track) throws IOException {
    WrapperState state = new WrapperState(findings, track);
    long start = in.position();
    boolean known = false;
    if (end - start >= Integer.BYTES) {
      known =
          in.u32() >= FIRST_LAYOUT_WITH_CHUNKS
              ? state.readChunks(in, end)
              : state.readOldLayout(in, start, end);
    }
    if (!known || (state.kind != NO_KIND && !state.namesAPlugin())) {
      findings.partial(Cause.of("song.unknownPluginLayout"));
    }
    return state.namesAPlugin() ? state.instances() : List.of();
  }

  /** The plugins of all the wrappers whose states lie between the cursor and the end. */
  static List<PluginInstance> search(
      Cursor in, long end, Findings findings, Supplier<@Nullable String> track) throws IOException {
    List<PluginInstance> plugins = new ArrayList<>();
    while (in.find(KIND_CHUNKS, end - CHUNK_HEAD_BYTES) != null) {
      long length = in.skip(Integer.BYTES).i64();
      if (length < Integer.BYTES || length > Math.min(LONGEST_KIND_CHUNK, end - in.position())) {
        in.seek(in.position() - Long.BYTES);
        continue;
      }
      WrapperState state = new WrapperState(findings, track);
      state.readChunk(in, KIND, length);
      state.readPluginChunks(in, end);
      if (!state.name.isEmpty() || !state.path.isEmpty()) {
        Limits.checkInstanceCount(plugins.size() + 1L);
        plugins.addAll(state.instances());
      }
    }
    return plugins;
  }

  private boolean readOldLayout(Cursor in, long start, long end) throws IOException {
    if (end - start <= OLD_NAME_AT) {
      // An empty wrapper's state stops before the kind.
      return end - start == OLD_KIND_AT;
    }
    kind = in.seek(start + OLD_KIND_AT).i32();
    int length = in.seek(start + OLD_NAME_AT).u8();
    if (length > end - in.position()) {
      return false;
    }
    name = in.text(length);
    return true;
  }

  private boolean readChunks(Cursor in, long end) throws IOException {
    while (end - in.position() >= CHUNK_HEAD_BYTES) {
      if (in.isAt(ZEROED_CHUNK)) {
        findings.zeroed();
      }
      int key = in.i32();
      long length = in.i64();
      if (length < 0 || length > end - in.position()) {
        return false;
      }
      readChunk(in, key, length);
    }
    return in.position() == end;
  }

  /** Reads on for as long as the chunks describe the same plugin. */
  private void readPluginChunks(Cursor in, long end) throws IOException {
    while (end - in.position() >= CHUNK_HEAD_BYTES) {
      long start = in.position();
      int key = in.i32();
      long length = in.i64();
      if (key <= KIND || key > LAST_PLUGIN_CHUNK || length < 0 || length > end - in.position()) {
        in.seek(start);
        return;
      }
      readChunk(in, key, length);
    }
  }

  private void readChunk(Cursor in, int key, long length) throws IOException {
    long next = in.after(length);
    switch (key) {
      case KIND -> kind = length < Integer.BYTES ? NO_KIND : in.i32();
      case VST2_ID -> vst2Id = length < Integer.BYTES ? null : PluginIds.vst2(in.i32());
      case CLASS_ID -> classId = length == CLASS_ID_BYTES ? classId(in.bytes(length)) : null;
      // Read at once, since going back in a zipped project inflates it again.
      case PLUGIN_STATE -> {
        PluginState state = limit -> in.block((int) Math.min(length, limit));
        opened = findings.open(instance(), state, track);
      }
      case NAME -> name = in.text(length);
      case PATH -> path = in.text(length);
      case VENDOR -> vendor = in.text(length);
      case CLAP_ID -> clapId = length == 0 || length > Limits.NAME_CHARS ? null : in.text(length);
      default -> {}
    }
    in.seek(next);
  }

  private static @Nullable String classId(byte[] inWindowsOrder) {
    return PluginIds.vst3(PluginIds.swapGuidOrder(HexFormat.of().formatHex(inWindowsOrder)));
  }

  private boolean namesAPlugin() {
    return !name.isEmpty() || !path.isEmpty() || vst2Id != null || classId != null;
  }

  /** Each format has one kind for effects and one for instruments. */
  private PluginFormat format(String fileEnding) {
    return switch (kind) {
      case 0, 4 -> PluginFormat.VST2;
      case 1, 5 -> PluginFormat.DX;
      case 7, 8 -> PluginFormat.VST3;
      case 11, 12 -> PluginFormat.CLAP;
      default ->
          switch (fileEnding) {
            case "component" -> PluginFormat.AU;
            case "clap" -> PluginFormat.CLAP;
            default -> PluginFormat.UNKNOWN;
          };
    };
  }

  /** The chunks after the state may tell more of the plugin, so it is described anew. */
  private List<PluginInstance> instances() {
    if (opened == null) {
      return List.of(instance());
    }
    List<PluginInstance> all = new ArrayList<>(opened);
    all.set(0, instance().withInside(opened.get(0).lookedInto(), opened.get(0).content()));
    return all;
  }

  private PluginInstance instance() {
    PluginInstance.Role role =
        switch (kind) {
          case 0, 1, 7, 11 -> PluginInstance.Role.EFFECT;
          case 4, 5, 8, 12 -> PluginInstance.Role.INSTRUMENT;
          default -> PluginInstance.Role.UNKNOWN;
        };
    String fileName = PathNames.last(path);
    PluginFormat format = format(PathNames.extension(fileName).toLowerCase(Locale.ROOT));
    String id =
        switch (format) {
          case VST2 -> vst2Id;
          case VST3 -> classId;
          case CLAP -> clapId;
          default -> null;
        };
    PluginRef plugin = PluginRef.of(format, id, name, vendor).withFileName(fileName);
    return new PluginInstance(plugin, null, false).withRole(role);
  }
}
