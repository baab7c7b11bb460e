package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.testing.Sounds;

/** Two files that a song tells apart never pass as one. */
class FilesOfOneNameTest {
  @TempDir Path home;
  TestStudio studio;

  @BeforeEach
  void recordAKick() throws IOException {
    studio = new TestStudio(home);
    studio.disk.file("songs/A/kick.wav", Sounds.wav(1));
  }

  private List<String> findings() throws IOException {
    Run run = Run.in(home, "songs", "--no-default-dirs", "--format", "json");
    return run.json().at("/sessions/0/media").findValuesAsText("finding");
  }

  @Test
  void aNamesakeThatTheSongNamesTooNeedsALook() throws IOException {
    studio.playing("songs/A/A.rpp", "kick.wav", "/Old/Pack/kick.wav");

    assertThat(findings()).containsExactly("found", "stand-in");
    assertThat(Run.in(home, "songs", "--no-default-dirs").out()).contains("A/A.rpp: needs a look");
    assertThat(Run.in(home, "collect", "songs", "-o", "copy").status()).isEqualTo(2);
    assertThat(home.resolve("copy/A/A.rpp")).content().contains("/Old/Pack/kick.wav");
  }

  @Test
  void aNamesakeIsTheFileWhereNothingSpeaksAgainstIt() throws IOException {
    studio.playing("songs/A/A.rpp", "/Old/Pack/kick.wav");
    assertThat(findings()).containsExactly("found");

    studio.playing("songs/A/A.rpp", "kick.wav", "/Old/A/kick.wav");
    assertThat(findings()).containsExactly("found", "found");
  }

  @Test
  void aStatedMoveBringsTheRightFileIntoTheCopy() throws IOException {
    studio.playing("songs/A/A.rpp", "kick.wav", "/Old/Pack/kick.wav");
    Path right = studio.disk.file("drive/kick.wav", Sounds.wav(2));

    Run run = Run.in(home, "collect", "songs", "--map", "/Old/Pack=drive", "-o", "copy");

    assertThat(run.status()).isZero();
    assertThat(home.resolve("copy/A/A.rpp")).content().contains("Media/kick.wav");
    assertThat(home.resolve("copy/A/Media/kick.wav")).hasSameBinaryContentAs(right);
  }

  @Test
  void twoFormsOfAnAccentStayTwoSounds() throws IOException {
    List<String> names = List.of("\u00e9.wav", "e\u0301.wav");
    Path first = studio.disk.file("songs/A/" + names.get(0), Sounds.wav(2));
    Path second = studio.disk.file("songs/A/" + names.get(1), Sounds.wav(3));
    assumeTrue(!Files.isSameFile(first, second), "This disk holds the two names for one.");
    studio.playing("songs/A/A.rpp", names.toArray(String[]::new));

    assertThat(Run.in(home, "collect", "songs", "-o", "copy").status()).isZero();

    List<String> played =
        Run.in(home, "copy/A/A.rpp", "--no-default-dirs", "--format", "json")
            .json()
            .at("/sessions/0/media")
            .findValuesAsText("foundAt");
    assertThat(Path.of(played.get(0))).hasSameBinaryContentAs(first);
    assertThat(Path.of(played.get(1))).hasSameBinaryContentAs(second);
  }
}
