package org.plugininventory.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plugininventory.internal.reader.ardour.ArdourReader;
import org.plugininventory.internal.reader.bitwig.BitwigReader;
import org.plugininventory.internal.reader.carla.CarlaReader;
import org.plugininventory.internal.reader.cubase.CubaseReader;
import org.plugininventory.internal.reader.dawproject.DawProjectReader;
import org.plugininventory.internal.reader.flstudio.FlStudioReader;
import org.plugininventory.internal.reader.live.LiveReader;
import org.plugininventory.internal.reader.lmms.LmmsReader;
import org.plugininventory.internal.reader.logic.LogicReader;
import org.plugininventory.internal.reader.protools.ProToolsReader;
import org.plugininventory.internal.reader.qtractor.QtractorReader;
import org.plugininventory.internal.reader.reaper.ReaperReader;
import org.plugininventory.internal.reader.renoise.RenoiseReader;
import org.plugininventory.internal.reader.studioone.StudioOneReader;
import org.plugininventory.internal.reader.waveform.WaveformReader;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.testing.BitwigProjects;
import org.plugininventory.testing.CubaseProjects;
import org.plugininventory.testing.FlStudioProjects;
import org.plugininventory.testing.LogicProjects;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.ProToolsSessions;
import org.plugininventory.testing.Reading;
import org.plugininventory.testing.TextSessions;
import org.plugininventory.testing.TrackPlugins;

/** Sessions so large that a reader whose work grows with their square would not finish. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // Only against a hang.
class GrowthIT {
  private static final int MANY = 40_000;

  private interface Builder {
    byte[] of(List<PluginInstance> instances) throws IOException;
  }

  /** A format, with a plugin that it can hold. */
  enum Format {
    STUDIO_ONE(new StudioOneReader(), TextSessions::studioOne),
    LIVE(new LiveReader(), TextSessions::live),
    REAPER(new ReaperReader(), TextSessions::reaper),
    FL_STUDIO(new FlStudioReader(), FlStudioProjects::of),
    CUBASE(new CubaseReader(), CubaseProjects::of),
    BITWIG(new BitwigReader(), BitwigProjects::of),
    LOGIC(new LogicReader(), LogicProjects::data, PluginFormat.AU, "aufx:Test:Acme"),
    PRO_TOOLS(new ProToolsReader(), ProToolsSessions::of, PluginFormat.AAX, "Acme:Test:Bell"),
    ARDOUR(
        new ArdourReader(),
        all ->
            xml(
                all,
                "<Session><Routes>",
                "<Route name='%s'>",
                "<Processor type='lv2' unique-id='urn:a' name='Bell'/>",
                "</Route>",
                "</Routes></Session>")),
    LMMS(
        new LmmsReader(),
        all ->
            xml(
                all,
                "<lmms-project><song>",
                "<track name='%s'>",
                "<effect name='vsteffect'><vsteffectcontrols chunk='AAAA'/><key><attribute name='file' value='Kontakt.dll'/></key></effect>",
                "</track>",
                "</song></lmms-project>")),
    RENOISE(
        new RenoiseReader(),
        all ->
            xml(
                all,
                "<RenoiseSong doc_version='63'><Tracks>",
                "<SequencerTrack><Name>%s</Name>",
                "<AudioPluginDevice><PluginIdentifier>Kontakt</PluginIdentifier><ParameterChunk>AAAA</ParameterChunk></AudioPluginDevice>",
                "</SequencerTrack>",
                "</Tracks></RenoiseSong>")),
    WAVEFORM(
        new WaveformReader(),
        all ->
            xml(
                all,
                "<EDIT>",
                "<TRACK name='%s'>",
                "<PLUGIN type='vst' name='Kontakt' filename='a.dll' state='1...'/>",
                "</TRACK>",
                "</EDIT>")),
    QTRACTOR(
        new QtractorReader(),
        all ->
            xml(
                all,
                "<session name='Song'><tracks>",
                "<track name='%s'>",
                "<plugin type='VST'><label>Kontakt</label><configs><config>AAAA</config></configs></plugin>",
                "</track>",
                "</tracks></session>")),
    CARLA(
        new CarlaReader(),
        all ->
            xml(
                all,
                "<CARLA-PROJECT>",
                "",
                "<Plugin><Info><Type>LV2</Type><URI>urn:a</URI></Info></Plugin>",
                "",
                "</CARLA-PROJECT>")),
    DAWPROJECT(
        new DawProjectReader(),
        all ->
            Packing.zip(
                Map.of(
                    "project.xml",
                    xml(
                        all,
                        "<Project><Structure>",
                        "<Track name='%s'><Devices>",
                        "<Vst2Plugin deviceID='1' deviceName='Bell'/>",
                        "</Devices></Track>",
                        "</Structure></Project>"))));

    @SuppressWarnings("ImmutableEnumChecker")
    private final SessionReader reader;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Builder builder;

    private final PluginFormat format;
    private final String id;

    Format(SessionReader reader, Builder builder) {
      this(reader, builder, PluginFormat.VST2, "41424344");
    }

    Format(SessionReader reader, Builder builder, PluginFormat format, String id) {
      this.reader = reader;
      this.builder = builder;
      this.format = format;
      this.id = id;
    }

    Contents read(IntFunction<String> track) throws IOException {
      return Reading.of(
          reader,
          builder.of(
              IntStream.range(0, MANY)
                  .mapToObj(i -> TrackPlugins.on(track.apply(i), format, id, "Bell", "Acme"))
                  .toList()));
    }
  }

  private static byte[] xml(
      List<PluginInstance> all,
      String start,
      String trackStart,
      String plugin,
      String trackEnd,
      String end) {
    return all.stream().collect(Collectors.groupingBy(PluginInstance::track)).entrySet().stream()
        .map(
            track ->
                trackStart.replace("%s", track.getKey())
                    + plugin.repeat(track.getValue().size())
                    + trackEnd)
        .collect(Collectors.joining("", start, end))
        .getBytes(UTF_8);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void manyPluginsOnOneTrack(Format format) throws IOException {
    assertThat(format.read(i -> "Keys").instances()).hasSize(MANY);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void manyTracks(Format format) throws IOException {
    assertThat(format.read(i -> "T" + i / 2).instances()).hasSize(MANY);
  }

  @Test
  void manyStatesInALiveSet() {
    String device =
        "<PluginDevice><PluginDesc><VstPluginInfo><PlugName Value='Kontakt'/><Preset><VstPreset><Buffer>00</Buffer></VstPreset></Preset></VstPluginInfo></PluginDesc></PluginDevice>";
    assertThat(
            Reading.of(
                    new LiveReader(),
                    ("<Ableton>" + device.repeat(MANY) + "</Ableton>").getBytes(UTF_8))
                .instances())
        .hasSize(MANY);
  }

  @Test
  void aLiveSetPastTheElementLimitIsRefused() {
    String device =
        "<PluginDevice><On><Manual Value='true'/></On><PluginDesc><VstPluginInfo><PlugName Value='Bell'/></VstPluginInfo></PluginDesc></PluginDevice>";
    assertThat(
            Reading.of(
                    new LiveReader(),
                    ("<Ableton>" + device.repeat(100_001) + "</Ableton>").getBytes(UTF_8))
                .reasons()
                .toString())
        .contains("400,000");
  }
}
