package org.plugininventory.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;

/** Builds Pro Tools sessions. */
public final class ProToolsSessions {
  private static final int SEED = 0x6B;

  private final int majorVersion;
  private final ByteOrder order;

  /** Sessions of this version: a .ptx from 10, and without bundle ids before 11. */
  public ProToolsSessions(int majorVersion, ByteOrder order) {
    this.majorVersion = majorVersion;
    this.order = order;
  }

  /** A .ptx with these AAX plugins as its tracks' inserts. */
  public static byte[] of(List<PluginInstance> instances) {
    return new ProToolsSessions(12, ByteOrder.LITTLE_ENDIAN).with(instances);
  }

  public byte[] with(List<PluginInstance> instances) {
    return scrambled(clear(instances));
  }

  /** The session before it is scrambled. A plugin's vendor goes into its bundle id. */
  public byte[] clear(List<PluginInstance> instances) {
    List<PluginRef> used = instances.stream().map(PluginInstance::plugin).distinct().toList();
    BinaryWriter list = out().u32(used.size() + 2).bytes(block(0x1017, out().u8(0xFF).padTo(24)));
    list.bytes(entry(PluginRef.of(PluginFormat.AAX, "Digi:Trim:TR11", "Trim", "digidesign")));
    used.forEach(plugin -> list.bytes(entry(plugin)));
    BinaryWriter tracks = out().u32(0);
    for (var track : TrackPlugins.byTrack(instances).entrySet()) {
      BinaryWriter strip = out().bytes(block(0x2619, out().sized(track.getKey().getBytes(UTF_8))));
      for (PluginInstance instance : track.getValue()) {
        BinaryWriter link =
            out().bytes(block(0x2626, out())).u16(used.indexOf(instance.plugin()) + 2);
        strip.bytes(block(0x2616, out().bytes(block(0x2615, link))));
      }
      tracks.bytes(block(0x261C, strip));
    }
    BinaryWriter version = out().u8(1).sized("Pro Tools".getBytes(UTF_8));
    version.u32(3).u32(majorVersion).u32(0).u32(0).sized((majorVersion + ".0.0").getBytes(UTF_8));
    BinaryWriter blocks = out().bytes(block(0x1018, list), block(0x1022, out().padTo(4200)));
    blocks.bytes(block(isPtx() ? 0x2624 : 0x2009, tracks), block(3, version));
    BinaryWriter file = out().u8(3).latin1("0010111100101011");
    file.u8(order == ByteOrder.BIG_ENDIAN ? 1 : 0).u8(isPtx() ? 5 : 1).u8(SEED);
    file.u8(0x5A).u16(1).u32(4).u32(file.size() + 4 + blocks.size());
    return file.bytes(blocks.done(), block(2, out().u32(0))).done();
  }

  /** A session whose list of this type has one file, below these names from its volume down. */
  public byte[] withFile(int listType, String... names) {
    BinaryWriter entries = out().u32(names.length);
    for (int i = 0; i < names.length; i++) {
      int kind = i == names.length - 1 ? 2 : Math.min(i, 1);
      entries.u8(kind).u32(i - 1).sized(names[i].getBytes(UTF_8)).u32(0);
    }
    byte[] list = block(listType, out().u32(1).bytes(block(0x103A, entries)));
    return scrambled(out().bytes(clear(List.of()), list).done());
  }

  public byte[] scrambled(byte[] clear) {
    int step = 0;
    while ((step * (isPtx() ? -11 : 53) & 0xFF) != SEED) {
      step++;
    }
    byte[] file = clear.clone();
    for (int n = 20; n < file.length; n++) {
      file[n] ^= (byte) ((isPtx() ? n >> 12 : n) * step);
    }
    return file;
  }

  private byte[] entry(PluginRef plugin) {
    BinaryWriter body = out().u8(3).sized(plugin.name().getBytes(UTF_8));
    for (String code : plugin.id().split(":", -1)) {
      body.u32(BinaryWriter.code(code));
    }
    body.bytes(new byte[7]);
    if (majorVersion >= 11) {
      body.sized(("com." + Objects.toString(plugin.vendor(), "example") + ".aax").getBytes(UTF_8));
    }
    return block(0x1017, body);
  }

  private boolean isPtx() {
    return majorVersion >= 10;
  }

  private byte[] block(int type, BinaryWriter body) {
    return out().u8(0x5A).u16(1).u32(body.size() + 2).u16(type).bytes(body.done()).done();
  }

  private BinaryWriter out() {
    return new BinaryWriter(order);
  }
}
