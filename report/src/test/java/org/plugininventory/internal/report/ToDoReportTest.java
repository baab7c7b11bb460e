package org.plugininventory.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plugininventory.audit.Audit;
import org.plugininventory.internal.report.format.ReportFormat;
import org.plugininventory.internal.report.view.Front;
import org.plugininventory.internal.report.view.HomeFolders;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.internal.report.view.ToDoRow;
import org.plugininventory.model.Daw;
import org.plugininventory.model.MediaFile;
import org.plugininventory.model.PluginFormat;
import org.plugininventory.model.PluginRef;

/** The to-do list, as the reports show it. */
class ToDoReportTest {
  private static final PluginRef PRO_53 =
      PluginRef.of(PluginFormat.VST2, "4E695035", "Pro-53", null);
  private static final List<ReportFormat> FOR_PEOPLE =
      List.of(ReportFormat.TEXT, ReportFormat.MD, ReportFormat.HTML);

  private static MediaFile gone(String folder, String name) {
    return MadeUpStudio.file(folder, name, MediaFile.Finding.GONE);
  }

  private static MadeUpStudio studio() {
    return new MadeUpStudio().install(Daw.REAPER);
  }

  private static List<String> lines(Audit audit) {
    return ReportView.of(audit).toDo().rows().stream().map(ToDoRow::line).toList();
  }

  private static String text(Audit audit, int width, boolean verbose) throws IOException {
    return Studios.report(ReportFormat.TEXT, audit, new TextStyle(width, false, verbose));
  }

  @Test
  void aSoundFontThatBlocksManySongsLeadsEveryReportAndRelinkEndsIt() throws IOException {
    MadeUpStudio studio = studio();
    for (int song = 0; song < 139; song++) {
      studio.song("Tune " + song, List.of(), gone("/Fonts/" + song % 7, "Piano.sf2"));
    }
    studio
        .song("Loud", List.of(Studios.LIMITER))
        .song("Moved", List.of(), MadeUpStudio.file("/New", "a.wav", MediaFile.Finding.ELSEWHERE));
    Audit audit = studio.audit();
    assertThat(lines(audit))
        .containsExactly(
            "1. Find Piano.sf2 (makes 139 songs ready)",
            "2. From Masonry, install Brick Limiter (makes 1 song ready)",
            "3. Run relink for 1 file that has moved (makes 1 song ready)");
    for (ReportFormat format : FOR_PEOPLE) {
      assertThat(Studios.report(format, audit, TextStyle.PLAIN))
          .containsSubsequence(
              "To do", "Find Piano.sf2", "akes 139 songs ready", "Brick Limiter", "Run relink");
    }
    assertThat(text(audit, 80, false)).startsWith("To do: 3 steps\n  1. Find Piano.sf2");
    assertThat(Studios.report(ReportFormat.JSON, audit, TextStyle.PLAIN))
        .containsSubsequence("\"todo\"", "\"kind\": \"file\"", "\"readyAfter\": 139", "\"plan\"");
  }

  @Test
  void whatVeryManySongsWaitForPassesSmallSureGains() {
    MadeUpStudio studio = studio();
    for (int song = 0; song < 40; song++) {
      studio.song("Tune " + song, List.of(Studios.LIMITER), gone("/Fonts", "Piano.sf2"));
      studio.song("Other " + song, List.of(), gone("/Takes/" + song, "a.wav"));
    }
    assertThat(lines(studio.audit()))
        .startsWith(
            "1. Find Piano.sf2 (needed by 40 songs)",
            "2. From Masonry, install Brick Limiter (makes 40 songs ready)");
  }

  @Test
  void oneSongsScatteredFilesAreOneStepThatPreparesItForCollect() {
    MadeUpStudio studio =
        studio()
            .asSnapshot()
            .song(
                "Suite", List.of(), gone("/a", "1.wav"), gone("/b", "2.wav"), gone("/c", "2.wav"));
    assertThat(lines(studio.audit()))
        .containsExactly(
            "1. Find 3 missing files for Suite (prepares 1 song for the last step)",
            "2. Run collect to bring 3 files into their projects (makes 1 song ready)");
  }

  @Test
  void aSongCountsOnceWithItsVersions() {
    MadeUpStudio studio =
        studio()
            .song("Song 2", List.of(Studios.LIMITER))
            .song(
                "Song 1",
                "Song 2",
                Daw.REAPER,
                "REAPER",
                List.of(Studios.LIMITER, Studios.GRIT),
                List.of());
    assertThat(lines(studio.audit()))
        .containsExactly(
            "1. From Masonry, install Brick Limiter (makes 1 song ready)",
            "2. From Tin Can, install Grit (only for older versions)");
  }

