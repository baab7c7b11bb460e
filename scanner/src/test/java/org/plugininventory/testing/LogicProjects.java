package org.plugininventory.testing;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plugininventory.testing.BinaryWriter.code;
import static org.plugininventory.testing.BinaryWriter.little;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;

/** Builds the bundles of Logic Pro and GarageBand. */
public final class LogicProjects {
  private LogicProjects() {}

  /** A bundle of Logic Pro 11 with one alternative, as its files by relative path. */
  public static Map<String, byte[]> of(List<PluginInstance> instances) {
    return Map.of(
        "Resources/ProjectInformation.plist", information("Logic Pro X 11.0.0 (6011)", 0),
        "Alternatives/000/ProjectData", data(instances));
  }

  public static Path write(Path bundle, Map<String, byte[]> files) throws IOException {
    for (var file : files.entrySet()) {
      Path path = bundle.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return bundle;
  }

  public static byte[] information(String savedFrom, int activeAlternative) {
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plist version=\"1.0\"><dict>\n"
            + ("<key>LastSavedFrom</key><string>" + savedFrom + "</string>\n")
            + ("<key>ActiveVariant</key><integer>" + activeAlternative + "</integer>\n")
            + "</dict></plist>\n")
        .getBytes(UTF_8);
  }

  /** A ProjectData file with these Audio Units, on channels "Audio 1" and up. */
  public static byte[] data(List<PluginInstance> instances) {
    BinaryWriter records = little();
    int channel = 0;
    for (var track : TrackPlugins.byTrack(instances).entrySet()) {
      records.bytes(trackName(track.getKey(), channel + 1));
      records.bytes(channel(channel, 0x40, channel, "Audio " + (channel + 1)));
      for (PluginInstance instance : track.getValue()) {
        records.bytes(slot(channel, 1, instance));
      }
      channel++;
    }
    PluginInstance own = TrackPlugins.on("", PluginFormat.AU, "aufx:Lmtr:EMAG", "Limiter", null);
    return file(records.done(), channel(channel, 0x4C, 0, "Output 1-2"), slot(channel, 1, own));
  }

  public static byte[] file(byte[]... records) {
    byte[] all = little().bytes(records).done();
    return little().u32(0xABC04723).u16(2509).padTo(16).u32(all.length).padTo(24).bytes(all).done();
  }

  public static byte[] channel(int number, int kind, int index, String label) {
    return record(
        "AuCO", number, little().u32(0).u16(kind).u16(index).padTo(61).latin1(label).padTo(192));
  }

  /** A track that shows the channel at this place, from 1, in the mixer's order. */
  public static byte[] trackName(String name, int place) {
    byte[] text = name.getBytes(UTF_8);
    BinaryWriter body = little().padTo(81).u8(0x11).padTo(158).u16(text.length).bytes(text);
    return record("Envi", 0xFFFF, body.bytes(new byte[text.length % 2]).u16(place).u32(0));
  }

  public static byte[] audioFile(String name) {
    return record(
        "AuFl", 0xFFFF, little().padTo(8).u16(name.length()).bytes(name.getBytes(UTF_16LE)).u32(0));
  }

  /** A slot: kind 1 for audio, 2 for MIDI. */
  public static byte[] slot(int channel, int kind, PluginInstance instance) {
    return slot(channel, kind, instance, "");
  }

  /** A slot with more keys in its state. */
  public static byte[] slot(int channel, int kind, PluginInstance instance, String keys) {
    String[] codes = instance.plugin().id().split(":", -1);
    byte[] name = Arrays.copyOf(instance.plugin().name().getBytes(UTF_8), 11);
    BinaryWriter body = little().u32(0).u16(kind).padTo(112).u8(instance.bypassed() ? 1 : 0);
    body.padTo(120).bytes(name).u8(0).u32(code(codes[2])).u32(code(codes[0])).u32(code(codes[1]));
    body.padTo(180).latin1("<?xml version=\"1.0\"?>\n<plist version=\"1.0\">\n<dict>\n");
    body.latin1(
        entry("manufacturer", codes[2]) + entry("subtype", codes[1]) + entry("type", codes[0]));
    return record("AuCU", channel, body.latin1(keys + "</dict>\n</plist>\n"));
  }

  private static String entry(String key, String fourChars) {
    return "\t<key>" + key + "</key>\n\t<integer>" + code(fourChars) + "</integer>\n";
  }

  private static byte[] record(String tag, int channel, BinaryWriter body) {
    BinaryWriter head = little().u32(code(tag)).u16(2).padTo(14).u16(channel).padTo(28);
    return head.u32(body.size()).padTo(36).bytes(body.done()).done();
  }
}
