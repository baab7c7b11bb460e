package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.model.Cpu;
import org.plugininventory.testing.DiskBuilder;
import org.plugininventory.testing.ElfBuilder;

/** A song is ready only if its DAW or host would load all of it, by that program's own rules. */
class LoadingRulesTest {
  private static final String RACK = "http://kxstudio.sf.net/carla/plugins/carlarack";
  private static final String MOTH =
      "<Type>VST2</Type><Name>Moth</Name><Binary>/opt/old/Moth.so</Binary>";

  @TempDir Path home;
  DiskBuilder disk;

  @BeforeEach
  void makeDisk() {
    disk = new DiskBuilder(home);
  }

  @ParameterizedTest
  @CsvSource({
    "Vocal chain, " + RACK + ", Carla-Rack, check",
    "Vocal chain, https://kushview.net/plugins/element-fx, Element, check",
    "Vocal chain, urn:example:patchwork, PatchWork, check",
    "Maschine bus, urn:example:fuzz, Fuzz, ready"
  })
  void aHostIsKnownByItsId(String shown, String uri, String installed, String outcome)
      throws IOException {
    ardour(lv2(shown, uri));
    disk.file("songs/plugins/200/state1/state.ttl", "<> state:state [] .");
    snapshot("{'format':'LV2','id':'%s','name':'%s'}".formatted(uri, installed));
    assertThat(outcome("--machine", "pc.json")).isEqualTo(outcome);
  }

  @Test
  void aRenamedRackIsLookedIntoAndJudgedAsCarla() throws IOException {
    linux("carla", "2.5.10");
    library("usr/lib/clap/Moth.clap");
    ardour(lv2("Vocal chain", RACK));
    disk.file(
        "songs/plugins/200/state1/state.ttl", carla("", "<Type>CLAP</Type><Name>Moth</Name>"));
    JsonNode moth = song("--root", "disk").at("/plugins/0");
    assertThat(List.of(moth.get("hostedBy").asText(), moth.get("status").asText()))
        .containsExactly("Vocal chain", "unloadable");
  }

