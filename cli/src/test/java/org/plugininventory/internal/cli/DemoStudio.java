package org.plugininventory.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plugininventory.model.PluginFormat.AU;
import static org.plugininventory.model.PluginFormat.VST2;
import static org.plugininventory.model.PluginFormat.VST3;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.ids.PluginIds;
import org.plugininventory.internal.report.json.SnapshotJson;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Daw;
import org.plugininventory.model.InstalledDaw;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.CubaseProjects;
import org.plugininventory.testing.DiskBuilder;
import org.plugininventory.testing.FlStudioProjects;
import org.plugininventory.testing.LogicProjects;
import org.plugininventory.testing.Models;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Sounds;
import org.plugininventory.testing.TextSessions;
import org.plugininventory.testing.TrackPlugins;

/**
 * Makes testdata/demo. Every vendor and plugin in it is invented. Its main method writes it anew.
 */
final class DemoStudio {
  private static final String GLASSWORK = "Glasswork Audio";
  private static final String NORTHLIGHT = "Northlight";
  private static final String TIN_CAN = "Tin Can DSP";
  private static final String FERRITE = "Ferrite Works";

  private static final PluginRef EQ = vst3("Glass EQ 3", GLASSWORK);
  private static final PluginRef COMP = vst3("Glass Comp 2", GLASSWORK);
  private static final PluginRef LIMITER = vst3("Glass Limiter", GLASSWORK);
  private static final PluginRef AURORA = PluginRef.of(VST2, "41757261", "Aurora", NORTHLIGHT);
  private static final PluginRef DRIFTWOOD = vst3("Driftwood", NORTHLIGHT);
  private static final PluginRef CATHEDRAL = vst3("Cathedral", NORTHLIGHT);
  private static final PluginRef CHOIR = vst3("Choir Designer", NORTHLIGHT);
  private static final PluginRef REEL = PluginRef.of(VST2, "5265656C", "Reel to Reel", FERRITE);
  private static final PluginRef GRIT = vst3("Grit", TIN_CAN);
  private static final PluginRef WOBBLE = vst3("Wobble", TIN_CAN);
  private static final PluginRef PIANO =
      PluginRef.of(AU, "aumu:PkPn:Nrth", "Pocket Piano", NORTHLIGHT);
  private static final PluginRef SPRING =
      PluginRef.of(AU, "aufx:Sprg:Ferr", "Spring Tank", FERRITE);

  private final Map<String, byte[]> files = new TreeMap<>();
  private final Map<String, String> dates = new HashMap<>();

