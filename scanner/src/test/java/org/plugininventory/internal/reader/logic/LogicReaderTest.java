package org.plugininventory.internal.reader.logic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.plugininventory.testing.BinarySamples.AU_REVERB;
import static org.plugininventory.testing.BinarySamples.AU_SYNTH;
import static org.plugininventory.testing.LogicProjects.audioFile;
import static org.plugininventory.testing.LogicProjects.channel;
import static org.plugininventory.testing.LogicProjects.file;
import static org.plugininventory.testing.LogicProjects.slot;
import static org.plugininventory.testing.LogicProjects.trackName;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.internal.base.Cause;
import org.plugininventory.internal.io.location.Location;
import org.plugininventory.internal.reader.Candidate;
import org.plugininventory.internal.song.Contents;
import org.plugininventory.model.MediaRead;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.ReadState;
import org.plugininventory.model.SessionKind;
import org.plugininventory.model.SessionMedia;
import org.plugininventory.testing.BinaryEdits;
import org.plugininventory.testing.LogicProjects;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Reading;

class LogicReaderTest {
  private static final byte[] CHANNEL = channel(0, 0x40, 0, "Audio 1");

  private final LogicReader reader = new LogicReader();
  @TempDir Path folder;

  private Contents read(byte[] bytes) {
    return Reading.of(reader, bytes);
  }

  private List<Candidate> claim(Path bundle) {
    return reader.claimFolder(Location.of(bundle), bundle.getFileName().toString());
  }

  @Test
  void readsPluginsTracksAndBypassOfTheSample() {
    Candidate song = claim(Places.testdata("samples/logic/Sample.logicx")).get(0);
    Contents contents = Reading.of(reader, song.data());
    assertThat(song.application() + " " + song.dawVersion()).isEqualTo("Logic Pro 11.0.0");
    assertThat(Reading.lines(contents))
        .containsExactly(
            "AU|aumu:Moth:Lant|Moth Synthe|-|Bass (Audio 1)",
            "AU|aufx:Cav :Nrth|Cavern|-|Voix é (Audio 2)|bypassed");
    assertThat(contents.instances())
        .extracting(i -> i.plugin().nameCut())
        .containsExactly(true, false);
  }

  @Test
  void takesAMissingTypeFromTheState() {
    byte[] slot = BinaryEdits.replaced(slot(0, 1, AU_SYNTH), "umua", "\0\0\0\0");
    assertThat(Reading.lines(read(file(CHANNEL, slot))))
        .containsExactly("AU|aumu:Moth:Lant|Moth Synthe|-|Audio 1");
    assertThat(
            Reading.lines(
                read(file(CHANNEL, BinaryEdits.replaced(slot, "<key>type", "<key>gone")))))
        .containsExactly("AU|-|Moth Synthe|-|Audio 1");
  }

  @Test
  void aTrackNamesItsChannelByTheMixersOrder() {
    byte[] data =
        file(
            trackName("Plate", 2),
            channel(7, 0x43, 0, "Inst 1"),
            channel(9, 0x42, 0, "Aux 1"),
            CHANNEL,
            slot(9, 2, AU_REVERB));
    assertThat(Reading.lines(read(data)))
        .containsExactly("AU|aufx:Cav :Nrth|Cavern|-|Plate (Aux 1)");
  }

  @Test
  void aUnitOutsideAKnownSlotIsListedAndPartial() {
    Contents contents = read(file(CHANNEL, slot(0, 9, AU_REVERB)));
    assertThat(contents.read()).isEqualTo(ReadState.PARTIAL);
    assertThat(contents.instances())
        .extracting(i -> i.plugin().id())
        .containsExactly("aufx:Cav :Nrth");
  }

  @Test
  void dataWithoutChannelsIsPartial() {
    assertThat(read(file(trackName("Alone", 1))).reasons())
        .map(Cause::toString)
        .containsExactly("the project's mixer is saved in a layout that is not known");
  }

