package org.plugininventory.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.xml.stream.XMLStreamException;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cache.CacheBytes;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.installed.MachineRequest;
import org.plugininventory.internal.installed.MachineScanner;
import org.plugininventory.internal.installed.binary.Binary;
import org.plugininventory.internal.installed.registry.Hive;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.plist.Plists;
import org.plugininventory.internal.io.xml.sieve.SieveOracle;
import org.plugininventory.internal.io.zip.Archive;
import org.plugininventory.internal.platform.Environment;
import org.plugininventory.internal.reader.Findings;
import org.plugininventory.internal.reader.SessionReader;
import org.plugininventory.internal.reader.unread.UnreadDawReader;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.scan.SessionScanner;
import org.plugininventory.internal.snapshot.StoredFile;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.Library;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginInstance;
import org.plugininventory.model.PluginRef;
import org.plugininventory.testing.DiskBuilder;
import org.plugininventory.testing.HiveBuilder;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.PeBuilder;
import org.plugininventory.testing.Reading;
import org.plugininventory.testing.Samples;

/** Every parser of ours, with the files to start from. */
final class Targets {
  private static final String SETTINGS = "Users/ann/AppData/Roaming/";

  private Targets() {}

  static List<Target> all(Path scratch) throws IOException {
    List<Target> all = new ArrayList<>(sessions());
    all.add(
        new Target(
            "zip",
            samples("studio-one/Harbour.song", "dawproject/Harbour.dawproject"),
            Targets::unzip));
    all.add(
        new Target(
            "xml-sieve",
            List.of(
                Packing.sample("ardour/Harbour.ardour"),
                Packing.unzip(Packing.sample("studio-one/Harbour.song"))
                    .get("Devices/audiomixer.xml")),
            SieveOracle::compare));
    all.add(
        new Target(
            "binary",
            Seeds.binaries(),
            bytes -> Binary.read(Input.of(bytes), Set.of("VSTPluginMain", "GetPluginFactory"))));
    all.add(
        new Target(
            "zipped-projects", List.of(Seeds.zippedProjects()), bytes -> scanZip(scratch, bytes)));
    all.add(new Target("plugin-states", Seeds.pluginStates(), Targets::offerState));
    all.addAll(MediaTargets.all(scratch));
    all.add(new Target("plist", Seeds.plists(), Plists::parse));
    all.add(new Target("cache", List.of(CacheBytes.sample()), CacheBytes::decode));
    all.add(new Target("stored", samples("stored/report.json"), bytes -> stored(scratch, bytes)));
    Map<String, String> places = new LinkedHashMap<>();
    places.put(
        "module-info.json",
        DiskBuilder.WINDOWS_VST3 + "Horn.vst3/Contents/Resources/moduleinfo.json");
    places.put("turtle.ttl", "Program Files/Common Files/LV2/Bell.lv2/manifest.ttl");
    places.put("reaper-list.ini", SETTINGS + "REAPER/reaper-vstplugins64.ini");
    places.put("reaper-clap-list.ini", SETTINGS + "REAPER/reaper-clap-win64.ini");
    places.put("reaper-settings.ini", SETTINGS + "REAPER/REAPER.ini");
    places.put("jsfx.txt", SETTINGS + "REAPER/Effects/Acme/bell");
    places.put("studio-one-list.xml", SETTINGS + "PreSonus/Studio One 6/x64/Vstplugins.settings");
    places.put(
        "cubase-list.xml",
        SETTINGS + "Steinberg/Cubase 13_64/Cubase Pro VST3 Cache/vst3plugins.xml");
    places.put(
        "cubase-vst2-list.xml", SETTINGS + "Steinberg/Cubase 13_64/Vst2xPlugin Infos Cubase.xml");
    places.put("live-list.txt", SETTINGS + "Ableton/Live 12.1/Preferences/PluginScanner.txt");
    places.put(
        "fl-studio-list.nfo",
        "Users/ann/Documents/Image-Line/FL Studio/Presets/Plugin database/Installed/Effects/VST/Bell.nfo");
    for (Map.Entry<String, String> place : places.entrySet()) {
      String name = place.getKey().substring(0, place.getKey().indexOf('.'));
      all.add(
          onDisk(name, Packing.sample("installed/" + place.getKey()), scratch, place.getValue()));
    }
    all.add(
        new Target(
            "registry-hive",
            List.of(
                HiveBuilder.of(
                    "Software/Image-Line/Shared/Paths", Map.of("Shared data", "D:\\Data"))),
            bytes -> Hive.read(Input.of(bytes), List.of("Software"))));
    all.add(onDisk("shortcut", Seeds.shortcut(), scratch, DiskBuilder.WINDOWS_VST2 + "Bell.lnk"));
    all.add(
        onDisk(
            "resource-fork",
            Seeds.resourceFork(),
            scratch,
            DiskBuilder.WINDOWS_VST3 + "Old.component/Contents/Resources/Old.rsrc"));
    return all;
  }

