package org.plugininventory.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plugininventory.testing.Sounds;

/** What is written for people names no user's home folder. */
class PrivacyTest {
  @TempDir Path disk;

  @ParameterizedTest
  @ValueSource(strings = {"r.html", "r.md", "r.csv"})
  void reportsShowEveryHomeAsATilde(String name) throws IOException {
    Path home = disk.resolve("people/robin");
    TestStudio studio = new TestStudio(home);
    Path kick = studio.disk.file("Samples/k.wav", Sounds.wav(1));
    studio.playing(
        "Music/a.rpp",
        kick.toString(),
        "C:\\Users\\Kim Lee\\Loops\\l.wav",
        "/Users/sasha/Desktop/s.wav");
    new TestStudio(disk.resolve("old/home/morgan/.vst3")).install(TestStudio.GLUE);
    new TestStudio(disk.resolve("old/home/morgan/.vst3/copy")).install(TestStudio.GLUE);

    Run.in(home, "Music", "--root", disk.resolve("old"), "-o", name, "-o", "r.json");

    assertThat(home.resolve(name))
        .content()
        .contains("~/Samples", "~other/Desktop", "Glue")
        .doesNotContain("robin", "Kim Lee", "sasha", "morgan");
    assertThat(home.resolve("r.json")).content().contains("robin");
  }

  @ParameterizedTest
  @ValueSource(strings = {"old", "old/Users", "old/Users/sasha", "people", "people/robin"})
  void aHomeThatIsItselfThePlaceIsNotNamed(String scanned) throws IOException {
    TestStudio studio = new TestStudio(disk);
    Path loop = studio.disk.file("old/Users/morgan/Loops/l.wav", Sounds.wav(1));
    studio.disk.file("old/Users/frankie/f.wav", Sounds.wav(1));
    studio.playing("old/Users/sasha/a.rpp", "gone.wav", loop.toString());
    studio.playing("people/robin/b.rpp", "gone.wav");
    Path home = disk.resolve("people/robin");
    Run.in(home, disk.resolve(scanned), "-o", "r.html", "-o", "r.md", "-o", "r.csv");
    Run.in(home, "space", disk.resolve(scanned), "-o", "s.html", "-o", "s.md", "-o", "s.csv");
    for (String name : List.of("r.html", "r.md", "r.csv", "s.html", "s.md", "s.csv")) {
      assertThat(home.resolve(name))
          .content()
          .as(name)
          .doesNotContain("robin", "sasha", "morgan", "frankie");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.html", "r.md", "r.csv"})
  void aNameWithPunctuationIsHiddenWhole(String name) throws IOException {
    new TestStudio(disk)
        .playing(
            "Music/a.rpp",
            "C:\\Users\\Lee, sasha\\a.wav",
            "C:\\Users\\Al (morgan)\\b.wav",
            "C:\\Users\\kim.robin\\c.wav",
            "/Users/Jo; frankie/Loops/d.wav");
    Run.in(disk, "Music", "-o", name);
    assertThat(disk.resolve(name))
        .content()
        .contains("~other/Loops")
        .doesNotContain("robin", "sasha", "morgan", "frankie");
  }

  @Test
  void aSongCalledHomeKeepsItsFolders() throws IOException {
    new TestStudio(disk).playing("Album/home/home.rpp", "Takes/gone.wav");
    assertThat(Run.in(disk.resolve("people/robin"), disk.resolve("Album"), "--format", "md").out())
        .contains("missing from home/Takes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "md", "csv", "json"})
  void aMessageAboutSongsOnTwoDrivesNamesNoHome(String format) throws IOException {
    TestStudio studio = new TestStudio(disk);
    Path own = studio.playing("people/robin/Music/a.rpp");
    Path other = studio.playing("drive/b.rpp");
    Path empty = Files.createDirectories(disk.resolve("people/robin/Empty"));
    assertThat(
            Run.in(disk.resolve("people/robin"), "handoff", own, other, empty, "--format", format)
                .out())
        .contains("~/Music/a.rpp", "drive/b.rpp", "~/Empty")
        .doesNotContain("robin");
  }
}
