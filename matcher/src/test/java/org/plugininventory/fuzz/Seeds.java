package org.plugininventory.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.BinaryPropertyListWriter;
import com.dd.plist.NSObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plugininventory.model.Cpu;
import org.plugininventory.testing.DiskBuilder;
import org.plugininventory.testing.ElfBuilder;
import org.plugininventory.testing.MachOBuilder;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.PeBuilder;
import org.plugininventory.testing.Songs;

/** Small, sound files of the binary formats that have no sample. */
final class Seeds {
  private Seeds() {}

  static List<byte[]> binaries() {
    return List.of(
        PeBuilder.library(Cpu.X86_64, "VSTPluginMain").stating("CompanyName", "Acme").build(),
        PeBuilder.vst3(Cpu.X86),
        MachOBuilder.library(Cpu.ARM64, Cpu.PPC),
        MachOBuilder.thin(Cpu.X86_64, "VSTPluginMain"),
        ElfBuilder.library(Cpu.X86_64, "GetPluginFactory"));
  }

  static List<byte[]> plists() throws IOException {
    String xml = DiskBuilder.plist(DiskBuilder.audioComponents("aufx:Bell:Acme", "Acme: Bell"));
    Object values =
        new TreeMap<>(
            Map.of("name", "Bell, the é edition", "list", List.of(1, 2.5, true, new byte[3])));
    return List.of(
        xml.getBytes(UTF_8),
        xml.replace("<dict>", "<dict><!-- -->").getBytes(UTF_8),
        BinaryPropertyListWriter.writeToArray(NSObject.fromJavaObject(values)));
  }

  static byte[] shortcut() {
    int info = 0x4C;
    ByteBuffer file = ByteBuffer.allocate(160).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(0, info).putInt(0x14, 2).putInt(info + 4, 28).putInt(info + 8, 1);
    file.putInt(info + 16, 29).putInt(info + 24, 28);
    return file.put(info + 29, "E:\\Plugins".getBytes(UTF_8)).array();
  }

  /** A header, a component and its name, then the map: its two types and a reference for each. */
  static byte[] resourceFork() {
    ByteBuffer file = ByteBuffer.allocate(160).putInt(16).putInt(80).putInt(64).putInt(80);
    file.putInt(32).put("aufxBellAcme".getBytes(UTF_8)).putShort(20 + 30, (short) 1);
    file.position(52).putInt(11).put((byte) 10).put("Acme: Bell".getBytes(UTF_8));
    file.position(80 + 24).putShort((short) 28).putShort((short) 0).putShort((short) 1);
    file.put("thng".getBytes(UTF_8)).putInt(18).put("STR ".getBytes(UTF_8)).putInt(30);
    return file.putInt(1 << 16).putInt(0).putInt(0).putInt(1 << 16).putInt(36).array();
  }

  static byte[] zippedProjects() throws IOException {
    return Packing.zip(
        new TreeMap<>(
            Map.of(
                "A/a.flp",
                Packing.sample("fl-studio/Sample.flp"),
                "B/b.rpp",
                Songs.reaper("Bell"),
                "c.logicx/Alternatives/000/ProjectData",
                Songs.logic("Bell"))));
  }

  static List<byte[]> pluginStates() {
    return Stream.of(
            "<CARLA-PROJECT><Plugin><Info><Type>VST2</Type><Name>Ildaeil</Name><UniqueID>1</UniqueID></Info><Data><Chunk>AAAA</Chunk></Data></Plugin></CARLA-PROJECT>",
            "VC2!\1\1\0\0<Session><graphs><Node format='VST' identifier='a.so' pluginIdentifierString='VST-A-1-2'/></graphs></Session>\0",
            "<PresetChunkXMLTree><PresetData><slot index='0'><slot_data><plugin_name>Hall</plugin_name><plugin_id>HALS</plugin_id><plugin_vendor>Waves</plugin_vendor></slot_data></slot></PresetData></PresetChunkXMLTree>",
            "<a b='C:\\Kits\\A &amp; B.wav'/> {\"ir\":\"\\/irs\\/\\u00e9.wav\"} L2hvbWUvYW5uL2tpdHMva2ljay53YXYA",
            "CEGP\1\0\0\0x\1\1\0\0\0\0<AriaSave/>",
            "<plist><data>RFNJTmw=</data></plist>",
            "\1\20Lantern:VST:FX:7\1\4Moth",
            "<http://sfztools.github.io/sfizz:sfzfile> <a%20b.sfz> ;")
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }
}
