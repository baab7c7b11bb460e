package org.plugininventory.internal.cli.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plugininventory.internal.cli.TestStudio;
import org.plugininventory.internal.cli.prompt.WhatIf;
import org.plugininventory.internal.pipeline.GivenFiles;
import org.plugininventory.internal.policy.Level;
import org.plugininventory.internal.policy.Policy;

/** A choice in one job, or for one client, does not leak into the next. */
class AppChoicesTest {
  @TempDir Path home;

  @Test
  void aPlaceToSearchThatIsGoneIsMarked() throws IOException {
    Path drive = Files.createDirectory(home.resolve("drive"));
    try (RunningApp app = new RunningApp(home)) {
      app.post("job", "job=find&asksSearch=1&pickedSearch=" + field(drive));
      assertThat(app.get("job?job=find").text()).doesNotContain(">not there<");
      Files.delete(drive);
      assertThat(app.get("job?job=find").text()).contains(">not there<");
    }
  }

  @Test
  void untickingAFolderInMoveLeavesItTickedInFreeUpSpace() throws IOException {
    Path songs = new TestStudio(home).song("a").getParent();
    Path more = Files.createDirectory(home.resolve("more"));
    try (RunningApp app = new RunningApp(home)) {
      app.post("job", "job=move&picked=" + field(songs));
      app.post("remember", "job=move");
      assertThat(app.get("job?job=move").text()).doesNotContain(ticked(songs));
      assertThat(app.get("job?job=space").text()).contains(ticked(songs));

      app.post("remember", "job=space&folder=" + field(songs));
      app.post("job", "job=check&picked=" + field(more));
      assertThat(app.get("job?job=space").text()).contains(ticked(songs), ticked(more));
      assertThat(app.get("count?at=" + field(more)).text()).contains("empty");
    }
  }

  @Test
  void theLastClientsSongIsNotInTheNextMessageNorTheAuditInItsMenu() throws IOException {
    TestStudio studio = new TestStudio(home);
    Path first = studio.song("first");
    Path second = studio.song("second");
    try (RunningApp app = new RunningApp(home)) {
      app.post("job", "job=handoff&picked=" + field(first));
      assertThat(app.run("handoff", first, "&computer=here").text())
          .contains("as=message")
          .doesNotContain("as=html", "as=json", "as=sqlite");
      assertThat(app.get("result?check=1&report=1").text())
          .contains("as=html")
          .doesNotContain("as=message");
      assertThat(app.get("job?job=handoff").text()).doesNotContain(ticked(first));
      assertThat(app.follow(app.get("job?job=handoff&check=1")).text()).contains(ticked(first));

      app.post("job", "job=handoff&folder=" + field(first) + "&picked=" + field(second));
      assertThat(app.get("job?job=handoff").text())
          .contains(ticked(second))
          .doesNotContain(ticked(first));
    }
  }

  @Test
  void theSettingsOfVersionOneKeepTheirTicksAndFailNothing() throws IOException {
    Files.writeString(
        home.resolve("choices.properties"), "library.ticked=/a\nlibrary.offered=/a\\u0000/b\n");
    Path policy =
        Files.writeString(
            home.resolve("policy.toml"), "version = 1\n\n[levels]\nmissing = \"off\"\n");
    assertThat(new Settings(home).of(Job.SPACE, List.of()).folders())
        .containsExactly(Path.of("/a"));
    assertThat(GivenFiles.policyFile(policy).policy())
        .extracting(Policy::media, Policy::daw)
        .containsOnly(Level.OFF);
  }

  @Test
  void aStoredComputerOpensAndIsStoredAsBefore() throws IOException {
    Path file = home.resolve("choices.properties");
    Files.writeString(file, "move.computer=windows list\\:Old+Mac\nhandoff.computer=list\\:B\n");
    Settings settings = new Settings(home);
    JobChoices move = settings.of(Job.MOVE, List.of());
    assertThat(move.computer())
        .isEqualTo(new ComputerChoice(ComputerChoice.Plugins.LIST, "Old Mac", WhatIf.WINDOWS));
    assertThat(settings.of(Job.HANDOFF, List.of()).computer())
        .isEqualTo(ComputerChoice.ofList("B"));
    settings.remember(move);
    assertThat(file).content().contains("move.computer=windows list\\:Old+Mac");
  }

  private static String field(Path path) {
    return Form.encode(Form.encode(path));
  }

  private static String ticked(Path path) {
    return "value=\"" + Form.encode(path) + "\" checked";
  }
}