  @ParameterizedTest
  @CsvSource({
    "usr/lib/vst/Moth.so, '', ready",
    "usr/lib/vst/Acme/Synths/Moth.so, '', ready",
    "usr/lib/vst/Moth-lxvst.so, '', check",
    "usr/lib/vst/Acme/Moth.so, /home/rob/.vst:/usr/lib/vst, ready",
    "usr/lib/lxvst/Moth.so, /home/rob/.vst:/usr/lib/vst, check"
  })
  void carlaSearchesForTheFilesName(String file, String folders, String outcome)
      throws IOException {
    linux("carla", "2.5.10");
    library(file);
    disk.file(
        "songs/a.carxp",
        carla("<EngineSettings><VST2_PATH>" + folders + "</VST2_PATH></EngineSettings>", MOTH));
    assertThat(outcome("--root", "disk")).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"2.4.4, blocked, older", "2.5.10, blocked, ok", "2.6.0, ready, ok"})
  void carlasVersionDecides(String version, String outcome, String daw) throws IOException {
    linux("carla", version);
    library("usr/lib/clap/Moth.clap");
    disk.file("songs/a.carxp", carla("", "<Type>CLAP</Type><Name>Moth</Name>"));
    JsonNode song = song("--root", "disk");
    assertThat(List.of(song.get("outcome").asText(), song.at("/dawCheck/status").asText()))
        .containsExactly(outcome, daw);
  }

  @ParameterizedTest
  @CsvSource({
    "/usr/lib/vst/Acme/Moth.so, usr/lib/vst/Acme/Moth.so, ready",
    "/opt/old/Moth.so, usr/lib/vst/Moth.so, ready",
    "Acme/Moth.so, usr/lib/vst/Acme/Moth.so, ready",
    "/opt/old/Moth.so, usr/lib/vst/Acme/Moth.so, check",
    "/usr/lib/vst/moth-old.so, usr/lib/vst/Moth.so, check"
  })
  void qtractorSearchesOnlyTheTopOfItsFolders(String saved, String file, String outcome)
      throws IOException {
    linux("qtractor", "1.5.0");
    library(file);
    disk.file(
        "songs/a.qtr",
        "<session version='Qtractor 1.5.0'><tracks><track name='Lead'><plugin type='VST2'><filename>%s</filename><label>Moth</label></plugin></track></tracks></session>"
            .formatted(saved));
    assertThat(outcome("--root", "disk")).isEqualTo(outcome);
  }

  @Test
  void ardourRefusesASecondFolderInInterchange() throws IOException {
    Files.setLastModifiedTime(ardour(""), FileTime.fromMillis(1_000_000_000_000L));
    disk.folder("songs/interchange/s/audiofiles");
    disk.folder("songs/interchange/.sync");
    disk.file("songs/interchange/Thumbs.db", "x");
    assertThat(outcome("--no-default-dirs")).isEqualTo("ready");
    disk.folder("songs/interchange/old name");
    assertThat(outcome("--no-default-dirs")).isEqualTo("blocked");
    assertThat(Run.in(home, "songs", "--no-default-dirs").out()).contains("interchange");
  }

  @ParameterizedTest
  @CsvSource({
    "Acme/deep.jsfx-inc, ready",
    "Acme/lib/more/Deep.jsfx-inc, ready",
    "deep.jsfx-inc, ready",
    "Other/deep.jsfx-inc, check",
    "Acme/unrelated.jsfx-inc, blocked"
  })
  void aJsfxNeedsTheImportsOfItsImports(String file, String outcome) throws IOException {
    reaper("<JS \"Acme/Wobble.jsfx\" \"\"");
    disk.file(
        "Effects/Acme/Wobble.jsfx",
        "desc:Wobble\nimport parts.jsfx-inc // filters\n@sample\nimport = 1;\n");
    disk.file("Effects/Acme/parts.jsfx-inc", "import deep.jsfx-inc\n@init\n");
    disk.file("Effects/" + file, "import Acme/parts.jsfx-inc\n@init\n");
    assertThat(outcome("--no-default-dirs", "--plugin-dir", "Effects")).isEqualTo(outcome);
  }

  @Test
  void aProjectBringsItsOwnJsfx() throws IOException {
    reaper("<JS \"<Project>/My wobble.jsfx\" \"\"");
    assertThat(outcome("--no-default-dirs")).isEqualTo("blocked");
    disk.file("songs/Effects/My wobble.jsfx", "desc:Wobble\nimport parts.jsfx-inc\n@sample\n");
    assertThat(song("--no-default-dirs").at("/plugins/0/status").asText()).isEqualTo("unloadable");
    disk.file("songs/Effects/parts.jsfx-inc", "@init\n");
    assertThat(outcome("--no-default-dirs")).isEqualTo("ready");
    reaper("<JS \"My wobble.jsfx\" \"\"");
    assertThat(outcome("--no-default-dirs")).isEqualTo("check");
  }

  @ParameterizedTest
  @CsvSource({"Moth, check", "Moth 2, blocked"})
  void waveformFallsBackToANamesake(String installed, String outcome) throws IOException {
    disk.file(
        "songs/a.tracktionedit",
        "<EDIT appVersion='Waveform 12.0'><TRACK><PLUGIN type='vst' name='Moth' filename='/usr/lib/vst3/Moth.vst3'/></TRACK></EDIT>");
    snapshot("{'format':'VST2','name':'%s'}".formatted(installed));
    assertThat(outcome("--machine", "pc.json")).isEqualTo(outcome);
  }

  @Test
  void aFolderOfOneDawDoesNotCountForAnother() throws IOException {
    linux("reaper", "7.30");
    library("opt/mine/Moth.so");
    disk.file("disk/home/ann/.config/rncbc.org/Qtractor.conf", "Vst2Paths=/opt/mine\n");
    reaper("<VST \"VST: Moth (Acme)\" Moth.so 0 \"\" 1299149928 \"\"");
    assertThat(outcome("--root", "disk")).isEqualTo("check");
    Run.in(home, "snapshot", "--root", "disk", "-o", "pc.json");
    assertThat(outcome("--machine", "pc.json")).isEqualTo("check");
    disk.file("disk/home/ann/.config/REAPER/reaper.ini", "[reaper]\nvstpath=/opt/mine\n");
    assertThat(outcome("--root", "disk")).isEqualTo("ready");
  }

  @ParameterizedTest
  @CsvSource({
    "/usr/bin/reaper, /usr/lib/vst, ready",
    "/usr/bin/reaper, /var/lib/flatpak/runtime/x/vst, check",
    "/var/lib/flatpak/app/x, /usr/lib/vst, check",
    "/var/lib/flatpak/app/x, /var/lib/flatpak/runtime/x/vst, ready",
    "/var/lib/flatpak/app/x, ~/.vst, ready"
  })
  void flatpakKeepsItsPluginsApart(String daw, String folder, String outcome) throws IOException {
    reaper("<VST \"VST: Moth (Acme)\" Moth.so 0 \"\" 1299149928 \"\"");
    snapshot(
        "linux",
        "{'daw':'reaper','version':'7.30','path':'%s'}".formatted(daw),
        "{'format':'VST2','name':'Moth','path':'%s/Moth.so'}".formatted(folder));
    assertThat(outcome("--machine", "pc.json")).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "Intro, Operator, 1, blocked",
    "Intro, OriginalSimpler, 16, ready",
    "Intro, OriginalSimpler, 17, blocked",
    "Lite, Reverb, 9, blocked",
    "Intro, DeviceOfTomorrow, 1, check",
    "Standard, Eq8, 40, ready",
    "Standard, Operator, 1, check",
    "Renamed, Operator, 1, check",
    "Suite, Operator, 40, ready",
    "Intro Suite, Operator, 1, ready"
  })
  void livesEditionDecides(String editions, String device, int tracks, String outcome)
      throws IOException {
    disk.file(
        "songs/a.als",
        "<Ableton Creator='Ableton Live 12.0.5'><LiveSet><Tracks>"
            + ("<MidiTrack><DeviceChain><Devices><"
                    + device
                    + " Id='0'/></Devices></DeviceChain></MidiTrack>")
                .repeat(tracks)
            + "</Tracks></LiveSet></Ableton>");
    String daws =
        Stream.of(editions.split(" ", -1))
            .map(
                edition ->
                    "{'daw':'live','version':'12.1','path':'/Applications/Ableton Live 12 "
                        + edition
                        + ".app'}")
            .collect(Collectors.joining(","));
    snapshot("macos", daws, "");
    assertThat(outcome("--machine", "pc.json")).isEqualTo(outcome);
  }

  @Test
  void aMixbusSongNeedsALookInArdour() throws IOException {
    ardour("<Processor id='7' name='EQ' active='1' type='ladspa' unique-id='9302'/>");
    snapshot("linux", "{'daw':'ardour','application':'Ardour','version':'8.12'}", "");
    assertThat(Run.in(home, "songs", "--machine", "pc.json", "-v").out())
        .contains("Mixbus channel strip");
    snapshot("linux", "{'daw':'ardour','application':'Mixbus','version':'10.0'}", "");
    assertThat(outcome("--machine", "pc.json")).isEqualTo("ready");
  }

  private String outcome(String... options) throws IOException {
    return song(options).get("outcome").asText();
  }

  private JsonNode song(String... options) throws IOException {
    return Run.in(
            home,
            Stream.concat(Stream.of("songs", "--format", "json"), Stream.of(options)).toArray())
        .json()
        .at("/sessions/0");
  }

  private void snapshot(String plugin) throws IOException {
    disk.file(
        "pc.json",
        ("{'schemaVersion':1,'machine':{'os':'linux','cpu':'x86_64'},'installed':[" + plugin + "]}")
            .replace('\'', '"'));
  }

  private void snapshot(String os, String daws, String plugin) throws IOException {
    disk.file(
        "pc.json",
        "{'schemaVersion':1,'machine':{'os':'%s','cpu':'x86_64','daws':[%s]},'installed':[%s]}"
            .formatted(os, daws, plugin)
            .replace('\'', '"'));
  }

  private void linux(String daw, String version) throws IOException {
    disk.file("disk/etc/os-release", "ID=debian\n");
    disk.folder("disk/usr/lib");
    disk.file(
        "disk/var/lib/dpkg/status",
        "Package: " + daw + "\nStatus: install ok installed\nVersion: " + version + "\n");
  }

  private void library(String path) throws IOException {
    disk.file("disk/" + path, ElfBuilder.library(Cpu.X86_64, "VSTPluginMain", "clap_entry"));
  }

  private Path ardour(String processor) throws IOException {
    return disk.file(
        "songs/s.ardour",
        "<Session version='7003' name='s'><Routes><Route name='Lead'>"
            + processor
            + "</Route></Routes></Session>");
  }

  private void reaper(String opening) throws IOException {
    disk.file(
        "songs/a.rpp",
        "<REAPER_PROJECT 0.1 \"7.30/linux-x86_64\"\n<TRACK\n<FXCHAIN\n"
            + opening
            + "\n>\n>\n>\n>\n");
  }

  private static String lv2(String name, String uri) {
    return "<Processor id='200' name='%s' active='1' type='lv2' unique-id='%s'><lv2 state-dir='state1'/></Processor>"
        .formatted(name, uri);
  }

  private static String carla(String settings, String info) {
    return "<CARLA-PROJECT VERSION='2.5'>"
        + settings
        + "<Plugin><Info>"
        + info
        + "</Info></Plugin></CARLA-PROJECT>";
  }
}
