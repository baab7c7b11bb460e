package org.plugininventory.internal.report.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeFoldersTest {
  private final HomeFolders homes = new HomeFolders("/srv/bo");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Copy /srv/bo/Loops, and /srv/bo.|Copy ~/Loops, and ~.",
        "/srv/bob/Loops|/srv/bob/Loops",
        "a/b is in /home/kim: 3 files|a/b is in ~other: 3 files",
        "/home/kim.lee|~other",
        "in home//kim//Music/a|in ~other//Music/a",
        "home/Audio/a.wav|home/Audio/a.wav",
        "in /media/kim/Big Disk/a.wav|in /media/~/Big Disk/a.wav",
        "Connect the drive /media/kim.lee/T7.|Connect the drive /media/~/T7.",
        "/media/Bo/T7|/media/~/T7",
        "/run/media/Kim/T7/a.wav|/run/media/~/T7/a.wav",
        "/media/kim/Old/home/kim/a.wav|/media/~/Old/~other/a.wav",
        "/media/cdrom/x|/media/cdrom/x",
        "/media/usb0/Loops/a.wav|/media/usb0/Loops/a.wav",
        "/media/Big/Loops/a.wav|/media/Big/Loops/a.wav",
        "/media/loops/a.wav|/media/loops/a.wav",
        "Song/media/takes/1/a.wav|Song/media/takes/1/a.wav",
        "\\\\NAS\\homes\\Kim Lee\\a.wav|\\\\NAS\\homes\\~\\a.wav",
        "on \\\\NAS\\home\\kim.lee|on \\\\NAS\\home\\~",
        "//nas/Homes/kim/a.wav|//nas/Homes/~/a.wav",
        "/Volumes/homes/kim/a.wav|/Volumes/homes/~/a.wav",
        "/Users/kim/Library/CloudStorage/GoogleDrive-kim.lee@example.com/My Drive|~other/Library/CloudStorage/GoogleDrive-~/My Drive",
        "CloudStorage/Box-kim@example.co.uk/a|CloudStorage/Box-~/a",
        "Dropbox (kim@example.com)|Dropbox (~)",
        "CloudStorage/OneDrive-Personal/a@120.wav|CloudStorage/OneDrive-Personal/a@120.wav",
        "/Users/kim.lee: 3 files|~other: 3 files",
        "c:\\users\\Kim Lee\\a.wav|~other\\a.wav",
        "(D:/Documents and Settings/Kim/a.wav)|(~other/a.wav)",
        "/Volumes/Old Mac/Users/kim/Music|/Volumes/Old Mac/~other/Music",
        "/Volumes/Old Mac/Users/bo/Music|/Volumes/Old Mac/~/Music",
        "in S/../../home/kim|in S/../../~other",
        "Wait.../home/Audio/a.wav|Wait.../home/Audio/a.wav",
        "C:\\Dokumente und Einstellungen\\kim|~other",
        "c:\\documents and settings\\kim\\a.wav|~other\\a.wav",
        "C:\\DOKUME~1\\kim\\DOCUME~1\\Loops\\a.wav|~other\\DOCUME~1\\Loops\\a.wav",
        "in /mnt/old/home/kim/.vst3|in /mnt/old/~other/.vst3",
        "../../Users/kim/a.wav|../../~other/a.wav",
        "Macintosh HD:Users:kim:a.wav|Macintosh HD:~other:a.wav",
        "/Users/Shared/Kontakt/a.nki|/Users/Shared/Kontakt/a.nki",
        "Album/home/Audio/a.wav|Album/home/Audio/a.wav",
        "/data/Home/Audio/a.wav|/data/Home/Audio/a.wav",
        "/data/home/home.rpp|/data/home/home.rpp",
        "https://example.com/users/kim/plugin|https://example.com/users/kim/plugin",
        "https://example.com/home/shop/|https://example.com/home/shop/"
      })
  void onlyHomesBecomeATilde(String text, String shown) {
    assertThat(homes.apply(text)).isEqualTo(shown);
  }

  @Test
  void aDriveKeepsItsNameWhereOnlyItsUserIsHidden() {
    assertThat(homes.fromHome("/media/kim/T7/Loops")).isEqualTo("/media/~/T7/Loops");
    assertThat(homes.fromHome("//nas/home/kim/Loops")).isEqualTo("//nas/home/~/Loops");
    assertThat(homes.fromHome("/media/kim/Old/Users/kim/Loops")).isEqualTo("~/Loops");
    assertThat(homes.below("/media", List.of("kim/T7/a.rpp")).apply("kim/T7/a.rpp"))
        .isEqualTo("~other/T7/a.rpp");
    assertThat(homes.below("/media/kim/Old", List.of("home/al/a.rpp")).apply("home/al/a.rpp"))
        .isEqualTo("~other/a.rpp");
  }

  @Test
  void aRelativePathThroughAHomeLosesTheName() {
    assertThat(
            homes
                .below("/", List.of("home/kim/a.rpp", "mnt/b.rpp"))
                .apply("home/kim/a.rpp, mnt/b.rpp"))
        .isEqualTo("~other/a.rpp, mnt/b.rpp");
    assertThat(homes.below("/Users", List.of("kim/a.rpp")).apply("kim/a.rpp"))
        .isEqualTo("~other/a.rpp");
  }

  @Test
  void aBareNameIsAHomeOnlyWhereItIsAPath() {
    HomeFolders known = homes.below("/Users", List.of("audio/"));
    assertThat(Stream.of("audio", "Could not read audio: denied", "Print to audio").map(known))
        .containsExactly("~other", "Could not read ~other: denied", "Print to audio");
  }

  @Test
  void onlyTheUsersOwnHomePassesForIt() {
    HomeFolders kim = new HomeFolders("/home/kim");
    assertThat(kim.apply("/home/kim/Downloads, /home/al/Downloads, C:\\Users\\kim\\Downloads"))
        .isEqualTo("~/Downloads, ~other/Downloads, ~other\\Downloads");
    assertThat(kim.below("/home", List.of("kim/a.rpp", "al/a.rpp")).apply("kim/a.rpp, al/a.rpp"))
        .isEqualTo("~/a.rpp, ~other/a.rpp");
    // A snapshot's paths are read on their own computer.
    assertThat(kim.fromHome("/Users/al/Library")).isEqualTo("~/Library");
  }
}
