package org.plugininventory.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plugininventory.internal.report.MediaStudio;
import org.plugininventory.internal.report.Studios;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.Library;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.MediaRef;
import org.plugininventory.model.Session;

/** Files, hosts, the message for handing on, and the what-if, in the browser. */
class HtmlWholeAnswerIT extends InBrowser {
  @Test
  void aSongsPageHasItsFilesAndItsHostedPlugins() throws IOException {
    open(MediaStudio.oneSong(), "#session-0");
    assertThat(browser.texts("#details .note"))
        .contains("1 file is missing.", "Uses Kontakt 7, whose sounds could not be checked.");
    assertThat(browser.texts(".session-files tbody tr"))
        .contains(
            "Missing <b>Gone.wav Expected in Album/Media",
            "Moved Take.wav Now in Old",
            "Found 1 file");
    assertThat(browser.texts(".chain .chain a")).containsExactly("Grit");
  }

  @Test
  void theMessageIsThatOfTheHandoffCommand() throws IOException {
    ReportView view = ReportView.of(MediaStudio.oneSong());
    open(view.audit(), "#session-0");
    browser.run("navigator.clipboard.writeText = async text => { window.copied = text; }");
    browser.click("Copy the message");
    assertThat(browser.run("return copied"))
        .isEqualTo(view.handoff(view.songs().get(0), view.audit().target()).text())
        .asString()
        .contains("Keys, left")
        .doesNotContain("Glass EQ", "/Users/ann");
    browser.click("Every plugin");
    browser.click("Copy the message");
    assertThat(browser.run("return copied"))
        .isEqualTo(view.handoff(view.songs().get(0), null).text())
        .asString()
        .contains("Bass: Glass EQ");
  }

  @Test
  void aSongsPageTellsTracksOfOneNameApart() throws IOException {
    Session song =
        Studios.song(
            "A.song",
            2026,
            Studios.on("Vocal", Studios.GRIT),
            Studios.on("Vocal", Studios.GRIT).withTrackNumber(1));
    open(Studios.audit(Studios.library(song), Studios.newMac()), "#session-0");
    assertThat(browser.text("table.tracks"))
        .containsSubsequence("Vocal (1 of 2)", "Grit", "Vocal (2 of 2)", "Grit");
    assertThat(browser.text(".handoff pre"))
        .contains("Vocal (1 of 2), Vocal (2 of 2): Grit", "Tracks of one name are numbered");
  }

  @Test
  void filtersGoByTheOutcome() throws IOException {
    Library library = Studios.library(Studios.song("A.song", 2026, Studios.on("Bass", Studios.EQ)));
    open(
        MediaStudio.audit(
            library,
            Studios.newMac(),
            any ->
                List.of(
                    MediaStudio.file(
                        "/Music", "a.wav", MediaRef.Origin.PROJECT, MediaFile.Finding.GONE, 0))));
    assertThat(browser.text("a.tile")).isEqualTo("1 Blocked");
    browser.go("#sessions?status=blocked");
    assertThat(browser.text("tbody tr")).contains("A.song", "1 file missing");
  }

  @Test
  void everyViewOfAWhatIfSaysSo() throws IOException {
    open(Studios.withEveryView());
    for (String view : everyView()) {
      browser.go(view);
      assertThat(browser.text(".what-if")).as(view).startsWith("Without Jelly. This is a what-if");
    }
  }
}
