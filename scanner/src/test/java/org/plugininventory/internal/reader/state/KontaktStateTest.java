package org.plugininventory.internal.reader.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.bitwig.BitwigReader;
import org.plugininventory.internal.reader.flstudio.FlStudioReader;
import org.plugininventory.internal.reader.live.LiveReader;
import org.plugininventory.internal.reader.reaper.ReaperReader;
import org.plugininventory.internal.reader.studioone.StudioOneReader;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.MediaList;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;

class KontaktStateTest {
  private static final PluginRef KONTAKT =
      PluginRef.of(PluginFormat.VST2, "4E694F35", "Kontakt 5", null);

  private static byte[] state(String multi, String... libraries) {
    return ("DSINl\0\0\0\1\0\0\0\30\0\0\0\0\0\0\0DSIN"
            + "\0".repeat(28)
            + text(multi)
            + text("Me")
            + text("")
            + text("")
            + "\0".repeat(36)
            + (char) libraries.length
            + "\0\0\0"
            + Stream.of(libraries).map(KontaktStateTest::text).collect(Collectors.joining()))
        .getBytes(ISO_8859_1);
  }

  private static String text(String text) {
    return (char) text.length() + "\0\0\0" + new String(text.getBytes(UTF_16LE), ISO_8859_1);
  }

  private static List<String> contents(Contents read) {
    return read.instances().stream().map(PluginInstance::content).filter(Objects::nonNull).toList();
  }

  @Test
  void namesTheLibraryAndTheMultiButNotTheDefaults() throws IOException {
    assertThat(contentOf(KONTAKT, limit -> state("Choir", "Voices"))).isEqualTo("Voices: Choir");
    assertThat(contentOf(KONTAKT, limit -> state("New (default)", "Kontakt"))).isNull();
    assertThat(contentOf(KONTAKT, limit -> state("Empty Multi", "Kontakt"))).isNull();
  }

  @Test
  void aCutStateNamesNothing() throws IOException {
    assertThat(contentOf(KONTAKT, limit -> Arrays.copyOf(state("Choir", "Voices"), 70))).isNull();
  }

  @Test
  void theStateOfAnotherPluginIsNeverReadWithoutMedia() throws IOException {
    PluginState untouchable =
        limit -> {
          throw new AssertionError("read");
        };
    PluginInstance bell =
        new PluginInstance(PluginRef.of(PluginFormat.VST2, "42656C6C", "Bell", null), null, false);
    StateReaders readers = new StateReaders(new MediaList(false), cause -> {});
    assertThat(readers.bytesWanted(bell.plugin())).isZero();
    assertThat(readers.open(new SavedPlugin(bell, untouchable, false), () -> null))
        .containsExactly(bell);
  }

  @Test
  void namesEveryLibraryInTheListAndBatterys() throws IOException {
    assertThat(contentOf(KONTAKT, limit -> state("New (default)", "Kontakt", "Horns", "Bells")))
        .isEqualTo("Horns, Bells");
    PluginRef battery = PluginRef.of(PluginFormat.VST2, null, "Battery 4", null);
    assertThat(contentOf(battery, limit -> state("Dry Kit", "Battery", "Drums")))
        .isEqualTo("Drums: Dry Kit");
  }

  @Test
  void realProjects() {
    assertThat(
            contents(
                Reading.of(new BitwigReader(), Places.shared("corpus/bitwig/bw-02.bwproject"))))
        .containsExactly("Spitfire Masse");
    assertThat(
            contents(Reading.of(new FlStudioReader(), Places.shared("corpus/fl-studio/fl-06.flp"))))
        .contains("Shreddage X Master Multi");
  }

  @Test
  void liveOffersEachPluginItsOwnState() {
    String device =
        "<PluginDevice><PluginDesc><VstPluginInfo><PlugName Value='%s'/><Preset><VstPreset><Buffer>\n\t%s\n</Buffer></VstPreset></Preset></VstPluginInfo></PluginDesc></PluginDevice>";
    String set =
        "<Ableton><LiveSet><Tracks>"
            + device.formatted("Bell", HexFormat.of().formatHex(state("Wrong", "")))
            + device.formatted(
                "Kontakt", HexFormat.of().formatHex(state("Choir", "")) + "00".repeat(90_000))
            + "</Tracks></LiveSet></Ableton>\n";
    assertThat(contents(Reading.of(new LiveReader(), set.getBytes(UTF_8))))
        .containsExactly("Choir");
  }

  @Test
  void reaperOffersTheLinesOfABlock() {
    String project =
        "<REAPER_PROJECT\n<TRACK\n<FXCHAIN\n<VST \"VSTi: Kontakt (NI)\" Kontakt.dll 0 \"\" 1315524405\nAAA=\n"
            + Base64.getEncoder().encodeToString(state("Choir", ""))
            + "\n>\n>\n>\n>\n";
    assertThat(contents(Reading.of(new ReaperReader(), project.getBytes(UTF_8))))
        .containsExactly("Choir");
  }

  @Test
  void studioOneOffersASlotsSettings() throws IOException {
    String rack =
        """
        <AudioSynthFolder><Attributes><Attributes x:id="ghostData">
        <Attributes x:id="classInfo" name="Kontakt" subCategory="VST3"/></Attributes>
        <String x:id="presetPath" text="Presets/Synths/1.vstpreset"/></Attributes></AudioSynthFolder>
        """;
    byte[] song =
        Packing.zip(
            Map.of(
                "Devices/audiosynthfolder.xml",
                rack.getBytes(UTF_8),
                "Presets/Synths/1.vstpreset",
                state("Choir", "")));
    assertThat(contents(Reading.of(new StudioOneReader(), song))).containsExactly("Choir");
  }

  private static @Nullable String contentOf(PluginRef plugin, PluginState state)
      throws IOException {
    return new Findings()
        .open(new PluginInstance(plugin, null, false), state, () -> null)
        .get(0)
        .content();
  }

  @Test
  void reaperOffersAnAudioUnitsPropertyList() {
    String plist =
        "<plist><data>"
            + Base64.getEncoder().encodeToString(state("Choir", ""))
            + "</data></plist>";
    String chain =
        "<AU \"AUi: Kontakt 5 (NI)\" \"NI: Kontakt 5\" \"\" 1 2 3\n"
            + Base64.getEncoder().encodeToString(plist.getBytes(UTF_8))
            + "\n>\n";
    assertThat(contents(Reading.of(new ReaperReader(), chain.getBytes(UTF_8))))
        .containsExactly("Choir");
  }

  @Test
  void eachKontaktInKompleteKontrolHasItsOwnState() throws IOException {
    String slot = "\1\61Maker:VST3:INSTR:5653544E694B376B6F6E74616B742037\4\377\377\377\377";
    byte[] state = (slot + slot + new String(state("Choir", ""), ISO_8859_1)).getBytes(ISO_8859_1);
    PluginRef host = PluginRef.of(PluginFormat.VST2, "4E694B4B", "Renamed", null);
    assertThat(
            new Findings().open(new PluginInstance(host, null, false), limit -> state, () -> null))
        .extracting(one -> one.plugin().name() + " " + one.content())
        .containsExactly("Renamed null", "kontakt 7 null", "kontakt 7 Choir");
  }
}
