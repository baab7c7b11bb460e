package org.plugininventory.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.plugininventory.audit.Audit;
import org.plugininventory.audit.Target;
import org.plugininventory.internal.auditing.Auditor;
import org.plugininventory.internal.auditing.FoundMedia;
import org.plugininventory.internal.catalog.Catalog;
import org.plugininventory.internal.plan.ToDoList;
import org.plugininventory.internal.plan.ToDoStep;
import org.plugininventory.internal.policy.FailOn;
import org.plugininventory.internal.policy.Policy;
import org.plugininventory.internal.report.Studios;
import org.plugininventory.internal.report.view.ReportView;
import org.plugininventory.model.Cpu;
import org.plugininventory.model.InstalledPlugin;
import org.plugininventory.model.Machine;
import org.plugininventory.model.Os;
import org.plugininventory.model.TemplateUse;

/** Searching, filtering, sorting, following links and ticking. */
class HtmlInteractionIT extends InBrowser {
  private static final String GRIT_BOX = "[aria-label='Done: Grit (VST3)']";

  @Test
  void searchFindsSessionsByNamePluginAndTrack() throws IOException {
    open(Studios.usual(), "#sessions");
    browser.find("#sessions input").sendKeys("CAFE");
    assertThat(browser.rows()).containsExactly("Café.song");
    assertThat(browser.fragment()).isEqualTo("#sessions?q=CAFE");
    browser.go("#sessions?q=glass+eq");
    assertThat(browser.rows()).containsExactly("Harbour.song", "Opener.song");
    browser.go("#sessions?q=kazoo");
    assertThat(browser.rows()).containsExactly("Harbour.song");
    browser.go("#sessions?q=theremin");
    assertThat(browser.text("#sessions")).contains("Nothing matches.");
    browser.click("Show everything");
    assertThat(browser.rows()).hasSize(9);
  }

  @Test
  void filtersAndOrderSurviveAReload() throws IOException {
    open(Studios.usual());
    browser.click("3\nBlocked");
    assertThat(browser.texts("[aria-label=Songs] tbody th a"))
        .containsExactly("Harbour.song", "Slow Train.song", "Remix.als");
    assertThat(browser.texts("[aria-label^=Backups] tbody th a"))
        .containsExactly("Band.songtemplate");
    browser.click("Saved");
    browser.click("Saved");
    browser.find("#sessions input").sendKeys("album");
    assertThat(browser.fragment()).isEqualTo("#sessions?status=blocked&sort=saved&q=album");
    browser.driver.navigate().refresh();
    assertThat(browser.rows()).containsExactly("Slow Train.song", "Harbour.song");
    assertThat(browser.text(".filters [aria-pressed=true]")).isEqualTo("Blocked 2");
    assertThat(browser.text("[aria-sort=ascending]")).isEqualTo("Saved");
    assertThat(browser.find("#sessions input").getDomProperty("value")).isEqualTo("album");
  }

  @Test
  void columnsSortByTheirKind() throws IOException {
    open(Studios.usual(), "#plugins?sort=name");
    assertThat(browser.rows()).hasSize(6).isSorted();
    browser.go("#plugins?sort=status");
    assertThat(browser.texts("td > .badge"))
        .containsExactly(
            "Installed", "Installed", "Uncertain", "Cannot load", "Missing", "Missing");
    browser.go("#plugins?sort=songs");
    assertThat(browser.rows()).startsWith("Wobble");
    InstalledPlugin small =
        Studios.installed(Studios.vst3(9, "Prism", "Glasswork")).size(1_000L).build();
    open(Studios.audit(Studios.usualLibrary(), Studios.newMac(small)), "#unused?sort=size");
    assertThat(browser.rows()).startsWith("Prism", "Tundra Strings");
  }

  @Test
  void sessionsAndPluginsLinkToEachOther() throws IOException {
    open(Studios.usual(), "#sessions?status=blocked");
    browser.click("Harbour.song");
    assertThat(browser.text(".facts")).contains("Studio One 7.1", "2025-03-1", "Album/");
    assertThat(browser.texts(".tracks tbody tr"))
        .containsExactly("Master Brick Limiter VST3 Glass EQ VST3", "Kazoo Grit VST3 bypassed");
    browser.click("Back to Sessions");
    assertThat(browser.fragment()).isEqualTo("#sessions?status=blocked");
    assertThat(browser.focused()).isEqualTo("Harbour.song");
    browser.click("Remix.als");
    browser.click("Tape Machine");
    assertThat(browser.texts(".evidence tbody tr"))
        .satisfiesExactly(
            row -> assertThat(row).startsWith("Ableton Live Cannot load"),
            row -> assertThat(row).startsWith("REAPER Installed through a bridge"));
    assertThat(browser.texts(".sessions tbody th a")).containsExactly("Podcast.rpp", "Remix.als");
    browser.click("Step");
    assertThat(browser.focused()).contains("Ferrite");
    browser.click("Vendors");
    browser.click("Tin Can");
    assertThat(browser.rows()).containsExactly("Grit");
  }

