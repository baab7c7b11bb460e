package org.plugininventory.internal.reader.cubase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plugininventory.testing.BinarySamples.REVERB;
import static org.plugininventory.testing.BinarySamples.SYNTH;
import static org.plugininventory.testing.CubaseProjects.data;
import static org.plugininventory.testing.CubaseProjects.file;
import static org.plugininventory.testing.CubaseProjects.group;
import static org.plugininventory.testing.CubaseProjects.inserts;
import static org.plugininventory.testing.CubaseProjects.plugin;
import static org.plugininventory.testing.CubaseProjects.string;
import static org.plugininventory.testing.CubaseProjects.text;
import static org.plugininventory.testing.CubaseProjects.track;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.BinaryEdits;
import org.plugininventory.testing.BinarySamples;
import org.plugininventory.testing.BinaryWriter;
import org.plugininventory.testing.CubaseProjects;
import org.plugininventory.testing.Reading;

class CubaseReaderTest {
  private static final String CAVERN = "VST3|0123456789ABCDEF0011223344556677|Cavern|-|";
  private static final String MOTH = "VST2|4D6F7468|Moth Synth|-|";

  private final CubaseReader reader = new CubaseReader();

  private Contents read(byte[] bytes) {
    return Reading.of(reader, bytes);
  }

  private List<String> whole(byte[]... tracks) {
    Contents contents = read(file("Cubase", "14.0.30", false, tracks));
    assertThat(contents.reasons()).map(Cause::toString).isEmpty();
    return Reading.lines(contents);
  }

  @Test
  void readsPluginsTracksAndBypassOfTheSample() throws IOException {
    Contents contents = read(BinarySamples.read("cubase/Sample.cpr"));
    assertThat(Reading.lines(contents))
        .containsExactly(MOTH + "Bass", CAVERN + "Voix é", CAVERN + "Voix é|bypassed");
    assertThat(contents.instances().get(0).plugin().classId())
        .isEqualTo("5653544D6F74686D6F74682073796E74");
  }

  @Test
  void readsNuendoWithSizesOf64Bits() {
    Contents contents =
        read(file("Nuendo", "13.0.40", true, track("Foley", inserts(List.of(REVERB)))));
    assertThat(Reading.lines(contents)).containsExactly(CAVERN + "Foley");
    assertThat(List.of(contents.application(), contents.dawVersion(), contents.read()))
        .containsExactly("Nuendo", "13.0.40", ReadState.COMPLETE);
  }

  @Test
  void anInstrumentTracksInsertsCountOnce() {
    byte[] reverb = inserts(List.of(REVERB));
    byte[] second = group("Output Channel", group("Name", text("String", "Snare")), reverb);
    byte[] instrument = group("Synth Slot", plugin(SYNTH), group("Output Channel", reverb), second);
    assertThat(whole(track("Kit", reverb, instrument), track("Pad", reverb)))
        .containsExactly(MOTH + "Kit", CAVERN + "Kit", CAVERN + "Snare", CAVERN + "Pad");
  }

  @Test
  void aRenamedInstrumentKeepsItsOwnName() {
    assertThat(whole(track("Solo", plugin(REVERB, text("Original Plugin Name", "Grotto")))))
        .containsExactly("VST3|0123456789ABCDEF0011223344556677|Grotto|-|Solo");
  }

  @Test
  void theStateTellsVst2FromVst3AndItsBypass() {
    byte[] track = track("A", plugin(SYNTH));
    assertThat(whole(BinaryEdits.replaced(track, "VstW", "Own!")))
        .containsExactly("VST3|5653544D6F74686D6F74682073796E74|Moth Synth|-|A");
    assertThat(whole(BinaryEdits.replaced(track, "VstW", "CcnK"))).containsExactly(MOTH + "A");
    track[BinaryEdits.indexOf(track, "VstW") + 15] = 1;
    assertThat(whole(track)).containsExactly(MOTH + "A|bypassed");
  }

