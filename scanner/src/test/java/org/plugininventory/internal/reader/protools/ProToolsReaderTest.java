package org.plugininventory.internal.reader.protools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plugininventory.testing.BinarySamples.AAX_SYNTH;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.MediaRef;
import org.plugininventory.testing.BinaryEdits;
import org.plugininventory.testing.BinarySamples;
import org.plugininventory.testing.Claims;
import org.plugininventory.testing.ProToolsSessions;
import org.plugininventory.testing.Reading;

class ProToolsReaderTest {
  private final ProToolsReader reader = new ProToolsReader();
  private final ProToolsSessions recent = new ProToolsSessions(24, ByteOrder.LITTLE_ENDIAN);

  private Contents read(byte[] bytes) {
    return Reading.of(reader, bytes);
  }

  private Contents edited(String from, String to) {
    return read(recent.scrambled(BinaryEdits.replaced(recent.clear(List.of(AAX_SYNTH)), from, to)));
  }

  @Test
  void readsPluginsTracksAndBypassOfTheSample() throws IOException {
    Contents contents = read(BinarySamples.read("pro-tools/Sample.ptx"));
    assertThat(contents.dawVersion()).isEqualTo("12.0.0");
    assertThat(Reading.lines(contents))
        .containsExactly(
            "AAX|Lant:Moth:Ster|Moth Synth|-|Bass",
            "AAX|Nrth:Cav :Mono|Cavern|-|Voix é",
            "AAX|Nrth:Cav :Mono|Cavern|-|Voix é");
  }

  @ParameterizedTest
  @CsvSource({"5, true, -", "8, false, -", "10, false, Bass"})
  void anOldSessionsPluginIsNotCalledAax(int version, boolean bigEndian, String track) {
    ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Contents contents = read(new ProToolsSessions(version, order).with(List.of(AAX_SYNTH)));
    assertThat(contents.reasons()).map(Cause::toString).isEmpty();
    assertThat(Reading.lines(contents)).containsExactly("UNKNOWN|-|Moth Synth|-|" + track);
  }

  @Test
  void avidsBundleIdMarksABuiltIn() {
    assertThat(edited("com.example.", "com.avid.aa.").instances()).isEmpty();
  }

  @Test
  void anEntryOnNoKnownTrackIsStillListed() {
    assertThat(Reading.lines(edited("\u0016&", "\u0099&")))
        .containsExactly("AAX|Lant:Moth:Ster|Moth Synth|-|-");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u0018\u0010", "\u0017\u0010"})
  void anUnknownListOrEntryIsPartial(String blockType) {
    assertThat(edited(blockType, "\u0099\u0010").reasons())
        .map(Cause::toString)
        .containsExactly("the session's plugin list is missing, or of a layout that is not known");
  }

  @Test
  void anUnknownSchemeIsRefusedByName() {
    byte[] session = recent.with(List.of());
    session[18] = 9;
    assertThat(read(session).reasons())
        .map(Cause::toString)
        .containsExactly("Pro Tools' scrambling scheme 9 is not known");
  }

  @Test
  void aPointCloudIsNoSession() {
    assertThat(read("2\n0.1 0.2 0.3\n0.4 0.5 0.6\n".getBytes(UTF_8)).isSession()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "a/a.ptx, song",
    "a/a.pts, song",
    "a/Session File Backups/a.bak.001.ptx, song backup",
    "a.ptxt, template"
  })
  void tellsKindAndBackupFromThePath(String path, String expected) {
    assertThat(Claims.of(reader, path)).isEqualTo(expected);
  }

  @Test
  void theBundleIdTellsTheVendorUnlessItIsAPlaceholder() {
    assertThat(edited("com.example.", "uk.co.acme..").instances())
        .isNotEmpty()
        .allMatch(one -> "acme".equals(one.plugin().vendor()));
    assertThat(edited("com.example.", "com.acme.aa.").instances())
        .allMatch(one -> "acme".equals(one.plugin().vendor()));
    assertThat(edited("com.example.", "com.example.").instances())
        .allMatch(one -> one.plugin().vendor() == null);
  }

  @ParameterizedTest
  @CsvSource({"0x1004, Audio Files, a.wav", "0x1006, Video Files, a.mov"})
  void listsAudioAndVideo(int listType, String home, String name) {
    assertThat(read(recent.withFile(listType, "c:\\", "Film", home, name)).media().files())
        .extracting(MediaRef::path, MediaRef::origin, MediaRef::folders)
        .containsExactly(
            tuple(
                "c:/Film/" + home + "/" + name,
                MediaRef.Origin.PROJECT,
                List.of(home, "c:/Film/" + home)));
  }
}
