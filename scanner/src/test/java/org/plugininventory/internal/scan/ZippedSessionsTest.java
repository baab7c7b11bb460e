package org.plugininventory.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.base.Limits;
import org.plugininventory.internal.base.Progress;
import org.plugininventory.internal.base.Workers;
import org.plugininventory.internal.cache.Caches;
import org.plugininventory.internal.io.Input;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.io.location.ZipFolder;
import org.plugininventory.internal.media.MediaFinder;
import org.plugininventory.internal.media.head.Heads;
import org.plugininventory.internal.media.place.FileJudge;
import org.plugininventory.internal.media.place.FolderListings;
import org.plugininventory.internal.media.place.OnlineOnly;
import org.plugininventory.internal.song.Facet;
import org.plugininventory.model.Library;
import org.plugininventory.model.Os;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.Problem;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.Session;
import org.plugininventory.testing.FlStudioProjects;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Songs;
import org.plugininventory.testing.Sounds;
import org.plugininventory.testing.TrackPlugins;

class ZippedSessionsTest extends SessionScanFixture {
  private static final byte[] AUDIO = Sounds.wav(1, 0);

  private static byte[] playing(String... files) {
    return Stream.of(files)
        .map(file -> "<ITEM\n<SOURCE WAVE\nFILE \"" + file + "\"\n>\n>\n")
        .collect(Collectors.joining("", "<REAPER_PROJECT\n<TRACK\n", ">\n>\n"))
        .getBytes(UTF_8);
  }

  private static byte[] flp(String plugin) {
    return FlStudioProjects.of(
        List.of(TrackPlugins.on("Lead", PluginFormat.VST2, "41424344", plugin, "Acme")));
  }

  private Path zip(String name, Map<String, byte[]> entries) throws IOException {
    return disk.file(name, Packing.zip(new TreeMap<>(entries)));
  }

  private static List<String> names(Session session) {
    return session.instances().stream().map(one -> one.plugin().name()).toList();
  }

