package org.plugininventory.internal.reader.bitwig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plugininventory.testing.BinarySamples.DELAY;
import static org.plugininventory.testing.BinarySamples.SYNTH;
import static org.plugininventory.testing.BitwigProjects.container;
import static org.plugininventory.testing.BitwigProjects.file;
import static org.plugininventory.testing.BitwigProjects.object;
import static org.plugininventory.testing.BitwigProjects.plugin;
import static org.plugininventory.testing.BitwigProjects.track;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.BinaryEdits;
import org.plugininventory.testing.BinarySamples;
import org.plugininventory.testing.BinaryWriter;
import org.plugininventory.testing.BitwigProjects;
import org.plugininventory.testing.Claims;
import org.plugininventory.testing.Reading;

class BitwigReaderTest {
  private static final String MOTH = "VST2|4D6F7468|Moth Synth|Lantern Audio|";
  private static final String RIPPLE = "CLAP|com.example.ripple|Ripple|Northlight|";

  private final BitwigReader reader = new BitwigReader();

  private Contents read(byte[] bytes) {
    return Reading.of(reader, bytes);
  }

  @Test
  void readsPluginsTracksAndBypassOfTheSample() throws IOException {
    Contents contents = read(BinarySamples.read("bitwig/Sample.bwproject"));
    assertThat(contents.dawVersion()).isEqualTo("5.2.7");
    assertThat(Reading.lines(contents))
        .containsExactly(
            MOTH + "Bass",
            "VST3|0123456789ABCDEF0011223344556677|Cavern|Northlight|Voix é",
            RIPPLE + "Voix é|bypassed");
  }

  @Test
  void aContainerThatIsOffBypassesWhatItHolds() {
    byte[] nested = container(false, container(true, plugin(SYNTH)));
    assertThat(Reading.lines(read(file(track("Keys", nested, plugin(DELAY))))))
        .containsExactly(MOTH + "Keys|bypassed", RIPPLE + "Keys");
  }

  @Test
  void aPluginOfAnUnknownClassIsKeptWithItsFile() {
    PluginRef odd = PluginRef.of(PluginFormat.UNKNOWN, null, "Odd", null).withFileName("Odd.lv2");
    PluginInstance instance = new PluginInstance(odd, "A", false);
    assertThat(read(BitwigProjects.of(List.of(instance))).instances()).containsExactly(instance);
  }

  @Test
  void pluginsBehindAnUnknownTypeAreSearchedFor() {
    byte[] novel = object(64, BinaryWriter.big().u32(0x777).u8(99).latin1("whatever").done());
    Contents contents = read(file(track("Keys", plugin(SYNTH), novel, plugin(DELAY))));
    assertThat(Reading.lines(contents)).containsExactly(MOTH + "Keys", RIPPLE + "-");
    assertThat(contents.reasons())
        .map(Cause::toString)
        .containsExactly("part of the file is saved in a layout that is not known");
  }

  @Test
  void aScrambledFileIsRefusedByName() {
    assertThat(read(BinaryEdits.replaced(file(), "BtWg00030002", "BtWg00030004")).reasons())
        .map(Cause::toString)
        .containsExactly("Bitwig's encoding 0004 is not read");
  }

  @Test
  void deepNestingIsRefusedByName() {
    byte[] nested = plugin(SYNTH);
    for (int i = 0; i < 1100; i++) {
      nested = container(true, nested);
    }
    assertThat(read(file(nested)).reasons())
        .map(Cause::toString)
        .containsExactly("over the limit of 500 levels of nesting");
  }

  @ParameterizedTest
  @CsvSource({
    "a/a.bwproject, song",
    "a/auto-backups/a/a [2025-01-01 120000].bwproject, song backup",
    "a.bwtemplate, template",
    "a.bwtemplate/a.bwproject, template",
    "a.bwpreset, preset",
    "a.bwclip, preset"
  })
  void tellsKindAndBackupFromThePath(String path, String expected) {
    assertThat(Claims.of(reader, path)).isEqualTo(expected);
  }
}
