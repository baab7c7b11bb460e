package org.plugininventory.internal.reader.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.ardour.ArdourReader;
import org.plugininventory.internal.reader.cubase.CubaseReader;
import org.plugininventory.internal.reader.dawproject.DawProjectReader;
import org.plugininventory.internal.reader.live.LiveReader;
import org.plugininventory.internal.reader.logic.LogicReader;
import org.plugininventory.internal.reader.reaper.ReaperReader;
import org.plugininventory.internal.reader.studioone.StudioOneReader;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.CubaseProjects;
import org.plugininventory.testing.LogicProjects;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;
import org.plugininventory.testing.TrackPlugins;

class HostedPluginsTest {
  private static final String BELL =
      plugin("LV2", "<Name>Bell</Name><URI>urn:bell</URI>", "<Active>Yes</Active>");
  private static final byte[] RACK = carla(BELL);

  private static String plugin(String type, String info, String data) {
    return "<Plugin><Info><Type>"
        + type
        + "</Type>"
        + info
        + "</Info><Data>"
        + data
        + "<Parameter><Name>Gain</Name></Parameter></Data></Plugin>";
  }

  private static byte[] carla(String... plugins) {
    return ("\1\0head<?xml version='1.0'?><!DOCTYPE CARLA-PROJECT><CARLA-PROJECT VERSION='2.5'>"
            + String.join("", plugins)
            + "</CARLA-PROJECT>\0tail")
        .getBytes(UTF_8);
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  private static Contents read(String host, byte[] state) throws IOException {
    Findings findings = new Findings();
    findings.media().begin();
    findings.add(
        TrackPlugins.on("Keys", PluginFormat.VST2, null, host, null), limit -> state, null);
    return findings.finish(null);
  }

  private static List<String> hosts(Contents contents) {
    return contents.instances().stream()
        .map(
            one ->
                one.plugin().name()
                    + (one.hostedBy() == null ? "" : " in " + one.hostedBy())
                    + (one.lookedInto() ? " read" : ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Carla-Rack", "Carla-Patchbay (16chan)", "CarlaRackFX", "Ildaeil-FX"})
  void readsEachKindOfPluginInCarla(String host) throws IOException {
    Contents read =
        read(
            host,
            carla(
                BELL,
                plugin(
                    "VST2",
                    "<Name>Drum (2)</Name><Binary>C:\\VST\\Drum.dll</Binary><UniqueID>1094861636</UniqueID>",
                    "<Active>No</Active>"),
                plugin(
                    "VST3",
                    "<Name>My hall</Name><Binary>/vst3/Hall.vst3</Binary><Label>Hall</Label>",
                    ""),
                plugin(
                    "AU",
                    "<Name>Tape</Name><Identifier>AudioUnit:Effects/aufx,Tape,Acme</Identifier>",
                    ""),
                plugin("INTERNAL", "<Name>LFO</Name><Label>lfo</Label>", ""),
                plugin("SF2", "<Name>Piano</Name><Filename>/sounds/Piano.sf2</Filename>", "")));
    assertThat(Reading.lines(read))
        .endsWith(
            "LV2|urn:bell|Bell|-|Keys",
            "VST2|41424344|Drum|-|Keys|bypassed",
            "VST3|-|Hall|-|Keys",
            "AU|aufx:Tape:Acme|Tape|-|Keys")
        .hasSize(5);
    assertThat(hosts(read)).startsWith(host + " read", "Bell in " + host);
    assertThat(read.media().files()).map(MediaRef::path).containsExactly("/sounds/Piano.sf2");
  }

  @Test
  void aCutOrForeignStateLeavesTheHostUnread() throws IOException {
    for (int length = 0; length < RACK.length - "\0tail".length(); length++) {
      assertThat(hosts(read("Carla-Rack", Arrays.copyOf(RACK, length))))
          .containsExactly("Carla-Rack");
    }
    assertThat(hosts(read("Element", RACK))).containsExactly("Element");
  }

  @Test
  void hostsInsideHostsAreReadUpToTheLimit() throws IOException {
    byte[] state = RACK;
    for (int depth = 1; depth <= Limits.HOST_NESTING; depth++) {
      assertThat(hosts(read("Ildaeil-FX", state))).last().isEqualTo("Bell in Ildaeil-FX");
      state =
          carla(plugin("VST2", "<Name>Ildaeil-FX</Name>", "<Chunk>" + base64(state) + "</Chunk>"));
    }
    assertThat(hosts(read("Ildaeil-FX", state))).last().isEqualTo("Ildaeil-FX in Ildaeil-FX");
  }

  @Test
  void aSessionsStatesAreReadUpToTheLimit() throws IOException {
    byte[] state = Arrays.copyOf(RACK, Limits.STATE_BYTES);
    Findings findings = new Findings();
    for (long bytes = 0; bytes <= Limits.STATE_BYTES_IN_A_SESSION; bytes += state.length) {
      findings.add(
          TrackPlugins.on("Keys", PluginFormat.VST2, null, "Carla-Rack", null),
          limit -> state,
          null);
    }
    assertThat(hosts(findings.finish(null)))
        .endsWith("Carla-Rack read", "Bell in Carla-Rack", "Carla-Rack");
  }

  @Test
  void readsElementsGraphs() throws IOException {
    String session =
        """
        VC2!\1\1\0\0<?xml version="1.0"?><Session><graphs><Node type="Graph"><nodes>
        <Node format="Internal" identifier="audio.input"/>
        <Node format="VST" name="Mine" identifier="/vst/Drum.so" pluginIdentifierString="VST-Drum-X-1a2b-41424344"/>
        <Node format="Element" type="Graph" bypass="1"><nodes><Node format="CLAP" name="Hall" identifier="com.acme.hall:C:/Hall.clap"/></nodes></Node>
        </nodes></Node></graphs></Session>\0""";
    Contents read = read("Element FX", session.getBytes(UTF_8));
    assertThat(Reading.lines(read))
        .endsWith("VST2|41424344|Drum-X|-|Keys", "CLAP|com.acme.hall|Hall|-|Keys|bypassed");
    assertThat(hosts(read))
        .containsExactly("Element FX read", "Drum-X in Element FX", "Hall in Element FX");
  }

  static Stream<Arguments> sessions() throws IOException {
    String plist =
        "<?xml version='1.0'?><plist><dict><key>vstdata</key><data>\n\t"
            + base64(RACK)
            + "\n</data></dict></plist>";
    PluginInstance unit =
        TrackPlugins.on("Keys", PluginFormat.AU, "aufx:CrlR:Acme", "Carla-Rack", null);
    return Stream.of(
        Arguments.of(
            new ReaperReader(),
            text(
                "<REAPER_PROJECT\n<TRACK\n<FXCHAIN\n<VST \"VST: Carla-Rack (A)\" c.so 0 \"\" 1\nAAA=\n%s\n>\n>\n>\n>\n",
                base64(RACK))),
        Arguments.of(
            new ReaperReader(),
            text(
                "<REAPER_PROJECT\n<TRACK\n<FXCHAIN\n<CLAP \"CLAP: Carla-Rack (A)\" a.b \"\"\nCFG 4 0 0\n<STATE\n%s\n>\n>\n>\n>\n>\n",
                base64(RACK))),
        Arguments.of(
            new ReaperReader(),
            text(
                "<REAPER_PROJECT\n<TRACK\n<FXCHAIN\n<LV2 \"LV2: Carla-Rack\" urn:rack \"\"\nCFG 0 0 0\n<STATE\n<S urn:chunk 3\n |<CARLA-PRO\n |JECT>\nn|%s\nn|</CARLA-PROJECT>\nn|\n>\n>\n>\n>\n>\n>\n",
                BELL)),
        Arguments.of(
            new LiveReader(),
            text(
                "<Ableton><LiveSet><Tracks><Buffer>00</Buffer><AuPluginDevice><PluginDesc><AuPluginInfo><Name Value='Carla-Rack'/><Preset><AuPreset><Buffer>%s</Buffer></AuPreset></Preset></AuPluginInfo></PluginDesc></AuPluginDevice></Tracks></LiveSet></Ableton>",
                HexFormat.of().formatHex(plist.getBytes(UTF_8)))),
        Arguments.of(
            new ArdourReader(),
            text(
                "<Session><Routes><Route><Processor name='Carla-Rack' type='lxvst' unique-id='1'><lxvst><chunk>%s</chunk></lxvst></Processor></Route></Routes></Session>",
                base64(RACK))),
        Arguments.of(
            new StudioOneReader(),
            Packing.zip(
                Map.of(
                    "Presets/1.fxb",
                    RACK,
                    "Devices/audiomixer.xml",
                    text(
                        "<AudioMixer><Attributes><Attributes x:id=\"ghostData\"><Attributes x:id=\"classInfo\" name=\"Carla-Rack\" subCategory=\"VST2\"/></Attributes><String x:id=\"presetPath\" text=\"%s\"/></Attributes></AudioMixer>",
                        "Presets/1.fxb")))),
        Arguments.of(
            new DawProjectReader(),
            Packing.zip(
                Map.of(
                    "state",
                    RACK,
                    "project.xml",
                    text(
                        "<Project><Structure><Devices><Vst2Plugin deviceID='1' deviceName='Carla-Rack'><State path='%s'/></Vst2Plugin></Devices></Structure></Project>",
                        "state")))),
        Arguments.of(
            new CubaseReader(),
            CubaseProjects.file(
                "Cubase",
                "13",
                false,
                CubaseProjects.track(
                    "Keys",
                    CubaseProjects.group(
                        "Plugin",
                        CubaseProjects.group(
                            "Plugin UID", CubaseProjects.text("GUID", "AB".repeat(16))),
                        CubaseProjects.text("Plugin Name", "Carla-Rack"),
                        CubaseProjects.data("audioComponent", RACK))))),
        Arguments.of(
            new LogicReader(),
            LogicProjects.file(
                LogicProjects.channel(0, 0x40, 0, "Audio 1"),
                LogicProjects.slot(
                    0, 1, unit, "<key>vstdata</key><data>" + base64(RACK) + "</data>"))));
  }

  private static byte[] text(String pattern, String value) {
    return pattern.replace("%s", value).getBytes(UTF_8);
  }

  @ParameterizedTest
  @MethodSource("sessions")
  void eachDawOffersTheState(SessionReader reader, byte[] session) {
    assertThat(hosts(Reading.of(reader, session)))
        .containsExactly("Carla-Rack read", "Bell in Carla-Rack");
  }

  @Test
  void readsTheRackOfARealSong() throws IOException, XMLStreamException {
    byte[] packed = Files.readAllBytes(Places.shared("cases/hosts/lmms-03.mmpz"));
    byte[] song =
        new InflaterInputStream(new ByteArrayInputStream(packed, Integer.BYTES, packed.length))
            .readAllBytes();
    assertThat(
            new CarlaState()
                .read(PluginRef.of(PluginFormat.LV2, null, "Carla", null), song)
                .plugins())
        .map(one -> one.instance().plugin().id())
        .containsExactly("http://drobilla.net/plugins/mda/Piano", "urn:zamaudio:ZamGrains");
  }

  private static String wavesSlot(
      String name, String code, String vendor, String preset, boolean off) {
    return "<slot index='0'><slot_data><plugin_preset><![CDATA[<PresetChunkXMLTree>%s</PresetChunkXMLTree>]]></plugin_preset><plugin_name>%s</plugin_name><plugin_id>%s</plugin_id><plugin_vendor>%s</plugin_vendor><plugin_bypass>%s</plugin_bypass></slot_data></slot>"
        .formatted(preset, name, code, vendor, off);
  }

  private static byte[] wavesRack(String setupA, String setupB) {
    String setup =
        "<PresetData Setup='SETUP_%s'><PluginSpecificXMLData>%s</PluginSpecificXMLData></PresetData>";
    return ("\0XPst<PresetChunkXMLTree><Preset><PresetHeader><ActiveSetup>SETUP_B</ActiveSetup></PresetHeader>"
            + setup.formatted("A", setupA)
            + setup.formatted("B", setupB)
            + "</Preset></PresetChunkXMLTree><Bypass/>")
        .getBytes(UTF_8);
  }

  @Test
  void readsBothSetupsOfAWavesRack() throws IOException {
    String hall = wavesSlot("Hall", "HALS", "Waves", "", false);
    Contents read =
        read(
            "StudioRack Stereo",
            wavesRack(
                hall + wavesSlot("Tape", "TAPX", "Waves", "", false),
                hall + wavesSlot("Gate", "GATM", "Waves", "", true)));
    assertThat(Reading.lines(read))
        .containsExactly(
            "VST2|-|StudioRack Stereo|-|Keys",
            "VST2|48414C53|Hall Stereo|Waves|Keys",
            "VST2|4741544D|Gate Mono|Waves|Keys|bypassed",
            "VST2|54415058|Tape Mono/Stereo|Waves|Keys|bypassed");
    assertThat(hosts(read))
        .startsWith("StudioRack Stereo read", "Hall Stereo in StudioRack Stereo");
  }

  @Test
  void aWavesRackWithAnythingElseInItStaysUnread() throws IOException {
    String hall = wavesSlot("Hall", "HALS", "Waves", "", false);
    for (String other :
        List.of(
            wavesSlot("Bell", "BELS", "Acme", "", false),
            "<slot index='1'><split/></slot>",
            "<split><PresetChunkXMLTree/></split>")) {
      assertThat(hosts(read("StudioRack Stereo", wavesRack("", hall + other))))
          .containsExactly("StudioRack Stereo", "Hall Stereo in StudioRack Stereo");
    }
    assertThat(
            hosts(
                read(
                    "StudioRack Stereo",
                    wavesRack(
                        "", wavesSlot("Split", "SPLS", "Waves", "<slot index='0'/>", false)))))
        .startsWith("StudioRack Stereo");
    assertThat(hosts(read("StudioRack Stereo", wavesRack("", ""))))
        .containsExactly("StudioRack Stereo");
  }

  @Test
  void aWavesRacksPluginsHaveItsFormat() throws IOException {
    PluginRef rack =
        PluginRef.of(PluginFormat.VST3, null, "StudioVerse Stereo", null)
            .withFileName("WaveShell1-VST3 16.0.vst3");
    assertThat(
            new WavesRackState()
                .read(rack, wavesRack("", wavesSlot("Hall", "HALS", "Waves", "", false)))
                .plugins())
        .map(one -> one.instance().plugin())
        .containsExactly(
            PluginRef.of(
                    PluginFormat.VST3, "56535448414C5368616C6C2073746572", "Hall Stereo", "Waves")
                .withFileName(rack.fileName()));
  }

  private static String counted(String text) {
    return "\1" + (char) text.getBytes(UTF_8).length + text;
  }

  @ParameterizedTest
  @ValueSource(strings = {"Maschine 2", "Maschine 3 FX", "Komplete Kontrol"})
  void listsTheSlotsOfMaschineButNeverCallsThemAll(String host) throws IOException {
    String state =
        String.join(
            "\0\0",
            counted("Lantern:VST3:INSTR:" + "0123ABCD".repeat(4)) + counted("Moth"),
            counted("Nörth:VST:FX:-2") + counted("Cavé"),
            counted("Lantern:AU:MF:1299149928") + counted("Arp"),
            counted("Lantern:AU:FX:1299149929"),
            counted("C:\\Kits\\a.wav"));
    Contents read = read(host, state.getBytes(UTF_8));
    assertThat(Reading.lines(read).subList(1, 4))
        .containsExactly(
            "VST3|" + "0123ABCD".repeat(4) + "|Moth|Lantern|Keys",
            "VST2|FFFFFFFE|Cavé|Nörth|Keys",
            "AU|-|Arp|Lantern|Keys");
    assertThat(hosts(read))
        .containsExactly(host, "Moth in " + host, "Cavé in " + host, "Arp in " + host);
    assertThat(read.media().files()).extracting(MediaRef::name).containsExactly("a.wav");
  }

  @Test
  void aCutStateOfMaschineGivesWhatItHolds() throws IOException {
    byte[] state = (counted("Lantern:VST:FX:7") + counted("Moth")).getBytes(UTF_8);
    for (int length = 0; length < state.length; length++) {
      assertThat(read("Maschine 2", Arrays.copyOf(state, length)).instances())
          .hasSize(length < 18 ? 1 : 2);
    }
  }
}