  private DemoStudio() {}

  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<String, byte[]> file : files().entrySet()) {
      new DiskBuilder(Places.testdata("demo")).file(file.getKey(), file.getValue());
    }
  }

  static Map<String, byte[]> files() throws IOException {
    DemoStudio studio = new DemoStudio();
    studio.album();
    studio.otherWork();
    studio.audio();
    studio.machines();
    String index =
        studio.files.keySet().stream()
            .map(
                path -> studio.dates.getOrDefault(path, "2026-11-30") + "T12:00:00Z " + path + "\n")
            .collect(Collectors.joining());
    studio.files.put("index.txt", index.getBytes(UTF_8));
    return studio.files;
  }

  private void album() throws IOException {
    song(
        "2026-09-14",
        "Album/Opener.song",
        List.of(on("Vocal", EQ), on("Bass", EQ), on("Pad", DRIFTWOOD)),
        "Vocal.wav",
        "Bass.wav",
        "package://Studio Drums/Loops/Shaker.audioloop");
    song(
        "2026-09-02",
        "Album/History/Opener 20260902-101500 (Autosaved).song",
        List.of(on("Vocal", EQ), on("Keys", WOBBLE)),
        "Vocal.wav");
    song(
        "2026-08-03",
        "Album/Harbour Lights.song",
        List.of(on("Vocal", EQ), on("Vocal", COMP), on("Main", LIMITER)));
    song("2025-11-20", "Album/Slow Train.song", List.of(on("Guitar", EQ), on("Main", LIMITER)));
    song(
        "2025-06-08",
        "Album/Last Call.song",
        List.of(on("Piano", EQ), on("Choir", CHOIR)),
        "Piano take 3.wav");
    byte[] opener = files.get("sessions/Album/Opener.song");
    add("2025-06-09", "Album/Cut off.song", Arrays.copyOf(opener, opener.length / 2));
    song("2026-01-10", "Templates/Band.songtemplate", List.of(on("Drums", EQ), on("Drums", COMP)));
  }

  private void audio() {
    Stream.of(
            "Album/Media/Vocal.wav",
            "Album/Media/Bass.wav",
            "Album/Old takes/Piano take 3.wav",
            "Podcast/Audio/Host.wav")
        .forEach(path -> files.put("sessions/" + path, DemoMedia.silence(1)));
    Stream.of("Kick.wav", "Snare.wav")
        .forEach(name -> files.put("Samples/Drums/" + name, DemoMedia.silence(1)));
    add(
        "2026-05-19",
        "Sketches/Lullaby.logicx/Alternatives/000/MetaData.plist",
        "<?xml version=\"1.0\"?>\n<plist><dict><key>AudioFiles</key><array/></dict></plist>\n"
            .getBytes(UTF_8));
    files.put("sessions/Remixes/Presets/Tide.amxd", Sounds.maxDevice("{\"patcher\": {}}"));
  }

  private void song(String date, String path, List<PluginInstance> plugins, String... media)
      throws IOException {
    add(date, path, DemoMedia.studioOne(date, plugins, media));
  }

  private void otherWork() throws IOException {
    add(
        "2022-04-17",
        "Remixes/Night Bus.als",
        DemoMedia.live(
            List.of(on("Lead", AURORA), on("Lead", EQ)),
            "../../Samples/Drums/Kick.wav",
            "../../Samples/Drums/Snare.wav"));
    add(
        "2023-10-05",
        "Remixes/Undertow.als",
        DemoMedia.live(
            List.of(on("Drums", REEL), on("Pad", CATHEDRAL), on("Main", LIMITER)),
            "Presets/Tide.amxd"));
    add(
        "2026-10-22",
        "Podcast/Episode 12.rpp",
        DemoMedia.reaper(
            List.of(on("Host", EQ), on("Guest", EQ), on("Jingle", REEL)),
            "Audio/Host.wav",
            "Audio/Guest.wav"));
    add(
        "2024-02-11",
        "Podcast/Trailer.rpp",
        DemoMedia.reaper(
            List.of(on("Voice", COMP), TrackPlugins.bypassed(on("Voice", GRIT))),
            "/Volumes/Demo Field Recorder/Rain.wav"));
    add(
        "2024-12-01",
        "Film/Main Title.cpr",
        CubaseProjects.of(List.of(on("Strings", EQ), on("Synth", AURORA))));
    add(
        "2021-07-30",
        "Beats/Paper Planes.flp",
        FlStudioProjects.of(List.of(on("Keys", DRIFTWOOD), on("Bass", GRIT), on("Mix", LIMITER))));
    LogicProjects.of(List.of(on("Piano", PIANO), on("Guitar", SPRING)))
        .forEach((path, bytes) -> add("2026-05-19", "Sketches/Lullaby.logicx/" + path, bytes));
  }

  private void machines() throws IOException {
    List<Cpu> both = List.of(Cpu.ARM64, Cpu.X86_64);
    List<Cpu> intel = List.of(Cpu.X86_64);
    PluginRef auroraVst3 = PluginRef.of(VST3, TextSessions.classIdOf(AURORA), "Aurora", NORTHLIGHT);
    InstalledPlugin eq = installed(EQ, "3.2.1", 38, both);
    machine(
        "new-mac",
        Cpu.ARM64,
        "20.9.2",
        eq,
        installed(EQ, "3.0.4", 36, both).toBuilder().path("~" + eq.path()).build(),
        installed(PluginRef.of(AU, "aumf:GEq3:Glas", "Glass EQ 3", GLASSWORK), "3.2.1", 38, both),
        installed(vst3("Glass Comp 3", GLASSWORK), "3.0.0", 41, both),
        installed(auroraVst3, "2.4.0", 212, both),
        installed(PluginRef.of(VST3, null, "Northlight Driftwood", null), "1.6.2", 96, both),
        installed(PluginRef.of(AU, "aufx:Cath:Nrth", "Cathedral", NORTHLIGHT), "1.1.0", 58, both),
        installed(PluginRef.of(VST3, null, "Choir Designer Lite", null), "1.0.3", 340, both),
        installed(REEL, "1.4.7", 12, intel),
        installed(WOBBLE, "0.9.1", 9, both),
        installed(PIANO, "2.0.0", 155, both),
        installed(SPRING, "1.2.0", 14, intel),
        installed(vst3("Tundra Strings", NORTHLIGHT), "1.3.0", 1840, both),
        installed(vst3("Rattle", TIN_CAN), "2.1.0", 27, both));
    machine(
        "old-mac",
        Cpu.X86_64,
        "21.2.3.4004",
        installed(EQ, "3.0.4", 36, both),
        installed(COMP, "2.8.0", 30, both),
        installed(LIMITER, "1.5.2", 29, both),
        installed(AURORA, "2.1.0", 180, intel),
        installed(DRIFTWOOD, "1.7.0", 96, both),
        installed(CATHEDRAL, "1.1.0", 58, both),
        installed(CHOIR, "1.0.3", 910, intel),
        installed(REEL, "1.4.7", 12, intel),
        installed(GRIT, "1.0.0", 6, intel),
        installed(WOBBLE, "0.9.1", 9, both),
        installed(PIANO, "1.8.0", 140, intel),
        installed(PluginRef.of(AU, "aumu:AtPn:Ferr", "Attic Piano", FERRITE), "1.0.0", 75, both),
        installed(SPRING, "1.2.0", 14, intel));
  }

  private void machine(String name, Cpu cpu, String flStudio, InstalledPlugin... plugins)
      throws IOException {
    List<InstalledDaw> daws =
        List.of(
            daw(Daw.STUDIO_ONE, "Studio One", "7.2.1"),
            daw(Daw.LIVE, "Ableton Live", "12.1.5"),
            daw(Daw.REAPER, "REAPER", "7.30"),
            daw(Daw.CUBASE, "Cubase", "13.0.50"),
            daw(Daw.FL_STUDIO, "FL Studio", flStudio),
            daw(Daw.LOGIC, "Logic Pro", "11.1"));
    Machine machine = Models.machineWithDaws(name, Os.MACOS, cpu, List.of(plugins), daws);
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    SnapshotJson.write(new Target(machine, Os.MACOS, cpu, false), "/Users/studio", json);
    files.put(name + ".json", json.toByteArray());
  }

  private static InstalledDaw daw(Daw daw, String application, String version) {
    return new InstalledDaw(daw, application, version, "/Applications/" + application + ".app");
  }

  private static InstalledPlugin installed(
      PluginRef ref, String version, int megabytes, List<Cpu> cpus) {
    String place =
        Map.of(VST2, "VST/%s.vst", VST3, "VST3/%s.vst3", AU, "Components/%s.component")
            .get(ref.format());
    return InstalledPlugin.builder(ref.format(), ref.name())
        .id(ref.id())
        .vendor(ref.vendor())
        .version(version)
        .path("/Library/Audio/Plug-Ins/" + place.replace("%s", ref.name()))
        .size(megabytes * 1_000_000L)
        .cpus(cpus)
        .builtFor(Os.MACOS)
        .source(
            ref.id() == null ? InstalledPlugin.Source.FILE_NAME : InstalledPlugin.Source.METADATA)
        .build();
  }

  private void add(String date, String path, byte[] bytes) {
    files.put("sessions/" + path, bytes);
    dates.put("sessions/" + path, date);
  }

  private static PluginInstance on(String track, PluginRef plugin) {
    return new PluginInstance(plugin, track, false);
  }

  private static PluginRef vst3(String name, String vendor) {
    return PluginRef.of(
        VST3,
        PluginIds.vst3(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString()),
        name,
        vendor);
  }
}