  @Test
  void pluginsBehindAValueOfAnUnknownTypeAreStillFound() {
    byte[] unknown = BinaryWriter.big().bytes(string("Novel")).u16(99).latin1("whatever").done();
    byte[] reverb = inserts(List.of(REVERB));
    assertThat(whole(track("Kit", reverb, unknown, group("Synth Slot", plugin(SYNTH), reverb))))
        .containsExactly(CAVERN + "Kit", MOTH + "Kit");
  }

  @Test
  void bytesAreSearchedUnlessTheyAreAPluginsState() {
    assertThat(whole(track("A", data("Frozen", group("Slot", plugin(REVERB))))))
        .containsExactly(CAVERN + "A");
    assertThat(whole(track("A", data("editController", plugin(REVERB))))).isEmpty();
  }

  @Test
  void readsTheSlotStringsOfSx() {
    byte[] channel =
        BinaryWriter.big()
            .bytes(
                string("Lead"),
                slotString("68746F4D", "Moth Synth"),
                slotString("594C4444", "DoubleDelay"))
            .done();
    byte[] track = BinaryWriter.big().bytes(string("VST Multitrack")).u32(1).sized(channel).done();
    Contents contents =
        read(file("Cubase SX", "3.1.1", false, track, slotString("68746F4D", "Moth Synth")));
    assertThat(contents.reasons()).map(Cause::toString).isEmpty();
    assertThat(Reading.lines(contents)).containsExactly(MOTH + "Lead", MOTH + "-");
  }

  private static byte[] slotString(String reversedId, String name) {
    return string("11" + reversedId + " ".repeat(24) + name);
  }

  @Test
  void anUnknownLayoutIsPartial() {
    assertThat(read(file("Cubase", "20.0", false, new byte[64])).reasons())
        .map(Cause::toString)
        .containsExactly("the project's mixer is saved in a layout that is not known");
    Contents renamedKey =
        read(BinaryEdits.replaced(CubaseProjects.of(List.of(REVERB)), "Plugin UID", "Plugin XID"));
    assertThat(renamedKey.read()).isEqualTo(ReadState.PARTIAL);
    assertThat(Reading.lines(renamedKey)).containsExactly("UNKNOWN|-|Cavern|-|Voix é");
  }

  @Test
  void deepNestingIsRefusedByName() {
    byte[] nested = group("G");
    for (int i = 0; i < 1100; i++) {
      nested = group("G", nested);
    }
    assertThat(read(file("Cubase", "14.0", false, track("A", nested))).reasons())
        .map(Cause::toString)
        .containsExactly("over the limit of 200 levels of nesting");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"RIFF\0\0\0\0AMS!cartridge", "RIFF\0\0\0\0WAVE", "an editor's backup", "x"})
  void otherProgramsFilesAreNoSessions(String text) {
    assertThat(read(text.getBytes(UTF_8)).isSession()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Song/a.cpr, SONG false false",
    "Song/a.npr, SONG false false",
    "Song/a-02.bak, SONG true true",
    "Song/Auto Saves/a.cpr, SONG true false",
    "Project Templates/a.cpr, TEMPLATE false false"
  })
  void tellsKindBackupAndSharedNameFromThePath(Path path, String expected) {
    Candidate found = reader.claimFile(path, path.getFileName().toString());
    assertThat(found.kind() + " " + found.backup() + " " + found.sharedName()).isEqualTo(expected);
  }

  @Test
  void aTracksPresetIsNoMediaAndVstSoundIsFactoryContent() {
    Contents contents =
        read(
            file(
                "Cubase",
                "14.0.30",
                false,
                CubaseProjects.paths(
                    "D:\\Takes\\Bass.wav",
                    "D:\\Presets\\Stereo.trackpreset",
                    "vstsound:\\\\0123\\Loops\\Shaker.wav")));
    assertThat(contents.media().files())
        .map(file -> file.name() + " " + file.origin())
        .containsExactly("Bass.wav EXTERNAL", "Shaker.wav FACTORY");
  }
}
