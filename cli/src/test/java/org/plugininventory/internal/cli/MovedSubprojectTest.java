package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.testing.Sounds;

/** A subproject is read where it was found, and so is one that it plays in turn. */
class MovedSubprojectTest {
  @TempDir Path home;
  TestStudio studio;

  @BeforeEach
  void moveSubprojects() throws IOException {
    studio = new TestStudio(home);
    studio.playing("songs/A/A.rpp", "/Old/Pack/Verse/Verse.rpp");
    studio.playing("drive/Pack/Verse/Verse.rpp", "/Old/Pack/Riff/Riff.rpp", "/Old/Pack/kick.wav");
    studio.disk.file("drive/Pack/kick.wav", Sounds.wav(1));
    Path riff = Files.createDirectory(home.resolve("drive/Pack/Riff")).resolve("Riff.rpp");
    Files.move(studio.song("Riff", TestStudio.HAZE), riff);
  }

  @Test
  void itsMissingPluginBlocksTheSong() throws IOException {
    assertThat(Run.in(home, "songs", "--search", "drive", "--no-default-dirs").out())
        .contains("A/A.rpp: blocked", "Haze");
  }

  @Test
  void itsPluginIsInUse() throws IOException {
    studio.install(TestStudio.HAZE);
    Run run =
        Run.in(
            home,
            "songs",
            "--search",
            "drive",
            "--no-default-dirs",
            "--plugin-dir",
            "plugins",
            "--format",
            "json");
    assertThat(run.json().at("/installed/0/usage").asText()).isEqualTo("used");
  }

  @Test
  void oneRelinkRepairsItAndItsSong() throws IOException {
    for (int run = 0; run < 2; run++) {
      assertThat(Run.in(home, "relink", "songs", "--search", "drive").status()).isZero();
      assertThat(home.resolve("songs/A").toFile().list()).hasSize(2);
    }
    assertThat(home.resolve("songs/A/A (relinked).rpp")).content().contains("Verse (relinked).rpp");
    assertThat(home.resolve("drive/Pack/Verse/Verse (relinked).rpp"))
        .content()
        .doesNotContain("/Old/");
  }

  @Test
  void aCopyHoldsItAndNamesItsPlugins() throws IOException {
    assertThat(Run.in(home, "collect", "songs", "--search", "drive", "-o", "copy").status())
        .isZero();
    assertThat(home.resolve("copy/About this copy.txt")).content().contains("Haze");
  }
}
