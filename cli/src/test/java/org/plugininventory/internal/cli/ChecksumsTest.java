package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.shell.Shell;
import org.plugininventory.testing.Needs;
import org.plugininventory.testing.Sounds;

/** Checksums stand for whole projects, or say that they do not. */
class ChecksumsTest {
  @TempDir Path home;
  TestStudio studio;

  @BeforeEach
  void makeStudio() {
    studio = new TestStudio(home);
  }

  @Test
  void coverEveryFileOfTheProjectButCachesAndThemselves() throws IOException {
    studio.playing("Song/Song.rpp", "Audio/v.wav");
    for (String file :
        List.of(
            "Audio/v.wav",
            "Audio/v.wav.reapeaks",
            "Mixdown/Master.wav",
            "Cache/lyrics.txt",
            ".DS_Store",
            "sums")) {
      studio.disk.file("Song/" + file, file.endsWith(".wav") ? Sounds.wav(1) : new byte[] {'a'});
    }
    for (String given : List.of("Song", "Song/Song.rpp")) {
      assertThat(Run.in(home, "checksums", given, "-o", "Song/sums").status()).isZero();
      assertThat(Files.readAllLines(home.resolve("Song/sums")))
          .map(line -> line.substring(66))
          .containsExactly("Audio/v.wav", "Cache/lyrics.txt", "Mixdown/Master.wav", "Song.rpp");
    }
  }

  @Test
  void countEachProjectsMissingFileOnceAndSaySoInTheFile() throws IOException {
    for (String song : List.of("a/a.rpp", "a/a v2.rpp", "b/b.rpp")) {
      studio.playing("songs/" + song, "Audio/v.wav");
    }
    assertThat(Run.in(home, "checksums", "songs", "-o", "sums").status()).isEqualTo(2);
    assertThat(home.resolve("sums"))
        .content()
        .startsWith("# INCOMPLETE")
        .contains("# Left out: 2 files that sessions play");
    Shell.in(home).run(List.of(Needs.program("sha256sum"), "--strict", "-c", "sums")).succeeded();
  }

  @Test
  void aSessionThatCannotBeReadIsNamedInTheFile() throws IOException {
    studio.disk.file("songs/cut.rpp", "<REAPER_PROJECT 0.1\n<TRACK\n");
    assertThat(Run.in(home, "checksums", "songs", "-o", "sums").status()).isEqualTo(2);
    assertThat(home.resolve("sums")).content().contains("# Could not be read: cut.rpp");
  }

  @Test
  void aSongOnTheDesktopDoesNotTakeTheDesktopAlong() throws IOException {
    studio.playing("Desktop/a.rpp", "v.wav");
    studio.disk.file("Desktop/v.wav", Sounds.wav(1));
    studio.disk.file("Desktop/taxes.pdf", "private");
    assertThat(Run.in(home, "checksums", "Desktop/a.rpp").out())
        .contains("v.wav")
        .doesNotContain("taxes");
  }

  @Test
  void norDoesOneInDropboxOrInAHomeThatIsALink() throws IOException {
    for (String folder : List.of("Dropbox", "Documents")) {
      studio.playing(folder + "/a.rpp", "v.wav");
      studio.disk.file(folder + "/v.wav", Sounds.wav(1));
      studio.disk.file(folder + "/taxes.pdf", "private");
    }
    Path linked = Files.createSymbolicLink(home.resolve("me"), home);
    assertThat(Run.in(linked, "checksums", "Dropbox/a.rpp", "Documents/a.rpp").out())
        .contains("Dropbox/v.wav", "Documents/v.wav")
        .doesNotContain("taxes");
  }
}
