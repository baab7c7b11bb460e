package org.plugininventory.internal.reader.flstudio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plugininventory.testing.BinarySamples.REVERB;
import static org.plugininventory.testing.BinarySamples.SYNTH;
import static org.plugininventory.testing.FlStudioProjects.channel;
import static org.plugininventory.testing.FlStudioProjects.effect;
import static org.plugininventory.testing.FlStudioProjects.event;
import static org.plugininventory.testing.FlStudioProjects.file;
import static org.plugininventory.testing.FlStudioProjects.patcher;
import static org.plugininventory.testing.FlStudioProjects.slot;
import static org.plugininventory.testing.FlStudioProjects.wrapper;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.BinarySamples;
import org.plugininventory.testing.BinaryWriter;
import org.plugininventory.testing.Reading;

class FlStudioReaderTest {
  private static final String WRAPPER = "Fruity Wrapper";
  private static final byte[] SYNTH_STATE = wrapper(SYNTH.plugin());

  private final FlStudioReader reader = new FlStudioReader();

  private Contents read(byte[] bytes) {
    return Reading.of(reader, bytes);
  }

  private List<String> whole(byte[] bytes) {
    Contents contents = read(bytes);
    assertThat(contents.reasons()).map(Cause::toString).isEmpty();
    return Reading.lines(contents);
  }

  @Test
  void readsPluginsTracksAndBypassOfTheSample() throws IOException {
    byte[] sample = BinarySamples.read("fl-studio/Sample.flp");
    assertThat(read(sample).dawVersion()).isEqualTo("21.2.3.4004");
    assertThat(whole(sample))
        .containsExactly(
            "VST2|4D6F7468|Moth Synth|Lantern Audio|Bass",
            "VST3|0123456789ABCDEF0011223344556677|Cavern|Northlight|Voix é",
            "CLAP|com.example.ripple|Ripple|Northlight|Voix é|bypassed");
  }

  @Test
  void findsPluginsInNestedPatchers() {
    byte[] state =
        patcher(new byte[30], SYNTH_STATE, patcher(wrapper(REVERB.plugin()), SYNTH_STATE));
    Contents contents = read(file("20.8", 1, channel("Stack", "Patcher", state)));
    assertThat(contents.read()).isEqualTo(ReadState.COMPLETE);
    assertThat(contents.instances())
        .extracting(
            instance ->
                instance.plugin().name() + " on " + instance.track() + " in " + instance.hostedBy())
        .containsExactly(
            "Moth Synth on Stack in Patcher",
            "Cavern on Stack in Patcher",
            "Moth Synth on Stack in Patcher");
  }

  @Test
  void aPatcherOfAnotherLayoutIsSearchedAndPartial() {
    byte[] state = BinaryWriter.little().latin1("a layout of the future").bytes(SYNTH_STATE).done();
    Contents contents = read(file("30.0", 0, effect(0, 0, "Patcher", state)));
    assertThat(Reading.lines(contents))
        .containsExactly("VST2|4D6F7468|Moth Synth|Lantern Audio|Master");
    assertThat(contents.reasons())
        .map(Cause::toString)
        .containsExactly("a Patcher is saved in a layout that is not known");
  }

  @Test
  void anUnknownKindIsKeptAndItsFileMayTellTheFormat() {
    PluginRef unknown = PluginRef.of(PluginFormat.UNKNOWN, null, "Odd", null);
    Contents contents =
        read(
            file(
                "21.0",
                0,
                effect(2, 0, WRAPPER, wrapper(unknown)),
                effect(2, 1, WRAPPER, wrapper(unknown.withFileName("Odd.component")))));
    assertThat(Reading.lines(contents))
        .containsExactly("UNKNOWN|-|Odd|-|Insert 2", "AU|-|Odd|-|Insert 2");
    assertThat(contents.instances().get(1).plugin().fileName()).isEqualTo("Odd.component");
  }

  @Test
  void readsOldProjectsWithoutTheirOwnEffects() {
    byte[] oldWrapper = BinaryWriter.little().u32(4).padTo(20).u8(4).latin1("Warm").done();
    byte[] emptyWrapper = BinaryWriter.little().u32(1).padTo(12).done();
    assertThat(
            whole(
                file(
                    "4.5.2",
                    0,
                    oldEffect("Tube é", 1, new byte[4]),
                    oldEffect("Fruity Delay", 0, new byte[4]),
                    oldEffect("Fruity wrapper", 2, oldWrapper),
                    oldEffect("Fruity wrapper", 2, emptyWrapper))))
        .containsExactly("DX|-|Tube é|-|Insert 1", "VST2|-|Warm|-|Insert 1");
  }

  private static byte[] oldEffect(String module, int hosting, byte[] state) {
    byte[] name = (module + '\0').getBytes(StandardCharsets.ISO_8859_1);
    return BinaryWriter.little()
        .bytes(event(201, name), slot(1, 0, hosting, 0), event(213, state))
        .done();
  }

  @Test
  void keepsInStepOverTheEventOfThreeBytes() {
    assertThat(
            whole(file("25.2", 1, event(172, new byte[3]), channel("Lead", WRAPPER, SYNTH_STATE))))
        .containsExactly("VST2|4D6F7468|Moth Synth|Lantern Audio|Lead");
  }

  @Test
  void anInsertWithItsEffectsOffBypassesThem() {
    assertThat(whole(file("20.8", 0, event(236, new byte[12]), effect(0, 3, WRAPPER, SYNTH_STATE))))
        .containsExactly("VST2|4D6F7468|Moth Synth|Lantern Audio|Master|bypassed");
  }

  @Test
  void lostChannelsAndUnknownWrappersMakeItPartial() {
    assertThat(read(file("26.0", 2, channel("Lead", WRAPPER, SYNTH_STATE))).read())
        .isEqualTo(ReadState.PARTIAL);
    assertThat(
            read(file("26.0", 0, effect(0, 0, WRAPPER, "no chunks in this state".getBytes(UTF_8))))
                .reasons())
        .map(Cause::toString)
        .containsExactly("a plugin is saved in a layout that is not known");
  }

  @Test
  void otherProgramsFilesAreNoSessions() throws IOException {
    assertThat(read("\u00EB<\u0090a floppy image".getBytes(ISO_8859_1)).isSession()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Songs/a.flp, SONG false false",
    "Backup/a.flp, SONG true false",
    "Songs/a (autosaved at 12h30).flp, SONG true false",
    "Templates/Mine/a/a.flp, TEMPLATE false false",
    "Presets/Mixer presets/a.fst, PRESET false true",
    "Presets/Plugin database/Installed/Effects/a.fst, none",
    "Songs/a.wav, none"
  })
  void tellsKindBackupAndSharedNameFromThePath(Path path, String expected) {
    Candidate found = reader.claimFile(path, path.getFileName().toString());
    assertThat(
            found == null ? "none" : found.kind() + " " + found.backup() + " " + found.sharedName())
        .isEqualTo(expected);
  }
}