  private List<String> media(Path scanned) {
    try (Workers workers = new Workers()) {
      Scan scan =
          SessionScanner.uncached(Facet.ALL, environment(), workers)
              .scan(List.of(scanned), Progress.NONE);
      return new MediaFinder(
              new FolderListings(scan.files()),
              new FileJudge(
                  new Heads(Caches.OFF, List.of()), new OnlineOnly(environment().os()), null),
              environment(),
              null)
          .find(scan.library(), Os.MACOS, List.of(), Set::of, workers).values().stream()
              .flatMap(List::stream)
              .map(file -> file.ref().name() + " " + file.finding() + " " + file.size())
              .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "studio-one",
        "live",
        "reaper",
        "dawproject",
        "ardour",
        "fl-studio",
        "cubase",
        "logic",
        "bitwig",
        "pro-tools"
      })
  void everyFormatGivesThePluginsThatItGivesUnpacked(String daw) throws IOException {
    Path samples = Places.testdata("samples/" + daw);
    Map<String, byte[]> entries = new TreeMap<>();
    try (Stream<Path> files = Files.walk(samples)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = samples.relativize(file).toString().replace(File.separatorChar, '/');
        entries.put("Project/" + name, Files.readAllBytes(file));
        entries.put("__MACOSX/Project/" + name.replaceAll("[^/]+$", "._$0"), AUDIO);
      }
    }
    Library zipped = scan(zip("Client.zip", entries));
    assertThat(zipped.problems()).isEmpty();
    assertThat(zipped.sessions())
        .allMatch(one -> one.path().startsWith("Client.zip") && one.read() == ReadState.COMPLETE)
        .flatMap(Session::instances)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            scan(samples).sessions().stream().flatMap(one -> one.instances().stream()).toList());
  }

  @Test
  void onlyASingleSongHasTheZipsPath() throws IOException {
    zip("One.zip", Map.of("A/a.rpp", playing(), "A/a.rpp-bak", playing(), "A/._a.rpp", AUDIO));
    zip("Two.zip", Map.of("a.rpp", playing(), "B/b.logicx" + LOGIC_DATA, Songs.logic("Bell")));
    assertThat(outcome(scan(songs)))
        .containsExactly(
            "One.zip COMPLETE",
            "One.zip/A/a.rpp-bak COMPLETE",
            "Two.zip/B/b.logicx COMPLETE",
            "Two.zip/a.rpp COMPLETE");
  }

  @Test
  void mediaAreFoundInTheZip() throws IOException {
    Path zip =
        zip(
            "Client.zip",
            Map.of(
                "A/a.rpp",
                playing(
                    "Media/Kick.wav",
                    "../Loops/Hat.wav",
                    "Media/Gone.wav",
                    "Media/Moved.wav",
                    "Empty.wav"),
                "A/Media/kick.wav",
                AUDIO,
                "Loops/Hat.wav",
                AUDIO,
                "Loops/Moved.wav",
                AUDIO,
                "A/Empty.wav",
                new byte[0]));
    for (Path scanned : List.of(zip, songs)) {
      assertThat(media(scanned))
          .containsExactlyInAnyOrder(
              "Kick.wav FOUND 44",
              "Hat.wav FOUND 44",
              "Gone.wav GONE 0",
              "Moved.wav ELSEWHERE 44",
              "Empty.wav EMPTY 0");
    }
  }

  @Test
  void aStoredLinkIsFollowedAndAnEncryptedEntryIsNotReadable() throws IOException {
    Path file = songs.resolve("Client.zip");
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      Map<String, String> links =
          Map.of("dead.wav", "/Volumes/Gone/v.wav", "alive.wav", "takes/a.wav");
      for (String name : List.of("a.rpp", "takes/a.wav", "dead.wav", "alive.wav", "locked.wav")) {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setUnixMode(links.containsKey(name) ? UnixStat.LINK_FLAG : UnixStat.FILE_FLAG);
        zip.putArchiveEntry(entry);
        zip.write(
            name.endsWith(".rpp")
                ? playing("dead.wav", "alive.wav", "locked.wav")
                : links.containsKey(name) ? links.get(name).getBytes(UTF_8) : AUDIO);
        zip.closeArchiveEntry();
      }
    }
    byte[] bytes = Files.readAllBytes(file);
    bytes[new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 8] |= 1;
    assertThat(media(Files.write(file, bytes)))
        .containsExactly("dead.wav GONE 0", "alive.wav FOUND 44", "locked.wav UNREADABLE 44");
  }

  /** The zip holds only the audio's first block, so inflating more would fail. */
  @ParameterizedTest
  @ValueSource(strings = {"IBM437", "UTF-8"})
  void ofAudioOfAnySizeOnlyTheHeadIsRead(String namesOfExplorerOrFinder) throws IOException {
    Path file = songs.resolve("Client.zip");
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      zip.setEncoding(namesOfExplorerOrFinder);
      zip.setUseLanguageEncodingFlag(false);
      ZipArchiveEntry audio = new ZipArchiveEntry("Chanson/Café.wav");
      audio.setMethod(ZipMethod.STORED.getCode());
      audio.setSize(5L << 30);
      audio.setCompressedSize(4096);
      audio.setCrc(1);
      zip.addRawArchiveEntry(audio, new ByteArrayInputStream(Arrays.copyOf(AUDIO, 4096)));
      zip.putArchiveEntry(new ZipArchiveEntry("Chanson/a.rpp"));
      zip.write(playing("Café.wav"));
      zip.closeArchiveEntry();
    }
    assertThat(media(file)).containsExactly("Café.wav FOUND " + (5L << 30));
  }

  @Test
  void flStudiosZipIsOneSongWithItsSamples() throws IOException {
    zip(
        "Beat.zip",
        Map.of(
            "a.flp",
            flp("Bell"),
            "In/b.FLP",
            flp("Drum"),
            "Backup/a (autosaved at 1h00).flp",
            flp("Old")));
    zip("Backup/Old.zip", Map.of("a.flp", flp("Bell")));
    zip("Renamed.flp", Map.of("a.flp", flp("Bell")));
    assertThat(scan(songs).sessions())
        .map(one -> one.path() + " " + one.backup() + " " + names(one))
        .containsExactly(
            "Backup/Old.zip true [Bell]",
            "Beat.zip false [Bell, Drum]",
            "Beat.zip/Backup/a (autosaved at 1h00).flp true [Old]",
            "Renamed.flp false [Bell]");
  }

  @Test
  void aZipUnderASongsEndingIsReadOnDiskAndInAZip() throws IOException {
    Map<String, byte[]> renamed =
        Map.of(
            "Beat.flp", Packing.zip(Map.of("a.flp", flp("Bell"))),
            "Mix.cpr", Packing.zip(Map.of("Mix.rpp", playing())));
    for (Map.Entry<String, byte[]> file : renamed.entrySet()) {
      disk.file(file.getKey(), file.getValue());
    }
    zip("Sent.zip", renamed);
    assertThat(scan(songs).sessions())
        .map(one -> one.path() + " " + names(one))
        .containsExactly(
            "Beat.flp [Bell]", "Mix.cpr []", "Sent.zip/Beat.flp [Bell]", "Sent.zip/Mix.cpr []");
  }

  @Test
  void zipsUnderASongsEndingAreNestedNoDeeperThanOthers() throws IOException {
    byte[] nested = flp("Bell");
    for (int depth = 0; depth < 4; depth++) {
      nested = Packing.zip(Map.of("a.flp", nested));
    }
    disk.file("a.flp", nested);
    assertThat(scan(songs).problems())
        .map(Problem::path)
        .containsExactly("a.flp/a.flp/a.flp/a.flp");
  }

  @Test
  void whatWasOnlineOnlyWhenItWasZippedIsNamed() throws IOException {
    zip(
        "Sent.zip",
        Map.of(
            "One.rpp", playing(),
            ".One.rpp.icloud", AUDIO,
            ".Two.rpp.icloud", AUDIO,
            ".More.icloud", AUDIO,
            ".kick.wav.icloud", AUDIO));
    assertThat(outcome(scan(songs)))
        .map(line -> line.replaceFirst(": only a cloud.*", ""))
        .containsExactly(
            "Sent.zip/One.rpp COMPLETE",
            "Sent.zip/Two.rpp FAILED it is not downloaded",
            "Sent.zip/More: it is not downloaded");
  }

  @Test
  void aSongThatWasRenamedToZipIsNamed() throws IOException {
    disk.file("A.zip", Packing.sample("studio-one/Harbour.song"));
    disk.file("B.dawproject.zip", Packing.sample("dawproject/Harbour.dawproject"));
    disk.file("C.zip", Packing.sample("renoise/Harbour.xrns"));
    zip("Other.zip", Map.of("project.xml", "<build/>".getBytes(UTF_8), "Song.xml", AUDIO));
    assertThat(outcome(scan(songs)))
        .map(line -> line.replaceFirst(": it is a .* rename it to end in", ""))
        .containsExactly("A.zip .song", "B.dawproject.zip .dawproject", "C.zip .xrns");
  }

  @Test
  void otherZipsAreLeftOut() throws IOException {
    zip(
        "Samples.zip",
        Map.of(
            "kick.wav",
            AUDIO,
            "Rack.adg",
            AUDIO,
            "notes.bak",
            AUDIO,
            "disk.flp",
            "<?xml ?>".getBytes(UTF_8)));
    zip("Installer.zip", Map.of("setup.exe", AUDIO, "data.7z", AUDIO));

    assertThat(outcome(scan(songs))).isEmpty();
    assertThat(outcome(scan(songs.resolve("Installer.zip"))))
        .containsExactly("Installer.zip: it holds no songs");
  }

  @Test
  void whatCannotBeOpenedIsNamed() throws IOException {
    disk.file("a.rar", "Rar!");
    disk.file("b.7Z", "7z");
    disk.file("c.ardour-session-archive", "xz");
    disk.file("Cut.zip", Arrays.copyOf(Packing.zip(Map.of("Song.flp", flp("Bell"))), 100));
    disk.file("Cut audio.zip", Arrays.copyOf(Packing.zip(Map.of("kick.wav", flp("Bell"))), 100));
    zip("Zips.zip", Map.of("Song.zip", AUDIO));
    Library library = scan(songs);
    assertThat(library.sessions())
        .map(one -> one.path() + " " + one.daw() + " " + one.read())
        .containsExactly("Cut.zip FL_STUDIO FAILED");
    assertThat(library.problems())
        .map(Problem::path)
        .containsExactly(
            "Cut audio.zip", "Zips.zip/Song.zip", "a.rar", "b.7Z", "c.ardour-session-archive");
  }

  @Test
  void aWrongChecksumIsSeenThoughTheReaderSkipsTheBytes() throws IOException {
    byte[] project =
        FlStudioProjects.file("20.8", 0, FlStudioProjects.event(224, new byte[200_000]));
    byte[] zip = Packing.zip(Map.of("a.flp", project));
    zip[new String(zip, ISO_8859_1).lastIndexOf("PK\1\2") + 16] ^= 1;
    assertThat(outcome(scan(disk.file("a.zip", zip))))
        .containsExactly("a.zip FAILED a.flp in the archive is damaged");
  }

  @Test
  void aSessionLargerThanMemoryIsReadInAnyOrder() throws IOException {
    byte[] large = new byte[Limits.BYTES_IN_MEMORY + (1 << 20)];
    large[7] = 1;
    large[large.length - 1] = 2;
    Path file = zip("a.zip", Map.of("../large", large));
    ZipFolder zip = new ZipFolder(Location.of(file));
    zip.hold().close();
    try (Input entry = zip.top().resolve("large").open()) {
      assertThat(entry.bytesAt(large.length - 1, 1)).containsExactly(2);
      assertThat(entry.bytesAt(7, 1)).containsExactly(1);
    }
  }

  @Test
  void theCacheSeesAZipThatWasReplaced() throws IOException {
    for (String plugin : List.of("Bell", "Drum")) {
      zip("a.zip", Map.of("a.rpp", Songs.reaper(plugin)));
      assertThat(
              names(
                  scan(Readers.all(), Caches.of(environment()), Progress.NONE, songs)
                      .sessions()
                      .get(0)))
          .containsExactly(plugin);
    }
  }
}
