package org.plugininventory.internal.reader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.reader.ardour.ArdourReader;
import org.plugininventory.internal.reader.carla.CarlaReader;
import org.plugininventory.internal.reader.flstudio.FlStudioReader;
import org.plugininventory.internal.reader.qtractor.QtractorReader;
import org.plugininventory.internal.reader.reaper.ReaperReader;
import org.plugininventory.internal.reader.state.Lv2State;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.internal.song.SharedValues;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.StatedSound;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;

/**
 * The files that plugins and devices load, as "path, loader, tracks", with "?" if only suspected.
 */
class LoadedFilesTest {
  @TempDir Path folder;

  private static List<String> files(Contents read) {
    return read.media().files().stream()
        .map(
            file ->
                file.path()
                    + ", "
                    + file.use().loadedBy()
                    + ", "
                    + file.use().tracks()
                    + (file.use().suspected() ? "?" : ""))
        .toList();
  }

  private static String vst(String label, String file, String state) {
    String block = "\0".repeat(28) + state;
    return "<FXCHAIN\nBYPASS 0 0 0\n<VST \"%s\" %s 0 \"\" 1234567\n%s\n>\n>\n"
        .formatted(label, file, Base64.getEncoder().encodeToString(block.getBytes(ISO_8859_1)));
  }

  private static List<String> inReaper(String... tracks) {
    StringBuilder project = new StringBuilder("<REAPER_PROJECT 0.1 \"7.30/win64\" 1700000000\n");
    for (int i = 0; i < tracks.length; i++) {
      project.append("<TRACK\nNAME T%d\n%s>\n".formatted(i, tracks[i]));
    }
    return files(Reading.of(new ReaperReader(), (project + ">\n").getBytes(UTF_8)));
  }

  private static String counted(String text) {
    return (char) text.length() + "\0\0\0" + text;
  }

  @Test
  void reapersSamplerHasSeveralSamples() {
    assertThat(
            inReaper(
                vst(
                    "VSTi: ReaSamplOmatic5000 (Cockos)",
                    "reasamplomatic.dll",
                    "/k/1.wav|/k/2.wav>0 NOTE\0")))
        .containsExactly(
            "/k/1.wav, ReaSamplOmatic5000, [T0]", "/k/2.wav, ReaSamplOmatic5000, [T0]");
  }

  @Test
  void anAmpNeedsItsModelAndItsImpulseResponse() {
    assertThat(
            inReaper(
                vst(
                    "VST: NeuralAmpModeler (Steven Atkinson)",
                    "nam.dll",
                    counted("/amps/a.nam") + counted("/amps/b.wav") + "\0")))
        .containsExactly(
            "/amps/a.nam, NeuralAmpModeler, [T0]", "/amps/b.wav, NeuralAmpModeler, [T0]");
  }

  @Test
  void anUnknownPluginsFileIsSuspectedUntilATrackPlaysIt() {
    String plugin = vst("VST: Fontbox (Acme)", "Fontbox.dll", "<font path=\"/f/a.wav\"/>");
    assertThat(inReaper(plugin)).containsExactly("/f/a.wav, Fontbox, [T0]?");
    assertThat(inReaper(plugin, "<ITEM\n<SOURCE WAVE\nFILE /f/a.wav\n>\n>\n"))
        .containsExactly("/f/a.wav, null, [T0, T1]");
  }

  @Test
  void aKnownNeedlessPathIsLeftOut() {
    assertThat(
            inReaper(
                vst(
                    "VST: Guitar Rig 5 (NI)",
                    "g.dll",
                    "C:\\NI\\Metronome\\hi.wav\0C:\\Loops\\a.wav\0")))
        .containsExactly("C:\\Loops\\a.wav, Guitar Rig 5, [T0]?");
  }

