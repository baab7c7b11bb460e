package org.plugininventory.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plugininventory.internal.cli.TestStudio.GLUE;
import static org.plugininventory.internal.cli.TestStudio.HAZE;
import static org.plugininventory.internal.cli.TestStudio.THUMP;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Sounds;
import org.plugininventory.testing.TextSessions;

/** The message that goes with a session. */
class HandoffTest {
  private static final PluginRef METER = PluginRef.of(PluginFormat.VST3, null, "SPAN", "Voxengo");

  @TempDir Path home;
  TestStudio studio;

  @BeforeEach
  void makeSong() throws IOException {
    studio = new TestStudio(home);
    String project =
        new String(
            TextSessions.reaper(
                List.of(
                    new PluginInstance(THUMP, "Keys", false),
                    new PluginInstance(GLUE, "Keys", false),
                    new PluginInstance(HAZE, "Voice *1*", false),
                    new PluginInstance(GLUE, "Voice *1*", false),
                    new PluginInstance(HAZE, "Drums", true),
                    new PluginInstance(METER, "Drums", false))),
            UTF_8);
    studio.disk.file(
        "songs/one.rpp", project.replace("VST3: Thump", "VST3i: Thump").replace("1{null}", "1"));
  }

  @Test
  void namesEachTracksChainUnderWhatToDoWithIt() {
    assertThat(Run.in(home, "handoff", "songs").out())
        .isEqualTo(
            """
   one.rpp, saved in REAPER 7.30

   Please print these instrument tracks to audio:
   - Keys: Thump > Glue

   Please print these tracks with their effects, and send them dry too:
   - Voice *1*: Haze > Glue

   Switched off, so no need to print:
   - Drums: Haze

   Meters, which do not change the sound:
   - Drums: SPAN

   These plugins, by vendor:
   - Zed Audio: Glue (VST3)
   - Mist Labs: Haze (VST3), Thump (VST3)
   - Voxengo: SPAN (VST3)
   """);
  }