  @Test
  void aFragmentThatNamesNothingShowsTheOverview() throws IOException {
    open(Studios.usual());
    for (String fragment : List.of("#session-999", "#details", "#%", "#step-9'\"", "#__proto__")) {
      browser.go("#plugins");
      browser.go(fragment);
      assertThat(browser.texts("#headline")).as(fragment).hasSize(1);
    }
    browser.go("#sessions?status=constructor&sort=__proto__");
    assertThat(browser.rows()).hasSize(9);
  }

  @Test
  void aTickStaysWithItsPluginAndComputer() throws IOException {
    open(Studios.usual());
    browser.find(GRIT_BOX).click();
    assertThat(browser.text(".ticked")).isEqualTo("1 of 3 plugins ticked");
    open(
        Studios.audit(
            Studios.usualLibrary(), Studios.newMac(Studios.installed(Studios.LIMITER).build())));
    assertThat(browser.find(GRIT_BOX).isSelected()).isTrue();
    assertThat(browser.text(".ticked")).isEqualTo("1 of 2 plugins ticked");
    open(Studios.audit(Studios.usualLibrary(), Studios.mac("other", List.of())));
    assertThat(browser.find(GRIT_BOX).isSelected()).isFalse();
  }

  @Test
  void ticksGoByTheMachinesIdAndAWhatIfHasItsOwn() throws IOException {
    open(Studios.audit(Studios.usualLibrary(), mac("monday", "a")));
    browser.find(GRIT_BOX).click();

    assertThat(isGritTicked(mac("friday", "a"))).as("renamed").isTrue();
    assertThat(isGritTicked(mac("monday", "b"))).as("another of that name").isFalse();
    assertThat(isGritTicked(mac("monday", "a"), "Jelly")).as("--without").isFalse();
    assertThat(isGritTicked(new Target(mac("monday", "a").machine(), Os.MACOS, Cpu.X86_64, false)))
        .as("--cpu")
        .isFalse();
  }

  private static Target mac(String name, String id) {
    Machine machine =
        new Machine(
            name,
            Os.MACOS,
            Cpu.ARM64,
            List.of(),
            List.of(),
            List.of(),
            null,
            id,
            null,
            null,
            TemplateUse.NONE,
            null);
    return new Target(machine, Os.MACOS, Cpu.ARM64, false);
  }

  private boolean isGritTicked(Target target, String... without) throws IOException {
    open(
        new Auditor(
                Studios.usualLibrary(),
                FoundMedia.NOT_LOOKED_FOR,
                Policy.NONE,
                Catalog.shipped(),
                FailOn.NOTHING,
                List.of(without),
                Studios.NOW)
            .audit(List.of(target)));
    return browser.find(GRIT_BOX).isSelected();
  }

  @Test
  void ticksSearchFiltersAndLinksWorkByKeyboard() throws IOException {
    open(Studios.usual());
    browser.press(Keys.TAB, Keys.ENTER);
    for (int stops = 0; stops < 15 && !browser.focused().startsWith("Done:"); stops++) {
      browser.press(Keys.TAB);
    }
    browser.press(Keys.SPACE);
    assertThat(browser.text(".ticked")).isEqualTo("1 of 3 plugins ticked");
    browser.press("/", "album", Keys.TAB, Keys.TAB, Keys.SPACE);
    assertThat(browser.rows()).containsExactly("Opener.song");
    browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
    assertThat(browser.fragment()).isEqualTo("#sessions?q=album&status=ready&sort=name");
    browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
    assertThat(browser.focused()).isEqualTo("Opener.song");
    assertThat(browser.texts(".tracks tbody th")).containsExactly("Vocal", "Bass");
  }

  @Test
  void theChosenThemeOutlastsAReload() throws IOException {
    open(Studios.usual());
    String scheme = "return getComputedStyle(document.documentElement).colorScheme";
    assertThat(browser.run(scheme)).isEqualTo("light");
    browser.click("Dark");
    browser.driver.navigate().refresh();
    assertThat(browser.run(scheme)).isEqualTo("dark");
    browser.media("print", "dark");
    assertThat(browser.run(scheme)).isEqualTo("light");
  }

  @Test
  void longListsArePagedButSearchedAndPrintedInFull() throws IOException {
    Audit audit = LargeStudio.audit(450, 0.5);
    List<ToDoStep> steps = ToDoList.of(audit).steps();
    open(audit, "#step-" + steps.size());
    assertThat(browser.focused())
        .contains(ReportView.of(audit).toDo().rows().get(steps.size() - 1).title());
    assertThat(browser.texts(".steps-chart text"))
        .hasSize(14)
        .endsWith("" + audit.summary().songs(), "" + steps.size());
    browser.go("#sessions");
    assertThat(browser.rows()).hasSize(100);
    browser.run("dispatchEvent(new Event('beforeprint'))");
    assertThat(browser.rows()).hasSize(450);
    browser.run("dispatchEvent(new Event('afterprint'))");
    browser.click("Show more");
    assertThat(browser.text(".pager")).contains("Showing 400 of 450");
    assertThat(browser.focused()).isEqualTo(browser.rows().get(100));
    browser.go("#sessions?q=449");
    assertThat(browser.rows()).singleElement().asString().contains(" 449 ");
  }
}
