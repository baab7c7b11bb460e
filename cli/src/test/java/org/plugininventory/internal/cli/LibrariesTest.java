package org.plugininventory.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plugininventory.internal.platform.PathNames;
import org.plugininventory.testing.DiskBuilder;
import org.plugininventory.testing.Sounds;

/** What samplers load, the libraries of a computer, and the words for lost files. */
class LibrariesTest {
  private static final String KONTAKT =
      "\"VSTi: Kontakt 5 (Native Instruments GmbH)\" \"Kontakt 5.dll\" 0 \"\" 1315524405";
  private static final String RECORDS =
      "disk/Users/Public/Documents/Native Instruments/installed_products/";

  @TempDir Path home;
  TestStudio studio;
  DiskBuilder files;

  @BeforeEach
  void open() throws IOException {
    studio = new TestStudio(home);
    files = studio.disk;
    files.folder("disk/Windows/System32");
  }

  private void kontaktSong(String name, String library) throws IOException {
    ByteBuffer state = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
    state
        .put("DSINl\0\0\0".getBytes(UTF_8))
        .putInt(1)
        .putLong(24)
        .put("DSIN".getBytes(UTF_8))
        .put(new byte[28]);
    Stream.of("New (default)", "", "", "")
        .forEach(text -> state.putInt(text.length()).put(text.getBytes(UTF_16LE)));
    state.put(new byte[36]).putInt(2);
    Stream.of("Kontakt", library)
        .forEach(text -> state.putInt(text.length()).put(text.getBytes(UTF_16LE)));
    ByteBuffer head = ByteBuffer.allocate(28).order(ByteOrder.LITTLE_ENDIAN);
    head.putInt(0x4E694F35).putInt(0xFEED5EEE).putLong(0).putInt(state.capacity()).putInt(1);
    reaperSong(name, KONTAKT, head.array(), state.array());
  }

  private void reaperSong(String name, String plugin, byte[]... parts) throws IOException {
    files.file(
        "songs/" + name + ".rpp",
        "<REAPER_PROJECT 0.1 \"7.30/win64\" 1\n<TRACK\nNAME Lead\n<FXCHAIN\nBYPASS 0 0 0\n<VST "
            + plugin
            + " \"\"\n"
            + Stream.of(parts)
                .map(part -> Base64.getEncoder().encodeToString(part) + "\n")
                .collect(joining())
            + ">\n>\n>\n>\n");
  }

  private void installHorns() throws IOException {
    files.file(RECORDS + "Acme Horns.json", "{\"ContentDir\": \"C:\\\\Sounds\\\\Horns\"}");
    files.file("disk/Sounds/Horns/Samples/a.nkx", new byte[5000]);
  }

  /** The first library's status, and whether its first song needs a look for it. */
  private String audited(Object... options) throws IOException {
    JsonNode report =
        Run.in(
                home,
                Stream.concat(Stream.of("songs", "--format", "json"), Stream.of(options)).toArray())
            .json();
    return report.at("/mediaSummary/libraries/0/status").asText()
        + " "
        + report.at("/sessions/0/concerns").toString().contains("content-unseen");
  }

  @Test
  void aLibraryNeedsALookUntilItsRecordAndItsFolderAreThere() throws IOException {
    kontaktSong("a", "Acme Horns");
    kontaktSong("b", "Acme Horns");
    assertThat(audited("--root", "disk")).isEqualTo("not-found true");
    assertThat(Run.in(home, "songs", "--root", "disk").out())
        .containsOnlyOnce("Install the library Acme Horns for Kontakt 5 (makes 2 songs ready)");
    installHorns();
    assertThat(audited("--root", "disk")).isEqualTo("installed false");
    Files.delete(home.resolve("disk/Sounds/Horns/Samples/a.nkx"));
    Files.delete(home.resolve("disk/Sounds/Horns/Samples"));
    assertThat(audited("--root", "disk")).isEqualTo("not-found true");
  }

  @Test
  void aSnapshotKeepsLibrariesWithSizesAndAnOldOneSaysThatItHasNone() throws IOException {
    kontaktSong("a", "Acme Horns Library");
    installHorns();
    Run.in(home, "snapshot", "--root", "disk", "-o", "pc.json");
    assertThat(audited("--machine", "pc.json")).isEqualTo("installed false");
    assertThat(
            Run.in(home, "songs", "--machine", "pc.json", "--format", "json")
                .json()
                .at("/mediaSummary/libraries/0/size")
                .asLong())
        .isEqualTo(5000);
    studio.snapshot("old.json", "7.30", Map.of());
    assertThat(audited("--machine", "old.json")).isEqualTo("not-looked-for true");
  }

  @Test
  void thePlanForAnotherComputerHasTheSizeOfThisOnesLibrary() throws IOException {
    reaperSong("a", "\"VSTi: BBC Symphony Orchestra (Spitfire Audio)\" bbc.dll 0 \"\" 1234");
    files.file("Sounds/BBC/a.spitfire", new byte[5000]);
    files.file(
        "Music/Spitfire Audio/Settings/Spitfire.properties",
        "{\"BBC Symphony Orchestra\": {\"samples\": [\""
            + PathNames.slashed(home + "/Sounds/BBC")
            + "\"]}}");
    studio.snapshot("new.json", "7.30", Map.of());
    assertThat(Run.in(home, "songs", "--machine", "new.json").out())
        .contains("Install the library BBC Symphony Orchestra (5.0 kB)");
  }