  @Test
  void statesTheSampleRateAndTempoAlsoFromTheCache() throws IOException {
    studio.disk.file(
        "timed/a.rpp", "<REAPER_PROJECT 0.1\nSAMPLERATE 44100 1 0\nTEMPO 97.5 4 4\n>\n");
    studio.disk.file("free/a.rpp", "<REAPER_PROJECT 0.1\nSAMPLERATE 44100 0 0\nTEMPO NaN\n>\n");
    for (int run = 0; run < 2; run++) {
      assertThat(Run.in(home, "handoff", "timed").out())
          .contains("Sample rate: 44.1 kHz.", "Tempo: 97.5 bpm.");
    }
    assertThat(Run.in(home, "handoff", "free").out()).doesNotContain("kHz", "bpm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "md", "csv", "json"})
  void withAMachineNamesOnlyWhatItLacks(String format) throws IOException {
    studio.snapshot(
        "mixer.json", "6.0", Map.of(GLUE, "1", TestStudio.vst3("9", "Private", "Own"), "1"));
    assertThat(
            Run.in(home, "handoff", "songs", "--machine", "mixer.json", "--format", format).out())
        .contains("Keys", "Thump", "Haze", "7.30", "only version 6.0")
        .doesNotContain("Glue", "Private");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "md", "csv", "json"})
  void listsTheMediaToCollectWithoutTheHomeFolder(String format) throws IOException {
    studio.playing(
        "songs/two.rpp",
        studio.disk.file("Samples/kick.wav", Sounds.wav(1)).toString(),
        home.resolve("gone.wav").toString(),
        "own.wav");
    studio.disk.file("songs/own.wav", Sounds.wav(1));
    assertThat(Run.in(home, "handoff", "songs/two.rpp", "--format", format).out())
        .contains("~/Samples", "kick.wav", "gone.wav")
        .doesNotContain("own.wav", home.getFileName().toString());
  }

  @Test
  void aSessionThatWasNotReadIsNeverSaidToNeedNothing() throws IOException {
    studio.disk.file("songs/cut.als", "damaged");
    assertThat(Run.in(home, "handoff", "songs/cut.als").out())
        .contains("cut.als could not be read")
        .doesNotContain("nothing to print");
  }

  @Test
  void everyRealSessionFitsOnAPage() {
    for (String song :
        Run.in(home, "handoff", Places.shared("corpus")).out().split("\n(?=.*, saved in )", -1)) {
      assertThat(song.lines().count()).as(song).isLessThanOrEqualTo(66);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "md", "csv", "json"})
  void aSubprojectsPluginsAreNamed(String format) throws IOException {
    studio.playing("album/main.rpp", "../songs/one.rpp");
    assertThat(Run.in(home, "handoff", "album", "--format", format).out())
        .contains("It plays one.rpp", "Thump")
        .doesNotContain("nothing to print", home.getFileName().toString());
  }

  @Test
  void aReceiverWithoutTheDawIsNotToldThatNothingNeedsPrinting() throws IOException {
    studio.song("two", GLUE);
    studio.snapshot("mixer.json", "6.0", Map.of(GLUE, "1"));
    assertThat(Run.in(home, "handoff", "songs/two.rpp", "--machine", "mixer.json").out())
        .contains("only version 6.0")
        .doesNotContain("nothing to print");
  }

  @Test
  void aSystemAloneSaysNothingOfTheReceiversPlugins() {
    assertThat(Run.in(home, "handoff", "songs", "--os", "windows").out())
        .isEqualTo(Run.in(home, "handoff", "songs").out());
  }

  @Test
  void tracksOfOneNameAreToldApart() throws IOException {
    String track =
        "<TRACK\nNAME Pad\n<FXCHAIN\nBYPASS %d 0 0\n<CLAP \"CLAP: Haze (Mist Labs)\" org.example.haze \"\"\n>\n>\n>\n";
    studio.disk.file(
        "pads/a.rpp", "<REAPER_PROJECT 0.1\n" + track.repeat(3).formatted(0, 1, 0) + ">\n");
    for (String format : List.of("text", "md")) {
      assertThat(Run.in(home, "handoff", "pads", "--format", format).out())
          .contains(
              "- Pad (1 of 3), Pad (3 of 3): Haze", "- Pad (2 of 3): Haze", "are not counted");
    }
    assertThat(Run.in(home, "handoff", "pads", "--format", "csv").out())
        .contains("file,detail,namesake")
        .containsPattern("bypassed,Pad,1,Haze,.*,2,chain\\R");
    assertThat(Run.in(home, "handoff", "pads", "--format", "json").out())
        .contains("\"track\": \"Pad\"", "\"namesake\": 3");
  }

  @Test
  void aFrozenTrackNeedsNoPrint() throws IOException {
    studio.disk.file(
        "songs/frozen.rpp",
        """
    <REAPER_PROJECT 0.1 "7.30/linux-x86_64"
    <TRACK
    NAME Pad
    <FREEZE 0
    <FXCHAIN
    BYPASS 0 0 0
    <CLAP "CLAPi: Thump (Mist Labs)" org.example.thump ""
    >
    >
    >
    >
    >
    """);
    assertThat(Run.in(home, "handoff", "songs/frozen.rpp").out())
        .contains("keep the freeze files:\n- Pad: Thump")
        .doesNotContain("Please print");
  }

  @Test
  void aHostedPluginIsNamedWithItsHost() throws IOException {
    String rack =
        "<CARLA-PROJECT VERSION='2.5'><Plugin><Info><Type>LV2</Type><Name>Bell</Name><URI>urn:bell</URI></Info><Data><Active>Yes</Active></Data></Plugin></CARLA-PROJECT>";
    studio.disk.file(
        "songs/rack.rpp",
        """
    <REAPER_PROJECT 0.1 "7.30/linux-x86_64"
    <TRACK
    NAME Keys
    <FXCHAIN
    BYPASS 0 0 0
    <VST "VST: Carla-Rack (falkTX)" CarlaRack.so 0 "" 1131572332
    %s
    >
    >
    >
    >
    """
            .formatted(Base64.getEncoder().encodeToString(rack.getBytes(UTF_8))));
    assertThat(Run.in(home, "handoff", "songs/rack.rpp").out())
        .contains("Keys: Carla-Rack > Bell (inside Carla-Rack)")
        .doesNotContain("could not be looked into");
  }

  @Test
  void filesInTheSongsOwnFolderAreNotCalledOutside() throws IOException {
    studio.playing("own/a.rpp", "C:\\Old\\kick.wav", "C:\\Old\\snare.wav");
    studio.disk.file("own/kick.wav", Sounds.wav(1));
    studio.disk.file("own/Takes/snare.wav", Sounds.wav(1));
    assertThat(Run.in(home, "own", "--no-default-dirs").out())
        .contains("1 file has moved")
        .doesNotContain("also copy");
    assertThat(Run.in(home, "handoff", "own").out())
        .contains("have moved", "snare.wav")
        .doesNotContain("kick.wav", "into the project folder");
  }
}
