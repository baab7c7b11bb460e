package org.plugininventory.internal.reader.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Claims;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;

class LiveReaderTest {
  private final LiveReader reader = new LiveReader();

  @Test
  void findsPluginsInTracksAndRacks() throws IOException {
    Contents set = Reading.of(reader, set());
    assertThat(Reading.lines(set))
        .containsExactly(
            "VST3|AAAAAAAABBBBCCCCDDDDEEEEEEEEEEEE|Drift|-|Café “lead”",
            "VST2|54617065|Tape_x64|-|Café “lead”|bypassed",
            "VST2|54617065|Tape_x64|-|Drums|bypassed",
            "AU|aufx:Hal :Acme|Hall|Acme|Main");
    assertThat(set.read()).isEqualTo(ReadState.COMPLETE);
    assertThat(set.dawVersion()).isEqualTo("12.1.5");
    assertThat(set.instances().get(1).plugin().fileName()).isEqualTo("Tape_x64.dll");
  }

  @Test
  void aRackFileNamesItsPluginsAsFarAsItCan() throws IOException {
    assertThat(Reading.lines(Reading.of(reader, Packing.sample("live/Layers.adg"))))
        .containsExactly(
            "VST2|54617065|Tape Echo+|-|-|bypassed",
            "VST3|56535444726674647269667400000000|drift|-|-",
            "AU|aufx:Hal :Acme|aufx:Hal :Acme|-|-");
  }

  @Test
  void aSetWithoutGzipIsTheSame() throws IOException {
    assertThat(edited("", "")).isEqualTo(Reading.of(reader, set()));
  }

  @Test
  void aWrongChecksumIsNoticed() throws IOException {
    byte[] set = set();
    set[set.length - 8] ^= 1;
    assertThat(Reading.of(reader, set).read()).isNotEqualTo(ReadState.COMPLETE);
  }

  @Test
  void aNewKindOfPluginIsKept() throws IOException {
    assertThat(Reading.lines(edited("Vst3PluginInfo", "NewPluginInfo")))
        .contains("UNKNOWN|-|Drift|-|Café “lead”");
  }

  @Test
  void anUnknownLayoutIsPartial() throws IOException {
    assertThat(edited("PluginDesc", "About").reasons().toString()).contains("does not say");
    assertThat(edited("Tracks", "Lanes").reasons().toString()).contains("no tracks");
    assertThat(edited("Ableton", "Other").read()).isEqualTo(ReadState.FAILED);
  }

  @Test
  void theOldBinaryFormatIsNamed() {
    byte[] old = {(byte) 0xAB, 0x1E, 0x56, 0x78, 0};
    assertThat(Reading.of(reader, old).reasons().toString()).contains("binary format");
  }

  @ParameterizedTest
  @CsvSource({
    "A Project/A.ALS, song",
    "A Project/Backup/A.als, song backup",
    "A [2026-01-02 030405].als, song backup",
    "A [final].als, song",
    "User Library/Templates/Band.als, template",
    "Rack.adg, preset",
    "Eq.adv, preset",
    "Loop.alc, preset",
    "Loop.wav.asd, none"
  })
  void claims(String path, String expected) {
    assertThat(Claims.of(reader, path)).isEqualTo(expected);
  }

  private Contents edited(String from, String to) throws IOException {
    return Reading.of(reader, Packing.gunzip(set()).replace(from, to).getBytes(UTF_8));
  }

  private static byte[] set() throws IOException {
    return Packing.sample("live/Harbour.als");
  }

  @Test
  void aFrozenTrackIsKnown() {
    String set =
        "<Ableton><LiveSet><Tracks><MidiTrack><Freeze Value='true'/><PluginDevice><PluginDesc><Vst3PluginInfo><DeviceType Value='1'/></Vst3PluginInfo></PluginDesc></PluginDevice></MidiTrack></Tracks></LiveSet></Ableton>";
    assertThat(Reading.of(new LiveReader(), set.getBytes(UTF_8)).instances())
        .singleElement()
        .matches(one -> one.frozen() && one.role() == PluginInstance.Role.INSTRUMENT);
  }

  @ParameterizedTest
  @CsvSource({"0A, COMPLETE", "0D0A0000201A, COMPLETE", "0A3C, PARTIAL"})
  void onlyPaddingMayFollowTheSet(String hex, ReadState read) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(Packing.sample("live/Harbour.als"));
    file.write(HexFormat.of().parseHex(hex));
    assertThat(Reading.of(new LiveReader(), file.toByteArray()).read()).isEqualTo(read);
  }

  @Test
  void aFileWithOnlyTheEndOfAPathIsShownByThat() {
    String set =
        """
        <Ableton><LiveSet><Tracks><SampleRef><FileRef><RelativePathType Value="0"/>
        <RelativePath Value=""/><Path Value="Samples/Keys/a.aif"/></FileRef></SampleRef>
        </Tracks></LiveSet></Ableton>
        """;
    assertThat(Reading.of(new LiveReader(), set.getBytes(UTF_8)).media().files())
        .extracting(MediaRef::path)
        .containsExactly("Samples/Keys/a.aif");
  }
}