  @Test
  void anOldMacRecordsALibraryInAPropertyListWithColons() throws IOException {
    kontaktSong("a", "Acme Horns");
    files.folder("mac/System/Library");
    files.file(
        "mac/Library/Preferences/com.native-instruments.Acme Horns.plist",
        DiskBuilder.plist(
            "<key>ContentDir</key><string>Macintosh HD:Users:Shared:Horns:</string>"));
    files.file("mac/Users/Shared/Horns/a.nkx", "x");
    assertThat(audited("--root", "mac")).isEqualTo("installed false");
  }

  @ParameterizedTest
  @CsvSource({
    "Acme Horns, library = \"acme *\", vouched false",
    "Acme Horns, library = \"Other\", not-found true",
    "Kontakt, library = \"*\", unseen true",
    "Kontakt, plugin = \"Kontakt*\", vouched false"
  })
  void thePolicyVouchesForALibraryOrAPlugin(String library, String rule, String expected)
      throws IOException {
    kontaktSong("a", library);
    files.file("policy.toml", "[[vouch]]\n" + rule + "\n");
    assertThat(audited("--root", "disk", "--policy", "policy.toml")).isEqualTo(expected);
  }

  @Test
  void aSamplerWhoseFilesAreListedNeedsNoLookAndALostOneNamesIt() throws IOException {
    Path preset = files.file("songs/Bells.dspreset", "<DecentSampler/>");
    byte[] state = ("\0<DecentSampler path=\"" + preset + "\"/>\0").getBytes(UTF_8);
    ByteBuffer head = ByteBuffer.allocate(28).order(ByteOrder.LITTLE_ENDIAN);
    head.putInt(0x44736D70).putInt(0xFEED5EEE).putLong(0).putInt(state.length).putInt(1);
    reaperSong(
        "a",
        "\"VSTi: DecentSampler (Decidedly)\" DecentSampler.so 0 \"\" 1148415344",
        head.array(),
        state);
    assertThat(audited()).isEqualTo(" false");
    Files.delete(preset);
    assertThat(Run.in(home, "songs", "-v").out()).contains("(for DecentSampler on Lead)");
    assertThat(Run.in(home, "songs", "--format", "csv").out())
        .contains("loaded_by", "file-time,DecentSampler");
  }

  @ParameterizedTest
  @CsvSource({"Gong.dspreset, true", "unknown, false"})
  void oneSamplersFilesDoNotVouchForAnotherOnATrackOfTheSameName(String second, boolean seen)
      throws IOException {
    StringBuilder song = new StringBuilder("<REAPER_PROJECT 0.1\n");
    for (String name : List.of("Bells.dspreset", second)) {
      String state =
          "\0<DecentSampler path=\"" + files.file("songs/" + name, "<DecentSampler/>") + "\"/>\0";
      ByteBuffer head = ByteBuffer.allocate(28).order(ByteOrder.LITTLE_ENDIAN);
      head.putInt(0x44736D70).putInt(0xFEED5EEE).putLong(0).putInt(state.length()).putInt(1);
      song.append("<TRACK\nNAME Keys\n<FXCHAIN\nBYPASS 0 0 0\n")
          .append("<VST \"VSTi: DecentSampler (Decidedly)\" DecentSampler.so 0 \"\" 1148415344\n")
          .append(Base64.getEncoder().encodeToString(head.array()))
          .append('\n')
          .append(Base64.getEncoder().encodeToString(state.getBytes(UTF_8)))
          .append("\n>\nWAK 0 0\n>\n>\n");
    }
    files.file("songs/a.rpp", song + ">\n");
    assertThat(Run.in(home, "songs").out().contains("sounds that could not be seen"))
        .isEqualTo(!seen);
  }

  @Test
  void aFoldersMoveIsStatedOnceAndATieListsItsCandidates() throws IOException {
    for (String kit : List.of("Ace", "Linn", "Zed")) {
      files.file("all/Sample Library/" + kit + "/kick.wav", Sounds.wav(kit));
      studio.playing("all/songs/" + kit + "/a.rpp", home + "/all/Samples/" + kit + "/kick.wav");
    }
    studio.playing("all/songs/Tie/a.rpp", "/gone/snare.wav");
    files.file("all/one/snare.wav", Sounds.wav(1));
    files.file("all/two/snare.wav", Sounds.wav(2));
    assertThat(Run.in(home, "all", "-v").out())
        .containsOnlyOnce("Samples is now Sample Library: 3 files, 3 songs")
        .contains("Run relink", "may be", "one/snare.wav", "two/snare.wav");
  }

  @ParameterizedTest
  @CsvSource({
    "D:\\Samples\\a.wav, mac, a path from Windows",
    "/Volumes/Samples/a.wav, disk, a path from a Mac"
  })
  void noComputerIsToldToConnectAnotherSystemsDrive(String path, String root, String words)
      throws IOException {
    files.folder("mac/System/Library");
    studio.playing("songs/a.rpp", path);
    assertThat(Run.in(home, "songs", "--root", root).out())
        .contains(words, "--map", "--search")
        .doesNotContainIgnoringCase("connect");
  }
}
