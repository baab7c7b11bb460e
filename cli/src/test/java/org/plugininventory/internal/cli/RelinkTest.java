package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.testing.Packing;
import org.plugininventory.testing.Places;
import org.plugininventory.testing.Sounds;

class RelinkTest {
  @TempDir Path home;
  TestStudio studio;

  @BeforeEach
  void makeSong() throws IOException {
    studio = new TestStudio(home);
    studio.playing("songs/A/Song.rpp", "/Old/Ace/kick.wav", "Audio/v.wav");
    studio.disk.file("drive/Ace/kick.wav", Sounds.wav(1));
    studio.disk.file("songs/A/Takes/v.wav", Sounds.wav(2));
  }

  private List<String> songs() {
    return Stream.of(home.resolve("songs/A").toFile().list())
        .filter(name -> !name.equals("Takes"))
        .sorted()
        .toList();
  }

  @Test
  void onlyThePathsDifferAndASecondRunMakesNoSecondCopy() throws IOException {
    String before = Files.readString(home.resolve("songs/A/Song.rpp"));
    assertThat(Run.in(home, "relink", "songs", "--search", "drive", "--dry-run").status()).isZero();
    assertThat(songs()).containsExactly("Song.rpp");
    for (String given : List.of("songs", "songs", "songs/A/Song.rpp")) {
      assertThat(Run.in(home, "relink", given, "--search", "drive", "--search", "songs").status())
          .isZero();
      assertThat(songs()).containsExactly("Song (relinked).rpp", "Song.rpp");
    }
    assertThat(home.resolve("songs/A/Song.rpp")).hasContent(before);
    assertThat(home.resolve("songs/A/Song (relinked).rpp"))
        .hasContent(before.replace("/Old", home + "/drive").replace("Audio/v", "Takes/v"));
  }

  @Test
  void aTieIsLeftUntilItIsSettled() throws IOException {
    studio.disk.file("drive/Other/Ace/kick.wav", Sounds.wav(3));
    Run first = Run.in(home, "relink", "songs", "--search", "drive");
    assertThat(first.status()).isEqualTo(2);
    assertThat(first.out()).contains("kick.wav: missing, though 2 other files have that name");
    assertThat(Run.in(home, "relink", "songs", "--map", "/Old=drive/Other").status()).isZero();
    assertThat(home.resolve("songs/A/Song (relinked 2).rpp"))
        .content()
        .contains("drive/Other/Ace/kick.wav", "Takes/v.wav");
  }

  @Test
  void aCopyKeepsItsSongsDateAndASongSavedSinceGetsANewOne() throws IOException {
    FileTime old = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));
    Files.setLastModifiedTime(home.resolve("songs/A/Song.rpp"), old);
    Run.in(home, "relink", "songs", "--search", "drive");
    assertThat(Files.getLastModifiedTime(home.resolve("songs/A/Song (relinked).rpp")))
        .isEqualTo(old);

    studio.playing("songs/A/Song.rpp", "/Old/Ace/kick.wav", "/Old/Ace/new.wav");
    studio.disk.file("drive/Ace/new.wav", Sounds.wav(4));
    for (int run = 0; run < 2; run++) {
      assertThat(Run.in(home, "relink", "songs", "--search", "drive").status()).isZero();
      assertThat(songs())
          .containsExactly("Song (relinked 2).rpp", "Song (relinked).rpp", "Song.rpp");
    }
    assertThat(home.resolve("songs/A/Song (relinked 2).rpp"))
        .content()
        .contains("drive/Ace/new.wav");
  }

  @ParameterizedTest
  @ValueSource(strings = {"songs", "songs/Main"})
  void aSongGetsACopyThatPlaysItsRepairedSubproject(String given) throws IOException {
    studio.playing("songs/Main/Main.rpp", "../A/Song.rpp");
    for (int run = 0; run < 2; run++) {
      assertThat(Run.in(home, "relink", given, "--search", "drive", "--search", "songs").status())
          .isZero();
    }
    assertThat(home.resolve("songs/Main").toFile().list()).hasSize(2);
    assertThat(home.resolve("songs/Main/Main (relinked).rpp"))
        .content()
        .contains("A/Song (relinked).rpp");
    assertThat(
            Run.in(
                    home,
                    "songs/Main/Main (relinked).rpp",
                    "--no-default-dirs",
                    "--fail-on",
                    "media")
                .status())
        .isZero();
  }

  @Test
  void aSongGetsANewCopyOnceItsSubprojectWasSavedAgain() throws IOException {
    FileTime old = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));
    Path subproject = Files.setLastModifiedTime(home.resolve("songs/A/Song.rpp"), old);
    Files.setLastModifiedTime(studio.playing("songs/Main/Main.rpp", "../A/Song.rpp"), old);
    Run.in(home, "relink", "songs", "--search", "drive");
    Files.setLastModifiedTime(subproject, FileTime.from(Instant.parse("2021-01-01T00:00:00Z")));
    for (int run = 0; run < 2; run++) {
      assertThat(Run.in(home, "relink", "songs", "--search", "drive").status()).isZero();
    }
    assertThat(home.resolve("songs/Main").toFile().list()).hasSize(3);
    assertThat(home.resolve("songs/Main/Main (relinked 2).rpp"))
        .content()
        .contains("A/Song (relinked 2).rpp");
  }

  @Test
  void aSongInAZipIsSentToCollect() throws IOException {
    byte[] song = Files.readAllBytes(studio.playing("zipped.rpp", "/Old/Ace/kick.wav"));
    studio.disk.file("zips/Song.zip", Packing.zip(Map.of("Song/Song.rpp", song)));
    assertThat(Run.in(home, "zips", "--search", "drive", "--no-default-dirs").out())
        .contains("collect")
        .doesNotContain("Run relink");
  }

  @Test
  void aLogicProjectOnASearchedDriveIsLookedInto() throws IOException {
    PathUtils.copyDirectory(
        Places.testdata("samples/logic"), Files.createDirectories(home.resolve("drive/Logic")));
    String bundle =
        Stream.of(home.resolve("drive/Logic").toFile().list())
            .filter(name -> name.endsWith(".logicx"))
            .findFirst()
            .orElseThrow();
    studio.playing("songs/B/B.rpp", "Audio/lost.wav");
    studio.disk.file("drive/Logic/" + bundle + "/Media/Audio Files/lost.wav", Sounds.wav(5));
    assertThat(Run.in(home, "relink", "songs/B", "--search", "drive").out())
        .contains("lost.wav: missing, though another file has that name");
  }

  @Test
  void aFileOfThatNameIsNeverReplaced() throws IOException {
    Path mine = studio.playing("songs/A/Song (relinked).rpp");
    String before = Files.readString(mine);
    Run.in(home, "relink", "songs", "--search", "drive");
    assertThat(mine).hasContent(before);
  }
}