  private List<String> inArdour(String uri, String state, String extra) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("plugins/2/state1")).resolve("state.ttl"),
        "<> state:state [ " + state + " ] .");
    String session =
        "<Session version='7003'><Routes><Route id='1' name='Lead'><Processor id='2' name='Keys' type='lv2' unique-id='%s'><lv2 state-dir='state1'/></Processor></Route></Routes>%s</Session>\n";
    return files(
        Reading.of(
            new ArdourReader(),
            Files.writeString(folder.resolve("s.ardour"), session.formatted(uri, extra))));
  }

  @Test
  void ardoursOwnPlayerNeedsTheLinkBesideItsState() throws IOException {
    assertThat(
            inArdour(
                "urn:ardour:a-fluidsynth", "<urn:a> <My%20Piano.sf2> ; <urn:b> \"<no.sf2>\"", ""))
        .containsExactly("plugins/2/state1/My Piano.sf2, Keys, [Lead]");
  }

  @Test
  void sfizzDoesWithoutItsDefaultTuningAndAnotherNeedsALook() throws IOException {
    assertThat(
            inArdour(
                "http://sfztools.github.io/sfizz",
                "<urn:a> <DefaultScale.scl> ; <urn:b> <file:///t/Just.scl>",
                ""))
        .containsExactly("/t/Just.scl, Keys, [Lead]?");
  }

  @Test
  void ardoursVideoLiesInVideos() {
    String session =
        "<Session><Routes/><Extra><Videotimeline Filename='film.avi' LocalFile='1'/></Extra></Session>\n";
    assertThat(Reading.of(new ArdourReader(), session.getBytes(UTF_8)).media().files())
        .extracting(MediaRef::name, MediaRef::folders)
        .containsExactly(tuple("film.avi", List.of("videos")));
  }

  @Test
  void ardourStatesHowFarASourceIsPlayed() {
    String session =
        "<Session sample-rate='48000'><Sources><Source id='1' name='a.wav'/></Sources><Routes><Route id='7' name='Vox'/></Routes><Playlists><Playlist orig-track-id='7'>"
            + "<Region source-0='1' start='a1000' length='a2000@a9'/><Region source-0='1' start='a0' length='a10@a0'/></Playlist></Playlists><TempoMap superclocks-per-second='96000'/></Session>\n";
    assertThat(Reading.of(new ArdourReader(), session.getBytes(UTF_8)).media().files())
        .extracting(MediaRef::stated, file -> file.use().tracks())
        .containsExactly(tuple(new StatedSound(null, 1500, 0, true), List.of("Vox")));
  }

  @Test
  void qtractorNamesAnLv2sPathAndItsAutomation() {
    String session =
        "<session name='a'><tracks><track name='Lead'><curve-file><filename>c.mid</filename></curve-file><plugins><plugin type='LV2'><filename>urn:x</filename><label>Amp</label>"
            + "<configs><config key='k' type='%s'>R&amp;B/a.json</config></configs></plugin></plugins></track></tracks></session>\n";
    assertThat(
            files(
                Reading.of(
                    new QtractorReader(), session.formatted(Lv2State.PATH_TYPE).getBytes(UTF_8))))
        .containsExactly("c.mid, null, [Lead]", "R&B/a.json, Amp, [Lead]");
  }

  @Test
  void carlaNamesAnLv2sPath() {
    String project =
        "<CARLA-PROJECT><Plugin><Info><Type>LV2</Type><Name>Amp</Name><URI>urn:x</URI></Info><Data><CustomData><Type>%s</Type><Key>k</Key><Value>/a/b.json</Value></CustomData></Data></Plugin></CARLA-PROJECT>";
    assertThat(
            files(
                Reading.of(
                    new CarlaReader(), project.formatted(Lv2State.PATH_TYPE).getBytes(UTF_8))))
        .containsExactly("/a/b.json, Amp, []");
  }

  private static String wide(String text) {
    return new String(text.getBytes(UTF_16LE), ISO_8859_1);
  }

  private static String event(int code, String body) {
    return "" + (char) code + (char) body.length() + body;
  }

  private static List<String> inFlStudio(String device, String state) {
    String events =
        event(199, "21.2\0")
            + "\100\0\0"
            + event(201, wide(device))
            + event(213, state)
            + event(203, wide("Lead"));
    return files(
        Reading.of(
            new FlStudioReader(),
            ("FLhd\6\0\0\0\0\0\1\0\140\0FLdt" + counted(events)).getBytes(ISO_8859_1)));
  }

  @Test
  void flStudiosSamplersNameTheirFiles() {
    assertThat(inFlStudio("FPC", "\0\0" + wide("%USERPROFILE%\\Kick.wav")))
        .containsExactly("%USERPROFILE%\\Kick.wav, FPC, [Lead]");
    assertThat(inFlStudio("DirectWave", "\0\0C3.wav\0\0D:\\K\\C3.wav\0\\Old\\C4.wav\0"))
        .containsExactly("D:\\K\\C3.wav, DirectWave, [Lead]?");
    assertThat(inFlStudio("Slicex", "\1\10D:\\a.wav\0"))
        .containsExactly("D:\\a.wav, Slicex, [Lead]");
    assertThat(inFlStudio("Slicex", "\0\10D:\\a.wav\0RIFF")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"live", "studio-one", "cubase", "pro-tools", "ardour"})
  void realSessionsStateLengths(String daw) {
    assertThat(Reading.sessionsIn(Places.shared("corpus/" + daw)))
        .flatExtracting(
            one ->
                Findings.read(one.reader(), one.data(), Facet.ALL, new SharedValues())
                    .media()
                    .files())
        .anyMatch(file -> file.stated().frames() > 0);
  }

  @Test
  void factorySoundsNamedFromAPluginsOwnFolderAreLeftOut() {
    String paths = "/Analog/a.wav\0/Mine/b.wav\0/Users/ann/Analog/c.wav\0";
    assertThat(
            inReaper(
                vst("VSTi: Serum (Xfer Records)", "s.dll", paths),
                vst("VST: iZotope Trash 2 (iZotope)", "t.dll", "/Tail/d.wav\0/Users/ann/e.wav\0")))
        .containsExactly(
            "/Mine/b.wav, Serum, [T0]?",
            "/Users/ann/Analog/c.wav, Serum, [T0]?",
            "/Users/ann/e.wav, iZotope Trash 2, [T1]?");
  }
}
