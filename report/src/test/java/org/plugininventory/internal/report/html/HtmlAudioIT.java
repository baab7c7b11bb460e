package org.plugininventory.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.MediaSummary;
import org.plugininventory.internal.report.MediaStudio;
import org.plugininventory.internal.report.Studios;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/** Taking the list of missing audio away, and each "N more". */
class HtmlAudioIT extends InBrowser {
  private static final List<String> SONGS =
      IntStream.range(10, 29).mapToObj(number -> "Song " + number + ".song").toList();

  /** Each song lacks eight takes of its own, all in one folder. */
  private static Audit lostTakes() {
    return MediaStudio.audit(
        Studios.library(
            SONGS.stream().map(name -> Studios.song(name, 2026)).toArray(Session[]::new)),
        Studios.newMac(),
        song ->
            IntStream.range(0, 8)
                .mapToObj(
                    take ->
                        MediaStudio.file(
                            "/Users/Shared/Takes",
                            "A long name for a take of " + song.path() + " " + take + ".wav",
                            MediaRef.Origin.EXTERNAL,
                            MediaFile.Finding.GONE,
                            0))
                .toList());
  }

  private static List<String> copy() {
    browser.run("navigator.clipboard.writeText = async text => { window.copied = text; }");
    browser.click("Copy");
    return ((String) browser.run("return window.copied")).lines().skip(2).toList();
  }

  @Test
  void aCopyHasEachFileWithItsFolderAndSongs() throws IOException {
    open(lostTakes(), "#media");
    assertThat(copy())
        .hasSize(19 * 8)
        .endsWith(
            "A long name for a take of Song 28.song 7.wav\tMissing\t/Users/Shared/Takes\t/Users/Shared/Takes\tSong 28.song");
    browser.go("#media?q=28.song+7.wav");
    assertThat(browser.texts(".file-names"))
        .containsExactly("A long name for a take of Song 28.song 7.wav");
    assertThat(copy()).hasSize(1);
  }

  @Test
  void aPackListsAsManyFilesAsItCounts() throws IOException {
    List<MediaFile> files =
        Stream.of("/Packs/Rock/Kick.wav", "/Packs/Jazz/Kick.wav", "/Packs/Jazz/Hat.wav")
            .map(
                path ->
                    MediaStudio.file(
                        path.substring(0, 11),
                        path.substring(12),
                        MediaRef.Origin.FACTORY,
                        MediaFile.Finding.FOUND,
                        0))
            .toList();
    open(
        MediaStudio.audit(
            Studios.library(Studios.song("A.song", 2026)), Studios.newMac(), song -> files),
        "#media");
    assertThat(browser.text("#media tbody")).contains("3 files");
    assertThat(copy())
        .map(row -> row.split("\t", -1)[0])
        .containsExactlyInAnyOrder("/Packs/Rock/Kick.wav", "/Packs/Jazz/Kick.wav", "Hat.wav");
  }

  @Test
  void eachMoreOpensExactlyThose() throws IOException {
    open(lostTakes(), "#media");
    browser.click("and 17 more");
    assertThat(browser.texts("#media td a")).isEqualTo(SONGS);
    assertThat(browser.focused()).isEqualTo("Song 12.song");
    browser.click("and 147 more");
    assertThat(browser.texts(".file-names bdi")).hasSize(19 * 8).doesNotHaveDuplicates();

    open(LargeStudio.audit(20, 0), "#sessions");
    browser.click("and 8 more");
    assertThat(browser.texts("#sessions tbody tr:first-child .names li").size()).isBetween(12, 13);
  }

  @Test
  void theMoreOfAStepAndOfACaveatOpensToo() throws IOException {
    open(lostTakes());
    browser.click("and 149 more");
    assertThat(browser.text(".named").split(", ", -1)).hasSize(19 * 8);

    Stream<Session> unread = SONGS.stream().map(name -> Studios.unread(name, "it is cut"));
    Session[] all =
        Stream.concat(Studios.usualLibrary().sessions().stream(), unread).toArray(Session[]::new);
    open(Studios.audit(Studios.library(all), Studios.newMac()), "#unused");
    assertThat(browser.text(".caveats")).doesNotContain("Song 28.song");
    browser.click("and 15 more");
    assertThat(browser.text(".caveats")).contains(SONGS);
  }

  @Test
  void aLargeReportIsPackedAndStillNamesEveryFile() throws IOException {
    Audit audit = LargeStudio.audit(2500, 0.5);
    Path page = open(audit, "#media");
    assertThat(Files.readString(page).contains("type=\"application/json\">\"H4sI")).isTrue();
    browser.await("document.documentElement.dataset.view === 'media'");
    assertThat(copy())
        .hasSize(audit.media().missing().stream().mapToInt(MediaSummary.Group::files).sum());
  }

  @Test
  void searchFindsAFileAFolderAndADrive() throws IOException {
    open(MediaStudio.oneSong());
    for (String words : List.of("wind.wav", "/Volumes/Field")) {
      browser.go("#media?q=" + words);
      assertThat(browser.rows()).as(words).containsExactly("/Volumes/Field");
      browser.go("#sessions?q=" + words);
      assertThat(browser.rows()).as(words).containsExactly("Rain.song");
    }
    browser.go("#media?q=samples/drums");
    assertThat(browser.rows()).containsExactly("/Volumes/Samples/Drums");
  }

  @Test
  void aFolderHasAPageThatSaysWhenItIsGone() throws IOException {
    open(lostTakes(), "#media");
    browser.click("/Users/Shared/Takes");
    assertThat(browser.texts("#details h3")).containsExactly("Files 152", "Songs 19");
    assertThat(browser.violations()).isEmpty();
    open(MediaStudio.oneSong(), browser.fragment());
    assertThat(browser.text("#details")).contains("/Users/Shared/Takes is not in this report.");
  }

  @Test
  void theAudioViewAndASongsPageNameOneFolder() throws IOException {
    open(
        MediaStudio.audit(
            Studios.library(Studios.song("Album/Rain.song", 2026)),
            Studios.newMac(),
            song ->
                List.of(
                    MediaStudio.file(
                        "Media", "Gone.wav", MediaRef.Origin.PROJECT, MediaFile.Finding.GONE, 0))),
        "#media");
    assertThat(browser.rows()).containsExactly("Album/Media");
    browser.click("Rain.song");
    assertThat(browser.text(".session-files small")).isEqualTo("Expected in Album/Media");
  }
}