  @Test
  void aSongThatNoStepCanMendIsNeverPromised() {
    assertThat(lines(studio().song("Old", List.of(PRO_53, Studios.LIMITER)).audit()))
        .hasSize(2)
        .allMatch(line -> line.endsWith("(needed by 1 song)"));
  }

  @Test
  void theEditionsOfADawShareOneStep() {
    MadeUpStudio studio = studio();
    for (String edition : List.of("Cubase", "Cubase SX", "Cubase LE AI Elements")) {
      studio.song(edition, null, Daw.CUBASE, edition, List.of(), List.of());
    }
    assertThat(lines(studio.audit()))
        .containsExactly("1. Install Cubase 7.1 or later (makes 3 songs ready)");
  }

  @Test
  void onlyAMoveSpeaksOfTheOldComputer() throws IOException {
    List<PluginRef> plugins = List.of(PRO_53, Studios.vst3(3, "EchoBoy", "Soundtoys"));
    MediaFile outside = MadeUpStudio.file("/Sounds", "a.wav", MediaFile.Finding.FOUND);
    Audit here = studio().song("a.rpp", plugins, outside).audit();
    Audit zip = studio().asSnapshot().song("Client.zip", plugins).audit();
    MadeUpStudio moving = studio().asSnapshot().song("a.rpp", plugins);
    for (ReportFormat format : FOR_PEOPLE) {
      assertThat(Studios.report(format, moving.audit(), TextStyle.OF_FILE))
          .contains("Before the old computer goes", "Deactivate");
      for (Audit audit : List.of(here, zip, moving.audit(3))) {
        assertThat(Studios.report(format, audit, TextStyle.OF_FILE))
            .doesNotContain("old computer", "Deactivate", "a move", "the move");
      }
    }
  }

  @Test
  void theAppNamesItsJobInsteadOfOptions() throws IOException {
    MadeUpStudio studio = studio();
    for (MediaFile.Finding finding : MediaFile.Finding.values()) {
      studio.song(finding.name(), List.of(), MadeUpStudio.file("/Sounds", "a.wav", finding));
    }
    for (ReportFormat format : FOR_PEOPLE) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      format.write(
          ReportView.of(studio.audit(), new HomeFolders(""), Front.APP),
          Destination.of(out, TextStyle.PLAIN));
      assertThat(out.toString(StandardCharsets.UTF_8))
          .contains("Find missing audio")
          .doesNotContain("--map", "--search", "Run relink");
      assertThat(Studios.report(format, studio.audit(), TextStyle.PLAIN)).contains("--search");
    }
  }

  private static MadeUpStudio huge(int songs) {
    List<MediaFile.Finding> findings = List.of(MediaFile.Finding.values());
    MadeUpStudio studio = studio().asSnapshot();
    for (int song = 0; song < songs; song++) {
      String name = "A very long name ".repeat(12) + song;
      studio.song(
          name,
          List.of(
              PRO_53, Studios.vst3(song % 300 + 1, "Synth " + song % 300, "Maker " + song % 300)),
          gone("/" + name, "a.wav"),
          MadeUpStudio.file("/Sounds/" + song % 50, "b.wav", findings.get(song % findings.size())));
    }
    return studio;
  }

  @Test
  void theTerminalNeverTakesMoreThanSixtyLines() throws IOException {
    for (Audit audit :
        List.of(
            huge(3000).audit(), huge(60).audit(12), huge(60).audit(70), Studios.withEveryView())) {
      for (int width : new int[] {0, 20, 40, 80, 200}) {
        assertThat(text(audit, width, false).lines()).hasSizeBetween(10, 60);
      }
      assertThat(text(audit, 80, false)).contains("To do:", "--todo").endsWith(".\n");
    }
  }

  @Test
  void verboseTextTakesAFewLinesASongHoweverManyFilesAndUnusedPluginsThereAre() throws IOException {
    MadeUpStudio studio = studio();
    MediaFile[] files =
        IntStream.range(0, 400)
            .mapToObj(n -> gone("/Takes", "Take " + n + ".wav"))
            .toArray(MediaFile[]::new);
    IntStream.range(0, 50).forEach(song -> studio.song("Song " + song, List.of(), files));
    IntStream.range(1, 900)
        .forEach(n -> studio.install(Studios.vst3(n, "Unused " + n, "Maker " + n)));
    String text = text(studio.audit(), 80, true);
    assertThat(text.lines()).hasSizeLessThan(50 * 2 + 60);
    assertThat(text).containsOnlyOnce("Take 0.wav").contains("400 files are missing; see step 1");
  }
}