  @Test
  void listsAlternativesAndBackups() throws IOException {
    byte[] data = file(CHANNEL);
    Path bundle =
        LogicProjects.write(
            folder.resolve("a.band"),
            Map.of(
                "Resources/ProjectInformation.plist",
                    LogicProjects.information("GarageBand 10.4.3 (5433)", 2),
                "Alternatives/000/ProjectData", data,
                "Alternatives/002/ProjectData", data,
                "Alternatives/002/Project File Backups/00/ProjectData", data,
                "Alternatives/.DS_Store", data));
    Path backup = bundle.resolve("Alternatives/002/Project File Backups/00");
    Path other = bundle.resolve("Alternatives/000");
    assertThat(claim(bundle))
        .allMatch(found -> "GarageBand".equals(found.application()))
        .extracting(
            Candidate::path, found -> found.data().getParent(), Candidate::kind, Candidate::backup)
        .containsExactly(
            tuple(bundle, bundle.resolve("Alternatives/002"), SessionKind.SONG, false),
            tuple(other, other, SessionKind.ALTERNATIVE, false),
            tuple(backup, backup, SessionKind.SONG, true));
  }

  @Test
  void aBundleWithoutDataFails() throws IOException {
    Candidate empty = claim(Files.createDirectory(folder.resolve("a.logicx"))).get(0);
    assertThat(empty.problem()).hasToString("the bundle has no project data");
    assertThat(Reading.of(reader, empty.data()).read()).isEqualTo(ReadState.FAILED);
  }

  @Test
  void anOldGarageBandProjectFailsByName() throws IOException {
    Path bundle =
        LogicProjects.write(
            folder.resolve("a.band"), Map.of("projectData", "<?xml".getBytes(UTF_8)));
    assertThat(Reading.of(reader, claim(bundle).get(0).data()).reasons().get(0).toString())
        .contains("GarageBand 10");
  }

  @Test
  void aPlainFolderNamedLikeABandIsLeftToTheWalk() throws IOException {
    assertThat(
            claim(LogicProjects.write(folder.resolve("the.band"), Map.of("Song.flp", new byte[1]))))
        .isEmpty();
  }

  @Test
  void aBundleAmongTheTemplatesIsOne() throws IOException {
    Path bundle =
        LogicProjects.write(
            folder.resolve("Project Templates/a.logicx"), LogicProjects.of(List.of()));
    assertThat(claim(bundle)).extracting(Candidate::kind).containsExactly(SessionKind.TEMPLATE);
  }

  private SessionMedia media(byte[] data, String listedFile) throws IOException {
    String list =
        "<plist><dict><key>AudioFiles</key><array><string>%s</string></array></dict></plist>";
    Path bundle =
        LogicProjects.write(
            folder.resolve("a.logicx"),
            Map.of(
                "Alternatives/000/ProjectData",
                data,
                "Alternatives/000/MetaData.plist",
                list.formatted(listedFile).getBytes(UTF_8)));
    return Reading.placed(reader, claim(bundle).get(0), read(data).media());
  }

  @Test
  void anAudioFileThatTheListLacksIsSuspected() throws IOException {
    byte[] data = file(CHANNEL, audioFile("Voix é 1/2.wav"), audioFile("Lost.caf"));
    SessionMedia media = media(data, "Audio Files/Voix e\u0301 1:2.wav");
    assertThat(media.read()).isEqualTo(MediaRead.COMPLETE);
    assertThat(media.files()).extracting(one -> one.use().suspected()).containsExactly(false, true);
    assertThat(media.files().get(1).name()).isEqualTo("Lost.caf");
    assertThat(media.files().get(1).folders()).isEqualTo(media.files().get(0).folders());
  }

  @Test
  void theFilesThatAUnitLoadsAreListed() throws IOException {
    String state = Base64.getEncoder().encodeToString("\0/Users/ann/Kits/b.wav\0".getBytes(UTF_8));
    byte[] unit = slot(0, 1, AU_SYNTH, "<key>data</key><data>" + state + "</data>");
    assertThat(media(file(CHANNEL, unit), "a.wav").files())
        .extracting(MediaRef::path, one -> one.use().tracks())
        .containsExactly(
            tuple("a.wav", List.of()), tuple("/Users/ann/Kits/b.wav", List.of("Audio 1")));
  }

  @Test
  void aFilesNameThatOverrunsItsRecordMakesTheMediaPartial() throws IOException {
    byte[] record = BinaryEdits.replaced(audioFile("a.wav"), "\5\0a", "\77\0a");
    assertThat(media(file(CHANNEL, record), "a.wav").read()).isEqualTo(MediaRead.PARTIAL);
  }
}