  /** A target for each reader that has samples, and one more for the contents of its archives. */
  private static List<Target> sessions() throws IOException {
    List<Target> targets = new ArrayList<>();
    for (SessionReader reader : Readers.all()) {
      if (reader instanceof UnreadDawReader) {
        continue;
      }
      List<byte[]> plain = new ArrayList<>();
      List<byte[]> unpacked = new ArrayList<>();
      for (Path sample : Samples.of(reader)) {
        byte[] bytes = Files.readAllBytes(sample);
        plain.add(bytes);
        if (bytes[0] == 'P' && bytes[1] == 'K') {
          unpacked.add(unpack(bytes));
        } else if (bytes[0] == 0x1F) {
          plain.add(Packing.gunzip(bytes).getBytes(UTF_8));
        }
      }
      String name = Reading.keyOf(reader);
      targets.add(new Target(name, plain, bytes -> read(reader, bytes)));
      if (!unpacked.isEmpty()) {
        targets.add(new Target(name + "-entries", unpacked, bytes -> read(reader, repack(bytes))));
      }
    }
    return targets;
  }

  /**
   * An archive's names and contents, parted by form feeds. The fuzzer alters this form, since the
   * checksums of an altered archive would stop it before any entry is parsed.
   */
  private static byte[] unpack(byte[] archive) throws IOException {
    StringJoiner seed = new StringJoiner("\f");
    Packing.unzip(archive)
        .forEach((entry, bytes) -> seed.add(entry).add(new String(bytes, ISO_8859_1)));
    return seed.toString().getBytes(ISO_8859_1);
  }

  private static byte[] repack(byte[] unpacked) throws IOException {
    String[] parts = new String(unpacked, ISO_8859_1).split("\f", -1);
    Map<String, byte[]> entries = new LinkedHashMap<>();
    for (int i = 1; i < parts.length; i += 2) {
      entries.put(parts[i - 1], parts[i].getBytes(ISO_8859_1));
    }
    return Packing.zip(entries);
  }

  private static void read(SessionReader reader, byte[] bytes)
      throws IOException, XMLStreamException {
    Findings findings = new Findings();
    reader.read(Input.of(bytes), Reading.songName(reader), findings);
    findings.finish(null).reasons().forEach(cause -> Target.requireNamed(cause.toString(), null));
  }

  private static void unzip(byte[] bytes) throws IOException {
    Archive archive = Archive.of(Input.of(bytes));
    for (Archive.Entry entry : archive.entries()) {
      try (InputStream data = archive.open(entry)) {
        data.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private static void stored(Path scratch, byte[] bytes) throws IOException {
    StoredFile.read(Files.write(scratch.resolve("snapshot.json"), bytes))
        .errors()
        .forEach(error -> Target.requireNamed(error.toString(), null));
  }

  /** The bytes become one file on a small Windows disk, which is then scanned. */
  private static Target onDisk(String name, byte[] seed, Path scratch, String path)
      throws IOException {
    Path root = scratch.resolve(name);
    DiskBuilder disk = new DiskBuilder(root);
    FileTime built = FileTime.from(Instant.parse("2024-03-05T10:20:30Z"));
    Files.setLastModifiedTime(
        disk.file(DiskBuilder.WINDOWS_VST2 + "Bell.dll", PeBuilder.vst2(Cpu.X86_64)), built);
    Files.setLastModifiedTime(
        disk.file(DiskBuilder.WINDOWS_VST3 + "Lute.vst3", PeBuilder.vst3(Cpu.X86_64)), built);
    MachineRequest request = new MachineRequest(List.of(), true, root, Os.WINDOWS);
    Environment environment =
        new Environment(Os.LINUX, Cpu.X86_64, root, root, Map.of(), Clock.systemUTC());
    return new Target(
        name,
        List.of(seed),
        bytes -> {
          disk.file(path, bytes);
          try (Workers workers = new Workers()) {
            MachineScanner.scan(request, environment, Caches.OFF, workers)
                .problems()
                .forEach(problem -> Target.requireNamed(problem.cause(), null));
          }
        });
  }

  private static List<byte[]> samples(String... paths) throws IOException {
    List<byte[]> samples = new ArrayList<>();
    for (String path : paths) {
      samples.add(Packing.sample(path));
    }
    return samples;
  }

  private static void scanZip(Path scratch, byte[] bytes) throws IOException {
    Path zip = Files.write(scratch.resolve("Client.zip"), bytes);
    Environment environment =
        new Environment(Os.LINUX, Cpu.X86_64, scratch, scratch, Map.of(), Clock.systemUTC());
    try (Workers workers = new Workers()) {
      Library library =
          SessionScanner.uncached(Facet.ALL, environment, workers)
              .scan(List.of(zip), Progress.NONE)
              .library();
      library.problems().forEach(problem -> Target.requireNamed(problem.cause(), null));
      library.sessions().forEach(session -> Target.requireNamed(session.causes().toString(), null));
    }
  }

  private static void offerState(byte[] bytes) throws IOException {
    for (String name :
        List.of(
            "Carla-Rack",
            "Element",
            "Kontakt",
            "sfizz",
            "StudioRack",
            "sforzando",
            "Maschine",
            "Bell")) {
      new Findings()
          .add(
              new PluginInstance(PluginRef.of(PluginFormat.LV2, null, name, null), null, false),
              limit -> bytes,
              null);
    }
  }
}
