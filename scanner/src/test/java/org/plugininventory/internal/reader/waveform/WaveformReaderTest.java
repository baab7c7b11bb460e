package org.plugininventory.internal.reader.waveform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;

class WaveformReaderTest {
  private final WaveformReader reader = new WaveformReader();

  @Test
  void aPluginOnAClipIsNoPartOfItsTracksChain() throws IOException {
    String plugin = "<PLUGIN type='vst' filename='urn:example:snip' name='Snip'/>";
    assertThat(edited(text -> text.replace("<TAKES>", plugin + "<TAKES>")).instances())
        .filteredOn(one -> one.stage() == PluginInstance.Stage.CLIP)
        .map(one -> one.plugin().name())
        .containsExactly("Snip");
  }

  private Contents edited(UnaryOperator<String> edit) throws IOException {
    return Reading.of(
        reader,
        edit.apply(new String(Packing.sample("waveform/Harbour.tracktionedit"), UTF_8))
            .getBytes(UTF_8));
  }

  @Test
  void putsARacksPluginsWhereTheRackIsUsed() throws IOException {
    Contents song = edited(xml -> xml);
    assertThat(Reading.lines(song))
        .containsExactly(
            "AU|aufx:Cav :Nrth|Cavern|Northlight|Master|bypassed",
            "VST2|4D6F7468|Moth Synth|Lantern Audio|Café keys",
            "VST3|-|Cavern|Northlight|Track 2",
            "LV2|urn:example:ripple|Ripple|-|Track 2");
    assertThat(song.instances())
        .extracting(PluginInstance::frozen)
        .containsExactly(false, true, false, false);
    assertThat(song.dawVersion()).isEqualTo("13.2.0");
    assertThat(song.savedAt()).isEqualTo("2026-01-01T00:00:00Z");
    assertThat(Reading.mediaLines(song.media()))
        .containsExactly(
            "voice.wav|used|project|Recorded", "voice take 1.wav|pool|project|Recorded");
    assertThat(Reading.lines(edited(xml -> xml.replace("rackType=\"20\"", ""))))
        .contains("VST3|-|Cavern|Northlight|Space");
  }

  @Test
  void aBinaryEditReadsAsItsXmlDoesAndShowsZeros() throws IOException {
    byte[] binary = Packing.sample("waveform/Binary.tracktionedit");
    assertThat(Reading.of(reader, binary)).isEqualTo(edited(xml -> xml));
    for (int start = 0; start + 16 < binary.length; start++) {
      byte[] holed = binary.clone();
      Arrays.fill(holed, start, start + 16, (byte) 0);
      assertThat(Reading.of(reader, holed).read())
          .as("zeros at %d", start)
          .isNotEqualTo(ReadState.COMPLETE);
    }
  }

  @Test
  void offersAPluginsState() throws IOException {
    BigInteger bits = BigInteger.ZERO;
    byte[] state = Packing.carlaState();
    for (int i = 0; i < state.length; i++) {
      bits = bits.or(BigInteger.valueOf(state[i]).shiftLeft(8 * i));
    }
    StringBuilder text = new StringBuilder(state.length + ".");
    for (int bit = 0; bit < 8 * state.length; bit += 6) {
      text.append(
          ".ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+"
              .charAt(bits.shiftRight(bit).intValue() & 63));
    }
    assertThat(
            Reading.lines(
                edited(xml -> xml.replace("Moth Synth", "Carla-Rack").replace("3....", text))))
        .contains("LV2|urn:inner|urn:inner|-|Café keys");
  }

  @Test
  void aNumberedFileIsLookedUpInTheProject(@TempDir Path folder) throws IOException {
    Candidate song = reader.claimFile(folder.resolve("a.tracktionedit"), "a.tracktionedit");
    SessionMedia numbered = edited(xml -> xml.replace("../Recorded/voice.wav", "5a3c/2f")).media();
    assertThat(Reading.placed(reader, song, numbered).read()).isEqualTo(MediaRead.PARTIAL);

    ByteBuffer project =
        ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN).put("TP01".getBytes(UTF_8));
    IntStream.of(0x5a3c, 20, 99, 0, 1, 0x2f, 32).forEach(project::putInt);
    Files.write(
        folder.resolve("a.tracktion"),
        project.put("Gulls\0wave\0\0Imported\\gulls.wav\0".getBytes(UTF_8)).array());

    SessionMedia placed = Reading.placed(reader, song, numbered);
    assertThat(placed.read()).isEqualTo(MediaRead.COMPLETE);
    assertThat(Reading.mediaLines(placed)).contains("gulls.wav|used|project|Imported");
  }
}
