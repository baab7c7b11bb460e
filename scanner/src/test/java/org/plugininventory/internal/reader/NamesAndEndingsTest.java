package org.plugininventory.internal.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.reader.logic.LogicReader;
import org.plugininventory.internal.scan.Readers;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.ReadState;
import org.plugininventory.testing.Claims;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Reading;
import org.plugininventory.testing.Songs;

/** What a file's name and place decide, across the readers. */
class NamesAndEndingsTest {
  private Path folder;

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.flp", "a.ptx", "a.PTF", "a.pts", "a.npr", "a.cpr"})
  void zerosAreNobodysMagic(String name) throws IOException {
    Contents read = read(name, new byte[5000]);
    assertThat(read.isSession()).isTrue();
    assertThat(read.read()).isEqualTo(ReadState.FAILED);
    assertThat(read.reasons().toString()).contains("zeros");
  }

  @ParameterizedTest
  @CsvSource({
    "a.flp, garbage of no known kind, true",
    "a.ptx, garbage of no known kind, true",
    "a.ptf, garbage of no known kind, true",
    "a.npr, garbage of no known kind, true",
    "a.cpr, garbage of no known kind, false",
    "a.pts, garbage of no known kind, false",
    "a.bak, garbage of no known kind, false",
    "a.ptx, 640|480|0 0 0|1 0 0|0 1 0, false",
    "a.ptx, //|// a kernel|.version 7.0, false",
    "a.flp, <?xml version=\"1.0\"?><flash_project/>, false",
    "a.npr, RIFF1234WAVEfmt and so on, false"
  })
  void garbageFailsUnderADawsOwnEnding(String name, String text, boolean session)
      throws IOException {
    Contents read = read(name, text.replace('|', '\n').getBytes(UTF_8));
    assertThat(read.isSession()).isEqualTo(session);
    assertThat(read.reasons()).map(Cause::toString).hasSize(session ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "History, song",
    "Backup, als",
    "Backup, flp",
    "Auto Saves, cpr",
    "Session File Backups, ptx",
    "AutoSaves, rpp",
    "backup, ardour",
    "auto-backups, bwproject"
  })
  void aSongNamedAsABackupFolderIsNoBackup(String title, String ending) {
    String own = title + '/' + title + '.' + ending;
    assertThat(Claims.of(readerOf(own), own)).isEqualTo("song");
    assertThat(Claims.of(readerOf(own), title + '/' + title + " 2." + ending))
        .isEqualTo("song backup");
  }

  @Test
  void aStudioOneProjectNeedsNoMixer() throws IOException {
    byte[] empty = studioOne("<Project/>");
    assertThat(read("a.project", empty).read()).isEqualTo(ReadState.COMPLETE);
    assertThat(read("a.song", empty).read()).isEqualTo(ReadState.PARTIAL);

    byte[] mixer = Packing.unzip(Songs.studioOne("Bell")).get("Devices/audiomixer.xml");
    byte[] described = studioOne(new String(mixer, UTF_8));
    for (String name : List.of("b.project", "b.song")) {
      assertThat(read(name, described).read()).isEqualTo(ReadState.COMPLETE);
      assertThat(read(name, described).instances()).hasSize(1);
    }
    byte[] foreign = Packing.zip(Map.of("project.xml", "<Project/>".getBytes(UTF_8)));
    assertThat(read("c.project", foreign).read()).isEqualTo(ReadState.PARTIAL);
  }

  @Test
  void settingsThatAProjectDoesNotListMakeItPartial() throws IOException {
    Map<String, byte[]> entries = Packing.unzip(studioOne("<Project/>"));
    entries.put("Presets/1 - Bell.vstpreset", ("VST3\1\0\0\0" + "AB".repeat(24)).getBytes(UTF_8));
    assertThat(read("a.project", Packing.zip(entries)).reasons().toString())
        .contains("holds settings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<Song><Tracks>", "<Song><Track/>", "<Song><A></A>", "<Song a=\"", ""})
  void aCutDocumentWithoutPluginsIsNoticed(String xml) throws IOException {
    Map<String, byte[]> entries = Packing.unzip(Songs.studioOne("Bell"));
    entries.put("Song/song.xml", xml.getBytes(UTF_8));
    Contents read = read("a.song", Packing.zip(entries));
    assertThat(read.read()).isEqualTo(ReadState.PARTIAL);
    assertThat(read.reasons().toString()).contains("Song/song.xml");
  }

  @Test
  void whatFollowsALiveSetCostsNoPlugins() throws IOException {
    byte[] set = Packing.sample("live/Harbour.als");
    Contents clean = read("a.als", set);
    byte[] padded = Arrays.copyOf(set, set.length + 512);
    assertThat(read("a.als", padded)).isEqualTo(clean);

    padded[padded.length - 1] = 1;
    Contents trailing = read("a.als", padded);
    assertThat(trailing.instances()).isNotEmpty().isEqualTo(clean.instances());
    assertThat(trailing.reasons())
        .map(Cause::toString)
        .containsExactly("there is other data after the compressed document");
  }

  @Test
  void aLiveSetMayBeSeveralGzipMembers() throws IOException {
    byte[] set = Packing.sample("live/Harbour.als");
    String xml = Packing.gunzip(set);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(Packing.gzip(xml.substring(0, 99).getBytes(UTF_8)));
    members.writeBytes(Packing.gzip(xml.substring(99).getBytes(UTF_8)));
    assertThat(read("a.als", members.toByteArray())).isEqualTo(read("b.als", set));
  }

  @Test
  void aLogicBundleSaysThatItsDataIsGone() throws IOException {
    Path bundle = folder.resolve("a.logicx");
    Files.createDirectories(bundle.resolve("Alternatives/000"));
    assertThat(new LogicReader().claimFolder(Location.of(bundle), "a.logicx"))
        .extracting(Candidate::problem)
        .containsExactly(Cause.of("song.noProjectData"));
  }

  private static byte[] studioOne(String document) throws IOException {
    return Packing.zip(
        Map.of(
            "metainfo.xml", "<MetaInformation/>".getBytes(UTF_8),
            "Project/project.xml", document.getBytes(UTF_8)));
  }

  private Contents read(String name, byte[] bytes) throws IOException {
    return Reading.of(readerOf(name), Files.write(folder.resolve(name), bytes));
  }

  private static SessionReader readerOf(String path) {
    return Readers.all().stream()
        .filter(reader -> !Claims.of(reader, path).equals("none"))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.cpr", "a.mmp", "a.qtr", "a.als"})
  void aGitLfsPointerIsNeverPassedOver(String name) throws IOException {
    Contents read =
        read(
            name,
            "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n"
                .getBytes(StandardCharsets.UTF_8));
    assertThat(read.isSession()).isTrue();
    assertThat(read.read()).isEqualTo(ReadState.FAILED);
    assertThat(read.reasons())
        .map(Cause::toString)
        .singleElement()
        .asString()
        .contains("git lfs pull");
  }
}
