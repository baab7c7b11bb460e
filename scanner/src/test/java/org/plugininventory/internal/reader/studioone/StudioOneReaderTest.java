package org.plugininventory.internal.reader.studioone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Claims;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;

class StudioOneReaderTest {
  private static final String GLASS = "VST3|11111111222233334444555555555555|Glass EQ|-|";
  private static final String DRIFT = "VST3|AAAAAAAABBBBCCCCDDDDEEEEEEEEEEEE|Drift|-|";
  private static final String TAPE = "VST2|54617065|Tape|-|";

  private final StudioOneReader reader = new StudioOneReader();

  @Test
  void findsPluginsWhereverTheySit() throws IOException {
    Contents song = Reading.of(reader, song());
    assertThat(Reading.lines(song))
        .containsExactly(
            DRIFT + "Lead",
            DRIFT + "Pad",
            GLASS + "Frozen",
            TAPE + "Takes",
            GLASS + "Café “vox”",
            TAPE + "Café “vox”|bypassed",
            "AU|aufx:Hall:Acme|Hall & Room|-|Mic",
            "CLAP|-|Clapper|-|Main|bypassed",
            "UNKNOWN|-|Newcomer|-|Main");
    assertThat(song.read()).isEqualTo(ReadState.COMPLETE);
    assertThat(song.application() + " " + song.dawVersion()).isEqualTo("Studio One 7.1.0.1");
  }

  @Test
  void readsTheAudioUnitOfARealMixer() throws IOException {
    try (DirectoryStream<Path> mixers =
        Files.newDirectoryStream(Places.shared("corpus/studio-one/fragments"), "*.xml")) {
      byte[] mixer = Files.readAllBytes(mixers.iterator().next());
      Contents read = Reading.of(reader, Packing.zip(Map.of("Devices/audiomixer.xml", mixer)));
      assertThat(Reading.lines(read))
          .hasSize(3)
          .anyMatch(line -> line.startsWith("AU|aufx:CR_1:LqSn"));
    }
  }

  @Test
  void aChainIsReadFromItsPartsAndTheirSettings() throws IOException {
    Contents chain = Reading.of(reader, chain());
    assertThat(Reading.lines(chain)).containsExactly(GLASS + "-", TAPE + "-");
    assertThat(chain.read()).isEqualTo(ReadState.COMPLETE);
  }

  @Test
  void aPresetIsReadFromItsDescription() throws IOException {
    String rows =
        """
        <MetaInformation>
        <Attribute id="Class:ID" value="{AAAAAAAA-BBBB-CCCC-DDDD-EEEEEEEEEEEE}"/>
        <Attribute id="Class:Name" value="Drift"/>
        <Attribute id="Class:Category" value="AudioSynth"/>
        <Attribute id="Class:SubCategory" value="VST3/Synth"/>
        </MetaInformation>
        """;
    Contents preset = Reading.of(reader, Packing.zip(Map.of("metainfo.xml", rows.getBytes(UTF_8))));
    assertThat(Reading.lines(preset)).containsExactly(DRIFT + "-");
  }

  @Test
  void aPresetInsideASongAddsOnlyWhatTheSongDoesNotName() throws IOException {
    Map<String, byte[]> entries = Packing.unzip(song());
    entries.put("Presets/Synths/Multi.multipreset", chain());
    assertThat(Reading.of(reader, Packing.zip(entries))).isEqualTo(Reading.of(reader, song()));

    entries.keySet().removeIf(name -> !name.endsWith(".multipreset"));
    entries.put("Devices/audiomixer.xml", "<AudioMixer/>".getBytes(UTF_8));
    assertThat(Reading.lines(Reading.of(reader, Packing.zip(entries))))
        .containsExactly(GLASS + "-", TAPE + "-");
  }

  @Test
  void slotsInADocumentThatWeDoNotKnowAreFound() throws IOException {
    Map<String, byte[]> entries = Packing.unzip(song());
    entries.put("Project/mastering.xml", entries.remove("Song/song.xml"));
    assertThat(Reading.lines(Reading.of(reader, Packing.zip(entries))))
        .hasSize(9)
        .contains(TAPE + "Takes");
  }

  @Test
  void anUnknownLayoutIsPartial() throws IOException {
    byte[] renamed =
        Packing.withXml(
            song(),
            xml -> xml.replace("classInfo", "info").replace("ghostData", "new").getBytes(UTF_8));
    Contents read = Reading.of(reader, renamed);
    assertThat(read.read()).isEqualTo(ReadState.PARTIAL);
    assertThat(read.reasons().toString()).contains("does not say which plugin", "holds settings");
    assertThat(Reading.lines(read)).containsExactly(GLASS + "-");

    assertThat(
            Reading.of(reader, Packing.zip(Map.of("song.json", new byte[1]))).reasons().toString())
        .contains("no mixer");
  }

  @Test
  void aDescriptionOutOfItsPlaceIsPartial() throws IOException {
    byte[] renamed =
        Packing.withXml(song(), xml -> xml.replace("ghostData", "new").getBytes(UTF_8));
    assertThat(Reading.of(reader, renamed).reasons().toString())
        .contains("does not say which plugin");
  }

  @Test
  void aPluginOnAnEventIsNoPartOfItsTracksChain() throws IOException {
    assertThat(Reading.of(reader, Packing.sample("studio-one/Harbour.song")).instances())
        .filteredOn(one -> one.stage() == PluginInstance.Stage.CLIP)
        .map(PluginInstance::track)
        .containsExactly("Takes");
  }

  @Test
  void anEclipseProjectIsNoSession(@TempDir Path folder) throws IOException {
    String eclipse = "<?xml version=\"1.0\"?>\n<projectDescription/>";
    Path file = folder.resolve("a.project");
    assertThat(Reading.of(reader, Files.writeString(file, eclipse)).isSession()).isFalse();
    assertThat(Reading.of(reader, Files.writeString(file, "<Error/>")).isSession()).isTrue();
    assertThat(Reading.of(reader, "<REAPER_PROJECT\n>".getBytes(UTF_8)).read())
        .as("under a song's ending")
        .isEqualTo(ReadState.FAILED);
  }

  @ParameterizedTest
  @CsvSource({
    "A/A.SONG, song",
    "A/Album.project, song",
    "code/.project, none",
    "A/History/A 1.song, song backup",
    "A/A (Autosaved).song, song backup",
    "A/A.song.autosave, song backup",
    "A/notes.autosave, none",
    "Band.songtemplate, template",
    "Vox.multipreset, preset",
    "Studio One/Presets/Acme/Warm.preset, preset",
    "Other/Warm.preset, none"
  })
  void claims(String path, String expected) {
    assertThat(Claims.of(reader, path)).isEqualTo(expected);
  }

  private static byte[] song() throws IOException {
    return Packing.sample("studio-one/Harbour.song");
  }

  private static byte[] chain() throws IOException {
    return Packing.sample("studio-one/Vocal chain.multipreset");
  }
}
