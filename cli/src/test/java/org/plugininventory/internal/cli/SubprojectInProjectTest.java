package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.testing.Sounds;

/** A subproject that lies in its song's own folder. */
class SubprojectInProjectTest {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(strings = {"Part", "Part.rpp-bak", "Part.old"})
  void itsMissingFileBlocksTheSongWhateverItsEnding(String name) throws IOException {
    TestStudio studio = new TestStudio(home);
    Path song = studio.playing("songs/A/A.rpp", "Part.rpp");
    Files.writeString(song, Files.readString(song).replace("Part.rpp", name));
    studio.playing("songs/A/" + name, "gone.wav");

    assertThat(Run.in(home, "songs", "--no-default-dirs").out()).contains("A/A.rpp: blocked");
    assertThat(Run.in(home, "collect", "songs", "-o", "copy").out()).contains("gone.wav");
  }

  @Test
  void itsFilesAreCopiedOnce() throws IOException {
    TestStudio studio = new TestStudio(home);
    studio.playing("songs/A/A.rpp", "Parts/Drums.rpp", "Parts/Media/kick.wav");
    Path drums = studio.playing("songs/A/Parts/Drums.rpp", "Media/kick.wav");
    studio.disk.file("songs/A/Parts/Media/kick.wav", Sounds.wav(1));

    Run run = Run.in(home, "collect", "songs", "-o", "copy");

    assertThat(run.status()).isZero();
    assertThat(run.out()).doesNotContain("Left out");
    assertThat(home.resolve("copy/A/Parts/Media").toFile().list()).containsExactly("kick.wav");
    assertThat(home.resolve("copy/A/Parts/Drums.rpp")).hasSameBinaryContentAs(drums);
  }
}
