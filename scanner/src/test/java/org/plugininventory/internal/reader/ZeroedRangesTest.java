package org.plugininventory.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.reader.cubase.CubaseReader;
import org.plugininventory.internal.reader.flstudio.FlStudioReader;
import org.plugininventory.internal.reader.logic.LogicReader;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.BinaryEdits;
import org.plugininventory.testing.CubaseProjects;
import org.plugininventory.testing.FlStudioProjects;
import org.plugininventory.testing.LogicProjects;
import org.plugininventory.testing.Reading;
import org.plugininventory.testing.TrackPlugins;

/** A crash or a broken sync leaves zeros in a file of the right length. */
class ZeroedRangesTest {
  private static final PluginInstance BELL =
      TrackPlugins.on("Voice", PluginFormat.VST2, "41424344", "Bell", "Acme");

  @Test
  void flStudioEvents() {
    byte[] effect = FlStudioProjects.effect(1, 0, "Fruity Wrapper", bellWrapper());
    assertSeen(new FlStudioReader(), FlStudioProjects.file("21.0", 0, effect), effect);
  }

  @Test
  void flStudioWrapperChunks() {
    byte[] wrapper = bellWrapper();
    byte[] blank = Arrays.copyOf(Arrays.copyOf(wrapper, 4), 4 + 12 * 8);
    byte[] effect = FlStudioProjects.effect(1, 0, "Fruity Wrapper", blank);
    assertZeros(Reading.of(new FlStudioReader(), FlStudioProjects.file("21.0", 0, effect)));
  }

  @Test
  void aWholeCubaseTrack() {
    byte[] notes = CubaseProjects.text("Notes", "x".repeat(4096));
    byte[] track = CubaseProjects.track("Voice", notes, CubaseProjects.inserts(List.of(BELL)));
    assertSeen(new CubaseReader(), cubase(track), track);
  }

  @Test
  void theInsertsOfACubaseTrack() {
    byte[] inserts = CubaseProjects.inserts(List.of(BELL));
    assertSeen(new CubaseReader(), cubase(CubaseProjects.track("Voice", inserts)), inserts);
  }

  @Test
  void silenceInAPluginsStateIsNoDamage() {
    byte[] plugin =
        CubaseProjects.plugin(BELL, CubaseProjects.data("editController", new byte[9000]));
    Contents read = Reading.of(new CubaseReader(), cubase(CubaseProjects.track("Voice", plugin)));
    assertThat(read.read()).isEqualTo(ReadState.COMPLETE);
    assertThat(read.instances()).hasSize(1);
  }

  @Test
  void aLogicSlot() {
    PluginInstance unit = TrackPlugins.on("Voice", PluginFormat.AU, "aufx:Bell:Acme", "Bell", null);
    byte[] slot = LogicProjects.slot(0, 1, unit);
    byte[] project = LogicProjects.file(LogicProjects.channel(0, 0x40, 0, "Audio 1"), slot);
    assertSeen(new LogicReader(), project, Arrays.copyOfRange(slot, 36 + 120, slot.length));
  }

  private static byte[] bellWrapper() {
    return FlStudioProjects.wrapper(BELL.plugin());
  }

  private static byte[] cubase(byte[] track) {
    return CubaseProjects.file("Cubase", "13.0", false, CubaseProjects.track("Empty"), track);
  }

  private static void assertSeen(SessionReader reader, byte[] file, byte[] lostPart) {
    Contents whole = Reading.of(reader, file);
    assertThat(whole.read()).isEqualTo(ReadState.COMPLETE);
    assertThat(whole.instances()).hasSize(1);
    String part = new String(lostPart, StandardCharsets.ISO_8859_1);
    assertZeros(Reading.of(reader, BinaryEdits.replaced(file, part, "\0".repeat(part.length()))));
  }

  private static void assertZeros(Contents read) {
    assertThat(read.read()).isNotEqualTo(ReadState.COMPLETE);
    assertThat(read.reasons())
        .map(Cause::toString)
        .anyMatch(cause -> cause.contains("overwritten with zeros"));
  }
}
